package erase

import (
	"iter"
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

const blanks = " \t\f\r"

// removals returns the edits that remove marks. Line ends stay, even inside a
// mark, except that a line of only unit items goes whole.
func removals(f *source.File, marks []syntax.Mark) []source.Edit {
	var edits []source.Edit
	first, onlyItems := 0, true // edits[first:] are on the current line
	endLine := func() {
		if onlyItems && first < len(edits) {
			if line, ok := wholeLine(f, edits[first:]); ok {
				edits = append(edits[:first], source.Edit{Span: line})
			}
		}
		first, onlyItems = len(edits), true
	}
	done := f.Base
	for _, m := range marks {
		for piece := range linesOf(f, m.Span) {
			if strings.Contains(f.Slice(source.Span{Start: done, End: piece.Start}), "\n") {
				endLine()
			}
			edits = append(edits, source.Edit{Span: piece})
			onlyItems, done = onlyItems && m.Item, piece.End
		}
	}
	endLine()
	return edits
}

// linesOf yields the part of s on each of its lines, without the line end.
func linesOf(f *source.File, s source.Span) iter.Seq[source.Span] {
	return func(yield func(source.Span) bool) {
		start := s.Start
		for line := range strings.SplitSeq(f.Slice(s), "\n") {
			end := start + source.Pos(len(strings.TrimSuffix(line, "\r")))
			if !yield(source.Span{Start: start, End: end}) {
				return
			}
			start += source.Pos(len(line) + len("\n"))
		}
	}
}

// wholeLine returns the line of cuts, with its line end, if they leave it blank.
func wholeLine(f *source.File, cuts []source.Edit) (source.Span, bool) {
	for i, cut := range cuts[1:] {
		if strings.Trim(f.Slice(source.Span{Start: cuts[i].End, End: cut.Start}), blanks) != "" {
			return source.Span{}, false
		}
	}
	before := strings.TrimRight(f.Text[:f.Offset(cuts[0].Start)], blanks)
	after := strings.TrimLeft(f.Text[f.Offset(cuts[len(cuts)-1].End):], blanks)
	after, ended := strings.CutPrefix(after, "\n")
	line := source.Span{Start: f.Base + source.Pos(len(before)), End: f.Span().End - source.Pos(len(after))}
	return line, (before == "" || strings.HasSuffix(before, "\n")) && (ended || after == "")
}

// keepTokensApart leaves a space wherever a run of removals would make one
// token of two.
func keepTokensApart(f *source.File, edits []source.Edit) {
	for i := 0; i < len(edits); {
		first, empty := &edits[i], edits[i].Text == ""
		for i++; i < len(edits) && edits[i].Start == edits[i-1].End; i++ {
			empty = empty && edits[i].Text == ""
		}
		if empty && fuses(f.Text[:f.Offset(first.Start)], f.Text[f.Offset(edits[i-1].End):]) {
			first.Text = " "
		}
	}
}

// fuses reports whether the last token of left and the first of right would
// read differently side by side. It must not err on the safe side: taking out
// an annotation has to give back exactly the text that it was put into.
func fuses(left, right string) bool {
	if left == "" || right == "" {
		return false
	}
	start := len(left)
	for start > 0 && syntax.IsNameByte(left[start-1]) {
		start--
	}
	switch word, next := left[start:], right[0]; {
	case word == "":
		switch left[len(left)-1:] + right[:1] {
		case "<-", "++", "<.", ".<", "..":
			return true
		}
		return false
	case strings.HasPrefix(word, "0x") || strings.HasPrefix(word, "0X"):
		return strings.IndexByte("0123456789abcdefABCDEF", next) >= 0
	case syntax.IsDigit(word[0]):
		return syntax.IsDigit(next) // 7div 2 is three tokens
	default:
		return syntax.IsNameByte(next)
	}
}
