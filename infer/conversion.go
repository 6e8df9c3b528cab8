package infer

import (
	"math/big"
	"slices"

	"mzu/internal/core/check"
	"mzu/internal/lists"
)

// A Conversion is an expression that Erase multiplies by a factor.
type Conversion struct {
	Span
	Factor *big.Rat
}

// Conversions returns the model's changes of scale in source order, without
// the upcasts, which the text shows.
func (r *Result) Conversions() []Conversion {
	if r.analysis == nil {
		return nil
	}
	sorted := slices.SortedStableFunc(slices.Values(r.analysis.checked.Conversions), func(a, b check.Conversion) int {
		return int(a.At.Where().Start - b.At.Where().Start)
	})
	return lists.Map(sorted, func(c check.Conversion) Conversion {
		return Conversion{r.analysis.span(c.At.Where()), new(big.Rat).Set(c.Factor)}
	})
}
