package syntax

// A Serial numbers a node of one of the frequent kinds, so that a later stage
// can keep its facts in a slice. It is not positive for a node that has no number.
type Serial int32

// Serials are the last numbers given to the nodes of some files. Names are
// numbered apart from the other expressions.
type Serials struct{ Names, Others Serial }

// SerialOf returns the number of an expression among the names, or else among the others.
func SerialOf(x Expr) Serial { return x.serial() }

func (s *Serials) name() Serial {
	s.Names++
	return s.Names
}

func (s *Serials) other() Serial {
	s.Others++
	return s.Others
}
