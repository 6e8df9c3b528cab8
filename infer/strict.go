package infer

// A strict check lacks some rules of a plain one, so not every model can be
// written for it. One that cannot gets what comes nearest, and a note.

import (
	"cmp"
	"fmt"
	"slices"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/diag"
	"mzu/internal/lists"
)

func (a *analysis) breaksOnlyStrictRules() bool {
	return a.config.Strict && a.hasErrors() && !a.loose().hasErrors()
}

// strictly returns drafts that pass a strict check, if any ambition gives such.
func strictly(all []*analysis, drafts []*revise.Draft) []*revise.Draft {
	for aim := coarse; aim <= plain && slices.ContainsFunc(drafts, failsStrictly); aim++ {
		if modest := complete(all, aim); !slices.ContainsFunc(modest, failsStrictly) {
			drafts = modest
		}
	}
	var refusal error
	for i, a := range all {
		refusal = cmp.Or(refusal, a.whyNotStrict(drafts[i]))
	}
	if refusal != nil {
		drafts = complete(lists.Map(all, (*analysis).loose), everything)
		drafts[0].Open = append(drafts[0].Open, diag.Note{Message: "the units for a strict check are left out: " + refusal.Error()})
		return drafts
	}
	for i, d := range drafts {
		if !failsStrictly(d) {
			continue
		}
		check := all[i].checker(checking{strict: true}, everything)
		if c, err := check(d.First.Model.Texts(d.Edits)); err == nil && c.FirstError() != nil {
			f := c.FirstError()
			d.Open = append(d.Open, diag.Note{Span: d.Origin(f.Span), Message: "no annotation makes this pass a strict check: " + f.Message})
		}
	}
	return drafts
}

func failsStrictly(d *revise.Draft) bool {
	return d.Model.HasUnits() && d.FirstError() == nil && !d.PassesStrictly()
}

// whyNotStrict returns why a strict draft must not be written, or nil. Above
// all, a plain check must make the same of it as of the model.
func (a *analysis) whyNotStrict(d *revise.Draft) error {
	edits := slices.Concat(d.Edits...)
	switch f, guesses := d.FirstError(), a.checked.Guesses; {
	case f != nil && a.breaksOnlyStrictRules():
		return d.Refused(f.Start, "%s", f.Message).Err
	case len(guesses) > 0 && failsStrictly(d):
		return d.First.Refused(guesses[0].Fault.Start, "%s", guesses[0].Fault.Message).Err
	case !a.model.HasUnits() || len(edits) == 0:
		return nil
	}
	loose := a.loose()
	d = loose.draft(everything).With(edits...)
	if !loose.hasErrors() {
		d = d.Verified()
	}
	if d.Err != nil {
		return fmt.Errorf("it lacks a conversion that the model needs: %w", d.Err)
	}
	return nil
}

// loose returns the model as a plain check reads it, for writing all its units.
func (a *analysis) loose() *analysis {
	loose := &analysis{config: a.config, model: a.model}
	loose.config.Strict, loose.config.All = false, true
	loose.check(checking{})
	return loose
}
