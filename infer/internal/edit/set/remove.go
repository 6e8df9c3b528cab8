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

// placesOf returns where the annotation of a type or an expression has marks: its own, and any brackets in comments.
func placesOf(holder syntax.Node, u *syntax.Unit) []source.Pos {
	if x, ok := holder.(*syntax.Annotated); ok && syntax.Is[*syntax.Paren](x.X) {
		return []source.Pos{u.Start, x.X.Where().Start, x.X.Where().End - 1}
	}
	return []source.Pos{u.Start}
}

// removeMarks returns the edits that erase the marks at some places.
func removeMarks(m *model.Model, places []source.Pos) (edits []source.Edit) {
	slices.Sort(places)
	for _, f := range m.Files {
		var marks []syntax.Mark
		for _, p := range places {
			if mark, ok := f.MarkAt(p); ok {
				marks = append(marks, mark)
			}
		}
		edits = append(edits, removals(f.Source, slices.Compact(marks))...)
	}
	return edits
}

func removals(src *source.File, marks []syntax.Mark) []source.Edit {
	edits, _ := erase.Edits([]*syntax.File{{Source: src, Marks: marks}}, nil, nil)
	return edits[0]
}

// removeItems returns the edits that remove some unit items.
func removeItems(m *model.Model, items []syntax.Item) (edits []source.Edit) {
	var whole []source.Pos // the marks that hold no other item
	for _, item := range items {
		at := item.Where()
		f := m.FileAt(at.Start)
		mark, _ := f.MarkAt(at.Start)
		stays := func(other syntax.Item) bool { return mark.Contains(other.Where()) && !slices.Contains(items, other) }
		if !slices.ContainsFunc(f.Items, stays) {
			whole = append(whole, at.Start)
			continue
		}
		rest := f.Source.Slice(source.Span{Start: at.End, End: mark.End})
		at.End = mark.End - source.Pos(len(strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(rest, blanks), ";"), blanks)))
		edits = append(edits, source.Edit{Span: at})
	}
	var erasures []source.Edit // of all unit syntax, which tell the lines that hold nothing else
	for _, f := range m.Files {
		erasures = append(erasures, removals(f.Source, f.Marks)...)
	}
	var done source.Pos
	for _, e := range removeMarks(m, whole) {
		src := m.FileAt(e.Start).Source
		line := src.Line(e.Start)
		dropsLine := func(erasure source.Edit) bool { return erasure.Contains(line) }
		if !strings.HasSuffix(m.Text(e.Span), "\n") && slices.ContainsFunc(erasures, dropsLine) {
			e.Span = withGap(src, e.Span)
		}
		e.Start = max(e.Start, done)
		edits, done = append(edits, e), e.End
	}
	return edits
}

// withGap extends a span over the blanks after it or, at the end of its line, those before it.
func withGap(src *source.File, at source.Span) source.Span {
	line := src.Line(at.Start)
	before, after := src.Slice(source.Span{Start: line.Start, End: at.Start}), src.Text[src.Offset(at.End):]
	rest := strings.TrimLeft(after, blanks)
	at.End += source.Pos(len(after) - len(rest))
	if at.End >= line.End {
		at.Start = line.Start + source.Pos(len(strings.TrimRight(before, blanks)))
	}
	return at
}
