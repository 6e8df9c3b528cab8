package warn

import (
	"slices"

	"mzu/internal/lang/diag"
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
var idleObjective = rule{diag.IdleObjective, func(p *pass) hooks {
	return hooks{done: func(m *lowered) {
		g := m.Graph
		name, s := m.Objective()
		// A constraint may be in what could not be read, and a model with none is a sketch.
		if s == nil || len(g.Model.Faults) > 0 || !g.IsOwn(name) || !slices.ContainsFunc(g.Model.FileAt(name.Start).Items, isConstraint) {
			return
		}
		switch {
		case !s.Type.Var && !s.Any:
			p.report(name, "a parameter", "the objective %s is a parameter, so every solution is as good as any other", s.Name).
				Note(s.Ident.Span, "%s is declared without var here", s.Name)
		case s.Definition == 0 && m.Uses(s) == 0:
			p.report(name, "in no constraint", "nothing ties the objective %s to the other variables, so every solution is as good as any other", s.Name).
				Note(s.Ident.Span, "%s is declared without a definition here", s.Name)
		}
	}}
}}

func isConstraint(item syntax.Item) bool {
	_, ok := item.(*syntax.Constraint)
	return ok
}
