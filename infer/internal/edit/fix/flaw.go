package fix

// A fix may pass the check, and still not be what anybody meant.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxTerms bounds the terms of a sum that are compared with each other.
const maxTerms = 12

// nonsense counts what MiniZinc may refuse in an item, and what is vacuous in it. No fix may add to that.
func nonsense(info *types.Info, item syntax.Item) (count int) {
	for n := range syntax.All[syntax.Node](item) {
		if isVacuous(info, n) {
			count++
		}
	}
	return count + info.Unsure(item)
}

func isVacuous(info *types.Info, n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Constraint:
		return !info.TypeOf(n.X).Var // it constrains no decision
	case *syntax.Solve:
		return n.Objective != nil && !info.TypeOf(n.Objective).Var
	case *syntax.Chain: // level[t] = level[t-1] - level[t]
		return flow.IsComparison(n) && slices.ContainsFunc(termsOf(info, n.Links[0].X), func(x syntax.Expr) bool {
			return slices.ContainsFunc(termsOf(info, n.Links[1].X), func(y syntax.Expr) bool { return info.Same(x, y) })
		})
	}
	return false
}

// termsOf returns what a sum adds or subtracts, but for numbers. A decision stands for its definition.
func termsOf(info *types.Info, sum syntax.Expr) (terms []syntax.Expr) {
	for x := range syntax.Operands(sum, syntax.Add, syntax.Sub, syntax.WeakAdd, syntax.WeakSub) {
		if info.ObjectOf(x) != nil && info.TypeOf(info.Definition(x)).Var {
			x = info.Definition(x)
		}
		if len(terms) < maxTerms && !syntax.Is[*syntax.Lit](syntax.Bare(x)) {
			terms = append(terms, x)
		}
	}
	return terms
}

// repeats counts the constraints that say what an earlier one says.
func repeats(info *types.Info) int {
	all, said := 0, make(map[syntax.Expr]bool)
	for c := range model.ItemsOf[*syntax.Constraint](info.Model) {
		for x := range syntax.Operands(c.X, syntax.And) {
			all++
			said[info.Canonical(x)] = true
		}
	}
	return all - len(said)
}

// leavesUnused reports whether some edits replace the only reference to a declaration.
func (f *finder) leavesUnused(edits []source.Edit) bool {
	return slices.ContainsFunc(edits, func(e source.Edit) bool {
		path := f.index.pathTo(e.Span)
		if len(path) == 0 || path[len(path)-1].Where() != e.Span {
			return false
		}
		obj := f.info.ObjectOf(path[len(path)-1])
		return obj != nil && f.references(obj) == 1 && !slices.Contains(namesIn(edits), obj.Ident.Name)
	})
}

// references counts those in the whole model. The members of an enum are used
// through their enum, so each counts as used often.
func (f *finder) references(obj *types.Object) int {
	if obj.Local != nil {
		return len(obj.Local.Uses)
	}
	if obj.Class == types.Member {
		return math.MaxInt
	}
	return f.index.symbolOf(obj.Ident.Name, obj).references
}
