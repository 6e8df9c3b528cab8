// Package equations finds what a model forces. That is all the checker needs,
// and it rests on no judgement of what a modeller meant.
//
// Each node of the flow graph is a variable of the solver, and each edge an
// equation between two. The solver sees only exponents: all scales of a unit
// are one constant, and a fine count is its enum's. [System.Complete] tells
// those apart again.
//
// [System.Solve] adds every equation that fits. A caller that would leave some
// out, or name what stays free, adds them one by one instead.
package equations

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/unittable"
	"mzu/solver"
	"mzu/units"
)

// noVar stands for a node that takes part in no equation.
const noVar solver.Var = -1

// structural is the source of an equation that no line states.
const structural = -1

// The source of an equation is an edge, or the node of a declaration.
func edgeSource(e *flow.Edge) int { return 2 * int(e.Ref) }
func nodeSource(node flow.ID) int { return 2*int(node) + 1 }

// A Rigour says which numbers and declarations have the unit 1 unless they state another.
type Rigour uint8

const (
	Gradual   Rigour = iota // none
	ForStrict               // those that cannot be annotated, so that a proposal passes a strict check
	Strict                  // all
)

// A System is a graph as a system of equations.
type System struct {
	// Wary keeps a choice that may stay open from taking a unit without a scale,
	// so that writing such units does not change what is inferred next time.
	Wary bool

	g      *flow.Reading
	solver solver.System
	rigour Rigour

	vars      []solver.Var                // by node
	constants map[*units.Basic]solver.Var // by family
	basics    []*units.Basic              // by Var, for a constant: the first scale seen

	owned    [][]*flow.Edge         // by owner: the edges not yet added
	optional []*flow.Edge           // that wait for all others
	queued   int                    // how many edges have been put in owned
	held     map[[2]solver.Var]bool // some pairs that an equation has made equal
	forms    map[*flow.Quantity]flow.Form

	undecided map[flow.Owner][]*flow.Choice

	assumed []diag.Note
	real    map[solver.Var]bool // the constants that are assumed to have a scale
	glanced solver.Product
}

// New returns the system of a graph, with the units that it states but no edge.
func New(g *flow.Graph, r Rigour) *System {
	q := &System{
		g: g.Read(), rigour: r,
		vars:      make([]solver.Var, 0, len(g.Nodes)),
		constants: make(map[*units.Basic]solver.Var),
		owned:     make([][]*flow.Edge, len(g.Functions)),
		real:      make(map[solver.Var]bool),
		held:      make(map[[2]solver.Var]bool),
		forms:     make(map[*flow.Quantity]flow.Form),
		undecided: make(map[flow.Owner][]*flow.Choice),
	}
	q.owned[0] = make([]*flow.Edge, 0, len(g.Edges))
	q.catchUp()
	for _, c := range g.Columns {
		if r == Strict {
			q.try(q.ratio(c.Node, flow.One), nodeSource(c.Table.Node))
		}
	}
	return q
}

// Graph returns the graph as the system reads it.
func (q *System) Graph() *flow.Reading { return q.g }

// catchUp takes in the nodes and edges that the graph has gained.
func (q *System) catchUp() {
	for id := len(q.vars); id < len(q.g.Nodes); id++ {
		q.vars = append(q.vars, q.define(flow.ID(id)))
	}
	for ; q.queued < len(q.g.Edges); q.queued++ {
		switch e := &q.g.Edges[q.queued]; {
		case q.isEquation(e) && q.Has(e.From) && q.Has(e.To) && q.vars[e.From] != q.vars[e.To]:
			owner := q.g.OwnerOf(e)
			q.owned[owner] = append(q.owned[owner], e)
		case q.rigour == ForStrict && q.Has(e.To) && q.g.NeedsNumber(e) && q.g.NumberAt(e) == nil:
			q.try(q.ratio(e.To, flow.One), edgeSource(e))
		}
	}
}

func (q *System) isEquation(e *flow.Edge) bool {
	return e.Relates() && e.Coercion == flow.Unified && !q.g.Nodes[e.To].Lenient
}

