package warn

import "mzu/internal/lang/types"

// booleanSubscript reports a Boolean used as a subscript. MiniZinc takes it for
// 0 or 1, so a bracket in the wrong place goes unnoticed:
//
//	forall(i in ITEM)(taken[i > 0] -> ...)
//
// An array that has an element 0 may be meant for it, as array[0..1] is.
func (p *pass) booleanSubscript(s subscript) {
	if p.TypeOf(s.x).Kind == types.Bool && !p.takesBoolean(s) {
		p.report(s.x, "0 or 1", "%s is a Boolean, but %s is indexed by %s", p.quote(s.x), p.quote(s.array), p.indexSet(s)).
			Note(s.At, "the index set is stated here")
	}
}

func (p *pass) takesBoolean(s subscript) bool {
	isDeclared := p.DeclaredType(s.x) != nil
	if s.Set == nil {
		return p.Model.Text(s.At) == "bool" || isDeclared
	}
	lo, loKnown := s.Lo.Value()
	hi, hiKnown := s.Hi.Value()
	return p.TypeOf(s.Set).Kind == types.Bool || hiKnown && hi == 1 && (!loKnown || lo <= 0) || loKnown && lo <= 0 && isDeclared
}
