package syntax

import (
	"strings"
	"testing"
)

func TestOperands(t *testing.T) {
	for text, want := range map[string]string{
		"a - (b - c*d)":  "a b (c * d)",
		"(a + b)@u - -c": "a b (- c)",
		"a + b ~+ c":     "(a + b ~+ c)",
		"a":              "a",
	} {
		var got []string
		for x := range Operands(parseText("x = " + text).Items[0].(*Assign).Value, Add, Sub) {
			got = append(got, show(x))
		}
		if got := strings.Join(got, " "); got != want {
			t.Errorf("%s has the operands %s, want %s", text, got, want)
		}
	}
}

func TestAll(t *testing.T) {
	var got string
	for name := range All[*Ident](parseText("array[a] of b: x = [f(c) | i in d] ++ e").Items[0]) {
		if got += name.Name; name.Name == "d" {
			break
		}
	}
	if got != "abcd" {
		t.Errorf("the names are %s, want abcd", got)
	}
}
