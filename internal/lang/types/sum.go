package types

import (
	"slices"

	"mzu/internal/lang/syntax"
)

const (
	// maxTerms is more than any bound or subscript that people write has.
	maxTerms = 6
	// maxNumber keeps the product of two numbers within an int64.
	maxNumber = 1 << 30
)

// A Sum is a constant plus multiples of atoms. Sums share their Terms.
type Sum struct {
	Terms    []Term
	Constant int64
}

// A Term is a multiple of an atom.
type Term struct {
	Atom
	Times int64
}

// An Atom is an integer that is taken as a whole: an expression, or a measure of one.
type Atom struct {
	X       syntax.Expr
	measure measure
	dim     int // of an array's index set, from 1; or 0 if X is itself the set

	value int64
	known bool // the model fixes the value
}

type measure uint8

const (
	itself measure = iota
	least
	greatest
	cardinality
)

func atom(a Atom) Sum { return Sum{Terms: []Term{{a, 1}}} }

// IsValue reports whether the atom is X itself, and no measure of it.
func (a Atom) IsValue() bool { return a.measure == itself }

// Offset returns s + k.
func (s Sum) Offset(k int64) Sum { return Sum{s.Terms, s.Constant + k} }

// Value returns the value of s, if the model fixes it.
func (s Sum) Value() (int64, bool) {
	value := s.Constant
	for _, t := range s.Terms {
		if !t.known || !isSmall(t.Times) || !isSmall(value) {
			return 0, false
		}
		value += t.Times * t.value
	}
	return value, isSmall(value)
}

func isSmall(n int64) bool { return -maxNumber <= n && n <= maxNumber }

func (s Sum) isSmall() bool {
	return len(s.Terms) <= maxTerms && isSmall(s.Constant) &&
		!slices.ContainsFunc(s.Terms, func(t Term) bool { return !isSmall(t.Times) })
}

// Add returns a + times*b.
func (in *Info) Add(a Sum, times int64, b Sum) Sum {
	a.Constant += times * b.Constant
	if len(b.Terms) == 0 {
		return a
	}
	a.Terms = slices.Clone(a.Terms)
	for _, t := range b.Terms {
		t.Times *= times
		if i := slices.IndexFunc(a.Terms, func(u Term) bool { return in.sameAtom(t.Atom, u.Atom) }); i >= 0 {
			a.Terms[i].Times += t.Times
		} else {
			a.Terms = append(a.Terms, t)
		}
	}
	a.Terms = slices.DeleteFunc(a.Terms, func(t Term) bool { return t.Times == 0 })
	return a
}

func (in *Info) sameAtom(a, b Atom) bool {
	return a.measure == b.measure && a.dim == b.dim && (a.X == b.X || in.Same(a.X, b.X))
}

// Excess returns a - b, if that is the same for all data.
func (in *Info) Excess(a, b Sum) (int64, bool) { return in.Add(a, -1, b).Value() }

// Sum returns an integer expression as a sum. The names of parameters give way
// to their definitions, but a name for a plain number stays.
func (in *Info) Sum(x syntax.Expr) Sum {
	x = syntax.Bare(x)
	if s, ok := in.expand(x); ok && s.isSmall() {
		return s
	}
	return atom(Atom{X: x})
}

func (in *Info) expand(x syntax.Expr) (Sum, bool) {
	switch x := x.(type) {
	case *syntax.Lit:
		value, ok := Integer(x)
		return Sum{Constant: value}, ok
	case *syntax.Ident:
		if obj := in.ObjectOf(x); obj != nil {
			return in.memosOf(obj).sum.get(in, atom(Atom{X: x}), func() Sum { return in.definition(x, obj) }), true
		}
	case *syntax.Unary:
		if x.Op == syntax.Sub {
			return in.Add(Sum{}, -1, in.Sum(x.X)), true
		}
	case *syntax.Chain:
		return in.chain(x)
	case *syntax.Call:
		return in.call(x)
	}
	return Sum{}, false
}

func (in *Info) definition(x *syntax.Ident, obj *Object) Sum {
	if obj.Value == nil || obj.Type.Var {
		return atom(Atom{X: x})
	}
	s := in.Sum(obj.Value)
	if len(s.Terms) == 0 {
		return atom(Atom{X: x, value: s.Constant, known: true})
	}
	return s
}

func (in *Info) chain(x *syntax.Chain) (Sum, bool) {
	if op := x.Links[1].Op; op != syntax.Add && op != syntax.Sub && op != syntax.Mul && op != syntax.Div {
		return Sum{}, false
	}
	s := in.Sum(x.Links[0].X)
	for i, link := range x.Links[1:] {
		switch t := in.Sum(link.X); {
		case link.Op == syntax.Add:
			s = in.Add(s, 1, t)
		case link.Op == syntax.Sub:
			s = in.Add(s, -1, t)
		case link.Op == syntax.Mul && len(t.Terms) == 0:
			s = in.Add(Sum{}, t.Constant, s)
		case link.Op == syntax.Mul && len(s.Terms) == 0:
			s = in.Add(Sum{}, s.Constant, t)
		default:
			return atom(in.nonlinear(x, s, x.Links[i+1:])), true
		}
		if !s.isSmall() {
			return s, false
		}
	}
	return s, true
}

// nonlinear returns a product as one atom, given the value of all but the rest of its links.
func (in *Info) nonlinear(x syntax.Expr, start Sum, rest []syntax.Link) Atom {
	value, known := start.Value()
	for ; known && len(rest) > 0; rest = rest[1:] {
		switch by, byKnown := in.Sum(rest[0].X).Value(); {
		case byKnown && rest[0].Op == syntax.Mul:
			value *= by
			known = isSmall(value)
		case byKnown && rest[0].Op == syntax.Div && by != 0:
			value /= by
		default:
			known = false
		}
	}
	return Atom{X: x, value: value, known: known}
}

func (in *Info) call(x *syntax.Call) (Sum, bool) {
	if len(x.Args) == 0 || in.Model.Functions[x.Name.Name] != nil {
		return Sum{}, false
	}
	switch last, only := x.Args[len(x.Args)-1].X, len(x.Args) == 1; x.Name.Name {
	case "enum_next":
		return in.Sum(last).Offset(1), true
	case "enum_prev":
		return in.Sum(last).Offset(-1), true
	case "min":
		return in.Bounds(last).Lo, only
	case "max":
		return in.Bounds(last).Hi, only
	case "card":
		return in.card(last), only
	case "length":
		if dims := in.Dimensions(last); len(dims) == 1 {
			return in.length(dims[0]), only
		}
	}
	return Sum{}, false
}
