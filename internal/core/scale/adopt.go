package scale

// A hectare is more than a scale of distance, and percent has no family at all
// in the equations. So an open node that meets such a unit adopts it whole,
// before scales are chosen family by family. An open factor adopts what makes
// its product need no conversion, as kg/hectare does beside a field.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// An adopter sorts nodes into groups of one whole unit.
type adopter struct{ *grouping }

func (c *chooser) adoptUnits() {
	a := adopter{c.newGrouping()}
	a.mark(a.isOpen)
	byNode := make(map[flow.ID][]contact)
	for e := range c.g.EachEdge() {
		if k, ok := a.link(e); ok {
			byNode[k.node] = append(byNode[k.node], k)
		}
	}
	for _, id := range c.order { // what a node meets itself comes before what its uses meet
		a.contacts = append(a.contacts, byNode[id]...)
	}
	contacts, members := a.byGroup()
	for _, id := range slices.Backward(c.order) {
		if wanted := contacts[a.Find(id)]; wanted != nil && a.multiplies(id) {
			if k, ok := a.solveFor(id, wanted[0].unit); ok && contacts[a.Find(k.node)] == nil {
				contacts[a.Find(k.node)] = []contact{k}
			}
		}
	}
	for group := range contacts {
		a.adopt(members[group], contacts[group])
	}
}

func (a adopter) isOpen(id flow.ID) bool {
	switch {
	case a.g.IsOpen(id):
		return a.q.Has(id) && !a.q.CountsThings(id)
	case a.multiplies(id):
		return slices.ContainsFunc(a.g.Operands(id), a.isOpenFactor)
	}
	return a.follow(id)
}

// multiplies reports whether a node is a product that has another unit than any one factor.
func (a adopter) multiplies(id flow.ID) bool {
	return a.g.Nodes[id].Op == flow.Product && a.g.Unscaled(id) == id
}

// isOpenFactor reports whether a factor is open, and not a plain number.
func (a adopter) isOpenFactor(e flow.Edge) bool { return a.open[e.From] && len(a.q.Form(e.From)) > 0 }

// link joins the ends of an edge if both are open, and returns the contact if one is.
func (a adopter) link(e *flow.Edge) (contact, bool) {
	open, other := e.From, e.To
	if !a.open[open] {
		open, other = other, open
	}
	switch {
	case !a.g.Gives(e.Ref) || !e.Relates() || !a.open[open] || !a.q.Has(open) || !a.q.Has(other) || len(a.q.Ratio(open, other)) > 0:
	case a.open[other]:
		a.Join(open, other)
	case e.Kind == flow.Upcast:
		return contact{open, a.meant[other], 1, passed, e}, true
	default:
		return contact{open, a.meant[other], 1, met, e}, e.Kind <= flow.Subscript
	}
	return contact{}, false
}

// solveFor has the one open factor of a product meet the unit that the rest leave for it.
func (a adopter) solveFor(id flow.ID, unit units.Unit) (contact, bool) {
	plain := a.table.IsPlain(unit)
	var open []*flow.Edge
	for _, e := range a.g.EachOperand(id) {
		if own := unittable.Raised(a.meant[e.From], e.Exp); a.isOpenFactor(*e) {
			open = append(open, e)
		} else if !a.table.IsNumber(own) || a.table.HasTwoScales(own) {
			unit, plain = a.table.Quotient(unit, own), plain && a.table.IsPlain(own)
		}
	}
	if plain || len(open) != 1 || open[0].Exp*open[0].Exp != 1 || a.isOdd(unit) {
		return contact{}, false
	}
	return contact{open[0].From, unittable.Raised(unit, open[0].Exp), 1, forced, open[0]}, true
}

// isOdd reports whether nobody would write a unit: one that holds two scales of a
// family, or a hectare beside a metre.
func (a adopter) isOdd(u units.Unit) bool {
	return a.table.HasTwoScales(u) || slices.ContainsFunc(u.Factors(), func(f units.Factor) bool {
		parts := a.table.Expand(units.Of(f.Basic))
		return a.table.IsMultiple(f.Basic) && len(parts) == 1 && slices.ContainsFunc(u.Factors(), func(other units.Factor) bool {
			return other.Basic.Family() == parts[0].Basic.Family()
		})
	})
}

// adopt gives a group the unit that it meets, if that is not plain or comes from a product.
func (a adopter) adopt(members []flow.ID, contacts []contact) {
	if !slices.ContainsFunc(contacts, func(k contact) bool { return k.strength == forced || !a.table.IsPlain(k.unit) }) {
		return
	}
	contacts = strongest(contacts)
	unit := contacts[0].unit
	for _, k := range contacts {
		if a.table.Differ(contacts[0].unit, k.unit) {
			a.ask(members, contacts[0], k)
			if meet, ok := a.table.Meet(unit, k.unit); ok {
				unit = meet
			}
		}
	}
	for _, id := range members {
		a.adopted[id] = unit
	}
}
