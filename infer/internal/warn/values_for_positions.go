package warn

import (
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
func (p *pass) valuesForPositions() func([]subscript) {
	reported := make(map[*types.Object]bool)
	return func(lookup []subscript) {
		s := lookup[0]
		loop := p.ObjectOf(withoutOffset(s.x))
		over := loop.LoopsOver()
		if over == nil || s.kind != access || len(lookup) > 1 || !p.Same(over, s.array) || reported[loop] ||
			p.fit(loop.Ident, s.Dimension) != cannotTell {
			return
		}
		t := p.DeclaredType(over)
		if t != nil && t.Elem != nil && (t.Elem.Domain == nil || !p.Within(p.Bounds(t.Elem.Domain), s.Interval)) {
			reported[loop] = true
			array, right := p.quote(over), "index_set("+p.plain(over)+")"
			f := p.report(s.x, "a value", "%s ranges over the values of %s, but is used as a position in it", loop.Ident.Name, array)
			f.Fixes = oneFix("replace "+array+" with "+right, source.Edit{Span: over.Where(), Text: right})
		}
	}
}
