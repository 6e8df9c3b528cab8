package source

import "cmp"

// A Pos is a byte offset into the concatenated text of a model's files:
// a file's Base plus an offset into its Text. The zero Pos is no position.
type Pos int32

// A Span is the text from Start up to, but not including, End.
type Span struct{ Start, End Pos }

// Where returns s, so that a struct that embeds a Span can say where it is.
func (s Span) Where() Span { return s }

// Len returns the length of s in bytes.
func (s Span) Len() int { return int(s.End - s.Start) }

// Compare orders spans by their starts, and then by their ends.
func (s Span) Compare(t Span) int {
	return cmp.Or(cmp.Compare(s.Start, t.Start), cmp.Compare(s.End, t.End))
}

// Contains reports whether all of t lies in s.
func (s Span) Contains(t Span) bool { return s.Start <= t.Start && t.End <= s.End }

// An Edit replaces a span with Text. An empty span inserts.
type Edit struct {
	Span
	Text string
}

// Insertion returns the edit that inserts text at a position.
func Insertion(at Pos, text string) Edit { return Edit{Span{at, at}, text} }
