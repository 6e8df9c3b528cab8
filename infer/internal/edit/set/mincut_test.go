package set

import (
	"math/rand/v2"
	"testing"
)

func TestSideIsCheapest(t *testing.T) {
	const vertices, links = 7, 12
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		n := newNetwork(vertices)
		var all [links][3]int
		for i := range all {
			all[i] = [3]int{random.IntN(vertices), random.IntN(vertices), 1 + random.IntN(4)}
			n.link(all[i][0], all[i][1], int64(all[i][2]))
		}
		cost := func(inside func(int) bool) (sum int) {
			for _, link := range all {
				if inside(link[0]) != inside(link[1]) {
					sum += link[2]
				}
			}
			return sum
		}
		side := n.side(0, 1)
		got := cost(side)
		for set := 1; set < 1<<vertices; set += 4 { // with 0, and without 1
			if other := cost(func(v int) bool { return set>>v&1 == 1 }); other < got || !side(0) || side(1) {
				t.Fatalf("in %v, the side costs %d, and %b costs %d", all, got, set, other)
			}
		}
	}
}
