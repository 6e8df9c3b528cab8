// A model has few units and many expressions, so what follows from two units is
// computed once. Those of more than a few factors are rare, and are not kept.

package unittable

import "mzu/units"

const maxKeptFactors = 8

// A pair is two units, with their factors in order.
type pair struct {
	first  int // how many factors the first has
	basics [maxKeptFactors]*units.Basic
	powers [maxKeptFactors]int32
}

// A memo holds the results of one function of two units.
type memo[V any] map[pair]result[V]

type result[V any] struct {
	value V
	err   error
}

func (m memo[V]) get(u, v units.Unit, compute func(u, v units.Unit) (V, error)) (V, error) {
	key := pair{first: len(u.Factors())}
	if key.first+len(v.Factors()) > maxKeptFactors {
		return compute(u, v)
	}
	for i, f := range u.Factors() {
		key.basics[i], key.powers[i] = f.Basic, int32(f.Exp)
	}
	for i, f := range v.Factors() {
		key.basics[key.first+i], key.powers[key.first+i] = f.Basic, int32(f.Exp)
	}
	r, ok := m[key]
	if !ok {
		r.value, r.err = compute(u, v)
		m[key] = r
	}
	return r.value, r.err
}
