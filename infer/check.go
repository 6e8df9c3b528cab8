package infer

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stated"
	"mzu/infer/internal/warn"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A checking says how to check a model.
type checking struct {
	strict bool
	typed  bool // keep the types of expressions and the solution, as corrections need them
}

// check finds the faults of the model as it is written.
func (a *analysis) check(how checking) {
	info := types.Check(a.model, types.Options{Library: a.config.Library})
	search := warn.Start(info)
	options := flow.Options{Library: a.config.Library, Strict: a.config.Strict}
	if how.typed {
		options.Types = make(map[syntax.Expr]flow.Type)
	}
	a.graph = flow.Lower(info, options)
	a.evidence = evidence.Gather(a.graph)
	a.faults = slices.Clone(a.graph.Faults)
	if a.statesUnits() || how.typed {
		a.checkUnits(how.strict)
	}
	warnings := search.Finish(a.graph, a.evidence, a.faults)
	a.faults = append(a.faults, slices.DeleteFunc(warnings, a.silenced())...)
}

// statesUnits reports whether the model can have a unit error.
func (a *analysis) statesUnits() bool { return a.model.HasUnits() || a.config.Library }

func (a *analysis) checkUnits(strict bool) {
	g, rigour := a.graph, equations.Gradual
	if strict {
		rigour = equations.Strict
	}
	system := equations.New(g, rigour)
	system.Solve()
	solution := system.Complete(nil)
	a.checked = *scale.Review(solution.Scales, check.Check(system.Graph(), solution, strict), strict)
	shown := check.Shown(system.Graph(), &a.checked.Result, check.Output{Labels: labels(g.Model), Objective: a.config.OutputObjective})
	a.faults = slices.Concat(a.faults, a.checked.Faults, a.checked.Warnings, shown)
	if len(a.faults) > 0 || g.Model.Faults.HasErrors() || g.Types != nil {
		a.solved = solution
	} else {
		a.checked.Values, a.checked.Steps = nil, nil // only fixes and drafts need them
	}
}

// labels returns the units that a model's output prints beside its values.
func labels(m *model.Model) map[syntax.Node]check.Label {
	found := make(map[syntax.Node]check.Label)
	for _, label := range stated.Printed(m) {
		if unit, ok := label.In(m.Units); ok {
			found[label.X] = check.Label{At: label.At, Unit: unit}
		}
	}
	return found
}
