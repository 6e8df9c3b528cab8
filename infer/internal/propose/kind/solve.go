package kind

import (
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/solver"
)

// solve enters the best kinds for the batch that is posed.
func (p *picker) solve(b batch) {
	anchored := p.anchored(b)
	chosen, _ := p.choices.Solve() // every use has an excuse
	for _, id := range b.nodes {
		switch t := p.terms[id]; {
		case !t.known:
		case chosen.Holds(t.extent):
			p.nodes[id] = flow.Extent
		case chosen.Holds(t.coord):
			p.nodes[id] = flow.Coord
		default:
			p.nodes[id] = flow.Delta
		}
	}
	for _, u := range p.uses {
		p.excuse(u.edge, chosen.Holds(u.want))
	}
	for _, id := range b.nodes {
		switch node := &p.g.Nodes[id]; {
		case node.Op != flow.Declared:
		case p.nodes[id] == flow.Delta && !anchored(p.terms[id].coord):
			p.nodes[id] = flow.Either
		case p.nodes[id] == flow.Coord && p.g.Quantities[node.Ref].Scope != flow.InLibrary:
			p.axes[p.basic(id)] = true
		}
	}
}

// excuse casts the source of an edge unless it is a coordinate just if one is wanted.
func (p *picker) excuse(e *flow.Edge, coord bool) {
	from := p.nodes[e.From]
	fits := e.Kind == flow.Upcast || from == flow.Either || from == flow.Extent || (from == flow.Coord) == coord ||
		!e.IsTerm() && p.nodes[e.Like] == flow.Extent
	if !fits && !p.isCast(e) {
		p.Casts = append(p.Casts, e)
	}
	if coord && (!fits || p.g.IsCut(e) || e.From.IsBare()) {
		p.operands[e.Ref] = flow.Coord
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
		if u.edge.IsTerm() {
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
