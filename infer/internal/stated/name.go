package stated

import (
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
)

// readName returns the scale in a name: load_kg, legKm, hours_worked or cost_per_hour.
func readName(name string) Phrase {
	if stem := strings.TrimRight(name, "0123456789_"); len(name)-len(stem) > 1 {
		name = stem
	}
	if len(name) <= len("km") {
		return Phrase{} // before the built-in units are read, which a tiny model is then spared
	}
	words := nameWords(name)
	if !slices.ContainsFunc(words, func(w word) bool { return w.isUnit() || w.is("hourly") }) {
		return Phrase{}
	}
	return words.readAsName()
}

// nameWords returns the words and numbers of a name. It keeps a unit whole
// where capitals would split it, as in capMWh.
func nameWords(name string) (words prose) {
	for _, text := range lexicon.Split(name) {
		last := words.at(len(words) - 1).text
		if len(last) == 1 && builtins()[last+text].isUnit() && strings.Contains(strings.ToLower(name), last+text) {
			words, text = words[:len(words)-1], last+text
		}
		words = append(words, wordOf(text))
	}
	return words
}

// readAsName reads the words of a name, or those that start a comment.
func (p prose) readAsName() (phrase Phrase) {
	p = slices.Clone(p)
	for i, w := range p {
		if w.is("in", "a") && p.at(i-1).plural && p.at(i+1).doubt == ordinal {
			p[i] = word{text: "per"} // minutes_in_hour
		}
	}
	head := p.upTo(isPer)
	for i, w := range head {
		switch {
		case !w.isUnit():
		case phrase.of == "" && head.isScale(i, len(head) < len(p)):
			phrase = w.phrase()
		case phrase.of == "" && i > 0 && i == len(p)-1 && p[:i].mayEndIn(w):
			phrase = Phrase{of: w.unit, habit: w.dimension}
		case w.isSure(): // hours_to_minutes, n_days
			return Phrase{}
		}
	}
	for i, w := range p {
		if isPer(w) && !phrase.divide(p[i+1:].upTo(isPer)) {
			return Phrase{}
		}
	}
	isHourly := slices.ContainsFunc(head, func(w word) bool { return w.is("hourly") })
	if isHourly && phrase.per == nil && (head.sense().Dimension == "worth" || head.sense().Noun == "rate") {
		phrase.per = []string{"hour"}
	}
	return phrase
}

func (p prose) sense() lexicon.Sense { return lexicon.ReadName(p.String()) }

// isScale reports whether the i'th word, which may mean a unit, does.
func (p prose) isScale(i int, isRate bool) bool {
	before, w, after := p.at(i-1), p[i], p.at(i+1)
	// The digits of leg1_km and hours_2 only number the names, but those of km2 do not.
	numbering := []string{"0", "1", "2", "3", "4"}
	isLast := i == len(p)-1 || after.is(numbering...) && w.dimension != "distance"
	switch rest := slices.Concat(p[:i], p[i+1:]).sense(); {
	case w.doubt == ordinal, rest.Counts && !isRate, before.is("of", "from", "for", "by"):
		return false
	case before.resizes() && !before.is(numbering...), !isLast && (after.resizes() || after.is("to") || len(after.text) == 1):
		return false
	case rest.Role == lexicon.Rate && !isRate:
		return w.isSure() && slices.Contains([]string{"", "velocity", "power"}, w.dimension) // speed_kph, but not speed_km
	case !w.isSure():
		// No word tells duration_min from its twin duration_max.
		return isLast && w.unit != "minute" && (measures(rest, w) || before.is("in") && w.plural)
	case w.is("mins", "ms"):
		return isLast && i > 0 && (rest.Role != lexicon.Thing || before.is("in")) && !contradicts(rest, w) || isRate
	case isLast:
		return !rest.Clear || !contradicts(rest, w) // price_kg is a price for each
	default:
		isSymbol := w.dimension != "time" && len(w.text) <= len("kWh")
		return (w.plural || isSymbol) && !contradicts(rest, w) // hours_worked, but not km_cost
	}
}

// mayEndIn reports whether some words have nothing against an abbreviation that follows them.
func (p prose) mayEndIn(w word) bool {
	rest := p.sense()
	return w.doubt == abbreviation && !w.is("min", "lb") && !rest.Counts && !contradicts(rest, w) &&
		(len(w.text) > 1 || rest.Noun != "") && !p[len(p)-1].resizes()
}

// measures reports whether a noun is plainly of the dimension of a unit.
func measures(s lexicon.Sense, w word) bool {
	isLength := slices.Contains([]string{"length", "width", "height", "depth", "diameter", "thickness"}, s.Noun)
	return s.IsMeasure() && s.Dimension == w.dimension ||
		s.Dimension == "memory" && w.dimension == "data" || isLength && w.dimension == "distance"
}

// contradicts reports whether a noun is of another dimension than a unit.
func contradicts(s lexicon.Sense, w word) bool {
	return s.IsMeasure() && s.Dimension != "" && s.Dimension != lexicon.Load && w.dimension != "" && !measures(s, w)
}
