package unittable

import (
	"slices"

	"mzu/units"
)

// Size is like Ratio, for those to whom a float will do. It is 0 if there is no ratio.
func (t *Table) Size(from, to units.Unit) (size float64) {
	if ratio, err := t.Ratio(from, to); err == nil {
		size, _ = ratio.Float64()
	}
	return size
}

// Overlap reports whether two units have a family in common.
func (t *Table) Overlap(u, v units.Unit) bool {
	families := t.Families(v)
	return slices.ContainsFunc(t.Families(u), func(root *units.Basic) bool { return slices.Contains(families, root) })
}

// IsNumber reports whether u has no dimension, as 1, percent and mg/kg have not.
func (t *Table) IsNumber(u units.Unit) bool {
	return u.IsOne() || !t.IsPlain(u) && t.AreAlike(u, units.Unit{})
}

// Raised returns u to a power, or 1 if an exponent would pass the limit.
func Raised[N int | int32](u units.Unit, exp N) units.Unit {
	u, _ = u.Pow(int(exp))
	return u
}
