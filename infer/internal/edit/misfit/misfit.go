package misfit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Table tells which edges the unit errors of a model are about, and what would make them fit.
type Table struct {
	*revise.Checked
	edges       map[source.Span][]*flow.Edge // at the faults
	annotations map[source.Span]annotation   // of the expressions at the faults
}

// An annotation is e@U, with the node of U.
type annotation struct {
	*syntax.Annotated
	node flow.ID
}

// Find finds the edges at the faults of a model.
func Find(checked *revise.Checked) *Table {
	c := &Table{checked, make(map[source.Span][]*flow.Edge), make(map[source.Span]annotation)}
	if c.Solved == nil {
		return c
	}
	for _, f := range c.Faults {
		c.edges[f.Span] = nil
	}
	g := c.Solved.Solution.Graph()
	for i := range g.Edges {
		if e := &g.Edges[i]; e.Kind != flow.Void && e.Kind != flow.Part {
			if list, ok := c.edges[e.At.Where()]; ok {
				c.edges[e.At.Where()] = append(list, e)
			}
		}
	}
	for id, n := range g.Nodes {
		if x, ok := n.At.(*syntax.Annotated); ok && n.Op == flow.Const && !x.Cast && c.edges[x.X.Where()] != nil {
			c.annotations[x.X.Where()] = annotation{x, flow.ID(id)}
		}
	}
	return c
}

// IsMismatch reports whether a fault is that one unit or kind does not fit another.
func IsMismatch(fault *diag.Fault) bool {
	return fault.Code == diag.UnitMismatch || fault.Code == diag.Coordinate || fault.Code == diag.FineCount
}

// Edge returns the edge that a unit error is about, or nil. Of those of one
// expression, it is the first whose source has a unit and whose target has
// another, or has failed to get one.
func (c *Table) Edge(fault *diag.Fault) *flow.Edge {
	edges := c.edges[fault.Span]
	if len(edges) == 0 {
		return nil
	}
	i := slices.IndexFunc(edges, func(e *flow.Edge) bool {
		from, to := c.Solved.Values[e.From], c.Solved.Values[e.To]
		return from.Known && !(to.Known && from.Unit.Equal(to.Unit))
	})
	return edges[max(i, 0)]
}

// A side is the operands of a Meet that agree with each other.
type side struct {
	edges []*flow.Edge
	value check.Value // that they meet at
	fixed bool        // no cast can go on one of them
}

// sides sorts the operands of a Meet by unit. The first is the one to keep:
// that which cannot change, or else the largest. Bare numbers come last.
func (c *Table) sides(meet flow.ID) []side {
	g := c.Solved.Solution.Graph()
	var sides []side
	operands := g.Operands(meet)
	for i := range operands {
		e := &operands[i]
		v := c.Solved.Values[e.From]
		if !v.Known || e.Kind == flow.Void {
			continue
		}
		k := slices.IndexFunc(sides, func(s side) bool {
			_, meets := units.Meet(s.value.Unit, v.Unit)
			return meets
		})
		if k < 0 {
			k, sides = len(sides), append(sides, side{value: v})
		}
		s := &sides[k]
		s.value.Unit, _ = units.Meet(s.value.Unit, v.Unit)
		s.edges, s.fixed = append(s.edges, e), s.fixed || !g.IsCastable(e)
	}
	weight := func(s side) int {
		switch {
		case s.fixed:
			return len(operands) + 1
		case s.edges[0].From.IsBare():
			return 0
		}
		return len(s.edges)
	}
	slices.SortStableFunc(sides, func(a, b side) int { return cmp.Compare(weight(b), weight(a)) })
	return sides
}

// A Way is the expressions that would have to change their units to mend a mismatch.
type Way []annotate.Retyping

