package lsp

import (
	"cmp"
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A text is one version of a file. It converts between byte offsets and the
// protocol's positions, in which \n, \r\n and \r all end a line.
type text struct {
	content string
	anchors []anchor
}

// An anchor is the start of a line or the end of a character that is not
// ASCII. From there to the next, each byte counts as one code unit.
type anchor struct {
	offset int
	position
}

func newText(content string) *text {
	t := &text{content, []anchor{{}}}
	var at position
	for i, r := range content {
		at.Character += utf16.RuneLen(r)
		if r == '\n' || r == '\r' && !strings.HasPrefix(content[i+1:], "\n") {
			at = position{Line: at.Line + 1}
		}
		if at.Character == 0 || r >= utf8.RuneSelf {
			t.anchors = append(t.anchors, anchor{i + utf8.RuneLen(r), at})
		}
	}
	return t
}

func (t *text) position(offset int) position {
	offset = min(max(offset, 0), len(t.content))
	a := t.anchors[sort.Search(len(t.anchors), func(i int) bool { return t.anchors[i].offset > offset })-1]
	return position{a.Line, a.Character + offset - a.offset}
}

func (t *text) rangeOf(start, end int) textRange {
	return textRange{t.position(start), t.position(end)}
}

// offset takes a position beyond the end of its line, or of the text, as that end.
func (t *text) offset(p position) int {
	start, line := t.line(p.Line)
	for i, r := range line {
		p.Character -= utf16.RuneLen(r)
		if p.Character < 0 {
			return start + i
		}
	}
	return start + len(line)
}

// line returns the offset of a line, and its text without its end.
func (t *text) line(n int) (start int, line string) {
	startOf := func(n int) int {
		return sort.Search(len(t.content), func(i int) bool { return t.position(i).Line >= n })
	}
	start = startOf(n)
	end := max(start, startOf(n+1)) // n+1 may overflow
	return start, strings.TrimRight(t.content[start:end], "\r\n")
}

func (t *text) with(c contentChange) *text {
	if c.Range == nil {
		return newText(c.Text)
	}
	start, end := t.offset(c.Range.Start), t.offset(c.Range.End)
	return newText(t.content[:min(start, end)] + c.Text + t.content[max(start, end):])
}

func (p position) compare(q position) int {
	return cmp.Or(cmp.Compare(p.Line, q.Line), cmp.Compare(p.Character, q.Character))
}

func (r textRange) touches(other textRange) bool {
	return r.Start.compare(other.End) <= 0 && other.Start.compare(r.End) <= 0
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
	s := shift{sharedPrefix(old, new), len(old), len(new)}
	for s.start < min(s.oldEnd, s.newEnd) && old[s.oldEnd-1] == new[s.newEnd-1] {
		s.oldEnd--
		s.newEnd--
	}
	return s
}

func sharedPrefix(a, b string) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

// carry returns where a stretch of the old text now starts, unless it was changed.
func (s shift) carry(start, end int) (newStart int, ok bool) {
	if end <= s.start {
		return start, true
	}
	return start + s.newEnd - s.oldEnd, start >= s.oldEnd
}
