package flow

// A range of bare numbers accepts any subscript, so nothing checks the order
// of a[i, 2]. With Options.Pins such a range gets a slot, called a pin, so
// that inference can find a unit to write on it. That is safe for the index
// set of an array, and for a generator whose variables are only subscripts.

import "mzu/internal/syntax"

// maxPinScan bounds the text of a comprehension that is searched for the uses
// of its variables, so that nested ones do not take quadratic time.
const maxPinScan = 2000

// IsPin reports whether s is a bare range that a unit could be written on.
func (s *Slot) IsPin() bool { return s.Index && s.Syntax != nil && s.Syntax.Kind == syntax.DomainType }

func (l *lowerer) isPinnable(x syntax.Expr, t Type) bool {
	_, isRange := x.(*syntax.Range)
	return l.options.Pins && isRange && t.Kind == Int && t.Node.IsBare() && t.Enum == nil
}

func (l *lowerer) pin(x syntax.Expr, p place) Type {
	s := l.slot(bareInt, &syntax.Type{Span: x.Where(), Kind: syntax.DomainType, Domain: x}, nil, p)
	s.Index = true
	return s.Type
}

// pinGenerator returns the type of a generator's variables, with a pin if it can have one.
func (l *lowerer) pinGenerator(x *syntax.Comprehension, gen syntax.Generator, t Type) Type {
	// In one range, two variables would tie the dimensions that they subscript.
	if !l.isPinnable(gen.X, t) || len(gen.Names) != 1 || x.End-x.Start > maxPinScan || !onlySubscripts(x, gen.Names[0].Name) {
		return t
	}
	return l.pin(gen.X, place{name: gen.Names[0].Name, ident: gen.Names[0], scope: InLet})
}

// onlySubscripts reports whether x uses a name, and only as in a[i] or a[i+1].
func onlySubscripts(x syntax.Expr, name string) bool {
	is := func(n syntax.Node) bool {
		ident, ok := n.(*syntax.Ident)
		return ok && ident.Name == name
	}
	uses, subscripts := 0, 0
	syntax.Inspect(x, func(n syntax.Node) bool {
		if is(n) {
			uses++
		} else if access, ok := n.(*syntax.Access); ok {
			for _, s := range access.Subscripts {
				if is(withoutOffset(s)) {
					subscripts++
				}
			}
		}
		return true
	})
	return uses > 0 && uses == subscripts
}

// withoutOffset returns the i of i+1 or i-1, and any other expression as it is.
func withoutOffset(x syntax.Expr) syntax.Expr {
	if sum, ok := x.(*syntax.Chain); ok && len(sum.Links) == 2 && ruleOf(sum.Links[1].Op) == additive {
		if _, ok := Constant(sum.Links[1].X); ok {
			return sum.Links[0].X
		}
	}
	return x
}

// PinOf returns the pin that a subscript's edge depends on, if there is one:
// the generator's, or else the index set's.
func (g *Graph) PinOf(e *Edge) *Slot {
	if e.Kind != Subscript {
		return nil
	}
	from := e.From
	if n := &g.Nodes[from]; n.Op == Meet && n.Count > 0 {
		from = g.Edges[n.Ref].From
	}
	for _, id := range [...]ID{from, e.To} {
		if s := g.SlotOf(id); s != nil && s.IsPin() && (id == e.To || s.Scope == InLet) {
			return s
		}
	}
	return nil
}
