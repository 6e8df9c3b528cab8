package scale

// A hectare is more than a scale of distance, and percent has no family at all
// in the equations. So an open node that meets such a unit adopts it whole,
// before scales are chosen family by family. An open factor adopts what makes
// its product need no conversion, as kg/hectare does beside a field.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// An adopter sorts the nodes whose units depend on open ones into groups of one unit.
type adopter struct {
	*chooser
	vague    []bool // by node
	groups   flow.Partition
	meetings map[flow.ID][]meeting // by a node of the group, and later by its root
	solved   map[flow.ID]bool      // by root: what it meets comes from a product
}

func (c *chooser) adoptUnits() {
	n := len(c.g.Nodes)
	a := &adopter{c, make([]bool, n), flow.NewPartition(n), make(map[flow.ID][]meeting), make(map[flow.ID]bool)}
	for _, id := range c.order {
		a.visit(id)
	}
	for i := range c.g.Edges {
		if e := &c.g.Edges[i]; c.g.Gives(e.Ref) && e.Kind != flow.Factor && e.Kind != flow.Part {
			a.link(e)
		}
	}
	byRoot := make(map[flow.ID][]meeting)
	for _, id := range c.order {
		byRoot[a.groups.Find(id)] = append(byRoot[a.groups.Find(id)], a.meetings[id]...)
	}
	a.meetings = byRoot
	for _, id := range slices.Backward(c.order) {
		if c.g.Nodes[id].Op == flow.Product && a.vague[id] {
			a.solveFor(id)
		}
	}
	c.adopted = make(map[flow.ID]units.Unit)
	asked := make(map[flow.ID]bool)
	for _, id := range c.order {
		if root := a.groups.Find(id); a.vague[id] && c.g.IsOpen(id) {
			a.adopt(id, a.meetings[root], func(x, y meeting) { asked[root] = asked[root] || c.ask(id, x, y) })
		}
	}
}

// visit marks a node as vague if it is open, or takes its unit from one that is.
func (a *adopter) visit(id flow.ID) {
	follow := func(source flow.ID) {
		if a.vague[source] {
			a.vague[id] = true
			a.groups.Join(id, source)
		}
	}
	switch n := &a.g.Nodes[id]; {
	case a.g.IsOpen(id):
		a.vague[id] = a.q.Has(id) && !a.q.CountsThings(id)
	case n.Op == flow.Declared:
		if s := a.g.Quantities[n.Ref]; s.Written == nil {
			follow(sourceOf(a.g, s))
		}
	case n.Op == flow.Meet:
		for _, e := range a.g.Operands(id) {
			if a.g.Gives(e.Ref) {
				follow(e.From)
			}
		}
	case n.Op == flow.Product:
		if sole := a.g.Unscaled(id); sole != id {
			follow(sole)
		} else {
			a.vague[id] = slices.ContainsFunc(a.g.Operands(id), a.isVagueFactor)
		}
	case n.Op != flow.Builtin && n.Op != flow.Const:
		follow(n.Arg)
	}
}

// isVagueFactor reports whether a factor is vague, and not a plain number.
func (a *adopter) isVagueFactor(e flow.Edge) bool {
	return a.vague[e.From] && len(a.q.Form(e.From)) > 0
}

func (a *adopter) link(e *flow.Edge) {
	vague, other := e.From, e.To
	if !a.vague[vague] {
		vague, other = other, vague
	}
	switch {
	case !a.vague[vague] || !a.q.Has(vague) || !a.q.Has(other) || len(a.q.Ratio(vague, other)) > 0:
	case a.vague[other]:
		a.groups.Join(vague, other)
	case e.Kind <= flow.Assigned || e.Kind == flow.Subscript || e.Kind == flow.Upcast:
		a.meetings[vague] = append(a.meetings[vague], meeting{a.meant[other], e})
	}
}

// solveFor has the one vague factor of a product meet the unit that the rest leave for it.
func (a *adopter) solveFor(id flow.ID) {
	table, wanted := a.table, a.meetings[a.groups.Find(id)]
	if len(wanted) == 0 || a.g.Unscaled(id) != id {
		return
	}
	unit, plain := wanted[0].unit, table.IsPlain(wanted[0].unit)
	var vague *flow.Edge
	edges := a.g.Operands(id)
	for i := range edges {
		e := &edges[i]
		if a.isVagueFactor(*e) && (vague != nil || e.Exp*e.Exp != 1) {
			return
		} else if a.isVagueFactor(*e) {
			vague = e
		} else if own := a.meant[e.From]; !isNumber(table, own) || table.HasTwoScales(own) {
			own, _ = own.Pow(int(e.Exp))
			unit, plain = table.Quotient(unit, own), plain && table.IsPlain(own)
		}
	}
	unit, _ = unit.Pow(int(vague.Exp))
	if root := a.groups.Find(vague.From); !plain && len(a.meetings[root]) == 0 && !a.isOdd(unit) {
		a.meetings[root] = []meeting{{unit, vague}}
		a.solved[root] = true
	}
}

// isOdd reports whether nobody would write a unit: one that holds two scales of a
// family, or a hectare beside a metre.
func (a *adopter) isOdd(u units.Unit) bool {
	table := a.table
	return table.HasTwoScales(u) || slices.ContainsFunc(u.Factors(), func(f units.Factor) bool {
		parts := table.Expand(units.Of(f.Basic))
		return table.IsMultiple(f.Basic) && len(parts) == 1 && slices.ContainsFunc(u.Factors(), func(other units.Factor) bool {
			return other.Basic.Family() == parts[0].Basic.Family()
		})
	})
}

// adopt gives an open node the unit that its group meets, if that is not plain.
func (a *adopter) adopt(id flow.ID, meetings []meeting, ask func(x, y meeting)) {
	table := a.table
	if !a.solved[a.groups.Find(id)] && !slices.ContainsFunc(meetings, func(m meeting) bool { return !table.IsPlain(m.unit) }) {
		return
	}
	// An upcast takes any unit, so it speaks only if nothing else does.
	if firm := slices.DeleteFunc(slices.Clone(meetings), func(m meeting) bool { return m.edge.Kind == flow.Upcast }); len(firm) > 0 {
		meetings = firm
	}
	unit := meetings[0].unit
	for _, m := range meetings[1:] {
		if differ(table, meetings[0].unit, m.unit) {
			ask(meetings[0], m)
			if meet, ok := table.Meet(unit, m.unit); ok {
				unit = meet
			}
		}
	}
	a.adopted[id] = unit
}
