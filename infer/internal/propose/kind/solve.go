package kind

import (
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/solver"
)

// solve enters the best kinds for the batch that is posed.
func (p *picker) solve(b batch, n *CoordKinds) {
	anchored := p.anchored(b)
	chosen, _ := p.choices.Solve() // every use has an excuse
	for _, id := range b.nodes {
		switch t := p.terms[id]; {
		case !t.known:
		case chosen.Holds(t.extent):
			n.nodes[id] = flow.Extent
		case chosen.Holds(t.coord):
			n.nodes[id] = flow.Coord
		default:
			n.nodes[id] = flow.Delta
		}
	}
	for _, u := range p.uses {
		p.excuse(u.edge, chosen.Holds(u.want), n)
	}
	for _, id := range b.nodes {
		switch node := &p.g.Nodes[id]; {
		case node.Op != flow.Declared:
		case n.nodes[id] == flow.Delta && !anchored(p.terms[id].coord):
			n.nodes[id] = flow.Either
		case n.nodes[id] == flow.Coord && p.g.Quantities[node.Ref].Scope != flow.InLibrary:
			n.axes[p.values[id].Unit.Factors()[0].Basic] = true
		}
	}
}

// excuse casts the source of an edge unless it is a coordinate just if one is wanted.
func (p *picker) excuse(e *flow.Edge, coord bool, n *CoordKinds) {
	from := n.nodes[e.From]
	fits := e.Kind == flow.Upcast || from == flow.Either || from == flow.Extent || (from == flow.Coord) == coord ||
		e.Kind != flow.Added && e.Kind != flow.Taken && n.nodes[e.Like] == flow.Extent
	if !fits && !p.isCast(e) {
		n.Casts = append(n.Casts, e)
	}
	if coord && (!fits || p.g.IsCut(e) || e.From.IsBare()) {
		n.operands[e.Ref] = true
	}
}

// anchored returns a test of whether anything says that a choice is a
// difference: it is one, or is compared with one, that a sum, a product, a
// signature or a name speaks of.
func (p *picker) anchored(b batch) func(solver.Lit) bool {
	alike := flow.NewPartition(int(p.choices.New()))
	anchor := flow.ID(p.yes.Not())
	for _, u := range p.uses {
		if from := p.terms[u.edge.From]; from.known && !p.g.IsCut(u.edge) {
			alike.Join(flow.ID(from.coord), flow.ID(u.want))
		}
		if kind := u.edge.Kind; kind == flow.Added || kind == flow.Taken {
			alike.Join(flow.ID(u.want), anchor)
			alike.Join(flow.ID(p.terms[u.edge.To].coord), anchor)
		}
	}
	for _, id := range b.nodes {
		if n := &p.g.Nodes[id]; n.Op == flow.Declared && p.terms[id].known && p.isAmount(p.g.Quantities[n.Ref]) {
			alike.Join(flow.ID(p.terms[id].coord), anchor)
		}
	}
	return func(l solver.Lit) bool { return alike.Find(flow.ID(l)) == alike.Find(anchor) }
}

// isAmount reports whether a name says that a declaration is a difference. A
// single width or height may as well be that of the space, which bounds coordinates.
func (p *picker) isAmount(q *flow.Quantity) bool {
	c := p.ev.Meaning(q)
	return c != nil && c.Role == lexicon.Amount && (q.Dims != nil || c.Dimension != "" && c.Dimension != lexicon.Space)
}
