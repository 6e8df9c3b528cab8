package infer

import (
	"slices"

	"mzu/infer/internal/edit/fix"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// A Fix is a change that removes a diagnostic and adds no error.
type Fix struct {
	Title string        `json:"title"`
	Edits []Replacement `json:"edits"` // in order and disjoint
}

// A Replacement puts Text in the place of a span. An empty span inserts.
type Replacement struct {
	Span
	Text string `json:"text"`
}

// FindFixes sets the Fixes of the result's Diagnostics or, given some of them,
// of those alone. Each fix is tried out, so the work of one call is bounded:
// errors come first, and where there are many, only the first get fixes.
func (r *Result) FindFixes(only ...Diagnostic) {
	a := r.analysis
	if a == nil || len(r.Diagnostics) == 0 {
		return
	}
	checked := a.asChecked(everything)
	type key struct {
		Span
		message string
	}
	faults := make(map[key]*diag.Fault)
	for _, f := range checked.Faults {
		faults[key{a.span(f.Span), f.Message}] = f
	}
	var wanted diag.List
	var targets []*Diagnostic
	for _, severity := range [...]Severity{Error, Warning} {
		for i, d := range r.Diagnostics {
			isAsked := func(asked Diagnostic) bool { return asked.Span == d.Span && asked.Message == d.Message }
			if f := faults[key{d.Span, d.Message}]; f != nil && d.Severity == severity && (len(only) == 0 || slices.ContainsFunc(only, isAsked)) {
				wanted, targets = append(wanted, f), append(targets, &r.Diagnostics[i])
			}
		}
	}
	strict := a.config.Strict && a.proposal == nil // Infer always checks gradually
	for i, fixes := range fix.Find(checked, wanted, a.checker(checking{strict: strict}, everything)) {
		targets[i].Fixes = nil
		for _, found := range fixes {
			edits := lists.Map(found.Edits, func(e source.Edit) Replacement { return Replacement{a.span(e.Span), e.Text} })
			targets[i].Fixes = append(targets[i].Fixes, Fix{found.Title, edits})
		}
	}
}
