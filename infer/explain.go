package infer

import (
	"mzu/infer/internal/suggest"
	"mzu/internal/core/flow"
)

func (a *analysis) explain(asked []Declaration) []Note {
	switch slots := a.slotsOf(asked); {
	case len(slots) != len(asked):
		return nil
	case len(slots) == 1:
		return a.notes(a.proposal.Explain(slots[0], a.writing()))
	default:
		return a.notes(a.proposal.Compare(slots[0], slots[1]))
	}
}

func (a *analysis) suggest() []Suggestion {
	listed := make(map[*flow.Slot]int, len(a.slots))
	for i, s := range a.slots {
		listed[s] = i
	}
	var suggestions []Suggestion
	for _, found := range suggest.Fewest(a.proposal.Solution.System, a.proposal.Classes) {
		suggestion := Suggestion{Declaration: a.declarations[listed[found.Slot]]}
		for _, s := range found.Fixes {
			suggestion.Fixes = append(suggestion.Fixes, s.Name)
		}
		suggestions = append(suggestions, suggestion)
	}
	return suggestions
}
