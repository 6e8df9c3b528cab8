package warn

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// integerQuotient reports an integer decision that is made equal to a quotient
// of integers. The operator / does not round, so only an exact multiple will do:
//
//	pairs = people / 2
//
// A quotient that is always whole, as n * (n + 1) / 2 is, gets no warning.
var integerQuotient = rule{diag.IntegerQuotient, func(p *pass) hooks {
	return hooks{chain: func(c *syntax.Chain) {
		if c.Links[1].Op != syntax.Equal {
			return
		}
		for i, side := range c.Links {
			whole, other := side.X, c.Links[1-i].X
			if t := p.TypeOf(whole); t.Kind != types.Int || !t.Var || p.TypeOf(other).Kind != types.Float || p.isCondition(c) {
				continue
			}
			if product, slash := p.quotientIn(other); product != nil {
				f := p.report(product.Through(slash), "is not rounded", "%s is an integer, so it can equal %s only if that leaves no remainder", p.quote(whole), p.quote(other))
				if p.TypeOf(product.Links[slash].X).Kind == types.Int {
					f.Fixes = p.changingOperator(product, slash, syntax.Div)
				}
			}
		}
	}}
}}

// isCondition reports whether x, which is being visited, only tests whether a quotient is whole.
func (w *walker) isCondition(x syntax.Expr) bool {
	return slices.ContainsFunc(w.path, func(n syntax.Node) bool {
		holds := func(cond syntax.Expr) bool { return cond != nil && cond.Where().Contains(x.Where()) }
		switch n := n.(type) {
		case *syntax.If:
			return slices.ContainsFunc(n.Conds, holds)
		case *syntax.Comprehension:
			return slices.ContainsFunc(n.Generators, func(g syntax.Generator) bool { return holds(g.Where) })
		}
		return false
	})
}

// quotientIn returns the first product among the terms of x that divides an
// integer with /, and the link that does. It returns nil if there is none.
func (w *walker) quotientIn(x syntax.Expr) (*syntax.Chain, int) {
	for _, t := range appendTerms(nil, x, false) {
		if c, ok := syntax.Bare(t.x).(*syntax.Chain); ok {
			slash := slices.IndexFunc(c.Links, func(l syntax.Link) bool { return l.Op == syntax.Quo })
			if slash > 0 && w.TypeOf(c.Links[0].X).Kind == types.Int && (slash == 1 || w.TypeThrough(c, slash-1).Kind == types.Int) && !w.isAlwaysWhole(c, slash) {
				return c, slash
			}
		}
	}
	return nil, 0
}

// isAlwaysWhole reports whether the divisor of a product goes into its other
// factors, whatever the value of the one name in them.
func (w *walker) isAlwaysWhole(product *syntax.Chain, slash int) bool {
	const largestTried = 24
	divisor, known := w.Sum(product.Links[slash].X).Value()
	if !known || divisor == 0 {
		return false
	}
	dividend := &syntax.Chain{Links: slices.Clone(product.Links)}
	dividend.Links[slash] = syntax.Link{Op: syntax.Mul, X: &syntax.Lit{Kind: syntax.IntLit, Text: "1"}}
	var open syntax.Expr
	var remainder func(x syntax.Expr, n int64) int64
	remainder = func(x syntax.Expr, n int64) int64 {
		c, ok := syntax.Bare(x).(*syntax.Chain)
		if ok && !slices.ContainsFunc(c.Links[1:], func(l syntax.Link) bool { return l.Op != syntax.Add && l.Op != syntax.Sub && l.Op != syntax.Mul }) {
			total := remainder(c.Links[0].X, n)
			for _, link := range c.Links[1:] {
				switch operand := remainder(link.X, n); link.Op {
				case syntax.Add:
					total += operand
				case syntax.Sub:
					total -= operand
				default:
					total *= operand
				}
				total %= divisor
			}
			return total
		}
		if value, known := w.Sum(x).Value(); known {
			return value % divisor
		}
		if open == nil || w.Same(open, x) {
			open = x
			return n
		}
		return 1
	}
	for n := range int64(largestTried) {
		if remainder(dividend, n)%divisor != 0 {
			return false
		}
	}
	return true
}
