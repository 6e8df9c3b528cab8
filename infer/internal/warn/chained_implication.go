package warn

import (
	"cmp"
	"slices"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// chainedImplication reports two implications that are joined without brackets:
//
//	rain -> tents >= 3 /\ sun -> hats >= 3
//
// A conjunction binds tighter, so this is (rain -> (tents >= 3 /\ sun)) -> hats >= 3.
// The same goes for \/, and for <->.
var chainedImplication = rule{diag.ChainedImplication, func(p *pass) hooks {
	return hooks{chain: func(c *syntax.Chain) {
		if c.Links[1].Op > syntax.ImpliedBy || isChainOf(p.path[len(p.path)-2], syntax.Equiv) {
			return
		}
		operands := arrowOperands(nil, c)
		if len(operands) < 3 {
			return
		}
		fix := diag.Fix{Title: "put brackets around each implication", Edits: []source.Edit{source.Insertion(c.Start, "(")}}
		var first *syntax.Chain
		for _, x := range operands[1 : len(operands)-1] {
			if isChainOf(x, syntax.And, syntax.Or) {
				joined := x.(*syntax.Chain)
				i := p.likelyBreak(joined)
				fix.Edits = append(fix.Edits, source.Insertion(joined.Links[i-1].X.Where().End, ")"), source.Insertion(joined.Links[i].X.Where().Start, "("))
				first = cmp.Or(first, joined)
			}
		}
		if first != nil {
			fix.Edits = append(fix.Edits, source.Insertion(c.End, ")"))
			p.report(first, "is taken together", "%s binds tighter than the arrows, so %s is one operand between them", first.Links[1].Op, p.quote(first)).Fixes = []diag.Fix{fix}
		}
	}}
}}

// arrowOperands appends what stands between the arrows of x, up to any bracket.
func arrowOperands(operands []syntax.Expr, x syntax.Expr) []syntax.Expr {
	c, ok := x.(*syntax.Chain)
	if !ok || c.Links[1].Op > syntax.ImpliedBy {
		return append(operands, x)
	}
	for _, link := range c.Links {
		operands = arrowOperands(operands, link.X)
	}
	return operands
}

// likelyBreak returns the link with which the second implication seems to start:
// the last one on a new line, or else the last.
func (w *walker) likelyBreak(c *syntax.Chain) int {
	for i := range slices.Backward(c.Links[1:]) {
		if strings.Contains(w.model.Text(gapBefore(c, i+1)), "\n") {
			return i + 1
		}
	}
	return len(c.Links) - 1
}
