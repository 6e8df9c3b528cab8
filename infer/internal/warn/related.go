package warn

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A pair is two sizes that a condition compares.
type pair [2]types.Size

// areRelated reports whether the model says how two sets relate: in an assertion,
// in a constraint on its data, or in a guard of the node being visited.
func (w *walker) areRelated(a, b types.Sizes) bool {
	if w.related == nil {
		w.findRelated()
	}
	for _, x := range a.List() {
		for _, y := range b.List() {
			if w.related[pair{x, y}] {
				return true
			}
		}
	}
	return w.isGuarded(func(g guard) bool {
		return contains(g.x, func(n syntax.Node) bool {
			s := w.compared(n)
			return s.Shares(a) && s.Shares(b)
		})
	})
}

// compared returns the sizes on both sides of a comparison, or none.
func (w *walker) compared(n syntax.Node) types.Sizes {
	if c, ok := n.(*syntax.Chain); ok && flow.IsRelation(c) {
		return w.Sizes(c)
	}
	return types.Sizes{}
}

func (w *walker) findRelated() {
	w.related = make(map[pair]bool)
	relate := func(n syntax.Node) bool {
		sizes := w.compared(n).List()
		for _, x := range sizes {
			for _, y := range sizes {
				w.related[pair{x, y}] = true
			}
		}
		return sizes == nil
	}
	visit := func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Call:
			if n.Name.Name == "assert" && len(n.Args) > 0 {
				syntax.Inspect(n.Args[0].X, relate)
			}
		case *syntax.Constraint:
			if c, ok := syntax.Bare(n.X).(*syntax.Chain); ok && !w.TypeOf(c).Var {
				syntax.Inspect(c, relate)
			}
		}
		return true
	}
	for item := range w.model.Items() {
		syntax.Inspect(item, visit)
	}
}
