package stdlib

import (
	"slices"
	"strings"
	"sync"

	"mzu/internal/lang/syntax"
)

// signatures holds all that Lookup has been asked for.
var signatures struct {
	memo
	index *index // guarded by the memo's lock
}

// Lookup returns the bundled overloads of a function, predicate or annotation
// in file order, or nil if there are none. The trees are shared and must not
// be modified. Their positions are negative.
func Lookup(name string) []*syntax.Func {
	return signatures.get(name, func(name string) []*syntax.Func {
		if signatures.index == nil {
			signatures.index = newIndex(topics())
		}
		return signatures.index.parse(name)
	})
}

// Definition returns the plain MiniZinc for a result of Lookup that has a body.
// MiniZinc lacks such a function, so erasure must supply it.
func Definition(fn *syntax.Func) string {
	signatures.mu.Lock()
	defer signatures.mu.Unlock()
	return signatures.index.definitions[fn]
}

// A memo remembers the signatures found for each name. It is safe for
// concurrent use.
type memo struct {
	mu    sync.Mutex
	found map[string][]*syntax.Func
}

// get returns the signatures of name, calling find under the lock if they are
// not yet known. It does not remember a miss: a language server asks for every
// half-typed name, and would grow without bound.
func (m *memo) get(name string, find func(name string) []*syntax.Func) []*syntax.Func {
	m.mu.Lock()
	defer m.mu.Unlock()
	if funcs, ok := m.found[name]; ok {
		return funcs
	}
	// Clipping makes a caller's append copy the shared slice.
	funcs := slices.Clip(find(name))
	if len(funcs) == 0 {
		return nil
	}
	if m.found == nil {
		m.found = make(map[string][]*syntax.Func)
	}
	// The caller's string may be part of a model's text, which a key would keep alive.
	m.found[strings.Clone(name)] = funcs
	return funcs
}
