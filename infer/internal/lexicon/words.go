package lexicon

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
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

// parts splits a text where its spelling shows that a word ends.
func parts(text string) []string {
	var words []string
	text = withoutAccents(text)
	isUpper := func(i int) bool { return i < len(text) && 'A' <= text[i] && text[i] <= 'Z' }
	isLower := func(i int) bool { return i < len(text) && 'a' <= text[i] && text[i] <= 'z' }
	for i := 0; i < len(text); i++ {
		if !isUpper(i) && !isLower(i) {
			continue
		}
		start := i
		// A capital starts a word after a small letter, or before two: not in JOBs.
		for isLower(i+1) || isUpper(i+1) && isUpper(i) && !(isLower(i+2) && isLower(i+3)) {
			i++
		}
		words = append(words, strings.ToLower(text[start:i+1]))
	}
	return words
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
	if whole := singular(word); len(word) <= minWord || isKnown(whole) {
		return append(words, whole)
	}
	for i := 1; i <= len(word)-minWord; i++ {
		if first, second := word[:i], singular(word[i:]); isCompound(first, second) {
			return append(words, first, second)
		}
	}
	return append(words, singular(word))
}

func isCompound(first, second string) bool {
	a, b := lookup(first), lookup(second)
	switch {
	case b.role == Unknown:
		// No word starts as nships and numships do, but north and number are words.
		return first == "num" && !strings.HasPrefix(second, "er") ||
			first == "n" && !strings.Contains("aeiouyb", second[:1]) ||
			(first == "max" || first == "total") && !strings.HasPrefix(second, "im")
	case b.role == preposition || b.role == per || b.role == glue || a.role == glue || a.role == preposition:
		return false
	case a.role == counter || a.role != Unknown && len(first) >= minWord:
		return true
	}
	// A letter or two may mark a measure, as in rcap and ptime, but a parent pays no rent.
	isMark := len(first) == 1 || len(first) == 2 && !strings.ContainsAny(first, "aeiou")
	return isMark && b.role < Rate && (b.clear || b.dimension == Load)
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
	return strings.Join(slices.DeleteFunc(parts(name), func(part string) bool { return lookup(part).role == counter }), "_")
}
