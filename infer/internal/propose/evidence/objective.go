package evidence

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// objectiveSums returns the sums that the objective is made of. It follows the
// objective into its definition, or into a constraint that equates it.
func objectiveSums(g *flow.Graph) map[flow.ID]bool {
	sums := make(map[flow.ID]bool)
	queue := []flow.ID{objectiveNode(g)}
	if q := g.QuantityOf(g.Unscaled(queue[0])); q != nil && q.Dims == nil {
		if q.Definition != 0 {
			queue = append(queue, g.Edge(q.Definition).From)
		}
		queue = append(queue, boundsOf(g, q)...)
		for i := range g.Edges {
			if e := &g.Edges[i]; e.From == q.Node && e.Kind == flow.Operand && flow.IsEquality(g.Nodes[e.To].At) {
				for _, side := range g.Operands(e.To) {
					queue = append(queue, side.From)
				}
			}
		}
	}
	for len(queue) > 0 {
		id := g.Unscaled(queue[0])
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

// objectiveNode returns the node of the objective, without the unit that may be written on it.
func objectiveNode(g *flow.Graph) flow.ID {
	if g.Nodes[g.Objective].Op == flow.Const {
		for i := range g.Edges {
			if e := &g.Edges[i]; e.To == g.Objective {
				return e.From
			}
		}
	}
	return g.Objective
}

// boundsOf returns the definitions of the constants that bound q. Those of an objective weigh what it weighs.
func boundsOf(g *flow.Graph, q *flow.Quantity) (definitions []flow.ID) {
	if !g.Gives(q.Domain) || !flow.IsRange(g.Edge(q.Domain).At) || g.Nodes[g.Edge(q.Domain).From].Op != flow.Meet {
		return nil
	}
	for _, e := range g.Operands(g.Edge(q.Domain).From) {
		if bound := g.QuantityOf(e.From); bound != nil && !bound.Sizes && g.Gives(bound.Definition) {
			definitions = append(definitions, g.Edge(bound.Definition).From)
		}
	}
	return definitions
}

// InObjective reports whether a node is one of the sums that make up the objective.
func (ev *Evidence) InObjective(id flow.ID) bool { return ev.objective[id] }

// Objective returns the objective and its declaration if it is a mere name, or else nil.
func (ev *Evidence) Objective() (*syntax.Ident, *flow.Quantity) {
	for item := range ev.g.Model.Items() {
		if solve, ok := item.(*syntax.Solve); ok && ev.mentioned(solve.Objective) != nil {
			return syntax.Bare(solve.Objective).(*syntax.Ident), ev.mentioned(solve.Objective)
		}
	}
	return nil, nil
}

// readObjective notes what the objective takes off. A weight in it, or of what
// it adds up, is no mass.
func (ev *Evidence) readObjective() {
	g := ev.g
	weigh := func(id flow.ID) {
		factors := []flow.Edge{{From: id}}
		if id = g.Unscaled(id); g.Nodes[id].Op == flow.Product {
			factors = g.Operands(id)
		}
		for _, factor := range factors {
			if q := ev.declared(factor.From); q != nil {
				for i, c := range ev.Clues(q) {
					if c.Noun == "weight" {
						ev.Clues(q)[i].Dimension, ev.Clues(q)[i].Clear = "", false
					}
				}
			}
		}
	}
	weigh(objectiveNode(g))
	for sum := range ev.objective {
		for _, e := range g.Operands(sum) {
			weigh(e.From)
			if q := ev.declared(e.From); q != nil && e.Kind == flow.Taken && q.Type.Var && ev.Uses(q) <= 2 {
				ev.of(q).subtracted = true
			}
		}
	}
}
