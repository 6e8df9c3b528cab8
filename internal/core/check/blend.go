package check

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// A blend is what the scales below a node leave unclear about a number beside it.
type blend struct {
	// mixed is two scales that met below, or two equal units.
	mixed [2]units.Unit
	// rest is the part of the unit that nobody means. An integer wage in
	// euro/hour times minutes is in euro*minute/hour, as it cannot go up to euro.
	rest units.Unit
}

func (b blend) isMixed() bool { return !b.mixed[0].Equal(b.mixed[1]) }

func (c *checker) setBlend(id flow.ID, b blend) {
	if b.isMixed() || !b.rest.IsOne() {
		c.blends[id] = b
	}
}

// passBlend gives a node the blend of the one that it takes its unit from.
// A declaration settles which of two scales it is in.
func (c *checker) passBlend(id flow.ID) {
	b := c.blends[c.g.Source(id)]
	if c.g.Nodes[id].Op == flow.Declared {
		b = blend{rest: b.rest}
	}
	c.setBlend(id, b)
}

// meant returns the unit of a node without its rest.
func (c *checker) meant(id flow.ID) units.Unit {
	if rest := c.blends[id].rest; !rest.IsOne() {
		return c.table.Quotient(c.unit(id), rest)
	}
	return c.unit(id)
}

// differingScales returns the first basic units in which two units differ, or
// else the units themselves.
func differingScales(from, to units.Unit) [2]units.Unit {
	for _, f := range from.Factors() {
		for _, t := range to.Factors() {
			if f.Basic != t.Basic && f.Basic.Family() == t.Basic.Family() && f.Exp == t.Exp {
				return [2]units.Unit{units.Of(f.Basic), units.Of(t.Basic)}
			}
		}
	}
	return [2]units.Unit{from, to}
}

// touches reports whether going from one unit to another changes the scale of
// some family of u. A unit variable may stand for any.
func (c *checker) touches(u, from, to units.Unit) bool {
	return c.table.Overlap(u, c.table.Quotient(from, to)) || slices.ContainsFunc(c.table.Families(u), flow.IsVariable)
}
