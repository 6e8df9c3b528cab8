package check

// A value is a coordinate, a difference, or either if nothing written says.
// Either fits everything, so only written units can cause a coordinate error.
// An extent is written, but fits everything too, and stays one when it is scaled.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

func (c *checker) natureOf(id flow.ID) flow.Nature {
	switch id {
	case flow.AnyCoord:
		return flow.Coord
	case flow.AnyDelta:
		return flow.Delta
	}
	return c.Values[id].Nature
}

func (c *checker) sourceNature(e *flow.Edge) flow.Nature {
	if c.g.IsCut(e) {
		return flow.Either
	}
	return c.Values[e.From].Nature
}

// demandNature reports whether the source of an edge can have a nature.
func (c *checker) demandNature(e *flow.Edge, want flow.Nature) bool {
	got := c.sourceNature(e)
	if got == flow.Either || want == flow.Either || got == want {
		return true
	}
	v := c.Values[e.From]
	wanted := v
	wanted.Nature, wanted.Extent = want, false
	f := c.coordinateFault(e, "unit mismatch: expected %q, but got %q", spell(wanted), spell(v))
	f.Help = "a coordinate is a position, and a plain unit is a difference between two"
	if c.g.Nodes[e.Like].Op == flow.Declared {
		c.noteOrigin(f, e.Like)
	}
	return false
}

func (c *checker) coordinateFault(e *flow.Edge, format string, names ...any) *diag.Fault {
	f := c.Faults.Add(e.At.Where(), diag.Coordinate, format, names...)
	f.Label = spell(c.Values[e.From])
	c.noteOrigin(f, e.From)
	return f
}

// meetNatures sets the nature of a Meet, and reports whether its operands allow one.
func (c *checker) meetNatures(id flow.ID, result *Value) bool {
	result.Nature = flow.Either
	edges := c.g.Operands(id)
	if len(edges) > 0 && edges[0].Kind != flow.Operand {
		return c.sumNature(edges, result)
	}
	for i := range edges {
		e := &edges[i]
		if e.Like != id {
			if !c.demandNature(e, c.natureOf(e.Like)) {
				return false
			}
		} else if result.Nature == flow.Either {
			result.Nature = c.sourceNature(e)
		} else if !c.demandNature(e, result.Nature) {
			return false
		}
	}
	return true
}

// sumNature folds a sum from the left.
func (c *checker) sumNature(edges []flow.Edge, result *Value) bool {
	if !flow.IsBasic(result.Unit) {
		return true
	}
	var sum flow.Nature
	for i := range edges {
		e := &edges[i]
		term := c.sourceNature(e)
		if flow.IsOffset(edges, i) {
			term = flow.Delta
		}
		added := e.Kind == flow.Added
		switch {
		case i == 0:
			sum = term
		case added && sum == flow.Coord && term == flow.Coord:
			c.coordinateFault(e, "two coordinates cannot be added").
				Help = "add a difference to a coordinate, or cast with @! if the sum is meant"
			return false
		case !added && sum == flow.Delta && term == flow.Coord:
			c.coordinateFault(e, "a coordinate cannot be subtracted from a difference").
				Help = "subtract it from another coordinate, or cast with @!"
			return false
		case added && (sum == flow.Coord || term == flow.Coord):
			sum = flow.Coord
		case !added && (sum == flow.Delta || term == flow.Coord):
			sum = flow.Delta
		case term == flow.Either:
			sum = flow.Either
		}
	}
	result.Nature = sum
	return true
}

// productNature sets the nature of a Product, and reports whether its factors allow one.
func (c *checker) productNature(id flow.ID, result *Value) bool {
	if selected, ok := c.g.Selected(id); ok {
		result.Nature, result.Extent = c.Values[selected].Nature, c.Values[selected].Extent
		return true
	}
	edges := c.g.Operands(id)
	result.Extent = slices.ContainsFunc(edges, func(e flow.Edge) bool { return c.Values[e.From].Extent && e.Exp == 1 })
	if result.stated && !result.Extent {
		result.Nature = flow.Delta
	}
	for i := range edges {
		if e := &edges[i]; e.Kind == flow.Factor && c.sourceNature(e) == flow.Coord {
			c.coordinateFault(e, "a coordinate cannot be multiplied, divided or negated").
				Help = "use its difference from another coordinate, or cast with @!"
			return false
		}
	}
	return true
}

// spell writes a value's unit with its nature.
func spell(v Value) string {
	switch {
	case v.Nature == flow.Coord:
		return "coord(" + v.Unit.String() + ")"
	case v.Extent:
		return "extent(" + v.Unit.String() + ")"
	}
	return v.Unit.String()
}
