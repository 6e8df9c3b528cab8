package mzntest

import "testing"

func TestSolve(t *testing.T) {
	for _, test := range []struct{ model, want string }{
		{`var 1..9: x; constraint x * x = 49; output ["x is\n\(x)"];`, "x is\n7"},
		{`output [];`, ""},
	} {
		if got := Solve(t, test.model); got != test.want {
			t.Errorf("Solve(%q) = %q, want %q", test.model, got, test.want)
		}
	}
}
