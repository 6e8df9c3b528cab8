// Package source holds the text of a model's files and positions within it.
package source

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// A File is the text of one source file. Its methods are safe for concurrent use.
type File struct {
	Name string
	Text string // as UTF-8 without a byte order mark; line ends are as saved
	Base Pos    // the position of Text[0]

	saved []byte // nil if they are just Text
	encoding

	linesOnce, blocksOnce sync.Once
	lineStarts            []int32 // the offset of each line
	blockChars            []int32 // the number of characters before each block
}

// blockSize is how many bytes at most are read to find a column, so that
// many positions on one very long line stay cheap.
const blockSize = 256

// Span returns the span of the whole text.
func (f *File) Span() Span { return Span{f.Base, f.Base + Pos(len(f.Text))} }

// Offset returns the index of p in Text.
func (f *File) Offset(p Pos) int { return int(p - f.Base) }

// Slice returns the text of s.
func (f *File) Slice(s Span) string { return f.Text[f.Offset(s.Start):f.Offset(s.End)] }

// Position returns the line and column of p. Both count from 1, and columns
// count characters.
func (f *File) Position(p Pos) (line, column int) {
	i := f.lineIndex(p)
	start, offset := int(f.lineStarts[i]), f.Offset(p)
	if offset-start < blockSize {
		return i + 1, countChars(f.Text[start:offset]) + 1
	}
	return i + 1, f.charsBefore(offset) - f.charsBefore(start) + 1
}

// Line returns the line that holds p, without its line end.
func (f *File) Line(p Pos) Span {
	i := f.lineIndex(p)
	start, end := int(f.lineStarts[i]), len(f.Text)
	if i+1 < len(f.lineStarts) {
		end = start + len(strings.TrimSuffix(f.Text[start:f.lineStarts[i+1]-1], "\r"))
	}
	return Span{f.Base + Pos(start), f.Base + Pos(end)}
}

// Newline returns the line end of the first line, or "\n" if it has none.
func (f *File) Newline() string {
	if i := strings.IndexByte(f.Text, '\n'); i > 0 && f.Text[i-1] == '\r' {
		return "\r\n"
	}
	return "\n"
}

func (f *File) lineIndex(p Pos) int {
	f.linesOnce.Do(f.indexLines)
	next, _ := slices.BinarySearch(f.lineStarts, int32(f.Offset(p))+1)
	return next - 1
}

func (f *File) charsBefore(offset int) int {
	f.blocksOnce.Do(f.indexBlocks)
	block := offset / blockSize
	return int(f.blockChars[block]) + countChars(f.Text[block*blockSize:offset])
}

func (f *File) indexLines() {
	f.lineStarts = make([]int32, 1, strings.Count(f.Text, "\n")+1)
	for line := range strings.Lines(f.Text) {
		if strings.HasSuffix(line, "\n") {
			f.lineStarts = append(f.lineStarts, f.lineStarts[len(f.lineStarts)-1]+int32(len(line)))
		}
	}
}

func (f *File) indexBlocks() {
	f.blockChars = make([]int32, len(f.Text)/blockSize+1)
	for i := 1; i < len(f.blockChars); i++ {
		f.blockChars[i] = f.blockChars[i-1] + int32(countChars(f.Text[(i-1)*blockSize:i*blockSize]))
	}
}

// countChars counts the characters that start in s, which may be cut anywhere.
func countChars(s string) (n int) {
	for i := range len(s) {
		if utf8.RuneStart(s[i]) {
			n++
		}
	}
	return n
}
