// Package misfit makes the two sides of a mismatch fit as they stand, by a cast or
// a unit on a number. Which side changes is a choice, so a mismatch has several
// [Way]s. It is for a mix that is meant; package fix looks for the slip in one that is not.
package misfit

import (
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/source"
)

// maxRounds bounds how often casts may uncover further mismatches.
const maxRounds = 32

// CastAll returns a draft in which each mismatch is cast. It refuses where that would drop a factor.
func CastAll(d *revise.Draft) (*revise.Draft, error) {
	cast := make(map[source.Pos]int) // how often, by where it ends
	for round := 0; d.FirstError() != nil; round++ {
		found := Find(d.Checked)
		marks, edits, restated := found.castAll()
		isNew := false
		for _, m := range slices.Concat(marks, restated) {
			end := d.Origin(m.At).End
			cast[end]++
			isNew = isNew || cast[end] <= maxCastsOfOne
		}
		if f := d.FirstError(); !isNew || round == maxRounds {
			if slices.ContainsFunc(found.Ways(f), found.DropsFactor) {
				return nil, d.Refuse(f.Span, "a cast would drop a factor here; `mzu check` shows how to write it: %s", f.Message)
			}
			return nil, d.Refuse(f.Span, "no cast mends this: %s", f.Message)
		}
		var err error
		if d, err = d.Explained(d, restated).WithMarks(d.Solved, marks, edits...); err != nil {
			return nil, err
		}
	}
	return d, nil
}

// maxCastsOfOne allows an expression a cast for its unit, and another for its kind.
const maxCastsOfOne = 2

// castAll returns the marks that cast the mismatches, and the edits that make casts of some annotations.
func (c *Table) castAll() (marks []annotate.Mark, edits []source.Edit, restated []annotate.Mark) {
	var list []annotate.Retyping
	for _, fault := range c.Faults {
		if !IsMismatch(fault) {
			continue
		}
		if edit, cast, ok := c.annotationAsCast(fault); ok {
			edits, restated = append(edits, edit), append(restated, cast)
			continue
		}
		ways := c.Ways(fault)
		if i := slices.IndexFunc(ways, c.isCastable); i >= 0 {
			list = append(list, c.asCasts(ways[i])...)
		}
	}
	if list != nil {
		marks = c.Solved.Retype(list)
	}
	return marks, edits, restated
}
