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

	items          listeners[syntax.Item]
	chains         listeners[*syntax.Chain]
	calls          listeners[*syntax.Call]
	accesses       listeners[*syntax.Access]
	conditionals   listeners[*syntax.If]
	comprehensions listeners[*syntax.Comprehension]
	lookups        listeners[*lookup]
	ends           listeners[*lowered]

	current    lookup
	parameters map[*syntax.Func][]types.Dimension
	cases      map[string][]syntax.Expr // by enum; nil until it is needed
	related    map[pair]bool            // nil until it is needed
}

type listeners[T any] []func(T)

func (l *listeners[T]) add(hook func(T)) {
	if hook != nil {
		*l = append(*l, hook)
	}
}

func (l listeners[T]) tell(x T) {
	for _, hook := range l {
		hook(x)
	}
}

func (w *walker) listen(h hooks) {
	w.items.add(h.item)
	w.chains.add(h.chain)
	w.calls.add(h.call)
	w.accesses.add(h.access)
	w.conditionals.add(h.conditional)
	w.comprehensions.add(h.comprehension)
	w.lookups.add(h.lookup)
	w.ends.add(h.done)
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
		w.chains.tell(n)
	case *syntax.Access:
		w.accesses.tell(n)
		w.lookUp(access, n.X, n.Subscripts, w.Dimensions(n.X))
	case *syntax.Call:
		w.calls.tell(n)
		w.lookUpInCall(n)
	case *syntax.If:
		w.conditionals.tell(n)
	case *syntax.Comprehension:
		w.comprehensions.tell(n)
		w.lookUpInFilling(n)
	case *syntax.Decl:
		w.items.tell(n)
	case *syntax.Constraint:
		if at.End-at.Start > maxWrittenBytes {
			return false
		}
		w.items.tell(n)
	case *syntax.Func:
		w.items.tell(n)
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
