// Package revise changes a model's text in steps, and checks each.
//
// A correction is seldom one edit: a merge frees casts, and a cast uncovers the
// mismatch behind it. So each step is made on the checked result of the last,
// and a [Draft] keeps the sum of the steps as edits of the user's own text.
// Nothing is trusted to be right: [Draft.Verify] reads the result back.
package revise

import (
	"cmp"
	"fmt"
	"iter"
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

// A Checker checks a model anew, given the text of each file by its name.
type Checker func(texts map[string][]byte) (*Checked, error)

// A Draft is a model's text after some steps. Nothing changes it.
type Draft struct {
	*Checked
	Model *model.Model
	Edits [][]source.Edit // of the first text, by file; in order, and disjoint
	Open  []diag.Note     // what [Complete] could not write and why, at places in the first text

	First *Draft // before any step
	check Checker
	ends  [][]int         // of each edit, as an offset into the draft's own text
	casts []annotate.Mark // that steps have added, at places in the first text
}

// Start returns the draft of a model's text as it is.
func Start(c *Checked, check Checker) *Draft {
	m := c.Graph.Model
	d := &Draft{Checked: c, Model: m, Edits: make([][]source.Edit, len(m.Files)), check: check, ends: make([][]int, len(m.Files))}
	d.First = d
	return d
}

// With returns the draft after some disjoint edits of its text, in the files that mzu may write.
func (d *Draft) With(edits ...source.Edit) (*Draft, error) {
	if len(edits) == 0 {
		return d, nil
	}
	for _, e := range edits {
		if f := d.Model.FileAt(e.Start); f == nil || !f.Own && !f.Data {
			return nil, d.Refuse(e.Span, "this would have to change, but mzu does not write a library's file")
		}
	}
	next, err := d.Trial(edits)
	if err == nil && len(next.Model.Files) != len(d.Model.Files) {
		return nil, d.Refuse(source.Span{}, "the model would include other files")
	}
	return next, err
}

// WithMarks is like With, and also inserts some marks of a proposal for the draft's text.
func (d *Draft) WithMarks(p *annotate.Proposal, marks []annotate.Mark, edits ...source.Edit) (*Draft, error) {
	next, err := d.With(append(p.Edits(marks, d.Comments), edits...)...)
	if err != nil {
		return nil, err
	}
	return next.Explained(d, annotate.CastsIn(marks)), nil
}

// Explained returns the draft with the reasons for some casts that were added to an earlier one.
func (d *Draft) Explained(earlier *Draft, casts []annotate.Mark) *Draft {
	next := *d
	next.casts = slices.Clip(d.casts)
	for _, c := range casts {
		c.At = earlier.Origin(c.At)
		next.casts = append(next.casts, c)
	}
	return &next
}

// Trial is like With for a text that is only to be checked: it may edit any file, and drop whole items.
func (d *Draft) Trial(edits []source.Edit) (*Draft, error) {
	edits = slices.SortedStableFunc(slices.Values(edits), func(a, b source.Edit) int { return int(cmp.Or(a.Start-b.Start, a.End-b.End)) })
	next := &Draft{First: d.First, check: d.check, casts: d.casts}
	for i, f := range d.Model.Files {
		n := sort.Search(len(edits), func(k int) bool { return edits[k].Start > f.Source.Span().End })
		sum, ends := d.compose(i, edits[:n])
		next.Edits, next.ends, edits = append(next.Edits, sum), append(next.ends, ends), edits[n:]
	}
	var err error
	if next.Checked, err = d.check(d.First.Model.Texts(next.Edits)); err != nil {
		return nil, err
	}
	next.Model = next.Graph.Model
	return next, nil
}

// Refuse returns an error that says why the draft will not do, with the place
// in the first text. The span is zero if no one place is to blame.
func (d *Draft) Refuse(at source.Span, format string, args ...any) error {
	at = d.Origin(at)
	f := d.First.Model.Sources.File(at.Start)
	if f == nil || at == (source.Span{}) {
		return fmt.Errorf(format, args...)
	}
	line, column := f.Position(at.Start)
	return fmt.Errorf("%s:%d:%d: %s", f.Name, line, column, fmt.Sprintf(format, args...))
}
