package stated

import (
	"slices"
	"strings"
	"unicode/utf8"

	"mzu/infer/internal/lexicon"
	"mzu/internal/lang/syntax"
)

// maxProse is how many bytes of a comment or a printed text are read.
const maxProse = 200

// tokens splits text into words in lower case, numbers and single marks. A slash is "per".
func tokens(text string) []string {
	text = strings.ToLower(text[:min(len(text), maxProse)])
	var list []string
	for text != "" {
		_, n := utf8.DecodeRuneInString(text)
		for n < len(text) && (isWordByte(text[0]) && isWordByte(text[n]) || syntax.IsDigit(text[0]) && syntax.IsDigit(text[n])) {
			n++
		}
		switch token := text[:n]; {
		case token == "/":
			list = append(list, "per")
		case len(list) > 0 && strings.TrimSpace(list[len(list)-1]) != "" && isSubscript(text): // task(s), cap[j]
			n = len("[j]")
		default:
			list = append(list, token)
		}
		text = text[n:]
	}
	return slices.DeleteFunc(list, func(token string) bool { return strings.TrimSpace(token) == "" })
}

func isSubscript(text string) bool {
	return len(text) >= len("[j]") && syntax.IsLetter(text[1]) && (text[0] == '(' && text[2] == ')' || text[0] == '[' && text[2] == ']')
}

func isWordByte(c byte) bool { return syntax.IsLetter(c) || c == '_' || c == '\'' }

func isMark(token string) bool {
	_, isUnit := unitWord(token)
	return !isUnit && !isWordByte(token[0]) && !resizes(token)
}

// A prose is the tokens of a comment or a printed text.
type prose []string

// at returns the i'th token, and a full stop beyond either end.
func (p prose) at(i int) string {
	if i < 0 || i >= len(p) {
		return "."
	}
	return p[i]
}

// phraseAt reads a unit with its divisors, such as "euros per hour", and returns where it ends.
func (p prose) phraseAt(i int) (phrase Phrase, end int, ok bool) {
	w, ok := unitWord(p.at(i))
	if !ok || resizes(p.at(i-1)) {
		return phrase, i, false
	}
	phrase, end = phraseOf(p[i]), i+1
	for p.at(end) == "per" {
		next := end + 1
		for next < end+3 && !isMark(p.at(next)) && p.at(next) != "per" {
			next++
		}
		if !phrase.divide(p[end+1 : next]) {
			return phrase, end, false
		}
		end = next
	}
	// In "kW hours" and "m2", the word is only a part of the unit.
	other, isUnit := unitWord(p.at(end))
	isPart := end == i+1 && (isUnit && other.doubt != noun && p.at(end) != "%" || resizes(p.at(end)) || p.at(end) == "-")
	return phrase, end, !isPart && (w.doubt != ordinal || end > i+1 || isMark(p.at(end)) && p.at(i-1) != "in")
}

// readComment returns the scale in a comment on a declaration: "in minutes",
// "[MW]", "(mins)" or "cost per hour". isName tells which words name declarations.
func readComment(text string, about lexicon.Sense, isName func(string) bool) Phrase {
	p := prose(tokens(strings.Trim(text, "%/* \t\r\n") + percentAtEnd(text)))
	clause := p
	if end := slices.IndexFunc(p, isMark); end >= 0 {
		clause = p[:end]
	}
	if !slices.ContainsFunc(p, func(token string) bool { _, ok := unitWord(token); return ok }) {
		return Phrase{}
	}
	if !about.IsMeasure() {
		about = lexicon.ReadProse(lexicon.Words(strings.Join(clause, " ")))
	}
	var found Phrase
	start := len(p) // of the first phrase that is set apart
	for i := 0; i < len(p); i++ {
		phrase, end, ok := p.phraseAt(i)
		if ok && p.isSetApart(i, end, about, isName) {
			if found, ok = found.with(phrase); !ok {
				return Phrase{}
			}
			start, i = min(start, i), end-1
		} else if w, _ := unitWord(p[i]); p[i] == "scaled" || p[i] == "multiplied" || i >= len(clause) && w.unit != "" && w.doubt == sure && !resizes(p.at(i-1)) {
			return Phrase{} // it speaks of another scale too
		}
	}
	found, _ = found.with(readClause(clause[:min(len(clause), start)]))
	return found
}

// percentAtEnd keeps the sign of "% in %", which would pass for a delimiter.
func percentAtEnd(comment string) string {
	if strings.HasSuffix(strings.TrimSpace(comment), " in %") {
		return " %"
	}
	return ""
}

// isSetApart reports whether brackets, punctuation or "in" show that the
// tokens from i to end are a unit.
func (p prose) isSetApart(i, end int, about lexicon.Sense, isName func(string) bool) bool {
	w, _ := unitWord(p[i])
	before, after := p.at(i-1), p.at(end)
	switch {
	case w.doubt == abbreviation && end == i+1 && isName(p[i]):
		return false
	case len(p[i]) == 1 && end == i+1 && w.doubt == abbreviation && !strings.Contains("msgh", p[i]):
		return measures(about, w) && isMark(after) // j and n are mostly subscripts and sets
	case before == "in":
		return w.doubt == sure || isMark(after) && (w.doubt == abbreviation || w.plural)
	case before == "[":
		return after == "]"
	case before == "(" && after != ")", before != "(" && !strings.Contains(".,;:-=", before), !isMark(after):
		return false
	case w.doubt == ordinal:
		return end > i+1
	}
	// The (min) of "load (min)" is a minimum.
	isAlone := len(p) <= len("(m)") && w.doubt == abbreviation && w.unit != "minute" && p[i] != "lb"
	return w.doubt == sure || end > i+1 || measures(about, w) || isAlone && !contradicts(about, w)
}

// readClause reads the start of a comment as if it were a name: "working hours
// per week", but not "penalty for late minutes" or "8 hours".
func readClause(words []string) Phrase {
	for i, text := range words[:indexOrLen(words, "per")] {
		if w, ok := unitWord(text); ok && w.doubt == sure {
			if i > 2 || i > 0 && resizes(words[i-1]) || slices.ContainsFunc(words[:i], func(text string) bool { return len(text) < len("max") || text == "for" }) {
				return Phrase{}
			}
		}
	}
	if p := readWords(slices.Clone(words)); p.habit == "" {
		return p
	}
	return Phrase{}
}
