package annotate

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"mzu/infer/internal/equations"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A mark is an annotation or a cast to insert after an expression or a type.
type mark struct {
	at       source.Span
	unit     string
	uses     units.Unit // which new units it needs declared
	cast     bool
	brackets bool   // at is no atom
	reason   string // for a cast
	serial   int
}

type markKey struct {
	at   source.Span
	cast bool
}

// A writer collects the text to insert into a model.
type writer struct {
	*Proposal
	Options
	g     *flow.Reading
	marks map[markKey]mark
	count int
	// hasPositions reports that some index set has a unit, so that @1 on another rules out a mistake.
	hasPositions bool
	prefixes     []source.Edit // the binders of fine counts
}

func newWriter(p *Proposal, o Options) *writer {
	return &writer{
		Proposal: p, Options: o, g: p.Solution.Graph(),
		marks:        make(map[markKey]mark),
		hasPositions: slices.ContainsFunc(p.Classes, func(k *equations.Class) bool { return k.Indexes }),
	}
}

func (w *writer) writeAll() {
	if w.Strict {
		w.writeNumbers()
	}
	w.writeCasts()
	for _, s := range w.g.Quantities {
		if s.Index {
			w.writeIndex(s)
		} else {
			w.writeDeclaration(s, false)
		}
	}
	if w.Pins && len(w.marks) > 0 { // a model that is annotated already has left them bare
		for _, pin := range w.g.Pins {
			w.writePin(pin)
		}
	}
	w.writeObjective()
}

// A target is a unit that an expression is to have.
type target struct {
	unit                 units.Unit
	node                 flow.ID // whose annotation, if it has one, tells how to spell the unit
	coord, delta, extent bool
	any                  bool // the cast @!_, where the unit is open
	binders              []string
	reason               string // why it is cast; "" for an annotation
}

func (t target) statesKind() bool { return t.coord || t.delta || t.extent }

// isKnown reports whether a unit is to be written.
func (w *writer) isKnown(u units.Unit) bool { return w.Open.Reason(u) == "" }

// put adds a mark, in place of an earlier one of its kind on the same text.
func (w *writer) put(at syntax.Node, t target, cast, brackets bool) {
	text, ok := w.spell(t)
	if t.any {
		text, ok, t.unit = "_", true, units.Unit{}
	}
	if ok && w.isKnown(t.unit) {
		w.count++
		w.marks[markKey{at.Where(), cast}] = mark{at.Where(), text, t.unit, cast, brackets, t.reason, w.count}
	}
}

// sorted returns the marks in the order of their text.
func (w *writer) sorted() []mark {
	return slices.SortedFunc(maps.Values(w.marks), func(a, b mark) int {
		return cmp.Or(cmp.Compare(a.at.End, b.at.End), cmp.Compare(b.at.Start, a.at.Start), cmp.Compare(a.serial, b.serial))
	})
}

// edits returns the insertions for each file of the model.
func (w *writer) edits() [][]source.Edit {
	m := w.g.Model
	marks := w.sorted()
	all := w.prefixes
	for _, k := range slices.Backward(marks) {
		if k.brackets {
			all = append(all, source.Insertion(k.at.Start, "/*@: (*/"))
		}
	}
	for _, k := range marks {
		all = append(all, source.Insertion(k.at.End, w.text(k)))
	}
	slices.SortStableFunc(all, func(a, b source.Edit) int { return int(a.Start - b.Start) })
	result := make([][]source.Edit, len(m.Files))
	for i, f := range m.Files {
		end := f.Source.Span().End
		n, _ := slices.BinarySearchFunc(all, end+1, func(e source.Edit, p source.Pos) int { return int(e.Start - p) })
		k, _ := slices.BinarySearchFunc(marks, end+1, func(m mark, p source.Pos) int { return int(m.at.End - p) })
		if n > 0 {
			result[i] = append(w.unitItems(f, marks[:k]), all[:n]...)
			slices.SortStableFunc(result[i], func(a, b source.Edit) int { return int(a.Start - b.Start) })
		}
		all, marks = all[n:], marks[k:]
	}
	return result
}

func (w *writer) text(m mark) string {
	text := m.unit
	if !w.Comments && (unittable.IsCompound(text) || w.wouldFuse(m.at.End)) {
		text = "(" + text + ")"
	}
	if m.cast {
		text = "!" + text
	}
	if text = "@" + text; w.Comments {
		text = "/*" + text + "*/"
	}
	if m.brackets {
		text = "/*@: )*/" + text
	}
	return text
}

// wouldFuse reports whether a name inserted at p would run into what follows.
func (w *writer) wouldFuse(p source.Pos) bool {
	f := w.g.Model.FileAt(p).Source
	rest := f.Text[f.Offset(p):]
	return rest != "" && (syntax.IsPlainName("x"+rest[:1]) || strings.HasPrefix(rest, "("))
}

func (w *writer) inserted(text string) string {
	if w.Comments {
		return "/*@: " + text + " */"
	}
	return text
}
