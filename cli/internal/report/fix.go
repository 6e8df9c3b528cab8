package report

import (
	"strings"

	"mzu/infer"
)

// maxFixLines is how many changed lines of one fix are shown.
const maxFixLines = 4

// fix prints a fix as rustc does: the lines as they would be, with + under
// what is inserted and ~ under what is replaced. What is removed stays, with - under it.
func (p Printer) fix(files []infer.File, home string, f infer.Fix) {
	p.remark(minGutter, "help", phrase(f.Title))
	var list []*excerpt
	for edits := f.Edits; len(edits) > 0 && len(list) < maxFixLines; {
		n := 1
		for n < len(edits) && edits[n].File == edits[0].File && edits[n].Line == edits[n-1].EndLine {
			n++
		}
		lines, marks := patch(files, edits[:n])
		first := len(list)
		for _, m := range marks {
			if len(list) == first || !list[len(list)-1].adopt(m) {
				list = append(list, newExcerpt([]infer.File{lines}, m))
			}
		}
		edits = edits[n:]
	}
	p.excerpts(home, list[:min(len(list), maxFixLines)])
}

// patch returns the lines that some edits touch, as edited, with a mark on each edit.
func patch(files []infer.File, edits []infer.Replacement) (lines infer.File, marks []mark) {
	old, ok := textOf(files, edits[0].File)
	if !ok {
		return lines, nil
	}
	lines.Name = edits[0].File
	done := strings.LastIndexByte(old[:edits[0].Start], '\n') + 1
	for _, e := range edits {
		lines.Text += old[done:e.Start]
		m, text := mark{Span: e.Span, stroke: "~", ink: green}, e.Text
		if e.Start == e.End {
			m.stroke = "+"
		} else if text == "" {
			m.stroke, m.ink, text = "-", red, old[e.Start:e.End]
		}
		m.Line = edits[0].Line + strings.Count(lines.Text, "\n")
		m.Start, m.End = len(lines.Text), len(lines.Text)+len(text)
		marks = append(marks, m)
		lines.Text += text
		done = e.End
	}
	rest, _, _ := strings.Cut(old[done:], "\n")
	lines.Text += rest
	return lines, marks
}
