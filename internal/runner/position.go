package runner

import (
	"slices"
	"strings"
	"unicode/utf8"

	"mzu/infer"
)

// A position is a character's line and column as MiniZinc counts them: from 1, in characters.
type position struct{ line, column int }

// first returns the original position of the first character of a span of the copy.
func (c *erasedCopy) first(p position) position {
	offset := offsetOf(c.text, p)
	for _, edits := range slices.Backward(c.passes) {
		offset = undo(edits, offset, false)
	}
	return positionOf(c.original.Text, offset)
}

// last returns the original position of the last character of a span of the copy.
func (c *erasedCopy) last(p position) position {
	end := offsetOf(c.text, position{p.line, p.column + 1})
	for _, edits := range slices.Backward(c.passes) {
		end = undo(edits, end, true)
	}
	_, size := utf8.DecodeLastRuneInString(c.original.Text[:end])
	return positionOf(c.original.Text, end-size)
}

// undo returns what an offset was before the edits. A span takes in the whole
// of an edit that it starts or ends in, and none of one that it only touches.
func undo(edits []infer.Edit, offset int, isEnd bool) int {
	for _, e := range edits {
		switch {
		case offset < e.Start, isEnd && offset == e.Start:
			return offset
		case !isEnd && offset < e.Start+len(e.Text):
			return e.Start
		case isEnd && offset <= e.Start+len(e.Text):
			return e.End
		}
		offset += e.End - e.Start - len(e.Text)
	}
	return offset
}

// offsetOf returns the offset of p in text, or of the end of its line or of the text if p is beyond that.
func offsetOf(text string, p position) int {
	rest := text
	for line := 1; line < p.line && rest != ""; line++ {
		_, rest, _ = strings.Cut(rest, "\n")
	}
	for column := 1; column < p.column && rest != "" && rest[0] != '\n'; column++ {
		_, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
	}
	return len(text) - len(rest)
}

func positionOf(text string, offset int) position {
	before := text[:offset]
	start := strings.LastIndexByte(before, '\n') + 1
	return position{strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[start:]) + 1}
}
