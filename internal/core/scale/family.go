package scale

// The equations tell that a node is a mass, but not whether in kg or in grams.
// That is chosen for each family of which the model writes several scales.

import (
	"cmp"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// A scaler chooses the scales within one family.
type scaler struct {
	*grouping
	family *units.Basic
	mixed  []units.Factor // by node: another scale that was converted to its own
}

func (c *chooser) chooseIn(family *units.Basic) {
	s := scaler{c.newGrouping(), family, make([]units.Factor, len(c.g.Nodes))}
	s.mark(s.isOpen)
	for _, id := range c.order {
		s.combine(id)
	}
	for e := range c.g.EachEdge() {
		if e.Kind >= flow.Assigned && c.g.Gives(e.Ref) {
			s.link(e)
		}
	}
	contacts, members := s.byGroup()
	for group := range contacts {
		s.choose(members[group], s.candidates(contacts[group]))
	}
}

func (s scaler) isOpen(id flow.ID) bool {
	hasFamily := func() bool {
		unit, _ := s.q.Unit(id)
		return s.scaleIn(unit).Basic != nil
	}
	if s.g.IsOpen(id) {
		return s.adopted[id].IsOne() && hasFamily()
	}
	return s.follow(id) && (s.g.Nodes[id].Op != flow.Product || hasFamily())
}

func (s scaler) scaleIn(u units.Unit) units.Factor {
	scale, _ := s.table.ScaleIn(u, s.family)
	return scale
}

// touch notes that a node meets a scale, if there is one.
func (s scaler) touch(id flow.ID, scale units.Factor, strength strength, e *flow.Edge) {
	if scale.Basic != nil {
		s.contacts = append(s.contacts, contact{id, units.Of(scale.Basic), scale.Exp, strength, e})
	}
}

// combine notes the scales that the operands of a node bring to those that are open, or else to each other.
func (s scaler) combine(id flow.ID) {
	n, anyOpen := &s.g.Nodes[id], s.follow(id)
	s.mixed[id] = s.mixed[n.Arg]
	var meet units.Factor
	for _, e := range s.g.EachOperand(id) {
		switch scale := s.scaleIn(s.meant[e.From]); {
		case scale.Basic == nil || s.open[e.From] || !s.g.Gives(e.Ref):
		case anyOpen && n.Op == flow.Product:
			s.touch(id, scale, forced, e)
		case anyOpen:
			s.touch(id, scale, met, e)
			s.touch(id, s.mixed[e.From], met, e)
		default:
			before := cmp.Or(meet, scale)
			meet = meetScales(before, scale)
			for _, other := range [...]units.Factor{s.mixed[e.From], before, scale} {
				if other.Basic != nil && other.Basic != meet.Basic {
					s.mixed[id] = other
				}
			}
		}
	}
}

// meetScales returns the meet of two scales, or the first if they have none.
func meetScales(a, b units.Factor) units.Factor {
	if meet, ok := units.Meet(unitFor(a), unitFor(b)); ok && !meet.IsOne() {
		return meet.Factors()[0]
	}
	return a
}

func (s scaler) link(e *flow.Edge) {
	strength, from := forced, s.meant[e.From]
	switch {
	case e.Kind == flow.Upcast, s.open[e.To] && s.g.IsInstance(e.To):
		strength = passed
	case e.Kind == flow.Assigned && !e.Index:
		strength = met
	}
	if e.Kind == flow.Subscript {
		from = s.whole[e.From]
	}
	switch {
	case s.open[e.From] && s.open[e.To]:
		s.Join(e.From, e.To)
	case s.open[e.From]:
		s.touch(e.From, s.scaleIn(s.meant[e.To]), strength, e)
	case s.open[e.To]:
		s.touch(e.To, s.scaleIn(from), strength, e)
	}
}

// scale returns the unit of a contact in one family, to a power.
func (k contact) scale(exp int) units.Factor {
	return units.Factor{Basic: unittable.Basic(k.unit), Exp: exp}
}

// candidates returns one contact for each scale that a group could take.
func (s scaler) candidates(contacts []contact) []contact {
	best := strongest(contacts)
	// What is assigned to a written unit cannot be in a smaller one.
	fitting := lists.Filter(best, func(b contact) bool {
		return !slices.ContainsFunc(contacts, func(k contact) bool {
			target := k.scale(k.exp)
			return k.edge.Kind == flow.Assigned && k.edge.From == k.node && meetScales(b.scale(k.exp), target) != target
		})
	})
	if len(fitting) == 0 {
		return best[:1]
	}
	return fitting
}

func (s scaler) choose(members []flow.ID, candidates []contact) {
	first := candidates[0]
	scale, isConflict := first.scale(first.exp), len(candidates) > 1
	for _, k := range candidates {
		if k.strength != forced {
			scale = meetScales(scale, k.scale(scale.Exp))
		}
		// A misfit where nothing converts is the checker's to report, and an upcast takes any scale.
		if k.strength == forced && (k.edge.Kind >= flow.Assigned || s.g.Strict) || k.edge.Kind == flow.Upcast {
			isConflict = false
		}
	}
	for _, id := range members {
		s.scales[scaleKey{id, s.family}] = scale.Basic
	}
	if isConflict {
		s.ask(members, first, candidates[1])
	}
}

func unitFor(f units.Factor) units.Unit { return unittable.Raised(units.Of(f.Basic), f.Exp) }
