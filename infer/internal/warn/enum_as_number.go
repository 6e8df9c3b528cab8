package warn

import (
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// enumAsNumber reports a member of an enum that is used as the number that it is
// built on. As a number it is its place in the enum, from 1:
//
//	enum MOVE = Step(-2..2);
//	level[t+1] = level[t] + move[t]     % Step(-2) adds 1
//
// The difference of two members is right, and so is a step to the next one.
func (p *pass) enumAsNumber(n syntax.Node) {
	switch n := n.(type) {
	case *syntax.Chain:
		if isChainOf(n, syntax.Mul, syntax.Div, syntax.Quo, syntax.Mod) {
			for _, link := range n.Links {
				p.checkEnum(link.X)
			}
		} else if isStep := isSum(n) && withoutOffset(n) != n; !isStep && !isChainOf(n, syntax.WeakEqual, syntax.WeakNotEqual) {
			p.checkEnumTerms(p.termsOf(n))
		}
	case *syntax.Call:
		x := p.argumentOf(n, "sum", "abs")
		if c, ok := x.(*syntax.Comprehension); ok {
			x = c.Body
		}
		p.checkEnum(x)
	case *syntax.Decl:
		if len(p.path) == 1 && n.Type.Elem == nil && p.TypeOf(n.Name).Enum == nil {
			p.checkEnum(n.Value)
		}
	}
}

// enumAsSubscript is enumAsNumber for an array that is indexed by the numbers.
func (p *pass) enumAsSubscript(s subscript) {
	if s.Set != nil && p.shiftedCase(s.x) != nil && p.TypeOf(s.Set).Enum == nil && p.isShifted(s.Set) {
		p.checkEnum(s.x)
	}
}

// shiftedCase returns the case of the enum of x that is built on a range which does not start at 1, or nil.
func (p *pass) shiftedCase(x syntax.Expr) *syntax.Call {
	if t := p.TypeOf(x); !t.Set && t.Member().Enum != nil {
		cases := t.Member().Enum.Cases
		for _, c := range cases[:min(len(cases), maxTerms)] {
			if call, _ := c.(*syntax.Call); call.Only() != nil && p.TypeOf(call.Only()).Enum == nil && p.isShifted(call.Only()) {
				return call
			}
		}
	}
	return nil
}

// isShifted reports whether a set surely starts at another number than 1.
func (p *pass) isShifted(set syntax.Expr) bool {
	lo := p.Bounds(set).Lo
	value, known := lo.Value()
	return known && value != 1 || !known && lo.Constant <= 0 && !slices.ContainsFunc(lo.Terms, func(t types.Term) bool { return t.Times > 0 })
}

// checkEnumTerms reports the members in a sum, unless they cancel or the size of an enum stands beside them.
func (p *pass) checkEnumTerms(terms []term) {
	first := slices.IndexFunc(terms, func(t term) bool { return p.shiftedCase(t.x) != nil })
	if first < 0 {
		return
	}
	balance := 0
	for _, t := range terms {
		switch typ := p.TypeOf(t.x); {
		case p.argumentOf(syntax.Bare(t.x), "card") != nil, typ.Member().Kind == types.Unknown, typ.Kind == types.Array && typ.Elem.Enum == nil:
			return
		case p.shiftedCase(t.x) != nil:
			balance += t.sign
		}
	}
	if balance != 0 {
		p.checkEnum(terms[first].x)
	}
}

// checkEnum reports x, which is used as a number, if it is of such an enum.
// A place is what a subscript and to_enum want.
func (p *pass) checkEnum(x syntax.Expr) {
	built := p.shiftedCase(x)
	if built == nil || slices.ContainsFunc(p.path[:len(p.path)-1], func(n syntax.Node) bool {
		call := syntax.CallOf(n, "to_enum")
		return syntax.Is[*syntax.Access](n) || call != nil && p.isStandard(call)
	}) {
		return
	}
	enum := p.TypeOf(x).Member().Enum
	f := p.report(x, "counts from 1", "%s is used as a number, which is its place in %s and not its value in %s",
		p.quote(x), enum.Name, p.quote(built.Only())).Note(built.Span, "%s is built here", enum.Name)
	if inverse := built.Name.Name + "^-1"; len(enum.Cases) == 1 && built.Name.Name != "_" && p.TypeOf(x).Kind == types.Int {
		f.Fixes = oneFix("take the number out with "+inverse, source.Edit{Span: x.Where(), Text: inverse + "(" + p.Model.Text(x.Where()) + ")"})
	}
}
