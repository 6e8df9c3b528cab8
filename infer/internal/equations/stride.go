package equations

import (
	"mzu/internal/core/flow"
	"mzu/solver"
)

// IsWithinStride reports whether the equations so far make a term a position
// within the stride of another, so that it fits without an equation of its own.
func (q *System) IsWithinStride(e *flow.Edge) bool {
	if e.Kind != flow.Added {
		return false
	}
	for _, stride := range q.g.Strides(e) {
		ratio := Form{{Var: q.vars[e.From], Exp: -1}}
		for _, size := range stride.Sizes {
			ratio = append(ratio, solver.Term{Var: q.vars[size], Exp: 1})
		}
		if !q.Has(stride.Product) {
			continue
		}
		if rest, err := q.solver.Reduce(ratio); err == nil && len(rest) == 0 && len(q.Ratio(e.From, stride.Product)) > 0 {
			return true
		}
	}
	return false
}
