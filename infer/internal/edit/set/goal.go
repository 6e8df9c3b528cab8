package set

// What the answers say of each old unit, and of the units that are made of those.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/unittable"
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

	main  *goal   // whose side has all that nothing decides
	sides []*goal // by place, the first goal of its side; nil if all goals agree
}

// addClasses sorts the goals of some answers by their old units, and finds their sides.
func (s *shifts) addClasses(answers []Answer) {
	add := func(g *goal, shared bool) {
		i := slices.IndexFunc(s.classes, func(k *class) bool { return k.old.Equal(s.olds[g.node]) && k.shared == shared })
		if i < 0 {
			i, s.classes = len(s.classes), append(s.classes, &class{old: s.olds[g.node], shared: shared})
		}
		s.classes[i].goals = append(s.classes[i].goals, g)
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

// expect returns the unit that each place is likely to get, and a test for the
// declarations that get it even at the price of a cast. The others follow: rates,
// pure numbers, and what an answered product leaves no choice.
func (s *shifts) expect() (likely func(place int) units.Unit, isAnchor func(*flow.Quantity) bool) {
	renamed, touched := make(map[*units.Basic]units.Unit), make(map[*units.Basic]bool)
	classes := slices.DeleteFunc(slices.Clone(s.classes), func(k *class) bool { return !k.shared })
	for _, k := range classes {
		for _, f := range k.old.Factors() {
			touched[f.Basic] = true
			if u, ok := s.counterpart(f, k.old, k.main.unit); ok && (flow.IsBasic(k.old) || renamed[f.Basic].IsOne()) {
				renamed[f.Basic] = u
			}
		}
	}
	likely = func(place int) units.Unit {
		if i := slices.IndexFunc(classes, func(k *class) bool { return k.old.Equal(s.olds[place]) }); i >= 0 {
			return classes[i].sideOf(place).unit
		}
		return substituted(s.olds[place], func(b *units.Basic) units.Unit {
			if u, ok := renamed[b]; ok {
				return u
			}
			return units.Of(b)
		})
	}
	return likely, func(q *flow.Quantity) bool {
		switch old := s.olds[q.Node]; {
		case old.IsOne() || !isSettled(s.Draft, q.Node):
			return false
		case !hasFactor(old, func(b *units.Basic) bool { return touched[b] }) || slices.ContainsFunc(classes, func(k *class) bool { return k.old.Equal(old) }):
			return true
		default:
			return flow.IsBasic(old) && (!likely(int(q.Node)).Equal(old) || q.Sizes || !s.factors[q] || hasFactor(s.Solved.UnitOf(q.Node), s.Model.Units.IsConcrete))
		}
	}
}

// counterpart returns what a factor of an old unit has become in a new one, if
// the two have one shape: the worth of worth/time is the euro of euro/hour.
func (s *shifts) counterpart(f units.Factor, old, new units.Unit) (units.Unit, bool) {
	if flow.IsBasic(old) {
		return new, true
	}
	rest := func(u, other units.Unit) []units.Factor {
		return slices.DeleteFunc(slices.Clone(u.Factors()), func(g units.Factor) bool { return slices.Contains(other.Factors(), g) })
	}
	gone, come := rest(old, new), rest(new, old)
	if len(gone) > len(come) { // a weight for each member of an enum is a weight
		gone = slices.DeleteFunc(gone, func(g units.Factor) bool { return g.Exp < 0 && enumOf(s.Model, g.Basic.Name()) != nil })
	}
	isAlike := func(g units.Factor) bool { return g.Exp == f.Exp }
	i := slices.IndexFunc(come, isAlike)
	if len(gone) != len(come) || !slices.Contains(gone, f) || i < 0 || slices.ContainsFunc(come[i+1:], isAlike) {
		return units.Unit{}, false
	}
	return units.Of(come[i].Basic), true
}
