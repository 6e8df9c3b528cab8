package report

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	udiff "github.com/aymanbagabas/go-udiff"

	"mzu/infer"
)

// Diff prints a rewrite of the file at path, whose text is old, as a unified
// diff. For a program it is a diff of the saved bytes, which patch can apply.
// That cannot be had for UTF-16, which is compared as UTF-8.
func (p Printer) Diff(path, old string, r infer.Rewrite) error {
	before, after := string(r.Old), string(r.New)
	if p.Terminal || isUTF16(r.Old) {
		before, after = old, r.Text
	}
	edits := lineEdits(before, after, old, r.Edits)
	diff, err := udiff.ToUnified(diffLabel("a/"+path), diffLabel("b/"+path), before, edits, udiff.DefaultContextLines)
	if err != nil {
		return err
	}
	if !p.Terminal {
		io.WriteString(p.W, diff)
		return nil
	}
	for line := range strings.Lines(diff) {
		p.line(p.paint(diffInk(line), strings.TrimRight(visible(line), " ")))
	}
	return nil
}

func isUTF16(saved []byte) bool {
	return bytes.HasPrefix(saved, []byte("\xff\xfe")) || bytes.HasPrefix(saved, []byte("\xfe\xff"))
}

// lineEdits compares two texts whose lines differ as the edits of old make them. It looks only
// at the runs of lines that those touch, which keeps a diff small: given whole
// files, the library gives up on the shortest diff after a hundred differences.
func lineEdits(before, after, old string, edits []infer.Edit) (found []udiff.Edit) {
	oldLines, newLines := lineBounds(before), lineBounds(after)
	offset, line, added := 0, 0, 0
	lineOf := func(e infer.Edit) int { return line + strings.Count(old[offset:e.Start], "\n") }
	for len(edits) > 0 {
		first := lineOf(edits[0])
		oldStart, newStart := oldLines[first], newLines[first+added]
		for end := first; len(edits) > 0 && lineOf(edits[0]) <= end; edits, end = edits[1:], line+1 {
			e := edits[0]
			removed := strings.Count(old[e.Start:e.End], "\n")
			added += strings.Count(e.Text, "\n") - removed
			line, offset = lineOf(e)+removed, e.End
		}
		for _, e := range udiff.Lines(before[oldStart:oldLines[line+1]], after[newStart:newLines[line+1+added]]) {
			found = append(found, udiff.Edit{Start: oldStart + e.Start, End: oldStart + e.End, New: e.New})
		}
	}
	return found
}

// lineBounds returns the offset of each line of text, and then its length.
func lineBounds(text string) []int {
	bounds := []int{0}
	for i := range len(text) {
		if text[i] == '\n' {
			bounds = append(bounds, i+1)
		}
	}
	return append(bounds, len(text))
}

// diffLabel writes a path the way that git and patch read it.
func diffLabel(path string) string {
	if Escape(path) == path && !strings.ContainsAny(path, `"\`) {
		if strings.Contains(path, " ") {
			return path + "\t"
		}
		return path
	}
	var quoted strings.Builder
	for _, c := range []byte(path) {
		if c >= utf8.RuneSelf || isControl(rune(c)) || c == '"' || c == '\\' {
			fmt.Fprintf(&quoted, `\%03o`, c)
		} else {
			quoted.WriteByte(c)
		}
	}
	return `"` + quoted.String() + `"`
}

func diffInk(line string) ink {
	if strings.HasPrefix(line, "--- a/") || strings.HasPrefix(line, "+++ b/") {
		return bold
	}
	return map[byte]ink{'@': cyan, '-': red, '+': green}[line[0]]
}
