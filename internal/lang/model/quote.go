package model

import (
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// maxQuoted is how many characters of an expression a message shows.
const maxQuoted = 48

// Text returns the source text of a span.
func (m *Model) Text(at source.Span) string {
	if f := m.FileAt(at.Start); f != nil {
		return f.Source.Slice(at)
	}
	return ""
}

// Plain returns the text of a span without its unit syntax.
func (m *Model) Plain(at source.Span) string { return m.FileAt(at.Start).Plain(at) }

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
	edits := []source.Edit{{Span: a, Text: m.Text(b)}, {Span: b, Text: m.Text(a)}}
	return diag.Fix{Title: "swap " + m.Quote(a) + " and " + m.Quote(b), Edits: edits}
}
