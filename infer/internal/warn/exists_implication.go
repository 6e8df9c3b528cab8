package warn

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// existsImplication reports an implication that is the body of exists. One turn
// whose condition fails makes it true, so it seldom demands anything:
//
//	exists(p in PARCEL)(van[p] = 1 -> load[p] > 4)
//
// A condition that is the same in each turn could as well stand outside, and is right.
func (p *pass) existsImplication(c *syntax.Comprehension) {
	body := syntax.Bare(c.Body)
	for syntax.Is[*syntax.Let](body) {
		body = syntax.Bare(body.(*syntax.Let).Body)
	}
	condition := conditionOf(body)
	varies := func(v *types.Object) bool { return p.variesWith(condition, v) }
	if p.argumentOf(p.parent(), "exists") == nil || !slices.ContainsFunc(p.loopsOf(c), varies) {
		return
	}
	f := p.report(body, "true if the condition fails", "exists holds as soon as %s fails for one turn", p.quote(condition))
	chain, ok := body.(*syntax.Chain)
	if ok && !slices.ContainsFunc(chain.Links, func(l syntax.Link) bool { return isChainOf(l.X, syntax.Or, syntax.Xor) }) {
		f.Fixes = p.changingOperator(chain, 1, syntax.And)
	}
}

// variesWith reports whether x, which may be nil, names a loop variable, or a local that is defined by it.
func (p *pass) variesWith(x syntax.Expr, v *types.Object) bool {
	return syntax.Contains(x, func(name *syntax.Ident) bool {
		obj := p.ObjectOf(name)
		return obj == v || obj != nil && obj.Value != nil && isUsedIn(v, obj.Value)
	})
}
