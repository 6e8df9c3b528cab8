package equations

// A choice waits until the equations that must hold are in. Then it takes its
// first option that fits them. Choices that those equations have made equal
// look for an option that suits them all.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/solver"
)

// Choose makes the choices that are left. Call it once the edges are added.
func (q *System) Choose() { q.decide(q.g.Functions[0]) }

// Decide makes at once the choices for which pick returns a node that fits, and not Wild.
func (q *System) Decide(pick func(*flow.Choice) flow.ID) {
	for owner := range flow.Owner(len(q.g.Functions)) {
		q.undecided[owner] = slices.DeleteFunc(q.undecided[owner], func(c *flow.Choice) bool {
			option := pick(c)
			fits := option != flow.Wild && q.try(q.ratio(c.Node, option), structural)
			if fits {
				q.g.Choose(c, option)
			}
			return fits
		})
	}
}

// decide adds the optional edges and makes the choices of some functions. The
// edges have their say first, unless that leaves a choice with no option.
func (q *System) decide(group ...*flow.Function) {
	isLocal := func(id flow.ID) bool { return q.IsLocal(q.Form(id)) }
	var choices []*flow.Choice
	for _, f := range group {
		for _, c := range q.undecided[f.Owner] {
			if f.Owner == 0 || isLocal(c.Node) || slices.ContainsFunc(c.Options, isLocal) {
				choices = append(choices, c)
			} else { // it concerns only the model's declarations
				q.undecided[0] = append(q.undecided[0], c)
			}
		}
		delete(q.undecided, f.Owner)
	}
	optional := q.optional
	q.optional = nil
	if len(choices) == 0 {
		q.addAll(optional)
		return
	}
	mark := q.solver.Mark()
	q.addAll(optional)
	picks := q.pickAll(choices)
	if len(optional) > 0 && slices.Contains(picks, flow.Wild) {
		q.solver.Undo(mark)
		picks = q.pickAll(choices)
		q.addAll(optional)
	}
	q.solver.Release(mark)
	for i, option := range picks {
		if option != flow.Wild {
			q.g.Choose(choices[i], option)
		}
	}
}

// pickAll ties each choice to an option and returns these, with Wild for none.
func (q *System) pickAll(choices []*flow.Choice) []flow.ID {
	keys := make([]Key, len(choices))
	alike := make(map[Key][]*flow.Choice)
	for i, c := range choices {
		keys[i] = KeyOf(q.Form(c.Node))
		alike[keys[i]] = append(alike[keys[i]], c)
	}
	picks := make([]flow.ID, len(choices))
	for i, c := range choices {
		picks[i] = q.pick(c, alike[keys[i]])
		if picks[i] == flow.Wild {
			picks[i] = q.pick(c, nil)
		}
		delete(alike, keys[i]) // the others have no freedom left
		if picks[i] != flow.Wild {
			q.try(q.ratio(c.Node, picks[i]), structural)
		}
	}
	return picks
}

// pick returns the first option of c that fits, and leaves one for each of others.
func (q *System) pick(c *flow.Choice, others []*flow.Choice) flow.ID {
	isStuck := func(other *flow.Choice) bool { return q.pick(other, nil) == flow.Wild }
	for _, option := range c.Options {
		// Where any unit will do, a tie to one that is not known would be a guess.
		if !q.Has(option) || c.Open != flow.Wild && c.Kind != flow.Likely && !q.isKnown(option) {
			continue
		}
		if q.Wary && c.Open != flow.Wild && !slices.ContainsFunc(q.Form(option), q.isGiven) {
			continue
		}
		if c.Kind == flow.Each && option != c.Options[0] && !q.isKnown(q.g.Operands(option)[1].From) {
			continue // nothing says what a member is counted in
		}
		mark := q.solver.Mark()
		// A switch may turn out to be a count, or one hour, but not a rate.
		guarded := c.Kind == flow.Switching && !q.isKnown(option)
		fits := q.try(q.ratio(c.Node, option), structural) && !(guarded && q.isRate(option)) && !slices.ContainsFunc(others, isStuck)
		q.solver.Undo(mark)
		q.solver.Release(mark)
		if fits {
			return option
		}
	}
	if c.Kind == flow.Likely && q.isConcrete(c.Node) && q.isConcrete(c.Options[0]) {
		return flow.Wild
	}
	return c.Open
}

// isKnown reports whether the equations give a node a unit other than 1.
func (q *System) isKnown(id flow.ID) bool {
	form := q.Form(id)
	return len(form) > 0 && !slices.ContainsFunc(form, func(t solver.Term) bool { return q.Basic(t) == nil })
}

// isGiven reports whether a factor has a scale or counts an enum, and so is no unit that inference could have made up.
func (q *System) isGiven(t solver.Term) bool { return q.HasScale(t) || q.g.Counts[q.Basic(t)] != nil }

// isConcrete reports whether a node's unit holds one that has a scale.
func (q *System) isConcrete(id flow.ID) bool { return slices.ContainsFunc(q.Form(id), q.HasScale) }

// isRate reports whether a node's unit is a quotient of units that have scales.
func (q *System) isRate(id flow.ID) bool {
	form := q.Form(id)
	return slices.ContainsFunc(form, func(t solver.Term) bool { return t.Exp < 0 }) &&
		!slices.ContainsFunc(form, func(t solver.Term) bool { return !q.HasScale(t) })
}

// HasScale reports whether a factor is a unit such as kg.
func (q *System) HasScale(t solver.Term) bool {
	return q.Basic(t) != nil && (q.g.Model.Units.IsConcrete(q.Basic(t)) || q.real[t.Var])
}
