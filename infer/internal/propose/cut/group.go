package cut

import (
	"cmp"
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

// root returns the group that g, which may be nil, is now part of.
func (g *group) root() *group {
	if g == nil || g.into == nil {
		return g
	}
	g.into = g.into.root()
	return g.into
}

// isDeclared reports whether the group is more than a step in an expression.
func (g *group) isDeclared() bool { return g != nil && (g.Declarations > 0 || g.Product) }

// startGroups gives each declaration a group, and finds the sizes that flatten a subscript.
func (c *cutter) startGroups() {
	c.groups = make([]*group, len(c.g.Nodes))
	for e := range c.g.EachEdge() {
		for _, stride := range c.g.Strides(e) {
			for _, size := range stride.Sizes {
				c.strides[size] = c.strides[size] || !c.ev.InObjective(e.To)
			}
		}
	}
	written := make(map[equations.Key]*group) // what has one written unit is one group from the start
	for _, q := range c.g.Quantities {
		if q.Scope > flow.InLet || !c.Has(q.Node) {
			continue
		}
		if q.Written != nil {
			key := equations.KeyOf(c.Form(q.Node))
			written[key] = cmp.Or(written[key], new(group))
			*c.place(q.Node) = written[key]
		}
		c.groupOf(q.Node).Merge(c.ev.Profile(q))
	}
}

// place returns where the group of a node is kept.
func (c *cutter) place(id flow.ID) **group {
	if n := &c.g.Nodes[id]; n.Op == flow.Result && c.Has(n.Arg) {
		id = n.Arg
	}
	for int(c.Var(id)) >= len(c.groups) {
		c.groups = append(c.groups, nil)
	}
	return &c.groups[c.Var(id)]
}

// find returns the group of a node, or nil if it is no product and has been joined to nothing.
func (c *cutter) find(id flow.ID) *group {
	place := c.place(id)
	if *place == nil && c.g.IsProduct(id) {
		*place = &group{Profile: evidence.Profile{Product: true, Manifold: c.hasSize(c.g.Unscaled(id))}}
	}
	return (*place).root()
}

// groupOf is like find, but makes a group for a node that has none.
func (c *cutter) groupOf(id flow.ID) *group {
	if c.find(id) == nil {
		*c.place(id) = new(group)
	}
	return c.find(id)
}

func (c *cutter) join(t tie) {
	from, to := c.groupOf(t.source), c.find(t.To)
	from.weighed = from.weighed || t.isTerm() && from.isDeclared()
	if to == nil {
		*c.place(t.To) = from
	} else if to != from {
		to.into, from.weighed = from, from.weighed || to.weighed
		from.Merge(to.Profile)
	}
}

// hasSize reports whether a node multiplies or adds a size that flattens no subscript.
func (c *cutter) hasSize(id flow.ID) bool {
	if q := c.g.QuantityOf(id); q != nil {
		return q.Sizes && !c.strides[id]
	}
	return slices.ContainsFunc(c.g.Operands(id), func(e flow.Edge) bool { return e.Exp >= 0 && c.hasSize(e.From) })
}
