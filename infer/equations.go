package infer

// Each node of the graph is a variable of the solver, and each edge an
// equation between two. The solver sees only exponents: all scales of a unit
// are one constant, and a fine count is its enum's. Later stages tell those
// apart again.

import (
	"cmp"
	"slices"

	"mzu/internal/flow"
	"mzu/solver"
	"mzu/units"
)

// noVar stands for a node that takes part in no equation.
const noVar solver.Var = -1

// structural is the source of an equation that no line states.
const structural = -1

// The source of an equation is an edge, or the node of a declaration.
func edgeSource(edge int) int     { return 2 * edge }
func nodeSource(node flow.ID) int { return 2*int(node) + 1 }

// A rigour says which numbers and declarations have the unit 1 unless they state another.
type rigour uint8

const (
	gradual     rigour = iota // none
	forStrict                 // those that cannot be annotated, so that a proposal passes a strict check
	fullyStrict               // all
)

// equations is a graph as a system of equations.
type equations struct {
	g      *flow.Graph
	system solver.System
	rigour rigour

	vars      []solver.Var                // by node
	constants map[*units.Basic]solver.Var // by family
	basics    map[solver.Var]*units.Basic // by constant: the first scale seen
	scaled    []*units.Basic              // the families seen in several scales

	owned  [][]int                // by owner: the edges not yet added
	queued int                    // how many edges have been put in owned
	held   map[[2]solver.Var]bool // some pairs that an equation has made equal
	forms  map[*flow.Slot]flow.Form

	glanced solver.Product
}

func newEquations(g *flow.Graph, r rigour) *equations {
	q := &equations{
		g: g, rigour: r,
		vars:      make([]solver.Var, 0, len(g.Nodes)),
		constants: make(map[*units.Basic]solver.Var),
		basics:    make(map[solver.Var]*units.Basic),
		owned:     make([][]int, len(g.Functions)),
		held:      make(map[[2]solver.Var]bool),
		forms:     make(map[*flow.Slot]flow.Form),
	}
	q.catchUp()
	return q
}

// catchUp takes in the nodes and edges that the graph has gained.
func (q *equations) catchUp() {
	for id := len(q.vars); id < len(q.g.Nodes); id++ {
		q.vars = append(q.vars, q.define(flow.ID(id)))
	}
	for ; q.queued < len(q.g.Edges); q.queued++ {
		switch e := &q.g.Edges[q.queued]; {
		case q.isEquation(e):
			q.owned[e.Owner] = append(q.owned[e.Owner], q.queued)
		case q.rigour == forStrict && q.vars[e.To] != noVar && needsNumber(q.g, e) && numberAt(q.g, e) == nil:
			q.try(q.ratio(e.To, flow.One), edgeSource(q.queued))
		}
	}
}

func (q *equations) isEquation(e *flow.Edge) bool {
	return e.Kind != flow.Void && e.Kind != flow.Factor && e.Kind != flow.Part &&
		q.vars[e.From] != noVar && q.vars[e.To] != noVar && q.vars[e.From] != q.vars[e.To] && !q.g.Nodes[e.To].Lenient
}

// take returns the edges of an owner that are not yet added, and forgets them.
func (q *equations) take(owner flow.Owner) []int {
	edges := q.owned[owner]
	q.owned[owner] = nil
	return edges
}

