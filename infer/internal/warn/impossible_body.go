package warn

import (
	"fmt"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// impossibleBody reports a loop whose body cannot hold for its own generators.
// Either a pair includes a member with itself, or the body denies the condition:
//
//	forall(a, b in GUEST)(seat[a] != seat[b])
//	forall(a, b in JOB)(start[a] + length[a] <= start[b] \/ start[b] + length[b] <= start[a])
//	forall(a, b in JOB where a < b)(a > b)
//
// MiniZinc then says only that the model has no solution.
var impossibleBody = rule{diag.ImpossibleBody, func(p *pass) hooks {
	return hooks{comprehension: func(c *syntax.Comprehension) {
		quantifier := p.quantifier()
		if quantifier == "" || len(c.Generators) > maxRank || c.End-c.Start > maxGuardBytes {
			return
		}
		var conditions []syntax.Expr
		for _, g := range c.Generators {
			conditions = appendConjuncts(conditions, g.Where)
		}
		for _, condition := range conditions {
			for _, demand := range appendConjuncts(nil, c.Body) {
				if p.exclude(condition, demand) {
					p.report(demand, "never holds", "%s cannot hold where %s does", p.quote(demand), p.quote(condition)).
						Note(condition.Where(), "the loop takes only these")
					return
				}
			}
		}
		if quantifier == "forall" {
			p.checkPairs(c, conditions, fails)
		} else if not, ok := p.path[len(p.path)-3].(*syntax.Unary); ok && not.Op == syntax.Not {
			p.checkPairs(c, conditions, holds)
		}
	}}
}}

// checkPairs reports two loop variables of c that, if they are equal, give its body a fatal truth.
func (p *pass) checkPairs(c *syntax.Comprehension, conditions []syntax.Expr, fatal truth) {
	body := c.Body
	if x := syntax.Bare(body); fatal == fails && isChainOf(x, syntax.Implies) && conditionOf(x) != nil {
		conditions, body = appendConjuncts(conditions, conditionOf(x)), x.(*syntax.Chain).Links[1].X
	}
	for _, b := range p.loopsOf(c) {
		if len(usesIn(b, c.Body)) == 0 || slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return len(usesIn(b, g.X)) > 0 }) {
			continue
		}
		for _, a := range p.nearby(c.Body) {
			if a.LoopsOver() == nil || a.Ident.Start >= b.Ident.Start || len(usesIn(a, c.Body)) == 0 || !p.overlap(a, b) {
				continue
			}
			if same := (substitution{p.walker, map[*types.Object]syntax.Expr{b: a.Ident}}); same.allows(conditions) && same.truthOf(body) == fatal {
				differ := fmt.Sprintf("%s != %s", p.plain(a.Ident), p.plain(b.Ident))
				f := p.report(b.Ident, "may be "+a.Ident.Name, "the loop includes %s = %s, for which %s is always %t", a.Ident.Name, b.Ident.Name, p.quote(body), fatal == holds)
				switch last := c.Generators[len(c.Generators)-1]; {
				case last.Where == nil:
					f.Fixes = oneFix("add where "+differ, source.Insertion(last.X.Where().End, " where "+differ))
				case !isChainOf(last.Where, syntax.Or, syntax.Xor, syntax.Implies, syntax.ImpliedBy, syntax.Equiv):
					f.Fixes = oneFix("add "+differ, source.Insertion(last.Where.Where().End, ` /\ `+differ))
				}
				return
			}
		}
	}
}

// overlap reports whether the loop variable b takes a value of the earlier one a.
func (w *walker) overlap(a, b *types.Object) bool {
	if w.Same(a.LoopsOver(), b.LoopsOver()) {
		return true
	}
	x, y := w.Bounds(a.LoopsOver()), w.Bounds(b.LoopsOver())
	if len(usesIn(a, b.LoopsOver())) > 0 { // as in b in a..n
		from, fromKnown := w.Excess(w.Sum(a.Ident), y.Lo)
		to, toKnown := w.Excess(y.Hi, w.Sum(a.Ident))
		return (fromKnown || toKnown) && (from >= 0 || !fromKnown) && (to >= 0 || !toKnown)
	}
	_, loKnown := w.Excess(x.Lo, y.Lo)
	_, hiKnown := w.Excess(x.Hi, y.Hi)
	above, aboveKnown := w.Excess(y.Lo, x.Hi)
	below, belowKnown := w.Excess(x.Lo, y.Hi)
	return loKnown && hiKnown && (!aboveKnown || above <= 0) && (!belowKnown || below <= 0)
}

// exclude reports whether two conditions cannot both hold.
func (w *walker) exclude(a, b syntax.Expr) bool {
	denies := func(x, y syntax.Expr) bool {
		not, ok := syntax.Bare(x).(*syntax.Unary)
		return ok && not.Op == syntax.Not && w.Same(not.X, y)
	}
	x, xOp := w.difference(a)
	y, yOp := w.difference(b)
	if xOp == syntax.NoOp || yOp == syntax.NoOp || len(x.Terms) == 0 {
		return denies(a, b) || denies(b, a)
	}
	for _, sign := range [...]int64{1, -1} {
		// Where y is sign*x + offset, both change their truth only at two values of x.
		// Doubled, these have a number between them for a float to take.
		if offset := w.Add(y, -sign, x); len(offset.Terms) == 0 {
			edge := -2 * sign * offset.Constant
			return !slices.ContainsFunc([]int64{-1, 0, 1, edge - 1, edge, edge + 1}, func(value int64) bool {
				return compares(value, xOp) && compares(sign*value+2*offset.Constant, yOp)
			})
		}
	}
	return false
}
