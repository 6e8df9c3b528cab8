package source

import (
	"slices"
	"strings"
)

// Apply returns Text with the edits made. The edits must be disjoint but may
// come in any order. Insertions at one position keep the order they have, and
// go before a replacement that starts there.
func (f *File) Apply(edits []Edit) string {
	if len(edits) == 0 {
		return f.Text
	}
	var b strings.Builder
	size, done := len(f.Text), f.Base
	for _, e := range edits {
		size += len(e.Text)
	}
	b.Grow(size)
	for _, e := range inOrder(edits) {
		b.WriteString(f.Slice(Span{done, e.Start}))
		b.WriteString(e.Text)
		done = e.End
	}
	b.WriteString(f.Text[f.Offset(done):])
	return b.String()
}

// Encode is like Apply, but edits the file as saved: new text is in the file's encoding,
// and all other bytes stay exactly as saved.
func (f *File) Encode(edits []Edit) []byte {
	if f.saved == nil {
		return []byte(f.Apply(edits))
	}
	out, rest, done := slices.Clone(f.saved[:f.bom]), f.saved[f.bom:], f.Base
	for _, e := range inOrder(edits) {
		out = append(out, rest[:f.savedLen(rest, int(e.Start-done))]...)
		for _, r := range e.Text {
			out = f.appendRune(out, r)
		}
		rest = rest[f.savedLen(rest, int(e.End-done)):]
		done = e.End
	}
	return append(out, rest...)
}

func inOrder(edits []Edit) []Edit {
	compare := func(a, b Edit) int { return a.Compare(b.Span) }
	if !slices.IsSortedFunc(edits, compare) {
		edits = slices.Clone(edits)
		slices.SortStableFunc(edits, compare)
	}
	return edits
}
