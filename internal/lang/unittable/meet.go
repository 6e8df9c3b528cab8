package unittable

import (
	"math/big"
	"slices"

	"mzu/internal/lists"
	"mzu/units"
)

// Meet returns a unit to which both u and v can be downcast. It is that of
// [units.Meet] if there is one, and otherwise the largest with whole factors.
// That may be only a part of a unit that has a name, such as euro/120.
func (t *Table) Meet(u, v units.Unit) (units.Unit, bool) {
	meet, err := t.meets.get(u, v, t.meet)
	return meet, err == nil
}

func (t *Table) meet(u, v units.Unit) (units.Unit, error) {
	if meet, ok := units.Meet(u, v); ok {
		return meet, nil
	}
	ratio, err := t.Ratio(u, v)
	if err != nil {
		return units.Unit{}, err
	}
	plain, hasPlain := units.Meet(t.Plain(u), t.Plain(v))
	switch {
	case t.IsWhole(v, u):
		return u, nil
	case ratio.IsInt():
		return v, nil
	case hasPlain && t.IsWhole(u, plain) && t.IsWhole(v, plain):
		return plain, nil
	}
	return t.Quotient(v, t.numeral(ratio.Denom().String()).unit), nil
}

// Plain returns a plain unit of u's dimension, in scales that u holds.
func (t *Table) Plain(u units.Unit) units.Unit {
	var factors []units.Factor
	for _, family := range byFamily(t.Expand(u)) {
		factors = append(factors, t.oneScale(family))
	}
	plain, _ := units.Product(factors...)
	return plain
}

// ScaleIn returns the scale that u has in a family, with the family's power.
func (t *Table) ScaleIn(u units.Unit, family *units.Basic) (units.Factor, bool) {
	if !t.IsPlain(u) {
		u = t.Plain(u)
	}
	scale := lists.Find(u.Factors(), func(f units.Factor) bool { return f.Basic.Family() == family })
	return scale, scale.Basic != nil
}

// oneScale returns what several scales of a family come to: the one that leaves
// the least whole factor, or else the first whose power has the sign of the total.
func (t *Table) oneScale(family []units.Factor) units.Factor {
	total := exponent(family)
	best := family[max(0, slices.IndexFunc(family, func(f units.Factor) bool { return f.Exp*total > 0 }))].Basic
	least := t.sizeIn(family, best)
	isWhole := func(size *big.Rat) bool { return size != nil && size.IsInt() }
	for _, f := range append(slices.Clip(family), units.Factor{Basic: commonScale(family)}) {
		if size := t.sizeIn(family, f.Basic); isWhole(size) && (!isWhole(least) || size.Cmp(least) < 0) {
			best, least = f.Basic, size
		}
	}
	return units.Factor{Basic: best, Exp: total}
}
