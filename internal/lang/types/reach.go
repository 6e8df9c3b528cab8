package types

import "mzu/internal/lang/syntax"

// A Side is one end of an interval.
type Side int64

// The sides. A side times a number is positive if the number points that way.
const (
	Below Side = -1
	Above Side = +1
)

// End returns one end of b.
func (b Interval) End(side Side) Sum {
	if side == Above {
		return b.Hi
	}
	return b.Lo
}

// Toward returns the end of the term's atom that takes the term to the given side.
func (t Term) Toward(side Side) Side {
	if t.Times < 0 {
		return -side
	}
	return side
}

// Extreme returns the value of s when its loop variables take it furthest to
// one side. It tells through of each variable and the end that it takes, and
// fails if through refuses one.
func (in *Info) Extreme(s Sum, side Side, through func(*Object, Side) bool) (Sum, bool) {
	for _, t := range s.Terms {
		if v, modulus := in.cycle(t.Atom); v != nil {
			if !through(v, Below) || !through(v, Above) {
				return s, false
			}
			s = in.replace(s, t, Interval{Hi: modulus.Offset(-1)}.End(t.Toward(side)))
		}
	}
	for range maxDefinitions {
		// The bounds of a loop can mention only loops that are further out.
		var inner *Object
		var term Term
		for _, t := range s.Terms {
			if obj := in.ObjectOf(t.X); t.IsValue() && obj.LoopsOver() != nil && (inner == nil || isFurtherIn(obj, inner)) {
				inner, term = obj, t
			}
		}
		if inner == nil {
			return s, true
		}
		if !through(inner, term.Toward(side)) {
			break
		}
		s = in.replace(s, term, in.Bounds(inner.LoopsOver()).End(term.Toward(side)))
		if !s.isSmall() {
			break
		}
	}
	return s, false
}

// cycle returns i and n if the atom is (i + k) mod n, and the loop over i is
// long enough to give every remainder.
func (in *Info) cycle(a Atom) (*Object, Sum) {
	c, ok := a.X.(*syntax.Chain)
	if !ok || !a.IsValue() || len(c.Links) != 2 || c.Links[1].Op != syntax.Mod {
		return nil, Sum{}
	}
	modulus := in.Sum(c.Links[1].X)
	for _, t := range in.Sum(c.Links[0].X).Terms {
		if v := in.ObjectOf(t.X); t.IsValue() && t.Times == 1 && v.LoopsOver() != nil {
			if spare, known := in.Excess(in.card(v.LoopsOver()), modulus); known && spare >= 0 && in.Bounds(v.LoopsOver()).full {
				return v, modulus
			}
		}
	}
	return nil, Sum{}
}

func isFurtherIn(a, b *Object) bool {
	if x, y := a.Local.Owner, b.Local.Owner; x != y {
		return y.Where().Contains(x.Where())
	}
	return a.Ident.Start > b.Ident.Start
}

func (in *Info) replace(s Sum, t Term, by Sum) Sum {
	return in.Add(in.Add(s, -t.Times, atom(t.Atom)), t.Times, by)
}

// Reach returns the ends of what a value or a set can cover, by the loops that
// it is in and by declared domains.
func (in *Info) Reach(x syntax.Expr) Interval {
	if in.TypeOf(x).Set {
		return in.Bounds(x)
	}
	s := in.Sum(x)
	return Interval{Lo: in.reach(s, Below), Hi: in.reach(s, Above)}
}

func (in *Info) reach(s Sum, side Side) Sum {
	for _, t := range s.Terms {
		if declared := in.DeclaredType(t.X); t.IsValue() && !t.known && declared != nil && declared.Kind == syntax.DomainType {
			s = in.replace(s, t, in.Bounds(declared.Domain).End(t.Toward(side)))
		} else if obj := in.ObjectOf(t.X); t.IsValue() && obj != nil && obj.Class == Member {
			s = in.replace(s, t, in.Bounds(obj.Type.Enum.Syntax.Name).End(t.Toward(side)))
		}
	}
	s, _ = in.Extreme(s, side, func(*Object, Side) bool { return true })
	return s
}

// Within reports whether a lies between the ends of b for all data.
func (in *Info) Within(a, b Interval) bool {
	lo, loKnown := in.Excess(a.Lo, b.Lo)
	hi, hiKnown := in.Excess(a.Hi, b.Hi)
	return loKnown && hiKnown && lo >= 0 && hi <= 0
}
