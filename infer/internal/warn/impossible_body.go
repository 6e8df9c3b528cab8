package warn

import (
	"fmt"
	"slices"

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
func (p *pass) impossibleBody(c *syntax.Comprehension) {
	if p.argumentOf(p.parent(), "forall", "exists") == nil || len(c.Generators) > maxRank || c.Len() > maxGuardBytes {
		return
	}
	var conditions []syntax.Expr
	for _, g := range c.Generators {
		conditions = appendConjuncts(conditions, g.Where)
	}
	for _, condition := range conditions {
		for demand := range syntax.Operands(c.Body, syntax.And) {
			if p.exclude(condition, demand) {
				p.report(demand, "never holds", "%s cannot hold where %s does", p.quote(demand), p.quote(condition)).
					Note(condition.Where(), "the loop takes only these")
				return
			}
		}
	}
	if syntax.CallOf(p.parent(), "forall") != nil {
		p.checkPairs(c, conditions, fails)
	} else if not, ok := p.path[len(p.path)-3].(*syntax.Unary); ok && not.Op == syntax.Not {
		p.checkPairs(c, conditions, holds)
	}
}

// appendConjuncts appends the parts of x that must all hold. x may be nil.
func appendConjuncts(list []syntax.Expr, x syntax.Expr) []syntax.Expr {
	for part := range syntax.Operands(x, syntax.And) {
		list = append(list, part)
	}
	return list
}

// checkPairs reports two loop variables of c that, if they are equal, give its body a fatal truth.
func (p *pass) checkPairs(c *syntax.Comprehension, conditions []syntax.Expr, fatal truth) {
	body := c.Body
	if x := syntax.Bare(body); fatal == fails && isChainOf(x, syntax.Implies) && conditionOf(x) != nil {
		conditions, body = appendConjuncts(conditions, conditionOf(x)), x.(*syntax.Chain).Links[1].X
	}
	for _, b := range p.loopsOf(c) {
		if !isUsedIn(b, c.Body) || slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return isUsedIn(b, g.X) }) {
			continue
		}
		for _, a := range p.nearby(c.Body) {
			if a.LoopsOver() == nil || a.Ident.Start >= b.Ident.Start || !isUsedIn(a, c.Body) || !p.overlap(a, b) {
				continue
			}
			if same := (substitution{p, map[*types.Object]syntax.Expr{b: a.Ident}}); same.allows(conditions) && same.truthOf(body) == fatal {
				differ := fmt.Sprintf("%s != %s", p.plain(a.Ident), p.plain(b.Ident))
				f := p.report(b.Ident, "may be "+a.Ident.Name, "the loop includes %s = %s, for which %s is always %t",
					a.Ident.Name, b.Ident.Name, p.quote(body), fatal == holds)
				if last := c.Generators[len(c.Generators)-1]; last.Where == nil {
					f.Fixes = oneFix("add where "+differ, source.Insertion(last.X.Where().End, " where "+differ))
				} else if !isArrow(last.Where) && !isChainOf(last.Where, syntax.Or, syntax.Xor) {
					f.Fixes = oneFix("add "+differ, source.Insertion(last.Where.Where().End, ` /\ `+differ))
				}
				return
			}
		}
	}
}

// overlap reports whether the loop variable b takes a value of the earlier one a.
func (p *pass) overlap(a, b *types.Object) bool {
	areTied := func(x, y types.Sum) bool {
		_, known := p.Excess(x, y)
		return known
	}
	x, y := p.Bounds(a.LoopsOver()), p.Bounds(b.LoopsOver())
	canTell := areTied(x.Lo, y.Lo) && areTied(x.Hi, y.Hi)
	if isUsedIn(a, b.LoopsOver()) { // as in b in a..n
		x.Lo, x.Hi = p.Sum(a.Ident), p.Sum(a.Ident)
		canTell = areTied(x.Lo, y.Lo) || areTied(x.Hi, y.Hi)
	}
	return p.Same(a.LoopsOver(), b.LoopsOver()) || canTell && !p.exceeds(y.Lo, x.Hi) && !p.exceeds(x.Lo, y.Hi)
}

// exclude reports whether two conditions cannot both hold.
func (p *pass) exclude(a, b syntax.Expr) bool {
	denies := func(x, y syntax.Expr) bool {
		not, ok := syntax.Bare(x).(*syntax.Unary)
		return ok && not.Op == syntax.Not && p.Same(not.X, y)
	}
	x, xOp := p.difference(a)
	y, yOp := p.difference(b)
	if xOp == syntax.NoOp || yOp == syntax.NoOp || len(x.Terms) == 0 {
		return denies(a, b) || denies(b, a)
	}
	for _, sign := range [...]int64{1, -1} {
		// Where y is sign*x + offset, both change their truth only at two values of x.
		// Doubled, these have a number between them for a float to take.
		if offset := p.Add(y, -sign, x); len(offset.Terms) == 0 {
			edge := -2 * sign * offset.Constant
			return !slices.ContainsFunc([]int64{-1, 0, 1, edge - 1, edge, edge + 1}, func(value int64) bool {
				return compares(value, xOp) && compares(sign*value+2*offset.Constant, yOp)
			})
		}
	}
	return false
}
