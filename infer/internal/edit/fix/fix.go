// Package fix finds the edits that would mend a fault.
//
// It guesses, and then tries. The guesses for a mismatch are the slips that
// people make: another name in scope, two subscripts or arguments exchanged, an
// upcast or a number's unit left out. Those that make the line most like the
// rest of the model come first; see score.go. A guess becomes a fix only
// once the edited text has been checked anew, so no unit rule is repeated here.
// A trial reads just the items that its edit can affect, and the work is
// bounded by the bytes that trials read, never by a clock.
package fix

import (
	"slices"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
)

const (
	// maxFaults is how many faults get fixes. Nobody mends more before checking again.
	maxFaults = 20

	// The bytes that trials may read, for all faults and for one. They allow
	// some hundred trials on a model of the usual size.
	modelBudget = 600_000
	faultBudget = 300_000

	// A sound model, and one with more faults than can get fixes, is to be checked
	// about as fast as without them. So each divides the budget by this.
	haste = 6
)

// A finder finds the fixes for one model.
type finder struct {
	*misfits
	model  *model.Model
	draft  *revise.Draft
	size   int // of its text
	index  *index
	known  map[identity]bool // the faults that the model has
	entire *reading          // of the unedited model; nil until it is needed
	survey *survey           // of the last fault that needed one
	left   int               // of the budget
}

// Find returns the fixes for each of some faults of a model, the best first.
// Errors must come before warnings. Once the budget is spent, the rest get none.
func Find(c *revise.Checked, faults diag.List, check revise.Checker) [][]diag.Fix {
	fixes := make([][]diag.Fix, len(faults))
	var f *finder
	budget := modelBudget
	if len(faults) > maxFaults && faults[maxFaults].Code.IsWarning() == faults[0].Code.IsWarning() {
		budget /= haste
	}
	for i, tried, left := 0, 0, budget; i < len(faults) && tried < maxFaults && left > 0; i++ {
		fault := faults[i]
		if !mayHaveFix(c, fault) || c.Graph.Model.FileAt(fault.Start) == nil {
			continue
		}
		if f == nil {
			f = newFinder(c, check)
		}
		if fault.Code.IsWarning() {
			left = min(left, budget/haste)
		}
		granted := min(left, faultBudget)
		f.left = granted
		fixes[i] = f.fixes(fault)
		tried, left = tried+1, left-(granted-f.left)
	}
	return fixes
}

func newFinder(c *revise.Checked, check revise.Checker) *finder {
	f := &finder{misfits: newMisfits(c), model: c.Graph.Model, draft: revise.Start(c, check), index: newIndex(c.Graph), known: make(map[identity]bool)}
	for _, file := range f.model.Files {
		f.size += len(file.Source.Text)
	}
	for _, fault := range c.Faults {
		f.known[identify(fault, fault.Start)] = true
	}
	return f
}

func mayHaveFix(c *revise.Checked, fault *diag.Fault) bool {
	switch fault.Code {
	case diag.UnknownUnit, diag.AmbiguousScale, diag.AssumedScale, diag.ConvertedTwice, diag.CommentsConvert:
		return c.Solved != nil
	}
	return isMismatch(fault) || len(fault.Fixes) > 0
}

func isMismatch(fault *diag.Fault) bool {
	return fault.Code == diag.UnitMismatch || fault.Code == diag.Coordinate || fault.Code == diag.FineCount
}

func (f *finder) fixes(fault *diag.Fault) []diag.Fix {
	t := f.trialsOf(fault)
	switch {
	case t == nil:
		return nil
	case isMismatch(fault):
		// These few are tried first, as the search for a slip can spend the budget.
		stated, casts := f.unitFixes(fault)
		stated, casts = t.passing(stated), t.firstPassing(casts)
		return slices.Concat(t.slips(), stated, casts)
	case fault.Code == diag.UnknownUnit:
		return t.passing(f.unknownUnitFixes(fault))
	case fault.Code == diag.AmbiguousScale || fault.Code == diag.AssumedScale:
		return t.passing(f.scaleFixes(fault))
	case fault.Code == diag.ConvertedTwice:
		return t.passing(f.factorFixes(fault))
	case fault.Code == diag.CommentsConvert:
		return t.passing(f.conversionFixes(fault))
	}
	return t.passing(fault.Fixes)
}
