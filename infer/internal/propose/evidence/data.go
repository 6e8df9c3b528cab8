package evidence

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// minFlags is how many zeros and ones make a table one of yes and no, and not of small amounts.
const minFlags = 6

// IsYesOrNo reports whether a declaration is 0 or 1, by its domain, by the
// data that the model gives it, or as its sum is at most 1.
func (ev *Evidence) IsYesOrNo(q *flow.Quantity) bool {
	if q.IsZeroOne() || ev.of(q).chooses {
		return true
	}
	if q.Dims == nil || q.Type.Var || q.Definition == 0 {
		return false
	}
	data := ev.g.Edge(q.Definition).At
	if call, ok := data.(*syntax.Call); ok && len(call.Args) > 1 { // array2d(ROW, COLUMN, [...])
		data = call.Args[len(call.Args)-1].X
	}
	list, ok := data.(*syntax.ArrayLit)
	return ok && len(list.Elems) >= minFlags && !slices.ContainsFunc(list.Elems, func(x syntax.Expr) bool {
		value, ok := types.Integer(x)
		return !ok || value != 0 && value != 1
	})
}

// findChoices marks the decisions that are summed to 1, as in sum(j in J)(x[i, j]) = 1.
func (ev *Evidence) findChoices() {
	g := ev.g
	for id := range flow.ID(len(g.Nodes)) {
		if n := &g.Nodes[id]; n.Compares && n.Count == 2 && g.Operands(id)[1].From == flow.Bare {
			sum, bound := g.Operands(id)[0], g.Operands(id)[1]
			op := n.At.(*syntax.Chain).Links[1].Op
			if one, _ := types.Constant(bound.At); one == 1 && (op == syntax.Equal || op == syntax.LessEq) && flow.IsCall(sum.At) {
				if q := ev.summed(sum.From); q != nil && q.Type.Var && q.Type.Kind == types.Int {
					ev.of(q).chooses = true
				}
			}
		}
	}
}

// summed returns the declaration that a node reads or adds up, or nil.
func (ev *Evidence) summed(id flow.ID) *flow.Quantity {
	for {
		if id = ev.g.Unscaled(id); ev.g.Nodes[id].Op != flow.Meet || ev.g.Nodes[id].Count != 1 {
			return ev.g.QuantityOf(id)
		}
		id = ev.g.Operands(id)[0].From
	}
}
