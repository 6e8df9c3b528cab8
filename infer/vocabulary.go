package infer

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
)

//go:embed vocabulary.txt
var vocabularyText string

// A meaning is what the vocabulary says of a word.
type meaning struct {
	dimension                                       string
	clear, veto, filler, position, offset, reserved bool
}

var vocabulary = sync.OnceValue(func() map[string]meaning {
	words := make(map[string]meaning, 256)
	for line := range strings.Lines(vocabularyText) {
		role, list, ok := strings.Cut(line, ":")
		if !ok || line[0] == '#' {
			continue
		}
		for word := range strings.FieldsSeq(list) {
			word, clear := strings.CutSuffix(word, "!")
			m := words[word]
			switch role {
			case "veto":
				m.veto = true
			case "filler":
				m.filler = true
			case "position":
				m.position = true
			case "offset":
				m.offset = true
			case "reserved":
				m.reserved = true
			default:
				m.dimension, m.clear = role, clear
			}
			words[word] = m
		}
	}
	return words
})

// wordsOf splits a name or a comment into lower-case words in the singular.
// It knows snake_case, camelCase and HTTPServer, and drops digits.
func wordsOf(text string) []string {
	var words []string
	isLetter := func(i int) bool {
		return i < len(text) && text[i] < unicode.MaxASCII && unicode.IsLetter(rune(text[i]))
	}
	isUpper := func(i int) bool { return i < len(text) && 'A' <= text[i] && text[i] <= 'Z' }
	for i := 0; i < len(text); {
		if !isLetter(i) {
			i++
			continue
		}
		start := i
		for i++; isLetter(i); i++ {
			startsWord := isLetter(i+2) && !isUpper(i+1) && isLetter(i+1) // not the s of JOBs
			if isUpper(i) && (!isUpper(i-1) || startsWord) {
				break
			}
		}
		words = append(words, singular(strings.ToLower(text[start:i])))
	}
	return words
}

func singular(word string) string {
	if _, known := vocabulary()[word]; known || len(word) < 4 {
		return word
	}
	for _, ending := range [...][2]string{
		{"ies", "y"}, {"ices", "ice"}, {"sses", "ss"}, {"xes", "x"}, {"ches", "ch"}, {"shes", "sh"},
		{"ss", "ss"}, {"us", "us"}, {"is", "is"}, {"s", ""},
	} {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok {
			return stem + ending[1]
		}
	}
	return word
}
