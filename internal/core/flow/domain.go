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
	onBound := len(parts) == 2
	// In (5.0..most)@MW, the 5.0 is in MW whatever most is converted from.
	if r, ok := syntax.Bare(t.Domain).(*syntax.Range); ok && unit != nil && !onBound && r.Lo != nil && r.Hi != nil && syntax.Unparen(t.Domain.(*syntax.Annotated).X) == r {
		parts = []syntax.Expr{r.Lo, r.Hi}
	}
	operands := make([]operand, 0, 2)
	for _, part := range parts {
		if stated, ok := part.(*syntax.Annotated); ok && stated.Unit == unit {
			part = stated.X
		}
		operands = append(operands, l.operand(part))
	}
	if obj := l.Info.ObjectOf(t.Domain); obj != nil && obj.Class == types.Alias {
		l.variables = instances{}
		if alias := &operands[0].part; base.Member().Kind != types.Record && !p.alias {
			alias.nodes = l.instantiateAlias(*alias, t)
		}
	}
	w := l.written(unit)
	if onBound && w.CoordKind == Delta && !unit.Delta {
		w.CoordKind = Either
	}
	return l.declareWithin(Type{base, operands[0].part.nodes}, operands, t, w, p)
}

// declareWithin gives the number in a domain or an alias its own quantity.
func (l *lowerer) declareWithin(domain Type, bounds []operand, t *syntax.Type, w *Written, p place) nodes {
	switch {
	case domain.Kind == types.Array:
		p.dims, p.indexes = domain.IndexSets(), nil
		inner := []operand{bounds[0].with(domain.Member())}
		return arrayOf(domain.dims(), l.declareWithin(domain.Member(), inner, t, w, p))
	case domain.Kind == types.Record && (!p.alias || w != nil):
		return l.useAlias(domain, bounds[0], w, p)
	case domain.Kind != types.Int && domain.Kind != types.Float,
		w == nil && (p.alias || p.scope == InLibrary || domain.Enum != nil && !domain.Node.HasUnit()):
		return domain.nodes
	}
	q := l.quantity(domain.Type, t, w, p)
	l.noteSwitch(q)
	for _, bound := range bounds {
		if !bound.part.Node.HasUnit() {
			continue
		}
		if l.isOnlyBounds(bound.at, w != nil) {
			l.bounding[q] = bound
			continue
		}
		// A bound that the annotation does not cover is converted.
		kind := Assigned
		if w != nil && isCovered(bound.at, t.Domain, w.Syntax) {
			kind = Restated
		}
		q.Domain = l.edge(bound.edgeTo(q.Node, kind, Wild))
	}
	return leaf(q.Node)
}

// isCovered reports whether the annotation with the given unit applies to x.
func isCovered(x syntax.Node, domain syntax.Expr, unit *syntax.Unit) bool {
	covers := func(e syntax.Expr) bool {
		a, ok := e.(*syntax.Annotated)
		return ok && a.Unit == unit && a.X == x
	}
	r, ok := domain.(*syntax.Range)
	return !ok || covers(r.Lo) || covers(r.Hi)
}

// statedUnit returns the unit that a domain states, if any,
// and the parts of the domain that must fit the declaration.
func statedUnit(domain syntax.Expr) (*syntax.Unit, []syntax.Expr) {
	unitOf := func(x syntax.Expr) *syntax.Unit {
		if a, ok := x.(*syntax.Annotated); ok && !a.Cast {
			return a.Unit
		}
		return nil
	}
	r, ok := domain.(*syntax.Range)
	if !ok || r.Lo == nil || r.Hi == nil {
		return unitOf(domain), []syntax.Expr{domain}
	}
	switch lo, hi := unitOf(r.Lo), unitOf(r.Hi); {
	case lo != nil && statesKind(lo):
		return lo, []syntax.Expr{r.Lo, r.Hi}
	case hi != nil && (statesKind(hi) || lo == nil):
		return hi, []syntax.Expr{r.Lo, r.Hi}
	}
	return nil, []syntax.Expr{domain}
}

func statesKind(u *syntax.Unit) bool { return u.Coord || u.Delta || u.Extent }

// LeavesKind reports whether q has its unit from a bound of its domain,
// which does not say whether it is a coordinate.
func (q *Quantity) LeavesKind() bool {
	return q.Written != nil && q.Written.CoordKind == Either && q.Written.Syntax != nil &&
		q.Syntax != nil && q.Syntax.Kind == syntax.DomainType
}
