package misfit

import (
	"fmt"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
	"mzu/units"
)

// Offers returns the edits that would state that a mismatch is meant: those
// that need no cast, and those that do. They are yet to be tried.
func (c *Table) Offers(fault *diag.Fault) (plain, casts []diag.Fix) {
	offerCast := func(marks []annotate.Mark, edits ...source.Edit) {
		if len(marks) > 0 {
			casts = append(casts, diag.Fix{Title: "if the mix is meant, cast " + c.subject(marks) + " to " + marks[0].Unit, Edits: edits})
		}
	}
	if edit, cast, ok := c.annotationAsCast(fault); ok {
		offerCast([]annotate.Mark{cast}, edit)
	} else if x, ok := c.annotations[fault.Span]; ok {
		title := "remove the unit, as " + c.Graph.Model.Quote(fault.Span) + " has one"
		plain = []diag.Fix{{Title: title, Edits: []source.Edit{{Span: x.mark}}}}
	}
	for _, way := range lists.Filter(c.Ways(fault), c.isCastable) {
		plain = append(plain, c.numbers(way))
		if !way[0].Edge.From.IsBare() {
			marks := c.casts(way)
			offerCast(annotate.CastsIn(marks), c.Solved.Edits(marks, c.Comments)...)
		}
	}
	return plain, casts
}

// Number returns the fix that gives the bare source of an edge a unit.
func (c *Table) Number(e *flow.Edge, unit units.Unit) diag.Fix {
	want := check.Value{Unit: unit}
	if sides := c.sides(e.To); len(sides) > 0 {
		want.CoordKind = sides[0].value.CoordKind
	}
	return c.numbers(Way{c.retyping(e, want)})
}

// numbers carries out a way by giving numbers their units. It has no edits if that takes a cast.
func (c *Table) numbers(way Way) diag.Fix {
	marks := c.Solved.Retype(way)
	if len(marks) == 0 || len(annotate.CastsIn(marks)) > 0 {
		return diag.Fix{}
	}
	return diag.Fix{Title: "give " + c.subject(marks) + " the unit " + marks[0].Unit, Edits: c.Solved.Edits(marks, c.Comments)}
}

func (c *Table) subject(marks []annotate.Mark) string {
	if len(marks) == 1 {
		return c.Graph.Model.Quote(marks[0].At)
	}
	return fmt.Sprintf("%s and %d more", c.Graph.Model.Quote(marks[0].At), len(marks)-1)
}
