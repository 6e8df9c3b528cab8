package cli

import (
	"fmt"
	"strings"

	"mzu/internal/lang/unittable"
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
		if d := unittable.Slips(strings.ToLower(word), strings.ToLower(k)); d <= limit {
			best, limit = k, d-1
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}
