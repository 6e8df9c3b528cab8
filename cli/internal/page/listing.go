package page

// Uses, casts, diagnostics and comments overlap in any way and run over line
// ends, which elements cannot. So a listing cuts the text wherever a mark starts
// or ends, and writes each piece as one element with the classes of all the
// marks over it. Keys, tags and line numbers are attributes that the style sheet
// shows, so that copying from the page gives the model's own text.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// A browser lays out only the blocks of lines that are in sight. For the others
// it needs a guess at how many rows they fill once long lines are wrapped.
const (
	rowsPerBlock = 100
	bytesPerRow  = 120
)

// classes are the ways to mark text, other than by its unit.
var classes = []string{"comment", "cast", "proposed", string(infer.Warning), string(infer.Error)}

// A mark is a stretch of text to be shown in a special way.
type mark struct {
	start, end int
	class      string // or ""
	unit       *unit  // or nil
	tag        string // shown after the text
	named      bool   // the tag or the text itself is the name of the unit, which then needs no key
}

// A listing writes the text of one file.
type listing struct {
	printer
	model   *model
	number  int
	file    infer.File
	remarks map[int][]func() // write the boxes under each line
	linked  map[int]bool     // the lines that links lead to

	toOpen, toClose []*mark        // in order
	depth           map[string]int // how many marks of each class are open
	uses            []*mark        // the open marks with a unit, the innermost last
}

func newListing(p printer, m *model, number int) *listing {
	l := &listing{
		printer: p, model: m, number: number, file: m.Files[number],
		remarks: map[int][]func(){}, linked: map[int]bool{}, depth: map[string]int{},
	}
	src := &source.File{Text: l.file.Text, Base: 1}
	for _, c := range syntax.Parse(src).Comments {
		l.add(mark{start: src.Offset(c.Start), end: src.Offset(c.End), class: "comment"})
	}
	l.markUses()
	l.markFindings()
	// Of the marks at one offset, the outer opens first and closes last.
	slices.SortStableFunc(l.toOpen, func(a, b *mark) int { return cmp.Or(a.start-b.start, b.end-a.end) })
	l.toClose = slices.SortedStableFunc(slices.Values(l.toOpen), func(a, b *mark) int { return cmp.Or(a.end-b.end, b.start-a.start) })
	return l
}

func (l *listing) add(m mark) {
	if m.start < m.end {
		l.toOpen = append(l.toOpen, &m)
	}
}

func (l *listing) markUses() {
	for _, use := range l.model.uses {
		if use.File != l.file.Name {
			continue
		}
		m := mark{start: use.Start, end: use.End, unit: l.model.units[use.Unit]}
		if use.Cast {
			m.class = "cast"
			m.start = len(strings.TrimSuffix(l.file.Text[:use.Start], "@!"))
		} else if use.Declaration >= 0 {
			if d := l.model.Declarations[use.Declaration]; d.Span == use.Span && !d.Written {
				m.tag = strings.Join(l.model.declared[d.Span], ", ")
			}
		}
		m.named = m.tag != "" || use.Declaration < 0 && strings.Trim(l.file.Text[use.Start:use.End], "()") == strings.Trim(use.Unit, "()")
		l.add(m)
	}
}

func (l *listing) markFindings() {
	for _, c := range l.model.Casts {
		if c.File == l.file.Name {
			l.add(mark{start: c.Start, end: c.End, class: "proposed", tag: "as " + c.Unit})
			l.remarks[c.EndLine] = append(l.remarks[c.EndLine], func() {
				l.printf(`<div class="remark"><b>cast to %s</b> %s</div>`+"\n", c.Unit, c.Reason)
			})
		}
	}
	for _, d := range l.model.Diagnostics {
		if d.File == l.file.Name {
			l.add(mark{start: d.Start, end: d.End, class: string(d.Severity)})
			l.remarks[d.EndLine] = append(l.remarks[d.EndLine], func() { l.remark(d) })
			l.linked[d.Line] = true
		}
		for _, note := range d.Related {
			if note.File == l.file.Name {
				l.linked[note.Line] = true
			}
		}
	}
}

