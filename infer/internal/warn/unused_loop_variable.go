package warn

import (
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// unusedLoopVariable reports a loop variable that is never used, where that
// cannot be meant. In forall, exists, min, max or a set it only repeats what
// is already said:
//
//	forall(i in 1..n, j in 1..m)(x[i, 1] <= 5)
//
// In a sum or an array, repeating may be the point, as in [0 | i in 1..n]. There
// it takes a second sign: its like is used twice, or
// a global stands where it would fit. For a sum, any other subscript there will
// do, and so will an inner name that hides it.
//
//	[distance[i, i] | i, j in CITY]
//	sum(i in 1..n)(load[n])
//
// The same goes for a generator too many in min or max, which changes nothing.
func (p *pass) unusedLoopVariable(c *syntax.Comprehension) {
	loops := p.loopsOf(c)
	if len(loops) > maxRank || isLiteral(c.Body) {
		return
	}
	var call string
	if parent, _ := p.parent().(*syntax.Call); parent.Only() != nil {
		call = parent.Name.Name
	}
	quantifies := call == "forall" || call == "exists"
	for _, v := range loops {
		if !strings.HasPrefix(v.Ident.Name, "_") && (len(v.Local.Uses) == 0 || quantifies && p.isOnlyOrdered(v, c)) {
			p.checkUnusedLoop(v, c, call)
		}
	}
}

// isOnlyOrdered reports whether v's one use is in `where i < v` or the like.
func (p *pass) isOnlyOrdered(v *types.Object, c *syntax.Comprehension) bool {
	return len(v.Local.Uses) == 1 && !isUsedIn(v, c.Body) && slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool {
		return syntax.Contains(g.Where, func(test *syntax.Chain) bool {
			a, b := p.ObjectOf(test.Links[0].X), p.ObjectOf(test.Links[1].X)
			return flow.IsRelation(test) && !flow.IsEquality(test) &&
				(a == v || b == v) && a.LoopsOver() != nil && b.LoopsOver() != nil && p.areAlike(a, b)
		})
	})
}

// checkUnusedLoop judges the variable v of c, which may be the argument of a call.
func (p *pass) checkUnusedLoop(v *types.Object, c *syntax.Comprehension, call string) {
	hider, standIn, twice := p.hider(v, c.Body), p.standIn(v, c), p.likeUsedTwice(v, c.Body)
	switch other := p.ObjectOf(standIn); {
	case c.Set || call == "forall" || call == "exists" || twice != nil:
	case call == "min" || call == "max":
		isSibling := other != nil && other.Local != nil && other.Local.Owner == c
		if len(p.loopsOf(c)) > 1 && hider == nil && (standIn == nil || isSibling) {
			return
		}
	case call == "sum" && (hider != nil || standIn != nil):
	case other == nil || other.Local != nil:
		return
	}
	name, use := v.Ident.Name, "never used"
	if len(v.Local.Uses) > 0 {
		use = "used only in the condition"
	}
	f := p.report(v.Ident, "not used", "the loop variable %s is %s", name, use)
	switch {
	case hider != nil:
		f.Message += ", as another " + name + " hides it"
		f.Note(hider.Span, "the other %s", name)
	case twice != nil && (standIn == nil || p.ObjectOf(standIn) == p.ObjectOf(twice[0])):
		p.suggestLike(f, v, twice)
	case standIn != nil:
		f.Message += ", while " + p.quote(standIn) + " stands where it would fit"
		f.Note(standIn.Where(), "%s may be meant here", name).Fixes = []diag.Fix{p.replacing(standIn, v.Ident)}
	default:
		f.Message += ", so each turn of the loop says the same"
	}
}

// hider returns a loop variable within body that has the name of v, or nil.
func (p *pass) hider(v *types.Object, body syntax.Expr) *syntax.Ident {
	for c := range syntax.All[*syntax.Comprehension](body) {
		for _, inner := range slices.Backward(p.loopsOf(c)) {
			if inner.Ident.Name == v.Ident.Name {
				return inner.Ident
			}
		}
	}
	return nil
}

// standIn returns a name or a number that is a subscript where v would suit,
// or nil. It prefers one that is not v's like.
func (p *pass) standIn(v *types.Object, c *syntax.Comprehension) (standIn syntax.Expr) {
	for x := range syntax.All[*syntax.Access](c.Body) {
		dims := p.Dimensions(x.X)
		for i := range min(len(dims), len(x.Subscripts)) {
			value := withoutOffset(x.Subscripts[i])
			name := p.ObjectOf(value)
			isOuter := name != nil && !c.Body.Where().Contains(name.Ident.Span)
			if (isOuter && !p.TypeOf(value).Set || isLiteral(value)) && p.suits(v, dims[i]) {
				if standIn = value; name == nil || !p.areAlike(v, name) {
					return standIn
				}
			}
		}
	}
	return standIn
}
