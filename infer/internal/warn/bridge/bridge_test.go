package bridge

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// reach returns the vertices that can be reached from one without the edge that is skipped.
func reach(edges []Edge, from int32, skipped int) []int32 {
	found := []int32{from}
	for i := 0; i < len(found); i++ {
		for j, t := range edges {
			if other := t.A + t.B - found[i]; j != skipped && (t.A == found[i] || t.B == found[i]) && !slices.Contains(found, other) {
				found = append(found, other)
			}
		}
	}
	slices.Sort(found)
	return found
}

func TestFindAgreesWithRemovingEachTie(t *testing.T) {
	const vertices = 9
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		edges := make([]Edge, random.IntN(12))
		for i := range edges {
			edges[i] = Edge{random.Int32N(vertices), random.Int32N(vertices)}
		}
		f := Find(vertices, edges)
		sorted := func(r Run) []int32 { return slices.Sorted(slices.Values(f.Order[r.Start:r.End])) }
		for i, edge := range edges {
			a, b := reach(edges, edge.A, i), reach(edges, edge.B, i)
			at := slices.IndexFunc(f.Bridges, func(b Bridge) bool { return b.Edge == i })
			if isBridge := !slices.Equal(a, b); isBridge != (at >= 0) {
				t.Fatalf("in %v, edge %d: found %t", edges, i, at >= 0)
			}
			if at < 0 {
				continue
			}
			if side := sorted(f.Bridges[at].Side); !slices.Equal(side, a) && !slices.Equal(side, b) {
				t.Fatalf("in %v, edge %d has the side %v", edges, i, side)
			}
			if part := sorted(f.Bridges[at].Part); !slices.Equal(part, reach(edges, edge.A, -1)) {
				t.Fatalf("in %v, edge %d is in the part %v", edges, i, part)
			}
		}
	}
}
