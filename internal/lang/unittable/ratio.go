// The package units holds one scale of each family, and knows only the factors
// along a family's tree. This file goes beyond that with two more kinds of
// basic unit, each the root of a family of its own:
//
//   - a multiple of a compound unit or of 1, such as hectare or percent;
//   - a twin, which stands for a second scale of a family, as day does in hour/day.
//
// Both expand to plain units, and so any two units of one dimension have a ratio.

package unittable

import (
	"cmp"
	"math/big"
	"slices"

	"mzu/units"
)

// maxRatioBits bounds the parts of a ratio while it is computed, and so the
// time that takes. It is far more than the 63 bits of a result, as factors cancel.
const maxRatioBits = 4096

// A multiple is a factor times a product of plain units.
type multiple struct {
	factor *big.Rat // nil if too large
	of     []units.Factor
}

// newMultiple returns a basic unit that is factor times of.
func (t *Table) newMultiple(name string, factor *big.Rat, of meaning) *units.Basic {
	b := units.New(name)
	t.multiples[b], t.dimensions[b] = t.substituted(multiple{factor, of.unit.Factors()}, t.multiples), of.dim
	return b
}

// IsPlain reports whether u holds neither a multiple of a compound unit nor two
// scales of one family.
func (t *Table) IsPlain(u units.Unit) bool {
	return len(t.multiples)+len(t.originals) == 0 || !slices.ContainsFunc(u.Factors(), func(f units.Factor) bool {
		return t.originals[f.Basic] != nil || t.IsMultiple(f.Basic)
	})
}

// HasTwoScales reports whether u holds two scales of one family.
func (t *Table) HasTwoScales(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return t.originals[f.Basic] != nil })
}

// IsMultiple reports whether b is derived from a compound unit or from 1.
func (t *Table) IsMultiple(b *units.Basic) bool {
	_, ok := t.multiples[t.original(b).Family()]
	return ok
}

// Expand returns the plain units that u is made of. A family may come more than once.
func (t *Table) Expand(u units.Unit) []units.Factor {
	if t.IsPlain(u) {
		return u.Factors()
	}
	return t.expand(u.Factors()...).of
}

func (t *Table) expand(factors ...units.Factor) multiple {
	return t.substituted(multiple{big.NewRat(1, 1), factors}, t.multiples)
}

// substituted returns m with some families replaced by what their roots stand for.
func (t *Table) substituted(m multiple, roots map[*units.Basic]multiple) multiple {
	var parts []units.Factor
	for _, f := range m.of {
		b := t.original(f.Basic)
		root, ok := roots[b.Family()]
		if !ok {
			parts = append(parts, f)
			continue
		}
		m.factor = times(m.factor, times(root.factor, t.step(b, b.Family()), 1), f.Exp)
		for _, part := range root.of {
			parts = append(parts, units.Factor{Basic: part.Basic, Exp: part.Exp * f.Exp})
		}
	}
	return multiple{m.factor, t.merge(parts)}
}

// original returns the unit that b is the twin of, or else b.
func (t *Table) original(b *units.Basic) *units.Basic { return cmp.Or(t.originals[b], b) }

// Ratio returns the number by which to multiply a value in the unit from to get
// it in the unit to. The error is [units.ErrNoDowncast] if no factor leads
// there, or [units.ErrOverflow] if a part of it does not fit an int64.
// The number is shared, and must not be changed.
func (t *Table) Ratio(from, to units.Unit) (*big.Rat, error) { return t.ratios.get(from, to, t.ratio) }

func (t *Table) ratio(from, to units.Unit) (*big.Rat, error) {
	m := t.expand(over(from, to)...)
	if slices.ContainsFunc(m.of, leftOf(m)) {
		m = t.substituted(m, t.equal().units)
	}
	for _, family := range byFamily(m.of) {
		if exponent(family) != 0 {
			return nil, units.ErrNoDowncast
		}
		m.factor = times(m.factor, t.sizeIn(family, commonScale(family)), 1)
	}
	if m.factor == nil || bits(m.factor) > 63 {
		return nil, units.ErrOverflow
	}
	return m.factor, nil
}

