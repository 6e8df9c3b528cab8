package infer

import (
	"slices"

	"mzu/infer/internal/propose/naming"
	"mzu/infer/internal/suggest"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// Explain returns the shortest chain of source lines that gives a declaration
// its unit, with the evidence that it is a coordinate or stays open. Given
// another, it returns the chain that ties the two together, or else the casts
// that keep them apart. The chain is empty if there is nothing to say.
func (r *Result) Explain(d Declaration, other ...Declaration) []Note {
	if !r.isInferred() {
		return nil
	}
	a := r.analysis
	switch asked := a.quantitiesOf(append([]Declaration{d}, other...)); {
	case len(asked) != 1+len(other):
		return nil
	case len(asked) == 1:
		return a.notes(a.reasonsFor(asked[0]))
	default:
		return a.notes(a.proposal.Compare(asked[0], asked[1]))
	}
}

// reasonsFor returns a chain that starts where a declaration is mentioned. It
// ends with the findings behind the name of its unit, if that is a new one.
func (a *analysis) reasonsFor(q *flow.Quantity) []diag.Note {
	chain := a.proposal.Explain(q, a.writing())
	isInventedFor := func(u naming.Unit) bool { return u.New && slices.Contains(u.Class.Quantities, q) }
	if u := lists.Find(a.proposal.Basis, isInventedFor); u.New {
		chain = append(chain, a.evidence.Explain(u.Class.Quantities)...)
	}
	isFirst := func(n syntax.Node) bool {
		return n != nil && (chain[0].Contains(n.Where()) || n.Where().Contains(chain[0].Span))
	}
	isFirstUse := func(m flow.Mention) bool { return a.graph.QuantityOf(m.Node) == q && isFirst(m) }
	if len(chain) == 0 || isFirst(q.Ident) || q.Syntax != nil && isFirst(q.Syntax) ||
		isFirst(a.graph.DefiningExpr(q)) || slices.ContainsFunc(a.graph.Mentions, isFirstUse) {
		return chain
	}
	return slices.Insert(chain, 0, diag.Note{Span: q.Ident.Span, Message: q.Name + " has its unit by way of these"})
}

// Suggest returns the fewest declarations whose units fix all others,
// the most useful first.
func (r *Result) Suggest() []Suggestion {
	if !r.isInferred() {
		return nil
	}
	var suggestions []Suggestion
	a, listed := r.analysis, r.analysis.listed()
	var guessed []*flow.Quantity
	for _, guess := range a.checked.Guesses {
		if _, ok := listed[guess.Quantity]; ok {
			guessed = append(guessed, guess.Quantity)
		}
	}
	for _, found := range suggest.Fewest(a.proposal.Solution.System, a.proposal.Classes, guessed...) {
		fixes := lists.Map(found.Fixes, func(q *flow.Quantity) string { return q.Name })
		suggestions = append(suggestions, Suggestion{a.declarations[listed[found.Quantity]], fixes})
	}
	return suggestions
}
