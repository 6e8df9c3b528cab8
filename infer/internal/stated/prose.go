package stated

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"mzu/infer/internal/lexicon"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// maxProse is how many bytes of a comment or a printed text are read.
const maxProse = 200

// A prose is the words of a name, a comment or a printed text.
type prose []word

// proseOf splits a text into words, numbers and single marks. A slash is "per".
func proseOf(text string) prose {
	text = strings.ToLower(text[:min(len(text), maxProse)])
	p := make(prose, 0, len(text)/len("the "))
	for isAttached := false; text != ""; {
		r, n := utf8.DecodeRuneInString(text)
		for n < len(text) && (isWordByte(text[0]) && isWordByte(text[n]) || syntax.IsDigit(text[0]) && syntax.IsDigit(text[n])) {
			n++
		}
		switch {
		case r == '/':
			p = append(p, word{text: "per"})
		case isAttached && isSubscript(text): // task(s), cap[j]
			n = len("[j]")
		case !unicode.IsSpace(r):
			p = append(p, wordOf(text[:n]))
		}
		text, isAttached = text[n:], !unicode.IsSpace(r)
	}
	return p
}

func isSubscript(text string) bool {
	return len(text) >= len("[j]") && syntax.IsLetter(text[1]) && slices.Contains([]string{"()", "[]"}, text[:1]+text[2:3])
}

func isWordByte(c byte) bool { return syntax.IsLetter(c) || c == '_' || c == '\'' }

func isPer(w word) bool { return w.is("per") }

// at returns the i'th word, and a full stop beyond either end.
func (p prose) at(i int) word {
	if i < 0 || i >= len(p) {
		return word{text: "."}
	}
	return p[i]
}

// upTo returns the words before the first that ends them.
func (p prose) upTo(ends func(word) bool) prose {
	if i := slices.IndexFunc(p, ends); i >= 0 {
		return p[:i]
	}
	return p
}

func (p prose) String() string {
	return strings.Join(lists.Map(p, func(w word) string { return w.text }), " ")
}

// phraseAt reads a unit with its divisors, such as "euros per hour", and returns where it ends.
func (p prose) phraseAt(i int) (phrase Phrase, end int, ok bool) {
	if !p.at(i).isUnit() || p.at(i-1).resizes() {
		return phrase, i, false
	}
	for phrase, end = p[i].phrase(), i+1; isPer(p.at(end)); {
		divisor := p[end+1 : min(end+3, len(p))].upTo(isPer).upTo(word.isMark)
		if !phrase.divide(divisor) {
			return phrase, end, false
		}
		end += 1 + len(divisor)
	}
	// In "kW hours" and "m2", the word is only a part of the unit.
	next := p.at(end)
	isPart := next.isUnit() && next.doubt != noun && !next.is("%") || next.resizes() || next.is("-")
	return phrase, end, end > i+1 || !isPart && (p[i].doubt != ordinal || next.isMark() && !p.at(i-1).is("in"))
}

// readComment returns the scale in a comment on a declaration: "in minutes",
// "[MW]", "(mins)" or "cost per hour". isName tells which words name declarations.
func readComment(text string, about lexicon.Sense, isName func(string) bool) (found Phrase) {
	trimmed := strings.Trim(text, "%/* \t\r\n")
	if strings.HasSuffix(strings.TrimSpace(text), " in %") { // that sign is no delimiter
		trimmed += " %"
	}
	p := proseOf(trimmed)
	if !slices.ContainsFunc(p, word.isUnit) {
		return Phrase{}
	}
	clause := p.upTo(word.isMark)
	if !about.IsMeasure() {
		about = lexicon.ReadProse(lexicon.Words(clause.String()))
	}
	start := len(clause) // or that of the first phrase that is set apart
	for i := 0; i < len(p); i++ {
		phrase, end, ok := p.phraseAt(i)
		if ok && !(p[i].doubt == abbreviation && end == i+1 && isName(p[i].text)) && p.isSetApart(i, end, about) {
			if found, ok = found.with(phrase); !ok {
				return Phrase{}
			}
			start, i = min(start, i), end-1
		} else if p[i].is("scaled", "multiplied") || i >= len(clause) && p[i].isSure() && !p.at(i-1).resizes() {
			return Phrase{} // it speaks of another scale too
		}
	}
	found, _ = found.with(p[:start].readAsClause())
	return found
}

// isSetApart reports whether brackets, punctuation or "in" show that the
// words from i to end are a unit.
func (p prose) isSetApart(i, end int, about lexicon.Sense) bool {
	before, w, after := p.at(i-1), p[i], p.at(end)
	switch {
	case len(w.text) == 1 && end == i+1 && w.doubt == abbreviation && !w.is("m", "s", "g", "h"):
		return measures(about, w) && after.isMark() // j and n are mostly subscripts and sets
	case before.is("in"):
		return w.isSure() || after.isMark() && (w.doubt == abbreviation || w.plural)
	case before.is("["):
		return after.is("]")
	case !(before.is("(") && after.is(")") || before.is(".", ",", ";", ":", "-", "=") && after.isMark()):
		return false
	}
	// The (min) of "load (min)" is a minimum.
	isAlone := len(p) <= len("(m)") && w.doubt == abbreviation && w.unit != "minute" && !w.is("lb")
	return w.isSure() || end > i+1 || w.doubt != ordinal && measures(about, w) || isAlone && !contradicts(about, w)
}

// readAsClause reads the start of a comment as if it were a name: "working hours
// per week", but not "penalty for late minutes" or "8 hours".
func (p prose) readAsClause() Phrase {
	isSmall := func(w word) bool { return len(w.text) < len("max") || w.is("for") }
	for i, w := range p.upTo(isPer) {
		if w.isSure() && (i > 2 || p.at(i-1).resizes() || slices.ContainsFunc(p[:i], isSmall)) {
			return Phrase{}
		}
	}
	if phrase := p.readAsName(); phrase.habit == "" {
		return phrase
	}
	return Phrase{}
}
