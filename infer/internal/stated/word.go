package stated

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// A word is a word in lower case, a number or a mark, with the built-in unit that it may mean.
type word struct {
	text      string
	unit      string // its name in units.mzn, or ""
	dimension string // or "" for a share, such as percent
	plural    bool
	doubt     doubt
}

// A doubt is what else a word may mean.
type doubt uint8

const (
	sure         doubt = iota
	abbreviation       // m, min and lb stand for much else
	noun               // a yard is also a place, and a stone a thing
	ordinal            // start_day numbers a day, and second_start is no time
)

// The table has these as units, but models mostly use them for something else.
// So they do any word of one or two letters that is not familiar.
var (
	abbreviations = strings.Fields("min lbs cal rad deg gal atm psi")
	nouns         = strings.Fields("bit stone quarter yard foot pound degree knot bar barrel ton penny")
	familiar      = strings.Fields("kg mg km cm mm ml hr ms kw mw kb mb gb tb oz")
)

// spellings are the other ways to write a unit, but for a plural in s.
var spellings = map[string]string{
	"hrs": "hours", "msec": "ms", "millis": "ms", "kgs": "kg", "kilo": "kg", "lbs": "lb", "ton": "tonne", "milligram": "mg",
	"kms": "km", "centimetre": "cm", "centimeter": "cm", "millimetre": "mm", "millimeter": "mm", "feet": "foot", "inches": "inch",
	"millilitre": "ml", "milliliter": "ml", "kmh": "kph", "kmph": "kph",
	"kilowatt": "kW", "megawatt": "MW", "gigawatt": "GW", "kilobyte": "kB", "megabyte": "MB", "gigabyte": "GB", "terabyte": "TB",
	"eur": "euro", "€": "euro", "usd": "dollar", "$": "dollar", "gbp": "sterling", "£": "sterling", "pence": "penny",
	"pct": "percent", "percentage": "percent", "%": "percent",
}

// builtins gives the units of units.mzn by their names in lower case. Of several
// names for one unit, each leads to the one that a modeller would write.
var builtins = sync.OnceValue(func() map[string]word {
	words := make(map[string]word)
	for u := range stdlib.UnitNames {
		if key := strings.ToLower(u.Name); words[key].unit == "" {
			words[key] = word{unit: cmp.Or(u.Synonym, u.Name), dimension: u.Dimension}
		}
	}
	return words
})

func wordOf(text string) word {
	w := singularWord(text)
	if stem, isPlural := strings.CutSuffix(text, "s"); w.unit == "" && isPlural && len(stem) >= len("day") {
		w = singularWord(stem)
		w.plural = true
		if w.doubt == ordinal || stem == "min" || stem == "ton" {
			w.doubt = sure
		}
	}
	w.text = text
	return w
}

func singularWord(text string) word {
	w := builtins()[text]
	if other := spellings[text]; w.unit == "" && other != "" {
		w = wordOf(strings.ToLower(other))
		w.doubt = sure
	}
	switch {
	case slices.Contains(nouns, text):
		w.doubt = noun
	case slices.Contains(abbreviations, text) || len(text) <= 2 && syntax.IsLetter(text[0]) && !slices.Contains(familiar, text):
		w.doubt = abbreviation
	case w.dimension == "time" && !w.plural && !slices.Contains([]string{"hr", "ms", "sec", "msec", "millis"}, text):
		w.doubt = ordinal
	}
	return w
}

// is reports whether w is one of some texts.
func (w word) is(texts ...string) bool { return slices.Contains(texts, w.text) }

func (w word) isUnit() bool { return w.unit != "" }

func (w word) isSure() bool { return w.isUnit() && w.doubt == sure }

func (w word) isMark() bool { return !w.isUnit() && !isWordByte(w.text[0]) && !w.resizes() }

// resizes reports whether a word makes another unit of the one next to it, as
// in half_hours, k_euro, "15 minutes" and "square metres".
func (w word) resizes() bool { return syntax.IsDigit(w.text[0]) || w.is(resizers...) }

var resizers = strings.Fields(`half quarter tenth tenths hundredth hundredths ten tens hundred hundreds thousand thousands
	million millions billion billions k kilo mega milli centi deci micro mio sq square squared cubic scaled ^ *`)
