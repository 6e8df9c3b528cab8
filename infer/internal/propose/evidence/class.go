package evidence

// What a whole class of declarations is: a measure, a kind of thing, or a rate.

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
)

// Dimension returns the best clue to what a class measures, or nil if it measures nothing known.
func (ev *Evidence) Dimension(k *equations.Class) *Clue {
	p := ev.Portray(k.Quantities...)
	measure := p.Measure()
	// A remark says less than the name of the set that the values come from.
	if measure == nil || measure.Source != Name && slices.ContainsFunc(k.Quantities, ev.namesThings) {
		return nil
	}
	if !k.Indexes {
		return measure
	}
	// What numbers an array is a thing, unless its set or its size says otherwise.
	for _, s := range k.Quantities {
		if c := ev.Meaning(s); c != nil && c.Source != Output && ev.defines(s) {
			if c.Dimension == "" || c.Dimension == lexicon.Load {
				return nil
			}
			return c
		}
	}
	if !measure.Clear || measure.Source == Output {
		return nil
	}
	return measure
}

// namesThings reports whether s is a range that is named for what it holds, and that is no measure.
func (ev *Evidence) namesThings(s *flow.Quantity) bool {
	clues := ev.Clues(s)
	return ev.defines(s) && s.Type.Set && ev.g.Gives(s.Definition) && flow.IsRange(ev.g.Edge(s.Definition).At) &&
		len(clues) > 0 && clues[0].Source == Name && clues[0].Dimension == "" && !clues[0].IsMeasure() && !clues[0].IsVague()
}

// defines reports whether s is the set or the size that says what an index set numbers.
func (ev *Evidence) defines(s *flow.Quantity) bool {
	return s.Scope == flow.InModel && s.Dims == nil && !s.Type.Var && (s.Type.Set || s.Sizes)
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
	return len(clues) > 0 && clues[0].Per && clues[0].Source == Name && !s.Type.Var && ev.Products(s) != nil
}

// Products returns some of the products of units that a declaration is a factor of.
func (ev *Evidence) Products(s *flow.Quantity) []flow.ID { return ev.of(s).products }

// maxProducts bounds those that are kept for one declaration.
const maxProducts = 8

func (ev *Evidence) findProducts() {
	g := ev.g
	for i := range g.Edges {
		e := &g.Edges[i]
		if s := g.QuantityOf(e.From); s != nil && (e.Kind == flow.Added || e.Kind == flow.Taken) {
			ev.of(s).added = true
		}
		if e.Kind != flow.Factor || e.Exp != 1 {
			continue
		}
		if s := g.QuantityOf(e.From); s != nil && len(ev.of(s).products) < maxProducts && g.IsProduct(e.To) {
			f := ev.of(s)
			f.products = append(f.products, e.To)
			f.coefficient = f.coefficient || !s.Type.Var && slices.ContainsFunc(g.Operands(e.To), func(other flow.Edge) bool {
				factor := g.QuantityOf(other.From)
				return other.From.HasUnit() && other.Type().Var && (factor == nil || !factor.IsZeroOne())
			})
		}
	}
}
