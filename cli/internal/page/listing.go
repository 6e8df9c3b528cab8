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
)

// A browser lays out only the blocks of lines that are in sight. For the others
// it needs a guess at how many rows they fill once long lines are wrapped.
const (
	rowsPerBlock = 100
	bytesPerRow  = 120
)

// A class is a way to mark text, other than by its unit.
type class uint8

const (
	noClass class = iota
	comment
	writtenCast
	proposedCast
	warning
	fault
	classes
)

func (c class) String() string {
	return [classes]string{"", "comment", "cast", "proposed", "warning", "error"}[c]
}

// A mark is a stretch of text to be shown in a special way.
type mark struct {
	start, end int
	class      class
	unit       *unit  // or nil
	tag        string // shown after the text
	named      bool   // the tag or the text itself is the name of the unit, which then needs no key
}

// An edge is the start or the end of a mark.
type edge struct {
	offset int
	opens  bool
	*mark
}

// A remark is a box under a line, about a diagnostic or else a cast.
type remark struct {
	line       int
	diagnostic *infer.Diagnostic
	cast       *infer.Cast
}

// A listing writes the text of one file.
type listing struct {
	printer
	model   *model
	number  int
	file    infer.File
	edges   []edge   // those still to come, in order
	remarks []remark // likewise

	depth [classes]int // how many marks of each class are open
	uses  []*mark      // the open marks with a unit, the innermost last
}

func newListing(p printer, m *model, number int) *listing {
	l := &listing{printer: p, model: m, number: number, file: m.Files[number]}
	l.markComments()
	l.markUses()
	l.markFindings()
	// At one offset marks close before others open, the inner first, and open the outer first.
	order := func(e edge) int {
		if e.opens {
			return len(l.file.Text) + 1 - e.end
		}
		return -e.start
	}
	slices.SortStableFunc(l.edges, func(a, b edge) int { return cmp.Or(a.offset-b.offset, order(a)-order(b)) })
	slices.SortStableFunc(l.remarks, func(a, b remark) int { return a.line - b.line })
	return l
}

func (l *listing) add(m mark) {
	if m.start < m.end {
		l.edges = append(l.edges, edge{m.start, true, &m}, edge{m.end, false, &m})
	}
}

func (l *listing) markComments() {
	src, err := new(source.Set).Add(l.file.Name, []byte(l.file.Text))
	if err != nil || src.Text != l.file.Text {
		return
	}
	for _, c := range syntax.Parse(src).Comments {
		l.add(mark{start: src.Offset(c.Start), end: src.Offset(c.End), class: comment})
	}
}

func (l *listing) markUses() {
	for _, use := range l.model.uses {
		if use.File != l.file.Name {
			continue
		}
		m := mark{start: use.Start, end: use.End, unit: l.model.units[use.Unit]}
		if use.Cast {
			m.class = writtenCast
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
	for i, c := range l.model.Casts {
		if c.File == l.file.Name {
			l.add(mark{start: c.Start, end: c.End, class: proposedCast, tag: "as " + c.Unit})
			l.remarks = append(l.remarks, remark{line: c.EndLine, cast: &l.model.Casts[i]})
		}
	}
	for i, d := range l.model.Diagnostics {
		if d.File == l.file.Name {
			m := mark{start: d.Start, end: d.End, class: fault}
			if d.Severity == infer.Warning {
				m.class = warning
			}
			l.add(m)
			l.remarks = append(l.remarks, remark{line: d.EndLine, diagnostic: &l.model.Diagnostics[i]})
		}
	}
}

func (l *listing) write() {
	lines := strings.SplitAfter(l.file.Text, "\n")
	// The empty line after the last line end is shown only to hold a remark.
	if n := len(lines); lines[n-1] == "" && (len(l.remarks) == 0 || l.remarks[len(l.remarks)-1].line < n) {
		lines = lines[:n-1]
	}
	l.printf(`<div class="listing" id="m%df%d">`+"\n", l.model.number, l.number)
	linked := l.linkedLines()
	number, offset := 1, 0
	for len(lines) > 0 {
		block, rows := firstBlock(lines)
		lines = lines[len(block):]
		l.printf(`<div class="block" style="--rows:%d">`+"\n", rows)
		for _, line := range block {
			l.line(number, offset, line, linked[number])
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

func (l *listing) linkedLines() map[int]bool {
	linked := map[int]bool{}
	link := func(s infer.Span) {
		if s.File == l.file.Name {
			linked[s.Line] = true
		}
	}
	for _, d := range l.model.Diagnostics {
		link(d.Span)
		for _, note := range d.Related {
			link(note.Span)
		}
	}
	return linked
}

func (l *listing) line(number, start int, line string, linked bool) {
	l.printf(`<div data-line="%d"`, number)
	if linked {
		l.printf(` id="m%df%dl%d"`, l.model.number, l.number, number)
	}
	l.WriteByte('>')
	end := start + len(strings.TrimSuffix(strings.TrimSuffix(line, "\n"), "\r"))
	if start == end {
		l.WriteString("<br>")
	}
	for l.advance(start); start < end; l.advance(start) {
		next := end
		if len(l.edges) > 0 {
			next = min(next, l.edges[0].offset)
		}
		l.piece(start, next)
		start = next
	}
	l.WriteString("</div>\n")
	for ; len(l.remarks) > 0 && l.remarks[0].line <= number; l.remarks = l.remarks[1:] {
		l.remark(l.remarks[0])
	}
}

// advance opens and closes the marks up to an offset.
func (l *listing) advance(offset int) {
	for ; len(l.edges) > 0 && l.edges[0].offset <= offset; l.edges = l.edges[1:] {
		e := l.edges[0]
		if e.opens {
			l.depth[e.class]++
			if e.unit != nil {
				l.uses = append(l.uses, e.mark)
			}
			continue
		}
		l.depth[e.class]--
		l.uses = slices.DeleteFunc(l.uses, func(m *mark) bool { return m == e.mark })
		if e.tag != "" {
			l.printf(`<i data-tag="%s"></i>`, e.tag)
		}
	}
}

func (l *listing) piece(start, end int) {
	var names []string
	for c := noClass + 1; c < classes; c++ {
		if l.depth[c] > 0 {
			names = append(names, c.String())
		}
	}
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

func (l *listing) remark(r remark) {
	if c := r.cast; c != nil {
		l.printf(`<div class="remark"><b>cast to %s</b> %s</div>`+"\n", c.Unit, c.Reason)
		return
	}
	d := r.diagnostic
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
