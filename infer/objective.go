package infer

// ObjectiveUnit returns the unit of the objective's value, as a modeller writes it.
// It is "" if there is no objective or too little is known, and for a result of Check.
func (r *Result) ObjectiveUnit() string {
	if !r.isInferred() || !r.analysis.graph.Objective.HasUnit() {
		return ""
	}
	p, objective := r.analysis.proposal, r.analysis.graph.Objective
	if unit := p.UnitOf(objective); unit.IsOne() || p.Open.Reason(unit) != "" {
		return ""
	}
	return p.Describe(objective)
}
