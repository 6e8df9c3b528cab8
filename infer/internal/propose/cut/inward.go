package cut

// A function that joins two different things would need a cast at each call:
//
//	predicate above(var int: row, var int: column) = row < column;
//
// One on the use of the parameter does for them all.

import "mzu/internal/core/flow"

// Inward returns the uses of parameters that are fewer than the casts on their
// arguments. Solving again with these in [Options.Inside] moves the casts there.
func Inward(g *flow.Reading, casts []Cast) map[flow.EdgeRef]bool {
	saved := make(map[*flow.Quantity]int) // the casts that a parameter could do without
	for _, c := range casts {
		q := g.QuantityOf(c.Edge.Like)
		if q != nil && q.Scope == flow.InParameters && q.Written == nil && flow.IsCall(g.Nodes[c.Edge.To].At) && !c.IsSuspect() {
			saved[q]++
		}
	}
	if len(saved) == 0 {
		return nil
	}
	var uses []*flow.Edge
	for e := range g.EachEdge() {
		if q := g.QuantityOf(e.From); saved[q] > 0 {
			uses = append(uses, e)
			saved[q]--
			if !g.IsCastable(e) || !g.PassesUnit(e) {
				saved[q] = 0
			}
		}
	}
	inside := make(map[flow.EdgeRef]bool)
	for _, e := range uses {
		if saved[g.QuantityOf(e.From)] > 0 {
			inside[e.Ref] = true
		}
	}
	return inside
}
