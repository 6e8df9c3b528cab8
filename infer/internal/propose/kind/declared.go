package kind

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
)

// declared returns the term of a declaration: what its text states, or a choice.
func (p *picker) declared(s *flow.Quantity) term {
	stated := p.values[s.Node].CoordKind
	switch {
	case s.Any && p.g.Gives(s.Definition):
		return p.terms[p.g.Edge(s.Definition).From]
	case s.Type.Set || stated == flow.Coord:
	case p.Plain && isPartlyWritten(p.g, s):
		// One more $u or coord($u) can stop those that are written from taking a coordinate.
		return p.fixed(flow.Delta)
	case s.Written == nil && s.Syntax != nil && p.g.IsOwn(s.Ident):
		return p.choose(s)
	case s.Any && p.Strict, s.LeavesKind() && !p.Strict:
		return p.choose(s)
	case s.LeavesKind():
		return p.fixed(flow.Delta)
	}
	return p.fixed(stated)
}

// choose returns the choices for an open declaration, weighed by the evidence.
func (p *picker) choose(s *flow.Quantity) term {
	if p.isHub(s) {
		return term{p.yes.Not(), p.yes, true}
	}
	t, role := p.free(), p.ev.Role(s)
	isPosition := p.axes.positions[s] != nil
	if isPosition {
		p.choices.Prefer(p.axes.weights[s], t.coord)
	} else if role == lexicon.Amount {
		p.choices.Prefer(evidence.AmountInName.Weight(), t.coord.Not())
	}
	if s.Scope > flow.InLet || s.Any || p.Strict && s.LeavesKind() {
		return t
	}
	t.extent = p.choices.New()
	p.choices.Require(t.coord.Not(), t.extent.Not())
	switch {
	case role == lexicon.Extent && !isPosition:
		p.choices.Prefer(evidence.ExtentInName.Weight(), t.extent)
	case s.Dims == nil && s.Scope == flow.InModel:
		if p.bounds[s] && !isPosition {
			p.choices.Prefer(evidence.BoundsPositions.Weight(), t.extent)
		}
		p.choices.Prefer(scalarExtentCost, t.extent.Not())
		p.choices.Prefer(scalarCoordCost, t.coord.Not())
	default:
		p.choices.Prefer(arrayExtentCost, t.extent.Not())
	}
	return t
}

// isPartlyWritten reports whether s is in a signature that states only some of its units.
func isPartlyWritten(g *flow.Reading, s *flow.Quantity) bool {
	f := g.Functions[g.Nodes[s.Node].Owner]
	return s.Scope >= flow.InParameters && !f.IsBundled() && !f.IsWritten() &&
		slices.ContainsFunc(f.Quantities, func(other *flow.Quantity) bool { return other.Written != nil })
}
