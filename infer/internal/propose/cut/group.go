package cut

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
)

// A group is some nodes that the edges so far give one unit.
type group struct {
	into *group // that it has been merged into, or nil
	evidence.Profile
	weighed bool // it holds a term of the objective
}

func (g *group) root() *group {
	for ; g.into != nil; g = g.into {
		if g.into.into != nil {
			g.into = g.into.into
		}
	}
	return g
}

// isDeclared reports whether the group is more than a step in an expression.
func (g *group) isDeclared() bool { return g.Declarations > 0 || g.Product }

// groups holds the group of each variable of a system.
type groups struct {
	q       *equations.System
	byVar   []*group
	strides map[flow.ID]bool // the sizes that flatten a subscript
}

func newGroups(q *equations.System, ev *evidence.Evidence) groups {
	gs := groups{q: q, byVar: make([]*group, 0, len(q.Graph().Nodes)), strides: make(map[flow.ID]bool)}
	for i := range q.Graph().Edges {
		e := &q.Graph().Edges[i]
		for _, stride := range q.Graph().Strides(e) {
			for _, size := range stride.Sizes {
				gs.strides[size] = gs.strides[size] || !ev.InObjective(e.To)
			}
		}
	}
	for _, s := range q.Graph().Quantities {
		if s.Scope <= flow.InLet && q.Has(s.Node) {
			gs.of(s.Node).Merge(ev.Profile(s))
		}
	}
	return gs
}

// place returns where the group of a node is kept.
func (gs *groups) place(id flow.ID) **group {
	g := gs.q.Graph()
	if n := &g.Nodes[id]; n.Op == flow.Result && gs.q.Has(n.Arg) {
		id = n.Arg
	}
	v := int(gs.q.Var(id))
	if missing := v + 1 - len(gs.byVar); missing > 0 {
		gs.byVar = append(gs.byVar, make([]*group, missing)...)
	}
	return &gs.byVar[v]
}

// find returns the group of a node, or nil if it has been joined to nothing.
func (gs *groups) find(id flow.ID) *group {
	if g := *gs.place(id); g != nil {
		return g.root()
	}
	if gs.q.Graph().IsProduct(id) {
		return gs.of(id)
	}
	return nil
}

// of is like find, but makes a group for a node that has none.
func (gs *groups) of(id flow.ID) *group {
	place := gs.place(id)
	if *place == nil {
		*place = new(group)
		(*place).Product = gs.q.Graph().IsProduct(id)
		(*place).Manifold = (*place).Product && gs.hasSize(gs.q.Graph().Unscaled(id))
	}
	return (*place).root()
}

func (gs *groups) join(t tie) {
	from, to := gs.of(t.source), gs.find(t.To)
	weighs := isTerm(t) && from.isDeclared()
	if to == nil {
		*gs.place(t.To) = from
	} else if to != from {
		to.into = from
		from.Merge(to.Profile)
		weighs = weighs || to.weighed
	}
	from.weighed = from.weighed || weighs
}

// hasSize reports whether a node multiplies or adds a size that flattens no subscript.
func (gs *groups) hasSize(id flow.ID) bool {
	g := gs.q.Graph()
	if op := g.Nodes[id].Op; op == flow.Product || op == flow.Meet {
		return slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool { return e.From.HasUnit() && e.Exp >= 0 && gs.hasSize(e.From) })
	}
	s := g.QuantityOf(id)
	return s != nil && s.Sizes && !gs.strides[id]
}
