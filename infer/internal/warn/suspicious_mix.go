package warn

import (
	"slices"

	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/units"
)

// suspiciousMix reports two things that are compared, added or passed together
// while their names clearly state different dimensions:
//
//	sum(i in ITEM)(packed[i] * price[i]) <= max_weight
//
// It trusts only the names in the expression itself. An equation may well say
// that a cost is a distance, and an objective may weigh anything.
var suspiciousMix = rule{diag.SuspiciousMix, func(p *pass) hooks {
	return hooks{done: func(m *lowered) {
		g := m.Graph
		stated := make([]*evidence.Clue, len(g.Nodes)) // by node: a clear clue to its unit
		for _, s := range g.Quantities {
			if c := m.Meaning(s); c != nil && c.Clear && !s.Type.Set && !hasRealUnit(g, s) {
				stated[s.Node] = c
			}
		}
		// An expression's node comes after those of its parts.
		for id := range flow.ID(len(g.Nodes)) {
			switch n := &g.Nodes[id]; n.Op {
			case flow.View, flow.Subst:
				stated[id] = stated[n.Arg]
			case flow.Product:
				if selected, ok := g.Selected(id); ok {
					stated[id] = stated[selected]
				}
			case flow.Meet:
				if !n.Lenient && !m.InObjective(id) && !m.InFormula(id) {
					stated[id] = p.meetClues(g, id, stated)
				}
			}
		}
	}}
}}

// hasRealUnit reports whether s is written in a unit such as minute, which says more than its name.
func hasRealUnit(g *flow.Graph, s *flow.Quantity) bool {
	return s.Written != nil && slices.ContainsFunc(s.Written.Unit.Factors(), func(f units.Factor) bool {
		dimension := g.Model.Units.Dimension(f.Basic)
		return dimension != "" && dimension != f.Basic.Name()
	})
}

func (p *pass) meetClues(g *flow.Graph, id flow.ID, stated []*evidence.Clue) (first *evidence.Clue) {
	for _, e := range g.Operands(id) {
		switch c := stated[e.From]; {
		case c == nil || e.Index:
		case first == nil:
			first = c
		case c.Dimension != first.Dimension:
			at := g.Nodes[id].At
			if (flow.IsComparison(at) && !flow.IsEquality(at) || flow.IsCall(at) || e.Kind != flow.Operand && !isTravel(first, c)) && g.IsOwn(e.At) {
				p.report(e.At, c.Dimension+"?", "%s looks like a %s, but is tied to %s, which looks like a %s",
					c.Quantity.Name, c.Dimension, first.Quantity.Name, first.Dimension).
					Note(first.At, "%s suggests %s", first, first.Dimension).
					Note(c.At, "%s suggests %s", c, c.Dimension)
			}
			return nil
		}
	}
	return first
}

// isTravel reports whether two clues are to a time and a distance, which routing models add as if at speed 1.
func isTravel(a, b *evidence.Clue) bool {
	return min(a.Dimension, b.Dimension) == "distance" && max(a.Dimension, b.Dimension) == "time"
}
