package infer

// Whether a number is a coordinate is a yes-or-no choice for each open
// declaration, and the rules for sums and products are clauses over these.
// Any use can be excused by a cast, at a cost. A difference costs nothing, so
// a coordinate is chosen only on evidence: a signature, an annotation, or the
// pattern start[i] + length[i] <= start[j].

import (
	"slices"

	"mzu/internal/check"
	"mzu/internal/diag"
	"mzu/internal/flow"
	"mzu/solver"
	"mzu/units"
)

// The costs that the choice of coordinates weighs.
const (
	castCost      = 10
	bracketsCost  = 25   // a cast that needs brackets in comments
	overruledCost = 12   // a cast that makes a coordinate where a signature wants one
	patternWorth  = 35   // a pattern is worth three casts, but not four
	noCastCost    = 1000 // where no cast can be written
)

// A term is a literal that holds for a coordinate, unless any nature would do.
type term struct {
	lit   solver.Lit
	known bool
}

// natures are the coordinates that inference chose.
type natures struct {
	assignment  solver.Assignment
	nodes       []term                // by node; nil if the model has no coordinate
	operands    map[int]term          // by edge: its nature once cast or annotated
	coordinates map[*units.Basic]bool // the units that some declaration is a coordinate of
	casts       []int                 // the edges whose nature a cast must change
}

func (n *natures) holds(t term) bool { return t.known && n.assignment.Holds(t.lit) }

func (n *natures) isCoord(id flow.ID) bool { return n.nodes != nil && n.holds(n.nodes[id]) }

type naturePicker struct {
	natures
	g        *flow.Graph
	values   []check.Value
	strict   bool
	aim      ambition
	suspects suspects
	choices  solver.Choices
	yes      solver.Lit
	excuses  []excuse
	rounded  map[flow.ID]term // by the target of an upcast
}

// An excuse is the choice to cast an edge.
type excuse struct {
	edge int
	lit  solver.Lit
}

func chooseNatures(g *flow.Graph, values []check.Value, doubted suspects, strict bool, aim ambition) natures {
	var steps []step
	if aim != plain {
		steps = findSteps(g)
	}
	hasCoord := slices.ContainsFunc(values, func(v check.Value) bool { return v.Nature == flow.Coord }) ||
		slices.ContainsFunc(g.Edges, func(e flow.Edge) bool { return e.Like == flow.AnyCoord })
	if len(steps) == 0 && !hasCoord {
		return natures{}
	}
	p := &naturePicker{g: g, values: values, suspects: doubted, strict: strict, aim: aim, rounded: make(map[flow.ID]term)}
	p.nodes, p.operands = make([]term, len(g.Nodes)), make(map[int]term)
	p.yes = p.choices.New()
	p.choices.Require(p.yes)
	p.nodes[flow.AnyCoord], p.nodes[flow.AnyDelta] = p.fixed(flow.Coord), p.fixed(flow.Delta)
	for _, id := range g.Order() {
		if p.canBeCoord(id) {
			p.nodes[id] = p.visit(id)
		}
	}
	for i := range g.Edges {
		p.demand(i)
	}
	counted := make(map[*flow.Slot]bool)
	for _, s := range steps {
		if t := p.nodes[s.position.Node]; t.known && !counted[s.position] {
			counted[s.position] = true
			p.choices.Prefer(patternWorth, t.lit)
		}
	}
	p.assignment, _ = p.choices.Solve() // every clause has an excuse
	for _, x := range p.excuses {
		if p.assignment.Holds(x.lit) {
			p.casts = append(p.casts, x.edge)
		}
	}
	p.coordinates = make(map[*units.Basic]bool)
	for _, s := range g.Slots {
		if p.isCoord(s.Node) && s.Scope != flow.InLibrary {
			p.coordinates[values[s.Node].Unit.Factors()[0].Basic] = true
		}
	}
	return p.natures
}

func (p *naturePicker) canBeCoord(id flow.ID) bool {
	v := p.values[id]
	return v.Known && flow.IsBasic(v.Unit) && !p.g.HasToken(v.Unit, nil)
}

func (p *naturePicker) fixed(n flow.Nature) term {
	if n == flow.Coord {
		return term{p.yes, true}
	}
	return term{p.yes.Not(), n == flow.Delta}
}

func (p *naturePicker) free() term { return term{p.choices.New(), true} }

