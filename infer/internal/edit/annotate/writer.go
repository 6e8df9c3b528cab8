package annotate

import (
	"cmp"
	"slices"
	"sort"

	"mzu/infer/internal/equations"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A Mark is an annotation or a cast to insert after an expression or a type.
type Mark struct {
	At     source.Span
	Unit   string
	Name   string // of the declaration that it annotates, if it does
	Reason string // why it is a cast; "" for an annotation

	uses     units.Unit // which new units it needs declared
	cast     bool
	brackets bool          // At is no atom
	binders  []source.Edit // of its fine counts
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
	marks map[markKey]*Mark
	count int
}

func newWriter(p *Proposal, o Options) *writer {
	return &writer{Proposal: p, Options: o, g: p.Solution.Graph(), marks: make(map[markKey]*Mark)}
}

// Marks returns all that writing p inserts, in the order of the text.
func (p *Proposal) Marks(o Options) []Mark {
	w := newWriter(p, o)
	if w.Strict {
		w.writeNumbers()
	}
	w.writeCasts()
	// Where some index set has a unit, @1 on another rules out a mistake.
	statesOne := w.All && slices.ContainsFunc(p.Classes, func(k *equations.Class) bool { return k.Indexes })
	for _, q := range w.g.Quantities {
		if q.Index {
			w.writeIndex(q, statesOne)
		} else {
			w.writeDeclaration(q, false)
		}
	}
	if w.Pins && len(w.marks) > 0 { // a model that is annotated already has left them bare
		for _, pin := range w.g.Pins {
			w.writePin(pin)
		}
	}
	w.writeObjective()
	return w.sorted()
}

// MarksOf is like Marks for some declarations, be they open or not, and no cast.
func (p *Proposal) MarksOf(quantities []*flow.Quantity, o Options) []Mark {
	o.All, o.Claimed = true, func(*units.Basic) bool { return true }
	w := newWriter(p, o)
	for _, q := range quantities {
		w.writeDeclaration(q, true)
	}
	return w.sorted()
}

// CastMarks returns the marks of p that keep units apart: its casts and its rates.
func (p *Proposal) CastMarks(o Options) []Mark {
	w := newWriter(p, o)
	w.writeCasts()
	return w.sorted()
}

// CastsIn returns the marks that are casts.
func CastsIn(marks []Mark) []Mark {
	return slices.DeleteFunc(slices.Clone(marks), func(m Mark) bool { return !m.cast })
}

// A target is a unit that an expression is to have.
type target struct {
	unit     units.Unit
	kind     flow.CoordKind // that is to be stated
	any      bool           // the cast @!_, where the unit is open
	reason   string         // why it is cast; "" for an annotation
	binders  []string       // of its fine counts
	declared *flow.Quantity // that it is for, or nil
}

// isKnown reports whether a unit is to be written.
func (w *writer) isKnown(u units.Unit) bool { return w.whyUnknown(u, w.Options) == "" }

// put adds a mark, in place of an earlier one of its kind on the same text.
func (w *writer) put(at syntax.Node, t target, cast bool) {
	text, ok := w.spell(flow.Wild, t)
	if t.any {
		text, ok, t.unit = "_", true, units.Unit{}
	}
	if ok && w.isKnown(t.unit) {
		w.count++
		takesMark := syntax.Is[*syntax.Type](at) || isPlainAtom(at) || cast && flow.IsAtom(at)
		m := &Mark{At: at.Where(), Unit: text, Reason: t.reason, uses: t.unit, cast: cast, brackets: !takesMark, serial: w.count}
		if t.declared != nil {
			m.Name, m.binders = t.declared.Name, w.binderEdits(t)
		}
		w.marks[markKey{m.At, cast}] = m
	}
}

func (w *writer) annotate(at syntax.Node, t target) { w.put(at, t, false) }

func (w *writer) castWhole(at syntax.Node, t target) { w.put(flow.Innermost(at), t, true) }

func (w *writer) sorted() []Mark {
	marks := slices.Grow([]Mark(nil), len(w.marks))
	for _, m := range w.marks {
		marks = append(marks, *m)
	}
	slices.SortFunc(marks, inText)
	return marks
}

// inText orders marks as they follow each other in the text.
func inText(a, b Mark) int {
	return cmp.Or(cmp.Compare(a.At.End, b.At.End), cmp.Compare(b.At.Start, a.At.Start), cmp.Compare(a.serial, b.serial))
}

// Edits returns the insertions of some marks of p, and of the unit items that they need.
func (p *Proposal) Edits(marks []Mark, comments bool) []source.Edit {
	w := newWriter(p, Options{Comments: comments})
	marks = slices.SortedStableFunc(slices.Values(marks), inText)
	var edits []source.Edit
	rest := marks
	for _, f := range w.g.Model.Files {
		n := sort.Search(len(rest), func(i int) bool { return rest[i].At.End > f.Source.Span().End })
		edits, rest = append(edits, w.unitItems(f, rest[:n])...), rest[n:]
	}
	for _, m := range marks {
		edits = append(edits, m.binders...)
	}
	edits = slices.Compact(edits) // each bound of a range may bring the binder
	for _, m := range slices.Backward(marks) {
		if m.brackets {
			edits = append(edits, source.Insertion(m.At.Start, "/*@: (*/"))
		}
	}
	for _, m := range marks {
		edits = append(edits, source.Insertion(m.At.End, w.text(m)))
	}
	slices.SortStableFunc(edits, func(a, b source.Edit) int { return int(a.Start - b.Start) })
	return edits
}

func (w *writer) text(m Mark) string {
	text := "@"
	if m.cast {
		text = "@!"
	}
	switch {
	case w.Comments:
		text = "/*" + text + m.Unit + "*/"
	case unittable.IsCompound(m.Unit) || w.wouldFuse(m.At.End):
		text += "(" + m.Unit + ")"
	default:
		text += m.Unit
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
	return rest != "" && (syntax.IsNameByte(rest[0]) || rest[0] == '(')
}

// inserted returns unit syntax other than a mark in one of the two styles.
func inserted(text string, comments bool) string {
	if comments {
		return "/*@: " + text + " */"
	}
	return text
}
