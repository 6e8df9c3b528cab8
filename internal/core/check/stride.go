package check

import (
	"mzu/internal/core/flow"
	"mzu/units"
)

// isLeftOut reports whether a term need not have the unit of its sum: it is
// cast, is a position within the stride of another term, or a step along another axis.
func (c *checker) isLeftOut(e *flow.Edge) bool {
	if c.g.IsCut(e) {
		return true
	}
	if e.Kind != flow.Added || c.strict {
		return false
	}
	if c.g.MayDiffer(e) {
		first, second := c.Values[c.g.Operands(e.To)[0].From], c.Values[e.From]
		return first.Known && !first.Unit.Equal(second.Unit) && (!c.table.HasScale(first.Unit) || !c.table.HasScale(second.Unit))
	}
	for _, stride := range c.g.Strides(e) {
		var factors []units.Factor
		for _, size := range stride.Sizes {
			factors = append(factors, c.Values[size].Unit.Factors()...)
		}
		unit := c.Values[e.From].Unit
		if sizes, err := units.Product(factors...); err == nil && unit.Equal(sizes) {
			if !c.table.AreAlike(unit, c.Values[stride.Product].Unit) {
				return true
			}
		}
	}
	return false
}
