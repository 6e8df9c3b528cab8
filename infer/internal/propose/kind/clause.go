package kind

import (
	"slices"

	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/solver"
)

// A term is the kind of a node as literals. The zero term fits anything.
type term struct {
	coord, extent solver.Lit
	known         bool
}

// A use is an edge whose source must have the wanted kind, or be cast to it.
type use struct {
	edge *flow.Edge
	want solver.Lit
}

func (p *picker) hasRate(product flow.ID) bool {
	return p.rated[product] || p.g.HasRate(product)
}

// isDivided reports whether a factor is the start of start div 24, which tells a day and so fits either kind.
func (p *picker) isDivided(e *flow.Edge) bool {
	factors := p.g.Operands(e.To)
	if len(factors) != 2 || factors[0].Ref != e.Ref || factors[1].Exp > 0 || p.g.Strict {
		return false
	}
	period, _ := types.Constant(factors[1].At)
	return period > 2 && syntax.OpOf(p.g.Nodes[e.To].At) == syntax.Div
}

// pose states the clauses of a batch, in place of those of the last.
func (p *picker) pose(b batch) {
	p.choices.Reset()
	p.yes, p.uses = p.choices.New(), p.uses[:0]
	p.choices.Require(p.yes)
	p.terms[flow.AnyCoord], p.terms[flow.AnyDelta] = p.fixed(flow.Coord), p.fixed(flow.Delta)
	// A coordinate stays one when it is converted from a unit whose kinds are all written.
	for _, e := range b.edges {
		if !p.canBeCoord(e.From) && p.values[e.From].CoordKind == flow.Coord && p.g.PassesUnit(e) {
			p.terms[e.From] = p.fixed(flow.Coord)
		}
	}
	for _, id := range b.nodes {
		p.terms[id] = p.visit(id)
	}
	for _, e := range b.edges {
		p.demand(e)
	}
}

func (p *picker) canBeCoord(id flow.ID) bool {
	t := p.candidates[p.basic(id)]
	return t != nil && t.isAxis && p.g.Tokens[p.basic(id)] == nil
}

func (p *picker) fixed(n flow.CoordKind) term {
	if n == flow.Coord {
		return term{p.yes, p.yes.Not(), true}
	}
	return term{p.yes.Not(), p.yes.Not(), n == flow.Delta}
}

func (p *picker) free() term { return term{p.choices.New(), p.yes.Not(), true} }

func (p *picker) visit(id flow.ID) term {
	switch n := &p.g.Nodes[id]; n.Op {
	case flow.Declared:
		return p.declared(p.g.Quantities[n.Ref])
	case flow.Const:
		return p.fixed(p.values[id].CoordKind)
	case flow.Meet:
		edges := p.g.Operands(id)
		if len(edges) > 0 && edges[0].Kind != flow.Operand {
			return p.sum(edges)
		}
		if len(edges) == 0 && p.g.Strict && slices.ContainsFunc(p.g.Columns, func(c *flow.Column) bool { return c.Node == id }) {
			return p.fixed(flow.Delta) // as each read of it is annotated
		}
		if !n.Lenient && slices.ContainsFunc(edges, func(e flow.Edge) bool { return e.Like == id }) {
			return p.free()
		}
	case flow.Product:
		if selected, ok := p.g.Selected(id); ok {
			return p.terms[selected]
		}
		if operands := p.g.Operands(id); p.hasRate(id) || len(operands) == 1 && !p.terms[operands[0].From].known {
			return term{} // as start mod 24 is
		}
		scaled := p.fixed(flow.Delta)
		for _, e := range p.g.EachOperand(id) {
			switch from := p.terms[e.From]; {
			case e.Exp == 1 && p.values[e.From].Extent:
				return term{}
			case from.known && p.isDivided(e):
				scaled.extent = from.coord
			case from.known && e.Exp == 1 && !p.g.IsCut(e):
				scaled.extent = from.extent
			}
		}
		return scaled
	case flow.View:
		if n.Like.IsBare() && p.g.Strict { // the upcast of a number, whose annotation decides
			p.rounded[n.Arg] = p.free()
			return p.rounded[n.Arg]
		}
		if !p.terms[n.Like].known && p.values[id].CoordKind == flow.Coord { // rounded from a unit whose kinds are all written
			return p.fixed(flow.Coord)
		}
		return p.terms[n.Like]
	case flow.Subst, flow.Coarse, flow.Result:
		return p.terms[n.Arg]
	}
	return term{}
}

