package warn

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// generatorOrder reports an array that is filled in another order than that of
// its dimensions. The number of elements is right, so MiniZinc says nothing:
//
//	array2d(ROW, COLUMN, [cost[r] + toll[c] | c in COLUMN, r in ROW])
func (p *pass) generatorOrder(call *syntax.Call) {
	sets := types.ArraySets(call)
	if len(sets) < 2 || len(sets) > maxRank || !syntax.Is[*syntax.Comprehension](syntax.Bare(call.Args[len(sets)].X)) {
		return
	}
	c := syntax.Bare(call.Args[len(sets)].X).(*syntax.Comprehension)
	loops := p.loopsOf(c)
	if len(loops) != len(sets) || slices.ContainsFunc(loops, p.isOverArray) {
		return
	}
	for j, v := range loops {
		for i, u := range loops[:j] {
			first, second := p.Over(sets[i].X), p.Over(sets[j].X)
			if !p.prefers(u, second, first) || !p.prefers(v, first, second) || p.areRelated(first.Sizes, second.Sizes) {
				continue
			}
			a, b := u.Local.Generator, v.Local.Generator
			f := p.report(around(u.Ident, b.X), "swapped?", "%s runs before %s, but %s lays out %s before %s",
				u.Ident.Name, v.Ident.Name, call.Name.Name, p.quote(first.Set), p.quote(second.Set))
			f.Note(around(first.At, second.At), "the last dimension varies fastest, as the last generator does")
			if len(a.Names) == 1 && len(b.Names) == 1 && areIndependent(loops, c) {
				f.Fixes = []diag.Fix{p.Model.Swap(around(u.Ident, a.X), around(v.Ident, b.X))}
			}
			return
		}
	}
}

// areIndependent reports whether the generators of c can stand in any order.
func areIndependent(loops []*types.Object, c *syntax.Comprehension) bool {
	return !slices.ContainsFunc(loops, func(v *types.Object) bool {
		return v.Local.Generator.Where != nil || len(usesIn(v, c.Body)) < len(v.Local.Uses)
	})
}

// prefers reports whether a loop suits one dimension, and not another.
func (p *pass) prefers(loop *types.Object, one, other types.Dimension) bool {
	over := p.Over(loop.LoopsOver())
	suits := func(d, rival types.Dimension) bool {
		return p.Equal(over.Interval, d.Interval) || over.Sizes.Shares(d.Sizes) && !over.Sizes.Shares(rival.Sizes)
	}
	return !p.Equal(one.Interval, other.Interval) && suits(one, other) && !suits(other, one)
}
