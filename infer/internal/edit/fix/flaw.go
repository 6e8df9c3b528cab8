package fix

// A fix may pass the check, and still not be what anybody meant.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxTerms bounds the terms of a sum that are compared with each other.
const maxTerms = 12

// nonsense counts what MiniZinc may refuse in an item, and what is vacuous in it. No fix may add to that.
func nonsense(info *types.Info, item syntax.Item) (count int) {
	syntax.Inspect(item, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Constraint:
			if !info.TypeOf(n.X).Var { // it constrains no decision
				count++
			}
		case *syntax.Solve:
			if n.Objective != nil && !info.TypeOf(n.Objective).Var {
				count++
			}
		case *syntax.Chain: // level[t] = level[t-1] - level[t]
			if flow.IsComparison(n) {
				left, right := appendTerms(nil, info, n.Links[0].X), appendTerms(nil, info, n.Links[1].X)
				if slices.ContainsFunc(left, func(x syntax.Expr) bool {
					return slices.ContainsFunc(right, func(y syntax.Expr) bool { return info.Same(x, y) })
				}) {
					count++
				}
			}
		}
		return true
	})
	return count + info.Unsure(item)
}

// appendTerms appends what x adds or subtracts, but for numbers. A decision stands for its definition.
func appendTerms(terms []syntax.Expr, info *types.Info, x syntax.Expr) []syntax.Expr {
	switch n := syntax.Bare(x).(type) {
	case *syntax.Lit:
		return terms
	case *syntax.Ident:
		if definition := info.Definition(n); info.TypeOf(definition).Var {
			x = definition
		}
	case *syntax.Chain:
		if op := n.Links[1].Op; syntax.Add <= op && op <= syntax.WeakSub {
			for i := 0; i < len(n.Links) && len(terms) < maxTerms; i++ {
				terms = appendTerms(terms, info, n.Links[i].X)
			}
			return terms
		}
	}
	return append(terms, x)
}

// repeats counts the constraints that say what an earlier one says.
func repeats(info *types.Info) (count int) {
	said := make(map[syntax.Expr]bool)
	var add func(x syntax.Expr)
	add = func(x syntax.Expr) {
		if all, ok := syntax.Bare(x).(*syntax.Chain); ok && all.Links[1].Op == syntax.And {
			for _, link := range all.Links {
				add(link.X)
			}
		} else if x = info.Canonical(x); said[x] {
			count++
		} else {
			said[x] = true
		}
	}
	for item := range info.Model.Items() {
		if c, ok := item.(*syntax.Constraint); ok {
			add(c.X)
		}
	}
	return count
}

// leavesUnused reports whether some edits replace the only reference to a declaration.
func (f *finder) leavesUnused(edits []source.Edit) bool {
	return slices.ContainsFunc(edits, func(e source.Edit) bool {
		path := pathTo(f.model, e.Span)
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
	switch s := f.index.symbols[obj.Ident.Name]; {
	case obj.Local != nil:
		return len(obj.Local.Uses)
	case s != nil && obj.Class != types.Member:
		return s.references
	}
	return math.MaxInt
}
