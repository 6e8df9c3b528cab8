package claim

// An open unit takes that of whatever it is tied to, so a use that ties it to
// a written one needs no cast. In
//
//	nodes = customers + 2 * vehicles
//
// the vehicles can have a unit and casts, or neither.

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lists"
	"mzu/solver"
	"mzu/units"
)

const (
	// maxRounds bounds how often units are opened for the casts that they would need.
	maxRounds = 4

	// maxSupport bounds what any unit can pay: a reader will bear only a few casts.
	maxSupport = 6 * evidence.Margin
)

// A border is the cut edges that say the same of some units.
type border struct {
	ratio  equations.Form
	edges  []*flow.Edge
	cost   int
	opened *units.Basic // that could not pay the cost, or nil
}

// payForCasts opens the units that are not worth their casts, and finds the cuts that then need none.
func (c *claimer) payForCasts(cuts []cut.Cast) {
	borders := c.borders(cuts)
	// The last round opens nothing, so what it spares is final.
	for round := 0; c.cross(borders, !c.All && round < maxRounds); round++ {
	}
	// A unit whose casts are written all the same may as well be written too.
	for _, b := range borders {
		if b.opened != nil && !c.spared[b.edges[0].Ref] {
			delete(c.units, b.opened)
		}
	}
	c.cross(borders, false)
}

// borders sorts cuts by what they say, the most costly first.
func (c *claimer) borders(cuts []cut.Cast) []*border {
	var list []*border
	byKey := make(map[equations.Key]*border)
	for _, x := range cuts {
		// What is merged on a guess stays open, and so keeps its own unknown.
		isGuess := func(t solver.Term) bool { return !c.All && c.Merges.Guesses[t.Var] }
		ratio := c.Reduce(slices.DeleteFunc(slices.Clone(x.Ratio), isGuess))
		ratio = append(ratio, lists.Filter(x.Ratio, isGuess)...)
		key := equations.DirectionOf(ratio)
		b := byKey[key]
		if b == nil {
			b = &border{ratio: ratio}
			byKey[key], list = b, append(list, b)
		}
		b.edges = append(b.edges, x.Edge)
		switch {
		case !c.Graph().IsCastable(x.Edge), x.IsSuspect():
			b.cost += evidence.Certain.Weight()
		case x.Tie >= evidence.ObjectiveTerm: // an objective is always worth its casts
		case !evidence.HasNumber(&c.Graph().Graph, x.Edge.From): // a rate on a number is no cast
			b.cost += evidence.Cast.Weight() + x.Tie.If(!x.Tie.IsIdiom())
		}
	}
	slices.SortStableFunc(list, func(a, b *border) int { return b.cost - a.cost })
	return list
}

// cross ties the two sides of each border, as the check will where there is no
// cast. It reports whether it has opened a unit, so that it must start again.
func (c *claimer) cross(borders []*border, mayOpen bool) (opened bool) {
	clear(c.spared)
	var trial solver.System
	vars, basics := make(map[solver.Var]solver.Var), make(map[solver.Var]*units.Basic)
	for _, b := range borders {
		ratio := slices.Clone(b.ratio)
		for i, t := range ratio {
			if _, ok := vars[t.Var]; !ok && c.Basic(t) != nil && c.units[c.Basic(t)] == "" {
				vars[t.Var] = trial.Constant(0)
				basics[vars[t.Var]] = c.Basic(t)
			} else if !ok {
				vars[t.Var] = trial.Unknown(0)
			}
			ratio[i].Var = vars[t.Var]
		}
		// What a real unit is tied to is written next time, so only a cast keeps it open.
		if c.IsLocal(b.ratio) || slices.ContainsFunc(b.ratio, c.HasScale) && b.cost < evidence.Certain.Weight() {
			continue
		}
		if trial.Add(ratio, 0) == nil {
			for _, e := range b.edges {
				c.spared[e.Ref] = true
			}
		} else if mayOpen {
			rest, _ := trial.Reduce(ratio)
			opened = c.openWeakest(rest, basics, b) || opened
		}
	}
	return opened
}

// openWeakest opens the least supported unit of a ratio if it cannot pay for a border.
func (c *claimer) openWeakest(ratio solver.Product, basics map[solver.Var]*units.Basic, across *border) bool {
	var weakest *units.Basic
	for _, t := range ratio {
		b := basics[t.Var]
		if c.units[b] != "" {
			return false // it has just been opened
		}
		if support, isNew := c.support[b]; isNew && (weakest == nil || support < c.support[weakest]) {
			weakest = b
		}
	}
	if weakest == nil || min(c.support[weakest], maxSupport)-across.cost >= evidence.Margin {
		return false
	}
	across.opened = weakest
	c.units[weakest] = "it would take too many casts to keep it apart from another unit"
	return true
}
