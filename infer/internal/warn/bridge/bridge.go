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

// Find returns the bridges among some edges, by Tarjan's algorithm. It keeps its
// own stack, as edges can chain very far.
func Find(vertices int, edges []Edge) Forest {
	first, incident := adjacency(vertices, edges)
	type visit struct{ vertex, edge, next int32 }
	f := Forest{Order: make([]int32, 0, vertices)}
	var path []visit
	place := make([]int32, vertices) // in the order, from 1; 0 if unseen
	low := make([]int32, vertices)   // the least place that the vertex's subtree reaches
	enter := func(v, edge int32) {
		f.Order = append(f.Order, v)
		place[v], low[v] = int32(len(f.Order)), int32(len(f.Order))
		path = append(path, visit{v, edge, first[v]})
	}
	for root := range int32(vertices) {
		if place[root] != 0 || first[root] == first[root+1] {
			continue
		}
		found := len(f.Bridges)
		for enter(root, -1); len(path) > 0; {
			top := &path[len(path)-1]
			v := top.vertex
			if top.next < first[v+1] {
				edge := incident[top.next]
				top.next++
				if w := edges[edge].A + edges[edge].B - v; place[w] == 0 {
					enter(w, edge)
				} else if edge != top.edge {
					low[v] = min(low[v], place[w])
				}
				continue
			}
			if path = path[:len(path)-1]; len(path) > 0 {
				parent := path[len(path)-1].vertex
				if low[parent] = min(low[parent], low[v]); low[v] > place[parent] {
					f.Bridges = append(f.Bridges, Bridge{Edge: int(top.edge), Side: Run{place[v] - 1, int32(len(f.Order))}})
				}
			}
		}
		for i := found; i < len(f.Bridges); i++ {
			f.Bridges[i].Part = Run{place[root] - 1, int32(len(f.Order))}
		}
	}
	return f
}

// adjacency lists the edges at each vertex v as incident[first[v]:first[v+1]].
func adjacency(vertices int, edges []Edge) (first, incident []int32) {
	first, incident = make([]int32, vertices+1), make([]int32, 2*len(edges))
	for _, t := range edges {
		first[t.A]++
		first[t.B]++
	}
	for v := range vertices {
		first[v+1] += first[v]
	}
	for i, t := range edges {
		for _, v := range [...]int32{t.A, t.B} {
			first[v]--
			incident[first[v]] = int32(i)
		}
	}
	return first, incident
}
