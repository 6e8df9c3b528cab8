package symbolic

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
func (f *Facts) Extreme(s Sum, side Side, through func(*Name, Side) bool) (Sum, bool) {
	for _, t := range s.Terms {
		if v, modulus := f.cycle(t.Atom); v != nil {
			if !through(v, Below) || !through(v, Above) {
				return s, false
			}
			s = f.replace(s, t, Interval{Hi: modulus.Offset(-1)}.End(t.Toward(side)))
		}
	}
	for range maxDepth {
		// The bounds of a loop can mention only loops that are further out.
		var inner *Name
		var term Term
		for _, t := range s.Terms {
			if n := f.Name(t.X); t.IsValue() && n.LoopsOver() != nil && (inner == nil || isFurtherIn(n, inner)) {
				inner, term = n, t
			}
		}
		if inner == nil {
			return s, true
		}
		if !through(inner, term.Toward(side)) {
			break
		}
		if s = f.replace(s, term, f.Bounds(inner.LoopsOver()).End(term.Toward(side))); !s.isSmall() {
			break
		}
	}
	return s, false
}

// cycle returns i and n if the atom is (i + k) mod n, and the loop over i is
// long enough to give every remainder.
func (f *Facts) cycle(a Atom) (*Name, Sum) {
	c, ok := a.X.(*syntax.Chain)
	if !ok || !a.IsValue() || len(c.Links) != 2 || c.Links[1].Op != syntax.Mod {
		return nil, Sum{}
	}
	modulus := f.Sum(c.Links[1].X)
	for _, t := range f.Sum(c.Links[0].X).Terms {
		if v := f.Name(t.X); t.IsValue() && t.Times == 1 && v.LoopsOver() != nil {
			if spare, known := f.Excess(f.card(v.LoopsOver()), modulus); known && spare >= 0 && f.Bounds(v.LoopsOver()).full {
				return v, modulus
			}
		}
	}
	return nil, Sum{}
}

func isFurtherIn(a, b *Name) bool {
	if x, y := a.Local.Owner, b.Local.Owner; x != y {
		return y.Where().Contains(x.Where())
	}
	return a.Ident.Start > b.Ident.Start
}

func (f *Facts) replace(s Sum, t Term, by Sum) Sum {
	return f.Add(f.Add(s, -t.Times, atom(t.Atom)), t.Times, by)
}

// Reach returns the ends of what a value or a set can cover, by the loops that
// it is in and by declared domains.
func (f *Facts) Reach(x syntax.Expr) Interval {
	if f.IsSet(x) {
		return f.Bounds(x)
	}
	s := f.Sum(x)
	return Interval{Lo: f.reach(s, Below), Hi: f.reach(s, Above)}
}

func (f *Facts) reach(s Sum, side Side) Sum {
	for _, t := range s.Terms {
		if declared := f.Type(t.X); t.IsValue() && !t.known && declared != nil && declared.Kind == syntax.DomainType {
			s = f.replace(s, t, f.Bounds(declared.Domain).End(t.Toward(side)))
		} else if n := f.Name(t.X); t.IsValue() && n != nil && n.member {
			s = f.replace(s, t, f.Bounds(n.Ident).End(t.Toward(side)))
		}
	}
	s, _ = f.Extreme(s, side, func(*Name, Side) bool { return true })
	return s
}

// Within reports whether a lies between the ends of b for all data.
func (f *Facts) Within(a, b Interval) bool {
	lo, loKnown := f.Excess(a.Lo, b.Lo)
	hi, hiKnown := f.Excess(a.Hi, b.Hi)
	return loKnown && hiKnown && lo >= 0 && hi <= 0
}
