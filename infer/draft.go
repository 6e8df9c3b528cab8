package infer

// What the edit packages need of an analysis.

import (
	"io/fs"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/lang/source"
)

// draft returns the model as a draft to write, with proposals from an ambition down.
func (a *analysis) draft(aim ambition) *revise.Draft {
	return revise.Start(a.asChecked(aim), a.checker(checking{}, aim))
}

// corrected returns what a change makes of the model as a draft to correct.
func (a *analysis) corrected(change func(*revise.Draft) *revise.Draft) *revise.Draft {
	if a.model.Faults.HasErrors() {
		return &revise.Draft{Err: errHasErrors} // what does not parse cannot be seen
	}
	check := a.checker(checking{typed: true}, everything)
	c, err := check(a.model.Texts(make([][]source.Edit, len(a.model.Files))))
	if err != nil {
		return &revise.Draft{Err: err}
	}
	return change(revise.Start(c, check))
}

// checker checks other texts of the model.
func (a *analysis) checker(how checking, aim ambition) revise.Checker {
	return func(texts map[string][]byte) (*revise.Checked, error) {
		config := a.config
		config.Style = a.style()
		config.ReadFile = func(name string) ([]byte, error) {
			if text, ok := texts[name]; ok {
				return text, nil
			}
			return nil, fs.ErrNotExist
		}
		next, err := load(a.model.Files[0].Source.Name, config)
		if err != nil {
			return nil, err
		}
		next.check(how)
		return next.asChecked(aim), nil
	}
}

func (a *analysis) asChecked(aim ambition) *revise.Checked {
	c := &revise.Checked{
		Graph: a.graph, Evidence: a.evidence, Faults: a.allFaults(), Comments: a.style() == Comments,
		Conversions: a.checked.Conversions, Upcasts: a.checked.Upcasts, Guesses: a.checked.Guesses,
		PassesStrictly: a.passesStrictly,
	}
	c.Erasure = func() [][]source.Edit {
		edits, _ := a.erasure()
		return edits
	}
	if a.solved != nil {
		c.Solved = &annotate.Proposal{Solution: a.solved, Values: a.checked.Values}
	}
	c.Proposals = func(yield func(*annotate.Proposal, annotate.Options) bool) {
		for aim := aim; aim <= plain; aim++ {
			modest := *a
			isSound := a.proposal != nil && a.aim == aim || modest.proposeStated(aim) || modest.propose(aim)
			if (isSound || aim > everything) && !yield(modest.proposal, modest.writing()) {
				return
			}
		}
	}
	return c
}
