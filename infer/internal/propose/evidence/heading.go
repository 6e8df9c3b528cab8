package evidence

// Modellers name the columns of a table by constants:
//
//	int: WEIGHT = 1; int: PRICE = 2;
//	item[i, WEIGHT]
//
// Such a heading says what its column holds, but is itself only a position.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// findHeadings marks the headings, and forgets what they are called.
func (ev *Evidence) findHeadings() {
	g := ev.g
	subscripts := make(map[*flow.Quantity]int)
	count := func(id flow.ID) {
		if q := g.QuantityOf(id); q != nil && isNumeral(g, q) {
			subscripts[q]++
		}
	}
	for _, pin := range g.Pins {
		for _, id := range pin.Subscripts {
			count(id)
		}
	}
	for i := range g.Edges {
		if e := &g.Edges[i]; e.Kind == flow.Subscript {
			count(e.From)
		}
	}
	for q, n := range subscripts {
		if f := ev.of(q); n == f.uses {
			f.heading, f.clues = true, nil
		}
	}
}

// isNumeral reports whether q is a constant of the model that a literal defines.
func isNumeral(g *flow.Graph, q *flow.Quantity) bool {
	if q.Scope != flow.InModel || q.Dims != nil || q.Type.Var || q.Type.Set || q.Definition == 0 {
		return false
	}
	_, isLiteral := g.Edge(q.Definition).At.(*syntax.Lit)
	return isLiteral
}

// IsHeading reports whether a declaration only picks a column or a row of some array.
func (ev *Evidence) IsHeading(q *flow.Quantity) bool { return ev.of(q).heading }

// readsField reports whether x reads a table by a heading, or by a number that picks a column.
func (ev *Evidence) readsField(table *flow.Quantity, x syntax.Node) bool {
	access, ok := x.(*syntax.Access)
	if !ok || len(table.Dims) == 0 {
		return false
	}
	last := access.Subscripts[len(access.Subscripts)-1]
	if _, isNumber := last.(*syntax.Lit); isNumber {
		return len(table.Dims) > 1 && table.Dims[len(table.Dims)-1].Node.IsBare()
	}
	// In job[i, 2*k - 1] and job[i, 2*k], fields take turns.
	if len(table.Dims) > 1 && !table.Type.Var && slices.ContainsFunc(ev.g.Info.Sum(last).Terms, func(t types.Term) bool { return t.Times > 1 }) {
		return true
	}
	heading := ev.mentioned(last)
	return heading != nil && ev.IsHeading(heading)
}

// isTable reports whether x is a literal with rows and columns.
func isTable(x syntax.Node) bool {
	list, ok := x.(*syntax.ArrayLit)
	return ok && list.Dims > 1
}

// NamedMembers returns the constants that follow a range and name its members, with that range:
//
//	set of int: COLOUR = 1..3; int: red = 1; int: green = 2; int: blue = 3;
func (ev *Evidence) NamedMembers() (members, ranges []*flow.Quantity) {
	g := ev.g
	var set *flow.Quantity
	var next, last int64
	var run []*flow.Quantity
	for _, q := range g.Quantities {
		switch {
		case q.Scope == flow.InModel && ev.isRange(q):
			bounds := g.Edge(q.Definition).At.(*syntax.Range)
			lo, hasLo := types.Integer(bounds.Lo)
			hi, hasHi := types.Integer(bounds.Hi)
			if set, next, last, run = q, lo, hi, nil; !hasLo || !hasHi || hi <= lo {
				set = nil
			}
		case set != nil && isNumeral(g, q):
			if value, ok := types.Integer(g.Edge(q.Definition).At.(*syntax.Lit)); !ok || value != next {
				set = nil
			} else if run, next = append(run, q), next+1; value == last {
				members, ranges = append(members, run...), append(ranges, slices.Repeat([]*flow.Quantity{set}, len(run))...)
			}
		default:
			set = nil
		}
	}
	return members, ranges
}
