package equations

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
)

// callOrder returns the model's functions in groups, callees first, by Tarjan's
// algorithm. Of those that call each other, the ones to infer make one group; the
// ones that state their signature follow, since no caller has to wait for them.
func callOrder(g *flow.Graph) (groups [][]*flow.Function) {
	var pending []*flow.Function
	low := make([]int, len(g.Functions)) // 0 if unseen; else 1 + the lowest place in pending that it reaches
	var visit func(f *flow.Function) int
	visit = func(f *flow.Function) int {
		if low[f.Owner] != 0 || f.IsBundled() {
			return low[f.Owner]
		}
		base := len(pending)
		pending = append(pending, f)
		low[f.Owner] = base + 1
		for _, call := range f.Calls {
			reached := visit(call.Callee)
			low[f.Owner] = min(low[f.Owner], reached)
		}
		if cycle := pending[base:]; low[f.Owner] == base+1 {
			groups = append(groups, slices.DeleteFunc(slices.Clone(cycle), (*flow.Function).IsWritten))
			pending = pending[:base]
			for _, member := range cycle {
				low[member.Owner] = math.MaxInt
				if member.IsWritten() {
					groups = append(groups, []*flow.Function{member})
				}
			}
		}
		return low[f.Owner]
	}
	for _, f := range g.Functions[1:] {
		visit(f)
	}
	return groups
}
