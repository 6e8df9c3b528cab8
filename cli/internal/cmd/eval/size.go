package main

import (
	"unicode"

	"mzu/internal/lang/syntax"
)

// growth returns the fraction by which the files' total size has grown.
func growth(size func(*syntax.File) int, before, after []*syntax.File) float64 {
	total := func(files []*syntax.File) (sum float64) {
		for _, f := range files {
			sum += float64(size(f))
		}
		return sum
	}
	return total(after)/total(before) - 1
}

// characters counts those that are neither blank nor in an ordinary comment.
func characters(f *syntax.File) int {
	n := nonBlank(f.Source.Text)
	for _, comment := range f.Comments {
		n -= nonBlank(f.Source.Slice(comment))
	}
	return n
}

func nonBlank(text string) (n int) {
	for _, r := range text {
		if !unicode.IsSpace(r) {
			n++
		}
	}
	return n
}
