// Package naming picks the basis of a model's units, and names it.
//
// The solved equations leave some unknowns free, and any basis of them would
// do. Naming picks the one that a person would: what is numbered, then what is
// measured, and rates last, so that a price is worth/goods and not the reverse.
// It equates one class after another with a new unit until nothing is free.
// A name is used once, so naming never ties two classes together.
package naming

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/solver"
	"mzu/units"
)

// A Unit is a basic unit that the model does not yet use.
type Unit struct {
	Basic *units.Basic
	Class *equations.Class // that it is named for
	New   bool             // it must be declared
	// Total reports that it is not the unit of the class, which is a rate, but
	// of its product with something else.
	Total bool
}

type class struct {
	*equations.Class
	evidence.Profile
	measure *evidence.Sum // or nil
	rate    bool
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
	n := &namer{instead: instead, System: q, g: q.Graph(), ev: ev, taken: make(map[string]bool, len(list)), numbered: make(map[string]int), whole: make(map[*units.Basic]bool)}
	classes := make([]*class, len(list))
	for i, k := range list {
		classes[i] = &class{Class: k, Profile: ev.Profile(k.Quantities...), rate: ev.IsRate(k.Quantities)}
		classes[i].measure = classes[i].Measure()
		if form := n.Form(k.Quantities[0].Node); len(form) == 1 && form[0].Exp == 1 {
			n.whole[n.Basic(form[0])] = true
		}
	}
	n.nameCounts(classes)
	slices.SortStableFunc(classes, func(a, b *class) int { return a.turn() - b.turn() })
	told := slices.IndexFunc(classes, func(k *class) bool { return k.turn() >= firstUntold })
	if told < 0 {
		told = len(classes)
	}
	n.nameEach(classes[:told])
	// The total of a price is a worth, whatever the model calls it.
	for _, k := range classes[told:] {
		if total, ok := n.totalOf(k); ok && k.isMeasured() {
			n.name(n.Var(total), k, true)
		}
	}
	n.nameEach(classes[told:])
	for _, k := range classes {
		for _, t := range slices.Clone(n.Form(k.Quantities[0].Node)) {
			if n.Basic(t) == nil {
				n.name(t.Var, k, true)
			}
		}
	}
	// Declare them in the order of the model.
	slices.SortStableFunc(n.units, func(a, b Unit) int { return int(a.Class.Quantities[0].Node - b.Class.Quantities[0].Node) })
	return n.units
}

func (n *namer) nameEach(classes []*class) {
	for _, k := range classes {
		if total, ok := n.totalOf(k); ok {
			n.name(n.Var(total), k, true)
		} else if id := k.Quantities[0].Node; n.isNameable(id) {
			n.name(n.Var(id), k, false)
		}
	}
}

// firstUntold is the first turn of the classes that neither number nor measure anything known.
const firstUntold = 4

// turn says how soon a class is made basic; lower is sooner.
func (k *class) turn() int {
	turns := [...]bool{
		!k.rate && k.Indexes && k.Size != nil && k.measure == nil,
		!k.rate && k.measure != nil && k.measure.Clear,
		!k.rate && k.Indexes,
		!k.rate && k.measure != nil,
		!k.rate && len(k.Form) == 1,
		!k.rate,
		true,
	}
	return slices.Index(turns[:], true)
}

// totalOf returns a product of a rate that has no unit yet. A price that is
// multiplied by an amount is a price for each, so the product is the worth.
func (n *namer) totalOf(k *class) (flow.ID, bool) {
	for _, q := range k.Quantities {
		if total, ok := n.timesCount(q); ok && n.isNameable(total) {
			return total, true
		}
		for _, total := range n.ev.Products(q) {
			if k.rate && k.measure != nil && n.isNameable(q.Node) && n.isNameable(total) {
				return total, true
			}
		}
	}
	return flow.Wild, false
}

// isNameable reports whether a node can be equated with a new unit.
func (n *namer) isNameable(id flow.ID) bool {
	form := n.Form(id)
	return len(form) <= 2*equations.MaxNamedFactors && !n.IsLocal(form) &&
		slices.ContainsFunc(form, func(t solver.Term) bool { return n.Basic(t) == nil && t.Exp*t.Exp == 1 })
}

// name equates a variable with a unit that has the best free name for a class.
func (n *namer) name(v solver.Var, k *class, total bool) {
	for word, why := range n.words(k) {
		b, isNew := n.unitCalled(word, k.measure != nil && word == k.measure.Word)
		if b == nil {
			continue
		}
		why.Message = "nothing written fixes this unit; " + why.Message
		if n.taken[word] = true; n.Name(v, b, why) {
			n.units = append(n.units, Unit{b, k.Class, isNew, total})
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
		if u, ok := table.Lookup(name); ok && flow.IsBasic(u) {
			if b := u.Factors()[0].Basic; !n.whole[b] && (isDimension || n.Uses(b)) && table.Dimension(b) == name && n.g.Counts[b] == nil {
				return b, false
			}
		}
	}
	return nil, false
}
