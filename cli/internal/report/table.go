package report

import (
	"strconv"
	"strings"

	"mzu/infer"
)

// maxColumn keeps one very long name from pushing a whole table to the right.
const maxColumn = 40

// Table prints the declarations of a model, file by file.
func (p Printer) Table(r *infer.Result) {
	if len(r.Declarations) == 0 {
		p.line(p.paint(bold, phrase(r.Files[0].Name)), ": no numeric declarations")
		return
	}
	byFile := make(map[string][]*infer.Declaration)
	for i, d := range r.Declarations {
		byFile[d.File] = append(byFile[d.File], &r.Declarations[i])
	}
	for i, f := range r.Files {
		title := phrase(f.Name)
		if i > 0 {
			title += " (included by " + phrase(r.Files[0].Name) + ")"
		}
		if list := byFile[f.Name]; len(list) > 0 {
			p.line(p.paint(bold, title))
			p.rows(list)
		}
	}
}

type tableRow struct{ line, name, unit, remarks string }

func rowOf(d *infer.Declaration) tableRow {
	return tableRow{strconv.Itoa(d.Line), phrase(Name(*d)), phrase(d.Unit), remarks(*d)}
}

func (p Printer) rows(list []*infer.Declaration) {
	heading := tableRow{line: "line", name: "name", unit: "unit"}
	lines, names, units := len(heading.line), len(heading.name), len(heading.unit)
	for _, d := range list {
		r := rowOf(d)
		lines = max(lines, len(r.line))
		names = max(names, min(width(r.name), maxColumn))
		units = max(units, min(width(r.unit), maxColumn))
	}
	print := func(r tableRow, name, unit ink) {
		if r.remarks != "" {
			r.remarks = spaces(units-width(r.unit)) + "  " + p.paint(faint, r.remarks)
		}
		p.line("  ", spaces(lines-len(r.line)), p.paint(faint, r.line),
			"  ", p.paint(name, r.name), spaces(names-width(r.name)),
			"  ", p.paint(unit, r.unit), r.remarks)
	}
	print(heading, faint, faint)
	for _, d := range list {
		print(rowOf(d), plain, cyan)
	}
}

// Name returns the name by which the command line knows a declaration.
// That of a parameter is function.parameter.
func Name(d infer.Declaration) string {
	if d.Scope == infer.ScopeParameter {
		return d.Function + "." + d.Name
	}
	return d.Name
}

func remarks(d infer.Declaration) string {
	var words []string
	if d.Scope != infer.ScopeModel {
		words = append(words, string(d.Scope))
	}
	if d.Fine {
		words = append(words, "fine count")
	}
	if d.Written {
		words = append(words, "written")
	}
	if d.Open {
		words = append(words, "open")
	}
	return strings.Join(words, ", ")
}

// Declaration prints one declaration with its unit.
func (p Printer) Declaration(d infer.Declaration) {
	notes := remarks(d)
	if notes != "" {
		notes = " (" + notes + ")"
	}
	p.line(place(d.Span), ": ", p.paint(bold, phrase(Name(d))), " has the unit ", p.paint(cyan, phrase(d.Unit)), notes)
}

// Suggestions prints the declarations worth annotating, each with what it would fix.
func (p Printer) Suggestions(list []infer.Suggestion) {
	if len(list) == 0 {
		p.line("Nothing to annotate: every unit follows from what is written.")
		return
	}
	p.line("Annotate ", Count(len(list), "declaration"), ", and all other units follow:")
	for _, s := range list {
		d, fixes := s.Declaration, "only itself"
		if len(s.Fixes) > 0 {
			fixes = phrase(List(s.Fixes))
		}
		now := p.paint(cyan, phrase(d.Unit))
		if d.Open {
			now += ", open"
		}
		p.line(place(d.Span), ": ", p.paint(bold, phrase(Name(d))), " (now ", now, ") fixes ", fixes)
	}
}
