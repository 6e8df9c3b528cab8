package kind

// Nodes that no edge links can be decided apart. A generated model is therefore
// posed in batches, and its clauses never take memory all at once.

import "mzu/internal/core/flow"

const (
	// batchNodes is the size from which a batch takes no further group of linked nodes.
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

// links reports whether the kind of a node may depend on others, and theirs on it.
func (p *picker) links(id flow.ID) bool {
	n := &p.g.Nodes[id]
	return p.canBeCoord(id) && (n.Op != flow.Declared || !p.isHub(p.g.Quantities[n.Ref]))
}

// linked returns the groups of nodes that must be decided together, and one of its group for each edge.
func (p *picker) linked() (groups flow.Partition, members []flow.ID) {
	groups, members = flow.NewPartition(len(p.g.Nodes)), make([]flow.ID, len(p.g.Edges))
	join := func(ids ...flow.ID) (first flow.ID) {
		for _, id := range ids {
			switch {
			case !p.links(id):
			case first == flow.Wild:
				first = id
			default:
				groups.Join(first, id)
			}
		}
		return first
	}
	for id, n := range p.g.Nodes {
		join(flow.ID(id), n.Arg, n.Like)
	}
	for i, e := range p.g.Edges {
		members[i] = join(e.From, e.To, e.Like)
	}
	return groups, members
}

// batches returns all that is to be decided. The first holds the hubs.
func (p *picker) batches() []batch {
	groups, members := p.linked()
	sizes := make([]int32, len(p.g.Nodes))
	for id := range flow.ID(len(sizes)) {
		if p.links(id) {
			sizes[groups.Find(id)]++
		}
	}
	numbers := make([]int32, len(sizes)) // by group
	last, filled := int32(0), int32(0)
	for group, size := range sizes {
		if size > 0 {
			if filled >= batchNodes {
				last, filled = last+1, 0
			}
			numbers[group], filled = last, filled+size
		}
	}
	batches := make([]batch, last+1)
	for _, id := range p.g.Order() {
		if b := &batches[numbers[groups.Find(id)]]; p.canBeCoord(id) {
			b.nodes = append(b.nodes, id)
		}
	}
	for i, member := range members {
		if b := &batches[numbers[groups.Find(member)]]; member != flow.Wild {
			b.edges = append(b.edges, &p.g.Edges[i])
		}
	}
	return batches
}
