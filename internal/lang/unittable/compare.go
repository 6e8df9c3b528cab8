package unittable

import (
	"fmt"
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

// AreAlike reports whether some factor leads from one unit to another.
func (t *Table) AreAlike(u, v units.Unit) bool {
	_, err := t.Ratio(u, v)
	return err != units.ErrNoDowncast
}

// HasAlike reports whether some two units of a list are alike. It compares only
// those that have the same powers of the same families, as a list may be long.
func (t *Table) HasAlike(list []units.Unit) bool {
	byPowers := make(map[string][]units.Unit)
	for _, u := range list {
		powers := make(map[string]int)
		for _, family := range byFamily(t.equated(u.Factors()...).of) {
			if n := exponent(family); n != 0 {
				powers[family[0].Basic.Family().Name()] += n
			}
		}
		key := fmt.Sprint(powers) // which sorts them
		if slices.ContainsFunc(byPowers[key], func(v units.Unit) bool { return t.AreAlike(u, v) }) {
			return true
		}
		byPowers[key] = append(byPowers[key], u)
	}
	return false
}

// IsWhole reports whether an integer in the unit from is one in the unit to.
func (t *Table) IsWhole(from, to units.Unit) bool {
	factor, err := t.Ratio(from, to)
	return err == nil && factor.IsInt()
}

// AreEqual reports whether the factor from one unit to another is 1, as from litre to dm^3.
func (t *Table) AreEqual(u, v units.Unit) bool {
	factor, err := t.Ratio(u, v)
	return err == nil && IsOne(factor)
}

// Differ reports whether a factor other than 1, or an offset, leads from one unit to another.
func (t *Table) Differ(u, v units.Unit) bool {
	return !u.Equal(v) && t.AreAlike(u, v) && (!t.AreEqual(u, v) || t.Offset(u, v) != nil)
}

// LackFactor reports whether two basic units measure one thing, though no factor joins them, as euro and dollar do.
func (t *Table) LackFactor(u, v units.Unit) bool {
	return t.Measures(u) != "" && t.Measures(u) == t.Measures(v) && !t.AreAlike(u, v)
}

// IsNumber reports whether u has no dimension, as 1, percent and mg/kg have not.
func (t *Table) IsNumber(u units.Unit) bool {
	return u.IsOne() || !t.IsPlain(u) && t.AreAlike(u, units.Unit{})
}

// IsShare reports whether u is a named part of 1, such as percent.
func (t *Table) IsShare(u units.Unit) bool {
	return Basic(u) != nil && t.IsMultiple(Basic(u)) && t.IsWhole(units.Unit{}, u)
}

// Overlap reports whether two units have a family in common.
func (t *Table) Overlap(u, v units.Unit) bool {
	families := t.Families(v)
	return slices.ContainsFunc(t.Families(u), func(root *units.Basic) bool { return slices.Contains(families, root) })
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
