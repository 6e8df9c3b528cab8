package lsp

import (
	"strings"
	"testing"
)

const slipped = "\ufeffinclude \"units.mzn\";\r\nvar int@kg: load; int@kg: most; int@euro: fee;\r\n/* 😀 */ constraint load <= fee;\r\n"

func TestQuickFixes(t *testing.T) {
	c := start(t, modern)
	uri := c.open("a.mzn", slipped)
	c.wantTitles(c.actions(uri, last(slipped, "most")))

	cursor := last(slipped, "fee")
	cursor.Start = cursor.End
	actions := c.actions(uri, cursor, kindQuickFix)
	c.wantTitles(actions, "replace fee with most", "if the mix is meant, cast fee to kg")
	if d := actions[0].Diagnostics; len(d) != 1 || d[0].Range != c.diagnostics(uri)[0].Range {
		t.Errorf("the fix is for %+v", d)
	}
	for i, mended := range []string{"<= most", "<= fee@!kg"} {
		if got, want := c.perform(actions[i], uri, slipped), strings.Replace(slipped, "<= fee", mended, 1); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestQuickFixInIncludedFile(t *testing.T) {
	const rules = "constraint load <= fee;\n"
	c := start(t, basic)
	c.open("a.mzn", "include \"units.mzn\"; include \"rules.mzn\";\nvar int@kg: load; int@kg: most; int@euro: fee;\n")
	uri := c.open("rules.mzn", rules)
	if got := c.perform(c.actions(uri, everything())[0], uri, rules); got != "constraint load <= most;\n" {
		t.Errorf("got %q", got)
	}
}

func TestQuickFixOfWarning(t *testing.T) {
	const text = "array[1..4] of var 0..9: x;\nconstraint forall(a, b in 1..4 where a < b)(x[a] < x[a]);\n"
	c := start(t, modern)
	uri := c.open("a.mzn", text)
	if got := c.perform(c.actions(uri, everything(), kindQuickFix)[0], uri, text); !strings.Contains(got, "x[a] < x[b]") {
		t.Errorf("got %q", got)
	}
}
