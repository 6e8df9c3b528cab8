package infer

import (
	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stated"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// proposeStated tries to propose the real units that a model states in
// its names, comments and output, and reports whether it has.
func (a *analysis) proposeStated(aim ambition) bool {
	if a.graph.Rates != nil { // an earlier proposal has put them in
		a.lowerWith(nil)
	}
	a.stated = nil
	if aim != everything || a.config.Library || a.config.Strict || a.hasErrors() {
		return false
	}
	for agreement := stated.Read(a.graph).Agreement(a.evidence.InObjective); agreement != nil; {
		trial := *a
		trial.stated = agreement
		if len(agreement.Rates) > 0 {
			trial.lowerWith(agreement.Rates)
		}
		if !trial.propose(aim) {
			break
		}
		agreement = agreement.After(trial.proposal.Solution.Graph(), trial.proposal.UnitOf)
		if agreement == trial.stated {
			*a = trial
			return true
		}
	}
	return false
}

func (a *analysis) lowerWith(rates map[syntax.Expr]units.Unit) {
	options := a.graph.Options
	options.Rates = rates
	a.graph = flow.Lower(a.graph.Info, options)
	a.evidence = evidence.Gather(a.graph)
	a.solved, a.checked.Values = nil, nil // they are of the other graph
}

// assumeStated gives the declarations of a new system their stated units.
func (a *analysis) assumeStated(system *equations.System) {
	if a.stated != nil {
		for _, c := range a.stated.Units {
			system.Assume(a.graph.Quantities[c.Index].Node, c.Unit, c.Note())
		}
		for _, i := range a.stated.Counts {
			q := a.graph.Quantities[i]
			system.Assume(q.Node, units.Unit{}, diag.Note{Span: q.Ident.Span, Message: q.Name + " only multiplies what has a stated scale"})
		}
	}
}
