package types_test

import (
	"strings"
	"testing"
)

func TestUnsure(t *testing.T) {
	const declarations = `enum E; enum F; E: e; F: f; int: n; int: m; var int: x; float: r; record(int: a): rec;
array[E] of int: byE; array[1..3] of string: words; predicate p(int: k, var int: v);
`
	// In each case, {good|bad} is an edit that MiniZinc would refuse.
	for _, test := range []string{
		"int: a = {n|x};",
		"var int: a = {n|r};",
		"E: a = {e|f};",
		"m = {n|x};",
		"function int: g() = {n|x};",
		"constraint p({n|x}, x);",
		"constraint byE[{e|f}] = x;",
		"constraint x = {n|unknown};",
		"constraint x div {n|r} = 1;",
		"constraint forall(i in 1..{n|x})(x > i);",
		"var 0..{n|x}: a;",
		"output [words[{n|x}]];",
	} {
		before, rest, _ := strings.Cut(test, "{")
		good, rest, _ := strings.Cut(rest, "|")
		bad, after, _ := strings.Cut(rest, "}")
		count := func(name string) (count int) {
			file, info := check(t, declarations+before+name+after)
			for _, item := range file.Items {
				count += info.Unsure(item)
			}
			return count
		}
		if count(good) != 0 || count(bad) == 0 {
			t.Errorf("%s: got %d and %d", test, count(good), count(bad))
		}
	}
}
