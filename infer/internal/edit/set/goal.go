package set

// What the answers say of each old unit, and of the units that are made of those.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// A goal is the new unit of a node.
type goal struct {
	node     flow.ID
	unit     units.Unit
	kind     flow.CoordKind
	quantity *flow.Quantity // that has the answer; nil for a node that only follows one
}

// A class is the goals that have one old unit.
type class struct {
	old   units.Unit
	goals []*goal
	// shared reports that the answers speak for all that has the unit. Pure numbers are not all alike.
	shared bool

	main  *goal         // whose side has all that nothing decides
	sides map[int]*goal // by place, the first goal of its side; nil if all goals agree
}

// addClasses sorts the goals of some answers by their old units, and finds their sides.
func (s *shifts) addClasses(answers []Answer) {
	add := func(g *goal, shared bool) {
		if k := s.classOf(s.olds[g.node], shared); k != nil {
			k.goals = append(k.goals, g)
		} else {
			s.classes = append(s.classes, &class{old: s.olds[g.node], goals: []*goal{g}, shared: shared})
		}
	}
	isShared := func(id flow.ID) bool { return isSettled(s.Draft, id) && !s.olds[id].IsOne() }
	for _, a := range answers {
		q := a.in(s.Draft)
		add(&goal{q.Node, s.answered(a), a.kind(), q}, isShared(q.Node))
	}
	for _, a := range answers {
		q, unit := a.in(s.Draft), s.answered(a)
		for _, c := range s.g.Columns {
			if c.Table == q {
				add(&goal{node: c.Node, unit: unit}, false)
			}
		}
		// A unit variable is renamed along with the unit that every call gives it.
		if passed := s.passedFor(q); !slices.ContainsFunc(passed, func(id flow.ID) bool { return !s.olds[id].Equal(s.olds[passed[0]]) }) {
			for _, id := range passed {
				add(&goal{node: id, unit: unit}, isShared(id))
			}
		}
	}
	for _, k := range s.classes {
		s.divide(k)
	}
}

// classOf returns the class of an old unit, or nil.
func (s *shifts) classOf(old units.Unit, shared bool) *class {
	return lists.Find(s.classes, func(k *class) bool { return k.shared == shared && k.old.Equal(old) })
}

// passedFor returns the nodes that calls have for a parameter or a result with a unit variable.
func (s *shifts) passedFor(q *flow.Quantity) (nodes []flow.ID) {
	for call := range s.g.EachCall() {
		call.EachFormal(func(id flow.ID, callee *flow.Quantity) {
			if callee == q && id.HasUnit() && hasFactor(s.olds[q.Node], flow.IsVariable) {
				nodes = append(nodes, id)
			}
		})
	}
	return nodes
}

// answered returns the unit of an answer. A name that the model does not yet write stays as it is typed.
func (s *shifts) answered(a Answer) (unit units.Unit) {
	for _, f := range a.Unit.Factors {
		u, ok := a.lookUp(s.Draft, f.Name.Name)
		if !ok || s.Model.Units.Declares(f.Name.Name) && s.g.Notation.Spell(u) != unittable.Quoted(f.Name.Name) {
			u = units.Of(s.basic(f.Name.Name))
		}
		u, _ = s.byName(u).Pow(f.Power)
		unit, _ = unit.Mul(u) // after an overflow, the answer does not hold
	}
	return unit
}

// likely returns the unit that a place is likely to get.
func (s *shifts) likely(place int) units.Unit {
	if k := s.classOf(s.olds[place], true); k != nil {
		return k.sideOf(place).unit
	}
	return substituted(s.olds[place], s.renamed)
}

// renamed returns what the answers make of a basic unit. One for the unit itself outweighs those for its products.
func (s *shifts) renamed(b *units.Basic) units.Unit {
	if k := s.classOf(units.Of(b), true); k != nil {
		return k.main.unit
	}
	for _, k := range s.classes {
		if twin := s.counterpart(b, k.old, k.main.unit); twin != nil && k.shared {
			return units.Of(twin)
		}
	}
	return units.Of(b)
}

// isAnchor reports whether a declaration gets its likely unit even at the price of a cast.
// The others follow: rates, pure numbers, and what an answered product leaves no choice.
func (s *shifts) isAnchor(q *flow.Quantity) bool {
	old := s.olds[q.Node]
	touches := func(k *class) bool { return k.shared && overlap(k.old, old) }
	switch {
	case old.IsOne() || !isSettled(s.Draft, q.Node):
		return false
	case !slices.ContainsFunc(s.classes, touches) || s.classOf(old, true) != nil:
		return true
	}
	hasScale := s.Model.Units.HasScale(s.Solved.UnitOf(q.Node))
	return flow.IsBasic(old) && (!s.likely(int(q.Node)).Equal(old) || q.Sizes || !s.factors[q] || hasScale)
}

// overlap reports whether two units have a basic unit in common.
func overlap(u, v units.Unit) bool {
	return hasFactor(u, func(a *units.Basic) bool { return hasFactor(v, func(b *units.Basic) bool { return a == b }) })
}

// counterpart returns what a factor of an old unit has become in a new one, if
// the two have one shape: the worth of worth/time is the euro of euro/hour. Otherwise it is nil.
func (s *shifts) counterpart(b *units.Basic, old, new units.Unit) *units.Basic {
	rest := func(u, other units.Unit) []units.Factor {
		return lists.Filter(u.Factors(), func(f units.Factor) bool { return !slices.Contains(other.Factors(), f) })
	}
	gone, come := rest(old, new), rest(new, old)
	if len(gone) > len(come) { // a weight for each member of an enum is a weight
		gone = slices.DeleteFunc(gone, func(f units.Factor) bool { return f.Exp < 0 && enumOf(s.Model, f.Basic.Name()) != nil })
	}
	exp := lists.Find(gone, func(f units.Factor) bool { return f.Basic == b }).Exp
	if alike := lists.Filter(come, func(f units.Factor) bool { return f.Exp == exp }); len(gone) == len(come) && len(alike) == 1 {
		return alike[0].Basic
	}
	return nil
}
