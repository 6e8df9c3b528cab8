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
	"mzu/internal/lang/source"
	"mzu/internal/lists"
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
	w, files := &writer{claimed: claimed, files: make([][]*file, len(drafts))}, make(map[identity]*file)
	for i, d := range drafts {
		w.drafts = append(w.drafts, new(*d))
		for k, f := range d.Model.Files {
			id := identity{source.RealPath(f.Source.Name), f.Source.Text}
			shared := cmp.Or(files[id], new(file))
			shared.readers = append(shared.readers, reader{i, k})
			files[id], w.files[i] = shared, append(w.files[i], shared)
		}
	}
	// What is written is not cast, so each model has its casts before another's units reach it.
	if len(drafts) > 1 {
		w.pass(true)
	}
	for pass := 0; pass < maxPasses && w.pass(false); pass++ {
	}
	return w.drafts
}

// A writer completes some drafts side by side.
type writer struct {
	drafts  []*Draft
	claimed func(*units.Basic) bool
	files   [][]*file // by draft
}

// An identity is a file's real path, and the text that it has before writing.
// To look one up reads all that text, so it is done only once.
type identity struct{ path, text string }

// A file is one for all the drafts that hold it.
type file struct{ readers []reader }

// A reader is a draft that holds a file, and the index that the file has in it.
type reader struct{ draft, file int }

// pass writes one proposal for each draft, and reports whether that adds anything.
// With sharedWait, a file that several of them hold gets only casts.
func (w *writer) pass(sharedWait bool) (adds bool) {
	for i := range w.drafts {
		d := w.drafts[i]
		d.Open = nil
		if d.Err == nil && d.FirstError() == nil {
			w.write(i, sharedWait)
		}
		adds = adds || w.drafts[i] != d
	}
	return adds
}

func (w *writer) write(i int, sharedWait bool) {
	var first *annotate.Proposal
	var options annotate.Options
	marksOf := func(p *annotate.Proposal, o annotate.Options) []annotate.Mark {
		o.Claimed = w.claimed
		return slices.DeleteFunc(p.Marks(o), func(m annotate.Mark) bool {
			file, _ := w.drafts[i].locate(m.At.Start)
			return sharedWait && m.Reason == "" && len(w.files[i][file].readers) > 1
		})
	}
	for p, o := range w.drafts[i].Proposals {
		if marks := marksOf(p, o); len(marks) == 0 || w.try(w.drafts, i, p, marks) == nil {
			return
		}
		if first == nil {
			first, options = p, o
		}
	}
	// Marks depend on each other, so it is best to do without one unit as a whole.
	for _, u := range first.Basis[:min(len(first.Basis), maxWithheld)] {
		o := options
		o.Withheld = u.Basic
		if marks := marksOf(first, o); slices.ContainsFunc(marks, isDeclaration) && w.try(w.drafts, i, first, marks) == nil {
			return
		}
	}
	w.writeMost(i, first, marksOf(first, options))
}

func isDeclaration(m annotate.Mark) bool { return m.Name != "" }

// writeMost writes as many marks as pass, and notes why the others do not.
func (w *writer) writeMost(i int, p *annotate.Proposal, marks []annotate.Mark) {
	// A declaration may need a cast, and a cast needs nothing.
	marks = slices.Concat(slices.DeleteFunc(slices.Clone(marks), isDeclaration), lists.Filter(marks, isDeclaration))
	var refusal error
	before, refusals := w.drafts, make(map[source.Span]error)
	taken := Most(marks, func(some []annotate.Mark) bool {
		err := w.try(before, i, p, some)
		refusal = cmp.Or(refusal, err)
		refusals[some[len(some)-1].At] = err
		return err == nil
	})
	if taken != nil {
		return
	}
	// A cast is worth a note only if no declaration waits for it.
	d := w.drafts[i]
	for _, m := range marks[max(0, slices.IndexFunc(marks, isDeclaration)):] {
		message := fmt.Sprintf("%s is left open: %v", cmp.Or(m.Name, "this"), cmp.Or(refusals[m.At], refusal))
		d.Open = append(d.Open, diag.Note{Span: d.Origin(m.At), Message: message})
	}
}

// try adds some marks to one of some drafts, and to those that share its files.
// If all of them pass, they become the writer's.
func (w *writer) try(drafts []*Draft, i int, p *annotate.Proposal, marks []annotate.Mark) error {
	d, next := drafts[i], slices.Clone(drafts)
	own, shared := p.Edits(marks, d.Comments), make([][]source.Edit, len(drafts))
	next[i] = d.Explained(annotate.CastsIn(marks)).With(own...).extending(d)
	if next[i].Err != nil {
		return next[i].Err
	}
	for _, e := range own {
		file, offset := d.locate(e.Start)
		for _, r := range w.files[i][file].readers {
			at := drafts[r.draft].Model.Files[r.file].Source.Base + source.Pos(offset)
			shared[r.draft] = append(shared[r.draft], source.Insertion(at, e.Text))
		}
	}
	for k, edits := range shared {
		if k != i && edits != nil {
			next[k] = drafts[k].With(edits...).extending(drafts[k])
		}
		if next[k].Err != nil {
			return next[k].Err
		}
	}
	w.drafts = next
	return nil
}
