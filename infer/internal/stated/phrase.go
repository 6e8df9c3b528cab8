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
func (p Phrase) In(table *unittable.Table) (u units.Unit, ok bool) {
	if p.of != "" {
		if u, ok = table.Lookup(p.of); !ok {
			return u, false
		}
	}
	for _, name := range p.per {
		divisor, ok := table.Lookup(name)
		if !ok {
			return u, false
		}
		u = table.Quotient(u, divisor)
	}
	return u, true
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

// phraseOf starts a phrase with a unit word.
func phraseOf(text string) Phrase {
	w, _ := unitWord(text)
	return Phrase{of: w.unit, rough: text == "ton" || text == "tons"}
}

// divide adds what follows one "per": "hour", "machine hour" or "job".
// It fails for a unit that the table lacks, such as "100 km" or "m2".
func (p *Phrase) divide(words []string) bool {
	for i, text := range words[:min(len(words), 2)] {
		switch w, ok := unitWord(text); {
		case text == "cent" && p.isEmpty():
			p.of = "percent"
			return true
		case resizes(text), ok && i+1 < len(words) && resizes(words[i+1]):
			return false
		case ok && (w.doubt != noun || w.dimension == "mass") && (i == 0 || w.doubt != abbreviation):
			p.per, p.rough = append(p.per, w.unit), p.rough || w.doubt == noun
			return true
		}
	}
	p.each = true
	return true
}

// divideAll adds each part of some words that starts with "per".
func (p *Phrase) divideAll(words []string) bool {
	for len(words) > 0 {
		end := 1 + indexOrLen(words[1:], "per")
		if !p.divide(words[1:end]) {
			return false
		}
		words = words[end:]
	}
	return true
}

func indexOrLen(words []string, text string) int {
	if i := slices.Index(words, text); i >= 0 {
		return i
	}
	return len(words)
}