// Ways returns the ways to mend a mismatch, the one with the fewest changes first.
func (c *Table) Ways(fault *diag.Fault) []Way {
	e := c.Edge(fault)
	if e == nil || !IsMismatch(fault) {
		return nil
	}
	g, values := c.Solved.Solution.Graph(), c.Solved.Values
	from := values[e.From]
	switch {
	case fault.Code == diag.Coordinate:
		return c.kindChanges(e)
	case fault.Code == diag.FineCount && e.Closed && g.HasToken(from.Unit, func(t *flow.Token) bool { return t.Varies }):
		return []Way{{{Edge: e, Unit: g.Coarsen(from.Unit, nil)}}}
	case e.Kind == flow.Unitless && c.annotations[fault.Span].Annotated != nil:
		return nil
	case e.Kind >= flow.Assigned:
		return []Way{{c.retyping(e, values[e.To])}}
	case g.Nodes[e.To].Op != flow.Meet:
		return nil
	}
	sides := c.sides(e.To)
	var ways []Way
	for kept := range min(len(sides), 2) {
		var way Way
		for i, s := range sides {
			for _, operand := range s.edges {
				if i != kept {
					way = append(way, c.retyping(operand, sides[kept].value))
				}
			}
		}
		if len(way) > 0 && (kept == 0 || !sides[kept].edges[0].From.IsBare()) {
			ways = append(ways, way)
		}
	}
	return ways
}

// kindChanges returns the ways to mend a coordinate error: at its edge, or at each coordinate of the sum.
func (c *Table) kindChanges(e *flow.Edge) []Way {
	values := c.Solved.Values
	ways := []Way{{{Edge: e, Unit: values[e.From].Unit, Coord: values[e.From].CoordKind != flow.Coord}}}
	if e.Kind != flow.Added && e.Kind != flow.Taken && e.Kind != flow.Factor {
		return ways
	}
	var all Way
	operands := c.Solved.Solution.Graph().Operands(e.To)
	for i, operand := range operands {
		if v := values[operand.From]; v.CoordKind == flow.Coord {
			all = append(all, annotate.Retyping{Edge: &operands[i], Unit: v.Unit})
		}
	}
	if len(all) > 1 {
		ways = append(ways, all)
	}
	return ways
}

// retyping gives the source of an edge a unit, and the kind that its place calls for.
func (c *Table) retyping(e *flow.Edge, want check.Value) annotate.Retyping {
	r := annotate.Retyping{Edge: e, Unit: want.Unit}
	switch {
	case !flow.IsBasic(want.Unit):
	case e.Kind == flow.Added || e.Kind == flow.Taken:
		// Only what a coordinate is taken from must be one itself.
		terms := c.Solved.Solution.Graph().Operands(e.To)
		r.Coord = want.CoordKind == flow.Coord && e.Ref == terms[0].Ref && terms[1].Kind == flow.Taken
	case e.Like == e.To:
		r.Coord = want.CoordKind == flow.Coord
	default:
		r.Coord = e.Like == flow.AnyCoord || c.Solved.Values[e.Like].CoordKind == flow.Coord
	}
	return r
}

// asCasts gives some retypings the reason that makes casts of them.
func (c *Table) asCasts(way Way) Way {
	way = slices.Clone(way)
	for i := range way {
		r := &way[i]
		switch from := c.Solved.Values[r.Edge.From]; {
		case !from.Unit.Equal(r.Unit):
			r.Reason = fmt.Sprintf("it is in %s", c.Graph.Spell(r.Edge.From, from.Unit))
		case r.Coord:
			r.Reason = "a difference is used as a coordinate"
		default:
			r.Reason = "a coordinate is used as a difference"
		}
	}
	return way
}

func (c *Table) isCastable(way Way) bool {
	return !c.DropsFactor(way) && !slices.ContainsFunc(way, func(r annotate.Retyping) bool { return !c.Graph.TakesCast(r.Edge) })
}

// annotationAsCast returns the edit that makes e@U the cast e@!U, if the fault is that e has a unit.
func (c *Table) annotationAsCast(fault *diag.Fault) (edit source.Edit, cast annotate.Mark, ok bool) {
	m, e := c.Graph.Model, c.Edge(fault)
	x, ok := c.annotations[fault.Span]
	if !ok || e.Kind != flow.Unitless || c.DropsFactor(Way{{Edge: e, Unit: c.Solved.UnitOf(x.node)}}) {
		return edit, cast, false
	}
	mark, _ := m.FileAt(x.Start).MarkAt(x.Unit.Start)
	at := mark.Start + source.Pos(strings.LastIndex(m.Text(source.Span{Start: mark.Start, End: x.Unit.Start}), "@")+1)
	reason := fmt.Sprintf("it is in %s", c.Graph.Spell(e.From, c.Solved.UnitOf(e.From)))
	return source.Insertion(at, "!"), annotate.Mark{At: fault.Span, Unit: m.Text(x.Unit.Span), Reason: reason}, true
}
