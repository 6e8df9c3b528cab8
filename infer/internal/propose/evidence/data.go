package evidence

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// minFlags is how many zeros and ones make a table one of yes and no, and not of small amounts.
const minFlags = 6

// IsYesOrNo reports whether q, which may be nil, is 0 or 1: by its domain, by the
// data that the model gives it, or as its sum is at most 1.
func (ev *Evidence) IsYesOrNo(q *flow.Quantity) bool {
	if q == nil || q.IsZeroOne() || ev.of(q).chooses {
		return q != nil
	}
	data := ev.g.DefiningExpr(q)
	if call, ok := data.(*syntax.Call); ok && len(call.Args) > 1 { // array2d(ROW, COLUMN, [...])
		data = call.Args[len(call.Args)-1].X
	}
	list, ok := data.(*syntax.ArrayLit)
	return ok && q.Dims != nil && !q.Type.Var && len(list.Elems) >= minFlags && !slices.ContainsFunc(list.Elems, func(x syntax.Expr) bool {
		value, ok := types.Integer(x)
		return !ok || value != 0 && value != 1
	})
}

// readChoice notes a decision that a comparison sums to 1, as in sum(j in J)(x[i, j]) = 1.
func (ev *Evidence) readChoice(op syntax.Op, sum, bound *flow.Edge) {
	if q := ev.summed(sum.From); q != nil && q.Type.Var && q.Type.Kind == types.Int && flow.IsCall(sum.At) {
		if one, _ := types.Constant(bound.At); one == 1 && (op == syntax.Equal || op == syntax.LessEq) {
			ev.of(q).chooses = true
		}
	}
}

// summed returns the declaration that a node reads or adds up, or nil.
func (ev *Evidence) summed(id flow.ID) *flow.Quantity {
	id = ev.g.Unscaled(id)
	if ev.g.Nodes[id].Op == flow.Meet && ev.g.Nodes[id].Count == 1 {
		return ev.summed(ev.g.Operands(id)[0].From)
	}
	return ev.g.QuantityOf(id)
}
