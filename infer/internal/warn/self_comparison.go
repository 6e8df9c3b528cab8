package warn

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// selfComparison reports a value that is compared with itself, or that cancels
// itself. One side was copied from the other, and not changed:
//
//	q[i] + i != q[i] + i
//	start[a] + length[a] <= start[a]
//	abs(x[i] - x[i])
func (p *pass) selfComparison(c *syntax.Chain) {
	switch left, right := c.Links[0].X, c.Links[1].X; {
	case flow.IsRelation(c) && p.isCopy(left, right):
		p.report(c, "both sides are alike", "%s is compared with itself", p.quote(left)).Fixes = p.varying(right)
		return
	case isChainOf(c, syntax.Div, syntax.Quo, syntax.Mod) && p.isCopy(left, right):
		p.report(around(left, right), "both sides are alike", "%s is divided by itself", p.quote(left)).Fixes = p.varying(right)
	}
	terms := p.termsOf(c)
	for j, b := range terms {
		for _, a := range terms[:j] {
			if a.sign != b.sign && p.isCopy(a.x, b.x) {
				p.report(b.x, "cancels the other", "%s cancels itself in %s", p.quote(b.x), p.quote(c)).
					Note(a.x.Where(), "the other one").Fixes = p.varying(b.x)
				return
			}
		}
	}
}
