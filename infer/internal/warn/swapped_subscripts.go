package warn

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// swappedSubscripts reports two subscripts, or two arguments that a function
// uses as such, that suit their index sets only the other way round:
//
//	array[WORKER, DAY] of var bool: on;
//	forall(d in DAY)(sum(w in WORKER)(on[d, w]) >= 2)
//
// The model runs as long as the data is square, and then means something else.
func (p *pass) swappedSubscripts(lookup []subscript) {
	for j, b := range lookup {
		for _, a := range lookup[:j] {
			if a.kind != filling && p.areSwapped(a, b) {
				f := p.report(around(a.x, b.x), "swapped?", "%s and %s look swapped: %s takes %s before %s",
					p.quote(a.x), p.quote(b.x), p.quote(a.array), p.indexSet(a), p.indexSet(b))
				f.Fixes = []diag.Fix{p.Model.Swap(a.x, b.x)}
				f.Note(a.At, "%s suits this set", p.quote(b.x)).Note(b.At, "%s suits this set", p.quote(a.x))
				return
			}
		}
	}
}

func (p *pass) areSwapped(a, b subscript) bool {
	if isLiteral(a.x) && isLiteral(b.x) {
		return false
	}
	x, y := p.fit(a.x, a.Dimension), p.fit(b.x, b.Dimension)
	if x == related || y == related || x != foreign && y != foreign || p.Equal(a.Interval, b.Interval) {
		return false
	}
	x, y = p.fit(a.x, b.Dimension), p.fit(b.x, a.Dimension)
	return (x == related || y == related) && p.maySuit(a.x, x) && p.maySuit(b.x, y) && !p.areRelated(a.Sizes, b.Sizes)
}

// maySuit reports whether a subscript has a good fit, or is one that any set
// can take: a number, or the slice `..`.
func (p *pass) maySuit(subscript syntax.Expr, f fit) bool {
	slice, ok := syntax.Bare(subscript).(*syntax.Range)
	return f == related || f == cannotTell && (ok && slice.Hi == nil || p.Sizes(subscript).IsNumber())
}
