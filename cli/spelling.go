package cli

import (
	"fmt"
	"strings"
)

// didYouMean returns a clause that offers the known word nearest to a
// mistyped one, or "" if none is near.
func didYouMean(word string, known []string) string {
	// Beyond one slip in three letters, it is a different word.
	best, limit := "", max(len(word)/3, 1)
	for _, k := range known {
		if max(len(k)-len(word), len(word)-len(k)) > limit {
			continue
		}
		if d := distance(strings.ToLower(word), strings.ToLower(k)); d <= limit {
			best, limit = k, d-1
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func distance(a, b string) int {
	twoUp, up, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		twoUp, up, row = up, row, twoUp
		row[0] = i + 1
		for j := range len(b) {
			d := 1 + min(up[j], up[j+1], row[j])
			if a[i] == b[j] {
				d = up[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				d = min(d, twoUp[j-1]+1)
			}
			row[j+1] = d
		}
	}
	return row[len(b)]
}
