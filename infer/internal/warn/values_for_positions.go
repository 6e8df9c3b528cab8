package warn

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/types"
)

// valuesForPositions reports a loop over the values of an array that is taken
// for a loop over its positions:
//
//	forall(i in x)(x[i] <= x[i+1])
//
// An array whose values are positions in it, as those of successors are, may be
// meant so.
var valuesForPositions = rule{diag.WrongIndexSet, func(p *pass) hooks {
	reported := make(map[*types.Object]bool)
	return hooks{lookup: func(l *lookup) {
		if l.kind != access || len(l.dims) > 1 {
			return
		}
		loop := p.ObjectOf(withoutOffset(l.subscripts[0]))
		over := loop.LoopsOver()
		if over == nil || reported[loop] || !p.Same(over, l.array) || p.fit(loop.Ident, &l.dims[0]) != cannotTell {
			return
		}
		if t := p.DeclaredType(over); t == nil || t.Elem == nil || t.Elem.Domain != nil && p.Within(p.Bounds(t.Elem.Domain), l.dims[0].Interval) {
			return
		}
		reported[loop] = true
		array, right := p.quote(over), "index_set("+p.plain(over)+")"
		f := p.report(l.subscripts[0], "a value", "%s ranges over the values of %s, but is used as a position in it", loop.Ident.Name, array)
		f.Fixes = oneFix("replace "+array+" with "+right, source.Edit{Span: over.Where(), Text: right})
	}}
}}
