package lexicon

import (
	"slices"
	"strings"
)

// A Sense is what a name or a comment says that a number is.
// The zero Sense says nothing.
type Sense struct {
	Noun      string // the word that says what it is, in full
	Spelled   string // that word as it stands, which may be short or foreign
	Qualifier string // the word that says which one, as travel in travel_time; or ""
	Dimension string // time, mass, worth and so on; or ""
	Role      Role   // Unknown if the data lacks the noun
	Clear     bool   // the dimension is beyond doubt
	Short     bool   // the noun is guessed from an abbreviation
	IsPart    bool   // Spelled stands by itself in the name, unlike the cap of rcap
	Per       bool   // so many for each of something
	Counts    bool   // it is the number of Noun
}

// IsMeasure reports whether the sense is of something measured, not counted.
func (s Sense) IsMeasure() bool { return Quantity <= s.Role && s.Role <= Extent }

// IsVague reports whether the noun says little of what a number is.
func (s Sense) IsVague() bool { return isListed("vague", s.Noun) && !(s.Counts && s.Role == Thing) }

// Read returns the sense of the words of a name.
func Read(words []string) Sense { return read(words, false) }

// ReadName returns the sense of a name.
func ReadName(name string) Sense {
	s := Read(Words(name))
	s.IsPart = s.Short && slices.ContainsFunc(parts(name), func(part string) bool { return singular(part) == s.Spelled })
	return s
}

// ReadProse is like Read for the start of a comment. Most of its words are no
// nouns, so one that the data lacks is taken only after "number of" or "set of".
func ReadProse(words []string) Sense {
	s := read(words, true)
	if s.Counts && s.Noun == "time" { // the number of times that something happens
		return Sense{}
	}
	return s
}

func read(words []string, prose bool) Sense {
	var phrase []Sense
	counts, named, axis := false, !prose, ""
	for i, word := range words {
		switch e := lookup(word); {
		case e.Role == counter, word == "amount" && isOfThings(words[i+1:]):
			if prose && len(phrase) > 0 && i+1 < len(words) && words[i+1] == "of" {
				phrase = nil // as in "the expected number of visits"
			}
			counts, named = true, named || len(phrase) == 0
		case (word == "x" || word == "y") && !prose && len(words) > 1:
			axis = word
		case word == "set":
			named = named || len(phrase) == 0
		case e.Role == per && (len(phrase) > 0 || word == "per"):
			s := readPhrase(phrase, counts, named)
			s.Per = word == "per"
			if s.Per && dividesBy(words[i+1:]) {
				s.Role, s.Clear = Rate, false
			}
			return s
		case len(phrase) > 0 && (e.Role == preposition || prose && counts && e.Role == glue):
			return readPhrase(phrase, counts, named)
		case e.Role < counter && (e.Role != Unknown || len(word) >= minWord && strings.ContainsAny(word, "aeiouy") && !isAdjective(word)):
			phrase = append(phrase, e)
		}
	}
	if counts && len(phrase) == 0 && slices.Contains(words, "set") { // num_sets
		phrase = []Sense{{Noun: "set", Spelled: "set", Role: Thing}}
	}
	s := readPhrase(phrase, counts, named)
	if s.Role == Position && (slices.Contains(words, "total") || slices.Contains(words, "sum")) {
		s.Role = Amount // positions have no sum
	}
	// In box_x and x_pos the letter is an axis; in x_sum it is only a variable.
	isPlace := s.Noun == "position" || s.Noun == "coordinate"
	if axis != "" && !counts && len(phrase) > 0 && (isPlace || words[len(words)-1] == axis && !s.IsMeasure()) {
		return Sense{Noun: axis, Spelled: axis, Dimension: Space, Role: Position}
	}
	return s
}

// isOfThings reports whether some words start as "of trucks" does.
func isOfThings(words []string) bool {
	return len(words) > 1 && words[0] == "of" && lookup(words[1]).Role == Thing
}

// dividesBy reports whether what follows "per" is measured. So much per task is an amount.
func dividesBy(words []string) bool {
	return len(words) > 0 && (words[0] == "unit" || lookup(words[0]).Dimension != "")
}

// readPhrase reads the words up to a preposition, without the fillers.
func readPhrase(phrase []Sense, counts, named bool) Sense {
	isUnit := func(e Sense) bool { return e.Noun == "unit" }
	perUnit := len(phrase) > 1 && isUnit(phrase[0])
	if len(phrase) > 1 {
		phrase = slices.DeleteFunc(phrase, isUnit)
	}
	at := head(phrase, counts, named)
	if at < 0 {
		return Sense{Counts: counts}
	}
	s := phrase[at]
	s.Clear, s.Counts = s.Clear && at == len(phrase)-1, counts
	for i, e := range phrase {
		if i == at {
			continue
		}
		if s.Qualifier == "" || i < at {
			s.Qualifier = e.Spelled
		}
		s.modify(e)
	}
	isMoment := s.Role == Thing && (s.Dimension == "time" || s.Noun == "slot")
	if isMoment && !counts && slices.ContainsFunc(phrase, func(e Sense) bool { return e.Role == Position }) {
		s.Role = Position // start_day, but not start_node
	}
	if counts && s.IsMeasure() {
		// A number of starts is no start, but a number of times is a time.
		if s.Role != Quantity && s.Role != Amount || s.Dimension == Load {
			s.Dimension = ""
		}
		s.Role, s.Clear = Thing, false
	}
	if perUnit && s.IsMeasure() {
		s.Role, s.Clear = Rate, false
	}
	return s
}

// head returns where a phrase has its noun, or -1. That is the last word, but
// programmers also write cost_truck and dur_x, so an amount wins over a thing.
func head(phrase []Sense, counts, named bool) int {
	known, amount := -1, -1
	for i, e := range phrase {
		if e.Role != Unknown {
			known = i
		}
		if e.Role == Amount && e.Dimension != "" {
			amount = i
		}
	}
	switch {
	case known < 0 && named:
		return len(phrase) - 1
	case amount >= 0 && phrase[known].Role == Thing && !counts:
		return amount
	}
	return known
}

// modify lets another word of the phrase add to the sense of its noun.
func (s *Sense) modify(e Sense) {
	switch {
	case e.Role == Rate && s.IsMeasure():
		s.Role, s.Clear = Rate, false
	case s.Noun == "weight" && slices.Contains([]string{"edge", "arc", "node", "vertex", "objective"}, e.Noun):
		s.Dimension, s.Clear = "", false
	case e.Dimension == "" || e.Dimension == s.Dimension:
	case s.Role == Thing:
		if e.Role == Quantity { // time_slot
			s.Dimension = e.Dimension
		}
	case s.Noun == "budget" && e.Role != Thing: // time_budget
		s.Dimension, s.Clear = e.Dimension, e.Clear
	case s.Dimension == "" || !IsDimension(s.Dimension): // time_gap, weight_capacity
		if e.Role != Thing && e.Role != Position && (s.Dimension == "" || IsDimension(e.Dimension)) {
			s.Dimension = e.Dimension
		}
	case e.Clear:
		s.Clear = false
	}
	if s.Role == Quantity && e.Role != Thing && e.Role != Unknown {
		s.Role = e.Role // start_time, setup_time
	}
}

// isAdjective reports whether a word that the data lacks looks like connected or feasible.
func isAdjective(word string) bool {
	const shortestStem = 3 // so that bed and table are none
	return slices.ContainsFunc([]string{"ed", "able", "ible", "ly"}, func(ending string) bool {
		return len(word) >= len(ending)+shortestStem && strings.HasSuffix(word, ending)
	})
}
