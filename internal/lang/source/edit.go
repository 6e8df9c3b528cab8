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
	b.Grow(len(f.Text) + insertedLen(edits))
	done := 0
	for _, e := range inOrder(edits) {
		b.WriteString(f.Text[done:f.Offset(e.Start)])
		b.WriteString(e.Text)
		done = f.Offset(e.End)
	}
	b.WriteString(f.Text[done:])
	return b.String()
}

// Encode is like Apply, but edits the file as saved: new text is in the file's encoding,
// and all other bytes stay exactly as saved.
func (f *File) Encode(edits []Edit) []byte {
	if f.saved == nil {
		return []byte(f.Apply(edits))
	}
	out := make([]byte, 0, len(f.saved)+insertedLen(edits))
	out = append(out, f.saved[:f.bom]...)
	rest, done := f.saved[f.bom:], f.Base
	take := func(end Pos) []byte {
		saved := rest[:f.encoding.savedLen(rest, int(end-done))]
		rest, done = rest[len(saved):], end
		return saved
	}
	for _, e := range inOrder(edits) {
		out = append(out, take(e.Start)...)
		out = f.encoding.appendText(out, e.Text)
		take(e.End)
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

func insertedLen(edits []Edit) int {
	n := 0
	for _, e := range edits {
		n += len(e.Text)
	}
	return n
}
