package warn

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// existsImplication reports an implication that is the body of exists. One turn
// whose condition fails makes it true, so it seldom demands anything:
//
//	exists(p in PARCEL)(van[p] = 1 -> load[p] > 4)
//
// A condition that is the same in each turn could as well stand outside, and is right.
var existsImplication = rule{diag.ExistsImplication, func(p *pass) hooks {
	return hooks{comprehension: func(c *syntax.Comprehension) {
		if p.quantifier() != "exists" {
			return
		}
		body := syntax.Bare(c.Body)
		for let, ok := body.(*syntax.Let); ok; let, ok = body.(*syntax.Let) {
			body = syntax.Bare(let.Body)
		}
		condition := conditionOf(body)
		if condition == nil || !slices.ContainsFunc(p.loopsOf(c), func(v *types.Object) bool { return p.variesWith(condition, v) }) {
			return
		}
		f := p.report(body, "true if the condition fails", "exists holds as soon as %s fails for one turn", p.quote(condition))
		chain, ok := body.(*syntax.Chain)
		if ok && !slices.ContainsFunc(chain.Links, func(l syntax.Link) bool { return isChainOf(l.X, syntax.Or, syntax.Xor) }) {
			f.Fixes = p.changingOperator(chain, 1, syntax.And)
		}
	}}
}}

// variesWith reports whether x names a loop variable, or a local that is declared within its loop.
func (w *walker) variesWith(x syntax.Expr, v *types.Object) bool {
	return contains(x, func(n syntax.Node) bool {
		obj := w.ObjectOf(n)
		return obj != nil && (obj == v || obj.Local != nil && obj.Value != nil && len(usesIn(v, obj.Value)) > 0)
	})
}
