package flow

// A Partition sorts nodes into disjoint sets. It holds each node's parent.
type Partition []ID

// NewPartition returns size nodes, each in a set of its own.
func NewPartition(size int) Partition {
	p := make(Partition, size)
	for i := range p {
		p[i] = ID(i)
	}
	return p
}

// Find returns the node that stands for the set of id.
func (p Partition) Find(id ID) ID {
	for p[id] != id {
		p[id] = p[p[id]]
		id = p[id]
	}
	return id
}

// Join merges the set of a into the set of b.
func (p Partition) Join(a, b ID) { p[p.Find(a)] = p.Find(b) }
