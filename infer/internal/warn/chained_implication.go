package warn

import (
	"cmp"
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// chainedImplication reports two implications that are joined without brackets:
//
//	rain -> tents >= 3 /\ sun -> hats >= 3
//
// A conjunction binds tighter, so this is (rain -> (tents >= 3 /\ sun)) -> hats >= 3.
// The same goes for \/, and for <->.
func (p *pass) chainedImplication(c *syntax.Chain) {
	if !isArrow(c) || isChainOf(p.path[len(p.path)-2], syntax.Equiv) {
		return
	}
	operands := arrowOperands(nil, c)
	edits := []source.Edit{source.Insertion(c.Start, "(")}
	var first syntax.Expr
	for _, x := range operands[1 : len(operands)-1] {
		if isChainOf(x, syntax.And, syntax.Or) {
			gap := p.likelyBreak(x.(*syntax.Chain))
			first = cmp.Or(first, x)
			edits = append(edits, source.Insertion(gap.Start, ")"), source.Insertion(gap.End, "("))
		}
	}
	if first != nil {
		p.report(first, "is taken together", "%s binds tighter than the arrows, so %s is one operand between them",
			syntax.OpOf(first), p.quote(first)).
			Fixes = oneFix("put brackets around each implication", append(edits, source.Insertion(c.End, ")"))...)
	}
}

func isArrow(x syntax.Expr) bool { return isChainOf(x, syntax.Equiv, syntax.Implies, syntax.ImpliedBy) }

// arrowOperands appends what stands between the arrows of x, up to any bracket.
func arrowOperands(operands []syntax.Expr, x syntax.Expr) []syntax.Expr {
	if !isArrow(x) {
		return append(operands, x)
	}
	for _, link := range x.(*syntax.Chain).Links {
		operands = arrowOperands(operands, link.X)
	}
	return operands
}

// likelyBreak returns the gap after which the second implication seems to start:
// the last one with a new line, or else the last.
func (p *pass) likelyBreak(c *syntax.Chain) source.Span {
	for i := len(c.Links) - 1; i > 0; i-- {
		if strings.Contains(p.Model.Text(c.Gap(i)), "\n") {
			return c.Gap(i)
		}
	}
	return c.Gap(len(c.Links) - 1)
}
