package infer

// Before naming, the unit of each class is a product of free unknowns. Fixing
// one class removes one degree of freedom, so taking classes that are still
// open, until none is, takes as few as there can be. The largest go first.

import (
	"cmp"
	"slices"

	"mzu/internal/flow"
	"mzu/solver"
)

// A suggester replays the classes in a system of their free unknowns alone.
type suggester struct {
	system  solver.System
	forms   map[*class]solver.Product
	waiting map[solver.Var][]*class // each open class, under one of its unknowns
}

func (a *analysis) suggest() []Suggestion {
	classes := slices.Clone(a.proposal.classes)
	slices.SortStableFunc(classes, func(k, l *class) int {
		return cmp.Or(cmp.Compare(rank(len(k.form) > maxNamedFactors), rank(len(l.form) > maxNamedFactors)), cmp.Compare(len(l.slots), len(k.slots)))
	})
	s := newSuggester(a.proposal, classes)
	listed := make(map[*flow.Slot]int, len(a.slots))
	for i, slot := range a.slots {
		listed[slot] = i
	}
	var suggestions []Suggestion
	for _, k := range classes {
		chosen := a.proposal.toAnnotate(k)
		if chosen == nil || len(s.open(k)) == 0 {
			continue
		}
		suggestion := Suggestion{Declaration: a.declarations[listed[chosen]]}
		for _, fixed := range s.fix(k) {
			for _, slot := range fixed.slots {
				if slot != chosen && isListed(slot) {
					suggestion.Fixes = append(suggestion.Fixes, slot.Name)
				}
			}
		}
		suggestions = append(suggestions, suggestion)
	}
	slices.SortStableFunc(suggestions, func(s, t Suggestion) int { return len(t.Fixes) - len(s.Fixes) })
	return suggestions
}

// toAnnotate returns the member of a class that is best to annotate by hand,
// or nil if none can be.
func (p *proposal) toAnnotate(k *class) *flow.Slot {
	standing := func(s *flow.Slot) int {
		return 2*rank(!p.g.IsOpen(s.Node)) + rank(s.Scope != flow.InModel)
	}
	var best *flow.Slot
	for _, s := range k.slots {
		if s.Syntax != nil && isListed(s) && isOwn(p.g, s.Ident) && (best == nil || standing(s) < standing(best)) {
			best = s
		}
	}
	return best
}

func newSuggester(p *proposal, classes []*class) *suggester {
	s := &suggester{forms: make(map[*class]solver.Product), waiting: make(map[solver.Var][]*class)}
	unknowns := make(map[solver.Var]solver.Var)
	for _, k := range classes {
		for _, t := range k.form {
			if p.system.IsConstant(t.Var) {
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
func (s *suggester) open(k *class) solver.Product {
	p, _ := s.system.Reduce(s.forms[k])
	return p
}

// wait files a class under one of its unknowns, and reports whether it has any.
func (s *suggester) wait(k *class) bool {
	p := s.open(k)
	if len(p) > 0 {
		s.waiting[p[0].Var] = append(s.waiting[p[0].Var], k)
	}
	return len(p) > 0
}

// fix settles a class and returns the classes that are settled by that.
func (s *suggester) fix(k *class) (fixed []*class) {
	p := s.open(k)
	if s.system.Add(p, structural) != nil {
		return nil
	}
	for _, t := range p {
		waiting := s.waiting[t.Var]
		delete(s.waiting, t.Var)
		for _, other := range waiting {
			if !s.wait(other) {
				fixed = append(fixed, other)
			}
		}
	}
	return fixed
}
