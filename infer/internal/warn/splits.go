package warn

import (
	"slices"

	"mzu/infer/internal/warn/bridge"
	"mzu/internal/core/flow"
)

// splits are the ways in which one edge holds a model's numbers together.
type splits struct {
	*pass
	bridge.Forest
	edges  []*flow.Edge // as the forest numbers them
	before []total      // by place in the order: of all the nodes before it
	budget int
}

// A total counts the uses of some declarations, and the ends of edges at some nodes.
type total struct{ uses, degree int32 }

func newSplits(p *pass) *splits {
	g := p.graph
	s := &splits{pass: p, edges: make([]*flow.Edge, 0, len(g.Edges)), budget: maxPortrayed}
	ends, totals := make([]bridge.Edge, 0, len(g.Edges)), make([]total, len(g.Nodes))
	for e := range g.EachEdge() {
		if !g.PassesUnit(e) {
			continue
		}
		if from, to := g.Unscaled(e.From), g.Unscaled(e.To); from != to && min(from, to) > flow.AnyDelta {
			ends, s.edges = append(ends, bridge.Edge{A: int32(from), B: int32(to)}), append(s.edges, e)
			if g.Nodes[from].Op == flow.Declared && s.isInConstraint(e) {
				totals[from].uses++
			}
			totals[from].degree++
			totals[to].degree++
		}
	}
	s.Forest = bridge.Find(len(g.Nodes), ends)
	s.before = make([]total, len(s.Forest.Order)+1)
	for i, id := range s.Forest.Order {
		s.before[i+1] = total{s.before[i].uses + totals[id].uses, s.before[i].degree + totals[id].degree}
	}
	return s
}

// isInConstraint reports whether an edge is an operand or a subscript in a constraint.
func (s *splits) isInConstraint(e *flow.Edge) bool {
	inConstraint := int(e.Ref) > s.graph.Defining || s.graph.OwnerOf(e) != 0
	return inConstraint && !e.Index && e.Kind != flow.Assigned && !s.evidence.InObjective(e.To)
}

// support returns how often the less used half of a bridge is used apart from
// it, and whether each half holds together in more ways than one, unlike a chain.
func (s *splits) support(b bridge.Bridge) (uses int, firm bool) {
	in := func(r bridge.Run) (uses, spare int32) {
		first, last := s.before[r.Start], s.before[r.End]
		return last.uses - first.uses, last.degree - first.degree - 2*(r.End-r.Start)
	}
	sideUses, sideSpare := in(b.Side)
	partUses, partSpare := in(b.Part)
	return int(min(sideUses, partUses-sideUses)) - 1, min(sideSpare, partSpare-sideSpare) > 0
}

// partner returns a declaration at the other end of an edge, or nil.
func (s *splits) partner(e *flow.Edge) *flow.Quantity {
	const maxLooked = 16
	g, queue := s.graph, []flow.ID{e.To}
	for i := 0; i < min(len(queue), maxLooked); i++ {
		id := g.Unscaled(queue[i])
		if q := g.QuantityOf(id); q != nil {
			return q
		}
		for k, other := range g.Operands(id) {
			if g.Nodes[id].Op != flow.Meet || k == maxLooked {
				break
			}
			if other.Ref != e.Ref {
				queue = append(queue, other.From)
			}
		}
	}
	return nil
}

// halves returns the declarations on the side of a bridge that has its source, and those on the other.
func (s *splits) halves(b bridge.Bridge) (near, far []*flow.Quantity) {
	s.budget -= int(b.Part.End - b.Part.Start)
	quantities := func(nodes []int32) (list []*flow.Quantity) {
		for _, id := range nodes {
			if q := s.graph.QuantityOf(flow.ID(id)); q != nil {
				list = append(list, q)
			}
		}
		return list
	}
	order := s.Forest.Order
	side, rest := order[b.Side.Start:b.Side.End], slices.Concat(order[b.Part.Start:b.Side.Start], order[b.Side.End:b.Part.End])
	if slices.Contains(side, int32(s.graph.Unscaled(s.edges[b.Edge].From))) {
		return quantities(side), quantities(rest)
	}
	return quantities(rest), quantities(side)
}
