package warn

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// idleObjective reports an objective that no decision can change. Either it is
// a parameter, or it is a variable whose defining constraint was forgotten:
//
//	var 0..horizon: makespan;
//	constraint forall(j in JOB)(start[j] + length[j] <= horizon);
//	solve minimize makespan;
//
// The solver then calls its first solution optimal.
func (p *pass) idleObjective() {
	switch name, q := p.evidence.Objective(); {
	// A constraint may be in what could not be read, and a model with none is a sketch.
	case q == nil || len(p.Model.Faults) > 0 || !p.graph.IsOwn(name) || !slices.ContainsFunc(p.Model.FileAt(name.Start).Items, isConstraint):
	case !q.Type.Var && !q.Any:
		p.report(name, "a parameter", "the objective %s is a parameter, so every solution is as good as any other", q.Name).
			Note(q.Ident.Span, "%s is declared without var here", q.Name)
	case q.Definition == 0 && p.evidence.Uses(q) == 0:
		p.report(name, "in no constraint", "nothing ties the objective %s to the other variables, so every solution is as good as any other", q.Name).
			Note(q.Ident.Span, "%s is declared without a definition here", q.Name)
	}
}

func isConstraint(item syntax.Item) bool { return syntax.Is[*syntax.Constraint](item) }
