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
	edits := lineEdits(before, after, touchedLines(old, r.Edits))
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

// A run is some lines that become others. Lines count from 0, and the ends are exclusive.
type run struct{ oldStart, oldEnd, newStart, newEnd int }

// touchedLines returns the runs of lines that the edits of a text touch.
func touchedLines(text string, edits []infer.Edit) (runs []run) {
	offset, line, added := 0, 0, 0
	for _, e := range edits {
		line += strings.Count(text[offset:e.Start], "\n")
		if len(runs) == 0 || runs[len(runs)-1].oldEnd < line {
			runs = append(runs, run{oldStart: line, newStart: line + added})
		}
		removed := strings.Count(text[e.Start:e.End], "\n")
		added += strings.Count(e.Text, "\n") - removed
		line += removed
		offset = e.End
		last := &runs[len(runs)-1]
		last.oldEnd, last.newEnd = line+1, line+1+added
	}
	return runs
}

// lineEdits compares two texts only where they may differ, which keeps a diff small:
// given whole files, the library gives up on the shortest after a hundred differences.
func lineEdits(before, after string, runs []run) (edits []udiff.Edit) {
	oldLines, newLines := lineBounds(before), lineBounds(after)
	for _, r := range runs {
		start := oldLines[r.oldStart]
		for _, e := range udiff.Lines(before[start:oldLines[r.oldEnd]], after[newLines[r.newStart]:newLines[r.newEnd]]) {
			edits = append(edits, udiff.Edit{Start: start + e.Start, End: start + e.End, New: e.New})
		}
	}
	return edits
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
