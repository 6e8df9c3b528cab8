package warn

import (
	"cmp"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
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
var enumAsNumber = rule{diag.EnumAsNumber, func(p *pass) hooks {
	return hooks{
		chain: func(c *syntax.Chain) {
			switch op := c.Links[1].Op; {
			case syntax.Less <= op && op <= syntax.NotEqual:
				if p.holdsEnum(c.Links[0].X) || p.holdsEnum(c.Links[1].X) {
					p.checkEnumTerms(appendTerms(appendTerms(nil, c.Links[0].X, false), c.Links[1].X, true))
				}
			case isSum(c):
				if isStep := len(c.Links) == 2 && isLiteral(c.Links[1].X); !isStep && p.holdsEnum(c) && !flow.IsRelation(p.parent()) {
					p.checkEnumTerms(appendTerms(nil, c, false))
				}
			case op == syntax.Mul || op == syntax.Div || op == syntax.Quo || op == syntax.Mod:
				for _, link := range c.Links {
					p.checkEnum(link.X)
				}
			}
		},
		call: func(call *syntax.Call) {
			if len(call.Args) == 1 && p.isStandard(call, "sum", "abs") {
				if c, ok := call.Args[0].X.(*syntax.Comprehension); ok {
					p.checkEnum(c.Body)
				} else {
					p.checkEnum(call.Args[0].X)
				}
			}
		},
		item: func(item syntax.Item) {
			if d, ok := item.(*syntax.Decl); ok && len(p.path) == 1 && d.Type.Elem == nil && p.TypeOf(d.Name).Enum == nil {
				p.checkEnum(d.Value)
			}
		},
		lookup: func(l *lookup) {
			for i, d := range l.dims {
				if l.kind == access && d.Set != nil && p.shiftedCase(l.subscripts[i]) != nil && p.TypeOf(d.Set).Enum == nil && p.isShifted(d.Set) {
					p.checkEnum(l.subscripts[i])
				}
			}
		},
	}
}}

// shiftedCase returns the case of the enum of x that is built on a range which does not start at 1, or nil.
func (w *walker) shiftedCase(x syntax.Expr) *syntax.Call {
	if t := w.TypeOf(x); !t.Set && t.Member().Enum != nil {
		cases := w.casesOf(t.Member().Enum)
		for _, c := range cases[:min(len(cases), maxTerms)] {
			if call, ok := c.(*syntax.Call); ok && len(call.Args) == 1 && w.TypeOf(call.Args[0].X).Enum == nil && w.isShifted(call.Args[0].X) {
				return call
			}
		}
	}
	return nil
}

// casesOf returns the cases of an enum, from its declaration or from an assignment to it.
func (w *walker) casesOf(enum *types.Enum) []syntax.Expr {
	if w.cases == nil {
		w.cases = make(map[string][]syntax.Expr)
		for item := range w.model.Items() {
			if e, ok := item.(*syntax.Enum); ok && e.Cases != nil {
				w.cases[e.Name.Name] = e.Cases
			} else if a, ok := item.(*syntax.Assign); ok {
				w.cases[a.Name.Name] = []syntax.Expr{a.Value}
			}
		}
	}
	return w.cases[enum.Name]
}

// isShifted reports whether a set surely starts at another number than 1.
func (w *walker) isShifted(set syntax.Expr) bool {
	lo := w.Bounds(set).Lo
	value, known := lo.Value()
	return known && value != 1 || !known && lo.Constant <= 0 && !slices.ContainsFunc(lo.Terms, func(t types.Term) bool { return t.Times > 0 })
}

// holdsEnum reports whether x, or one of its terms, is of such an enum.
func (w *walker) holdsEnum(x syntax.Expr) bool {
	if c, ok := syntax.Bare(x).(*syntax.Chain); ok && isSum(c) {
		return slices.ContainsFunc(c.Links, func(l syntax.Link) bool { return w.shiftedCase(l.X) != nil })
	}
	return w.shiftedCase(x) != nil
}

// checkEnumTerms reports the members in a sum, unless they cancel or the size of an enum stands beside them.
func (p *pass) checkEnumTerms(terms []term) {
	balance := 0
	var first syntax.Expr
	for _, t := range terms {
		call, isCall := syntax.Bare(t.x).(*syntax.Call)
		switch {
		case isCall && p.isStandard(call, "card"), p.TypeOf(t.x).Member().Kind == types.Unknown, p.TypeOf(t.x).Member().Enum == nil && p.TypeOf(t.x).Kind == types.Array:
			return
		case p.shiftedCase(t.x) == nil:
			continue
		case t.negative:
			balance--
		default:
			balance++
		}
		first = cmp.Or(first, t.x)
	}
	if balance != 0 {
		p.checkEnum(first)
	}
}

// checkEnum reports x, which is used as a number, if it is of such an enum.
// A place is what a subscript and to_enum want.
func (p *pass) checkEnum(x syntax.Expr) {
	built := p.shiftedCase(x)
	if built == nil || slices.ContainsFunc(p.path[:len(p.path)-1], func(n syntax.Node) bool {
		call, isCall := n.(*syntax.Call)
		_, isAccess := n.(*syntax.Access)
		return isAccess || isCall && p.isStandard(call, "to_enum")
	}) {
		return
	}
	enum := p.TypeOf(x).Member().Enum
	f := p.report(x, "counts from 1", "%s is used as a number, which is its place in %s and not its value in %s",
		p.quote(x), enum.Name, p.quote(built.Args[0].X)).Note(built.Span, "%s is built here", enum.Name)
	if inverse := built.Name.Name + "^-1"; len(p.casesOf(enum)) == 1 && built.Name.Name != "_" && p.TypeOf(x).Kind == types.Int {
		f.Fixes = oneFix("take the number out with "+inverse, source.Edit{Span: x.Where(), Text: inverse + "(" + p.model.Text(x.Where()) + ")"})
	}
}
