package infer

import (
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/units"
)

// AnnotateAll is like [Result.Annotate] for models that may share files, which
// get one text that fits them all. It returns a Correction for each model, with
// a note for each unit that it could not write. A model that fails a plain check stays as it is.
func AnnotateAll(results ...*Result) ([]*Correction, error) {
	var all []*analysis
	for _, r := range results {
		if !r.isInferred() {
			return nil, errNotInferred
		}
		all = append(all, r.analysis)
	}
	drafts := complete(all, everything)
	if slices.ContainsFunc(all, func(a *analysis) bool { return a.config.Strict }) {
		drafts = strictly(all, drafts)
	}
	corrections := make([]*Correction, len(all))
	for i, d := range drafts {
		corrections[i] = all[i].correction(d)
		if a := all[i]; a.proposal.Open.WhyAll() != "" && !a.hasErrors() && len(corrections[i].Rewrites) == 0 {
			corrections[i].Notes = a.notes([]diag.Note{{Message: "nothing to write: " + a.proposal.Open.WhyAll()}})
		}
	}
	return corrections, nil
}

func complete(all []*analysis, aim ambition) []*revise.Draft {
	drafts := make([]*revise.Draft, len(all))
	for i, a := range all {
		if drafts[i] = a.castForStrict(); drafts[i] == nil {
			drafts[i] = revise.Start(a.asChecked(aim), a.checker(rereading{aim: aim}))
		}
	}
	return revise.Complete(drafts, nil)
}

// writeOnly writes some declarations, and the casts if they need them.
func (a *analysis) writeOnly(quantities []*flow.Quantity) (d *revise.Draft, err error) {
	first, o := revise.Start(a.asChecked(everything), a.checker(rereading{})), a.writing()
	marks := a.proposal.MarksOf(quantities, o)
	o.Claimed = func(*units.Basic) bool { return true }
	for _, casts := range [...][]annotate.Mark{nil, a.proposal.CastMarks(o)} {
		if d, err = first.WithMarks(a.proposal, append(casts, marks...)); err == nil {
			if err = d.Verify(); err == nil {
				break
			}
		}
	}
	return d, err
}

func (a *analysis) writing() annotate.Options {
	return annotate.Options{
		Comments: a.style() == Comments, All: a.writesAll(), Strict: a.config.Strict, Library: a.config.Library,
		Pins: a.aim == everything && !a.config.Strict && !a.omits(IndexSets), NoCoordKinds: a.omits(Coordinates),
	}
}

func (a *analysis) correction(d *revise.Draft) *Correction {
	return &Correction{a.rewrites(d.Edits), a.placeCasts(d.Casts()), a.notes(d.Open)}
}

// rewrites returns the files that have edits.
func (a *analysis) rewrites(edits [][]source.Edit) []Rewrite {
	var rewrites []Rewrite
	for i, list := range edits {
		if len(list) > 0 {
			rewrites = append(rewrites, rewrite(a.model.Files[i].Source, list))
		}
	}
	return rewrites
}

func rewrite(f *source.File, edits []source.Edit) Rewrite {
	r := Rewrite{File: f.Name, Old: f.Encode(nil), New: f.Encode(edits), Text: f.Apply(edits)}
	for _, e := range edits {
		// An editor needs each place to have one edit.
		if last := len(r.Edits) - 1; last >= 0 && r.Edits[last].End == f.Offset(e.Start) {
			r.Edits[last].End, r.Edits[last].Text = f.Offset(e.End), r.Edits[last].Text+e.Text
		} else {
			r.Edits = append(r.Edits, Edit{Start: f.Offset(e.Start), End: f.Offset(e.End), Text: e.Text})
		}
	}
	return r
}
