package main

import (
	"strings"
	"unicode/utf8"

	"mzu/internal/lang/model"
)

// growth returns the fraction by which the size of a model's own files has grown.
func growth(size func(*model.File) int, before, after *model.Model) float64 {
	total := func(m *model.Model) (sum float64) {
		for _, f := range m.Files {
			if f.Own {
				sum += float64(size(f))
			}
		}
		return sum
	}
	return total(after)/total(before) - 1
}

// characters counts those that are neither blank nor in an ordinary comment.
func characters(f *model.File) int {
	n := nonBlank(f.Source.Text)
	for _, comment := range f.Comments {
		n -= nonBlank(f.Source.Slice(comment))
	}
	return n
}

func nonBlank(text string) int { return utf8.RuneCountInString(strings.Join(strings.Fields(text), "")) }
