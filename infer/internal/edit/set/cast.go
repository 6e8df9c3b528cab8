package set

// A cast between two units that have merged does nothing any more, and goes, as
// does a rate that has become 1. One that did nothing before is the modeller's own business.

import (
	"slices"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A cast is an expression that is cast, or a number that is annotated, with its nodes before and after.
type cast struct {
	*syntax.Annotated
	from, to flow.ID
	origin   source.Pos // by which it is known in other drafts
}

func castsOf(d *revise.Draft) (casts []cast) {
	types := d.Graph.Types
	for _, w := range d.Written() {
		if x, ok := w.In.(*syntax.Annotated); ok && d.Graph.IsOwn(x) && types[x.X].Type != nil && types[x].Type != nil {
			from, to := flow.Value{Type: types[x.X]}.Node(), flow.Value{Type: types[x]}.Node()
			if from.IsBare() && to.HasUnit() || from.HasUnit() && x.Cast {
				casts = append(casts, cast{x, from, to, d.Origin(x.Unit.Span).Start})
			}
		}
	}
	return casts
}

// converts reports whether a cast gives the number of one scale to another.
func (c cast) converts(d *revise.Draft) bool {
	from, to := d.Solved.UnitOf(c.from), d.Solved.UnitOf(c.to)
	_, meets := units.Meet(from, to)
	return c.Cast && !c.Unit.Any && meets && !from.Equal(to)
}

// freeCasts removes from a draft the casts that only an earlier one needs.
func freeCasts(earlier, d *revise.Draft) *revise.Draft {
	if d.FirstError() != nil {
		return d // it will be refused
	}
	converted := make(map[source.Pos]bool)
	for _, c := range castsOf(earlier) {
		converted[c.origin] = c.converts(earlier)
	}
	for _, c := range castsOf(d) {
		if c.converts(d) && !converted[c.origin] {
			return d.Refused(c.Start, "a conversion would be due here, from %s to %s, and change what the model computes",
				d.Solved.Describe(c.from), d.Solved.Describe(c.to))
		}
	}
	_, kept := withoutIdle(earlier, func(c cast) bool { return earlier.IsNew(c.Annotated) })
	d, _ = withoutIdle(d, func(c cast) bool {
		return slices.ContainsFunc(kept, func(k cast) bool { return k.origin == c.origin })
	})
	return d
}

// withoutIdle returns a draft less the casts that it can do without, and those
// casts. Some that change no unit are needed for a kind, or for a strict check.
func withoutIdle(d *revise.Draft, stays func(cast) bool) (*revise.Draft, []cast) {
	casts, recast := castsOf(d), make(map[syntax.Node]bool)
	for _, c := range casts {
		recast[c.X] = c.Cast
	}
	casts = slices.DeleteFunc(casts, func(c cast) bool {
		return stays(c) || !c.Unit.Any && !recast[c.Annotated] && !d.Solved.UnitOf(c.from).Equal(d.Solved.UnitOf(c.to))
	})
	best, isStrict := d, len(casts) > 0 && d.First.PassesStrictly() && d.PassesStrictly()
	idle := revise.Most(casts, func(some []cast) bool {
		var places []source.Pos
		for _, c := range some {
			places = append(places, placesOf(c.Annotated, c.Unit)...)
		}
		next := d.With(removeMarks(d.Model, places)...).Verified()
		ok := next.Err == nil && (!isStrict || next.PassesStrictly()) && haveSameUnits(d, next)
		if ok {
			best = next
		}
		return ok
	})
	return best, idle
}

// haveSameUnits reports whether each declaration has one unit in two drafts, and has it as firmly.
func haveSameUnits(a, b *revise.Draft) bool {
	return slices.EqualFunc(a.Graph.Quantities, b.Graph.Quantities, func(q, t *flow.Quantity) bool {
		return !q.IsValue() || isSettled(a, q.Node) == isSettled(b, t.Node) &&
			a.Solved.UnitOf(q.Node).String() == b.Solved.UnitOf(t.Node).String()
	})
}
