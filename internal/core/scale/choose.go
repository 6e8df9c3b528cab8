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
	conflicts map[flow.ID][2]meeting // by the open node that meets both
}

type scaleKey struct {
	node   flow.ID
	family *units.Basic
}

// A meeting is a place where open nodes meet a unit.
type meeting struct {
	unit units.Unit
	edge *flow.Edge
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
	c.scales, c.conflicts = make(map[scaleKey]*units.Basic), make(map[flow.ID][2]meeting)
	c.order, c.cyclic = g.OrderWithCycles()
	if !slices.ContainsFunc(c.order, g.IsOpen) {
		return c.Choice
	}
	c.meant, c.whole = make([]units.Unit, len(g.Nodes)), make([]units.Unit, len(g.Nodes))
	for _, id := range c.order {
		c.meant[id] = g.Coarsen(c.mean(id), nil)
		if c.whole[id] = c.wholeIn(id); flow.IsRange(g.Nodes[id].At) {
			c.meant[id] = c.whole[id]
		}
	}
	if c.written.compound {
		c.adoptUnits()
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
	if c == nil || len(c.scales) == 0 {
		return b
	}
	return cmp.Or(c.scales[scaleKey{id, b.Family()}], b)
}

// mean returns the unit that a modeller would say a node has, given those below it.
func (c *chooser) mean(id flow.ID) (unit units.Unit) {
	switch n := &c.g.Nodes[id]; {
	case c.g.IsOpen(id):
		unit, _ = c.q.Unit(id)
	case n.Op == flow.Const:
		return c.g.Consts[n.Ref].Unit
	case n.Op == flow.Declared:
		s := c.g.Quantities[n.Ref]
		if s.Written != nil {
			return s.Written.Unit
		}
		return c.meant[sourceOf(c.g, s)]
	case n.Op == flow.Meet:
		given := false
		for _, e := range c.g.Operands(id) {
			if !c.g.Gives(e.Ref) {
				continue
			} else if !given {
				unit, given = c.meant[e.From], true
			} else if meet, ok := c.table.Meet(unit, c.meant[e.From]); ok {
				unit = meet
			}
		}
		if whole := numberIn(c.g, id); whole != nil && whole.Kind != flow.Operand && isNumber(c.table, unit) {
			if value, _ := types.Constant(whole.At); value == 1 { // as in 1 - loss
				return units.Unit{}
			}
		}
	case n.Op == flow.Product:
		for _, e := range c.g.Operands(id) {
			own, _ := c.meant[e.From].Pow(int(e.Exp)) // past the limit it is 1, and the checker reports why
			unit = c.table.Multiply(unit, own)
		}
	case n.Op != flow.Builtin:
		return c.meant[n.Arg]
	}
	return unit
}

// wholeIn returns the unit of a node's part that its other parts are whole in, if
// there is one: hours plus periods are in minutes, but index an array of periods.
func (c *chooser) wholeIn(id flow.ID) units.Unit {
	switch n, q := &c.g.Nodes[id], c.g.QuantityOf(id); {
	case c.g.Strict || c.g.IsOpen(id):
	case n.Op == flow.View || n.Op == flow.Subst:
		return c.whole[n.Arg]
	case q != nil && q.Written == nil && c.g.Gives(q.Definition):
		return c.whole[c.g.Edge(q.Definition).From]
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
		if !unit.Equal(c.meant[id]) && c.table.IsWhole(unit, c.meant[id]) {
			return unit
		}
	}
	return c.meant[id]
}

// sourceOf returns the node that gives its unit to a declaration that is neither written nor open.
func sourceOf(g *flow.Reading, q *flow.Quantity) flow.ID {
	if g.Gives(q.Domain) {
		return g.Edge(q.Domain).From
	}
	return g.Edge(q.Definition).From
}

// ask notes that an open node meets two scales, and reports whether that
// matters. It does for a number or a declaration that is not 0, but not for a
// parameter, to whose scale each argument is converted.
func (c *chooser) ask(id flow.ID, a, b meeting) bool {
	var matters bool
	if q := c.g.QuantityOf(id); q != nil {
		matters = q.Scope != flow.InParameters && (q.Definition == 0 || c.g.Edge(q.Definition).From != flow.Zero)
	} else {
		matters = numberIn(c.g, id) != nil
	}
	if _, known := c.conflicts[id]; matters && !known {
		c.conflicts[id] = [2]meeting{a, b}
	}
	return matters
}

// numberIn returns the first bare number other than 0 among the operands of a Meet, or nil.
func numberIn(g *flow.Reading, id flow.ID) *flow.Edge {
	operands := g.Operands(id)
	if i := slices.IndexFunc(operands, func(e flow.Edge) bool { return e.From == flow.Bare && e.Coercion == flow.Unified }); i >= 0 {
		return &operands[i]
	}
	return nil
}
