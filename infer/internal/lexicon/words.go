package lexicon

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"mzu/internal/lang/syntax"
)

// minWord is the length from which a word that is not in the data means something.
const minWord = 3

// Words splits a name or a comment into lower-case words in the singular. It
// knows snake_case, camelCase, HTTPServer and maxcost, and drops digits.
func Words(text string) []string {
	var words []string
	for _, part := range parts(text) {
		words = appendWords(words, part)
	}
	return words
}

// Split splits a text into words in lower case and numbers, where its spelling shows that one ends.
func Split(text string) []string {
	var words []string
	text = withoutAccents(text)
	isUpper := func(i int) bool { return i < len(text) && 'A' <= text[i] && text[i] <= 'Z' }
	isLower := func(i int) bool { return i < len(text) && 'a' <= text[i] && text[i] <= 'z' }
	for i := 0; i < len(text); i++ {
		start := i
		switch {
		case syntax.IsDigit(text[i]):
			for i+1 < len(text) && syntax.IsDigit(text[i+1]) {
				i++
			}
		case isUpper(i) || isLower(i):
			// A capital starts a word after a small letter, or before two: not in JOBs.
			for isLower(i+1) || isUpper(i+1) && isUpper(i) && !(isLower(i+2) && isLower(i+3)) {
				i++
			}
		default:
			continue
		}
		words = append(words, strings.ToLower(text[start:i+1]))
	}
	return words
}

// parts is like Split, without the numbers.
func parts(text string) []string {
	return slices.DeleteFunc(Split(text), func(part string) bool { return syntax.IsDigit(part[0]) })
}

func withoutAccents(text string) string {
	const accented, plain = "àáâãäåçèéêëìíîïñòóôõöùúûü", "aaaaaaceeeeiiiinooooouuuu"
	return strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf {
			return r
		}
		if i := strings.IndexRune(accented, unicode.ToLower(r)); i >= 0 {
			return rune(plain[i/len("à")])
		}
		return r
	}, text)
}

// appendWords appends a word, or the two that are run together in it.
func appendWords(words []string, word string) []string {
	whole := singular(word)
	for i := 1; i <= len(word)-minWord && !isKnown(whole); i++ {
		if first, second := word[:i], singular(word[i:]); isCompound(first, second) {
			return append(words, first, second)
		}
	}
	return append(words, whole)
}

func isCompound(first, second string) bool {
	a, b := lookup(first), lookup(second)
	switch {
	case b.Role == Unknown:
		// No word starts as nships and numships do, but north and number are words.
		return first == "num" && !strings.HasPrefix(second, "er") ||
			first == "n" && !strings.Contains("aeiouyb", second[:1]) ||
			(first == "max" || first == "total") && !strings.HasPrefix(second, "im")
	case b.Role == preposition || b.Role == per || b.Role == glue || a.Role == glue || a.Role == preposition:
		return false
	case a.Role == counter || a.Role != Unknown && len(first) >= minWord:
		return true
	}
	// A letter or two may mark a measure, as in rcap and ptime, but a parent pays no rent.
	isMark := len(first) == 1 || len(first) == 2 && !strings.ContainsAny(first, "aeiou")
	return isMark && b.Role < Rate && (b.Clear || b.Dimension == Load)
}

func singular(word string) string {
	if isKnown(word) || len(word) <= minWord {
		return word
	}
	// The plurals of other languages count only where they lead to a known word.
	for _, ending := range [...][2]string{{"s", ""}, {"es", ""}, {"ves", "f"}, {"en", ""}, {"en", "e"}, {"i", "o"}, {"i", "e"}} {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok && len(stem) >= minWord && isKnown(stem+ending[1]) {
			return stem + ending[1]
		}
	}
	for _, ending := range [...][2]string{
		{"ies", "y"}, {"sses", "ss"}, {"xes", "x"}, {"ches", "ch"}, {"shes", "sh"},
		{"ss", "ss"}, {"us", "us"}, {"is", "is"}, {"s", ""},
	} {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok {
			return stem + ending[1]
		}
	}
	return word
}

// Stem returns a name in snake_case without the words that only count, as the n of nUnavailable does.
func Stem(name string) string {
	return strings.Join(slices.DeleteFunc(parts(name), func(part string) bool { return lookup(part).Role == counter }), "_")
}
