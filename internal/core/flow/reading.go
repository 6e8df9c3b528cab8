package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// A Reading is a graph as one solution sees it: with the calls of the model's
// own functions bound, and without the edges that casts are to replace. Both
// are kept beside the lowered graph, which any number of Readings can share.
type Reading struct {
	Graph
	bound bool // the tables that Bind extends are copies
}

// Read returns a Reading with no call bound and no edge cut.
func (g *Graph) Read() *Reading {
	r := &Reading{Graph: *g}
	r.plain = make(map[*Quantity]bool)
	return r
}

// unshare copies the tables that binding a call extends.
func (r *Reading) unshare() {
	if r.bound {
		return
	}
	const nodesPerCall, edgesPerCall = 4, 4 // guesses that save most of the regrowing
	calls := len(r.calls)
	r.Nodes = append(make([]Node, 0, len(r.Nodes)+nodesPerCall*calls), r.Nodes...)
	// Edges are only added, so one Reading can have the room behind the graph's.
	if r.roomTaken.Swap(true) || cap(r.Edges)-len(r.Edges) < edgesPerCall*calls {
		r.Edges = append(make([]Edge, 0, len(r.Edges)+edgesPerCall*calls), r.Edges...)
	}
	r.Consts, r.owners, r.bound = slices.Clip(r.Consts), slices.Clip(r.owners), true
}

// Cut leaves an edge out.
func (r *Reading) Cut(e *Edge) {
	if missing := len(r.Edges) - len(r.cut); missing > 0 {
		r.cut = append(r.cut, make([]bool, missing)...)
	}
	r.cut[e.Ref-1] = true
}

// IsCut reports whether an edge is left out.
func (g *Graph) IsCut(e *Edge) bool { return int(e.Ref) <= len(g.cut) && g.cut[e.Ref-1] }

// IsOpen reports whether nothing below a node gives it a unit,
// so that only a solution can.
func (r *Reading) IsOpen(id ID) bool {
	if r.Nodes[id].Op == Declared {
		return r.WrittenAt(id) == nil && r.Source(id) == Wild
	}
	return r.Nodes[id].Op == Meet && !slices.ContainsFunc(r.Operands(id), func(e Edge) bool { return r.Gives(e.Ref) })
}

// IsRestatement reports whether a declaration only gives a name to something
// whose unit is plain to see, so that an annotation would check nothing.
func (r *Reading) IsRestatement(q *Quantity) bool {
	x := syntax.Unparen(r.DefiningExpr(q))
	return r.Gives(q.Definition) && !q.Type.Var && !q.isFormal() && (syntax.Is[*syntax.Range](x) || syntax.Is[*syntax.Ident](x))
}

// AwaitsUnit reports whether the text does not yet show a declaration's unit, and could.
func (r *Reading) AwaitsUnit(q *Quantity) bool {
	return q.IsValue() && q.Syntax != nil && q.Written == nil && !q.Split && !r.Gives(q.Domain) && !r.IsRestatement(q) && r.CanAnnotate(q)
}
