package infer

import (
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stated"
	"mzu/infer/internal/warn"
	"mzu/internal/core/erase"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// An analysis is one model on its way through the stages.
type analysis struct {
	config   Config
	model    *model.Model
	graph    *flow.Graph
	faults   diag.List
	evidence *evidence.Evidence
	aim      ambition
	stated   *stated.Agreement // the real units that the proposal starts from, or nil

	checked  scale.Report        // of the model as it is written
	solved   *equations.Solution // what was checked; nil unless there are faults, or it is a draft
	proposal *annotate.Proposal  // nil after Check

	quantities   []*flow.Quantity // the listed declarations, in source order
	declarations []Declaration
}

func (a *analysis) hasErrors() bool { return a.model.Faults.HasErrors() || a.faults.HasErrors() }

func (a *analysis) style() Style {
	switch {
	case a.config.Style != "":
		return a.config.Style
	case a.model.HasUnits() && !a.model.HasInlineUnits() && len(a.checked.Upcasts) == 0:
		return Comments
	}
	return Inline
}

// erasure returns the edits that make each file plain MiniZinc, and that add some definitions.
func (a *analysis) erasure(supplied ...string) ([][]source.Edit, helpers) {
	files := lists.Map(a.model.Files, func(f *model.File) *syntax.File { return f.File })
	return erase.Edits(files, a.checked.Conversions, a.checked.Upcasts, supplied...)
}

// allFaults returns the faults to report, in source order.
func (a *analysis) allFaults() diag.List {
	all := slices.Concat(a.model.Faults, a.faults)
	// A unit may be declared in the very item that does not parse.
	broken := slices.ContainsFunc(a.model.Files, func(f *model.File) bool { return len(f.Errors) > 0 })
	isIgnored := a.silenced()
	all = slices.DeleteFunc(all, func(f *diag.Fault) bool {
		return broken && f.Code == diag.UnknownUnit || isIgnored(f) || a.model.IsInSibling(f.Start)
	})
	slices.SortStableFunc(all, func(f, g *diag.Fault) int { return int(f.Start - g.Start) })
	return slices.CompactFunc(all, func(f, g *diag.Fault) bool { return f.Span == g.Span && f.Message == g.Message })
}

// silenced returns a test of whether a comment or the Config silences a warning.
func (a *analysis) silenced() func(*diag.Fault) bool {
	isIgnored := warn.Ignored(a.model)
	return func(f *diag.Fault) bool {
		return isIgnored(f) || f.Code.IsWarning() && slices.Contains(a.config.Allow, string(f.Code))
	}
}
