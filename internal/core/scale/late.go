package scale

// Converting multiplies, so it cannot bring back what rounding has cut off, or
// what lies between the members of a set.

import (
	"slices"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

func (r *reviewer) findLateConversions() {
	ranges := make(map[flow.ID]syntax.Node)
	for i := range r.Steps {
		s := &r.Steps[i]
		for _, rounding := range r.history(s.Node).roundings {
			if (s.Edge != nil || rounding.at != s.Place) && r.refines(s, rounding.unit) {
				whole, to := "a whole "+r.spell(s.From), r.spell(s.To)
				if s.From.IsOne() {
					whole = "a whole number"
				}
				f := r.report(s.Node, place{rounding.at.Where(), diag.LateConversion}, "this is rounded to %s, and only then converted to %s", whole, to)
				f.Help = "convert first, as in floor(" + unittable.Atom(to) + ", a / b); if " + whole + " is meant, assign it to a declaration in that unit"
				f.Note(s.Place.Where(), "converted here")
			}
		}
		if s.At == nil || !s.Leaf().Set || s.Leaf().Kind == types.Float || s.Ends || isWrittenOut(s.At) {
			continue
		}
		if at := r.rangeIn(s.Node, ranges); at != nil {
			f := r.report(s.Node, place{s.Place.Where(), diag.LateConversion},
				"this range in %s becomes a set in %s with holes, as only its members are converted", r.spell(s.From), r.spell(s.To))
			f.Help = "for all that lies between its bounds, write min(S)..max(S); for its members alone, {m | m in S}"
			f.Note(at.Where(), "the range is here")
		}
	}
}

// refines reports whether a step goes to a smaller scale of a unit.
func (r *reviewer) refines(s *check.Step, unit units.Unit) bool {
	factor, err := r.table.Ratio(s.From, s.To)
	return err == nil && factor.Num().Cmp(factor.Denom()) > 0 &&
		(isGeneric(unit) || unit.IsOne() && s.From.IsOne() || overlap(r.table, unit, r.table.Quotient(s.From, s.To)))
}

// roundingsAt returns those that a node itself makes.
func (r *reviewer) roundingsAt(id flow.ID) (roundings []rounding) {
	n := &r.g.Nodes[id]
	if r.g.Rounded[id] {
		return []rounding{{n.At, r.Values[id].Unit}}
	}
	isDiv := func(e flow.Edge) bool { return e.Kind == flow.Factor && e.Exp < 0 && !isFloat(e) }
	if n.Op != flow.Product || n.Count < 2 || !slices.ContainsFunc(r.g.Operands(id), isDiv) {
		return nil
	}
	var soFar units.Unit
	for _, e := range r.g.Operands(id) {
		own, _ := r.unitOf(e.From).Pow(int(e.Exp))
		if soFar = r.table.Multiply(soFar, own); isDiv(e) {
			roundings = append(roundings, rounding{n.At, soFar})
		}
	}
	return roundings
}

// rangeIn returns a range that the set of a node is made of, or nil. It keeps its answers in found.
func (r *reviewer) rangeIn(id flow.ID, found map[flow.ID]syntax.Node) syntax.Node {
	at, known := found[id]
	n, q := &r.g.Nodes[id], r.g.QuantityOf(id)
	if found[id] = at; known || q != nil && !q.Type.Set {
		return at
	}
	if n.Op == flow.Meet && flow.IsRange(n.At) || n.Op == flow.Const && holdsRange(n.At) {
		at = syntax.Bare(n.At)
	} else if q != nil && q.Definition != 0 && holdsRange(r.g.Edge(q.Definition).At) {
		at = r.g.Edge(q.Definition).At
	}
	near := r.reach()
	for _, input := range slices.Concat(near.inputs[id], near.arguments[id]) {
		if at == nil && !input.oneWay {
			at = r.rangeIn(input.node, found)
		}
	}
	found[id] = at
	return at
}

// holdsRange reports whether x is a range, or a literal with one among its elements.
func holdsRange(x syntax.Node) bool {
	switch x := syntax.Bare(x).(type) {
	case *syntax.ArrayLit:
		return slices.ContainsFunc(x.Elems, func(elem syntax.Expr) bool { return holdsRange(elem) })
	case *syntax.Comprehension:
		return !x.Set && holdsRange(x.Body)
	default:
		return flow.IsRange(x)
	}
}

// isWrittenOut reports whether each set in x is converted bound by bound, or
// is listed member by member.
func isWrittenOut(x syntax.Node) bool {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Range, *syntax.SetLit:
		return true
	case *syntax.ArrayLit:
		return !slices.ContainsFunc(x.Elems, func(elem syntax.Expr) bool { return !isWrittenOut(elem) })
	case *syntax.Comprehension:
		return x.Set || isWrittenOut(x.Body)
	}
	return false
}
