package warn

import (
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// repeatedOperand reports an expression that stands twice where the second adds
// nothing: beside a connective or a set operator, in min or max, among values
// that must differ, in a conditional, or as a whole constraint. It was copied
// in order to be changed, and what it should have said is missing:
//
//	row[i] > 2 \/ row[i] > 2
//	if wide then cost[i] else cost[i] endif
func (p *pass) repeatedOperand() func(syntax.Node) {
	var constraints []syntax.Expr // at the top level
	return func(n syntax.Node) {
		switch n := n.(type) {
		case *syntax.Chain:
			p.findRepeatInChain(n)
		case *syntax.Call:
			p.findRepeatInCall(n)
		case *syntax.If:
			p.findRepeat("if", n.Conds...)
			if then := n.Thens[0]; len(n.Thens) == 1 && p.isCopy(then, n.Else) {
				p.report(n.Else, "again", "both branches are %s, whatever the condition", p.quote(then)).Note(then.Where(), "the first one")
			}
		case *syntax.Constraint:
			if len(p.path) == 1 {
				if first := p.original(n.X, constraints); first != nil {
					p.report(n.X, "again", "this constraint repeats an earlier one").Note(first.Where(), "the first one")
				}
				constraints = append(constraints, n.X)
			}
		}
	}
}

// original returns the expression, among the last few before it, of which x is a copy; or nil.
func (p *pass) original(x syntax.Expr, before []syntax.Expr) syntax.Expr {
	return lists.Find(before[max(0, len(before)-copyDistance):], func(y syntax.Expr) bool { return p.isCopy(y, x) })
}

// findRepeat reports the first of some operands that repeats another.
func (p *pass) findRepeat(of string, operands ...syntax.Expr) {
	for i, x := range operands {
		if first := p.original(x, operands[:i]); first != nil {
			p.report(x, "again", "%s stands twice in one `%s`", p.quote(x), of).
				Note(first.Where(), "the first one").Fixes = p.varying(x)
			return
		}
	}
}

func (p *pass) findRepeatInChain(c *syntax.Chain) {
	switch op := syntax.OpOf(c); op {
	case syntax.And, syntax.Or, syntax.Union, syntax.Intersect:
		operands := append(make([]syntax.Expr, 0, maxTerms), c.Links[0].X)
		for i := 1; i < len(c.Links) && c.Links[i].Op == op; i++ {
			operands = append(operands, c.Links[i].X)
		}
		p.findRepeat(op.String(), operands...)
	case syntax.Equiv, syntax.Implies, syntax.ImpliedBy, syntax.Xor, syntax.Diff, syntax.SymDiff:
		p.findRepeat(op.String(), c.Links[0].X, c.Links[1].X)
	}
}

func (p *pass) findRepeatInCall(call *syntax.Call) {
	name := call.Name.Name
	if list, ok := syntax.Bare(syntax.CallOf(call, "min", "max", "all_different", "alldifferent").Only()).(*syntax.ArrayLit); ok {
		p.findRepeat(name, list.Elems...)
	} else if len(call.Args) == 2 && (name == "min" || name == "max" || name == "disjoint" || strings.HasPrefix(name, "lex_")) {
		p.findRepeat(name, call.Args[0].X, call.Args[1].X)
	}
}
