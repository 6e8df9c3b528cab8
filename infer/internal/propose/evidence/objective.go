package evidence

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
)

// InObjective reports whether a node is one of the sums that make up the objective.
func (ev *Evidence) InObjective(id flow.ID) bool { return ev.objective[id] }

// Objective returns the objective and its declaration if it is a mere name, or else nil.
func (ev *Evidence) Objective() (*syntax.Ident, *flow.Quantity) {
	for solve := range model.ItemsOf[*syntax.Solve](ev.g.Model) {
		if q := ev.mentioned(solve.Objective); q != nil {
			return syntax.Bare(solve.Objective).(*syntax.Ident), q
		}
	}
	return nil, nil
}

// readObjective finds the sums that the objective is made of. It follows the
// objective into its definition, or into a constraint that equates it.
func (ev *Evidence) readObjective() {
	g, objective := ev.g, ev.g.Objective
	for e := range g.EachEdge() {
		if e.To == g.Objective && g.Nodes[objective].Op == flow.Const { // a unit is written on it
			objective = e.From
		}
	}
	ev.readWeights(objective)
	ev.readSum(objective)
	q := ev.declared(objective)
	if q == nil || q.Dims != nil {
		return
	}
	if q.Definition != 0 {
		ev.readSum(g.Edge(q.Definition).From)
	}
	// The constants that bound an objective weigh what it weighs.
	if domain := g.DomainOf(q); domain != nil && flow.IsRange(domain.At) {
		for _, e := range g.Operands(domain.From) {
			if bound := g.QuantityOf(e.From); g.DefinitionOf(bound) != nil && !bound.Sizes {
				ev.readSum(g.DefinitionOf(bound).From)
			}
		}
	}
	for e := range g.EachEdge(flow.Operand) {
		if e.From == q.Node && flow.IsEquality(g.Nodes[e.To].At) {
			for _, side := range g.Operands(e.To) {
				ev.readSum(side.From)
			}
		}
	}
}

// readSum enters a node of the objective if it is a sum, and notes what it takes off.
func (ev *Evidence) readSum(id flow.ID) {
	id = ev.g.Unscaled(id)
	if ev.g.Nodes[id].Op != flow.Meet || ev.objective[id] {
		return
	}
	ev.objective[id] = true
	for _, e := range ev.g.Operands(id) {
		ev.readWeights(e.From)
		ev.readSum(e.From)
		if q := ev.declared(e.From); q != nil && e.Kind == flow.Taken && q.Type.Var && ev.Uses(q) <= 2 {
			ev.of(q).subtracted = true
		}
	}
}

// readWeights notes that a weight is no mass if it is a term of the objective, or a factor of one.
func (ev *Evidence) readWeights(term flow.ID) {
	factors := []flow.Edge{{From: term}}
	if ev.g.IsProduct(term) {
		factors = ev.g.Operands(ev.g.Unscaled(term))
	}
	for _, factor := range factors {
		clues := ev.of(ev.declared(factor.From)).clues
		for i := range clues {
			if clues[i].Noun == "weight" {
				clues[i].Dimension, clues[i].Clear = "", false
			}
		}
	}
}
