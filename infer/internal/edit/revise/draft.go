// Package revise changes a model's text in steps, and checks each.
//
// A correction is seldom one edit: a merge frees casts, and a cast uncovers the
// mismatch behind it. So each step is made on the checked result of the last,
// and a Draft keeps the sum of the steps as edits of the user's own text. No
// correction is trusted: [Draft.Verify] reads the result back.
package revise

import (
	"fmt"
	"slices"
	"sort"

	"mzu/infer/internal/edit/annotate"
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
	Faults   diag.List
	Comments bool // units are written in comments

	Solved      *annotate.Proposal // only a solution and its values; nil for a model without units
	Conversions []check.Conversion
	Upcasts     []check.Upcast
	Guesses     []scale.Guess
	Erasure     func() [][]source.Edit // by file
}

// A Checker checks a model anew, given the text of each file by its name.
// The graph of the result holds the Types of expressions.
type Checker func(texts map[string][]byte) (*Checked, error)

// A Draft is a model's text after some steps.
type Draft struct {
	*Checked
	Model *model.Model
	Edits [][]source.Edit // of the first text, by file; in order, and apart

	first *Checked
	check Checker
	ends  [][]int // of each edit, as an offset into the draft's own text
}

// Start returns the draft of a model's text as it is.
func Start(m *model.Model, check Checker) (*Draft, error) {
	none := make([][]source.Edit, len(m.Files))
	first, err := check(m.Texts(none))
	if err != nil {
		return nil, err
	}
	return &Draft{first, first.Graph.Model, none, first, check, make([][]int, len(m.Files))}, nil
}

// With returns the draft after some disjoint edits of its text, in any of its files.
func (d *Draft) With(edits ...source.Edit) (*Draft, error) {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b source.Edit) int {
		if a.Start != b.Start {
			return int(a.Start - b.Start)
		}
		return int(a.End - b.End)
	})
	next := &Draft{first: d.first, check: d.check}
	for i, f := range d.Model.Files {
		n := sort.Search(len(edits), func(k int) bool { return edits[k].Start > f.Source.Span().End })
		if n > 0 && !f.Own && !f.Data {
			return nil, d.Refuse(edits[0].Span, "this would have to change, but mzu does not write a library's file")
		}
		sum, ends := d.compose(i, edits[:n])
		next.Edits, next.ends, edits = append(next.Edits, sum), append(next.ends, ends), edits[n:]
	}
	var err error
	if next.Checked, err = d.check(d.first.Graph.Model.Texts(next.Edits)); err != nil {
		return nil, err
	}
	if next.Model = next.Graph.Model; len(next.Model.Files) != len(d.Model.Files) {
		return nil, d.Refuse(source.Span{}, "the model would include other files")
	}
	return next, nil
}

// compose returns the edits of a file's first text that make the draft's edits
// and then some more, with their ends. Edits that touch become one.
func (d *Draft) compose(file int, more []source.Edit) (sum []source.Edit, ends []int) {
	first, now := d.first.Graph.Model.Files[file].Source, d.Model.Files[file].Source
	done, doneEnds := d.Edits[file], d.ends[file]
	startOfDone := func() int { return doneEnds[0] - len(done[0].Text) }
	grown, growing := 0, 0 // by the edits passed, of each list
	for len(done)+len(more) > 0 {
		start := len(now.Text)
		if len(done) > 0 {
			start = startOfDone()
		}
		if len(more) > 0 {
			start = min(start, now.Offset(more[0].Start))
		}
		e, text := source.Edit{Span: source.Span{Start: first.Base + source.Pos(start-grown)}}, []byte(nil)
		copied, end := start, start
		for {
			if len(done) > 0 && startOfDone() <= end {
				end, grown = max(end, doneEnds[0]), grown+growth(done[0])
				done, doneEnds = done[1:], doneEnds[1:]
			} else if len(more) > 0 && now.Offset(more[0].Start) <= end {
				text = append(append(text, now.Text[copied:now.Offset(more[0].Start)]...), more[0].Text...)
				copied, growing = now.Offset(more[0].End), growing+growth(more[0])
				end, more = max(end, copied), more[1:]
			} else {
				break
			}
		}
		e.End, e.Text = first.Base+source.Pos(end-grown), string(text)+now.Text[copied:end]
		sum, ends = append(sum, e), append(ends, end+growing)
	}
	return sum, ends
}

func growth(e source.Edit) int { return len(e.Text) - int(e.End-e.Start) }

// Origin returns what a span of the draft stands for in the first text.
func (d *Draft) Origin(at source.Span) source.Span {
	file := slices.Index(d.Model.Files, d.Model.FileAt(at.Start))
	if file < 0 {
		return at
	}
	edits, ends := d.Edits[file], d.ends[file]
	origin := func(p source.Pos) source.Pos {
		offset := d.Model.Files[file].Source.Offset(p)
		passed := sort.SearchInts(ends, offset+1)
		switch {
		case passed < len(edits) && offset > ends[passed]-len(edits[passed].Text):
			return edits[passed].Start
		case passed > 0:
			return edits[passed-1].End + source.Pos(offset-ends[passed-1])
		}
		return d.first.Graph.Model.Files[file].Source.Base + source.Pos(offset)
	}
	return source.Span{Start: origin(at.Start), End: origin(at.End)}
}

// A Refusal says why a correction cannot be made.
type Refusal struct {
	source.Span // in the first text; zero if no one place is to blame
	Reason      string
}

func (r *Refusal) Error() string { return r.Reason }

// Refuse returns a Refusal about a place in the draft.
func (d *Draft) Refuse(at source.Span, format string, args ...any) error {
	return &Refusal{d.Origin(at), fmt.Sprintf(format, args...)}
}
