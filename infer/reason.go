package infer

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// beginAt makes a chain of reasons start where a declaration is mentioned.
func (a *analysis) beginAt(q *flow.Quantity, chain []diag.Note) []diag.Note {
	if len(chain) == 0 {
		return chain
	}
	places := []source.Span{q.Ident.Span}
	if q.Syntax != nil {
		places = append(places, q.Syntax.Span)
	}
	if q.Definition != 0 {
		places = append(places, a.graph.Edge(q.Definition).At.Where())
	}
	for _, m := range a.graph.Mentions {
		if a.graph.QuantityOf(m.Node) == q {
			places = append(places, m.Span)
		}
	}
	isAbout := func(n diag.Note) bool {
		return slices.ContainsFunc(places, func(at source.Span) bool { return n.Contains(at) || at.Contains(n.Span) })
	}
	if isAbout(chain[0]) {
		return chain
	}
	first := diag.Note{Span: q.Ident.Span, Message: q.Name + " has its unit by way of these"}
	return slices.Insert(chain, 0, first)
}
