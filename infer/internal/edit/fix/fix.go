// Package fix finds the edits that would mend a fault.
//
// It guesses, and then tries. The guesses for a mismatch are the slips that
// people make: another name or operator, two subscripts or arguments exchanged, a
// factor or an upcast left out. Those that make the line most like the rest of
// the model come first; see score.go and flaw.go. A guess becomes a fix only
// once the edited text has been checked anew, so no unit rule is repeated here.
// A trial reads just the items that its edit can affect, and the work is
// bounded by the bytes that trials read, never by a clock.
package fix

import (
	"slices"

	"mzu/infer/internal/edit/misfit"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

const (
	// maxFaults is how many faults get fixes. Nobody mends more before checking again.
	maxFaults = 20

	// maxOffered is how many fixes of one sort are worth choosing from.
	maxOffered = 6

	// The bytes that trials may read, for all faults and for one. They allow
	// some hundred trials on a model of the usual size.
	modelBudget = 600_000
	faultBudget = 300_000

	// A sound model, and one with more faults than can get fixes, is to be checked
	// about as fast as without them. So the budget is divided by this.
	haste = 6
)

// A finder finds the fixes for one model.
type finder struct {
	*misfit.Table
	model  *model.Model
	info   *types.Info
	index  *index
	whole  *reading // the model as it is
	size   int      // of its text
	survey *survey  // of the last fault that needed one
	left   int      // of the budget
}

// Find returns the fixes for each of some faults of a model, the best first.
// Errors must come before warnings. Once the budget is spent, the rest get none.
func Find(c *revise.Checked, faults diag.List, check revise.Checker) [][]diag.Fix {
	fixes := make([][]diag.Fix, len(faults))
	var f *finder
	tried, left := 0, modelBudget
	if len(faults) > maxFaults && faults[maxFaults].Code.IsWarning() == faults[0].Code.IsWarning() {
		left /= haste
	}
	for i, fault := range faults {
		if tried == maxFaults || left <= 0 || !mayHaveFix(c, fault) || c.Graph.Model.FileAt(fault.Start) == nil {
			continue
		}
		if f == nil {
			f = newFinder(c, check)
		}
		if fault.Code.IsWarning() {
			left = min(left, modelBudget/haste)
		}
		f.left = min(left, faultBudget)
		left -= f.left
		fixes[i] = f.fixes(fault)
		tried, left = tried+1, left+f.left
	}
	return fixes
}

func newFinder(c *revise.Checked, check revise.Checker) *finder {
	f := &finder{Table: misfit.Find(c), model: c.Graph.Model, info: c.Graph.Info.Fork(), index: newIndex(c.Graph)}
	f.whole = newReading(revise.Start(c, check), f.index.items)
	for _, file := range f.model.Files {
		f.size += len(file.Source.Text)
	}
	return f
}

// unitGuesses has the guesses for the faults of units, other than mismatches.
var unitGuesses = map[diag.Code]func(*finder, *diag.Fault) []diag.Fix{
	diag.UnknownUnit:     (*finder).unknownUnitFixes,
	diag.AmbiguousScale:  (*finder).scaleFixes,
	diag.AssumedScale:    (*finder).scaleFixes,
	diag.ConvertedTwice:  (*finder).factorFixes,
	diag.CommentsConvert: (*finder).conversionFixes,
}

func mayHaveFix(c *revise.Checked, fault *diag.Fault) bool {
	if unitGuesses[fault.Code] != nil {
		return c.Solved != nil
	}
	return misfit.IsMismatch(fault) || len(fault.Fixes) > 0
}

// fixes ranks the flawed ones last, but for a cast, which mends nothing.
func (f *finder) fixes(fault *diag.Fault) []diag.Fix {
	t := f.trialsOf(fault)
	var passed, casts []guess
	switch {
	case t == nil:
	case misfit.IsMismatch(fault):
		passed, casts = t.mismatchFixes()
	case unitGuesses[fault.Code] != nil:
		passed = t.passing(unitGuesses[fault.Code](f, fault), maxOffered)
	default:
		passed = t.passing(fault.Fixes, maxOffered)
	}
	slices.SortStableFunc(passed, byFlaws)
	return lists.Map(append(passed, casts...), func(g guess) diag.Fix { return g.Fix })
}
