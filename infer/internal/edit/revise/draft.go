// Package revise changes a model's text in steps, and checks each.
//
// A correction is seldom one edit: a merge frees casts, and a cast uncovers the
// mismatch behind it. So each step is made on the checked result of the last,
// and a [Draft] keeps the sum of the steps as edits of the user's own text.
// Nothing is trusted to be right: [Draft.Verified] reads the result back.
package revise

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"sort"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// A Checked is a model with what the checker found in it.
type Checked struct {
	Graph    *flow.Graph
	Evidence *evidence.Evidence
	Faults   diag.List
	Comments bool // units are written in comments

	Solved      *annotate.Proposal // only a solution and its values; may be nil for a model without units
	Conversions []check.Conversion
	Upcasts     []check.Upcast
	Guesses     []scale.Guess

	// These are worked out when they are asked for.
	Erasure        func() [][]source.Edit // by file
	PassesStrictly func() bool
	Proposals      iter.Seq2[*annotate.Proposal, annotate.Options] // each plainer than the last
}

// FirstError returns nil if there is none.
func (c *Checked) FirstError() *diag.Fault {
	return lists.Find(c.Faults, func(f *diag.Fault) bool { return !f.Code.IsWarning() })
}

// Proposal returns the first of the Proposals.
func (c *Checked) Proposal() (first *annotate.Proposal) {
	for first = range c.Proposals {
		break
	}
	return first
}

// A Checker checks a model anew, given the text of each file by its name.
type Checker func(texts map[string][]byte) (*Checked, error)

// A Draft is a model's text after some steps. Nothing changes it.
type Draft struct {
	*Checked
	Model *model.Model
	Edits [][]source.Edit // of the first text, by file; in order, and disjoint
	Open  []diag.Note     // what [Complete] could not write and why, at places in the first text
	// Err says why a step was refused. Such a draft takes no further step, and must not be written.
	Err error

	First   *Draft // before any step
	check   Checker
	ends    [][]int               // of each edit, as an offset into the draft's own text
	reasons map[source.Pos]string // for the casts that steps have added, by their places in the first text
}

// Start returns the draft of a model's text as it is.
func Start(c *Checked, check Checker) *Draft {
	m := c.Graph.Model
	d := &Draft{Checked: c, Model: m, Edits: make([][]source.Edit, len(m.Files)), check: check, ends: make([][]int, len(m.Files))}
	d.First = d
	return d
}

// With returns the draft after some disjoint edits of its text, in the files that mzu may write.
func (d *Draft) With(edits ...source.Edit) *Draft {
	if len(edits) == 0 || d.Err != nil {
		return d
	}
	for _, e := range edits {
		if f := d.Model.FileAt(e.Start); f == nil || !f.Own && !f.Data {
			return d.Refused(e.Start, "this would have to change, but mzu does not write a library's file")
		}
	}
	next, err := d.Trial(edits)
	switch {
	case err != nil:
		return d.Refused(nowhere, "%w", err)
	case len(next.Model.Files) != len(d.Model.Files):
		return d.Refused(nowhere, "the model would include other files")
	}
	return next
}

// WithMarks is like With, and also inserts some marks of a proposal for the draft's text.
func (d *Draft) WithMarks(p *annotate.Proposal, marks []annotate.Mark, edits ...source.Edit) *Draft {
	return d.Explained(annotate.CastsIn(marks)).With(append(p.Edits(marks, d.Comments), edits...)...)
}

// Explained returns the draft with the reasons for some casts that the next step adds.
func (d *Draft) Explained(casts []annotate.Mark) *Draft {
	next := *d
	next.reasons = make(map[source.Pos]string)
	maps.Copy(next.reasons, d.reasons)
	for _, c := range casts {
		next.reasons[d.Origin(c.At).Start] = c.Reason
	}
	return &next
}

// Trial is like With for a text that is only to be checked: it may edit any file, and drop whole items.
func (d *Draft) Trial(edits []source.Edit) (_ *Draft, err error) {
	edits = slices.SortedStableFunc(slices.Values(edits), func(a, b source.Edit) int { return a.Compare(b.Span) })
	next := &Draft{Open: d.Open, First: d.First, check: d.check, reasons: d.reasons}
	for i, f := range d.Model.Files {
		n := sort.Search(len(edits), func(k int) bool { return edits[k].Start > f.Source.Span().End })
		sum, ends := d.compose(i, edits[:n])
		next.Edits, next.ends, edits = append(next.Edits, sum), append(next.ends, ends), edits[n:]
	}
	if next.Checked, err = d.check(d.First.Model.Texts(next.Edits)); err != nil {
		return nil, err
	}
	next.Model = next.Graph.Model
	return next, nil
}

// nowhere is the place of a refusal for which no one place is to blame.
const nowhere source.Pos = 0

// Refused returns the draft with an Err, unless it has one. That names the place in the first text.
func (d *Draft) Refused(at source.Pos, format string, args ...any) *Draft {
	next, err := *d, fmt.Errorf(format, args...)
	at, _ = d.trace(at)
	if f := d.First.Model.FileAt(at); f != nil {
		line, column := f.Source.Position(at)
		err = fmt.Errorf("%s:%d:%d: %w", f.Source.Name, line, column, err)
	}
	next.Err = cmp.Or(d.Err, err)
	return &next
}
