package suggest

import (
	"fmt"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/stagetest"
)

func TestFewest(t *testing.T) {
	for text, want := range map[string]string{
		"int: a; int: b; int: c; constraint b < c;":                    "b[c] a[] ",
		"int: a; int: b; int: c; constraint a * b = c;":                "b[c] a[] ",
		"unit type u; int@u: a; int: b; int: c; constraint a * b = c;": "b[c] ",
		"unit type u; int@u: a; int: b = a;":                           "",
	} {
		q := equations.New(stagetest.Lower(t, text), equations.Gradual)
		q.Solve()
		got := ""
		for _, s := range Fewest(q, q.Classes()) {
			var fixes []string
			for _, fixed := range s.Fixes {
				fixes = append(fixes, fixed.Name)
			}
			got += fmt.Sprint(s.Quantity.Name, fixes, " ")
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
