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
var swappedSubscripts = rule{diag.SwappedSubscripts, func(p *pass) hooks {
	return hooks{lookup: func(l *lookup) {
		if l.kind == filling {
			return
		}
		for j := range l.dims {
			for i := range j {
				if p.areSwapped(l, i, j) {
					a, b := l.subscripts[i], l.subscripts[j]
					f := p.report(around(a, b), "swapped?", "%s and %s look swapped: %s takes %s before %s",
						p.quote(a), p.quote(b), p.quote(l.array), p.indexSet(l, i), p.indexSet(l, j))
					f.Fixes = []diag.Fix{p.swapping(a, b)}
					f.Note(l.dims[i].At, "%s suits this set", p.quote(b)).Note(l.dims[j].At, "%s suits this set", p.quote(a))
					return
				}
			}
		}
	}}
}}

func (w *walker) areSwapped(l *lookup, i, j int) bool {
	a, b, first, second := l.subscripts[i], l.subscripts[j], &l.dims[i], &l.dims[j]
	if isLiteral(a) && isLiteral(b) {
		return false
	}
	x, y := w.fit(a, first), w.fit(b, second)
	if x == related || y == related || x != foreign && y != foreign || w.Equal(first.Interval, second.Interval) {
		return false
	}
	x, y = w.fit(a, second), w.fit(b, first)
	return (x == related || y == related) && w.maySuit(a, x) && w.maySuit(b, y) && !w.areRelated(first.Sizes, second.Sizes)
}

// maySuit reports whether a subscript has a good fit, or is one that any set
// can take: a number, or the slice `..`.
func (w *walker) maySuit(subscript syntax.Expr, f fit) bool {
	slice, ok := syntax.Bare(subscript).(*syntax.Range)
	return f == related || f == cannotTell && (ok && slice.Hi == nil || w.Sizes(subscript).IsNumber())
}
