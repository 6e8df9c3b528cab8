package unittable

import (
	"mzu/internal/lang/diag"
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
