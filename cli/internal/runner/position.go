package runner

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"mzu/internal/lang/source"
)

// A position is a character's line and column as MiniZinc counts them: from 1, in characters.
type position struct{ line, column int }

// positions tells where the places of an edited text are in its original.
type positions struct {
	original *source.File
	edits    []source.Edit // in order
	text     string
	lines    []int // the offset of each in text
}

func newPositions(original *source.File, edits []source.Edit) *positions {
	slices.SortStableFunc(edits, func(a, b source.Edit) int { return a.Compare(b.Span) })
	c := &positions{original: original, edits: edits, text: original.Apply(edits)}
	offset := 0
	for line := range strings.SplitAfterSeq(c.text, "\n") {
		c.lines, offset = append(c.lines, offset), offset+len(line)
	}
	return c
}

// first returns the original position of the first character of a span.
func (c *positions) first(p position) position { return c.at(c.undo(c.offset(p), false)) }

// last returns the original position of the last character of a span.
func (c *positions) last(p position) position {
	end := c.undo(c.offset(position{p.line, p.column + 1}), true)
	_, size := utf8.DecodeLastRuneInString(c.original.Text[:c.original.Offset(end)])
	return c.at(end - source.Pos(size))
}

func (c *positions) at(p source.Pos) position {
	line, column := c.original.Position(p)
	return position{line, column}
}

// undo returns where an offset was before the edits. A span takes in the whole
// of an edit that it starts or ends in, and none of one that it only touches.
func (c *positions) undo(offset int, isEnd bool) source.Pos {
	p := c.original.Base + source.Pos(offset)
	for _, e := range c.edits {
		switch end := e.Start + source.Pos(len(e.Text)); {
		case p < e.Start, isEnd && p == e.Start:
			return p
		case !isEnd && p < end:
			return e.Start
		case isEnd && p <= end:
			return e.End
		default:
			p += e.End - end
		}
	}
	return p
}

// offset returns the offset of p in the text, or of the end of its line or of the text if p is beyond that.
func (c *positions) offset(p position) int {
	if p.line > len(c.lines) {
		return len(c.text)
	}
	rest := c.text[c.lines[p.line-1]:]
	for column := 1; column < p.column && rest != "" && rest[0] != '\n'; column++ {
		_, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
	}
	return len(c.text) - len(rest)
}

// span translates a span of the copy. A last line or column of 0 is the same as the first.
func (c *positions) span(first, last position) (position, position) {
	if first.line == 0 {
		return first, last // the file as a whole
	}
	last = position{cmp.Or(last.line, first.line), cmp.Or(last.column, first.column)}
	first, last = c.first(first), c.last(last)
	if cmp.Or(cmp.Compare(last.line, first.line), cmp.Compare(last.column, first.column)) < 0 {
		last = first // all of it is text that erasing inserted
	}
	return first, last
}

// textSpan translates a span and writes it as briefly as MiniZinc does.
func (c *positions) textSpan(from, to position) string {
	switch first, last := c.span(from, to); {
	case from.column == 0:
		return fmt.Sprintf(":%d", first.line)
	case first == last:
		return fmt.Sprintf(":%d.%d", first.line, first.column)
	case first.line == last.line:
		return fmt.Sprintf(":%d.%d-%d", first.line, first.column, last.column)
	default:
		return fmt.Sprintf(":%d.%d-%d.%d", first.line, first.column, last.line, last.column)
	}
}
