package stated

import (
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/lang/syntax"
)

// readName returns the scale in a name: load_kg, legKm, hours_worked or cost_per_hour.
func readName(name string) Phrase {
	var room [8]string
	words := nameWords(room[:0], name)
	if len(name) <= len("km") || !slices.ContainsFunc(words, func(text string) bool { _, ok := unitWord(text); return ok || text == "hourly" }) {
		return Phrase{}
	}
	return readWords(slices.Clone(words))
}

// nameWords appends the words and numbers of a name in lower case. It keeps a
// unit whole where capitals would split it, as in capMWh.
func nameWords(words []string, name string) []string {
	isUpper := func(i int) bool { return i < len(name) && 'A' <= name[i] && name[i] <= 'Z' }
	isLower := func(i int) bool { return i < len(name) && 'a' <= name[i] && name[i] <= 'z' }
	last := -1 // where the last word starts, if it ends here
	for i := 0; i < len(name); i++ {
		start := i
		switch {
		case syntax.IsDigit(name[i]):
			for i+1 < len(name) && syntax.IsDigit(name[i+1]) {
				i++
			}
		case syntax.IsLetter(name[i]):
			for isLower(i+1) || isUpper(i) && isUpper(i+1) && !(isLower(i+2) && isLower(i+3)) {
				i++
			}
			if last >= 0 && start-last == 1 && builtins()[strings.ToLower(name[last:i+1])].unit != "" {
				words, start = words[:len(words)-1], last
			}
		default:
			last = -1
			continue
		}
		words, last = append(words, strings.ToLower(name[start:i+1])), start
	}
	return words
}

// readWords reads the words of a name, or those that start a comment.
func readWords(words []string) Phrase {
	for i := 1; i+1 < len(words); i++ {
		part, _ := unitWord(words[i-1])
		if whole, _ := unitWord(words[i+1]); part.plural && whole.doubt == ordinal && (words[i] == "in" || words[i] == "a") {
			words[i] = "per" // minutes_in_hour
		}
	}
	head := words[:indexOrLen(words, "per")]
	var p Phrase
	for i, text := range head {
		w, ok := unitWord(text)
		switch {
		case !ok:
		case isScale(w, head, i, len(head) < len(words)) && p.of == "":
			p = phraseOf(text)
		case i > 0 && i == len(words)-1 && p.of == "" && mayBeScale(w, head):
			p = phraseOf(text)
			p.habit = w.dimension
		case w.doubt == sure: // hours_to_minutes, n_days
			return Phrase{}
		}
	}
	if !p.divideAll(words[len(head):]) {
		return Phrase{}
	}
	if p.per == nil && slices.Contains(head, "hourly") {
		if sense := senseOf(head); sense.Dimension == "worth" || sense.Noun == "rate" {
			p.per = []string{"hour"}
		}
	}
	return p
}

func senseOf(words []string) lexicon.Sense { return lexicon.ReadName(strings.Join(words, " ")) }

// isScale reports whether the i'th of some words, which may mean the unit w, does.
func isScale(w word, words []string, i int, isRate bool) bool {
	before, after := "", ""
	if i > 0 {
		before = words[i-1]
	}
	if i+1 < len(words) {
		after = words[i+1]
	}
	// The digits of leg1_km and hours_2 only number the names, but those of km2 do not.
	isNumbering := func(text string) bool { return len(text) == 1 && "0" <= text && text < "5" }
	isLast := after == "" || isNumbering(after) && w.dimension != "distance"
	rest := senseOf(slices.Delete(slices.Clone(words), i, i+1))
	switch {
	case w.doubt == ordinal, rest.Counts && !isRate, slices.Contains([]string{"of", "from", "for", "by"}, before):
		return false
	case resizes(before) && !isNumbering(before), !isLast && (resizes(after) || after == "to" || len(after) == 1):
		return false
	case rest.Role == lexicon.Rate && !isRate:
		return w.doubt == sure && slices.Contains([]string{"", "velocity", "power"}, w.dimension) // speed_kph, but not speed_km
	case w.doubt != sure:
		// No word tells duration_min from its twin duration_max.
		return isLast && w.unit != "minute" && (measures(rest, w) || before == "in" && w.plural)
	case words[i] == "mins" || words[i] == "ms":
		return isLast && i > 0 && (rest.Role != lexicon.Thing || before == "in") && !contradicts(rest, w) || isRate
	case isLast:
		return !rest.Clear || !contradicts(rest, w) // price_kg is a price for each
	}
	isSymbol := w.dimension != "time" && len(words[i]) <= len("kWh")
	return (w.plural || isSymbol) && !contradicts(rest, w) // hours_worked, but not km_cost
}

// mayBeScale reports whether the abbreviation that ends some words has nothing against it.
func mayBeScale(w word, words []string) bool {
	last, stem := words[len(words)-1], words[:len(words)-1]
	rest := senseOf(stem)
	return w.doubt == abbreviation && last != "min" && last != "lb" && !rest.Counts && !contradicts(rest, w) &&
		(len(last) > 1 || rest.Noun != "") && !resizes(stem[len(stem)-1])
}

// measures reports whether a noun is plainly of the dimension of a unit.
func measures(s lexicon.Sense, w word) bool {
	isLength := slices.Contains([]string{"length", "width", "height", "depth", "diameter", "thickness"}, s.Noun)
	return s.IsMeasure() && s.Dimension == w.dimension || s.Dimension == "memory" && w.dimension == "data" || isLength && w.dimension == "distance"
}

// contradicts reports whether a noun is of another dimension than a unit.
func contradicts(s lexicon.Sense, w word) bool {
	return s.IsMeasure() && s.Dimension != "" && s.Dimension != lexicon.Load && w.dimension != "" && !measures(s, w)
}
