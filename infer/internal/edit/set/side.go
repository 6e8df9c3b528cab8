package set

// Where one unit gets several answers, each place that has it goes to the side
// of one of them. The sides are minimum cuts: of the uses that join two sides,
// and of the declarations that are parted from others with the same words.

import (
	"cmp"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/solver"
	"mzu/units"
)

// What it costs to part two places.
const (
	castCost  = 1 << 10
	rateCost  = castCost / 4 // a literal explains the use, as in 7 * weeks
	rangeCost = castCost * 4 // a domain or a range says what a thing is, and is no mere use
	wordCost  = castCost / 4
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

func (k *class) sideOf(place int) *goal {
	if k.sides == nil {
		return k.main
	}
	return cmp.Or(k.sides[place], k.main)
}

func (k *class) parts(l link) bool { return k.sideOf(l.from) != k.sideOf(l.to) }

func (s *shifts) cost(e *flow.Edge) int64 {
	cost := int64(castCost)
	switch from, declared := &s.g.Nodes[e.From], s.g.QuantityOf(e.To); {
	case from.Op == flow.Product && slices.ContainsFunc(s.g.Operands(e.From), func(f flow.Edge) bool { return f.From == flow.Bare }):
		return rateCost
	case (e.Kind == flow.Added || e.Kind == flow.Taken) && isOnlyTerm(s.g, e):
		return 4 * rangeCost // n - 1 is what n is, so its use is the one to cast
	case e.Kind == flow.Operand && flow.IsRange(s.g.Nodes[e.To].At), e.Kind == flow.Restated, declared != nil && (declared.Domain == e.Ref || declared.Type.Set && e.Kind == flow.Assigned):
		cost = rangeCost
	}
	if !flow.IsAtom(flow.Innermost(e.At)) {
		cost++ // it may need brackets
	}
	return cost
}

// isOnlyTerm reports whether the other terms of an edge's sum are bare numbers.
func isOnlyTerm(g *flow.Reading, e *flow.Edge) bool {
	terms := g.Operands(e.To)
	return len(terms) == 2 && (terms[0].From.IsBare() || terms[1].From.IsBare())
}

// divide finds the sides of a class. Each is the least that must go with its answer.
func (s *shifts) divide(k *class) {
	var heads []*goal
	for _, g := range k.goals {
		if !slices.ContainsFunc(heads, func(h *goal) bool { return h.unit.Equal(g.unit) }) {
			heads = append(heads, g)
		}
	}
	if k.main = heads[0]; len(heads) == 1 {
		return
	}
	k.sides = make([]*goal, len(s.olds))
	largest := 0
	for _, head := range heads {
		n := s.network(k, head)
		size := 0
		for place, isInside := range n.side(len(s.olds), len(s.olds)+1)[:len(s.olds)] {
			if isInside && k.sides[place] == nil {
				k.sides[place], size = head, size+1
			}
		}
		if head.unit.Equal(k.old) {
			size = len(s.olds)
		}
		if size > largest {
			k.main, largest = head, size
		}
	}
}

// network returns the places of a class, followed by a vertex for one side and a vertex for the others.
func (s *shifts) network(k *class, head *goal) *network {
	n := newNetwork(len(s.olds) + 2)
	involves := func(place int) bool {
		return s.olds[place].Equal(k.old) || hasFactor(k.old, func(b *units.Basic) bool {
			return hasFactor(s.olds[place], func(other *units.Basic) bool { return other == b })
		})
	}
	for _, l := range s.links {
		if involves(l.from) {
			n.link(l.from, l.to, l.cost)
		}
	}
	// Two parts of a product move together. Three or more are left to the equations.
	for _, p := range s.products {
		if p = slices.DeleteFunc(slices.Clone(p), func(t solver.Term) bool { return !involves(int(t.Var)) }); len(p) == 2 {
			n.link(int(p[0].Var), int(p[1].Var), firm)
		}
	}
	for _, place := range s.staying {
		n.link(place, fixed, firm)
	}
	words := make(map[string]int)
	call := func(vertex int, name string) {
		for _, word := range lexicon.Words(name) {
			if words[word] == 0 {
				words[word] = n.vertex()
			}
			n.link(vertex, words[word], wordCost)
		}
	}
	for _, g := range k.goals {
		side := len(s.olds)
		if !g.unit.Equal(head.unit) {
			side++
		}
		if n.link(side, int(g.node), firm); g.unit.Equal(k.old) {
			n.link(side, fixed, firm)
		}
		call(side, g.unit.String())
	}
	for _, q := range s.g.Quantities {
		if q.IsValue() && s.olds[q.Node].Equal(k.old) {
			call(int(q.Node), q.Name)
			if clue := s.Evidence.Meaning(q); clue != nil {
				call(int(q.Node), clue.Noun+" "+clue.Dimension)
			}
		}
	}
	return n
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
