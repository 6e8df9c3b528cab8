package infer

import (
	"fmt"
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
// a note for each unit that it could not write. A model that has errors stays as it is.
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
	}
	return corrections, nil
}

func complete(all []*analysis, aim ambition) []*revise.Draft {
	drafts := make([]*revise.Draft, len(all))
	for i, a := range all {
		drafts[i] = revise.Start(a.asChecked(aim), a.checker(rereading{aim: aim}))
	}
	return revise.Complete(drafts, nil)
}

// strictly returns drafts that pass a strict check if any ambition gives such,
// and else those that come nearest without changing what a plain check converts.
func strictly(all []*analysis, drafts []*revise.Draft) []*revise.Draft {
	fails := func(d *revise.Draft) bool { return d.Model.HasUnits() && d.FirstError() == nil && !d.PassesStrictly() }
	for aim := coarse; aim <= plain && slices.ContainsFunc(drafts, fails); aim++ {
		if modest := complete(all, aim); !slices.ContainsFunc(modest, fails) {
			drafts = modest
		}
	}
	var refusal error
	for i, a := range all {
		if guesses := a.checked.Guesses; len(guesses) > 0 && fails(drafts[i]) {
			refusal = drafts[i].First.Refuse(guesses[0].Fault.Span, "%s", guesses[0].Fault.Message)
		} else if err := a.keepsLooseReading(drafts[i]); err != nil {
			refusal = fmt.Errorf("it lacks a conversion that the model needs: %w", err)
		}
	}
	if refusal != nil {
		loose := make([]*analysis, len(all))
		for i, a := range all {
			loose[i] = a.loose()
		}
		drafts = complete(loose, everything)
		drafts[0].Open = append(drafts[0].Open, diag.Note{Message: "the units for a strict check are left out: " + refusal.Error()})
		return drafts
	}
	for i, d := range drafts {
		if !fails(d) {
			continue
		}
		if c, err := all[i].checker(rereading{strict: true})(d.First.Model.Texts(d.Edits)); err == nil && c.FirstError() != nil {
			f := c.FirstError()
			d.Open = append(d.Open, diag.Note{Span: d.Origin(f.Span), Message: "no annotation makes this pass a strict check: " + f.Message})
		}
	}
	return drafts
}

// loose returns the model as a plain check reads it, for writing all its units.
func (a *analysis) loose() *analysis {
	loose := &analysis{config: a.config, model: a.model}
	loose.config.Strict, loose.config.All = false, true
	loose.check(false)
	return loose
}

// keepsLooseReading fails unless a plain check makes the same of a strict draft as of the model.
func (a *analysis) keepsLooseReading(strict *revise.Draft) error {
	edits := slices.Concat(strict.Edits...)
	if !a.model.HasUnits() || len(edits) == 0 {
		return nil
	}
	loose := a.loose()
	d, err := revise.Start(loose.asChecked(everything), loose.checker(rereading{})).With(edits...)
	if err != nil || loose.hasErrors() {
		return err
	}
	return d.Verify()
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
