package warn

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/types"
)

// booleanSubscript reports a Boolean used as a subscript. MiniZinc takes it for
// 0 or 1, so a bracket in the wrong place goes unnoticed:
//
//	forall(i in ITEM)(taken[i > 0] -> ...)
//
// An array that has an element 0 may be meant for it, as array[0..1] is.
var booleanSubscript = rule{diag.BooleanSubscript, func(p *pass) hooks {
	return hooks{lookup: func(l *lookup) {
		for i, subscript := range l.subscripts {
			if l.kind != access || p.TypeOf(subscript).Kind != types.Bool || p.takesBoolean(l, i) {
				continue
			}
			p.report(subscript, "0 or 1", "%s is a Boolean, but %s is indexed by %s", p.quote(subscript), p.quote(l.array), p.indexSet(l, i)).
				Note(l.dims[i].At, "the index set is stated here")
		}
	}}
}}

func (w *walker) takesBoolean(l *lookup, dim int) bool {
	d := &l.dims[dim]
	if d.Set == nil {
		return w.model.Text(d.At) == "bool" || w.DeclaredType(l.subscripts[dim]) != nil
	}
	lo, loKnown := d.Lo.Value()
	hi, hiKnown := d.Hi.Value()
	return w.TypeOf(d.Set).Kind == types.Bool || hiKnown && hi == 1 && (!loKnown || lo <= 0) || loKnown && lo <= 0 && w.DeclaredType(l.subscripts[dim]) != nil
}
