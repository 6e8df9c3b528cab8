// A litre is a thousand cm^3, and a watt is a kg*m^2/s^3. Nobody means litre/km
// as an area, though, so each of these is a family of its own, and inference
// keeps it so. Only a ratio looks through to what they are equal to.

package unittable

import (
	"cmp"
	"math/big"
	"slices"

	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// equalities are those of equal_units.mzn.
type equalities struct {
	units      map[*units.Basic]multiple // by the root of a family
	dimensions map[*units.Basic]multiple
	zeros      map[*units.Basic]*big.Rat // in kelvin, by the root of a family
}

func (t *Table) equal() *equalities {
	if t.equalities != nil {
		return t.equalities
	}
	q := &equalities{units: make(map[*units.Basic]multiple), dimensions: make(map[*units.Basic]multiple)}
	if t.equalities = q; !t.included {
		return q
	}
	for _, item := range stdlib.EqualUnits().Items {
		item := item.(*syntax.UnitDecl)
		own, k := t.builtinUnit(item.Name.Name), big.NewRat(1, 1)
		def, _ := t.product(t.more, item.Def, unitName)
		if item.Factor != nil {
			k = factor(item.Factor, t.more.faults)
		}
		q.units[Basic(own.unit)] = multiple{k, def.unit.Factors()}
		q.dimensions[own.dim.Factors()[0].Basic] = multiple{k, def.dim.Factors()}
	}
	q.zeros = map[*units.Basic]*big.Rat{
		Basic(t.builtinUnit("kelvin").unit):     new(big.Rat),
		Basic(t.builtinUnit("celsius").unit):    big.NewRat(27315, 100),
		Basic(t.builtinUnit("fahrenheit").unit): big.NewRat(45967*5, 100*9),
	}
	return q
}

func (t *Table) builtinUnit(name string) meaning {
	return t.resolve(t.find(t.moreBuiltins(), unitName, name)).meaning
}

// equated returns factors in plain units, with each family replaced by what it is equal to.
func (t *Table) equated(factors ...units.Factor) multiple {
	return t.substituted(t.expand(factors...), t.equal().units)
}

// isSameDimension reports whether two dimensions are equal, as volume and distance^3 are.
func (t *Table) isSameDimension(a, b units.Unit) bool {
	return a.Equal(b) || len(t.substituted(multiple{of: over(a, b)}, t.equal().dimensions).of) == 0
}

// Cancelled returns u without the units that cancel only because they are
// equal, so that euro*m^3/litre is euro.
func (t *Table) Cancelled(u units.Unit) units.Unit {
	isEqualToOthers := func(f units.Factor) bool { return t.equal().units[f.Basic.Family()].of != nil }
	if len(u.Factors()) < 2 || !slices.ContainsFunc(t.Expand(u), isEqualToOthers) {
		return u
	}
	isLeft := leftOf(t.equated(u.Factors()...))
	cancels := false
	left := slices.DeleteFunc(t.merge(u.Factors()), func(f units.Factor) bool {
		isGone := !slices.ContainsFunc(t.equated(f).of, isLeft)
		cancels = cancels || isGone && slices.ContainsFunc(t.expand(f).of, isEqualToOthers)
		return isGone
	})
	if rest, err := t.Product(left...); cancels && err == nil && t.AreAlike(u, rest) {
		return rest
	}
	return u
}

// Offset returns what to add to a coordinate, after the ratio, to take it from
// one unit to another. It is nil unless they are temperatures with different zeros.
func (t *Table) Offset(from, to units.Unit) *big.Rat {
	a, b := t.zero(from), t.zero(to)
	if a == nil || b == nil || a.Cmp(b) == 0 {
		return nil
	}
	perKelvin, _ := t.Ratio(t.builtinUnit("kelvin").unit, to)
	return times(new(big.Rat).Sub(a, b), perKelvin, 1)
}

// zero returns the temperature, in kelvin, that a unit calls 0, or nil for any other unit.
func (t *Table) zero(u units.Unit) *big.Rat {
	if t.Measures(u) != temperature {
		return nil
	}
	return t.equal().zeros[t.Expand(u)[0].Basic.Family()]
}

const temperature = "temperature"

// MayHaveOwnZero reports whether u is a model's own unit of temperature that is
// more than a part or a multiple of another, as (5/9)@celsius is. A factor
// cannot say where such a scale starts.
func (t *Table) MayHaveOwnZero(u units.Unit) bool {
	if t.Measures(u) != temperature || !t.derived[Basic(u)] {
		return false
	}
	root := units.Of(t.Expand(u)[0].Basic.Family())
	return t.IsWhole(u, root) == t.IsWhole(root, u)
}

// Customary is like Size, where no fixed factor leads from months and years to
// days. It reckons with 365 days a year, as people do.
func (t *Table) Customary(from, to units.Unit) float64 {
	if !t.included {
		return 0
	}
	const daysPerYear = 365
	rate := t.Quotient(t.builtinUnit("day").unit, t.builtinUnit("year").unit)
	return cmp.Or(t.Size(t.Times(from, rate), to)*daysPerYear, t.Size(t.Quotient(from, rate), to)/daysPerYear)
}
