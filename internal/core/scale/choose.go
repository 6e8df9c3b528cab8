package scale

import (
	"cmp"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/solver"
	"mzu/units"
)

// Equations are solved, and so know the dimension of each node.
type Equations interface {
	// Has reports whether a node takes part in them.
	Has(id flow.ID) bool
	// Unit returns a unit of a node's dimension, with a free unknown as 1.
	Unit(id flow.ID) (unit units.Unit, loose bool)
	// Form returns a node's dimension, and Ratio that of a quotient of two.
	Form(id flow.ID) solver.Product
	Ratio(a, b flow.ID) solver.Product
	// CountsThings reports whether an open node is a number of single things.
	CountsThings(id flow.ID) bool
}

// A Choice gives scales to the open nodes of a graph. A nil one gives none.
type Choice struct {
	g       *flow.Reading
	table   *unittable.Table
	written *inventory
	q       Equations

	scales    map[scaleKey]*units.Basic
	adopted   map[flow.ID]units.Unit
	conflicts map[flow.ID][2]contact // by the open node that meets both
}

type scaleKey struct {
	node   flow.ID
	family *units.Basic
}

type chooser struct {
	*Choice
	order  []flow.ID
	cyclic bool
	meant  []units.Unit // by node; right for each family in which it is not open
	whole  []units.Unit // by node: what it is in as a range or a subscript
}

// Choose gives each open node the scale of the written units that it meets.
func Choose(g *flow.Reading, q Equations) *Choice {
	c := &chooser{Choice: &Choice{g: g, table: g.Model.Units, written: takeInventory(g), q: q}}
	if !c.IsScaled() {
		return c.Choice
	}
	c.order, c.cyclic = g.OrderWithCycles()
	if !slices.ContainsFunc(c.order, g.IsOpen) {
		return c.Choice
	}
	c.scales, c.adopted, c.conflicts = make(map[scaleKey]*units.Basic), make(map[flow.ID]units.Unit), make(map[flow.ID][2]contact)
	c.findMeant()
	if c.written.compound {
		c.adoptUnits()
		c.findMeant()
	}
	for _, family := range c.written.families {
		c.chooseIn(family)
	}
	return c.Choice
}

// IsScaled reports whether some unit comes in more than one scale.
func (c *Choice) IsScaled() bool { return len(c.written.families) > 0 || c.written.compound }

// Adopted returns the unit of an open node, if that is more than a scale for each family.
func (c *Choice) Adopted(id flow.ID) (units.Unit, bool) {
	if c == nil {
		return units.Unit{}, false
	}
	unit, ok := c.adopted[id]
	return unit, ok
}

// In returns the scale that an open node has in b's family, or else b.
func (c *Choice) In(id flow.ID, b *units.Basic) *units.Basic {
	if c == nil {
		return b
	}
	return cmp.Or(c.scales[scaleKey{id, b.Family()}], b)
}

func (c *chooser) findMeant() {
	c.meant, c.whole = make([]units.Unit, len(c.g.Nodes)), make([]units.Unit, len(c.g.Nodes))
	for _, id := range c.order {
		c.meant[id] = c.g.Coarsen(c.mean(id), nil)
		c.whole[id] = c.wholeIn(id)
		if flow.IsRange(c.g.Nodes[id].At) {
			c.meant[id] = c.whole[id]
		}
	}
}

// mean returns the unit that a modeller would say a node has, given those below it.
func (c *chooser) mean(id flow.ID) units.Unit {
	unit, isGiven := c.adopted[id]
	switch op, written := c.g.Nodes[id].Op, c.g.WrittenAt(id); {
	case isGiven:
	case written != nil:
		return written.Unit
	case c.g.IsOpen(id):
		unit, _ = c.q.Unit(id)
	case op == flow.Meet:
		for _, e := range c.g.Operands(id) {
			if !isGiven && c.g.Gives(e.Ref) {
				unit, isGiven = c.meant[e.From], true
			} else if meet, ok := c.table.Meet(unit, c.meant[e.From]); ok && c.g.Gives(e.Ref) {
				unit = meet
			}
		}
		if whole := numberIn(c.g, id); whole != nil && whole.IsTerm() && c.table.IsNumber(unit) {
			if value, _ := types.Constant(whole.At); value == 1 { // as in 1 - loss
				return units.Unit{}
			}
		}
	case op == flow.Product:
		for _, e := range c.g.Operands(id) {
			unit = c.table.Multiply(unit, unittable.Raised(c.meant[e.From], e.Exp))
		}
	default:
		return c.meant[c.g.Source(id)]
	}
	return unit
}

// wholeIn returns the unit of a node's part that its other parts are whole in, if
// there is one: hours plus periods are in minutes, but index an array of periods.
func (c *chooser) wholeIn(id flow.ID) units.Unit {
	switch n, q := &c.g.Nodes[id], c.g.QuantityOf(id); {
	case c.g.Strict:
	case n.Op == flow.View || n.Op == flow.Subst:
		return c.whole[n.Arg]
	case c.g.DefinitionOf(q) != nil && q.Written == nil:
		return c.whole[c.g.DefinitionOf(q).From]
	case n.Op == flow.Meet:
		var unit units.Unit
		for _, e := range c.g.Operands(id) {
			switch own := c.whole[e.From]; {
			case e.From == flow.Bare && !flow.IsRange(n.At):
				return c.meant[id]
			case !c.g.Gives(e.Ref) || own.Equal(unit):
			case unit.IsOne() || c.table.IsWhole(unit, own):
				unit = own
			case !c.table.IsWhole(own, unit):
				return c.meant[id]
			}
		}
		if c.table.IsWhole(unit, c.meant[id]) {
			return unit
		}
	}
	return c.meant[id]
}

// numberIn returns the first bare number other than 0 among the operands of a Meet, or nil.
func numberIn(g *flow.Reading, id flow.ID) *flow.Edge {
	for _, e := range g.EachOperand(id) {
		if e.From == flow.Bare && e.Coercion == flow.Unified {
			return e
		}
	}
	return nil
}
