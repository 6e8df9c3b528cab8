// Package suggest finds the fewest declarations whose units fix all others.
//
// Before naming, the unit of each class is a product of free unknowns. Fixing
// one class removes one degree of freedom, so taking classes that are still
// open, until none is, takes as few as there can be. The largest go first.
package suggest

import (
	"cmp"
	"slices"

	"mzu/infer/internal/equations"
	"mzu/internal/core/flow"
	"mzu/internal/lists"
	"mzu/solver"
)

// A Suggestion is a declaration worth annotating by hand.
type Suggestion struct {
	Quantity *flow.Quantity
	Fixes    []*flow.Quantity // the declarations whose units then follow
}

// Fewest returns the suggestions for the classes that q had before they were
// named, the most useful first. Before them come the declarations whose scales
// are guessed, as the unit of no other can settle those.
func Fewest(q *equations.System, classes []*equations.Class, guessed ...*flow.Quantity) []Suggestion {
	isLong := func(k *equations.Class) int { return rank(len(k.Form) > equations.MaxNamedFactors) }
	classes = slices.SortedStableFunc(slices.Values(classes), func(k, l *equations.Class) int {
		return cmp.Or(isLong(k)-isLong(l), len(l.Quantities)-len(k.Quantities))
	})
	s := newSuggester(q, classes)
	var suggestions []Suggestion
	classOf, isGuessed := make(map[*flow.Quantity]*equations.Class), make(map[*flow.Quantity]bool)
	suggest := func(chosen *flow.Quantity, k *equations.Class) {
		follows := func(quantity *flow.Quantity) bool {
			return quantity != chosen && quantity.IsValue() && !isGuessed[quantity]
		}
		suggestions = append(suggestions, Suggestion{chosen, lists.Filter(s.fix(k), follows)})
	}
	for _, k := range classes {
		for _, quantity := range k.Quantities {
			classOf[quantity] = k
		}
	}
	for _, quantity := range guessed {
		isGuessed[quantity] = true
	}
	for _, quantity := range guessed {
		suggest(quantity, classOf[quantity])
	}
	for _, k := range classes {
		if chosen := toAnnotate(q.Graph(), k); chosen != nil && len(s.open(k)) > 0 {
			suggest(chosen, k)
		}
	}
	slices.SortStableFunc(suggestions[len(guessed):], func(s, t Suggestion) int { return len(t.Fixes) - len(s.Fixes) })
	return suggestions
}

// A suggester replays the classes in a system of their free unknowns alone.
type suggester struct {
	system  solver.System
	forms   map[*equations.Class]solver.Product
	waiting map[solver.Var][]*equations.Class // each open class, under one of its unknowns
}

// toAnnotate returns the member of a class that is best to annotate by hand,
// or nil if none can be.
func toAnnotate(g *flow.Reading, k *equations.Class) (best *flow.Quantity) {
	standing := func(q *flow.Quantity) int { return 2*rank(!g.IsOpen(q.Node)) + rank(q.Scope != flow.InModel) }
	for _, q := range k.Quantities {
		if q.Syntax != nil && q.IsValue() && g.CanAnnotate(q) && (best == nil || standing(q) < standing(best)) {
			best = q
		}
	}
	return best
}

func newSuggester(q *equations.System, classes []*equations.Class) *suggester {
	s := &suggester{forms: make(map[*equations.Class]solver.Product), waiting: make(map[solver.Var][]*equations.Class)}
	unknowns := make(map[solver.Var]solver.Var)
	for _, k := range classes {
		for _, t := range k.Form {
			if q.Basic(t) != nil {
				continue
			}
			if _, ok := unknowns[t.Var]; !ok {
				unknowns[t.Var] = s.system.Unknown(0)
			}
			s.forms[k] = append(s.forms[k], solver.Term{Var: unknowns[t.Var], Exp: t.Exp})
		}
		s.wait(k)
	}
	return s
}

// open returns the part of a class's unit that is not yet fixed.
func (s *suggester) open(k *equations.Class) solver.Product {
	p, _ := s.system.Reduce(s.forms[k])
	return p
}

// wait files a class under one of its unknowns, and reports whether it has any.
func (s *suggester) wait(k *equations.Class) bool {
	p := s.open(k)
	if len(p) > 0 {
		s.waiting[p[0].Var] = append(s.waiting[p[0].Var], k)
	}
	return len(p) > 0
}

// fix settles a class and returns the declarations that are settled by that.
func (s *suggester) fix(k *equations.Class) (fixed []*flow.Quantity) {
	p := s.open(k)
	if s.system.Add(p, -1) != nil {
		return nil
	}
	for _, t := range p {
		waiting := s.waiting[t.Var]
		delete(s.waiting, t.Var)
		for _, other := range waiting {
			if !s.wait(other) {
				fixed = append(fixed, other.Quantities...)
			}
		}
	}
	return fixed
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}
