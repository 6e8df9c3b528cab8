package cut

// A function that joins two different things would need a cast at each call:
//
//	predicate above(var int: row, var int: column) = row < column;
//
// One on the use of the parameter does for them all.

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
)

// Inward returns the uses of parameters that are fewer than the casts on their
// arguments. Solving again with these in [Options.Inside] moves the casts there.
func Inward(g *flow.Reading, casts []Cast) map[flow.EdgeRef]bool {
	if len(casts) < 2 {
		return nil
	}
	type argument struct {
		node flow.ID
		call source.Span
	}
	isCast := make(map[argument]bool)
	for _, c := range casts {
		if at := g.Nodes[c.Edge.To].At; flow.IsCall(at) && !c.IsSuspect() {
			isCast[argument{c.Edge.From, at.Where()}] = true
		}
	}
	saved := make(map[*flow.Quantity]int) // by parameter
	for _, f := range g.Functions {
		for _, call := range f.Calls {
			call.EachFormal(func(id flow.ID, q *flow.Quantity) {
				if isCast[argument{id, call.At.Where()}] && q.Written == nil {
					saved[q]++
				}
			})
		}
	}
	if len(saved) == 0 {
		return nil
	}
	uses := make(map[*flow.Quantity][]*flow.Edge)
	for i := range g.Edges {
		e := &g.Edges[i]
		if q := g.QuantityOf(e.From); saved[q] > 0 {
			if uses[q] = append(uses[q], e); !g.IsCastable(e) || !g.PassesUnit(e) {
				saved[q] = 0
			}
		}
	}
	inside := make(map[flow.EdgeRef]bool)
	for q, edges := range uses {
		for _, e := range edges {
			if len(edges) < saved[q] {
				inside[e.Ref] = true
			}
		}
	}
	return inside
}
