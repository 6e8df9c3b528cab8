package lsp

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"mzu/cli/internal/report"
	"mzu/infer"
	"mzu/internal/lists"
)

// What fits in an editor's pop-up.
const (
	maxSteps      = 12
	maxQuoteRunes = 100
)

func (s *server) hover(p positionParams) (*hover, error) {
	doc := s.analysed(p.Document)
	for _, v := range doc.views() {
		if uses := v.usesAt(doc.text.offset(p.Position)); len(uses) > 0 {
			prose := s.newProse()
			for _, u := range uses {
				v.describe(&prose, u)
			}
			at, _ := v.place(uses[0].Span)
			return &hover{prose.markup(), at}, nil
		}
	}
	return nil, nil
}

// usesAt returns the innermost declaration or use at an offset of the present
// text. There are several for the name of a record: one for each field.
func (v view) usesAt(offset int) (found []infer.Use) {
	consider := func(u infer.Use) {
		switch start, ok := v.shift.carry(v.mark+u.Start, v.mark+u.End); {
		case !ok || u.File != v.Name || offset < start || offset > start+u.End-u.Start:
		case len(found) == 0 || u.End-u.Start < found[0].End-found[0].Start:
			found = []infer.Use{u}
		case u.Span == found[0].Span && !slices.ContainsFunc(found, func(f infer.Use) bool { return f.Declaration == u.Declaration }):
			found = append(found, u)
		}
	}
	for i, d := range v.model.result.Declarations {
		consider(infer.Use{Span: d.Span, Unit: d.Unit, Declaration: i})
	}
	for _, u := range v.model.uses() {
		consider(u)
	}
	return found
}

func (v view) describe(p *prose, u infer.Use) {
	switch {
	case u.Cast:
		p.paragraph("A cast to %s, which converts nothing.", p.code(u.Unit))
		return
	case u.Declaration < 0:
		p.paragraph("%s has the unit %s.", p.code(v.Text[u.Start:u.End]), p.code(u.Unit))
		return
	}
	d := v.model.result.Declarations[u.Declaration]
	origin := "inferred"
	if d.Written {
		origin = "declared"
	}
	p.paragraph("%s has the %s unit %s.", p.code(d.Name), origin, p.code(d.Unit))
	if u.Unit != d.Unit {
		p.paragraph("Here it is %s.", p.code(u.Unit))
	}
	if d.Written && u.Span == d.Span {
		return // the reason is under the cursor
	}
	chain := v.model.result.Explain(d)
	for _, step := range chain[:min(len(chain), maxSteps)] {
		v.describeStep(p, step)
	}
	if len(chain) > maxSteps {
		p.item("and %d more, which %s lists", len(chain)-maxSteps, p.code("mzu explain"))
	}
}

func (v view) describeStep(p *prose, step infer.Note) {
	f := v.model.named(step.File)
	if f == nil {
		p.item("%s", p.words(step.Message))
		return
	}
	line := f.rangeOf(step.Start, step.End).Start.Line
	start, content := f.text.line(line)
	where := fmt.Sprintf("%s:%d", filepath.Base(f.Name), line+1)
	if f == v.file {
		where = v.presentLine(start, content)
	}
	p.item("%s: %s%s%s", p.words(where), p.words(step.Message), p.lineBreak(), p.code(content))
}

// presentLine says where a line of the analysed text is now.
func (v view) presentLine(start int, line string) string {
	now, ok := v.shift.carry(start, start+len(line))
	if !ok { // between two edits, only its text tells
		now = strings.Index(v.present.content, line)
		if now < 0 || now != strings.LastIndex(v.present.content, line) {
			return "an edited line"
		}
	}
	return fmt.Sprint("line ", v.present.position(now).Line+1)
}

// prose builds the text of a hover.
type prose struct {
	kind string // plainText or markdown
	text strings.Builder
}

// newProse uses the first format that it knows among the client's, which come in the order of its preference.
func (s *server) newProse() prose {
	isKnown := func(format string) bool { return format == markdown || format == plainText }
	return prose{kind: cmp.Or(lists.Find(s.client.TextDocument.Hover.ContentFormat, isKnown), plainText)}
}

func (p *prose) markup() markup { return markup{p.kind, strings.TrimSpace(p.text.String())} }

func (p *prose) paragraph(format string, args ...any) {
	fmt.Fprintf(&p.text, "\n"+format+"\n", args...)
}

func (p *prose) item(format string, args ...any) { fmt.Fprintf(&p.text, "- "+format+"\n", args...) }

// lineBreak continues an item on a new line.
func (p *prose) lineBreak() string {
	if p.kind == markdown {
		return "  \n  "
	}
	return "\n    "
}

// words keeps the * of a unit or the _ of a name from being read as Markdown.
func (p *prose) words(s string) string {
	var b strings.Builder
	for _, r := range report.Escape(s) {
		if p.kind == markdown && strings.ContainsRune("\\`*_[]<&~$", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// code quotes a stretch of a model, on one short line.
func (p *prose) code(s string) string {
	s = report.Escape(report.Quote(s, maxQuoteRunes))
	if p.kind != markdown {
		return s
	}
	fence := "`"
	for strings.Contains(s, fence) {
		fence += "`"
	}
	if fence != "`" {
		s = " " + s + " "
	}
	return fence + s + fence
}