func (l *listing) write() {
	lines := strings.SplitAfter(l.file.Text, "\n")
	// The empty line after the last line end is shown only to hold a remark.
	if n := len(lines); lines[n-1] == "" && l.remarks[n] == nil {
		lines = lines[:n-1]
	}
	l.printf(`<div class="listing" id="m%df%d">`+"\n", l.model.number, l.number)
	number, offset := 1, 0
	for len(lines) > 0 {
		block, rows := firstBlock(lines)
		lines = lines[len(block):]
		l.printf(`<div class="block" style="--rows:%d">`+"\n", rows)
		for _, line := range block {
			l.line(number, offset, line)
			number, offset = number+1, offset+len(line)
		}
		l.WriteString("</div>\n")
	}
	l.WriteString("</div>\n")
}

func firstBlock(lines []string) (block []string, rows int) {
	for i, line := range lines {
		more := 1 + len(line)/bytesPerRow
		if i > 0 && rows+more > rowsPerBlock {
			return lines[:i], rows
		}
		rows += more
	}
	return lines, rows
}

func (l *listing) line(number, start int, line string) {
	l.printf(`<div data-line="%d"`, number)
	if l.linked[number] {
		l.printf(` id="m%df%dl%d"`, l.model.number, l.number, number)
	}
	l.WriteByte('>')
	end := start + len(strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"))
	if start == end {
		l.WriteString("<br>")
	}
	for next := l.advance(start); start < end; next = l.advance(start) {
		l.piece(start, min(next, end))
		start = min(next, end)
	}
	l.WriteString("</div>\n")
	for _, write := range l.remarks[number] {
		write()
	}
}

// advance opens and closes the marks up to an offset, and returns where the next one does.
func (l *listing) advance(offset int) (next int) {
	next = len(l.file.Text)
	for ; len(l.toOpen) > 0; l.toOpen = l.toOpen[1:] {
		m := l.toOpen[0]
		if m.start > offset {
			next = m.start
			break
		}
		l.depth[m.class]++
		if m.unit != nil {
			l.uses = append(l.uses, m)
		}
	}
	for ; len(l.toClose) > 0; l.toClose = l.toClose[1:] {
		m := l.toClose[0]
		if m.end > offset {
			return min(next, m.end)
		}
		l.depth[m.class]--
		l.uses = slices.DeleteFunc(l.uses, func(use *mark) bool { return use == m })
		if m.tag != "" {
			l.printf(`<i data-tag="%s"></i>`, m.tag)
		}
	}
	return next
}

func (l *listing) piece(start, end int) {
	names := lists.Filter(classes, func(class string) bool { return l.depth[class] > 0 })
	text := l.file.Text[start:end]
	switch {
	case len(l.uses) > 0:
		use := l.uses[len(l.uses)-1]
		if end < use.end || use.named {
			names = append(names, "keyless")
		}
		l.printf(`<span class="%s" data-key="%s">%s</span>`,
			strings.Join(append(names, "c"+strconv.Itoa(use.unit.colour)), " "), use.unit.key, text)
	case len(names) > 0:
		l.printf(`<span class="%s">%s</span>`, strings.Join(names, " "), text)
	default:
		l.WriteString(escape(text))
	}
}

func (l *listing) remark(d infer.Diagnostic) {
	l.printf(`<div class="remark of-%s"><b class="%[1]s">%[1]s[%s]</b> %s`, string(d.Severity), d.Code, d.Message)
	for _, note := range d.Related {
		l.WriteString("<br>")
		l.link(l.model, note.Span)
		l.printf(" <code>%s</code> %s", l.model.quote(note.Span), note.Message)
	}
	if d.Help != "" {
		l.printf("<br><b>help</b> %s", d.Help)
	}
	l.WriteString("</div>\n")
}
