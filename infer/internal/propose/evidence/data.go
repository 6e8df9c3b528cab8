package evidence

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// minFlags is how many zeros and ones make a table one of yes and no, and not of small amounts.
const minFlags = 6

// IsYesOrNo reports whether a declaration is 0 or 1, by its domain or by the data that the model gives it.
func (ev *Evidence) IsYesOrNo(s *flow.Quantity) bool {
	if s.IsZeroOne() {
		return true
	}
	if s.Dims == nil || s.Type.Var || s.Definition == 0 {
		return false
	}
	data := ev.g.Edge(s.Definition).At
	if call, ok := data.(*syntax.Call); ok && len(call.Args) > 1 { // array2d(ROW, COLUMN, [...])
		data = call.Args[len(call.Args)-1].X
	}
	list, ok := data.(*syntax.ArrayLit)
	return ok && len(list.Elems) >= minFlags && !slices.ContainsFunc(list.Elems, func(x syntax.Expr) bool {
		number, ok := x.(*syntax.Lit)
		return !ok || number.Text != "0" && number.Text != "1"
	})
}
