package annotate

import (
	"mzu/infer/internal/equations"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

// Explain returns the reasons for a declaration's unit, for its being a
// coordinate, and for its staying open.
func (p *Proposal) Explain(q *flow.Quantity, o Options) []diag.Note {
	notes := p.Solution.Explain(q.Node)
	if q.Written == nil {
		for _, note := range p.CoordKinds.Why(q) {
			notes = append(notes, diag.Note{Span: note.Span, Message: q.Name + " is a coordinate: " + note.Message})
		}
	}
	if reason := p.WhyOpen(q, o); reason != "" {
		notes = append(notes, diag.Note{Span: q.Ident.Span, Message: q.Name + " is left open: " + reason})
	}
	return notes
}

// Compare returns the chain that ties two declarations together or, if there is
// none, the casts that keep them apart.
func (p *Proposal) Compare(a, b *flow.Quantity) []diag.Note {
	q := p.Solution
	notes := q.Explain(a.Node, b.Node)
	if len(notes) > 0 || !q.Has(a.Node) || !q.Has(b.Node) {
		return notes
	}
	apart := equations.DirectionOf(q.Ratio(a.Node, b.Node))
	for _, c := range p.Cuts {
		if apart != "" && equations.DirectionOf(q.Ratio(c.Edge.From, c.Edge.To)) == apart {
			notes = append(notes, diag.Note{Span: c.Edge.At.Where(), Message: "this would tie the two together, but is taken for a trick: " + c.Reason})
		}
	}
	return notes
}
