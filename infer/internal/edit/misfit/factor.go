package misfit

// A cast converts nothing. From minutes to hours it would drop the 60, and from
// kW to kWh the length of the time step. So none is made there.

import (
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// DropsFactor reports whether casts would drop one. A bare number has no scale yet.
func (c *Table) DropsFactor(way Way) bool {
	return slices.ContainsFunc(way, func(r annotate.Retyping) bool {
		return !r.Edge.From.IsBare() && needsFactor(c.Graph.Model.Units, c.Solved.UnitOf(r.Edge.From), r.Unit)
	})
}

// needsFactor reports whether two units differ in scale, and have to do with
// each other: they are of one dimension, or share one as km and km/hour do.
func needsFactor(table *unittable.Table, from, to units.Unit) bool {
	from, to = table.Concrete(from), table.Concrete(to)
	if table.AreAlike(from, to) {
		return !table.AreEqual(from, to)
	}
	return slices.ContainsFunc(table.Expand(from), func(f units.Factor) bool {
		return slices.ContainsFunc(table.Expand(to), func(g units.Factor) bool { return table.Dimension(f.Basic) == table.Dimension(g.Basic) })
	})
}
