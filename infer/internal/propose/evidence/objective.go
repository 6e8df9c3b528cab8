package evidence

import (
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// objectiveSums returns the sums that the objective is made of. It follows the
// objective into its definition, or into a constraint that equates it.
func objectiveSums(g *flow.Graph) map[flow.ID]bool {
	sums := make(map[flow.ID]bool)
	queue := []flow.ID{g.Objective}
	if s := g.QuantityOf(g.Unscaled(g.Objective)); s != nil && s.Dims == nil {
		if s.Definition != 0 {
			queue = append(queue, g.Edge(s.Definition).From)
		}
		queue = append(queue, boundsOf(g, s)...)
		for i := range g.Edges {
			if e := &g.Edges[i]; e.From == s.Node && e.Kind == flow.Operand && flow.IsEquality(g.Nodes[e.To].At) {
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

// boundsOf returns the definitions of the constants that bound s. Those of an objective weigh what it weighs.
func boundsOf(g *flow.Graph, s *flow.Quantity) (definitions []flow.ID) {
	if !g.Gives(s.Domain) || !flow.IsRange(g.Edge(s.Domain).At) || g.Nodes[g.Edge(s.Domain).From].Op != flow.Meet {
		return nil
	}
	for _, e := range g.Operands(g.Edge(s.Domain).From) {
		if bound := g.QuantityOf(e.From); bound != nil && !bound.Sizes && g.Gives(bound.Definition) {
			definitions = append(definitions, g.Edge(bound.Definition).From)
		}
	}
	return definitions
}

// InObjective reports whether a node is one of the sums that make up the objective.
func (ev *Evidence) InObjective(id flow.ID) bool { return ev.objective[id] }

// goal returns the solve item, or nil if it has no objective.
func goal(g *flow.Graph) *syntax.Solve {
	for _, f := range g.Model.Files {
		for _, item := range f.Items {
			if solve, ok := item.(*syntax.Solve); ok && solve.Objective != nil {
				return solve
			}
		}
	}
	return nil
}

// Objective returns the objective and its declaration if it is a mere name, or else nil.
func (ev *Evidence) Objective() (*syntax.Ident, *flow.Quantity) {
	if ev.goal == nil {
		return nil, nil
	}
	x := flow.Unparen(ev.goal.Objective)
	if stated, ok := x.(*syntax.Annotated); ok {
		x = flow.Unparen(stated.X)
	}
	if name, ok := x.(*syntax.Ident); ok {
		return name, ev.mentioned(name)
	}
	return nil, nil
}

// ObjectiveWord returns what modellers call an objective that has no other name.
func (ev *Evidence) ObjectiveWord() string {
	switch {
	case ev.goal == nil || !strings.Contains(ev.g.Model.Text(ev.goal.Span), "maximize"):
		return "cost"
	case slices.ContainsFunc(ev.g.Quantities, ev.isCalledValue):
		return "value"
	}
	return "score"
}

func (ev *Evidence) isCalledValue(s *flow.Quantity) bool {
	clues := ev.Clues(s)
	return s.Scope == flow.InModel && s.Dims != nil && !s.Type.Var && len(clues) > 0 && clues[0].Noun == "value"
}
