// Package model reads a model with its includes and lists what it declares.
package model

import (
	"iter"
	"slices"
	"sort"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

// A Model is a set of parsed files and their top-level names.
// Nothing changes it once it is loaded.
type Model struct {
	Files   []*File // the model's own file first, in order of position
	Serials syntax.Serials
	Units   *unittable.Table
	Faults  diag.List

	Globals   map[string]*Global
	Functions map[string][]*syntax.Func
	// Reassignments are those to a name that has a value already.
	Reassignments []*syntax.Assign

	largest map[datumKey]Datum
	byPath  map[string]*File // by real path
}

// A File is one file of a model.
type File struct {
	*syntax.File
	Own      bool // in the model's folder tree, and not a library's
	Data     bool // its plain assignments are not among its Items
	Sibling  bool // read only for what it declares
	Includes []Include
}

// An Include is an include item that leads to a file of the model.
type Include struct {
	*syntax.Include
	File  *File
	Found Place
}

// A Place is where an included file is found.
type Place uint8

// The places.
const (
	Beside Place = iota // the file that includes it, or at an absolute path
	InIncludeDir
	Misplaced // where MiniZinc does not look
)

// Items yields the items of all files, in order.
func (m *Model) Items() iter.Seq[syntax.Item] {
	return func(yield func(syntax.Item) bool) {
		for _, f := range m.Files {
			for _, item := range f.Items {
				if !yield(item) {
					return
				}
			}
		}
	}
}

// ItemsOf is like Items for those of one type.
func ItemsOf[I syntax.Item](m *Model) iter.Seq[I] {
	return func(yield func(I) bool) {
		for item := range m.Items() {
			if item, ok := item.(I); ok && !yield(item) {
				return
			}
		}
	}
}

// Inspect calls [syntax.Inspect] for each item.
func (m *Model) Inspect(visit func(syntax.Node) bool) {
	for item := range m.Items() {
		syntax.Inspect(item, visit)
	}
}

// FileAt returns the file that holds a position, or nil.
func (m *Model) FileAt(p source.Pos) *File {
	i := sort.Search(len(m.Files), func(i int) bool { return p <= m.Files[i].Source.Span().End })
	if i == len(m.Files) || p < m.Files[i].Source.Base {
		return nil
	}
	return m.Files[i]
}

// IsInSibling reports whether a position lies in a file that is read only for what it declares.
func (m *Model) IsInSibling(p source.Pos) bool {
	f := m.FileAt(p)
	return f != nil && f.Sibling
}

// HasUnits reports whether the model holds unit syntax of either style.
func (m *Model) HasUnits() bool {
	return slices.ContainsFunc(m.Files, func(f *File) bool { return len(f.Marks) > 0 })
}

// HasInlineUnits reports whether the model holds unit syntax that the stock
// compiler cannot read.
func (m *Model) HasInlineUnits() bool { return slices.ContainsFunc(m.Files, (*File).HasInlineUnits) }

// IsMarked reports whether any unit syntax starts within a span.
func (m *Model) IsMarked(at source.Span) bool {
	f := m.FileAt(at.Start)
	if f == nil {
		return false
	}
	i := sort.Search(len(f.Marks), func(i int) bool { return f.Marks[i].Start >= at.Start })
	return i < len(f.Marks) && f.Marks[i].Start < at.End
}

// Texts returns the text of each file after its edits, by name.
func (m *Model) Texts(edits [][]source.Edit) map[string][]byte {
	texts := make(map[string][]byte, len(m.Files))
	for i, f := range m.Files {
		texts[f.Source.Name] = []byte(f.Source.Apply(edits[i]))
	}
	return texts
}
