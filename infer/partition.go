package infer

import "mzu/internal/flow"

// A partition sorts nodes into disjoint sets. It holds each node's parent.
type partition []flow.ID

func newPartition(size int) partition {
	p := make(partition, size)
	for i := range p {
		p[i] = flow.ID(i)
	}
	return p
}

// find returns the node that stands for the set of id.
func (p partition) find(id flow.ID) flow.ID {
	for p[id] != id {
		p[id] = p[p[id]]
		id = p[id]
	}
	return id
}

// join merges the set of a into the set of b.
func (p partition) join(a, b flow.ID) { p[p.find(a)] = p.find(b) }
