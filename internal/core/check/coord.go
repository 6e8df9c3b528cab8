package check

// A value is a coordinate, a difference, or either if nothing written says.
// Either fits everything, so only written units can cause a coordinate error.
// An extent is written, but fits everything too, and stays one when it is scaled.

import (
	"cmp"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/types"
	"mzu/units"
)

func (c *checker) kindOf(id flow.ID) flow.CoordKind {
	switch id {
	case flow.AnyCoord:
		return flow.Coord
	case flow.AnyDelta:
		return flow.Delta
	}
	return c.Values[id].CoordKind
}

func (c *checker) sourceKind(e *flow.Edge) flow.CoordKind {
	if c.g.IsCut(e) {
		return flow.Either
	}
	return c.Values[e.From].CoordKind
}

// demandKind reports whether the source of an edge can have a kind.
func (c *checker) demandKind(e *flow.Edge, want flow.CoordKind) bool {
	got := c.sourceKind(e)
	if got == flow.Either || want == flow.Either || got == want {
		return true
	}
	f := c.coordinateFault(e, "unit mismatch: expected %q, but got %q", want.Marked(c.unitOf(e.From)), c.markedUnitOf(e.From))
	f.Help = "a coordinate is a position, and a plain unit is a difference between two"
	if c.g.Nodes[e.Like].Op == flow.Declared {
		c.noteOrigin(f, e.Like)
	}
	return false
}

func (c *checker) coordinateFault(e *flow.Edge, format string, names ...any) *diag.Fault {
	f := c.report(e.At, diag.Coordinate, format, names...)
	f.Label = c.markedUnitOf(e.From)
	c.noteOrigin(f, e.From)
	return f
}

// meetKinds sets the kind of a Meet, and reports whether its operands allow one.
func (c *checker) meetKinds(id flow.ID, result *Value) bool {
	result.CoordKind = flow.Either
	if edges := c.g.Operands(id); len(edges) > 0 && edges[0].Kind != flow.Operand {
		return !flow.IsBasic(result.Unit) || c.sumKind(edges, result)
	}
	for _, e := range c.g.EachOperand(id) {
		want := c.kindOf(e.Like)
		if e.Like == id {
			want = cmp.Or(result.CoordKind, c.sourceKind(e))
			result.CoordKind = want
		}
		if !c.demandKind(e, want) {
			return false
		}
	}
	return true
}

// sumKind folds a sum from the left.
func (c *checker) sumKind(edges []flow.Edge, result *Value) bool {
	var sum flow.CoordKind
	mirrors := len(edges) > 2 && c.Values[edges[0].From].Extent // width - x - w is a position as well as a length
	for i, e := range edges {
		term := c.sourceKind(&e)
		if flow.IsOffset(edges, i) {
			term = flow.Delta
		}
		switch added := e.Kind == flow.Added; {
		case i == 0:
			sum = term
		case added && sum == flow.Coord && term == flow.Coord:
			c.coordinateFault(&e, "two coordinates cannot be added").
				Help = "add a difference to a coordinate, or cast with @! if the sum is meant"
			return false
		case !added && sum == flow.Delta && term == flow.Coord:
			c.coordinateFault(&e, "a coordinate cannot be subtracted from a difference").
				Help = "subtract it from another coordinate, or cast with @!"
			return false
		case added && (sum == flow.Coord || term == flow.Coord):
			sum = flow.Coord
		case !added && mirrors && sum == flow.Either:
		case !added && (sum == flow.Delta || term == flow.Coord):
			sum = flow.Delta
		case term == flow.Either:
			sum = flow.Either
		}
	}
	result.CoordKind = sum
	return true
}

// productKind sets the kind of a Product, and reports whether its factors allow one.
func (c *checker) productKind(id flow.ID, result *Value) bool {
	if selected, ok := c.g.Selected(id); ok {
		result.CoordKind, result.Extent = c.Values[selected].CoordKind, c.Values[selected].Extent
		return true
	}
	if c.g.HasRate(id) {
		return true
	}
	edges := c.g.Operands(id)
	result.Extent = slices.ContainsFunc(edges, func(e flow.Edge) bool { return c.Values[e.From].Extent && e.Exp == 1 })
	if c.countsPeriods(edges) {
		edges = edges[1:]
	} else if result.stated && !result.Extent {
		result.CoordKind = flow.Delta
	}
	for i := range edges {
		if e := &edges[i]; e.Kind == flow.Factor && c.sourceKind(e) == flow.Coord {
			c.coordinateFault(e, "a coordinate cannot be multiplied, divided or negated").
				Help = "use its difference from another coordinate, or cast with @!"
			return false
		}
	}
	return true
}

// countsPeriods reports whether a product starts as t div 60 does, which tells
// the hour that a clock time lies in. To divide by 2 is to halve, though.
func (c *checker) countsPeriods(edges []flow.Edge) bool {
	if len(edges) < 2 || c.g.Strict || c.sourceKind(&edges[0]) != flow.Coord || !c.isRounding(&edges[1]) {
		return false
	}
	position, period := c.unit(edges[0].From), c.unit(edges[1].From)
	divisor, _ := types.Arithmetic(edges[1].At)
	return divisor != 2 && (c.table.AreAlike(period, position) || c.table.AreAlike(period, units.Unit{}))
}
