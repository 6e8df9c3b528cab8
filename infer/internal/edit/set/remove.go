package set

// Erasure keeps the blanks around unit syntax, and drops a line that holds only
// unit items. What is removed here must leave it the same text.

import (
	"slices"
	"strings"

	"mzu/internal/core/erase"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

const blanks = " \t"

// marksOf returns the marks of the annotation of a type or an expression, with any brackets in comments.
func marksOf(m *model.Model, holder syntax.Node, u *syntax.Unit) (marks []syntax.Mark) {
	places := []source.Pos{u.Start}
	if x, ok := holder.(*syntax.Annotated); ok {
		if brackets, ok := x.X.(*syntax.Paren); ok {
			places = append(places, brackets.Start, brackets.End-1)
		}
	}
	for _, p := range places {
		if mark, ok := m.FileAt(p).MarkAt(p); ok {
			marks = append(marks, mark)
		}
	}
	return marks
}

// removeMarks returns the edits that erase some of a model's marks.
func removeMarks(m *model.Model, marks []syntax.Mark) []source.Edit {
	slices.SortFunc(marks, func(a, b syntax.Mark) int { return int(a.Start - b.Start) })
	var parts []*syntax.File
	for _, mark := range slices.Compact(marks) {
		if src := m.FileAt(mark.Start).Source; parts == nil || parts[len(parts)-1].Source != src {
			parts = append(parts, &syntax.File{Source: src})
		}
		last := parts[len(parts)-1]
		last.Marks = append(last.Marks, mark)
	}
	edits, _ := erase.Edits(parts, nil, nil)
	return slices.Concat(edits...)
}

// removeItems returns the edits that remove some unit items.
func removeItems(m *model.Model, items []syntax.Item) []source.Edit {
	var edits []source.Edit
	var whole []syntax.Mark
	for _, item := range items {
		f := m.FileAt(item.Where().Start)
		mark, _ := f.MarkAt(item.Where().Start)
		stays := func(other syntax.Item) bool { return mark.Contains(other.Where()) && !slices.Contains(items, other) }
		if !slices.ContainsFunc(f.Items, stays) {
			whole = append(whole, mark)
			continue
		}
		at := item.Where()
		rest := f.Source.Slice(source.Span{Start: at.End, End: mark.End})
		at.End = mark.End - source.Pos(len(strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(rest, blanks), ";"), blanks)))
		edits = append(edits, source.Edit{Span: at})
	}
	var done source.Pos
	for _, e := range removeMarks(m, whole) {
		if f := m.FileAt(e.Start); holdsOnlyItems(f, f.Source.Line(e.Start)) && !strings.HasSuffix(f.Source.Slice(e.Span), "\n") {
			e.Span = withGap(f.Source, e.Span)
		}
		e.Start = max(e.Start, done)
		edits, done = append(edits, e), e.End
	}
	return edits
}

func holdsOnlyItems(f *model.File, line source.Span) bool {
	for p := line.Start; p < line.End; p++ {
		if mark, ok := f.MarkAt(p); ok && mark.Item {
			p = mark.End - 1
		} else if !strings.Contains(blanks+"\r\n", f.Source.Slice(source.Span{Start: p, End: p + 1})) {
			return false
		}
	}
	return true
}

// withGap extends a span over the blanks after it or, at the end of its line, those before it.
func withGap(src *source.File, at source.Span) source.Span {
	line := src.Line(at.Start)
	before, after := src.Slice(source.Span{Start: line.Start, End: at.Start}), src.Text[src.Offset(at.End):]
	rest := strings.TrimLeft(after, blanks)
	if at.End += source.Pos(len(after) - len(rest)); at.End >= line.End {
		at.Start = line.Start + source.Pos(len(strings.TrimRight(before, blanks)))
	}
	return at
}
