package flow

// A domain can state the unit of its declaration in three ways:
//
//	var (0..n)@kg: x;        the whole domain is annotated
//	var 0..n@kg: x;          only the upper bound is; the kind stays open
//	var 0@coord(s)..n-1: x;  a bound is annotated with coord, delta or extent
//
// What such an annotation covers may be unitless or convert to the unit, so
// that `var TIME@time` can tell a duration from the coordinates in TIME.
// Any other domain passes its unit on, and its kind only if it is a set of
// coordinates.

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// declareDomain lowers a domain, or the name of an alias.
func (l *lowerer) declareDomain(t *syntax.Type, base *types.Type, p place) nodes {
	unit, parts := statedUnit(t.Domain)
	bounds := make([]operand, 0, 2)
	for _, part := range parts {
		bound := l.operand(uncovered(part, unit))
		// What the annotation does not cover is converted.
		bound.role = Assigned
		if unit != nil && (bound.at != part || !syntax.Is[*syntax.Range](t.Domain)) {
			bound.role = Restated
		}
		bounds = append(bounds, bound)
	}
	if obj := l.Info.ObjectOf(t.Domain); obj != nil && obj.Class == types.Alias {
		l.variables = l.instantiation(new(Call), nil)
		// A number, or an array of numbers, gets new units for the alias's variables.
		alias := &bounds[0]
		if base.Member().Kind != types.Record && !p.alias && l.QuantityOf(alias.Member().Node).hasVariables() {
			alias.nodes = alias.mapLeaves(func(leaf Type) ID { return l.instanceOfAlias(l.QuantityOf(leaf.Node).Written, t) })
		}
	}
	w := l.written(unit)
	if w != nil && syntax.Is[*syntax.Range](t.Domain) && w.CoordKind == Delta && unit.Kind != Delta {
		w.CoordKind = Either
	}
	return l.declareWithin(Type{base, bounds[0].nodes}, bounds, t, w, p)
}

// uncovered returns x without its annotation, if that has the given unit.
func uncovered(x syntax.Expr, unit *syntax.Unit) syntax.Expr {
	if unit != nil && unitOf(x) == unit {
		return x.(*syntax.Annotated).X
	}
	return x
}

// declareWithin gives the number in a domain or an alias its own quantity.
func (l *lowerer) declareWithin(domain Type, bounds []operand, t *syntax.Type, w *Written, p place) nodes {
	switch {
	case domain.Kind == types.Array:
		inner := []operand{bounds[0].with(domain.Member())}
		return arrayOf(domain.dims(), l.declareWithin(domain.Member(), inner, t, w, p.inArray(domain)))
	case domain.Kind == types.Record && (!p.alias || w != nil):
		return l.useAlias(domain, bounds[0], w, p)
	case domain.Kind != types.Int && domain.Kind != types.Float,
		w == nil && (p.needsUnit() || domain.Enum != nil && !domain.hasUnit()):
		return domain.nodes
	}
	q := l.quantity(domain.Type, t, w, p)
	l.noteSwitch(q)
	for _, bound := range bounds {
		if bound.hasUnit() && l.isOnlyBounds(bound.at, w != nil) {
			bound.role = Operand
			l.bounding[q] = bound
		} else if bound.hasUnit() {
			q.Domain = l.link(bound, q.Node, bound.role, Wild)
		}
	}
	return leaf(q.Node)
}

// statedUnit returns the unit that a domain states, if any,
// and the parts of the domain that must fit the declaration.
func statedUnit(domain syntax.Expr) (*syntax.Unit, []syntax.Expr) {
	unit := unitOf(domain)
	// In (5.0..most)@MW, the 5.0 is in MW whatever most is converted from.
	if r, ok := syntax.Unparen(uncovered(domain, unit)).(*syntax.Range); ok && r.Lo != nil && r.Hi != nil {
		switch lo, hi := unitOf(r.Lo), unitOf(r.Hi); {
		case r != domain:
		case statesKind(lo):
			unit = lo
		case statesKind(hi) || lo == nil:
			unit = hi
		}
		if unit != nil {
			return unit, []syntax.Expr{r.Lo, r.Hi}
		}
	}
	return unit, []syntax.Expr{domain}
}

func statesKind(u *syntax.Unit) bool { return u != nil && u.Kind != Either }

// LeavesKind reports whether q has its unit from a bound of its domain,
// which does not say whether it is a coordinate.
func (q *Quantity) LeavesKind() bool {
	return q.Written != nil && q.Written.CoordKind == Either && q.Written.Syntax != nil &&
		q.Syntax != nil && q.Syntax.Kind == syntax.DomainType
}
