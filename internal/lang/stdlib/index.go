package stdlib

// A model calls a few dozen of some 600 functions, and parsing them all would
// take longer than the rest of a run. So one quick pass cuts the text at its
// semicolons and reads only the names. A name's declarations are parsed when
// they are first asked for.

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Lookup returns the bundled overloads of a function, predicate or annotation
// in file order, or nil if there are none. The trees are shared and must not
// be modified. Their positions are negative.
var Lookup = memoized(func(name string) []*syntax.Func { return index().parse(name) })

// Definition returns the plain MiniZinc for a result of Lookup that has a body.
// MiniZinc lacks such a function, so erasure must supply it.
func Definition(fn *syntax.Func) string {
	text, _ := definitions.Load(fn)
	return text.(string)
}

var definitions sync.Map // from each parsed function with a body to its text, on one line

// A run is a stretch of a file that holds declarations of one name only.
type run struct {
	name, text string
	base       source.Pos
}

// runs locate the declarations of each name.
type runs []run

// expectedRuns is a little more than the index holds, so that it never grows.
const expectedRuns = 640

var index = sync.OnceValue(readIndex)

func readIndex() runs {
	x, base := make(runs, 0, expectedRuns), signaturesBase
	files, _ := bundle.ReadDir("mzn")
	for _, f := range files {
		if !strings.HasSuffix(f.Name(), "units.mzn") {
			text := bundledText(f.Name())
			x, base = x.add(text, base), base+source.Pos(len(text)+1)
		}
	}
	return x
}

// add appends the runs of one file.
func (x runs) add(text string, base source.Pos) runs {
	start, name := 0, ""
	for at := 0; at < len(text); {
		if c := text[at]; c == '%' || c == '\n' || c == '\r' {
			at += lengthThrough(text[at:], '\n')
			continue
		}
		end := at + lengthThrough(text[at:], ';')
		if next := declaredName(text[at:end]); next != name {
			start, name = at, next
			x = append(x, run{name: name, base: base + source.Pos(start)})
		}
		x[len(x)-1].text, at = text[start:end], end
	}
	return x
}

// parse returns the declarations of name.
func (x runs) parse(name string) (funcs []*syntax.Func) {
	for _, r := range x {
		if r.name != name {
			continue
		}
		tree := syntax.Parse(&source.File{Text: r.text, Base: r.base})
		for _, item := range tree.Items {
			fn := item.(*syntax.Func)
			funcs = append(funcs, fn)
			if fn.Body != nil {
				definitions.Store(fn, strings.Join(strings.Fields(tree.Plain(fn.Span)), " ")+";")
			}
		}
	}
	return funcs
}

// lengthThrough returns the length of s up to and including the first c, or
// all of its length if there is none.
func lengthThrough(s string, c byte) int { return cmp.Or(strings.IndexByte(s, c)+1, len(s)) }

// declaredName returns the name in a declaration. It follows the colon after
// a function's result, and the keyword of anything else.
func declaredName(decl string) string {
	if strings.HasPrefix(decl, "function ") {
		decl = decl[lengthThrough(decl, ':'):]
	}
	name, _, _ := strings.Cut(decl[lengthThrough(decl, ' '):], "(")
	return name
}

// memoized returns find with a memory, safe for concurrent use. It does not remember
// a miss: a language server asks for every half-typed name, and would grow without bound.
func memoized(find func(name string) []*syntax.Func) func(string) []*syntax.Func {
	var mu sync.Mutex
	found := make(map[string][]*syntax.Func)
	return func(name string) []*syntax.Func {
		mu.Lock()
		defer mu.Unlock()
		funcs := found[name]
		if funcs == nil {
			// Clipping makes a caller's append copy the shared slice.
			funcs = slices.Clip(find(name))
			if funcs != nil {
				found[strings.Clone(name)] = funcs // a part of a model's text would keep it all alive
			}
		}
		return funcs
	}
}
