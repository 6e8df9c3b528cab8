// Package naming picks the basis of a model's units, and names it.
//
// The solved equations leave some unknowns free, and any basis of them would
// do. Naming picks the one that a person would: what is numbered, then what is
// measured, and rates last, so that a price is worth/goods and not the reverse.
// It equates one class after another with a new unit until nothing is free.
// A name is used once, so naming never ties two classes together.
package naming

import (
	"cmp"
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/solver"
	"mzu/units"
)

// A Unit is a basic unit that the model does not yet use.
type Unit struct {
	Basic *units.Basic
	Class *evidence.Class // that it is named for
	New   bool            // it must be declared
}

type namer struct {
	*equations.System
	g        *flow.Reading
	ev       *evidence.Evidence
	taken    map[string]bool
	whole    map[*units.Basic]bool // the units that some class has, and not only as a factor
	numbered map[string]int        // the last number that follows each name
	instead  map[string]string
	units    []Unit
}

// Name gives every class of a solved system a unit, and returns the basis.
// A new unit whose name is in instead gets the other one, if that is free.
func Name(q *equations.System, list []*equations.Class, ev *evidence.Evidence, instead map[string]string) []Unit {
	n := &namer{
		System: q, g: q.Graph(), ev: ev, instead: instead,
		taken: make(map[string]bool, len(list)), numbered: make(map[string]int), whole: make(map[*units.Basic]bool),
	}
	classes := ev.Classes(list)
	var turns [lastTurn + 1][]*evidence.Class
	for _, k := range classes {
		turns[turn(k)] = append(turns[turn(k)], k)
		if form := n.Form(k.Node()); len(form) == 1 && form[0].Exp == 1 {
			n.whole[n.Basic(form[0])] = true
		}
	}
	n.nameCounts(classes)
	told, untold := slices.Concat(turns[:firstUntold]...), slices.Concat(turns[firstUntold:]...)
	n.nameEach(told)
	// The total of a price is a worth, whatever the model calls it.
	for _, k := range untold {
		if total := n.totalOf(k); total != flow.Wild && isMeasured(k) {
			n.name(n.Var(total), k)
		}
	}
	n.nameEach(untold)
	var form equations.Form // a copy, as naming asks for other forms
	for _, k := range append(told, untold...) {
		form = append(form[:0], n.Form(k.Node())...)
		for _, t := range form {
			if n.Basic(t) == nil {
				n.name(t.Var, k)
			}
		}
	}
	// Declare them in the order of the model.
	slices.SortStableFunc(n.units, func(a, b Unit) int { return int(a.Class.Node() - b.Class.Node()) })
	return n.units
}

func (n *namer) nameEach(classes []*evidence.Class) {
	for _, k := range classes {
		if id := cmp.Or(n.totalOf(k), k.Node()); n.isNameable(id) {
			n.name(n.Var(id), k)
		}
	}
}

// From firstUntold on, the classes of a turn neither number nor measure anything known.
const firstUntold, lastTurn = 4, 6

// turn says how soon a class is made basic; lower is sooner.
func turn(k *evidence.Class) int {
	if k.IsRate {
		return lastTurn
	}
	m := k.Measure()
	turns := []bool{k.Indexes && k.Size != nil && m == nil, m != nil && m.Clear, k.Indexes, m != nil, len(k.Form) == 1, true}
	return slices.Index(turns, true)
}

// totalOf returns a product of a rate that has no unit yet, or Wild. A price that is
// multiplied by an amount is a price for each, so the product is the worth.
func (n *namer) totalOf(k *evidence.Class) flow.ID {
	for _, q := range k.Quantities {
		if total := n.timesCount(q); n.isNameable(total) {
			return total
		}
		for _, total := range n.ev.Products(q) {
			if k.IsRate && k.Measure() != nil && n.isNameable(q.Node) && n.isNameable(total) {
				return total
			}
		}
	}
	return flow.Wild
}

// isNameable reports whether a node can be equated with a new unit.
func (n *namer) isNameable(id flow.ID) bool {
	form := n.Form(id)
	return len(form) <= 2*equations.MaxNamedFactors && !n.IsLocal(form) &&
		slices.ContainsFunc(form, func(t solver.Term) bool { return n.Basic(t) == nil && t.Exp*t.Exp == 1 })
}

// name equates a variable with a unit that has the best free name for a class.
func (n *namer) name(v solver.Var, k *evidence.Class) {
	for word, why := range n.words(k) {
		b, isNew := n.unitCalled(word, k.Measure() != nil && word == k.Measure().Word)
		if b == nil {
			continue
		}
		why.Message = "nothing written fixes this unit; " + why.Message
		n.taken[word] = true
		if n.Name(v, b, why) {
			n.units = append(n.units, Unit{b, k, isNew})
		}
		return
	}
}

// unitCalled returns a unit of that name that nothing has yet, or nil. Of those that
// the model declares, only an abstract one will do: that of a dimension, or a part
// of a written rate. So writing worth/piece for a price renames nothing else.
func (n *namer) unitCalled(name string, isDimension bool) (b *units.Basic, isNew bool) {
	table := n.g.Model.Units
	switch {
	case n.taken[name] || !syntax.IsPlainName(name):
	case !table.Declares(name):
		if other := n.instead[name]; syntax.IsPlainName(other) && !table.Declares(other) && !n.taken[other] {
			name, n.taken[other] = other, true
		}
		return units.New(name), true
	default:
		u, _ := table.Lookup(name)
		if b := unittable.Basic(u); b != nil && !n.whole[b] && (isDimension || n.Uses(b)) && table.Dimension(b) == name && n.g.Counts[b] == nil {
			return b, false
		}
	}
	return nil, false
}
