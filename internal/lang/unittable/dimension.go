package unittable

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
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
