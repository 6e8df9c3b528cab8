package infer

import (
	"mzu/internal/flow"
	"mzu/internal/syntax"
)

// objectiveSums returns the sums that the objective is made of. It follows the
// objective into its definition, or into a constraint that equates it.
func objectiveSums(g *flow.Graph) map[flow.ID]bool {
	sums := make(map[flow.ID]bool)
	queue := []flow.ID{g.Objective}
	if s := g.SlotOf(unscaled(g, g.Objective)); s != nil && s.Dims == nil {
		if s.Definition != 0 {
			queue = append(queue, g.Edge(s.Definition).From)
		}
		for i := range g.Edges {
			if e := &g.Edges[i]; e.From == s.Node && e.Kind == flow.Operand && isEquality(g.Nodes[e.To].At) {
				for _, side := range g.Operands(e.To) {
					queue = append(queue, side.From)
				}
			}
		}
	}
	for len(queue) > 0 {
		id := unscaled(g, queue[0])
		queue = queue[1:]
		if g.Nodes[id].Op == flow.Meet && !sums[id] {
			sums[id] = true
			for _, e := range g.Operands(id) {
				queue = append(queue, e.From)
			}
		}
	}
	return sums
}

func isEquality(n syntax.Node) bool {
	chain, ok := n.(*syntax.Chain)
	return ok && chain.Links[1].Op == syntax.Equal
}
