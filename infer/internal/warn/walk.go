package warn

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// What is longer than people write comes from a program, which makes other
// slips, and is not searched.
const (
	maxWritten      = 100       // terms of a sum
	maxWrittenBytes = 128 << 10 // of a constraint
)

// hooks are what a rule does during the one walk that all rules share, and
// after it. Any may be nil. A rule that reads only the flow graph has just done.
type hooks struct {
	item          func(syntax.Item) // at the top level or in a let
	chain         func(*syntax.Chain)
	call          func(*syntax.Call)
	access        func(*syntax.Access)
	conditional   func(*syntax.If)
	comprehension func(*syntax.Comprehension)
	lookup        func(*lookup) // which is valid only until the hook returns
	done          func(*lowered)
}

// then returns the hooks that run h and then next.
func (h hooks) then(next hooks) hooks {
	return hooks{
		both(h.item, next.item), both(h.chain, next.chain), both(h.call, next.call), both(h.access, next.access),
		both(h.conditional, next.conditional), both(h.comprehension, next.comprehension), both(h.lookup, next.lookup), both(h.done, next.done),
	}
}

func both[T any](first, second func(T)) func(T) {
	if first == nil {
		first = func(T) {}
	}
	if second == nil {
		return first
	}
	return func(x T) { first(x); second(x) }
}

// lowered is a model as the rules see it once the walk is done.
type lowered struct {
	Graph *flow.Graph
	Evidence
}

// A walker visits the model's own files, outer nodes first.
type walker struct {
	*types.Info
	model *model.Model
	path  []syntax.Node // from the top-level item to the node being visited
	hooks hooks         // of all the rules

	current    lookup
	parameters map[*syntax.Func][]types.Dimension
	cases      map[string][]syntax.Expr // by enum; nil until it is needed
	related    map[pair]bool            // nil until it is needed
}

func (w *walker) walk() {
	visit := w.visit
	for _, f := range w.model.Files {
		if f.Own {
			for _, item := range f.Items {
				w.path = w.path[:0]
				syntax.Inspect(item, visit)
			}
		}
	}
}

func (w *walker) visit(n syntax.Node) bool {
	switch n.(type) {
	case *syntax.Ident, *syntax.Lit:
		return false
	}
	at := n.Where()
	for len(w.path) > 1 && !w.path[len(w.path)-1].Where().Contains(at) {
		w.path = w.path[:len(w.path)-1]
	}
	w.path = append(w.path, n)
	switch n := n.(type) {
	case *syntax.Chain:
		if len(n.Links) > maxWritten && isSum(n) {
			return false
		}
		w.hooks.chain(n)
	case *syntax.Access:
		w.hooks.access(n)
		w.lookUp(access, n.X, n.Subscripts, w.Dimensions(n.X))
	case *syntax.Call:
		w.hooks.call(n)
		w.lookUpInCall(n)
	case *syntax.If:
		w.hooks.conditional(n)
	case *syntax.Comprehension:
		w.hooks.comprehension(n)
		w.lookUpInFilling(n)
	case syntax.Item:
		if isConstraint(n) && at.End-at.Start > maxWrittenBytes {
			return false
		}
		w.hooks.item(n)
	}
	return true
}

// parent returns the node around the one being visited, past brackets and annotations.
func (w *walker) parent() syntax.Node {
	for i := len(w.path) - 2; i >= 0; i-- {
		if x, ok := w.path[i].(syntax.Expr); !ok || syntax.Bare(x) == x {
			return w.path[i]
		}
	}
	return nil
}
