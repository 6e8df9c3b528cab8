package units

import (
	"math/big"
	"slices"
)

// maxBits bounds the numerators and denominators of partial products, and so
// the time that a conversion takes. It is far more than the 63 bits of a
// result because factors above and below 1 may cancel.
const maxBits = 4096

// Meet returns the nearest unit to which both u and v can be downcast, with
// its factors in the order of u's. They must have the same power of each
// family. Where that power is positive, the meet has the nearest common
// ancestor of the two basic units. Where it is negative, one must be derived
// from the other, and the meet has the derived one: m/sec and m/hour meet in
// m/hour.
func Meet(u, v Unit) (Unit, bool) {
	if u.Equal(v) {
		return u, true
	}
	if !commensurable(u, v) {
		return Unit{}, false
	}
	meet, all := u.clone()
	for i, f := range all {
		switch other := v.scale(f.Basic); {
		case f.Exp > 0:
			all[i].Basic = commonAncestor(f.Basic, other)
		case other.reaches(f.Basic):
			all[i].Basic = other
		case !f.Basic.reaches(other):
			return Unit{}, false
		}
	}
	return meet, true
}

// Downcast returns the number by which to multiply a value in the unit from to
// get it in the unit to. The error is [ErrNoDowncast] unless to is the [Meet]
// of the two. It is [ErrOverflow] if the factor's numerator or denominator
// does not fit an int64, or if that of a partial product passes 4096 bits.
func Downcast(from, to Unit) (*big.Rat, error) {
	if !commensurable(from, to) {
		return nil, ErrNoDowncast
	}
	factor := big.NewRat(1, 1)
	for _, f := range from.Factors() {
		derived, base := f.Basic, to.scale(f.Basic)
		if f.Exp < 0 {
			derived, base = base, derived
		}
		if !derived.reaches(base) {
			return nil, ErrNoDowncast
		}
		if derived != base {
			factor = times(factor, derived.factorTo(base), abs(f.Exp))
		}
	}
	if factor == nil || !factor.Num().IsInt64() || !factor.Denom().IsInt64() {
		return nil, ErrOverflow
	}
	return factor, nil
}

// commensurable reports whether u and v have the same power of each family.
func commensurable(u, v Unit) bool {
	return slices.EqualFunc(u.sorted(), v.sorted(), func(f, g Factor) bool {
		return f.Basic.root == g.Basic.root && f.Exp == g.Exp
	})
}

// times returns x * y^n for a positive n. As operand and as result, nil stands for too large.
func times(x, y *big.Rat, n int) *big.Rat {
	bits := func(r *big.Rat) int { return max(r.Num().BitLen(), r.Denom().BitLen()) }
	if x == nil || y == nil || bits(y)-1 > maxBits/n {
		return nil
	}
	power := big.NewInt(int64(n))
	num, denom := new(big.Int).Exp(y.Num(), power, nil), new(big.Int).Exp(y.Denom(), power, nil)
	product := new(big.Rat).SetFrac(num.Mul(num, x.Num()), denom.Mul(denom, x.Denom()))
	if bits(product) > maxBits {
		return nil
	}
	return product
}
