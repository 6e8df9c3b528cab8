package infer

import (
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/misfit"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
	"mzu/units"
)

// Annotate returns the model's own files with the inferred units inserted,
// leaving out those that need no change. The new text has passed Check.
// Given declarations, it writes the units of those alone.
// It fails for a model that has errors, and for a result of Check.
func (r *Result) Annotate(only ...Declaration) ([]Rewrite, error) {
	if err := r.writable(); err != nil {
		return nil, err
	}
	a := r.analysis
	if len(only) == 0 {
		return a.rewrites(writeAll([]*Result{r})[0])
	}
	first, o := a.draft(everything), a.writing()
	marks := a.proposal.MarksOf(a.quantitiesOf(only), o)
	d := first.WithMarks(a.proposal, marks).Verified()
	if d.Err != nil { // they may need the casts
		o.Claimed = func(*units.Basic) bool { return true }
		d = first.WithMarks(a.proposal, append(a.proposal.CastMarks(o), marks...)).Verified()
	}
	return a.rewrites(d)
}

// AnnotateAll is like [Result.Annotate] for models that may share files, which
// get one text that fits them all. It returns a Correction for each model, with
// a note for each unit that it could not write. A model that fails a plain check stays as it is.
func AnnotateAll(results ...*Result) ([]*Correction, error) {
	if slices.ContainsFunc(results, func(r *Result) bool { return !r.isInferred() }) {
		return nil, errNotInferred
	}
	corrections := make([]*Correction, len(results))
	for i, d := range writeAll(results) {
		a := results[i].analysis
		if why := a.proposal.Open.WhyAll(); why != "" && !a.hasErrors() && len(slices.Concat(d.Edits...)) == 0 {
			d.Open = []diag.Note{{Message: "nothing to write: " + why}}
		}
		corrections[i], _ = a.correction(d) // writing is never refused
	}
	return corrections, nil
}

// Erase returns every file of the model, in the order of Files, as plain
// MiniZinc: units removed and conversion factors inserted.
// It fails for a model that has errors.
func (r *Result) Erase() ([]Rewrite, error) {
	if r.HasErrors() || r.analysis == nil {
		return nil, errHasErrors
	}
	var rewrites []Rewrite
	all, added := r.analysis.erasure(r.analysis.graph.Supplied...)
	for i, edits := range all {
		rewrites = append(rewrites, rewrite(r.analysis.model.Files[i].Source, edits))
	}
	rewrites[0].helpers = added
	return rewrites, nil
}

func writeAll(results []*Result) []*revise.Draft {
	all := lists.Map(results, func(r *Result) *analysis { return r.analysis })
	drafts := complete(all, everything)
	if slices.ContainsFunc(all, func(a *analysis) bool { return a.config.Strict }) {
		return strictly(all, drafts)
	}
	return drafts
}

func complete(all []*analysis, aim ambition) []*revise.Draft {
	return revise.Complete(lists.Map(all, func(a *analysis) *revise.Draft {
		if a.breaksOnlyStrictRules() {
			if d := a.corrected(misfit.CastAll); d.Err == nil {
				return d
			}
		}
		return a.draft(aim)
	}), nil)
}

func (a *analysis) writing() annotate.Options {
	return annotate.Options{
		Comments: a.style() == Comments, All: a.writesAll(), Strict: a.config.Strict, Library: a.config.Library,
		Pins: a.aim == everything && !a.config.Strict && !a.omits(IndexSets), NoCoordKinds: a.omits(Coordinates),
	}
}

func (a *analysis) correction(d *revise.Draft) (*Correction, error) {
	rewrites, err := a.rewrites(d)
	if err != nil {
		return nil, err
	}
	return &Correction{rewrites, a.placeCasts(d.Casts()), a.notes(d.Open)}, nil
}

// rewrites returns the files that a draft changes, unless it is refused.
func (a *analysis) rewrites(d *revise.Draft) (rewrites []Rewrite, err error) {
	for i, edits := range d.Edits {
		if len(edits) > 0 && d.Err == nil {
			rewrites = append(rewrites, rewrite(a.model.Files[i].Source, edits))
		}
	}
	return rewrites, d.Err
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
