// Package scope resolves local names: which parameter, let, generator or index
// a name means, and which of these can be named at a place. A name that is not
// local is one of the model's globals.
package scope

import (
	"iter"
	"sort"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// A Local is a name that is visible in part of one item.
// One of Decl, Generator and Index declares it.
type Local struct {
	Name      *syntax.Ident
	Decl      *syntax.Decl      // a parameter, or an item of a let
	Generator *syntax.Generator // which may declare other names too
	Index     *syntax.Index     // as in array[i in S]

	Owner syntax.Node     // the *Func, *Let, *Comprehension or array *Type that holds the declaration
	Uses  []*syntax.Ident // in source order

	outer *Local // the innermost local that was visible before this one
}

// IsLoopVariable reports whether l runs over a set or an array.
func (l *Local) IsLoopVariable() bool { return l.Generator != nil && !l.Generator.Assign }

// A Table holds the locals of a model. Nothing changes it once it is made.
type Table struct {
	locals  map[*syntax.Ident]*Local // by declaration and by use
	borders []border                 // in order of position
}

// A border is a place from which another local is the innermost.
type border struct {
	from      source.Pos
	innermost *Local // or nil
}

// Resolve finds the locals in all files of a model.
func Resolve(m *model.Model) *Table {
	r := newResolver()
	for _, f := range m.Files {
		for _, item := range f.Items {
			syntax.Inspect(item, r.visit)
		}
	}
	return r.finish()
}

// Lookup returns the local that a name uses or declares, or nil if there is none.
func (t *Table) Lookup(name *syntax.Ident) *Local { return t.locals[name] }

// Visible yields the locals that an expression at p can name, innermost first.
func (t *Table) Visible(p source.Pos) iter.Seq[*Local] {
	return func(yield func(*Local) bool) {
		i := sort.Search(len(t.borders), func(i int) bool { return t.borders[i].from > p })
		if i == 0 {
			return
		}
		hidden := map[string]bool{"_": true}
		for l := t.borders[i-1].innermost; l != nil; l = l.outer {
			if !hidden[l.Name.Name] && !yield(l) {
				return
			}
			hidden[l.Name.Name] = true
		}
	}
}