// define returns the variable of a node.
func (q *equations) define(id flow.ID) solver.Var {
	n := &q.g.Nodes[id]
	level := min(int(n.Owner), 1)
	switch n.Op {
	case flow.Builtin:
		if id == flow.One || q.rigour == fullyStrict && id.IsBare() {
			return q.equal(level, nil, structural)
		}
		return noVar
	case flow.Declared:
		s := q.g.Slots[n.Ref]
		switch {
		case s.Written != nil && s.Written.Bad:
			return noVar
		case s.Written != nil:
			return q.equal(level, q.productOf(s.Written.Unit), nodeSource(id))
		case s.IsStrictlyUnitless() && (q.rigour == fullyStrict || q.rigour == forStrict && !canAnnotate(q.g, s)):
			return q.equal(level, nil, nodeSource(id))
		}
	case flow.Const:
		w := q.g.Consts[n.Ref]
		if w.Bad {
			return noVar
		}
		if flow.IsBasic(w.Unit) {
			return q.constant(w.Unit.Factors()[0].Basic)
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
		if dropped := q.g.Dropped(id); dropped != nil && q.vars[n.Arg] != noVar {
			p := solver.Product{{Var: q.vars[n.Arg], Exp: 1}}
			for _, f := range dropped {
				p = append(p, solver.Term{Var: q.constant(f.Basic), Exp: int64(-f.Exp)})
			}
			return q.equal(level, p, structural)
		}
		return q.vars[n.Arg]
	case flow.View, flow.Coarse:
		return q.vars[n.Arg]
	}
	return q.system.Unknown(level)
}

// comparesGlobals reports whether a Meet compares two of the model's scalars.
func (q *equations) comparesGlobals(id flow.ID) bool {
	sides := q.g.Operands(id)
	return len(sides) == 2 && isComparison(q.g.Nodes[id].At) && !slices.ContainsFunc(sides, func(e flow.Edge) bool {
		s := q.g.SlotOf(e.From)
		return s == nil || s.Scope != flow.InModel || s.Dims != nil || q.vars[e.From] == noVar
	})
}

func (q *equations) defineProduct(id flow.ID, level int) solver.Var {
	p := make(solver.Product, 0, 8)
	for _, e := range q.g.Operands(id) {
		if e.From.IsBare() {
			continue
		}
		if q.vars[e.From] == noVar {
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
func (q *equations) equal(level int, p solver.Product, source int) solver.Var {
	v := q.system.Unknown(level)
	q.try(append(p, solver.Term{Var: v, Exp: -1}), source)
	return v
}

// try adds an equation if it fits. One that does not is the checker's to report.
func (q *equations) try(p solver.Product, source int) bool { return q.system.Add(p, source) == nil }

func (q *equations) productOf(u units.Unit) solver.Product {
	var p solver.Product
	for _, f := range u.Factors() {
		p = append(p, solver.Term{Var: q.constant(f.Basic), Exp: int64(f.Exp)})
	}
	return p
}

// constant returns the solver's constant for a basic unit.
func (q *equations) constant(b *units.Basic) solver.Var {
	if t := q.g.Tokens[b]; t != nil {
		b = t.Enum.Count
	}
	v, ok := q.constants[b.Family()]
	switch {
	case !ok && flow.IsVariable(b):
		v = q.system.Constant(1)
	case !ok:
		v = q.system.Constant(0)
	default:
		if q.basics[v] != b && !slices.Contains(q.scaled, b.Family()) {
			q.scaled = append(q.scaled, b.Family())
		}
		return v
	}
	q.constants[b.Family()], q.basics[v] = v, b
	return v
}

// ratio returns the product that is 1 if two nodes have one unit.
func (q *equations) ratio(a, b flow.ID) solver.Product {
	return solver.Product{{Var: q.vars[a], Exp: 1}, {Var: q.vars[b], Exp: -1}}
}

// form returns what the equations so far make of a node's unit.
func (q *equations) form(id flow.ID) solver.Product { return slices.Clone(q.glance(id)) }

// glance is form without the copy: its result lasts until the next call of either.
func (q *equations) glance(id flow.ID) solver.Product {
	if q.vars[id] == noVar {
		return nil
	}
	q.glanced, _ = q.system.AppendReduced(q.glanced[:0], solver.Product{{Var: q.vars[id], Exp: 1}}) // the checker reports an overflow
	return q.glanced
}

// add adds the equation of an edge, and reports whether the edge now holds.
func (q *equations) add(edge int) bool {
	e := &q.g.Edges[edge]
	// Generated models compare the same two names thousands of times.
	if pair := [2]solver.Var{q.vars[e.From], q.vars[e.To]}; e.Kind == flow.Operand && q.comparesGlobals(e.To) {
		if q.held[pair] {
			return true
		}
		q.held[pair] = q.try(q.ratio(e.From, e.To), edgeSource(edge))
		return q.held[pair]
	}
	return q.try(q.ratio(e.From, e.To), edgeSource(edge)) ||
		e.Kind == flow.Restated && q.try(q.ratio(e.From, flow.One), edgeSource(edge))
}

// isOptional reports whether an edge can hold without its equation,
// so that all others should have their say first.
func isOptional(e *flow.Edge) bool {
	return e.Kind == flow.Restated || e.Kind == flow.Angle || e.From.IsBare()
}

// addAll adds the edges that must hold, and returns the optional ones.
func (q *equations) addAll(edges []int) (optional []int) {
	for _, edge := range edges {
		if isOptional(&q.g.Edges[edge]) {
			optional = append(optional, edge)
		} else {
			q.add(edge)
		}
	}
	return optional
}

func (q *equations) addOptional(edges []int) {
	for _, edge := range edges {
		q.add(edge)
	}
}

// solveAsWritten adds every equation that fits the earlier ones. Definitions
// come first and the rest in source order, so that a conflict falls on the use
// that a reader would blame.
func (q *equations) solveAsWritten() {
	edges := q.take(0)
	defining, _ := slices.BinarySearch(edges, q.g.Defining)
	optional := q.addAll(edges[:defining])
	q.solveFunctions(func(edges []int) { q.addOptional(q.addAll(edges)) })
	rest := edges[defining:]
	if calls := q.take(0); len(calls) > 0 {
		rest = append(rest, calls...)
		slices.SortStableFunc(rest, func(a, b int) int {
			return cmp.Compare(q.g.Edges[a].At.Where().End, q.g.Edges[b].At.Where().End)
		})
	}
	q.addOptional(append(optional, q.addAll(rest)...))
}
