package lsp

import (
	"slices"
	"testing"
)

func TestWhereUnitsAreCompleted(t *testing.T) {
	for line, want := range map[string]string{
		"int@": "", "int@k": "k", "x@!k": "k", "int@(euro/k": "k", "int@coord(mi": "mi", "int@co": "co",
		"int/*@euro/k": "k", "int@(m/(s*k": "k", "int@kg: a = 3@g": "g", "int/*@kg*/: a; int@": "",
	} {
		if got, _, ok := unitBefore(line); !ok || got != want {
			t.Errorf("%s: got %q, %v, want %q", line, got, ok, want)
		}
	}
	for _, line := range []string{"int: a", "int@kg: a", "3@kg * a", "3@(m/s) * (a", "% me@home", "3/*@kg*/ * a", "/*@: unit"} {
		if got, _, ok := unitBefore(line); ok {
			t.Errorf("%s: got %q, want no unit", line, got)
		}
	}
}

func TestCompletion(t *testing.T) {
	const text = "unit type crate;\nenum CAKE;\nint@cr"
	c := start(t, modern)
	uri := c.open("m.mzn", text)
	items := ask[[]completionItem](c, "textDocument/completion", after(uri, text, "cr"))
	for label, want := range map[string]string{
		"crate": "unit type crate;\nenum CAKE;\nint@crate",
		"CAKE":  "unit type crate;\nenum CAKE;\nint@CAKE",
		"kg":    "include \"units.mzn\";\nunit type crate;\nenum CAKE;\nint@kg",
	} {
		i := slices.IndexFunc(items, func(item completionItem) bool { return item.Label == label })
		if i < 0 {
			t.Errorf("%s is not offered", label)
		} else if got := edited(text, append(items[i].MoreEdits, items[i].Edit)); got != want {
			t.Errorf("%s gives %q, want %q", label, got, want)
		}
	}
	if items := ask[[]completionItem](c, "textDocument/completion", after(uri, text, "enum CA")); len(items) > 0 {
		t.Errorf("%d units are offered for a name", len(items))
	}
}
