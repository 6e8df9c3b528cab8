package unittable

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lists"
	"mzu/units"
)

// DimensionOf returns what a unit item would call the dimension of a declared
// name. A dimension is its own.
func (t *Table) DimensionOf(name string) string {
	if !t.isUnitItem(name) {
		return name
	}
	return t.resolve(t.named(name)).dim.String()
}

// BuiltinDimension is like DimensionOf for a name in units.mzn, be that included or not.
func BuiltinDimension(name string) (dimension string, ok bool) {
	t := New(nil, true, new(diag.List))
	if !t.Declares(name) {
		return "", false
	}
	return t.DimensionOf(name), true
}

// Dimension returns the name of b's dimension, or "" if b is not from this
// table. A compound dimension is spelled as a product of basic ones.
func (t *Table) Dimension(b *units.Basic) string {
	if dim, ok := t.dimensions[t.original(b).Family()]; ok {
		return dim.String()
	}
	return ""
}

// Measures returns the dimension of u if that is one basic unit, or else "".
func (t *Table) Measures(u units.Unit) string {
	if b := Basic(u); b != nil {
		return t.Dimension(b)
	}
	return ""
}

// Basic returns the basic unit that u is, or nil if it is 1, a power or a product.
func Basic(u units.Unit) *units.Basic {
	if f := u.Factors(); len(f) == 1 && f[0].Exp == 1 {
		return f[0].Basic
	}
	return nil
}

// IsConcrete reports whether b is a declared unit such as kg, which has a scale.
// A dimension's default unit and the count of an enum have none.
func (t *Table) IsConcrete(b *units.Basic) bool {
	dim, ok := t.dimensions[t.original(b).Family()]
	return ok && !dim.Equal(units.Of(b))
}

// HasScale reports whether some factor of u is concrete.
func (t *Table) HasScale(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return t.IsConcrete(f.Basic) })
}

// Concrete returns the part of u that has a scale.
func (t *Table) Concrete(u units.Unit) units.Unit {
	part, _ := units.Product(lists.Filter(u.Factors(), func(f units.Factor) bool { return t.IsConcrete(f.Basic) })...)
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
