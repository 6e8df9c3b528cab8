package infer

// The solved equations leave some unknowns free, and any basis of them would
// do. Naming picks the basis that a person would: it equates one class after
// another with a new unit, the most natural first, until nothing is free.
// A name is used once, so naming never ties two classes together.

import (
	"cmp"
	"slices"

	"mzu/internal/flow"
	"mzu/internal/syntax"
	"mzu/solver"
	"mzu/units"
)

// maxNamedFactors is the longest unit worth a name of its own. Naming a longer
// one would make the units of its factors long instead.
const maxNamedFactors = 4

type namer struct {
	*equations
	hints    hints
	taken    map[string]bool
	suffixes map[string]int // how many variants of a word are taken
	created  []*units.Basic
	products map[*flow.Slot][]flow.ID // the products that each declaration is a factor of
}

// name gives every class a unit, and returns the new units to declare.
func (q *equations) name(classes []*class, h hints) []*units.Basic {
	n := &namer{equations: q, hints: h, taken: make(map[string]bool), suffixes: make(map[string]int)}
	n.findProducts()
	for _, k := range classes {
		n.nameCount(k)
	}
	for _, k := range classes {
		n.nameTotal(k, classes)
	}
	for _, k := range classes {
		n.nameSize(k)
		n.settleSwitch(k)
	}
	// The largest class of each dimension takes its name.
	bySize := slices.DeleteFunc(slices.Clone(classes), func(k *class) bool { return k.dimension == "" })
	slices.SortStableFunc(bySize, func(a, b *class) int { return cmp.Compare(len(b.slots), len(a.slots)) })
	for _, k := range bySize {
		n.nameDimension(k)
	}
	for _, isFirst := range []func(*class) bool{
		func(k *class) bool { return k.indexes },
		func(k *class) bool { return k.dimension != "" },
		func(k *class) bool { return n.isFactor(k) && len(k.form) == 1 && !n.isRate(k) },
		func(k *class) bool { return !n.isRate(k) },
		func(*class) bool { return true },
	} {
		for _, k := range classes {
			if !isFirst(k) {
				continue
			}
			if id, _ := n.totalOf(k); n.isNameable(id) {
				n.equate(n.vars[id], n.newUnit(k), nodeSource(mainSlot(k).Node))
			}
		}
	}
	for _, k := range classes {
		for _, t := range n.form(k.slots[0].Node) {
			if !n.system.IsConstant(t.Var) {
				n.equate(t.Var, n.newUnit(k), nodeSource(mainSlot(k).Node))
			}
		}
	}
	return n.created
}

func (n *namer) findProducts() {
	n.products = make(map[*flow.Slot][]flow.ID)
	for i := range n.g.Edges {
		if e := &n.g.Edges[i]; e.Kind == flow.Factor && e.Exp == 1 {
			if s := n.g.SlotOf(e.From); s != nil && len(n.products[s]) < maxNearby && isProduct(n.g, e.To) {
				n.products[s] = append(n.products[s], e.To)
			}
		}
	}
}

func (n *namer) isFactor(k *class) bool {
	return slices.ContainsFunc(k.slots, func(s *flow.Slot) bool { return n.products[s] != nil })
}

// totalOf returns the node to name for a class. If the class is a rate, so
// much for each member of an enum, that is its product with the count.
func (n *namer) totalOf(k *class) (id flow.ID, isRate bool) {
	for _, s := range k.slots {
		if total, ok := n.timesCount(s); ok {
			return total, true
		}
	}
	return k.slots[0].Node, false
}

func (n *namer) isRate(k *class) bool {
	_, isRate := n.totalOf(k)
	return isRate
}

// isNameable reports whether a node can be equated with a new unit.
func (n *namer) isNameable(id flow.ID) bool {
	form := n.glance(id)
	return len(form) <= maxNamedFactors && !n.isLocal(form) &&
		slices.ContainsFunc(form, func(t solver.Term) bool { return !n.system.IsConstant(t.Var) && abs(t.Exp) == 1 })
}

func (n *namer) isUsed(b *units.Basic) bool {
	_, used := n.constants[b.Family()]
	return used
}

// settleSwitch leaves yes-or-no decisions unitless if they only select. With a
// unit of their own, all that they multiply would be so much for each.
func (n *namer) settleSwitch(k *class) {
	switches := !slices.ContainsFunc(k.slots, func(s *flow.Slot) bool { return !isZeroOne(s) })
	if id := k.slots[0].Node; switches && len(k.form) == 1 && n.isFactor(k) && n.isNameable(id) && len(n.glance(id)) == 1 {
		n.try(n.ratio(id, flow.One), nodeSource(id))
	}
}

func isZeroOne(s *flow.Slot) bool {
	if s.Syntax == nil {
		return false
	}
	r, ok := s.Syntax.Domain.(*syntax.Range)
	if !ok || r.Lo == nil || r.Hi == nil {
		return false
	}
	lo, fixed := flow.Constant(r.Lo)
	hi, _ := flow.Constant(r.Hi)
	return fixed && lo == 0 && hi == 1
}

// nameDimension gives a class the dimension that its names suggest. A price
// that is multiplied by a count is a price for each, so the product gets it.
func (n *namer) nameDimension(k *class) {
	if n.taken[k.dimension] {
		return
	}
	s := k.slots[slices.IndexFunc(k.slots, func(s *flow.Slot) bool { return n.hints[s].dimension == k.dimension })]
	id := s.Node
	if total, ok := n.timesCount(s); ok {
		id = total
	}
	if !n.isNameable(id) {
		return
	}
	n.taken[k.dimension] = true
	if !n.g.Model.Units.Declares(k.dimension) {
		n.equate(n.vars[id], n.declare(k.dimension), nodeSource(s.Node))
	} else if u, ok := n.g.Model.Units.Lookup(k.dimension); ok && flow.IsBasic(u) && !n.isUsed(u.Factors()[0].Basic) {
		n.equate(n.vars[id], u.Factors()[0].Basic, nodeSource(s.Node))
	}
}

func (n *namer) declare(name string) *units.Basic {
	b := units.New(name)
	n.taken[name], n.created = true, append(n.created, b)
	return b
}

// newUnit makes a unit with the best name for a class that is still free.
func (n *namer) newUnit(k *class) *units.Basic {
	words := wordsFor(n.g, k)
	for _, word := range words {
		if n.isFree(word) {
			return n.declare(word)
		}
	}
	stem := words[0]
	if name := stem + "_unit"; !n.taken[stem] && n.isFree(name) {
		return n.declare(name) // for a word that no unit may take
	}
	for {
		name := stem + "_" + lettersFor("bcdefghijklmnopqrstuvwxyz", n.suffixes[stem])
		if n.suffixes[stem]++; n.isFree(name) {
			return n.declare(name)
		}
	}
}

func (n *namer) isFree(name string) bool {
	return !n.taken[name] && !vocabulary()[name].reserved && syntax.IsPlainName(name) && !n.g.Model.Units.Declares(name)
}
