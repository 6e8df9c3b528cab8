package warn

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// selfComparison reports a value that is compared with itself, or that cancels
// itself. One side was copied from the other, and not changed:
//
//	q[i] + i != q[i] + i
//	start[a] + length[a] <= start[a]
//	abs(x[i] - x[i])
var selfComparison = rule{diag.SelfComparison, func(p *pass) hooks {
	return hooks{chain: func(c *syntax.Chain) {
		switch op, left, right := c.Links[1].Op, c.Links[0].X, c.Links[1].X; {
		case flow.IsRelation(c) && p.isCopy(left, right):
			p.report(c, "both sides are alike", "%s is compared with itself", p.quote(left)).Fixes = p.varying(right)
		case flow.IsRelation(c) && op < syntax.In:
			p.findCancelling(c, left, right)
		case isSum(c):
			if len(c.Links) <= maxTerms && !flow.IsRelation(p.parent()) {
				p.findCancelling(c, c, nil)
			}
		case (op == syntax.Div || op == syntax.Quo || op == syntax.Mod) && p.isCopy(left, right):
			p.report(around(left, right), "both sides are alike", "%s is divided by itself", p.quote(left)).Fixes = p.varying(right)
		}
	}}
}}

// findCancelling reports two terms that cancel in left - right. Right may be nil.
func (p *pass) findCancelling(at *syntax.Chain, left, right syntax.Expr) {
	terms := appendTerms(make([]term, 0, 2*maxTerms), left, false)
	if right != nil {
		terms = appendTerms(terms, right, true)
	}
	for j, b := range terms {
		for _, a := range terms[:j] {
			if a.negative != b.negative && p.isCopy(a.x, b.x) {
				p.report(b.x, "cancels the other", "%s cancels itself in %s", p.quote(b.x), p.quote(at)).
					Note(a.x.Where(), "the other one").Fixes = p.varying(b.x)
				return
			}
		}
	}
}
