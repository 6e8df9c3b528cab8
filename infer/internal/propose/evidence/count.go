package evidence

// A number of things has the unit that numbers them, though card, length and a
// sum of Booleans are bare numbers to the equations.

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A Count says that a declaration is a number of the things that another node numbers.
type Count struct {
	Quantity *flow.Quantity
	Things   flow.ID
	At       *syntax.Call
}

// Counts returns the declarations that are defined as a count, or equated with one.
func (ev *Evidence) Counts() []Count {
	g := ev.g
	var counts []Count
	var mentioned map[source.Pos]flow.ID
	for i := range g.Edges {
		e := &g.Edges[i]
		call, ok := e.At.(*syntax.Call)
		if !ok || !e.From.IsBare() {
			continue
		}
		s := g.QuantityOf(e.To)
		if to := &g.Nodes[e.To]; to.Op == flow.Meet && to.Count == 2 && flow.IsComparison(to.At) {
			sides := g.Operands(e.To)
			if s = g.QuantityOf(sides[0].From); s == nil {
				s = g.QuantityOf(sides[1].From)
			}
		}
		set, array := ev.counted(call)
		if s == nil || s.Scope > flow.InLet || set == nil && array == nil {
			continue
		}
		if array != nil {
			counts = append(counts, Count{s, array.Dims[0].Node, call})
			continue
		}
		if mentioned == nil {
			mentioned = make(map[source.Pos]flow.ID, len(g.Mentions))
			for _, m := range g.Mentions {
				mentioned[m.Start] = m.Node
			}
		}
		counts = append(counts, Count{s, mentioned[set.Start], call})
	}
	return counts
}

// counted returns the name that bounds the set, or else the list, whose members a call counts.
func (ev *Evidence) counted(call *syntax.Call) (set *syntax.Ident, array *flow.Quantity) {
	name := call.Name.Name
	if len(call.Args) == 0 || name != "card" && name != "length" && name != "sum" && name != "count" {
		return nil, nil
	}
	x := call.Args[0].X
	if c, ok := x.(*syntax.Comprehension); ok && len(c.Generators) == 1 && len(c.Generators[0].Names) == 1 {
		x, name = c.Generators[0].X, "card"
	}
	if r, ok := x.(*syntax.Range); ok {
		x = r.Hi
	}
	if s := ev.mentioned(x); s != nil && len(s.Dims) == 1 {
		return nil, s
	}
	if ident, ok := x.(*syntax.Ident); ok && name == "card" {
		return ident, nil
	}
	return nil, nil
}
