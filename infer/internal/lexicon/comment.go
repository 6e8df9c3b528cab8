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
	if f == nil {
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
	continues := func(above, comment source.Span) bool {
		gap := between(above.End, comment.Start)
		return !isAlone(above) && strings.Count(gap, "\n") == 1 && !strings.HasSuffix(gap, "\n")
	}
	all := f.Comments
	i, _ := slices.BinarySearchFunc(all, name.Start, func(c source.Span, p source.Pos) int { return int(c.Start - p) })
	if i < len(all) {
		// A comment after two declarations belongs to neither for sure.
		if gap := between(name.End, all[i].Start); !strings.Contains(gap, "\n") && strings.Count(gap, ";") <= 1 {
			return wordsIn(f.Source.Slice(all[i])), all[i]
		}
	}
	if i--; i >= 0 {
		gap := between(all[i].End, name.Start)
		if strings.Count(gap, "\n") == 1 && !strings.Contains(gap, ";") && isAlone(all[i]) && (i == 0 || !continues(all[i-1], all[i])) {
			return wordsIn(f.Source.Slice(all[i])), all[i]
		}
	}
	return nil, source.Span{}
}

// wordsIn returns the words of a comment, unless it is code.
func wordsIn(text string) []string {
	if _, remark, ok := strings.Cut(text, "; %"); ok { // as in % = 9; % number of items
		text = remark
	}
	if strings.Contains(text, ";") && strings.ContainsAny(text, ":=(") || strings.Contains(text, "mzu:") {
		return nil
	}
	return Words(text[:min(len(text), maxLine)])
}
