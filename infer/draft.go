package infer

// What the edit packages need of an analysis.

import (
	"io/fs"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A rereading says how to analyse the drafts of a model.
type rereading struct {
	strict bool     // check strictly
	typed  bool     // keep the types of expressions and the solution, as corrections need them
	aim    ambition // of the first proposal
}

// draft returns the model as a draft to correct.
func (a *analysis) draft() (*revise.Draft, error) {
	if a.model.Faults.HasErrors() {
		return nil, errHasErrors // what does not parse cannot be seen
	}
	check := a.checker(rereading{typed: true})
	c, err := check(a.model.Texts(make([][]source.Edit, len(a.model.Files))))
	if err != nil {
		return nil, err
	}
	return revise.Start(c, check), nil
}

// checker checks other texts of the model.
func (a *analysis) checker(how rereading) revise.Checker {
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
		if how.typed {
			next.graph = flow.Lower(next.types(), flow.Options{Library: config.Library, Strict: config.Strict, Types: make(map[syntax.Expr]flow.Type)})
			next.evidence = evidence.Gather(next.graph)
		}
		if next.check(how.strict); how.typed && !how.strict && !next.statesUnits() {
			next.checkUnits(next.graph, false)
		}
		return next.asChecked(how.aim), nil
	}
}

func (a *analysis) asChecked(aim ambition) *revise.Checked {
	c := &revise.Checked{
		Graph: a.graph, Evidence: a.evidence, Faults: a.allFaults(), Comments: a.style() == Comments,
		Conversions: a.checked.Conversions, Upcasts: a.checked.Upcasts, Guesses: a.checked.Guesses,
		Erasure: a.erasure, PassesStrictly: a.passesStrictly,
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