// sum folds a sum from the left, as the checker does.
func (p *picker) sum(edges []flow.Edge) term {
	var total solver.Lit
	for i := range edges {
		operand := p.fixed(flow.Delta)
		if !flow.IsOffset(edges, i) {
			operand = p.free()
		}
		p.tie(&edges[i], operand)
		if i == 0 {
			total = operand.coord
			continue
		}
		a, b, c := total, operand.coord, p.choices.New()
		total = c
		if edges[i].Kind == flow.Taken {
			a, c = c, a // a - b = c is c + b = a
		}
		p.choices.Require(a.Not(), b.Not())
		p.choices.Require(c.Not(), a, b)
		p.choices.Require(c, a.Not())
		p.choices.Require(c, b.Not())
	}
	// What is taken from an extent leaves one: width - x - w mirrors x.
	addsMore := slices.ContainsFunc(edges[1:], func(e flow.Edge) bool { return e.Kind == flow.Added && e.From.HasUnit() })
	if first := p.terms[edges[0].From]; len(edges) > 2 && first.known && !p.g.IsCut(&edges[0]) && !addsMore {
		return term{total, first.extent, true}
	}
	return term{total, p.yes.Not(), true}
}

// demand adds what an edge outside a sum asks of its source.
func (p *picker) demand(e *flow.Edge) {
	switch e.Kind {
	case flow.Factor:
		if p.terms[e.From].known {
			if _, selects := p.g.Selected(e.To); !selects && !p.hasRate(e.To) && !p.isDivided(e) {
				p.tie(e, p.fixed(flow.Delta))
			}
		}
	case flow.Added, flow.Taken:
		if p.g.IsCut(e) && !p.isCast(e) && p.terms[e.From].known {
			p.tie(e, p.fixed(flow.Delta))
		}
	case flow.Upcast:
		if t, ok := p.rounded[e.To]; ok {
			p.uses = append(p.uses, use{e, t.coord})
		}
	case flow.Operand, flow.Assigned:
		switch want := p.terms[e.Like]; {
		case !want.known || p.g.Nodes[e.To].Lenient:
		case p.canBeCoord(e.To):
			p.tie(e, want)
		case e.From.HasUnit() && e.Like != flow.AnyCoord: // a generic function, called on a unit that has no axis
			p.prefer(evidence.Certain, want.coord.Not())
		}
	}
}

// isCast reports whether an edge is cut, and the kind of its source lost with it.
// One that leads into an open unit gets no cast for that.
func (p *picker) isCast(e *flow.Edge) bool {
	return p.g.IsCut(e) && (!p.Open.Spares(e) || p.canBeCoord(e.To))
}

// tie makes the source of an edge have the wanted kind, or be cast to it.
func (p *picker) tie(e *flow.Edge, want term) {
	from, isAtom := p.terms[e.From], flow.IsAtom(flow.Innermost(e.At))
	if p.rated[e.From] {
		return
	}
	if p.isCast(e) || e.From.IsBare() && p.g.Strict {
		p.uses = append(p.uses, use{e, want.coord})
		if !isAtom {
			p.choices.Prefer(1, want.coord.Not()) // only breaks a tie, to spare the brackets
		}
		return
	}
	if !from.known || from == want {
		return
	}
	cost := evidence.KindCast
	switch {
	case !p.g.IsCastable(e) || p.Believed.Has(e):
		cost = evidence.Certain
	case !isAtom:
		cost = evidence.CastInBrackets
	case e.Like == flow.AnyCoord:
		cost = evidence.CastForSignature
	}
	p.uses = append(p.uses, use{e, want.coord})
	p.prefer(cost, from.coord.Not(), want.coord, want.extent)
	p.prefer(cost, from.coord, want.coord.Not(), from.extent)
}

// prefer is Prefer without the literals that are known.
func (p *picker) prefer(cost evidence.Rule, clause ...solver.Lit) {
	if !slices.Contains(clause, p.yes) {
		p.choices.Prefer(cost.Weight(), slices.DeleteFunc(clause, func(l solver.Lit) bool { return l == p.yes.Not() })...)
	}
}
