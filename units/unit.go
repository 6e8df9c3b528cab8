package units

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A Factor is a basic unit raised to a power other than 0.
type Factor struct {
	Basic *Basic
	Exp   int
}

// A Unit is a product of factors from different families.
// The zero Unit is 1, the unit of a pure number.
type Unit struct {
	// factors are in order of appearance, for people. If that is not the order of
	// their families, a sorted copy for comparing fills the capacity behind them.
	factors []Factor
}

// newUnit copies the factors of a unit, which are given in both orders.
func newUnit(factors, sorted []Factor) Unit {
	if len(factors) == 0 {
		return Unit{}
	}
	if slices.Equal(factors, sorted) {
		sorted = nil
	}
	all := make([]Factor, 0, len(factors)+len(sorted))
	return Unit{append(append(all, factors...), sorted...)[:len(factors)]}
}

// clone returns a copy of u, and its factors in each of their orders, which may be changed.
func (u Unit) clone() (Unit, []Factor) {
	v := newUnit(u.factors, u.sorted())
	return v, v.factors[:cap(v.factors)]
}

// Of returns the unit that is b alone.
func Of(b *Basic) Unit { return Unit{b.alone[:]} }

// Product returns the product of some powers of basic units, which may repeat
// or cancel. It fails as [Unit.Mul] does, and takes time in proportion to
// n log n for n factors, where multiplying them one by one takes n².
func Product(factors ...Factor) (Unit, error) {
	if len(factors) == 1 && factors[0].Exp == 1 {
		return Of(factors[0].Basic), nil
	}
	type place struct {
		family uint64
		index  int
	}
	order := make([]place, 0, 64) // on the stack, for all but the longest units
	for i, f := range factors {
		order = append(order, place{f.Basic.family, i})
	}
	slices.SortFunc(order, func(a, b place) int { return cmp.Or(cmp.Compare(a.family, b.family), a.index-b.index) })
	// Each family's total goes to the place where the family first appears.
	twice := append(make([]Factor, 0, 128), make([]Factor, len(factors))...) // also on the stack
	for len(order) > 0 {
		total := &twice[order[0].index]
		for family := order[0].family; len(order) > 0 && order[0].family == family; order = order[1:] {
			f := factors[order[0].index]
			if total.Exp != 0 && f.Exp != 0 && f.Basic != total.Basic {
				return Unit{}, ErrMixedScales
			}
			if f.Exp < -MaxExponent || f.Exp > MaxExponent || abs(total.Exp+f.Exp) > MaxExponent {
				return Unit{}, ErrOverflow
			}
			if f.Exp != 0 {
				*total = Factor{f.Basic, total.Exp + f.Exp}
			}
		}
		twice = append(twice, *total)
	}
	twice = slices.DeleteFunc(twice, func(f Factor) bool { return f.Exp == 0 })
	return newUnit(twice[:len(twice)/2], twice[len(twice)/2:]), nil
}

// Factors returns the factors of u in the order in which they first appeared
// in the product. The slice is not a copy: the caller must not change it.
func (u Unit) Factors() []Factor { return slices.Clip(u.factors) }

func (u Unit) sorted() []Factor { return u.factors[cap(u.factors)-len(u.factors) : cap(u.factors)] }

// scale returns the basic unit that u has from the family of b, which it must hold.
func (u Unit) scale(b *Basic) *Basic {
	i, _ := slices.BinarySearchFunc(u.sorted(), b.family, func(f Factor, family uint64) int {
		return cmp.Compare(f.Basic.family, family)
	})
	return u.sorted()[i].Basic
}

// IsOne reports whether u is 1.
func (u Unit) IsOne() bool { return len(u.factors) == 0 }

// Equal reports whether u and v have the same factors, in any order.
func (u Unit) Equal(v Unit) bool { return slices.Equal(u.sorted(), v.sorted()) }

// Mul returns the product of u and v. The error is [ErrMixedScales] if they
// hold different units of one family, or [ErrOverflow] if a power would pass
// [MaxExponent].
func (u Unit) Mul(v Unit) (Unit, error) {
	if u.IsOne() {
		return v, nil
	}
	if v.IsOne() {
		return u, nil
	}
	return Product(slices.Concat(u.factors, v.factors)...)
}

// Pow returns u to the power n. The error is [ErrOverflow] if a power would
// pass [MaxExponent].
func (u Unit) Pow(n int) (Unit, error) {
	switch n {
	case 0:
		return Unit{}, nil
	case 1:
		return u, nil
	}
	power, all := u.clone()
	for i, f := range all {
		if limit := MaxExponent / abs(f.Exp); n < -limit || n > limit {
			return Unit{}, ErrOverflow
		}
		all[i].Exp *= n
	}
	return power, nil
}

// Root returns the unit whose nth power is u, if there is exactly one.
func (u Unit) Root(n int) (Unit, bool) {
	if n == 0 {
		return Unit{}, false
	}
	root, all := u.clone()
	for i, f := range all {
		if f.Exp%n != 0 {
			return Unit{}, false
		}
		all[i].Exp /= n
	}
	return root, true
}

// String returns u as a product of powers, such as "m*s^-1", or "1".
func (u Unit) String() string {
	if u.IsOne() {
		return "1"
	}
	powers := make([]string, len(u.factors))
	for i, f := range u.factors {
		powers[i] = f.Basic.name
		if f.Exp != 1 {
			powers[i] += "^" + strconv.Itoa(f.Exp)
		}
	}
	return strings.Join(powers, "*")
}

func abs(n int) int { return max(n, -n) }
