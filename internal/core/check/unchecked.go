package check

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// doubtUnchecked reports the calls that relate two scales and convert neither.
func (d *doubter) doubtUnchecked() {
	for _, u := range d.g.Unchecked {
		if u.Power && !d.isPower(u) {
			continue
		}
		var distinct []flow.Value
		for _, v := range u.Values {
			unit := d.Values[v.Node()].Unit
			if slices.ContainsFunc(distinct, func(other flow.Value) bool { return d.Values[other.Node()].Unit.Equal(unit) }) {
				continue
			}
			i := slices.IndexFunc(distinct, func(other flow.Value) bool { return d.areTwoScales(d.Values[other.Node()].Unit, unit, u.Power) })
			if i >= 0 && d.isNew(diag.UncheckedScale, u.Call) {
				other := d.Values[distinct[i].Node()].Unit
				f := d.Warnings.Add(u.Call.Span, diag.UncheckedScale, "%s has one value in %s and another in %s, and neither is converted", u.Call.Name.Name, other, unit)
				f.Note(distinct[i].At.Where(), "%s", other).Note(v.At.Where(), "%s", unit)
				f.Help = "write it with operators, or give the values one scale; if it is right as it is, cast them with @!"
			}
			if len(distinct) < maxTraced {
				distinct = append(distinct, v)
			}
		}
	}
}

// areTwoScales reports whether two units have some family in different scales.
// A power of percent is never in percent.
func (d *doubter) areTwoScales(u, v units.Unit, isPower bool) bool {
	if (u.IsOne() || v.IsOne()) && !isPower && !d.table.HasTwoScales(u) && !d.table.HasTwoScales(v) {
		return false // an open value has the unit 1 too
	}
	if d.table.AreAlike(u, v) {
		return !d.isSame(u, v)
	}
	return slices.ContainsFunc(d.table.Families(u), func(family *units.Basic) bool {
		a, inU := d.table.ScaleIn(u, family)
		b, inV := d.table.ScaleIn(v, family)
		return inU && inV && a.Basic != b.Basic
	})
}

// isPower reports whether the second value of u may be a power of the first,
// and adds a fault if not.
func (d *doubter) isPower(u flow.Unchecked) bool {
	base, power := d.table.Concrete(d.Values[u.Values[0].Node()].Unit), d.table.Concrete(d.Values[u.Values[1].Node()].Unit)
	if base.IsOne() || power.IsOne() || d.overlap(base, power) || d.table.AreAlike(base, units.Unit{}) {
		return true
	}
	f := d.Faults.Add(u.Call.Span, diag.UnitMismatch, "unit mismatch: expected %q, but got a power of %q", power, base)
	d.noteOrigin(f, u.Values[0].Node())
	return false
}

// doubtCounts reports a bare count of things that is taken to count dozens of them.
func (d *doubter) doubtCounts() {
	for i := range d.g.Edges {
		e := &d.g.Edges[i]
		if e.From != flow.Bare || d.strict || !d.g.PassesUnit(e) {
			continue
		}
		call, isCall := flow.Unparen(e.At).(*syntax.Call)
		unit := d.Values[e.To].Unit
		if isCall && slices.Contains([]string{"card", "count", "length", "sum"}, call.Name.Name) && flow.IsBasic(unit) &&
			(d.table.IsBundle(unit.Factors()[0].Basic) || d.isFraction(unit)) {
			d.Warnings.Add(call.Span, diag.AssumedScale, "this counts single things, but is taken to be in %s", unit).
				Help = "write its unit after it"
		}
	}
}
