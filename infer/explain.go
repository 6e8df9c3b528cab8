package infer

import (
	"slices"

	"mzu/infer/internal/suggest"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

func (a *analysis) explain(asked []Declaration) []Note {
	switch quantities := a.quantitiesOf(asked); {
	case len(quantities) != len(asked):
		return nil
	case len(quantities) == 1:
		return a.notes(a.beginAt(quantities[0], append(a.proposal.Explain(quantities[0], a.writing()), a.findingsOn(quantities[0])...)))
	default:
		return a.notes(a.proposal.Compare(quantities[0], quantities[1]))
	}
}

// findingsOn returns the findings behind the name of a declaration's unit, if that is a new one.
func (a *analysis) findingsOn(q *flow.Quantity) []diag.Note {
	for _, u := range a.proposal.Basis {
		if u.New && slices.Contains(u.Class.Quantities, q) {
			return a.evidence.Explain(u.Class.Quantities)
		}
	}
	return nil
}

func (a *analysis) suggest() []Suggestion {
	listed := make(map[*flow.Quantity]int, len(a.quantities))
	for i, q := range a.quantities {
		listed[q] = i
	}
	var guessed []*flow.Quantity
	for _, guess := range a.checked.Guesses {
		if _, ok := listed[guess.Quantity]; ok {
			guessed = append(guessed, guess.Quantity)
		}
	}
	var suggestions []Suggestion
	for _, found := range suggest.Fewest(a.proposal.Solution.System, a.proposal.Classes, guessed...) {
		suggestion := Suggestion{Declaration: a.declarations[listed[found.Quantity]]}
		for _, q := range found.Fixes {
			suggestion.Fixes = append(suggestion.Fixes, q.Name)
		}
		suggestions = append(suggestions, suggestion)
	}
	return suggestions
}