// define returns the variable of a node.
func (q *System) define(id flow.ID) solver.Var {
	n := &q.g.Nodes[id]
	level, w := min(int(n.Owner), 1), q.g.WrittenAt(id)
	if w != nil && w.Bad {
		return noVar
	}
	switch n.Op {
	case flow.Builtin:
		if id == flow.One || q.rigour == Strict && id.IsBare() {
			return q.equal(level, nil, structural)
		}
		return noVar
	case flow.Declared:
		if w != nil {
			return q.equal(level, q.productOf(w.Unit), nodeSource(id))
		}
		s := q.g.Quantities[n.Ref]
		if s.IsStrictlyUnitless() && (q.rigour == Strict || q.rigour == ForStrict && !q.g.CanAnnotate(s)) {
			return q.equal(level, nil, nodeSource(id))
		}
	case flow.Const:
		if b := unittable.Basic(w.Unit); b != nil && q.g.Model.Units.IsPlain(w.Unit) {
			return q.constant(b)
		}
		return q.equal(level, q.productOf(w.Unit), structural)
	case flow.Product:
		return q.defineProduct(id, level)
	case flow.Meet:
		// Generated models hold little else than x = y, which needs no variable.
		if q.comparesGlobals(id) {
			return q.vars[q.g.Operands(id)[0].From]
		}
	case flow.Subst:
		if dropped := q.g.Dropped(id); dropped != nil && q.Has(n.Arg) {
			p := solver.Product{{Var: q.vars[n.Arg], Exp: 1}}
			for _, f := range dropped {
				p = append(p, solver.Term{Var: q.constant(f.Basic), Exp: int64(-f.Exp)})
			}
			return q.equal(level, p, structural)
		}
		return q.vars[n.Arg]
	case flow.View, flow.Coarse:
		c := q.g.ChoiceAt(id)
		if c == nil || !q.Has(n.Arg) {
			return q.vars[n.Arg]
		}
		q.undecided[n.Owner] = append(q.undecided[n.Owner], c)
	}
	return q.solver.Unknown(level)
}

// comparesGlobals reports whether a Meet compares two of the model's scalars.
func (q *System) comparesGlobals(id flow.ID) bool {
	sides := q.g.Operands(id)
	return len(sides) == 2 && q.g.Nodes[id].Compares && !slices.ContainsFunc(sides, func(e flow.Edge) bool {
		s := q.g.QuantityOf(e.From)
		return s == nil || s.Scope != flow.InModel || s.Dims != nil || !q.Has(e.From)
	})
}

func (q *System) defineProduct(id flow.ID, level int) solver.Var {
	p := make(solver.Product, 0, 8)
	for _, e := range q.g.Operands(id) {
		if e.From.IsBare() {
			continue
		}
		if !q.Has(e.From) {
			return noVar
		}
		p = append(p, solver.Term{Var: q.vars[e.From], Exp: int64(e.Exp)})
	}
	if len(p) == 1 && p[0].Exp == 1 {
		return p[0].Var
	}
	return q.equal(level, p, structural)
}

// equal returns a new variable that equals p, or is free if p overflows.
func (q *System) equal(level int, p solver.Product, source int) solver.Var {
	v := q.solver.Unknown(level)
	q.try(append(p, solver.Term{Var: v, Exp: -1}), source)
	return v
}

// try adds an equation if it fits. One that does not is the checker's to report.
func (q *System) try(p solver.Product, source int) bool { return q.solver.Add(p, source) == nil }

func (q *System) productOf(u units.Unit) solver.Product {
	var p solver.Product
	for _, f := range q.g.Model.Units.Expand(u) {
		p = append(p, solver.Term{Var: q.constant(f.Basic), Exp: int64(f.Exp)})
	}
	return p
}

// constant returns the solver's constant for a basic unit.
func (q *System) constant(b *units.Basic) solver.Var {
	if t := q.g.Tokens[b]; t != nil {
		b = t.Enum.Count
	}
	v, ok := q.constants[b.Family()]
	if ok {
		return v
	}
	if flow.IsVariable(b) {
		v = q.solver.Constant(1)
	} else {
		v = q.solver.Constant(0)
	}
	q.constants[b.Family()] = v
	q.basics = append(append(q.basics, make([]*units.Basic, int(v)-len(q.basics))...), b)
	return v
}

// ratio returns the product that is 1 if two nodes have one unit.
func (q *System) ratio(a, b flow.ID) solver.Product {
	return solver.Product{{Var: q.vars[a], Exp: 1}, {Var: q.vars[b], Exp: -1}}
}

// over returns the product that is 1 if a variable is a basic unit, or 1 for nil.
func (q *System) over(v solver.Var, b *units.Basic) solver.Product {
	if b == nil {
		return solver.Product{{Var: v, Exp: 1}}
	}
	return solver.Product{{Var: v, Exp: 1}, {Var: q.constant(b), Exp: -1}}
}
