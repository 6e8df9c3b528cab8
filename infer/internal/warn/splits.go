package warn

import (
	"mzu/infer/internal/warn/bridge"
	"mzu/internal/core/flow"
)

// splits are the ways in which one edge holds a model's numbers together.
type splits struct {
	*lowered
	bridge.Forest
	edges  []*flow.Edge // as the forest numbers them
	before []tally      // by place in the order: of all the nodes before it
	budget int
}

func newSplits(m *lowered) *splits {
	g := m.Graph
	s := &splits{lowered: m, budget: maxPortrayed}
	ends := make([]bridge.Edge, 0, len(g.Edges))
	s.edges = make([]*flow.Edge, 0, len(g.Edges))
	tallies := make([]tally, len(g.Nodes))
	for i := range g.Edges {
		e := &g.Edges[i]
		if !e.From.HasUnit() || !g.PassesUnit(e) {
			continue
		}
		if from, to := g.Unscaled(e.From), g.Unscaled(e.To); from != to && from > flow.AnyDelta && to > flow.AnyDelta {
			ends, s.edges = append(ends, bridge.Edge{A: int32(from), B: int32(to)}), append(s.edges, e)
			if g.Nodes[from].Op == flow.Declared && s.isInConstraint(e) {
				tallies[from].uses++
			}
			tallies[from].degree++
			tallies[to].degree++
		}
	}
	s.Forest = bridge.Find(len(g.Nodes), ends)
	s.before = make([]tally, len(s.Order)+1)
	for i, id := range s.Order {
		s.before[i+1] = tally{s.before[i].uses + tallies[id].uses, s.before[i].degree + tallies[id].degree}
	}
	return s
}

// isInConstraint reports whether an edge is an operand or a subscript in a constraint.
func (s *splits) isInConstraint(e *flow.Edge) bool {
	inConstraint := int(e.Ref) > s.Graph.Defining || s.Graph.OwnerOf(e) != 0
	return inConstraint && !e.Index && e.Kind != flow.Assigned && !s.InObjective(e.To)
}

// A tally counts the uses of some declarations, and the ends of edges at some nodes.
type tally struct{ uses, degree int32 }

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
	g := s.Graph
	const maxLooked = 16
	queue := []flow.ID{e.To}
	for i := 0; i < min(len(queue), maxLooked); i++ {
		id := g.Unscaled(queue[i])
		if quantity := g.QuantityOf(id); quantity != nil {
			return quantity
		}
		if g.Nodes[id].Op == flow.Meet {
			for _, other := range g.Operands(id)[:min(int(g.Nodes[id].Count), maxLooked)] {
				if other.Ref != e.Ref {
					queue = append(queue, other.From)
				}
			}
		}
	}
	return nil
}

// halves returns the declarations on the side of a bridge that has its source, and those on the other.
func (s *splits) halves(b bridge.Bridge) (near, far []*flow.Quantity) {
	source := s.Graph.Unscaled(s.edges[b.Edge].From)
	s.budget -= int(b.Part.End - b.Part.Start)
	var halves [2][]*flow.Quantity
	at := 0
	for i := b.Part.Start; i < b.Part.End; i++ {
		half, id := 0, flow.ID(s.Order[i])
		if b.Side.Start <= i && i < b.Side.End {
			half = 1
		}
		if quantity := s.Graph.QuantityOf(id); quantity != nil {
			halves[half] = append(halves[half], quantity)
		}
		if id == source {
			at = half
		}
	}
	return halves[at], halves[1-at]
}
