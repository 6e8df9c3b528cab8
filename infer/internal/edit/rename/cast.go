package rename

// A cast between two units that have merged does nothing any more, and goes.
// One that did nothing before is the modeller's own business.

import (
	"slices"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// maxTrials bounds how often the model is checked to tell which casts can go.
const maxTrials = 64

// A cast is an annotated expression with its unit before and after.
type cast struct {
	*syntax.Annotated
	from, to units.Unit
}

// castsOf returns the casts of a draft, and its annotations of numbers.
func castsOf(d *revise.Draft) []cast {
	var casts []cast
	for _, w := range d.Written() {
		x, ok := w.In.(*syntax.Annotated)
		if !ok || d.Solved == nil || !d.Model.FileAt(x.Start).Own {
			continue
		}
		from, to := numberOf(d.Graph.Types[x.X]), numberOf(d.Graph.Types[x])
		if from.IsBare() && to.HasUnit() || from.HasUnit() && x.Cast {
			casts = append(casts, cast{x, d.Solved.Values[from].Unit, d.Solved.Values[to].Unit})
		}
	}
	return casts
}

func numberOf(t flow.Type) flow.ID {
	if t.Type != nil && t.Kind == types.Array {
		return numberOf(t.Member())
	}
	return t.Node
}

// converts reports whether a cast gives the number of one scale to another.
func (c cast) converts() bool {
	_, meets := units.Meet(c.from, c.to)
	return c.Cast && !c.Unit.Any && meets && !c.from.Equal(c.to)
}

// freeCasts removes from a renamed draft the casts that only the first needs.
func freeCasts(first, renamed *revise.Draft) (*revise.Draft, error) {
	before, after := castsOf(first), castsOf(renamed)
	if len(before) != len(after) || renamed.FirstError() != nil {
		return renamed, nil // it will be refused
	}
	t := &trials{maxTrials}
	var idle []cast
	for i, c := range after {
		switch was := before[i]; {
		case c.converts() && !was.converts():
			return nil, renamed.Refuse(c.Span, "a conversion would be due here, from %s to %s, and change what the model computes", c.from, c.to)
		case c.Unit.Any:
			if t.without(renamed, c) != nil && t.without(first, was) == nil && t.left > 0 {
				idle = append(idle, c)
			}
		case c.from.Equal(c.to) && !was.from.Equal(was.to):
			idle = append(idle, c)
		}
	}
	// Some may still be needed, as one that makes a coordinate a difference is.
	t.left = maxTrials
	best, gone := renamed, []cast(nil)
	for groups := [][]cast{idle}; len(groups) > 0 && len(idle) > 0; groups = groups[1:] {
		group := groups[0]
		if next := t.without(renamed, slices.Concat(gone, group)...); next != nil {
			best, gone = next, append(gone, group...)
		} else if half := len(group) / 2; half > 0 {
			groups = append(groups, group[:half], group[half:])
		}
	}
	return best, nil
}

type trials struct{ left int }

// without returns a draft less some casts, or nil if it needs one of them.
func (t *trials) without(d *revise.Draft, casts ...cast) *revise.Draft {
	if t.left == 0 {
		return nil
	}
	t.left--
	var marks []syntax.Mark
	for _, c := range casts {
		places := []source.Pos{c.Unit.Start}
		if brackets, ok := c.X.(*syntax.Paren); ok {
			places = append(places, brackets.Start, brackets.End-1) // if they are in comments
		}
		for _, p := range places {
			if mark, ok := d.Model.FileAt(p).MarkAt(p); ok {
				marks = append(marks, mark)
			}
		}
	}
	next, err := d.With(removeMarks(d.Model, marks)...)
	if err != nil || next.Verify() != nil {
		return nil
	}
	return next
}
