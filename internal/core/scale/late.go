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
	for _, s := range r.Steps {
		for _, rounding := range r.history(s.Node).roundings {
			if at := r.g.Nodes[rounding.node].At; (s.Edge != nil || at != s.Place) && r.refines(s, rounding.unit) {
				whole, to := "a whole "+r.spell(s.From), r.spell(s.To)
				if s.From.IsOne() {
					whole = "a whole number"
				}
				f := r.report(s.Node, at, diag.LateConversion, "this is rounded to %s, and only then converted to %s", whole, to)
				f.Help = "convert first, as in floor(" + unittable.Atom(to) + ", a / b); if " + whole + " is meant, assign it to a declaration in that unit"
				f.Note(s.Place.Where(), "converted here")
			}
		}
		if s.At == nil || !s.Leaf().Set || s.Leaf().Kind == types.Float || s.Ends || !anyElement(s.At, isOpaque) {
			continue
		}
		if at := r.rangeIn(s.Node, ranges); at != nil {
			f := r.report(s.Node, s.Place, diag.LateConversion,
				"this range in %s becomes a set in %s with holes, as only its members are converted", r.spell(s.From), r.spell(s.To))
			f.Help = "for all that lies between its bounds, write min(S)..max(S); for its members alone, {m | m in S}"
			f.Note(at.Where(), "the range is here")
		}
	}
}

// refines reports whether a step goes to a smaller scale of a unit.
func (r *reviewer) refines(s check.Step, unit units.Unit) bool {
	return r.table.Size(s.From, s.To) > 1 &&
		(isGeneric(unit) || unit.IsOne() && s.From.IsOne() || r.table.Overlap(unit, r.table.Quotient(s.From, s.To)))
}

// roundingsAt returns those that a node itself makes.
func (r *reviewer) roundingsAt(id flow.ID) (roundings []rounding) {
	if r.g.Rounded[id] {
		return []rounding{{id, r.Values[id].Unit}}
	}
	isDiv := func(e flow.Edge) bool { return e.Kind == flow.Factor && e.Exp < 0 && !e.IsFloat() }
	if operands := r.g.Operands(id); len(operands) > 1 && slices.ContainsFunc(operands, isDiv) {
		var soFar units.Unit
		for _, e := range operands {
			soFar = r.table.Multiply(soFar, unittable.Raised(r.unitOf(e.From), e.Exp))
			if isDiv(e) {
				roundings = append(roundings, rounding{id, soFar})
			}
		}
	}
	return roundings
}

// rangeIn returns a range that the set of a node is made of, or nil. It keeps its answers in found.
func (r *reviewer) rangeIn(id flow.ID, found map[flow.ID]syntax.Node) syntax.Node {
	at, known := found[id]
	n, q := &r.g.Nodes[id], r.g.QuantityOf(id)
	if known || q != nil && !q.Type.Set {
		return at
	}
	found[id] = nil // for a recursion
	if n.Op == flow.Meet && flow.IsRange(n.At) || n.Op == flow.Const && anyElement(n.At, flow.IsRange) {
		at = syntax.Bare(n.At)
	} else if x := r.g.DefiningExpr(q); anyElement(x, flow.IsRange) {
		at = x
	}
	for _, input := range slices.Concat(r.reach().inputs[id], r.reach().arguments[id]) {
		if at == nil && !input.isMember {
			at = r.rangeIn(input.node, found)
		}
	}
	found[id] = at
	return at
}

// anyElement reports whether x is of some kind or, if it is an array that is written out, one of its elements is.
func anyElement(x syntax.Node, is func(syntax.Node) bool) bool {
	switch x := syntax.Bare(x).(type) {
	case *syntax.ArrayLit:
		return slices.ContainsFunc(x.Elems, func(elem syntax.Expr) bool { return anyElement(elem, is) })
	case *syntax.Comprehension:
		return !x.Set && anyElement(x.Body, is)
	default:
		return is(x)
	}
}

// isOpaque reports whether a set is neither converted bound by bound, nor listed member by member.
func isOpaque(set syntax.Node) bool { return !flow.IsRange(set) && !syntax.Is[*syntax.SetLit](set) }
