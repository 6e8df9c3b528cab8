package fix

import (
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/source"
)

// maxRounds bounds how often casts may uncover further mismatches.
const maxRounds = 32

// CastAll returns a draft in which each mismatch is cast, and the casts at their places in the first text.
func CastAll(d *revise.Draft) (*revise.Draft, []annotate.Cast, error) {
	var all []annotate.Cast
	cast := make(map[source.Pos]int) // how often, by where it ends
	for round := 0; d.FirstError() != nil; round++ {
		edits, casts := newMisfits(d.Checked).castAll()
		isNew := false
		for _, c := range casts {
			c.Span = d.Origin(c.Span)
			cast[c.End]++
			all, isNew = append(all, c), isNew || cast[c.End] <= maxCastsOfOne
		}
		if f := d.FirstError(); !isNew || round == maxRounds {
			return nil, nil, d.Refuse(f.Span, "no cast mends this: %s", f.Message)
		}
		var err error
		if d, err = d.With(edits...); err != nil {
			return nil, nil, err
		}
	}
	return d, all, nil
}

// maxCastsOfOne allows an expression a cast for its unit, and another for its kind.
const maxCastsOfOne = 2

func (c *misfits) castAll() ([]source.Edit, []annotate.Cast) {
	var list []annotate.Retyping
	var edits []source.Edit
	var casts []annotate.Cast
	for _, fault := range c.Faults {
		if !isMismatch(fault) || c.edge(fault) == nil {
			continue
		}
		if edit, cast, ok := c.annotationAsCast(fault); ok {
			edits, casts = append(edits, edit), append(casts, cast)
			continue
		}
		ways := c.retypings(fault, c.edge(fault))
		if i := slices.IndexFunc(ways, c.isCastable); i >= 0 {
			list = append(list, c.asCasts(ways[i])...)
		}
	}
	if list == nil {
		return edits, casts
	}
	more, moreCasts := c.Solved.Retype(list, c.Comments)
	return append(edits, more...), append(casts, moreCasts...)
}
