package report

// An excerpt is a line of source with marks drawn under it. Every position is
// found by measuring the text before it as that text is shown, so marks line
// up whatever tabs, wide characters and escapes the line holds. Marks share a
// row where they fit, and otherwise move down to the next.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"mzu/infer"
	"mzu/internal/lists"
)

const (
	maxExcerpt = 160 // bytes shown of a line: about what a wide terminal holds
	leadIn     = 60  // bytes shown before the mark when a line is cut
	minGutter  = 4   // columns for a line number, so that most messages align
	minFlank   = 2   // dashes on either side of a label that is set within them
)

// A mark is a stretch of source to underline.
type mark struct {
	infer.Span
	label  string
	stroke string // "^" for the fault itself, "-" for a note; see also patch
	ink    ink
}

func noteMark(note infer.Note) mark { return mark{note.Span, phrase(note.Message), "-", margin} }

type excerpt struct {
	source         string // the text of the whole file; empty if it is not known
	from, to       int    // the part of source that is shown
	cutFrom, cutTo bool   // the line goes on beyond that part
	marks          []mark
}

func textOf(files []infer.File, name string) (text string, ok bool) {
	f := lists.Find(files, func(f infer.File) bool { return f.Name == name })
	return f.Text, f != infer.File{}
}

// newExcerpt returns an excerpt of the line on which m starts.
func newExcerpt(files []infer.File, m mark) *excerpt {
	e := &excerpt{marks: []mark{m}}
	e.source, _ = textOf(files, m.File)
	at := min(max(m.Start, 0), len(e.source))
	start := strings.LastIndexByte(e.source[:at], '\n') + 1
	line, _, _ := strings.Cut(e.source[start:], "\n")
	end := start + len(strings.TrimSuffix(line, "\r"))

	e.from = runeStart(e.source, max(start, min(at-leadIn, end-maxExcerpt)))
	e.to = runeStart(e.source, min(end, e.from+maxExcerpt))
	e.cutFrom, e.cutTo = e.from > start, e.to < end
	return e
}

// adopt adds m to the excerpt if it starts in the part shown.
func (e *excerpt) adopt(m mark) bool {
	first := e.marks[0]
	if m.File != first.File || m.Line != first.Line || m.Start < e.from || e.cutTo && m.Start >= e.to {
		return false
	}
	e.marks = append(e.marks, m)
	return true
}

// shown returns what is printed of the line before the given offset.
func (e *excerpt) shown(offset int) string {
	text := visible(e.source[e.from:min(max(offset, e.from), e.to)])
	if e.cutFrom {
		return ellipsis + text
	}
	return text
}

// excerpts prints excerpts one below the other, and names each one's file
// when it is not the file before.
func (p Printer) excerpts(file string, list []*excerpt) {
	gutter := minGutter
	for _, e := range list {
		gutter = max(gutter, len(strconv.Itoa(e.marks[0].Line)))
	}
	for _, e := range list {
		first := e.marks[0]
		if first.File != file && first.File != "" {
			file = first.File
			p.line(spaces(gutter-1), p.paint(margin, "-->"), " ", place(first.Span))
		}
		p.excerpt(e, gutter)
	}
}

func (p Printer) excerpt(e *excerpt, gutter int) {
	if e.source == "" {
		for _, m := range e.marks {
			p.remark(gutter, "note", m.label)
		}
		return
	}
	number, text := strconv.Itoa(e.marks[0].Line), e.shown(e.to)
	if e.cutTo {
		text += ellipsis
	}
	p.line(spaces(gutter-len(number)), p.paint(margin, number+" |"), strings.TrimRight(" "+text, " "))
	for _, row := range p.underline(e) {
		p.line(spaces(gutter), p.paint(margin, " |"), " ", row)
	}
}

// remark prints a line of a message that has no source to go with it.
func (p Printer) remark(gutter int, kind, text string) {
	if text != "" {
		p.line(spaces(gutter), p.paint(margin, " ="), " ", p.paint(bold, kind+":"), " ", text)
	}
}

// underline returns the rows of marks.
func (p Printer) underline(e *excerpt) (rows []string) {
	marks := slices.SortedStableFunc(slices.Values(e.marks), func(a, b mark) int { return cmp.Compare(a.Start, b.Start) })
	var widths []int // of the rows
	for i, m := range marks {
		column := width(e.shown(m.Start))
		text := m.drawn(max(width(e.shown(m.End))-column, 1), i+1 < len(marks))
		free := slices.IndexFunc(widths, func(w int) bool { return w < column })
		if free < 0 {
			free = len(rows)
			rows, widths = append(rows, ""), append(widths, 0)
		}
		rows[free] += spaces(column-widths[free]) + p.paint(m.ink, text)
		widths[free] = column + width(text)
	}
	return rows
}

// drawn returns the underline of m with its label: within the dashes if that
// makes room for a mark that follows, and otherwise after them.
func (m mark) drawn(columns int, followed bool) string {
	if m.label == "" {
		return strings.Repeat(m.stroke, columns)
	}
	if spare := columns - width(m.label) - 2; followed && m.stroke == "-" && spare >= 2*minFlank {
		return strings.Repeat("-", spare-spare/2) + " " + m.label + " " + strings.Repeat("-", spare/2)
	}
	return strings.Repeat(m.stroke, columns) + " " + m.label
}

// place returns file:line:column, as editors read it.
func place(at infer.Span) string {
	if at.Line == 0 {
		return phrase(at.File)
	}
	return phrase(at.File) + ":" + strconv.Itoa(at.Line) + ":" + strconv.Itoa(at.Column)
}
