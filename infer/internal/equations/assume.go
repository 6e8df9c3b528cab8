package equations

// What a model leaves free, a caller may settle by assumption. Each comes with
// a note, which stands in the chains of Explain beside the model's own lines.

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/solver"
	"mzu/units"
)

// firstAssumed is the source of the first assumption, above those of edges and nodes.
const firstAssumed = 1 << 30

// Var returns the variable of a node, which nodes that must be equal may share.
func (q *System) Var(id flow.ID) solver.Var { return q.vars[id] }

// Merge assumes that two nodes have one unit, if they can.
func (q *System) Merge(a, b flow.ID, why diag.Note) bool { return q.assume(q.ratio(a, b), why) }

// Assume assumes that a node has a real unit, if it can. Made before the edges are
// added, it outranks them all.
func (q *System) Assume(id flow.ID, u units.Unit, why diag.Note) bool {
	for _, t := range q.productOf(u) {
		q.real[t.Var] = true
	}
	return q.assume(append(q.productOf(u), solver.Term{Var: q.vars[id], Exp: -1}), why)
}

// Name assumes that a variable is a basic unit, or 1 for nil, if it can be.
func (q *System) Name(v solver.Var, b *units.Basic, why diag.Note) bool {
	return q.assume(q.over(v, b), why)
}

func (q *System) assume(form Form, why diag.Note) bool {
	if !q.try(form, firstAssumed+len(q.assumed)) {
		return false
	}
	q.assumed = append(q.assumed, why)
	return true
}
