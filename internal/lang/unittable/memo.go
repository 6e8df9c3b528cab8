// A model has few units and many expressions, so what follows from two units is
// computed once. Those of more than a few factors are rare, and are not kept.

package unittable

import (
	"math/big"

	"mzu/units"
)

const maxKeptFactors = 6

// A pair is two units, with their factors in order.
type pair struct {
	first  int // how many factors the first has
	basics [maxKeptFactors]*units.Basic
	powers [maxKeptFactors]int32
}

type (
	ratio struct {
		factor *big.Rat
		err    error
	}
	meet struct {
		unit units.Unit
		ok   bool
	}
)

type memos struct {
	ratios                     map[pair]ratio
	meets                      map[pair]meet
	products, quotients, meant map[pair]units.Unit
}

func remember[V ratio | meet | units.Unit](memo *map[pair]V, u, v units.Unit, compute func() V) V {
	key := pair{first: len(u.Factors())}
	if key.first+len(v.Factors()) > maxKeptFactors {
		return compute()
	}
	for i, f := range u.Factors() {
		key.basics[i], key.powers[i] = f.Basic, int32(f.Exp)
	}
	for i, f := range v.Factors() {
		key.basics[key.first+i], key.powers[key.first+i] = f.Basic, int32(f.Exp)
	}
	value, ok := (*memo)[key]
	if !ok {
		if value = compute(); *memo == nil {
			*memo = make(map[pair]V)
		}
		(*memo)[key] = value
	}
	return value
}
