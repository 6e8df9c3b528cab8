package scale

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// findUncheckedCalls reports the calls that relate two scales and convert neither.
func (r *reviewer) findUncheckedCalls() {
	type scaled struct {
		flow.Value
		unit units.Unit
	}
	for _, u := range r.g.Unchecked {
		if u.Power && !r.isPower(u) {
			continue
		}
		var seen []scaled
		for _, v := range u.Values {
			own := r.Values[v.Node()].Unit
			if len(seen) >= maxNear || slices.ContainsFunc(seen, func(s scaled) bool { return r.Values[s.Node()].Unit.Equal(own) }) {
				continue
			}
			scales, earlier := []units.Unit{own}, seen
			if isGeneric(own) && !u.Power && r.written.rivalled {
				scales = r.reach().own[v.Node()] // those that the calls bring
			}
			for _, unit := range scales {
				if i := slices.IndexFunc(earlier, func(s scaled) bool { return r.areTwoScales(s.unit, unit, u.Power) }); i >= 0 {
					a, b := r.spell(earlier[i].unit), r.spell(unit)
					f := r.report(flow.Wild, u.Call, diag.UncheckedScale, "%s has one value in %s and another in %s, and neither is converted", u.Call.Name.Name, a, b)
					f.Note(earlier[i].At.Where(), "%s", a).Note(v.At.Where(), "%s", b)
					f.Help = "write it with operators, or give the values one scale; if it is right as it is, cast them with @!"
				}
				seen = append(seen, scaled{v, unit})
			}
		}
	}
}

// findAbsentShares reports the optional shares that are factors as they are.
// MiniZinc takes an absent factor for 1, which is then one percent.
func (r *reviewer) findAbsentShares() {
	isFloat := func(e flow.Edge) bool { return e.IsFloat() }
	hasFloat := flow.OncePerNode(func(id flow.ID) bool { return slices.ContainsFunc(r.g.Operands(id), isFloat) })
	for e := range r.g.EachEdge(flow.Factor) {
		if !e.Type().Opt || r.g.Nodes[e.To].Count < 2 || !r.written.rivalled {
			continue
		}
		if syntax.OpOf(r.g.Nodes[e.To].At) >= syntax.WeakMul || !isGeneric(r.Values[e.From].Unit) && hasFloat(e.To) {
			continue // absence is passed on, or the checker has converted the share
		}
		if share, ok := r.shareAt(e.From); ok {
			r.report(flow.Wild, e.At, diag.UncheckedScale, "if this is absent, it counts as 1 %s, and not as the whole", r.spell(share)).
				Help = "say what it is then, as in (" + r.g.Model.Text(e.At.Where()) + " default 100@percent)"
		}
	}
}

// areTwoScales reports whether two units have some family in different scales.
// A power of percent is never in percent.
func (r *reviewer) areTwoScales(u, v units.Unit, isPower bool) bool {
	if (u.IsOne() || v.IsOne()) && !isPower && !r.table.HasTwoScales(u) && !r.table.HasTwoScales(v) {
		return false // an open value has the unit 1 too
	}
	if r.table.AreAlike(u, v) {
		return r.table.Differ(u, v)
	}
	return slices.ContainsFunc(r.table.Families(u), func(family *units.Basic) bool {
		a, inU := r.table.ScaleIn(u, family)
		b, inV := r.table.ScaleIn(v, family)
		return inU && inV && a.Basic != b.Basic
	})
}

// isPower reports whether the second value of u may be a power of the first,
// and adds a fault if not.
func (r *reviewer) isPower(u flow.Unchecked) bool {
	base, power := r.table.Concrete(r.Values[u.Values[0].Node()].Unit), r.table.Concrete(r.Values[u.Values[1].Node()].Unit)
	if base.IsOne() || power.IsOne() || r.table.Overlap(base, power) || r.table.IsNumber(base) {
		return true
	}
	r.report(flow.Wild, u.Call, diag.UnitMismatch, "unit mismatch: expected %q, but got a power of %q", r.spell(power), r.spell(base)).
		Note(u.Values[0].At.Where(), "%s", r.spell(base))
	return false
}
