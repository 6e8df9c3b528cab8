package lexicon

import (
	"slices"
	"strings"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// maxLine is more bytes than one declaration's line or comment has.
const maxLine = 400

// CommentOn returns the words of the comment on a declaration: the one that
// ends its line, or else one that has the line above to itself.
func CommentOn(m *model.Model, name *syntax.Ident) ([]string, source.Span) {
	f := m.FileAt(name.Start)
	if f == nil || len(f.Comments) == 0 {
		return nil, source.Span{}
	}
	between := func(from, to source.Pos) string {
		if to-from > maxLine {
			return "\n\n"
		}
		return f.Source.Slice(source.Span{Start: from, End: to})
	}
	isAlone := func(comment source.Span) bool {
		return strings.TrimSpace(between(f.Source.Line(comment.Start).Start, comment.Start)) == ""
	}
	// An indented comment goes on from one that ends the line above.
	continues := func(i int) bool {
		gap := "\n\n"
		if i > 0 && !isAlone(f.Comments[i-1]) {
			gap = between(f.Comments[i-1].End, f.Comments[i].Start)
		}
		return strings.Count(gap, "\n") == 1 && !strings.HasSuffix(gap, "\n")
	}
	i, _ := slices.BinarySearchFunc(f.Comments, name.Start, func(c source.Span, p source.Pos) int { return int(c.Start - p) })
	var comment source.Span
	if i < len(f.Comments) {
		// A comment after two declarations belongs to neither for sure.
		if gap := between(name.End, f.Comments[i].Start); !strings.Contains(gap, "\n") && strings.Count(gap, ";") <= 1 {
			comment = f.Comments[i]
		}
	}
	if comment.Start == 0 && i > 0 {
		above := f.Comments[i-1]
		gap := between(above.End, name.Start)
		if strings.Count(gap, "\n") == 1 && !strings.Contains(gap, ";") && isAlone(above) && !continues(i-1) {
			comment = above
		}
	}
	if comment.Start == 0 {
		return nil, comment
	}
	text := f.Source.Slice(comment)
	if _, remark, ok := strings.Cut(text, "; %"); ok { // as in % = 9; % number of items
		text = remark
	}
	if isCode := strings.Contains(text, ";") && strings.ContainsAny(text, ":=("); isCode || strings.Contains(text, "mzu:") {
		return nil, comment
	}
	return Words(text[:min(len(text), maxLine)]), comment
}
