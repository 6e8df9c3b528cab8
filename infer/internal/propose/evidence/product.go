package evidence

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
)

// maxProducts bounds those that are kept for one declaration.
const maxProducts = 8

// Products returns some of the products of units that a declaration is a factor of.
func (ev *Evidence) Products(q *flow.Quantity) []flow.ID { return ev.of(q).products }

// declared returns the declaration that a node only reads, views or scales, or nil.
func (ev *Evidence) declared(id flow.ID) *flow.Quantity { return ev.g.QuantityOf(ev.g.Unscaled(id)) }

func (ev *Evidence) findProducts() {
	g := ev.g
	for i := range g.Edges {
		e := &g.Edges[i]
		if e.Kind != flow.Factor || e.Exp != 1 || !g.IsProduct(e.To) {
			continue
		}
		if q := ev.declared(e.From); q != nil {
			if f := ev.of(q); len(f.products) < maxProducts {
				f.products = append(f.products, e.To)
				f.coefficient = f.coefficient || !q.Type.Var && slices.ContainsFunc(g.Operands(e.To), func(other flow.Edge) bool {
					factor := ev.declared(other.From)
					return other.From.HasUnit() && other.Type().Var && (factor == nil || !ev.IsYesOrNo(factor))
				})
			}
		}
	}
}

// IsRate reports whether some declarations are so much for each of something:
// they are named so, or are data that multiplies a decision other than yes or no.
func (ev *Evidence) IsRate(quantities []*flow.Quantity) bool {
	isRate := false
	for _, q := range quantities {
		switch {
		case q.Index:
		case ev.Role(q) == lexicon.Rate:
			isRate = true
		case q.Type.Var || q.Sizes:
			return false
		case ev.of(q).coefficient:
			isRate = true
		}
	}
	return isRate
}
