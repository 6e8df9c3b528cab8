package flow

// A domain can state the unit of its declaration in three ways:
//
//	var (0..n)@kg: x;        the whole domain is annotated
//	var 0..n@kg: x;          only the upper bound is; the kind stays open
//	var 0@coord(s)..n-1: x;  a bound is annotated with coord, delta or extent
//
// What such an annotation covers may be unitless or already have the unit, so
// that `var TIME@time` can tell a duration from the coordinates in TIME.
// Any other domain passes its unit on, and its kind only if it is a set of
// coordinates.

import "mzu/internal/lang/syntax"

// declareDomain lowers a domain. The base type of t is not yet known.
func (l *lowerer) declareDomain(t *syntax.Type, inst Type, p place) Type {
	unit, parts := statedUnit(t.Domain)
	var operands []operand
	var domain Type
	for _, part := range parts {
		if stated, ok := part.(*syntax.Annotated); ok && stated.Unit == unit {
			part = stated.X
		}
		o := l.operand(part)
		operands = append(operands, o)
		domain = joinScalars(domain, o.part)
	}
	if len(operands) == 1 {
		domain = operands[0].part
	}
	if name, ok := Unparen(operands[0].at).(*syntax.Ident); ok && len(operands) == 1 && l.isAlias(name) {
		l.variables = nil
		if domain.member().Kind != Record && !p.alias {
			domain = l.instantiateAlias(domain, t)
			operands[0].part = domain
		}
		domain.Set = domain.Set || inst.Set
	} else {
		domain.Set, domain.Var, domain.Opt = inst.Set, false, false
		if domain.Parts != nil {
			return Type{}
		}
	}
	w := l.written(unit)
	if len(operands) == 2 && w.CoordKind == Delta && !unit.Delta {
		w.CoordKind = Either
	}
	return l.declareWithin(domain.withInst(inst.Var, inst.Opt), operands, t, w, p)
}

func (l *lowerer) isAlias(name *syntax.Ident) bool {
	b := l.lookup(name)
	return b != nil && b.isType
}

// declareWithin gives the number in a domain or an alias its own quantity.
func (l *lowerer) declareWithin(domain Type, bounds []operand, t *syntax.Type, w *Written, p place) Type {
	switch {
	case domain.Kind == Array:
		p.dims, p.indexes = domain.Dims, nil
		inner := []operand{bounds[0].with(domain.Elem)}
		return arrayOf(domain.Dims, l.declareWithin(domain.Elem, inner, t, w, p))
	case domain.Kind == Record && (!p.alias || w != nil):
		return l.useAlias(domain, bounds[0], w, p)
	case domain.Kind == Unknown && w != nil:
		domain.Kind = Int
	case domain.Kind != Int && domain.Kind != Float,
		w == nil && (p.alias || p.scope == InLibrary || domain.Enum != nil && !domain.Node.HasUnit()):
		return domain
	}
	s := l.quantity(domain, t, w, p)
	l.noteSwitch(s)
	for _, bound := range bounds {
		if !bound.part.Node.HasUnit() {
			continue
		}
		if l.isOnlyBounds(bound.at, w != nil) {
			l.bounding[s] = bound
			continue
		}
		// A bound that the annotation does not cover is converted.
		kind := Assigned
		if w != nil && isCovered(bound.at, t.Domain, w.Syntax) {
			kind = Restated
		}
		s.Domain = l.edge(bound.edgeTo(s.Node, kind, Wild))
	}
	return s.Type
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

// LeavesKind reports whether s has its unit from a bound of its domain,
// which does not say whether it is a coordinate.
func (s *Quantity) LeavesKind() bool {
	return s.Written != nil && s.Written.CoordKind == Either && s.Written.Syntax != nil &&
		s.Syntax != nil && s.Syntax.Kind == syntax.DomainType
}

// Unparen returns x without the brackets around it.
func Unparen(x syntax.Node) syntax.Node {
	for {
		p, ok := x.(*syntax.Paren)
		if !ok {
			return x
		}
		x = p.X
	}
}
