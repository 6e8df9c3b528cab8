// Package misfit makes the two sides of a mismatch fit as they stand, by a cast or
// a unit on a number. Which side changes is a choice, so a mismatch has several
// [Way]s. It is for a mix that is meant; package fix looks for the slip in one that is not.
package misfit

import (
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

const (
	maxRounds     = 32 // in which casts may uncover further mismatches
	maxCastsOfOne = 2  // an expression may need a cast for its unit, and another for its kind
)

// CastAll returns a draft in which each mismatch is cast. It refuses where that would drop a factor.
func CastAll(d *revise.Draft) *revise.Draft {
	cast := make(map[source.Pos]int) // how often, by where it ends
	for round := 0; d.Err == nil && d.FirstError() != nil; round++ {
		found := Find(d.Checked)
		marks, edits, restated := found.castAll()
		isNew := false
		for _, m := range slices.Concat(marks, restated) {
			end := d.Origin(m.At).End
			cast[end]++
			isNew = isNew || cast[end] <= maxCastsOfOne
		}
		switch f := d.FirstError(); {
		case isNew && round < maxRounds:
			d = d.Explained(restated).WithMarks(d.Solved, marks, edits...)
		case slices.ContainsFunc(found.Ways(f), found.DropsFactor):
			return d.Refused(f.Start, "a cast would drop a factor here; `mzu check` shows how to write it: %s", f.Message)
		default:
			return d.Refused(f.Start, "no cast mends this: %s", f.Message)
		}
	}
	return d
}

// castAll returns the marks that cast the mismatches, and the edits that make casts of some annotations.
func (c *Table) castAll() (marks []annotate.Mark, edits []source.Edit, restated []annotate.Mark) {
	var list Way
	for _, fault := range c.Faults {
		if edit, cast, ok := c.annotationAsCast(fault); ok {
			edits, restated = append(edits, edit), append(restated, cast)
		} else {
			list = append(list, lists.Find(c.Ways(fault), c.isCastable)...)
		}
	}
	return c.casts(list), edits, restated
}

func (c *Table) isCastable(way Way) bool {
	return !c.DropsFactor(way) && !slices.ContainsFunc(way, func(r annotate.Retyping) bool { return !c.Graph.TakesCast(r.Edge) })
}

// casts returns the marks that carry out a way by casts.
func (c *Table) casts(way Way) []annotate.Mark {
	return c.Solved.Retype(lists.Map(way, func(r annotate.Retyping) annotate.Retyping {
		switch from := c.Solved.Values[r.Edge.From].Unit; {
		case !from.Equal(r.Unit):
			r.Reason = "it is in " + c.Graph.Spell(r.Edge.From, from)
		case r.Coord:
			r.Reason = "a difference is used as a coordinate"
		default:
			r.Reason = "a coordinate is used as a difference"
		}
		return r
	}))
}

// annotationAsCast returns the edit that makes e@U the cast e@!U, if the fault is that e has a unit.
func (c *Table) annotationAsCast(fault *diag.Fault) (edit source.Edit, cast annotate.Mark, ok bool) {
	m, e := c.Graph.Model, c.Edge(fault)
	x, ok := c.annotations[fault.Span]
	if !ok || !IsMismatch(fault) || e.Kind != flow.Unitless || c.DropsFactor(Way{{Edge: e, Unit: c.Solved.UnitOf(x.node)}}) {
		return edit, cast, false
	}
	at := x.mark.Start + source.Pos(strings.LastIndex(m.Text(source.Span{Start: x.mark.Start, End: x.unit.Start}), "@")+1)
	reason := "it is in " + c.Graph.Spell(e.From, c.Solved.UnitOf(e.From))
	return source.Insertion(at, "!"), annotate.Mark{At: fault.Span, Unit: m.Text(x.unit), Reason: reason}, true
}
