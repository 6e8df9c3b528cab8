package check

import (
	"mzu/internal/core/flow"
	"mzu/units"
)

// unitsOfFactor returns the exact and the meant unit with which a factor enters
// its product. MiniZinc takes an absent factor for 1, which is the whole and not
// one percent, so an optional share is made a plain number first, if it can be.
func (c *checker) unitsOfFactor(e *flow.Edge, result *Value) (exact, meant units.Unit) {
	exact, meant = c.Values[e.From].Unit, c.meant(e.From)
	if e.Kind == flow.Factor && e.Type().Opt && !exact.IsOne() && c.g.Nodes[e.To].Count > 1 && c.hasFloat(e.To) && c.table.AreAlike(exact, units.Unit{}) {
		c.convert(e, exact, units.Unit{}, result)
		return units.Unit{}, units.Unit{}
	}
	exact, _ = exact.Pow(int(e.Exp)) // the whole product is within the limit
	meant, _ = meant.Pow(int(e.Exp))
	return exact, meant
}
