// Package erase turns a model with units into plain MiniZinc.
//
// It works by edits to the source text, so all else stays as it was written.
// Unit syntax is cut out, a conversion is text put before and after an
// expression, and an upcast becomes a call of a helper function. Helpers go
// after the last line of the model's own file. No line is split or joined,
// and the only lines removed are those that hold nothing but unit items.
package erase

import (
	"cmp"
	"slices"
	"strings"

	"mzu/internal/core/check"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Edits returns, for each file in order, the sorted and disjoint edits that
// turn it into plain MiniZinc. files[0] is the model's own file, to which the
// supplied definitions are added, each for decisions and for fixed values.
func Edits(files []*syntax.File, conversions []check.Conversion, upcasts []check.Upcast, supplied ...string) ([][]source.Edit, Helpers) {
	e := &eraser{names: namesIn(files)}
	for _, definition := range supplied {
		e.define(strings.ReplaceAll(definition, "var ", "?"))
	}
	plans := plansOf(conversions)
	all := make([][]source.Edit, len(files))
	for i, file := range files {
		e.file, e.wraps, e.replacements = file.Source, nil, nil
		for _, p := range plans {
			if e.holds(p.at) {
				e.convert(p.at, p.typ, p)
			}
		}
		for _, u := range upcasts {
			if e.holds(u.Call) {
				e.upcast(u)
			}
		}
		all[i] = e.finish(file.Marks)
	}
	if len(e.helpers) > 0 {
		all[0] = append(all[0], appendix(files[0], e.helpers))
	}
	return all, Helpers{e.helpers}
}

// An eraser collects the edits to one file after another.
type eraser struct {
	names
	helpers []string // the definitions in use, in order of first use
	changes []string // those that have helpers

	file         *source.File
	wraps        []wrap // of two with one span, the outer comes first
	replacements []source.Edit
}

// A wrap is text to put around an expression.
type wrap struct {
	source.Span
	before, after string
}

func (e *eraser) holds(n syntax.Node) bool { return e.file.Span().Contains(n.Where()) }

// finish returns all the edits, with those that remove marks.
func (e *eraser) finish(marks []syntax.Mark) []source.Edit {
	edits := removals(e.file, marks)
	if len(e.wraps)+len(e.replacements) > 0 {
		edits = slices.Concat(insertions(e.wraps), e.replacements, edits)
		slices.SortStableFunc(edits, func(a, b source.Edit) int { return a.Compare(b.Span) })
		// An expression can start inside a comment that is about to go.
		for i := 1; i < len(edits); i++ {
			edits[i].Start = max(edits[i].Start, edits[i-1].End)
			edits[i].End = max(edits[i].End, edits[i].Start)
		}
	}
	keepTokensApart(e.file, edits)
	return edits
}

// insertions returns the edits for wraps, in an order that nests them
// properly where several are at one position.
func insertions(wraps []wrap) []source.Edit {
	slices.SortStableFunc(wraps, func(a, b wrap) int { return outerFirst(a.Span, b.Span) })
	edits := make([]source.Edit, 0, 2*len(wraps))
	for _, w := range slices.Backward(wraps) {
		edits = append(edits, source.Insertion(w.End, w.after))
	}
	for _, w := range wraps {
		edits = append(edits, source.Insertion(w.Start, w.before))
	}
	return edits
}

// outerFirst orders spans as they open in the text.
func outerFirst(a, b source.Span) int {
	return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End))
}
