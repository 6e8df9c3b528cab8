package equations

import (
	"slices"

	"mzu/internal/core/flow"
)

// callOrder returns the model's functions in groups, callees first. Of those
// that call each other, the ones to infer make one group; the ones that state
// their signature follow, since no caller has to wait for them.
func callOrder(g *flow.Graph) [][]*flow.Function {
	var groups [][]*flow.Function
	for _, cycle := range components(g) {
		open := slices.DeleteFunc(slices.Clone(cycle), (*flow.Function).IsWritten)
		if len(open) > 0 {
			groups = append(groups, open)
		}
		for i, f := range cycle {
			if f.IsWritten() {
				groups = append(groups, cycle[i:i+1])
			}
		}
	}
	return groups
}

// components returns the strongly connected components of the call graph, by
// Tarjan's algorithm. It keeps its own stack, as calls can chain very far.
func components(g *flow.Graph) [][]*flow.Function {
	type visit struct {
		f    *flow.Function
		next int // of f.Calls
		base int // where f is in pending
	}
	const done = 1 << 30
	var result [][]*flow.Function
	var path []visit
	var pending []*flow.Function
	low := make([]int, len(g.Functions)) // 0 if unseen; else 1 + the lowest place in pending that it reaches
	enter := func(f *flow.Function) {
		path, pending = append(path, visit{f: f, base: len(pending)}), append(pending, f)
		low[f.Owner] = len(pending)
	}
	for _, root := range g.Functions[1:] {
		if low[root.Owner] != 0 || root.IsBundled() {
			continue
		}
		for enter(root); len(path) > 0; {
			v := &path[len(path)-1]
			if v.next < len(v.f.Calls) {
				if callee := v.f.Calls[v.next].Callee; low[callee.Owner] == 0 {
					enter(callee)
				} else {
					low[v.f.Owner] = min(low[v.f.Owner], low[callee.Owner])
					v.next++
				}
				continue
			}
			if low[v.f.Owner] == v.base+1 {
				cycle := slices.Clone(pending[v.base:])
				for _, f := range cycle {
					low[f.Owner] = done
				}
				result, pending = append(result, cycle), pending[:v.base]
			}
			path = path[:len(path)-1]
		}
	}
	return result
}
