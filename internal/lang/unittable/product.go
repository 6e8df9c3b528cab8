package unittable

import (
	"slices"

	"mzu/units"
)

// Product is like units.Product, but may hold several scales of one family.
func (t *Table) Product(factors ...units.Factor) (units.Unit, error) {
	if len(t.originals) == 0 {
		if u, err := units.Product(factors...); err != units.ErrMixedScales {
			return u, err
		}
	}
	factors = t.merge(factors)
	taken := make(map[*units.Basic]bool)
	for i, f := range factors {
		if taken[f.Basic.Family()] {
			factors[i].Basic = t.twin(f.Basic)
		}
		taken[f.Basic.Family()] = true
	}
	return units.Product(factors...)
}

func (t *Table) twin(b *units.Basic) *units.Basic {
	if t.twins[b] == nil {
		twin := units.New(b.Name())
		t.twins[b], t.originals[twin] = twin, b
	}
	return t.twins[b]
}

// Times returns u times v, or 1 if an exponent would pass the limit.
func (t *Table) Times(u, v units.Unit) units.Unit {
	product, _ := t.products.get(u, v, t.mul)
	return product
}

func (t *Table) mul(u, v units.Unit) (units.Unit, error) {
	return t.Product(slices.Concat(u.Factors(), v.Factors())...)
}

// Quotient returns u over v, or 1 if an exponent would pass the limit.
func (t *Table) Quotient(u, v units.Unit) units.Unit { return t.Times(u, Raised(v, -1)) }

// Raised returns u to a power, or 1 if an exponent would pass the limit.
func Raised[N int | int32](u units.Unit, exp N) units.Unit {
	u, _ = u.Pow(int(exp))
	return u
}

// Multiply returns the unit that a modeller means by u times v. The scales that
// the two bring of one family cancel or become one, and a multiple such as
// percent or hectare goes if nothing of its dimension is left.
func (t *Table) Multiply(u, v units.Unit) units.Unit {
	meant, _ := t.meant.get(u, v, t.meanProduct)
	return meant
}

func (t *Table) meanProduct(u, v units.Unit) (units.Unit, error) {
	exact := t.Times(u, v)
	if u.IsOne() || v.IsOne() {
		return exact, nil
	}
	all := t.merge(slices.Concat(u.Factors(), v.Factors()))
	isLeft := leftOf(t.expand(all...))
	gone := make(map[*units.Basic]bool)
	for _, f := range all {
		if m, ok := t.multiples[f.Basic.Family()]; ok && !slices.ContainsFunc(m.of, isLeft) {
			gone[f.Basic.Family()] = true
			for _, part := range m.of {
				gone[part.Basic.Family()] = true
			}
		}
	}
	var factors []units.Factor
	for _, family := range byFamily(all) {
		switch root := family[0].Basic.Family(); {
		case gone[root]:
		case t.holds(u, root) && t.holds(v, root):
			factors = append(factors, t.oneScale(family))
		default:
			factors = append(factors, family...)
		}
	}
	if meant, err := t.Product(factors...); err == nil && t.AreAlike(exact, meant) {
		return t.Cancelled(meant), nil
	}
	return exact, nil
}

func (t *Table) holds(u units.Unit, family *units.Basic) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return t.original(f.Basic).Family() == family })
}
