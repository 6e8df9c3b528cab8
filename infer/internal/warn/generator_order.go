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
var generatorOrder = rule{diag.GeneratorOrder, func(p *pass) hooks {
	return hooks{call: func(call *syntax.Call) {
		sets, c := filledArray(call)
		if len(sets) < 2 || len(sets) > maxRank {
			return
		}
		loops := p.loopsOf(c)
		if len(loops) != len(sets) || slices.ContainsFunc(loops, func(v *types.Object) bool { return p.TypeOf(v.LoopsOver()).Kind == types.Array }) {
			return
		}
		for j := range sets {
			for i := range j {
				first, second := p.Over(sets[i].X), p.Over(sets[j].X)
				if p.isInOrder(loops[i], first, second) || p.isInOrder(loops[j], second, first) ||
					!p.isInOrder(loops[i], second, first) || !p.isInOrder(loops[j], first, second) || p.areRelated(first.Sizes, second.Sizes) {
					continue
				}
				a, b := loops[i].Local.Generator, loops[j].Local.Generator
				f := p.report(around(loops[i].Ident, b.X), "swapped?", "%s runs before %s, but %s lays out %s before %s",
					loops[i].Ident.Name, loops[j].Ident.Name, call.Name.Name, p.quote(first.Set), p.quote(second.Set))
				f.Note(around(first.At, second.At), "the last dimension varies fastest, as the last generator does")
				if len(a.Names) == 1 && len(b.Names) == 1 && areIndependent(loops, c) {
					f.Fixes = []diag.Fix{p.swapping(around(a.Names[0], a.X), around(b.Names[0], b.X))}
				}
				return
			}
		}
	}}
}}

// filledArray returns the index sets of a call of arrayNd, and the comprehension
// that fills them. Both are nil for anything else.
func filledArray(call *syntax.Call) ([]syntax.Field, *syntax.Comprehension) {
	if sets := types.ArraySets(call); sets != nil {
		if c, ok := syntax.Bare(call.Args[len(sets)].X).(*syntax.Comprehension); ok {
			return sets, c
		}
	}
	return nil, nil
}

// areIndependent reports whether the generators of c can stand in any order.
func areIndependent(loops []*types.Object, c *syntax.Comprehension) bool {
	return !slices.ContainsFunc(loops, func(v *types.Object) bool {
		return v.Local.Generator.Where != nil || len(usesIn(v, c.Body)) < len(v.Local.Uses)
	})
}

// isInOrder reports whether a loop suits one dimension better than another.
func (w *walker) isInOrder(loop *types.Object, own, other types.Dimension) bool {
	over := w.Over(loop.LoopsOver())
	if w.Equal(own.Interval, other.Interval) {
		return true
	}
	return w.Equal(over.Interval, own.Interval) || over.Sizes.Shares(own.Sizes) && !over.Sizes.Shares(other.Sizes)
}
