package unittable

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// DimensionOf returns what a unit item would call the dimension of a declared
// name. A dimension is its own.
func (t *Table) DimensionOf(name string) string {
	d := t.find(t.model, unitName, name)
	if _, isUnit := d.item.(*syntax.UnitDecl); !isUnit {
		return name
	}
	t.resolve(d)
	return d.dim.String()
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
	dim, ok := t.dimensions[t.original(b).Family()]
	if !ok {
		return ""
	}
	return dim.String()
}

// Measures returns the dimension of u if that is one basic unit, or else "".
func (t *Table) Measures(u units.Unit) string {
	if !(meaning{unit: u}).isBasic() {
		return ""
	}
	return t.Dimension(u.Factors()[0].Basic)
}
