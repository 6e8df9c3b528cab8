package stated

import (
	"slices"
	"strings"

	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A Phrase is a unit in words: "kg", "euros per hour" or only "per hour".
type Phrase struct {
	of  string   // the unit before any "per", or ""
	per []string // the units after one
	// each marks a "per" before something that is no unit, as in minutes_per_job.
	each bool
	// rough marks tons, which may or may not be metric.
	rough bool
	// habit is the dimension of a letter, as in detour_m. It counts only in a model
	// that spells out another scale of that dimension.
	habit string
}

func (p Phrase) isEmpty() bool { return p.of == "" && p.per == nil }

// String spells the phrase as a unit, such as euro/hour, or as "per hour".
func (p Phrase) String() string {
	if p.of == "" {
		return "per " + strings.Join(p.per, " per ")
	}
	return strings.Join(append([]string{p.of}, p.per...), "/")
}

// In returns the unit that the phrase means in a table, if that has its names.
func (p Phrase) In(table *unittable.Table) (units.Unit, bool) {
	u, ok := table.Lookup(p.of)
	ok = ok || p.of == ""
	for _, name := range p.per {
		divisor, known := table.Lookup(name)
		u, ok = table.Quotient(u, divisor), ok && known
	}
	return u, ok
}

// with returns what two phrases say together, as "per hour" and "in euros" do.
// It fails if they contradict each other.
func (p Phrase) with(q Phrase) (Phrase, bool) {
	if p.habit != "" && q.of != "" {
		p.of, p.habit = "", ""
	}
	if p.of != "" && q.of != "" && p.of != q.of || p.per != nil && q.per != nil && !slices.Equal(p.per, q.per) {
		return Phrase{}, false
	}
	if p.of == "" {
		p.of, p.rough = q.of, q.rough
	}
	if p.per == nil {
		p.per = q.per
	}
	p.each = p.each || q.each
	return p, true
}

// phrase starts a phrase with a unit word.
func (w word) phrase() Phrase { return Phrase{of: w.unit, rough: w.is("ton", "tons")} }

// divide adds what follows one "per": "hour", "machine hour" or "job".
// It fails for a unit that the table lacks, such as "100 km" or "m2".
func (p *Phrase) divide(words prose) bool {
	for i, w := range words[:min(len(words), 2)] {
		switch {
		case w.is("cent") && p.isEmpty():
			p.of = "percent"
			return true
		case w.resizes(), w.isUnit() && words.at(i+1).resizes():
			return false
		case w.isUnit() && (w.doubt != noun || w.dimension == "mass") && (i == 0 || w.doubt != abbreviation):
			p.per, p.rough = append(p.per, w.unit), p.rough || w.doubt == noun
			return true
		}
	}
	p.each = true
	return true
}
