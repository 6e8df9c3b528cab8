package evidence

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/solver"
)

// A Class is a class of the equations with what is known of it.
type Class struct {
	*equations.Class
	Profile
	IsRate   bool
	IsFactor bool // compound units are made of its unit
}

// Node returns a node that has the unit of the class.
func (k *Class) Node() flow.ID { return k.Quantities[0].Node }

// Has reports whether a test accepts some declaration of the class.
func (k *Class) Has(is func(*flow.Quantity) bool) bool { return slices.ContainsFunc(k.Quantities, is) }

// Classes adds the evidence to some classes.
func (ev *Evidence) Classes(list []*equations.Class) (classes []*Class) {
	factors := make(map[solver.Var]bool)
	for _, k := range list {
		for _, t := range k.Form[:min(len(k.Form), equations.MaxNamedFactors)] {
			factors[t.Var] = factors[t.Var] || len(k.Form) > 1
		}
	}
	for _, k := range list {
		classes = append(classes, &Class{k, ev.Profile(k.Quantities...), ev.isRate(k.Quantities), factors[k.Form[0].Var]})
	}
	return classes
}

// isRate reports whether some declarations are so much for each of something:
// they are named so, or are data that multiplies a decision other than yes or no.
func (ev *Evidence) isRate(quantities []*flow.Quantity) (isRate bool) {
	for _, q := range quantities {
		switch {
		case q.Index:
		case ev.Role(q) == lexicon.Rate, ev.isPerThing(q):
			isRate = true
		case q.Type.Var || q.Sizes:
			return false
		case ev.of(q).coefficient:
			isRate = true
		}
	}
	return isRate
}

// isPerThing reports whether q is named as players_per_group is, and multiplies a decision.
func (ev *Evidence) isPerThing(q *flow.Quantity) bool {
	f := ev.of(q)
	return f.coefficient && len(f.clues) > 0 && f.clues[0].Per && f.clues[0].Source == lexicon.Name
}

// maxProducts bounds those that are kept for one declaration.
const maxProducts = 8

// Products returns some of the products of units that a declaration is a factor of.
func (ev *Evidence) Products(q *flow.Quantity) []flow.ID { return ev.of(q).products }

func (ev *Evidence) readProducts() {
	isAmount := func(e flow.Edge) bool { return e.From.HasUnit() && e.Type().Var && !ev.IsYesOrNo(ev.declared(e.From)) }
	isProduct := flow.OncePerNode(ev.g.IsProduct)
	hasAmount := flow.OncePerNode(func(id flow.ID) bool { return slices.ContainsFunc(ev.g.Operands(id), isAmount) })
	for e := range ev.g.EachEdge(flow.Factor) {
		if e.Exp != 1 || !isProduct(e.To) {
			continue
		}
		for _, q := range ev.factors(e.From) {
			if f := ev.of(q); len(f.products) < maxProducts {
				f.products = append(f.products, e.To)
				f.coefficient = f.coefficient || !q.Type.Var && hasAmount(e.To)
			}
		}
	}
}

// factors returns the declaration that a factor is, or the rates that it adds up, as (toll + fuel_rate) does.
func (ev *Evidence) factors(id flow.ID) (list []*flow.Quantity) {
	if q := ev.declared(id); q != nil {
		return append(list, q)
	}
	for _, e := range ev.g.Operands(id) {
		if q := ev.declared(e.From); q != nil && e.Kind == flow.Added && ev.Role(q) == lexicon.Rate {
			list = append(list, q)
		}
	}
	return list
}
