package set

import "math"

// firm is the cost of a link that cannot be cut.
const firm = math.MaxInt32

// A network is an undirected graph whose links have a cost.
type network struct {
	arcs []arc // the two of a link are neighbours, so that i^1 is the reverse of i
	from [][]int
}

type arc struct {
	to   int
	room int64
}

func newNetwork(vertices int) *network { return &network{from: make([][]int, vertices)} }

// vertex adds one.
func (n *network) vertex() int {
	n.from = append(n.from, nil)
	return len(n.from) - 1
}

func (n *network) link(a, b int, cost int64) {
	n.from[a], n.from[b] = append(n.from[a], len(n.arcs)), append(n.from[b], len(n.arcs)+1)
	n.arcs = append(n.arcs, arc{b, cost}, arc{a, cost})
}

// side returns a test for the smallest set of vertices with the source, and
// without the sink, whose links to the rest cost least. It is Dinic's algorithm.
func (n *network) side(source, sink int) func(int) bool {
	for {
		depths := n.depths(source)
		if depths[sink] == 0 {
			return func(v int) bool { return depths[v] > 0 }
		}
		for tried := make([]int, len(n.from)); n.push(source, sink, math.MaxInt64, depths, tried) > 0; {
		}
	}
}

// depths numbers the vertices from 1 by their distance over arcs with room. Those out of reach have 0.
func (n *network) depths(source int) []int {
	depths := make([]int, len(n.from))
	depths[source] = 1
	for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
		for _, i := range n.from[queue[0]] {
			if a := n.arcs[i]; a.room > 0 && depths[a.to] == 0 {
				depths[a.to], queue = depths[queue[0]]+1, append(queue, a.to)
			}
		}
	}
	return depths
}

// push sends what it can along one shortest path, and returns how much.
func (n *network) push(v, sink int, most int64, depths, tried []int) int64 {
	if v == sink {
		return most
	}
	for ; tried[v] < len(n.from[v]); tried[v]++ {
		i := n.from[v][tried[v]]
		if a := n.arcs[i]; a.room > 0 && depths[a.to] == depths[v]+1 {
			if sent := n.push(a.to, sink, min(most, a.room), depths, tried); sent > 0 {
				n.arcs[i].room -= sent
				n.arcs[i^1].room += sent
				return sent
			}
		}
	}
	return 0
}
