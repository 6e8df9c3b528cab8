package fix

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

// misfits tells which edges the unit errors of a model are about, and what would make them fit.
type misfits struct {
	*revise.Checked
	edges map[source.Span][]*flow.Edge // at the faults
}

func newMisfits(c *revise.Checked) *misfits {
	edges := make(map[source.Span][]*flow.Edge)
	if c.Solved == nil {
		return &misfits{c, edges}
	}
	for _, f := range c.Faults {
		edges[f.Span] = nil
	}
	g := c.Solved.Solution.Graph()
	for i := range g.Edges {
		if e := &g.Edges[i]; e.Kind != flow.Void && e.Kind != flow.Part {
			if list, ok := edges[e.At.Where()]; ok {
				edges[e.At.Where()] = append(list, e)
			}
		}
	}
	return &misfits{c, edges}
}

// edge returns the edge that a unit error is about, or nil. Of those of one
// expression, it is the first whose source has a unit and whose target has
// another, or has failed to get one.
func (c *misfits) edge(fault *diag.Fault) *flow.Edge {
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
func (c *misfits) sides(meet flow.ID) []side {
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

// retypings returns the ways in which casts would make an edge fit, the one with the fewest first.
func (c *misfits) retypings(fault *diag.Fault, e *flow.Edge) [][]annotate.Retyping {
	g, values := c.Solved.Solution.Graph(), c.Solved.Values
	from := values[e.From]
	switch {
	case fault.Code == diag.Coordinate:
		return c.kindChanges(e)
	case fault.Code == diag.FineCount && e.Closed && g.HasToken(from.Unit, func(t *flow.Token) bool { return t.Varies }):
		return [][]annotate.Retyping{{{Edge: e, Unit: g.Coarsen(from.Unit, nil)}}}
	case e.Kind >= flow.Assigned:
		return [][]annotate.Retyping{{c.retyping(e, values[e.To])}}
	case g.Nodes[e.To].Op != flow.Meet:
		return nil
	}
	sides := c.sides(e.To)
	var ways [][]annotate.Retyping
	for kept := range min(len(sides), 2) {
		var way []annotate.Retyping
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
func (c *misfits) kindChanges(e *flow.Edge) [][]annotate.Retyping {
	values := c.Solved.Values
	ways := [][]annotate.Retyping{{{Edge: e, Unit: values[e.From].Unit, Coord: values[e.From].CoordKind != flow.Coord}}}
	if e.Kind != flow.Added && e.Kind != flow.Taken && e.Kind != flow.Factor {
		return ways
	}
	var all []annotate.Retyping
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
func (c *misfits) retyping(e *flow.Edge, want check.Value) annotate.Retyping {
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
func (c *misfits) asCasts(way []annotate.Retyping) []annotate.Retyping {
	way = slices.Clone(way)
	for i := range way {
		r := &way[i]
		switch from := c.Solved.Values[r.Edge.From]; {
		case !from.Unit.Equal(r.Unit):
			r.Reason = fmt.Sprintf("it is in %s", c.Graph.Spell(r.Edge.From, from.Unit))
			if _, converts := units.Meet(from.Unit, r.Unit); converts {
				r.Reason += ", and a cast does not convert it"
			}
		case r.Coord:
			r.Reason = "a difference is used as a coordinate"
		default:
			r.Reason = "a coordinate is used as a difference"
		}
	}
	return way
}

func (c *misfits) isCastable(way []annotate.Retyping) bool {
	return !slices.ContainsFunc(way, func(r annotate.Retyping) bool { return !c.Graph.TakesCast(r.Edge) })
}

// annotationAsCast returns the edit that makes e@U the cast e@!U, if the fault is that e has a unit.
func (c *misfits) annotationAsCast(fault *diag.Fault) (edit source.Edit, cast annotate.Mark, ok bool) {
	m, e := c.Graph.Model, c.edge(fault)
	if e.Kind != flow.Unitless {
		return edit, cast, false
	}
	for _, n := range pathTo(m, fault.Span) {
		if x, isAnnotated := n.(*syntax.Annotated); isAnnotated && !x.Cast && x.X.Where() == fault.Span {
			mark, _ := m.FileAt(x.Start).MarkAt(x.Unit.Start)
			at := mark.Start + source.Pos(strings.LastIndex(m.Text(source.Span{Start: mark.Start, End: x.Unit.Start}), "@")+1)
			reason := fmt.Sprintf("it is in %s", c.Graph.Spell(e.From, c.Solved.Values[e.From].Unit))
			return source.Insertion(at, "!"), annotate.Mark{At: fault.Span, Unit: m.Text(x.Unit.Span), Reason: reason}, true
		}
	}
	return edit, cast, false
}
