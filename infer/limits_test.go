package infer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// repeated joins n lines. The format gets the number of the line and the next number.
func repeated(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format+"\n", i, i+1)
	}
	return b.String()
}

func nested(n int, open, middle, end string) string {
	return strings.Repeat(open, n) + middle + strings.Repeat(end, n)
}

func TestLimits(t *testing.T) {
	for name, text := range map[string]string{
		"brackets":            "int: x = " + nested(100_000, "(", "1", ")") + ";",
		"signs":               "int: x = " + nested(100_000, "- ", "1", "") + ";",
		"lets":                "int: x = " + nested(100_000, "let { int: y = 1 } in ", "y", "") + ";",
		"types":               nested(100_000, "tuple(", "int", ")") + ": x;",
		"unit in a comment":   "int/*@" + nested(100_000, "(", "m", ")") + "*/: x;",
		"cast in a comment":   "int: x = " + nested(1995, "(", "1/*@!"+nested(9, "(", "m", ")")+"*/", ")") + ";",
		"written exponent":    "int@(m^99999999999999999999): x;",
		"exponent of powers":  "int@m: a; any: x = ((a ^ 1000) ^ 1000) ^ 1000;",
		"exponent of squares": "int@m: x0;" + repeated(80, "any: x%[2]d = x%[1]d * x%[1]d;"),
		"later declarations":  repeated(60_000, "any: x%d = x%d;") + "int@m: x60000;",
	} {
		t.Run(name, func(t *testing.T) {
			r := single(withUnits + text).infer(t)
			if codes := slices.Compact(codesOf(r)); !slices.Equal(codes, []string{"limit"}) || !strings.Contains(r.Diagnostics[0].Message, "limit") {
				t.Errorf("want an error that names the limit, got\n%.500s", describe(r.Diagnostics))
			}
		})
	}
}

// Each model passes the unit of first on to last in a way that is deep or
// long, or that doubles at each step.
func TestLongChains(t *testing.T) {
	const n = 3000
	for name, text := range map[string]string{
		"declarations":       "int: x0 = first;" + repeated(n, "int: x%[2]d = x%[1]d;") + "int: last = x3000;",
		"later declarations": "any: last = x0;" + repeated(n, "any: x%d = x%d;") + "any: x3000 = first;",
		"constraints":        "int: last; int: x0;" + repeated(n, "int: x%[2]d; constraint x%[1]d <= x%[2]d;") + "constraint last = x0 /\\ x3000 = first;",
		"calls":              "int: last = f0(first);" + repeated(n, "function int: f%d(int: a) = f%d(a);") + "function int: f3000(int: a) = a;",
		"recursion":          "int: last = f0(first);" + repeated(n, "function int: f%d(int: a) = f%d(a);") + "function int: f3000(int: a) = a + f0(a);",
		"doubling calls":     "int: last = f0(first);" + repeated(60, "function int: f%d(int: a) = f%[2]d(a) + f%[2]d(a);") + "function int: f60(int: a) = a;",
		"doubling tuples":    "any: x0 = first;" + repeated(60, "any: x%[2]d = (x%[1]d, x%[1]d);") + "int: last = x1.1;",
		"doubling aliases":   "type T0 = int;" + repeated(60, "type T%[2]d = tuple(T%[1]d, T%[1]d);") + "T60: huge; int: last = first;",
		"aliases":            "type T0 = int;" + repeated(n, "type T%[2]d = T%[1]d;") + "T3000: x = first; int: last = x;",
		"circular aliases":   "type A = tuple(B); type B = array[int] of A; A: x; int: last = first;",
		"terms":              "int: last = first" + strings.Repeat(" + first - 1", 10*n) + ";",
		"branches":           "int: last = if true then 0" + strings.Repeat(" elseif true then 0", n) + " else first endif;",
		"nesting":            "int: last = " + nested(300, "abs(1 + ", "first", ")") + ";",
	} {
		t.Run(name, func(t *testing.T) {
			p := single(withUnits + "int@kg: first;" + text)
			r := p.infer(t)
			if got := basicUnits(declared(t, r, "last")); got != "kg" || r.HasErrors() {
				t.Fatalf("last has the unit %s\n%.500s", got, describe(r.Diagnostics))
			}
			if _, err := r.Annotate(); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestExponentTooLargeToWriteIsLeftOut(t *testing.T) {
	for _, text := range []string{
		"int: x0;" + repeated(15, "int: x%[2]d = x%[1]d * x%[1]d;"),
		"int: a; int: x = a ^ 2000;",
	} {
		p := single(text)
		p.roundTrip(t, p)
	}
}

func TestNoExponentIsTooLargeWithoutUnits(t *testing.T) {
	for _, text := range []string{
		"int: x0;" + repeated(80, "int: x%[2]d = x%[1]d * x%[1]d;"),
		"int: a; int: x = a ^ 9999999999;",
		"int: a; int: x = ((a ^ 1000) ^ 1000) ^ 1000;",
		repeated(70, "function int: f%d(int: a) = f%[2]d(a * a);") + "function int: f70(int: a) = a; int: n; int: x = f0(n);",
	} {
		p := single(text)
		if got := describe(p.check(t).Diagnostics) + describe(p.infer(t).Diagnostics); got != "" {
			t.Errorf("%s%s", got, text)
		}
	}
}
