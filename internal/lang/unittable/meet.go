package unittable

import (
	"slices"

	"mzu/units"
)

// IsWhole reports whether an integer in the unit from is one in the unit to.
func (t *Table) IsWhole(from, to units.Unit) bool {
	factor, err := t.Ratio(from, to)
	return err == nil && factor.IsInt()
}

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
	if i := slices.IndexFunc(u.Factors(), func(f units.Factor) bool { return f.Basic.Family() == family }); i >= 0 {
		return u.Factors()[i], true
	}
	return units.Factor{}, false
}

// oneScale returns what several scales of a family come to: the one that leaves
// the least whole factor, or else the first whose power has the sign of the total.
func (t *Table) oneScale(family []units.Factor) units.Factor {
	total := exponent(family)
	best := family[max(0, slices.IndexFunc(family, func(f units.Factor) bool { return f.Exp*total > 0 }))].Basic
	least := t.sizeIn(family, best)
	for _, f := range append(slices.Clip(family), units.Factor{Basic: commonScale(family)}) {
		if size := t.sizeIn(family, f.Basic); size != nil && size.IsInt() && (least == nil || !least.IsInt() || size.Cmp(least) < 0) {
			best, least = f.Basic, size
		}
	}
	return units.Factor{Basic: best, Exp: total}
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

// Families returns the roots of the families that u is made of, with those that
// its multiples expand to.
func (t *Table) Families(u units.Unit) []*units.Basic {
	var roots []*units.Basic
	for _, f := range slices.Concat(u.Factors(), t.Expand(u)) {
		if root := t.original(f.Basic).Family(); !slices.Contains(roots, root) {
			roots = append(roots, root)
		}
	}
	return roots
}

// HasScale reports whether some factor of u is concrete.
func (t *Table) HasScale(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return t.IsConcrete(f.Basic) })
}

// Concrete returns the part of u that has a scale.
func (t *Table) Concrete(u units.Unit) units.Unit {
	part, _ := units.Product(slices.DeleteFunc(slices.Clone(u.Factors()), func(f units.Factor) bool { return !t.IsConcrete(f.Basic) })...)
	return part
}

// Scales returns the declared units of b's family.
func (t *Table) Scales(b *units.Basic) []*units.Basic {
	if t.scales == nil {
		t.scales = make(map[*units.Basic][]*units.Basic)
		for _, d := range t.decls() {
			if scale := Basic(t.resolve(d).unit); scale != nil && !d.faulty {
				t.scales[scale.Family()] = append(t.scales[scale.Family()], scale)
			}
		}
	}
	return t.scales[t.original(b).Family()]
}
