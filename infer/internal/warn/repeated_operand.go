package warn

import (
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// repeatedOperand reports an expression that stands twice where the second adds
// nothing: beside a connective or a set operator, in min or max, among values
// that must differ, in a conditional, or as a whole constraint. It was copied
// in order to be changed, and what it should have said is missing:
//
//	row[i] > 2 \/ row[i] > 2
//	if wide then cost[i] else cost[i] endif
var repeatedOperand = rule{diag.RepeatedOperand, func(p *pass) hooks {
	var constraints []syntax.Expr // the last few at the top level
	return hooks{
		chain: p.findRepeatInChain,
		call:  p.findRepeatInCall,
		conditional: func(x *syntax.If) {
			p.findRepeat(len(x.Conds), "if", func(i int) syntax.Expr { return x.Conds[i] })
			if then := x.Thens[0]; len(x.Thens) == 1 && p.isCopy(then, x.Else) {
				p.report(x.Else, "again", "both branches are %s, whatever the condition", p.quote(then)).Note(then.Where(), "the first one")
			}
		},
		item: func(item syntax.Item) {
			if c, ok := item.(*syntax.Constraint); ok && len(p.path) == 1 {
				for _, earlier := range constraints {
					if p.isCopy(earlier, c.X) {
						p.report(c.X, "again", "this constraint repeats an earlier one").Note(earlier.Where(), "the first one")
						break
					}
				}
				if len(constraints) == copyDistance {
					constraints = constraints[:copy(constraints, constraints[1:])]
				}
				constraints = append(constraints, c.X)
			}
		},
	}
}}

func (p *pass) findRepeatInChain(c *syntax.Chain) {
	op, n := c.Links[1].Op, 2
	switch op {
	case syntax.And, syntax.Or, syntax.Union, syntax.Intersect:
		for n < len(c.Links) && c.Links[n].Op == op {
			n++
		}
	case syntax.Equiv, syntax.Implies, syntax.ImpliedBy, syntax.Xor, syntax.Diff, syntax.SymDiff:
	default:
		return
	}
	p.findRepeat(n, op.String(), func(i int) syntax.Expr { return c.Links[i].X })
}

// findRepeat reports the first of n operands that repeats another.
func (p *pass) findRepeat(n int, of string, operand func(int) syntax.Expr) {
	for j := 1; j < n; j++ {
		for i := max(0, j-copyDistance); i < j; i++ {
			if a, b := operand(i), operand(j); p.isCopy(a, b) {
				p.report(b, "again", "%s stands twice in one `%s`", p.quote(b), of).
					Note(a.Where(), "the first one").Fixes = p.varying(b)
				return
			}
		}
	}
}

func (p *pass) findRepeatInCall(call *syntax.Call) {
	name, args := call.Name.Name, call.Args
	switch {
	case len(args) == 2 && (name == "min" || name == "max" || strings.HasPrefix(name, "lex_") || name == "disjoint"):
		p.findRepeat(2, name, func(i int) syntax.Expr { return args[i].X })
	case len(args) == 1 && (name == "min" || name == "max" || name == "all_different" || name == "alldifferent"):
		if list, ok := syntax.Bare(args[0].X).(*syntax.ArrayLit); ok {
			p.findRepeat(len(list.Elems), name, func(i int) syntax.Expr { return list.Elems[i] })
		}
	}
}
