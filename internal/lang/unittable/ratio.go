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
	m := t.expand(of.unit.Factors())
	t.multiples[b], t.dimensions[b] = multiple{times(m.factor, factor, 1), m.of}, of.dim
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
	return t.expand(u.Factors()).of
}

func (t *Table) expand(factors []units.Factor) multiple { return t.substituted(factors, t.multiples) }

// substituted returns factors with some families replaced by what their roots stand for.
func (t *Table) substituted(factors []units.Factor, roots map[*units.Basic]multiple) multiple {
	result := multiple{factor: big.NewRat(1, 1)}
	for _, f := range factors {
		b := t.original(f.Basic)
		m, ok := roots[b.Family()]
		if !ok {
			result.of = append(result.of, units.Factor{Basic: b, Exp: f.Exp})
			continue
		}
		result.factor = times(result.factor, times(m.factor, downcast(b, b.Family()), 1), f.Exp)
		for _, part := range m.of {
			result.of = append(result.of, units.Factor{Basic: part.Basic, Exp: part.Exp * f.Exp})
		}
	}
	result.of = merge(result.of)
	return result
}

// original returns the unit that b is the twin of, or else b.
func (t *Table) original(b *units.Basic) *units.Basic {
	if original := t.originals[b]; original != nil {
		return original
	}
	return b
}

// Product is like units.Product, but may hold several scales of one family.
func (t *Table) Product(factors ...units.Factor) (units.Unit, error) {
	if len(t.originals) == 0 {
		if u, err := units.Product(factors...); err != units.ErrMixedScales {
			return u, err
		}
	}
	factors = merge(t.untwinned(factors))
	taken := make(map[*units.Basic]bool)
	for i, f := range factors {
		if taken[f.Basic.Family()] {
			factors[i].Basic = t.twin(f.Basic)
		}
		taken[f.Basic.Family()] = true
	}
	return units.Product(factors...)
}

// Quotient returns u over v, or 1 if an exponent would pass the limit.
func (t *Table) Quotient(u, v units.Unit) units.Unit {
	return remember(&t.quotients, u, v, func() units.Unit {
		quotient, _ := t.Product(over(u, v)...)
		return quotient
	})
}

// Times returns u times v, or 1 if an exponent would pass the limit.
func (t *Table) Times(u, v units.Unit) units.Unit {
	return remember(&t.products, u, v, func() units.Unit {
		product, _ := t.Product(slices.Concat(u.Factors(), v.Factors())...)
		return product
	})
}

func (t *Table) untwinned(factors []units.Factor) []units.Factor {
	result := make([]units.Factor, len(factors))
	for i, f := range factors {
		result[i] = units.Factor{Basic: t.original(f.Basic), Exp: f.Exp}
	}
	return result
}

func (t *Table) twin(b *units.Basic) *units.Basic {
	if t.twins[b] == nil {
		twin := units.New(b.Name())
		t.twins[b], t.originals[twin] = twin, b
	}
	return t.twins[b]
}

// Ratio returns the number by which to multiply a value in the unit from to get
// it in the unit to. The error is [units.ErrNoDowncast] if no factor leads
// there, or [units.ErrOverflow] if a part of it does not fit an int64.
// The number is shared, and must not be changed.
func (t *Table) Ratio(from, to units.Unit) (*big.Rat, error) {
	r := remember(&t.ratios, from, to, func() ratio { return t.ratio(from, to) })
	return r.factor, r.err
}

func (t *Table) ratio(from, to units.Unit) ratio {
	m, ok := t.pure(over(from, to))
	if !ok {
		return ratio{err: units.ErrNoDowncast}
	}
	for _, family := range byFamily(m.of) {
		m.factor = times(m.factor, t.sizeIn(family, commonScale(family)), 1)
	}
	if m.factor == nil || !m.factor.Num().IsInt64() || !m.factor.Denom().IsInt64() {
		return ratio{err: units.ErrOverflow}
	}
	return ratio{factor: m.factor}
}

// AreAlike reports whether some factor leads from one unit to another.
func (t *Table) AreAlike(u, v units.Unit) bool {
	_, err := t.Ratio(u, v)
	return err != units.ErrNoDowncast
}

// pure returns factors as plain units, and reports whether each family cancels out.
func (t *Table) pure(factors []units.Factor) (multiple, bool) {
	cancels := func(m multiple) bool {
		return !slices.ContainsFunc(byFamily(m.of), func(family []units.Factor) bool { return exponent(family) != 0 })
	}
	if m := t.expand(factors); cancels(m) || !t.included {
		return m, cancels(m)
	}
	m := t.equated(factors)
	return m, cancels(m)
}

// familyPowers returns the total power of each family.
func familyPowers(factors []units.Factor) map[*units.Basic]int {
	powers := make(map[*units.Basic]int)
	for _, f := range factors {
		powers[f.Basic.Family()] += f.Exp
	}
	return powers
}

// over returns the factors of u/v.
func over(u, v units.Unit) []units.Factor {
	factors := slices.Clone(u.Factors())
	for _, f := range v.Factors() {
		factors = append(factors, units.Factor{Basic: f.Basic, Exp: -f.Exp})
	}
	return factors
}

// merge adds up the powers of each basic unit, where it first stands.
func merge(factors []units.Factor) []units.Factor {
	var merged []units.Factor
	places := make(map[*units.Basic]int, len(factors))
	for _, f := range factors {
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
	key := [2]*units.Basic{from, to}
	factor, ok := t.steps[key]
	if !ok {
		common := commonScale([]units.Factor{{Basic: from}, {Basic: to}})
		factor = times(downcast(from, common), downcast(to, common), -1)
		t.steps[key] = factor
	}
	return factor
}

// downcast returns the factor from b to its ancestor, or nil if it is too large.
func downcast(b, ancestor *units.Basic) *big.Rat {
	factor, _ := units.Downcast(units.Of(b), units.Of(ancestor))
	return factor
}

// times returns x * y^n. As operand and as result, nil stands for too large.
func times(x, y *big.Rat, n int) *big.Rat {
	if x == nil || y == nil {
		return nil
	}
	num, denom := y.Num(), y.Denom()
	if n < 0 {
		num, denom, n = denom, num, -n
	}
	if (max(num.BitLen(), denom.BitLen())-1)*n+max(x.Num().BitLen(), x.Denom().BitLen()) > maxRatioBits {
		return nil
	}
	if n != 1 {
		power := big.NewInt(int64(n))
		num, denom = new(big.Int).Exp(num, power, nil), new(big.Int).Exp(denom, power, nil)
	}
	return new(big.Rat).SetFrac(new(big.Int).Mul(num, x.Num()), new(big.Int).Mul(denom, x.Denom()))
}
