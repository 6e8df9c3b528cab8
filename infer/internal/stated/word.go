package stated

import (
	"slices"
	"strings"
	"sync"

	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// A word is a word that may mean a built-in unit.
type word struct {
	unit      string // its name in units.mzn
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
	for _, item := range slices.Concat(stdlib.Units().Items, stdlib.MoreUnits().Items) {
		d, ok := item.(*syntax.UnitDecl)
		if !ok {
			continue
		}
		w := word{unit: d.Name.Name}
		if len(d.Dim.Factors) > 0 {
			w.dimension = d.Dim.Factors[0].Name.Name
		}
		if d.Factor == nil && d.Def != nil && len(d.Def.Factors) == 1 && d.Def.Factors[0].Power == 1 {
			w.unit = d.Def.Factors[0].Name.Name
		}
		if key := strings.ToLower(d.Name.Name); words[key].unit == "" {
			words[key] = w
		}
	}
	return words
})

// unitWord returns the unit that a word in lower case may mean.
func unitWord(text string) (word, bool) {
	w, ok := singularWord(text)
	if stem, isPlural := strings.CutSuffix(text, "s"); !ok && isPlural && len(stem) >= len("day") {
		w, ok = singularWord(stem)
		if w.plural = true; w.doubt == ordinal || stem == "min" || stem == "ton" {
			w.doubt = sure
		}
	}
	return w, ok
}

func singularWord(text string) (word, bool) {
	w, ok := builtins()[text]
	if other := spellings[text]; !ok && other != "" {
		w, ok = unitWord(strings.ToLower(other))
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
	return w, ok
}

// resizes reports whether a word makes another unit of the one next to it, as
// in half_hours, k_euro, "15 minutes" and "square metres".
func resizes(text string) bool {
	return text != "" && syntax.IsDigit(text[0]) || slices.Contains(resizers, text)
}

var resizers = strings.Fields(`half quarter tenth tenths hundredth hundredths ten tens hundred hundreds thousand thousands
	million millions billion billions k kilo mega milli centi deci micro mio sq square squared cubic scaled ^ *`)
