package evidence

// A number of things has the unit that numbers them, though card, length and a
// sum of Booleans are bare numbers to the equations.

import (
	"cmp"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A Count says that a declaration is a number of the things that another node numbers.
type Count struct {
	Quantity *flow.Quantity
	Things   flow.ID // Wild if they are pairs, or not known
	At       *syntax.Call
}

// Counts returns the declarations that are defined as a count, or compared with one.
func (ev *Evidence) Counts() []Count {
	g := ev.g
	var counts []Count
	for e := range g.EachEdge() {
		call := syntax.CallOf(syntax.Bare(e.At), "card", "length", "sum", "count")
		if call == nil || len(call.Args) == 0 || !e.From.IsBare() && !ev.IsYesOrNo(ev.summed(e.From)) {
			continue
		}
		q := g.QuantityOf(e.To)
		if sides := g.Operands(e.To); g.Nodes[e.To].Compares && len(sides) == 2 {
			q = cmp.Or(g.QuantityOf(sides[0].From), g.QuantityOf(sides[1].From)) // the count is none
		}
		if q != nil && q.Scope <= flow.InLet && !ev.IsYesOrNo(q) {
			counts = append(counts, Count{q, ev.counted(call), call})
		}
	}
	return counts
}

// counted returns the unit of the set or the positions that a call runs over, or Wild.
func (ev *Evidence) counted(call *syntax.Call) flow.ID {
	x, isSet := call.Args[0].X, call.Name.Name == "card"
	if c, ok := x.(*syntax.Comprehension); ok && len(c.Generators) == 1 && len(c.Generators[0].Names) == 1 {
		x, isSet = c.Generators[0].X, true
	}
	if r, ok := x.(*syntax.Range); ok {
		x = r.Hi
	}
	if access, ok := x.(*syntax.Access); ok && isSet {
		x = access.X
	}
	switch q := ev.mentioned(x); {
	case q == nil:
	case isSet && (q.Type.Set || q.Dims == nil):
		return q.Node
	case len(q.Dims) == 1 && call.Args[0].X == x:
		return q.Dims[0].Node
	}
	return flow.Wild
}
