package kind

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
)

// declared returns the term of a declaration: what its text states, or a choice.
func (p *picker) declared(q *flow.Quantity) term {
	stated := p.values[q.Node].CoordKind
	switch {
	case q.Any && p.g.DefinitionOf(q) != nil:
		return p.terms[p.g.DefinitionOf(q).From]
	case q.Type.Set || stated == flow.Coord:
	case p.Plain && isPartlyWritten(p.g, q):
		// One more $u or coord($u) can stop those that are written from taking a coordinate.
		return p.fixed(flow.Delta)
	case q.Written == nil && q.Syntax != nil && p.g.IsOwn(q.Ident):
		return p.choose(q)
	case q.Any && p.g.Strict, q.LeavesKind() && !p.g.Strict:
		return p.choose(q)
	case q.LeavesKind():
		return p.fixed(flow.Delta)
	}
	return p.fixed(stated)
}

// choose returns the choices for an open declaration, weighed by the evidence.
func (p *picker) choose(q *flow.Quantity) term {
	if p.isHub(q) {
		return term{p.yes.Not(), p.yes, true}
	}
	t, role := p.free(), p.ev.Role(q)
	isPosition := p.weights[q] > 0
	if isPosition {
		p.choices.Prefer(p.weights[q], t.coord)
	} else if role == lexicon.Amount {
		p.prefer(evidence.AmountInName, t.coord.Not())
	}
	if q.Scope > flow.InLet || q.Any || p.g.Strict && q.LeavesKind() {
		return t
	}
	t.extent = p.choices.New()
	p.choices.Require(t.coord.Not(), t.extent.Not())
	switch {
	case role == lexicon.Extent && !isPosition:
		p.prefer(evidence.ExtentInName, t.extent)
	case q.Dims == nil && q.Scope == flow.InModel:
		if p.bounds[q] && !isPosition {
			p.prefer(evidence.BoundsPositions, t.extent)
		}
		p.prefer(evidence.ScalarExtent, t.extent.Not())
		p.prefer(evidence.ScalarCoord, t.coord.Not())
	default:
		p.prefer(evidence.ArrayExtent, t.extent.Not())
	}
	return t
}

// isPartlyWritten reports whether q is in a signature that states only some of its units.
func isPartlyWritten(g *flow.Reading, q *flow.Quantity) bool {
	f := g.Functions[g.Nodes[q.Node].Owner]
	return q.Scope >= flow.InParameters && !f.IsBundled() && !f.IsWritten() &&
		slices.ContainsFunc(f.Quantities, func(other *flow.Quantity) bool { return other.Written != nil })
}
