package equations

// A hectare is more than a scale of distance, and percent has no family at all
// in the equations. So an open node that meets such a unit adopts it whole,
// before scales are chosen family by family. An open factor adopts what makes
// its product need no conversion, as kg/hectare does beside a field.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/units"
)

// A meeting is a place where open nodes meet a unit.
type meeting struct {
	unit units.Unit
	edge *flow.Edge
}

// An adopter sorts the nodes whose units depend on open ones into groups of one unit.
type adopter struct {
	*Solution
	meant    func(flow.ID) (units.Unit, bool)
	vague    []bool // by node
	groups   flow.Partition
	meetings map[flow.ID][]meeting // by a node of the group, and later by its root
	solved   map[flow.ID]bool      // by root: what it meets comes from a product
}

func (s *Solution) adoptUnits(order []flow.ID, meant func(flow.ID) (units.Unit, bool), faults *diag.List) {
	a := &adopter{s, meant, make([]bool, len(s.g.Nodes)), flow.NewPartition(len(s.g.Nodes)), make(map[flow.ID][]meeting), make(map[flow.ID]bool)}
	for _, id := range order {
		a.visit(id)
	}
	for i := range s.g.Edges {
		if e := &s.g.Edges[i]; s.g.Gives(e.Ref) && e.Kind != flow.Factor && e.Kind != flow.Part {
			a.link(e)
		}
	}
	byRoot := make(map[flow.ID][]meeting)
	for _, id := range order {
		byRoot[a.groups.Find(id)] = append(byRoot[a.groups.Find(id)], a.meetings[id]...)
	}
	a.meetings = byRoot
	for _, id := range slices.Backward(order) {
		if s.g.Nodes[id].Op == flow.Product && a.vague[id] {
			a.solveFor(id)
		}
	}
	s.adopted = make(map[flow.ID]units.Unit)
	asked := make(map[flow.ID]bool)
	for _, id := range order {
		if root := a.groups.Find(id); a.vague[id] && s.g.IsOpen(id) {
			a.adopt(id, a.meetings[root], func(x, y meeting) { asked[root] = asked[root] || s.ask(id, x, y, faults) })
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
		a.vague[id] = !a.tallies[id] && a.Has(id)
	case n.Op == flow.Declared:
		if s := a.g.Quantities[n.Ref]; s.Written == nil && a.g.Gives(s.Domain) {
			follow(a.g.Edge(s.Domain).From)
		} else if s.Written == nil {
			follow(a.g.Edge(s.Definition).From)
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
func (a *adopter) isVagueFactor(e flow.Edge) bool { return a.vague[e.From] && len(a.Form(e.From)) > 0 }

func (a *adopter) link(e *flow.Edge) {
	vague, other := e.From, e.To
	if !a.vague[vague] {
		vague, other = other, vague
	}
	unit, known := a.meant(other)
	switch {
	case !a.vague[vague] || !a.Has(other) || len(a.Ratio(vague, other)) > 0:
	case a.vague[other]:
		a.groups.Join(vague, other)
	case known && (e.Kind <= flow.Assigned || e.Kind == flow.Subscript || e.Kind == flow.Upcast):
		a.meetings[vague] = append(a.meetings[vague], meeting{a.g.Coarsen(unit, nil), e})
	}
}

// solveFor has the one vague factor of a product meet the unit that the rest leave for it.
func (a *adopter) solveFor(id flow.ID) {
	table, wanted := a.g.Model.Units, a.meetings[a.groups.Find(id)]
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
		} else if own, _ := a.meant(e.From); !a.isShare(own) {
			own, _ = a.g.Coarsen(own, nil).Pow(int(e.Exp))
			unit, plain = table.Quotient(unit, own), plain && table.IsPlain(own)
		}
	}
	unit, _ = unit.Pow(int(vague.Exp))
	if root := a.groups.Find(vague.From); !plain && len(a.meetings[root]) == 0 && !a.isOdd(unit) {
		a.meetings[root] = []meeting{{unit, vague}}
		a.solved[root] = true
	}
}

// isShare reports whether u is a named multiple of 1, such as percent.
func (a *adopter) isShare(u units.Unit) bool {
	return flow.IsBasic(u) && a.g.Model.Units.AreAlike(u, units.Unit{})
}

// isOdd reports whether nobody would write a unit: one that holds two scales of a
// family, or a hectare beside a metre.
func (a *adopter) isOdd(u units.Unit) bool {
	table := a.g.Model.Units
	return table.HasTwoScales(u) || slices.ContainsFunc(u.Factors(), func(f units.Factor) bool {
		parts := table.Expand(units.Of(f.Basic))
		return table.IsMultiple(f.Basic) && len(parts) == 1 && slices.ContainsFunc(u.Factors(), func(other units.Factor) bool {
			return other.Basic.Family() == parts[0].Basic.Family()
		})
	})
}

// adopt gives an open node the unit that its group meets, if that is not plain.
func (a *adopter) adopt(id flow.ID, meetings []meeting, ask func(x, y meeting)) {
	table := a.g.Model.Units
	if !a.solved[a.groups.Find(id)] && !slices.ContainsFunc(meetings, func(m meeting) bool { return !table.IsPlain(m.unit) }) {
		return
	}
	// An upcast takes any unit, so it speaks only if nothing else does.
	if firm := slices.DeleteFunc(slices.Clone(meetings), func(m meeting) bool { return m.edge.Kind == flow.Upcast }); len(firm) > 0 {
		meetings = firm
	}
	unit := meetings[0].unit
	for _, m := range meetings[1:] {
		if factor, err := table.Ratio(meetings[0].unit, m.unit); err != nil || factor.Num().Cmp(factor.Denom()) != 0 {
			ask(meetings[0], m)
			if meet, ok := table.Meet(unit, m.unit); ok {
				unit = meet
			}
		}
	}
	a.adopted[id] = unit
}

// ask reports that a node could be in either of two scales, if that matters:
// it does for a declaration, and for a number other than 0.
func (s *Solution) ask(id flow.ID, a, b meeting, faults *diag.List) bool {
	var f *diag.Fault
	if quantity := s.g.QuantityOf(id); quantity != nil {
		f = faults.Add(quantity.Ident.Span, diag.AmbiguousScale, "is %s in %s or in %s?", quantity.Name, a.unit, b.unit)
	} else {
		operands := s.g.Operands(id)
		i := slices.IndexFunc(operands, func(e flow.Edge) bool { return e.From == flow.Bare && e.Grip == flow.Firm })
		if i < 0 {
			return false
		}
		f = faults.Add(operands[i].At.Where(), diag.AmbiguousScale, "is this number in %s or in %s?", a.unit, b.unit)
	}
	f.Label, f.Help = a.unit.String()+" or "+b.unit.String(), "write its unit"
	for _, m := range [...]meeting{a, b} {
		f.Note(m.edge.At.Where(), "it meets %s here", m.unit)
	}
	return true
}
