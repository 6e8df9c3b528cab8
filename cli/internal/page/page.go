// Package page presents models as one self-contained HTML page, coloured by unit.
//
// The page is written as it is made, without templates: html/template would
// slow the start of every command, and a model may have megabytes.
package page

import (
	"bufio"
	_ "embed"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"mzu/cli/internal/report"
	"mzu/infer"
)

var (
	//go:embed page.css
	styles string

	//go:embed page.js
	script string
)

// The policy keeps the page from loading anything, whatever a model holds.
const head = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
`

// Write writes the page for results, which are as infer.Infer returned them.
func Write(w io.Writer, results []*infer.Result) error {
	models := make([]*model, len(results))
	for i, r := range results {
		models[i] = newModel(i, r, r.Uses())
	}
	return write(w, models)
}

func write(w io.Writer, models []*model) error {
	p := printer{bufio.NewWriter(w)}
	title := report.Count(len(models), "model")
	if len(models) == 1 {
		title = filepath.Base(models[0].Files[0].Name)
	}
	p.WriteString(head)
	p.printf("<title>Units of %s</title>\n", title)
	p.WriteString("<style>\n" + styles + "</style>\n</head>\n<body>\n")
	if len(models) != 1 {
		p.printf("<nav>\n<h1>Units of %s</h1>\n<ul>\n", title)
		for _, m := range models {
			p.printf(`<li><a href="#m%d">%s</a> <span class="quiet">%s</span></li>`+"\n", m.number, m.Files[0].Name, m.summary())
		}
		p.WriteString("</ul>\n</nav>\n")
	}
	for _, m := range models {
		p.model(m)
	}
	p.WriteString("<script>\n" + script + "</script>\n</body>\n</html>\n")
	return p.Flush()
}

// A printer writes HTML. Its Writer keeps the first error until Flush.
type printer struct{ *bufio.Writer }

// printf escapes the strings among its arguments.
func (p printer) printf(format string, args ...any) {
	for i, arg := range args {
		if s, ok := arg.(string); ok {
			args[i] = escape(s)
		}
	}
	fmt.Fprintf(p, format, args...)
}

var entities = strings.NewReplacer("<", "&lt;", ">", "&gt;", "&", "&amp;", `"`, "&quot;")

// escape makes text safe in an element and in an attribute in double quotes.
// It spells out control characters but tabs, as they could hide or reorder what is shown.
func escape(s string) string {
	parts := strings.Split(s, "\t")
	for i, part := range parts {
		parts[i] = report.Escape(part)
	}
	return entities.Replace(strings.Join(parts, "\t"))
}

func (p printer) model(m *model) {
	p.printf(`<section class="model" id="m%d">`+"\n", m.number)
	p.printf(`<header><h1>%s</h1> <span class="quiet">%s</span></header>`+"\n", m.Files[0].Name, m.summary())
	p.legend(m)
	p.WriteString(`<div class="files">` + "\n")
	p.diagnostics(m)
	for i := range m.Files {
		p.file(m, i)
	}
	p.WriteString("</div>\n</section>\n")
}

func (p printer) diagnostics(m *model) {
	if len(m.Diagnostics) == 0 {
		return
	}
	p.WriteString(`<ul class="findings" aria-label="Errors and warnings">` + "\n")
	for _, d := range m.Diagnostics {
		p.printf(`<li><b class="%s">%[1]s</b> `, string(d.Severity))
		p.link(m, d.Span)
		p.printf(" %s</li>\n", d.Message)
	}
	p.WriteString("</ul>\n")
}

// link writes a place, as a link if its file is on the page.
func (p printer) link(m *model, s infer.Span) {
	if file, ok := m.fileNumbers[s.File]; ok {
		p.printf(`<a href="#m%df%dl%d">%s:%[3]d</a>`, m.number, file, s.Line, filepath.Base(s.File))
	} else if s.File != "" {
		p.printf("%s:%d", filepath.Base(s.File), s.Line)
	}
}

func (p printer) file(m *model, number int) {
	l := newListing(p, m, number)
	if len(m.Files) > 1 {
		state := "" // a library is folded away, unless something is wrong in it
		if l.file.Own || len(l.remarks) > 0 {
			state = " open"
		}
		p.printf("<details%s><summary>%s</summary>\n", state, l.file.Name)
		defer p.WriteString("</details>\n")
	}
	l.write()
}
