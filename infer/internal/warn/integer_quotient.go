package warn

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// integerQuotient reports an integer decision that is made equal to a quotient
// of integers. The operator / does not round, so only an exact multiple will do:
//
//	pairs = people / 2
//
// A quotient that is always whole, as n * (n + 1) / 2 is, gets no warning.
func (p *pass) integerQuotient(c *syntax.Chain) {
	if !flow.IsEquality(c) {
		return
	}
	whole, other := c.Links[0].X, c.Links[1].X
	if p.TypeOf(whole).Kind == types.Float {
		whole, other = other, whole
	}
	if t := p.TypeOf(whole); t.Kind != types.Int || !t.Var || p.TypeOf(other).Kind != types.Float || p.isCondition() {
		return
	}
	for _, t := range appendTerms(nil, other, +1) {
		if product, slash := p.quotientIn(t.x); product != nil {
			f := p.report(product.Through(slash), "is not rounded",
				"%s is an integer, so it can equal %s only if that leaves no remainder", p.quote(whole), p.quote(other))
			if p.TypeOf(product.Links[slash].X).Kind == types.Int {
				f.Fixes = p.changingOperator(product, slash, syntax.Div)
			}
			return
		}
	}
}

// isCondition reports whether the node being visited only tests whether a quotient is whole.
func (p *pass) isCondition() bool {
	holds := func(cond syntax.Expr) bool { return slices.Contains(p.path, syntax.Node(cond)) }
	return slices.ContainsFunc(p.path, func(n syntax.Node) bool {
		if c, ok := n.(*syntax.Comprehension); ok {
			return slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return holds(g.Where) })
		}
		x, ok := n.(*syntax.If)
		return ok && slices.ContainsFunc(x.Conds, holds)
	})
}

// quotientIn returns x if that divides an integer with /, and the link that does; or else nil.
func (p *pass) quotientIn(x syntax.Expr) (*syntax.Chain, int) {
	if c, ok := syntax.Bare(x).(*syntax.Chain); ok {
		slash := slices.IndexFunc(c.Links, func(l syntax.Link) bool { return l.Op == syntax.Quo })
		if slash > 0 && p.TypeOf(c.Links[0].X).Kind == types.Int && (slash == 1 || p.TypeThrough(c, slash-1).Kind == types.Int) &&
			!p.isAlwaysWhole(c, slash) {
			return c, slash
		}
	}
	return nil, 0
}

// isAlwaysWhole reports whether the divisor of a product goes into its other
// factors, whatever the value of the one name in them.
func (p *pass) isAlwaysWhole(product *syntax.Chain, slash int) bool {
	const largestTried = 24
	divisor, known := p.Sum(product.Links[slash].X).Value()
	if !known || divisor == 0 {
		return false
	}
	dividend := &syntax.Chain{Links: slices.Delete(slices.Clone(product.Links), slash, slash+1)}
	isOpaque := func(l syntax.Link) bool { return l.Op != syntax.Add && l.Op != syntax.Sub && l.Op != syntax.Mul }
	var open syntax.Expr
	var remainder func(x syntax.Expr, n int64) int64
	remainder = func(x syntax.Expr, n int64) (total int64) {
		if c, ok := syntax.Bare(x).(*syntax.Chain); ok && !slices.ContainsFunc(c.Links[1:], isOpaque) {
			for _, link := range c.Links {
				switch operand := remainder(link.X, n); link.Op {
				case syntax.Mul:
					total *= operand
				case syntax.Sub:
					total -= operand
				default:
					total += operand
				}
				total %= divisor
			}
			return total
		}
		if value, known := p.Sum(x).Value(); known {
			return value % divisor
		}
		if open == nil || p.Same(open, x) {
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
