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
var unusedLoopVariable = rule{diag.UnusedLoopVariable, func(p *pass) hooks {
	return hooks{comprehension: func(c *syntax.Comprehension) {
		loops := p.loopsOf(c)
		if len(loops) > maxRank || isLiteral(c.Body) {
			return
		}
		var call string
		if parent, ok := p.parent().(*syntax.Call); ok && len(parent.Args) == 1 {
			call = parent.Name.Name
		}
		quantifies := call == "forall" || call == "exists"
		for _, v := range loops {
			if !strings.HasPrefix(v.Ident.Name, "_") && (len(v.Local.Uses) == 0 || quantifies && p.isOnlyOrdered(v, c)) {
				p.checkUnusedLoop(v, c, call)
			}
		}
	}}
}}

// isOnlyOrdered reports whether v's one use is in `where i < v` or the like.
func (w *walker) isOnlyOrdered(v *types.Object, c *syntax.Comprehension) bool {
	if len(v.Local.Uses) != 1 || len(usesIn(v, c.Body)) > 0 {
		return false
	}
	return slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool {
		return contains(g.Where, func(n syntax.Node) bool {
			test, ok := n.(*syntax.Chain)
			if !ok || !flow.IsRelation(test) || test.Links[1].Op == syntax.Equal {
				return false
			}
			a, b := w.ObjectOf(test.Links[0].X), w.ObjectOf(test.Links[1].X)
			return (a == v || b == v) && a.LoopsOver() != nil && b.LoopsOver() != nil && w.areAlike(a, b)
		})
	})
}

// checkUnusedLoop judges the variable v of c, which may be the argument of a call.
func (p *pass) checkUnusedLoop(v *types.Object, c *syntax.Comprehension, call string) {
	hider, standIn, twice := p.hider(v, c.Body), p.standIn(v, c), p.likeUsedTwice(v, c.Body)
	switch other := p.ObjectOf(standIn); {
	case c.Set || call == "forall" || call == "exists":
	case call == "min" || call == "max":
		isSibling := other != nil && other.Local != nil && other.Local.Owner == c
		if len(p.loopsOf(c)) > 1 && hider == nil && twice == nil && (standIn == nil || isSibling) {
			return
		}
	case call == "sum" && (hider != nil || standIn != nil):
	case twice == nil && (other == nil || other.Local != nil):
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
		f.Message += ", while " + twice[0].Name + " is used more than once"
		f.Note(twice[len(twice)-1].Span, "%s may be meant here", name).Fixes = p.renamingEach(v, twice)
	case standIn != nil:
		f.Message += ", while " + p.quote(standIn) + " stands where it would fit"
		f.Note(standIn.Where(), "%s may be meant here", name).Fixes = []diag.Fix{p.replacing(standIn, v.Ident)}
	default:
		f.Message += ", so each turn of the loop says the same"
	}
}

// hider returns a loop variable within body that has the name of v, or nil.
func (w *walker) hider(v *types.Object, body syntax.Expr) (hider *syntax.Ident) {
	contains(body, func(n syntax.Node) bool {
		if c, ok := n.(*syntax.Comprehension); ok {
			for _, inner := range w.loopsOf(c) {
				if inner.Ident.Name == v.Ident.Name {
					hider = inner.Ident
				}
			}
		}
		return hider != nil
	})
	return hider
}

// standIn returns a name or a number that is a subscript where v would suit,
// or nil. It prefers one that is not v's like.
func (w *walker) standIn(v *types.Object, c *syntax.Comprehension) (standIn syntax.Expr) {
	contains(c.Body, func(n syntax.Node) bool {
		x, ok := n.(*syntax.Access)
		if !ok {
			return false
		}
		dims := w.Dimensions(x.X)
		for i := range min(len(dims), len(x.Subscripts)) {
			value := withoutOffset(x.Subscripts[i])
			name := w.ObjectOf(value)
			isInner := name != nil && c.Body.Where().Contains(name.Ident.Span)
			if (name != nil && !isInner && !w.TypeOf(value).Set || isLiteral(value)) && w.suits(v, dims[i]) {
				if standIn = value; name == nil || !w.areAlike(v, name) {
					return true
				}
			}
		}
		return false
	})
	return standIn
}

// likeUsedTwice returns the uses in body of a name like v, if it has several.
func (w *walker) likeUsedTwice(v *types.Object, body syntax.Expr) []*syntax.Ident {
	for _, like := range w.nearby(body) {
		if uses := usesIn(like, body); len(uses) > 1 && w.areAlike(v, like) {
			return uses
		}
	}
	return nil
}
