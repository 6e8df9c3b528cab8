package model

import (
	"sort"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// maxQuoted is how many characters of an expression a message shows.
const maxQuoted = 48

// Plain returns the text of a span without its unit syntax.
func (m *Model) Plain(at source.Span) string {
	file := m.FileAt(at.Start)
	marks := file.Marks[sort.Search(len(file.Marks), func(i int) bool { return file.Marks[i].Start >= at.Start }):]
	var b strings.Builder
	for ; len(marks) > 0 && marks[0].End <= at.End; marks = marks[1:] {
		b.WriteString(file.Source.Slice(source.Span{Start: at.Start, End: marks[0].Start}))
		at.Start = marks[0].End
	}
	return b.String() + file.Source.Slice(at)
}

// MarkAt returns the unit syntax that holds a position.
func (f *File) MarkAt(p source.Pos) (mark syntax.Mark, ok bool) {
	i := sort.Search(len(f.Marks), func(i int) bool { return f.Marks[i].End > p })
	if i == len(f.Marks) || f.Marks[i].Start > p {
		return mark, false
	}
	return f.Marks[i], true
}

// Quote returns a span as a message shows it: plain, short and on one line.
func (m *Model) Quote(at source.Span) string {
	text := []rune(strings.Join(strings.Fields(m.Plain(at)), " "))
	if len(text) > maxQuoted {
		return string(text[:maxQuoted-len("...")]) + "..."
	}
	return string(text)
}

// Swap returns the fix that exchanges two nodes.
func (m *Model) Swap(first, second syntax.Node) diag.Fix {
	a, b := first.Where(), second.Where()
	return diag.Fix{Title: "swap " + m.Quote(a) + " and " + m.Quote(b), Edits: []source.Edit{{Span: a, Text: m.Text(b)}, {Span: b, Text: m.Text(a)}}}
}
