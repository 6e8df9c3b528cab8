package revise

// Writing is never refused. If a proposal does not read back, a plainer one
// takes its place, and if none does, one unit or some marks are left out. A file
// that several models include is no different: a mark in it must pass in each.

import (
	"cmp"
	"fmt"
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/units"
)

// maxPasses bounds how often the new text is inferred again. A second pass
// seldom has anything to add, as where a cast has opened a declaration's unit.
const maxPasses = 8

// maxWithheld bounds how many units are tried for the one that keeps a proposal from reading back.
const maxWithheld = 16

// Complete returns the draft with all that inference proposes, so that writing
// it again changes nothing. It also writes the open units that are claimed, which may be nil.
func (d *Draft) Complete(claimed func(*units.Basic) bool) *Draft {
	return Complete([]*Draft{d}, claimed)[0]
}

// Complete is like [Draft.Complete] for models that may share files, and gives each such file one text.
// A model that has errors stays as it is, and so do its files.
func Complete(drafts []*Draft, claimed func(*units.Basic) bool) []*Draft {
	w := &writer{drafts: slices.Clone(drafts), claimed: claimed, readers: make(map[file][]reader), open: make([][]diag.Note, len(drafts))}
	for i, d := range drafts {
		w.files = append(w.files, nil)
		for k, f := range d.Model.Files {
			id := file{source.RealPath(f.Source.Name), f.Source.Text}
			w.files[i], w.readers[id] = append(w.files[i], id), append(w.readers[id], reader{i, k})
		}
	}
	// What is written is not cast, so each model has its casts before another's units reach it.
	if len(drafts) > 1 {
		w.pass(func(i int, m annotate.Mark) bool { return m.Reason == "" && len(w.readersOf(i, m.At.Start)) > 1 })
	}
	for pass := 0; pass < maxPasses && w.pass(func(int, annotate.Mark) bool { return false }); pass++ {
	}
	for i, d := range w.drafts {
		w.drafts[i] = new(*d)
		w.drafts[i].Open = w.open[i]
	}
	return w.drafts
}

// A writer completes some drafts side by side.
type writer struct {
	drafts  []*Draft
	claimed func(*units.Basic) bool
	files   [][]file // by draft
	readers map[file][]reader
	open    [][]diag.Note // by draft, in the last pass
}

// A file is known by its real path, and the text that it has before writing.
type file struct{ path, text string }

// A reader is a draft that holds a file, and the index that the file has in it.
type reader struct{ draft, file int }

func (w *writer) readersOf(i int, p source.Pos) []reader {
	k, _ := w.drafts[i].locate(p)
	return w.readers[w.files[i][k]]
}

// pass writes one proposal for each draft, less the marks that must wait, and reports whether that adds anything.
func (w *writer) pass(waits func(int, annotate.Mark) bool) (adds bool) {
	for i, d := range w.drafts {
		if w.open[i] = nil; d.FirstError() == nil {
			adds = w.write(i, func(m annotate.Mark) bool { return waits(i, m) }) || adds
		}
	}
	return adds
}

func (w *writer) write(i int, waits func(annotate.Mark) bool) (adds bool) {
	marksOf := func(p *annotate.Proposal, o annotate.Options) []annotate.Mark {
		o.Claimed = w.claimed
		return slices.DeleteFunc(p.Marks(o), waits)
	}
	writes := func(p *annotate.Proposal, marks []annotate.Mark) bool {
		changed, err := w.try(i, p, marks)
		if err == nil {
			w.accept(changed)
		}
		return err == nil
	}
	var first *annotate.Proposal
	var options annotate.Options
	for p, o := range w.drafts[i].Proposals {
		if marks := marksOf(p, o); len(marks) == 0 || writes(p, marks) {
			return len(marks) > 0
		}
		if first == nil {
			first, options = p, o
		}
	}
	// Marks depend on each other, so it is best to do without one unit as a whole.
	for _, u := range first.Basis[:min(len(first.Basis), maxWithheld)] {
		o := options
		o.Withheld = u.Basic
		if marks := marksOf(first, o); slices.ContainsFunc(marks, isDeclaration) && writes(first, marks) {
			return true
		}
	}
	return w.writeMost(i, first, marksOf(first, options))
}

func isDeclaration(m annotate.Mark) bool { return m.Name != "" }

// writeMost writes as many marks as pass, and notes why the others do not.
func (w *writer) writeMost(i int, p *annotate.Proposal, marks []annotate.Mark) (adds bool) {
	// A declaration may need a cast, and a cast needs nothing.
	marks = slices.Concat(slices.DeleteFunc(slices.Clone(marks), isDeclaration), slices.DeleteFunc(marks, func(m annotate.Mark) bool { return !isDeclaration(m) }))
	var best map[int]*Draft
	var refusal error
	refusals := make(map[source.Span]error)
	taken := Most(marks, func(some []annotate.Mark) bool {
		changed, err := w.try(i, p, some)
		if err == nil {
			best = changed
		} else {
			refusal, refusals[some[len(some)-1].At] = cmp.Or(refusal, err), err
		}
		return err == nil
	})
	if w.accept(best); len(taken) > 0 {
		return true
	}
	// A cast is worth a note only if no declaration waits for it.
	for _, m := range marks[max(0, slices.IndexFunc(marks, isDeclaration)):] {
		message := fmt.Sprintf("%s is left open: %v", cmp.Or(m.Name, "this"), cmp.Or(refusals[m.At], refusal))
		w.open[i] = append(w.open[i], diag.Note{Span: w.drafts[i].Origin(m.At), Message: message})
	}
	return false
}

// try returns, by their indexes, the verified drafts that some marks of one of them change.
func (w *writer) try(i int, p *annotate.Proposal, marks []annotate.Mark) (map[int]*Draft, error) {
	d := w.drafts[i]
	next, err := d.WithMarks(p, marks)
	if err == nil {
		err = next.extends(d)
	}
	changed := map[int]*Draft{i: next}
	if err != nil || len(w.drafts) == 1 {
		return changed, err
	}
	others := make([][]source.Edit, len(w.drafts))
	for _, e := range p.Edits(marks, d.Comments) {
		for _, r := range w.readersOf(i, e.Start) {
			if r.draft != i {
				others[r.draft] = append(others[r.draft], moved(e, d.Model.FileAt(e.Start), w.drafts[r.draft].Model.Files[r.file]))
			}
		}
	}
	for k, edits := range others {
		if edits == nil {
			continue
		}
		if changed[k], err = w.drafts[k].With(edits...); err == nil {
			err = changed[k].extends(w.drafts[k])
		}
		if err != nil {
			return nil, err
		}
	}
	return changed, nil
}

// moved returns an edit of a file for that file as another model has read it.
func moved(e source.Edit, from, to *model.File) source.Edit {
	by := to.Source.Base - from.Source.Base
	e.Start, e.End = e.Start+by, e.End+by
	return e
}

func (w *writer) accept(changed map[int]*Draft) {
	for i, d := range changed {
		w.drafts[i] = d
	}
}
