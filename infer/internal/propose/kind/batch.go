package kind

// Nodes that no edge links can be decided apart. A generated model is therefore
// posed in batches, and its clauses never take memory all at once.

import (
	"cmp"

	"mzu/internal/core/flow"
)

const (
	// batchNodes is how many nodes in a row have their groups in one batch.
	batchNodes = 2048

	// hubUses is how often a single number must be used to be taken for a horizon
	// without weighing. As an extent it fits every use, so it links none of them.
	hubUses = 1000
)

// A batch is some nodes that may be coordinates, each after those it is made of, and their edges.
type batch struct {
	nodes []flow.ID
	edges []*flow.Edge
}

func (p *picker) isHub(q *flow.Quantity) bool {
	return q.Scope == flow.InModel && q.Dims == nil && q.Written == nil && !q.Any && p.ev.Uses(q) > hubUses
}

// batches returns all that is to be decided. The first holds the hubs.
func (p *picker) batches() []batch {
	groups := flow.NewPartition(len(p.g.Nodes))
	// A hub links nothing, and is in the group of Wild.
	join := func(ids ...flow.ID) (first flow.ID) {
		for _, id := range ids {
			if p.canBeCoord(id) && (p.g.Nodes[id].Op != flow.Declared || !p.isHub(p.g.QuantityOf(id))) {
				first = cmp.Or(first, id)
				groups.Join(first, id)
			}
		}
		return first
	}
	for id, n := range p.g.Nodes {
		join(flow.ID(id), n.Arg, n.Like)
	}
	members := make([]flow.ID, len(p.g.Edges)) // one of its group for each edge
	for i, e := range p.g.Edges {
		members[i] = join(e.From, e.To, e.Like)
	}
	batches := make([]batch, len(p.g.Nodes)/batchNodes+1)
	for _, id := range p.g.Order() {
		if p.canBeCoord(id) {
			b := &batches[groups.Find(join(id))/batchNodes]
			b.nodes = append(b.nodes, id)
		}
	}
	for i, member := range members {
		if b := &batches[groups.Find(member)/batchNodes]; member != flow.Wild {
			b.edges = append(b.edges, &p.g.Edges[i])
		}
	}
	return batches
}
