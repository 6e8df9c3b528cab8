package revise

// How places in a draft's text and in the first text correspond.

import (
	"slices"
	"sort"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// compose returns the edits of a file's first text that make the draft's edits
// and then some more, with their ends. An edit becomes one with the earlier ones that it touches.
func (d *Draft) compose(file int, more []source.Edit) (sum []source.Edit, ends []int) {
	first, now := d.First.Model.Files[file].Source, d.Model.Files[file].Source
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
		copied, end, taken := start, start, false
		for {
			if len(done) > 0 && startOfDone() <= end {
				end, grown = max(end, doneEnds[0]), grown+growth(done[0])
				done, doneEnds = done[1:], doneEnds[1:]
			} else if len(more) > 0 && now.Offset(more[0].Start) <= end && (len(d.Edits[file]) > 0 || !taken) {
				taken = true
				text = append(append(text, now.Text[copied:now.Offset(more[0].Start)]...), more[0].Text...)
				copied, growing = now.Offset(more[0].End), growing+growth(more[0])
				end, more = max(end, copied), more[1:]
			} else {
				break
			}
		}
		e.End, e.Text = first.Base+source.Pos(end-grown), string(text)+now.Text[copied:end]
		if e.Text != first.Slice(e.Span) {
			sum, ends = append(sum, e), append(ends, end+growing)
		}
	}
	return sum, ends
}

func growth(e source.Edit) int { return len(e.Text) - e.Len() }

// Origin returns what a span of the draft stands for in the first text.
func (d *Draft) Origin(at source.Span) source.Span {
	at.Start, _ = d.trace(at.Start)
	at.End, _ = d.trace(at.End)
	return at
}

// IsNew reports whether a step has added an annotation or a cast, and not only respelled it.
func (d *Draft) IsNew(x *syntax.Annotated) bool {
	_, isNew := d.trace(x.Unit.Start - 1)
	return isNew
}

// trace returns what a position stands for in the first text, and whether a step has written the byte there.
func (d *Draft) trace(p source.Pos) (origin source.Pos, isNew bool) {
	file, offset := d.locate(p)
	if file < 0 {
		return p, false
	}
	edits, ends := d.Edits[file], d.ends[file]
	switch passed := sort.SearchInts(ends, offset+1); {
	case passed < len(edits) && offset >= ends[passed]-len(edits[passed].Text):
		return edits[passed].Start, true
	case passed > 0:
		return edits[passed-1].End + source.Pos(offset-ends[passed-1]), false
	}
	return d.First.Model.Files[file].Source.Base + source.Pos(offset), false
}

// locate returns the index that the file of a position has in the first model, or -1, and the offset in it.
func (d *Draft) locate(p source.Pos) (file, offset int) {
	f := d.Model.FileAt(p)
	if f == nil {
		return -1, 0
	}
	return slices.IndexFunc(d.First.Model.Files, func(first *model.File) bool { return first.Source.Name == f.Source.Name }), f.Source.Offset(p)
}

// Casts returns the casts that the steps have added and not taken back, at their places in the first text.
func (d *Draft) Casts() (casts []annotate.Mark) {
	if len(d.reasons) == 0 {
		return nil
	}
	for _, w := range d.Written() {
		if x, ok := w.In.(*syntax.Annotated); ok && x.Cast && d.IsNew(x) {
			at, unit := d.Origin(x.X.Where()), d.Model.Text(x.Unit.Span)
			if strings.HasPrefix(unit, "(") {
				unit = unit[1 : len(unit)-1]
			}
			casts = append(casts, annotate.Mark{At: at, Unit: unit, Reason: d.reasons[at.Start]})
		}
	}
	return casts
}
