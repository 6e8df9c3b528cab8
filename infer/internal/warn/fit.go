package warn

// How the sets of a model relate to each other.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A fit is how a subscript suits an index set.
type fit uint8

const (
	cannotTell fit = iota
	related        // they come from one size, or a number is in a range of numbers
	lucky          // they do not, but the values that the model gives its sizes agree
	foreign
)

func (p *pass) fit(x syntax.Expr, d *types.Dimension) fit {
	switch sizes := p.Sizes(x); {
	case sizes.Shares(d.Sizes):
		return related
	case !d.Sizes.IsKnown() && (!d.Sizes.IsNumber() || d.Set == nil):
	case sizes.IsKnown() && p.Within(p.Reach(x), d.Interval):
		return lucky
	case sizes.IsKnown():
		return foreign
	case sizes.IsNumber() && d.Sizes.IsNumber() && p.Within(p.Reach(x), d.Interval):
		return related
	}
	return cannotTell
}

// suits reports whether a loop variable runs over a dimension's set, or one that is related.
func (p *pass) suits(loop *types.Object, d types.Dimension) bool {
	over := p.Over(loop.LoopsOver())
	return over.Sizes.Shares(d.Sizes) || p.Equal(over.Interval, d.Interval)
}

// A pair is two sizes that a condition compares.
type pair [2]types.Size

// areRelated reports whether the model says how two sets relate: in an assertion,
// in a constraint on its data, or in a guard of the node being visited.
func (p *pass) areRelated(a, b types.Sizes) bool {
	if p.related == nil {
		p.related = make(map[pair]bool)
		p.Model.Inspect(p.findRelated)
	}
	for _, x := range a.List() {
		if slices.ContainsFunc(b.List(), func(y types.Size) bool { return p.related[pair{x, y}] }) {
			return true
		}
	}
	compares := func(c *syntax.Chain) bool { return flow.IsRelation(c) && p.Sizes(c).Shares(a) && p.Sizes(c).Shares(b) }
	return p.isGuarded(func(g guard) bool { return syntax.Contains(g.x, compares) })
}

// findRelated notes the sizes that n compares, if it is an assertion or a constraint on the data.
func (p *pass) findRelated(n syntax.Node) bool {
	var condition syntax.Expr
	if call := syntax.CallOf(n, "assert"); call != nil && len(call.Args) > 0 {
		condition = call.Args[0].X
	} else if c, ok := n.(*syntax.Constraint); ok && syntax.Is[*syntax.Chain](syntax.Bare(c.X)) && !p.TypeOf(c.X).Var {
		condition = syntax.Bare(c.X)
	}
	syntax.Inspect(condition, func(n syntax.Node) bool {
		if !flow.IsRelation(n) {
			return true
		}
		sizes := p.Sizes(n.(syntax.Expr)).List()
		for _, x := range sizes {
			for _, y := range sizes {
				p.related[pair{x, y}] = true
			}
		}
		return sizes == nil
	})
	return true
}
