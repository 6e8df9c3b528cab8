package runner

import (
	"cmp"
	"slices"
	"sort"
	"unicode/utf8"

	"mzu/internal/lang/source"
)

// A position is a character's line and column as MiniZinc counts them: from 1, in characters.
type position struct{ line, column int }

func (p position) compare(q position) int { return cmp.Or(p.line-q.line, p.column-q.column) }

func positionIn(f *source.File, offset int) position {
	line, column := f.Position(f.Base + source.Pos(offset))
	return position{line, column}
}

// positions tells where the places of an edited text are in its original.
type positions struct {
	original, edited *source.File
	edits            []source.Edit // in order
}

func newPositions(original *source.File, edits []source.Edit) *positions {
	slices.SortStableFunc(edits, func(a, b source.Edit) int { return a.Compare(b.Span) })
	return &positions{original, &source.File{Text: original.Apply(edits)}, edits}
}

// undo returns the offset that a position had before the edits. A span takes in
// the whole of an edit that it starts or ends in, and none of one that it only touches.
func (c *positions) undo(at position, isEnd bool) int {
	// A position beyond the end of its line, or of the text, is taken as that end.
	at.column = max(at.column, 1)
	offset := sort.Search(len(c.edited.Text), func(i int) bool { return positionIn(c.edited, i+1).compare(at) > 0 })
	for _, e := range c.edits {
		start := c.original.Offset(e.Start)
		switch end := start + len(e.Text); {
		case offset < start, isEnd && offset == start:
			return offset
		case !isEnd && offset < end:
			return start
		case isEnd && offset <= end:
			return c.original.Offset(e.End)
		default:
			offset += c.original.Offset(e.End) - end
		}
	}
	return offset
}

// span translates the first and last character of a span. A last line or column of 0 is the same as the first.
func (c *positions) span(first, last position) (position, position) {
	if first.line == 0 {
		return first, last // the file as a whole
	}
	start := c.undo(first, false)
	end := c.undo(position{cmp.Or(last.line, first.line), cmp.Or(last.column, first.column) + 1}, true)
	_, size := utf8.DecodeLastRuneInString(c.original.Text[:end])
	end = max(start, end-size) // all of it may be text that erasing inserted
	return positionIn(c.original, start), positionIn(c.original, end)
}
