package check

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// spell writes a unit as the model does.
func (c *checker) spell(u units.Unit) string { return c.g.Notation.Spell(u) }

// atom is like spell, for a unit that is to follow an @.
func (c *checker) atom(u units.Unit) string { return unittable.Atom(c.spell(u)) }

// unitOf writes the unit of a node.
func (c *checker) unitOf(id flow.ID) string { return c.g.Spell(c.g.Viewed(id), c.unit(id)) }

// markedUnitOf is like unitOf, with the mark of a coordinate or an extent.
func (c *checker) markedUnitOf(id flow.ID) string {
	if c.Values[id].Extent {
		return flow.Extent.Marked(c.unitOf(id))
	}
	return c.Values[id].CoordKind.Marked(c.unitOf(id))
}

// beside writes a node's unit for a comparison with another. The normal form
// follows where it shows what the two share, as in "kWh = kW*hour" beside kW,
// or which fine counts fail to cancel.
func (c *checker) beside(id flow.ID, other units.Unit) string {
	unit, text := c.unit(id), c.unitOf(id)
	powers := c.g.Notation.Powers(unit)
	helps := slices.ContainsFunc(unit.Factors(), func(f units.Factor) bool {
		isHidden := !slices.ContainsFunc(powers, func(p unittable.Power) bool { return p.Basic == f.Basic && p.Exp == f.Exp })
		isShared := slices.ContainsFunc(other.Factors(), func(g units.Factor) bool { return g.Basic.Family() == f.Basic.Family() })
		return isHidden && isShared || f.Exp < 0 && c.g.Tokens[f.Basic] != nil
	})
	if helps && text != unit.String() {
		return text + " = " + unit.String()
	}
	return text
}
