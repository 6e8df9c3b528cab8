package evidence

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
)

// maxProducts bounds those that are kept for one declaration.
const maxProducts = 8

// Products returns some of the products of units that a declaration is a factor of.
func (ev *Evidence) Products(s *flow.Quantity) []flow.ID { return ev.of(s).products }

// declared returns the declaration that a node only reads, views or scales, or nil.
func (ev *Evidence) declared(id flow.ID) *flow.Quantity { return ev.g.QuantityOf(ev.g.Unscaled(id)) }

func (ev *Evidence) findProducts() {
	g := ev.g
	for i := range g.Edges {
		e := &g.Edges[i]
		if e.Kind != flow.Factor || e.Exp != 1 || !g.IsProduct(e.To) {
			continue
		}
		for _, s := range ev.factors(e.From) {
			if f := ev.of(s); len(f.products) < maxProducts {
				f.products = append(f.products, e.To)
				f.coefficient = f.coefficient || !s.Type.Var && slices.ContainsFunc(g.Operands(e.To), func(other flow.Edge) bool {
					factor := ev.declared(other.From)
					return other.From.HasUnit() && other.Type().Var && (factor == nil || !ev.IsYesOrNo(factor))
				})
			}
		}
	}
}

// factors returns the declaration that a factor is, or the terms of (a + b).
func (ev *Evidence) factors(id flow.ID) (list []*flow.Quantity) {
	if s := ev.declared(id); s != nil {
		return append(list, s)
	}
	if ev.g.Nodes[id].Op == flow.Meet {
		for _, e := range ev.g.Operands(id) {
			if s := ev.declared(e.From); s != nil && e.Kind == flow.Added && ev.Role(s) == lexicon.Rate {
				list = append(list, s)
			}
		}
	}
	return list
}

// IsRate reports whether some declarations are so much for each of something:
// they are named so, or are data that multiplies a decision other than yes or no.
func (ev *Evidence) IsRate(quantities []*flow.Quantity) bool {
	isRate := false
	for _, s := range quantities {
		switch {
		case s.Index:
		case ev.Role(s) == lexicon.Rate, ev.isPerThing(s):
			isRate = true
		case s.Type.Var || s.Sizes:
			return false
		case ev.of(s).coefficient:
			isRate = true
		}
	}
	return isRate
}

// isPerThing reports whether s is named as players_per_group is, and multiplies something.
func (ev *Evidence) isPerThing(s *flow.Quantity) bool {
	clues := ev.Clues(s)
	return len(clues) > 0 && clues[0].Per && clues[0].Source == lexicon.Name && !s.Type.Var && ev.of(s).coefficient
}
