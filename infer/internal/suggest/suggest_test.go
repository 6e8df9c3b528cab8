package suggest

import (
	"fmt"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/stagetest"
)

func TestGuessesComeFirst(t *testing.T) {
	g := stagetest.Lower(t, "int: a; int: b; int: c; int: d; int: e; constraint a < b /\\ c < d /\\ d < e;")
	q := equations.New(g, equations.Gradual)
	q.Solve()
	var got []string
	for _, s := range Fewest(q, q.Classes(), stagetest.Quantity(t, g, "b"), stagetest.Quantity(t, g, "a")) {
		got = append(got, fmt.Sprint(s.Quantity.Name, len(s.Fixes)))
	}
	if fmt.Sprint(got) != "[b0 a0 c2]" {
		t.Errorf("got %v, want b and a, which fix nothing else, and then c", got)
	}
}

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
