package page

import (
	"cmp"
	"slices"
	"strings"

	"mzu/cli/internal/report"
	"mzu/infer"
)

const (
	// colours is how many page.css defines: about as many as can be told apart.
	// Units beyond them differ in their keys alone.
	colours = 10

	// maxNames is how many declarations the legend names for a unit.
	maxNames = 6

	// maxQuoteRunes is enough of an expression to recognise it by.
	maxQuoteRunes = 40

	unitless = "1"
)

// A model is a result with what the page needs to know of its units.
type model struct {
	*infer.Result
	number      int
	uses        []infer.Use // no two have the same span
	legend      []*unit
	units       map[string]*unit        // by name
	fileNumbers map[string]int          // by name
	declared    map[infer.Span][]string // the units of a name; a tuple has one for each field
	faults      map[infer.Severity]int
}

// A unit is an entry of the legend.
type unit struct {
	name   string
	key    string // stands beside each use, for those who cannot tell the colours apart
	colour int    // from 1; 0 is grey
	uses   int
	names  []string // of declarations; at most one more than maxNames
}

func newModel(number int, r *infer.Result, uses []infer.Use) *model {
	m := &model{
		Result: r, number: number, faults: map[infer.Severity]int{},
		units: map[string]*unit{}, fileNumbers: map[string]int{}, declared: map[infer.Span][]string{},
	}
	for i, f := range r.Files {
		m.fileNumbers[f.Name] = i
	}
	for _, d := range m.Diagnostics {
		m.faults[d.Severity]++
	}
	for _, d := range r.Declarations {
		tag := d.Unit
		if d.Open {
			tag += "?"
		}
		m.declared[d.Span] = append(m.declared[d.Span], tag)
		if u := m.unit(d.Unit); len(u.names) <= maxNames && !slices.Contains(u.names, d.Name) {
			u.names = append(u.names, d.Name)
		}
	}
	seen := map[infer.Span]bool{}
	for _, use := range uses {
		if _, shown := m.fileNumbers[use.File]; shown && !seen[use.Span] {
			seen[use.Span] = true
			m.uses = append(m.uses, use)
			m.unit(use.Unit).uses++
		}
	}
	m.assignKeys()
	return m
}

func (m *model) unit(name string) *unit {
	u := m.units[name]
	if u == nil {
		u = &unit{name: name}
		m.units[name] = u
		m.legend = append(m.legend, u)
	}
	return u
}

// assignKeys puts the most used units first, where the keys are short and the colours differ most.
func (m *model) assignKeys() {
	rank := func(u *unit) int {
		if u.name == unitless {
			return -1
		}
		return u.uses
	}
	slices.SortStableFunc(m.legend, func(a, b *unit) int { return cmp.Compare(rank(b), rank(a)) })
	for i, u := range m.legend {
		u.key = unitless
		if u.name != unitless {
			u.key, u.colour = letters(i), 1+i%colours
		}
	}
}

// letters counts A to Z, then AA and so on. Digits would look like powers.
func letters(n int) string {
	const alphabet = 'Z' - 'A' + 1
	last := string(rune('A' + n%alphabet))
	if n < alphabet {
		return last
	}
	return letters(n/alphabet-1) + last
}

// quote returns the start of the text of a span.
func (m *model) quote(s infer.Span) string {
	if file, ok := m.fileNumbers[s.File]; ok {
		return report.Quote(m.Files[file].Text[s.Start:s.End], maxQuoteRunes)
	}
	return ""
}

func (m *model) summary() string {
	parts := []string{report.Count(len(m.Declarations), "declaration"), report.Count(len(m.legend), "unit")}
	add := func(n int, noun string) {
		if n > 0 {
			parts = append(parts, report.Count(n, noun))
		}
	}
	add(len(m.Casts), "proposed cast")
	add(m.faults[infer.Error], "error")
	add(m.faults[infer.Warning], "warning")
	return strings.Join(parts, ", ")
}

func (p printer) legend(m *model) {
	p.WriteString(`<aside aria-label="Legend">` + "\n")
	if len(m.legend) == 0 {
		p.WriteString(`<p class="quiet">Nothing here has a unit.</p>` + "\n")
	} else {
		p.WriteString(`<p class="status"><span role="status">Choose a unit to highlight its uses.</span>` +
			` <button class="next" hidden>Next use</button></p>` + "\n")
	}
	p.WriteString(`<div class="units" role="group" aria-label="Units">` + "\n")
	for _, u := range m.legend {
		names := strings.Join(u.names[:min(len(u.names), maxNames)], ", ")
		if len(u.names) > maxNames {
			names += ", …"
		}
		p.printf(`<button class="c%d" value="%s" aria-pressed="false"><span class="key">%[2]s</span> `+
			`<code>%s</code> <span class="count">%d</span> <small>%s</small></button>`+"\n", u.colour, u.key, u.name, u.uses, names)
	}
	p.WriteString("</div>\n")
	p.signs(m)
	p.WriteString("</aside>\n")
}

// signs explains the markings that the model has, other than colours.
func (p printer) signs(m *model) {
	p.WriteString(`<ul class="signs">` + "\n")
	sign := func(present bool, sample, meaning string) {
		if present {
			p.WriteString("<li><code>" + sample + "</code> " + meaning + "</li>\n")
		}
	}
	sign(slices.ContainsFunc(m.Declarations, func(d infer.Declaration) bool { return !d.Written }),
		`x<i data-tag="u"></i>`, "inferred unit")
	sign(slices.ContainsFunc(m.Declarations, func(d infer.Declaration) bool { return d.Open }),
		`x<i data-tag="u?"></i>`, "open: too little is known to write it")
	sign(slices.ContainsFunc(m.uses, func(u infer.Use) bool { return u.Cast }), `<span class="cast">@!u</span>`, "written cast")
	sign(len(m.Casts) > 0, `<span class="proposed">x</span><i data-tag="as u"></i>`, "cast that --write would add")
	sign(m.faults[infer.Error] > 0, `<span class="error">x + y</span>`, "error")
	sign(m.faults[infer.Warning] > 0, `<span class="warning">x + y</span>`, "warning")
	p.WriteString("</ul>\n")
}
