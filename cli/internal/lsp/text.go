package lsp

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// blockSize is how many bytes at most are read to find a position, so that
// many positions on one very long line stay cheap.
const blockSize = 256

// A text is one version of a file. It converts between byte offsets and the
// protocol's positions, in which \n, \r\n and \r all end a line.
type text struct {
	content    string
	lineStarts []int
	blockUnits []int // the number of UTF-16 code units before each block
}

func newText(content string) *text {
	t := &text{content: content, lineStarts: []int{0}, blockUnits: []int{0}}
	for i := range len(content) {
		if content[i] == '\n' || content[i] == '\r' && !strings.HasPrefix(content[i+1:], "\n") {
			t.lineStarts = append(t.lineStarts, i+1)
		}
	}
	for end, units := blockSize, 0; end <= len(content); end += blockSize {
		units += countUnits(content[end-blockSize : end])
		t.blockUnits = append(t.blockUnits, units)
	}
	return t
}

// countUnits counts the code units of the characters that start in s, which may be cut anywhere.
func countUnits(s string) int {
	const leadsFourBytes = 0xf0 // such a character is a surrogate pair
	n := 0
	for i := range len(s) {
		if s[i] >= leadsFourBytes {
			n += 2
		} else if utf8.RuneStart(s[i]) {
			n++
		}
	}
	return n
}

func (t *text) unitsBefore(offset int) int {
	block := offset / blockSize
	return t.blockUnits[block] + countUnits(t.content[block*blockSize:offset])
}

func (t *text) position(offset int) position {
	offset = min(max(offset, 0), len(t.content))
	line, isStart := slices.BinarySearch(t.lineStarts, offset)
	if !isStart {
		line--
	}
	return position{line, t.unitsBefore(offset) - t.unitsBefore(t.lineStarts[line])}
}

func (p position) compare(q position) int {
	return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Character, q.Character))
}

func (t *text) rangeOf(start, end int) textRange {
	return textRange{t.position(start), t.position(end)}
}

// offset takes a position beyond the end of its line, or of the text, as that end.
func (t *text) offset(p position) int {
	if p.Line < 0 {
		return 0
	} else if p.Line >= len(t.lineStarts) {
		return len(t.content)
	}
	line, units := t.line(p.Line), 0
	for i, r := range line {
		if units += utf16.RuneLen(r); units > p.Character {
			return t.lineStarts[p.Line] + i
		}
	}
	return t.lineStarts[p.Line] + len(line)
}

// line returns a line without its end.
func (t *text) line(n int) string {
	end := len(t.content)
	if n+1 < len(t.lineStarts) {
		end = t.lineStarts[n+1]
	}
	return strings.TrimRight(t.content[t.lineStarts[n]:end], "\r\n")
}

func (t *text) with(c contentChange) *text {
	if c.Range == nil {
		return newText(c.Text)
	}
	start, end := t.offset(c.Range.Start), t.offset(c.Range.End)
	return newText(t.content[:min(start, end)] + c.Text + t.content[max(start, end):])
}

// A shift carries offsets from one version of a text to another. It takes
// all between their first and their last difference as changed.
type shift struct {
	start          int // of the change
	oldEnd, newEnd int
}

func shiftBetween(old, new string) shift {
	if old == new {
		return shift{}
	}
	s := shift{0, len(old), len(new)}
	for s.start < min(s.oldEnd, s.newEnd) && old[s.start] == new[s.start] {
		s.start++
	}
	for s.start < min(s.oldEnd, s.newEnd) && old[s.oldEnd-1] == new[s.newEnd-1] {
		s.oldEnd--
		s.newEnd--
	}
	return s
}

// carry returns where a stretch of the old text now starts, unless it was changed.
func (s shift) carry(start, end int) (newStart int, ok bool) {
	if end <= s.start {
		return start, true
	}
	return start + s.newEnd - s.oldEnd, start >= s.oldEnd
}