// leftOf returns a test of whether some power of a factor's family is left in m.
func leftOf(m multiple) func(units.Factor) bool {
	powers := make(map[*units.Basic]int)
	for _, f := range m.of {
		powers[f.Basic.Family()] += f.Exp
	}
	return func(f units.Factor) bool { return powers[f.Basic.Family()] != 0 }
}

// over returns the factors of u/v.
func over(u, v units.Unit) []units.Factor { return slices.Concat(u.Factors(), Raised(v, -1).Factors()) }

// merge adds up the powers of each basic unit and its twin, where it first stands.
func (t *Table) merge(factors []units.Factor) []units.Factor {
	var merged []units.Factor
	places := make(map[*units.Basic]int, len(factors))
	for _, f := range factors {
		f.Basic = t.original(f.Basic)
		if i, ok := places[f.Basic]; ok {
			merged[i].Exp += f.Exp
		} else {
			places[f.Basic], merged = len(merged), append(merged, f)
		}
	}
	return slices.DeleteFunc(merged, func(f units.Factor) bool { return f.Exp == 0 })
}

// byFamily sorts factors into their families, in the order of first appearance.
func byFamily(factors []units.Factor) [][]units.Factor {
	var families [][]units.Factor
	places := make(map[*units.Basic]int, len(factors))
	for _, f := range factors {
		i, ok := places[f.Basic.Family()]
		if !ok {
			i, places[f.Basic.Family()], families = len(families), len(families), append(families, nil)
		}
		families[i] = append(families[i], f)
	}
	return families
}

func exponent(family []units.Factor) (sum int) {
	for _, f := range family {
		sum += f.Exp
	}
	return sum
}

// commonScale returns the nearest unit to which all of a family's can be downcast.
func commonScale(family []units.Factor) *units.Basic {
	meet := units.Of(family[0].Basic)
	for _, f := range family[1:] {
		meet, _ = units.Meet(meet, units.Of(f.Basic))
	}
	return meet.Factors()[0].Basic
}

// sizeIn returns the factor that puts all of a family's units in one scale.
func (t *Table) sizeIn(family []units.Factor, scale *units.Basic) *big.Rat {
	size := big.NewRat(1, 1)
	for _, f := range family {
		if f.Basic != scale {
			size = times(size, t.step(f.Basic, scale), f.Exp)
		}
	}
	return size
}

// step returns how many of one unit make another of its family, or nil if that is too large.
func (t *Table) step(from, to *units.Basic) *big.Rat {
	factor, _ := t.steps.get(units.Of(from), units.Of(to), func(from, to units.Unit) (*big.Rat, error) {
		common, _ := units.Meet(from, to)
		above, _ := units.Downcast(from, common)
		below, _ := units.Downcast(to, common)
		return times(above, below, -1), nil
	})
	return factor
}

// IsOne reports whether a factor is 1.
func IsOne(factor *big.Rat) bool { return factor.IsInt() && factor.Num().BitLen() == 1 }

// bits returns the length of a fraction's longer part.
func bits(x *big.Rat) int { return max(x.Num().BitLen(), x.Denom().BitLen()) }

// times returns x * y^n. As operand and as result, nil stands for too large.
func times(x, y *big.Rat, n int) *big.Rat {
	if x == nil || y == nil {
		return nil
	}
	num, denom := y.Num(), y.Denom()
	if n < 0 {
		num, denom, n = denom, num, -n
	}
	if (bits(y)-1)*n+bits(x) > maxRatioBits {
		return nil
	}
	power := big.NewInt(int64(n))
	num, denom = new(big.Int).Exp(num, power, nil), new(big.Int).Exp(denom, power, nil)
	return new(big.Rat).SetFrac(num.Mul(num, x.Num()), denom.Mul(denom, x.Denom()))
}