func (p *naturePicker) visit(id flow.ID) term {
	switch n := &p.g.Nodes[id]; n.Op {
	case flow.Declared:
		s := p.g.Slots[n.Ref]
		switch {
		case s.Any && p.g.Gives(s.Definition):
			return p.nodes[p.g.Edge(s.Definition).From]
		case p.aim == plain && p.values[id].Nature != flow.Coord && isPartlyWritten(p.g, s):
			// One more $u or coord($u) can stop those that are written from taking a coordinate.
			return p.fixed(flow.Delta)
		case s.Written == nil && p.values[id].Nature != flow.Coord && !s.Type.Set && s.Syntax != nil && isOwn(p.g, s.Ident):
			return p.free()
		case s.Any && !s.Type.Set && p.strict, s.LeavesNature() && !s.Type.Set && !p.strict:
			return p.free()
		case s.LeavesNature() && !s.Type.Set:
			return p.fixed(flow.Delta)
		}
		return p.fixed(p.values[id].Nature)
	case flow.Const:
		return p.fixed(p.values[id].Nature)
	case flow.Meet:
		edges := p.g.Operands(id)
		if len(edges) > 0 && edges[0].Kind != flow.Operand {
			return p.sum(int(n.Ref), edges)
		}
		if !n.Lenient && slices.ContainsFunc(edges, func(e flow.Edge) bool { return e.Like == id }) {
			return p.free()
		}
	case flow.Product:
		if selected, ok := p.g.Selected(id); ok {
			return p.nodes[selected]
		}
		return p.fixed(flow.Delta)
	case flow.View:
		if n.Like.IsBare() && p.strict { // the upcast of a number, whose annotation decides
			p.rounded[n.Arg] = p.free()
			return p.rounded[n.Arg]
		}
		return p.nodes[n.Like]
	case flow.Subst, flow.Coarse, flow.Result:
		return p.nodes[n.Arg]
	}
	return term{}
}

// isPartlyWritten reports whether s is in a signature that states only some of its units.
func isPartlyWritten(g *flow.Graph, s *flow.Slot) bool {
	f := g.Functions[g.Nodes[s.Node].Owner]
	return s.Scope >= flow.InParameters && !f.IsBundled() && !f.IsWritten() &&
		slices.ContainsFunc(f.Slots, func(other *flow.Slot) bool { return other.Written != nil })
}

// sum folds a sum from the left, as the checker does.
func (p *naturePicker) sum(first int, edges []flow.Edge) term {
	var total solver.Lit
	for i, e := range edges {
		operand := p.free()
		if flow.IsOffset(edges, i) {
			operand = p.fixed(flow.Delta)
		}
		p.tie(first+i, operand, castCost)
		a, b := total, operand.lit
		if i == 0 {
			total = b
			continue
		}
		if e.Kind == flow.Taken {
			a, total = p.choices.New(), a // a - b = c is c + b = a
		} else {
			total = p.choices.New()
		}
		p.choices.Require(a.Not(), b.Not())
		p.choices.Require(total.Not(), a, b)
		p.choices.Require(total, a.Not())
		p.choices.Require(total, b.Not())
		if e.Kind == flow.Taken {
			total = a
		}
	}
	return term{total, true}
}

// demand adds what an edge outside a sum asks of its source.
func (p *naturePicker) demand(edge int) {
	e := &p.g.Edges[edge]
	switch e.Kind {
	case flow.Factor:
		if p.nodes[e.From].known {
			if _, selects := p.g.Selected(e.To); !selects {
				p.tie(edge, p.fixed(flow.Delta), castCost)
			}
		}
	case flow.Upcast:
		p.operands[edge] = p.rounded[e.To]
	case flow.Operand, flow.Assigned:
		cost := castCost
		if p.suspects.has(e, diag.SwappedArguments) {
			cost = 0 // the cast marks the spot
			p.preferSwapped(e)
		} else if e.Like == flow.AnyCoord {
			cost = overruledCost
		}
		if want := p.nodes[e.Like]; want.known && p.canBeCoord(e.To) && !p.g.Nodes[e.To].Lenient {
			p.tie(edge, want, cost)
		}
	}
}

// preferSwapped favours, for a swapped argument, the nature that the call does not ask of it.
func (p *naturePicker) preferSwapped(e *flow.Edge) {
	switch from := p.nodes[e.From]; {
	case !from.known:
	case e.Like == flow.AnyDelta:
		p.choices.Prefer(patternWorth, from.lit)
	default:
		p.choices.Prefer(patternWorth, from.lit.Not())
	}
}

// tie makes the source of an edge have the wanted nature, or be cast to it.
func (p *naturePicker) tie(edge int, want term, cost int) {
	e := &p.g.Edges[edge]
	from := p.nodes[e.From]
	if e.Cut || e.From.IsBare() && p.strict {
		p.operands[edge] = want
		if !isAtom(innermost(e.At)) {
			p.choices.Prefer(1, want.lit.Not())
		}
		return
	}
	if !from.known || from == want {
		return
	}
	if !isCastable(p.g, e) {
		cost = noCastCost
	} else if !isAtom(innermost(e.At)) {
		cost = bracketsCost
	}
	x := excuse{edge, p.choices.New()}
	p.choices.Require(x.lit, from.lit.Not(), want.lit)
	p.choices.Require(x.lit, from.lit, want.lit.Not())
	p.choices.Prefer(cost, x.lit.Not())
	p.excuses, p.operands[edge] = append(p.excuses, x), want
}
