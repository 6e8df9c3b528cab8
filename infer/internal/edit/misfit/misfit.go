package misfit

import (
	"cmp"
	"math"
	"slices"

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

// An annotation is the @U of e@U.
type annotation struct {
	mark, unit source.Span // of @U, and of U
	node       flow.ID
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
	for e := range g.EachEdge() {
		if e.Kind != flow.Void && e.Kind != flow.Part {
			if list, ok := c.edges[e.At.Where()]; ok {
				c.edges[e.At.Where()] = append(list, e)
			}
		}
	}
	for id, n := range g.Nodes {
		if x, ok := n.At.(*syntax.Annotated); ok && n.Op == flow.Const && !x.Cast && c.edges[x.X.Where()] != nil {
			mark, _ := g.Model.FileAt(x.Start).MarkAt(x.Unit.Start)
			c.annotations[x.X.Where()] = annotation{mark.Span, x.Unit.Span, flow.ID(id)}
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
	for _, e := range g.EachOperand(meet) {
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
			return math.MaxInt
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
	case e.Kind == flow.Unitless && c.annotations[fault.Span].node != flow.Wild:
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
	var all Way
	for _, operand := range c.Solved.Solution.Graph().EachOperand(e.To) {
		if v := values[operand.From]; v.CoordKind == flow.Coord && (e.IsTerm() || e.Kind == flow.Factor) {
			all = append(all, annotate.Retyping{Edge: operand, Unit: v.Unit})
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
	case e.IsTerm():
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
