// Package bridge finds the edges that alone hold two parts of a graph together.
package bridge

// An Edge joins two vertices, which are numbered from 0.
type Edge struct{ A, B int32 }

// A Forest is a graph with its vertices in the order of a depth-first search,
// so that what lies beyond a bridge is one run of that order.
type Forest struct {
	Order   []int32
	Bridges []Bridge
}

// A Bridge is an edge without which its part of the graph would fall in two.
type Bridge struct {
	Edge       int // an index into the edges
	Part, Side Run // the whole part, and one of its halves
}

// A Run is Forest.Order[Start:End].
type Run struct{ Start, End int32 }

// Find returns the bridges among some edges, by Tarjan's algorithm.
func Find(vertices int, edges []Edge) (f Forest) {
	// The arcs from a vertex v are a linked list from first[v], which ends at 0.
	type arc struct{ to, edge, next int32 }
	first, arcs := make([]int32, vertices), make([]arc, 1, 2*len(edges)+1)
	for i, e := range edges {
		for _, way := range [...]Edge{e, {e.B, e.A}} {
			arcs = append(arcs, arc{way.B, int32(i), first[way.A]})
			first[way.A] = int32(len(arcs) - 1)
		}
	}
	f.Order = make([]int32, 0, vertices)
	place := make([]int32, vertices) // in the order, from 1; 0 if unseen
	// search enters v by an edge, and returns the least place that v's subtree reaches by others.
	var search func(v, by int32) int32
	search = func(v, by int32) int32 {
		f.Order = append(f.Order, v)
		place[v] = int32(len(f.Order))
		low := place[v]
		for i := first[v]; i != 0; i = arcs[i].next {
			if a := arcs[i]; place[a.to] == 0 {
				low = min(low, search(a.to, a.edge))
			} else if a.edge != by {
				low = min(low, place[a.to])
			}
		}
		if by >= 0 && low == place[v] {
			f.Bridges = append(f.Bridges, Bridge{Edge: int(by), Side: Run{place[v] - 1, int32(len(f.Order))}})
		}
		return low
	}
	for root := range int32(vertices) {
		if found := len(f.Bridges); place[root] == 0 {
			search(root, -1)
			for i := found; i < len(f.Bridges); i++ {
				f.Bridges[i].Part = Run{place[root] - 1, int32(len(f.Order))}
			}
		}
	}
	return f
}
