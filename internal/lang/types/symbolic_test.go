package types_test

import (
	"slices"
	"testing"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// pair returns two expressions, read in a model that has a few parameters.
func pair(t *testing.T, list string) (f *types.Info, a, b syntax.Expr) {
	t.Helper()
	text := `int: n; int: m; int: last = n + 1; int: three = 3; 1..m: k; enum E = {A, B};
		set of int: S = 0..last; set of int: given; array[S, E] of 1..m: x; array[2..n] of int: y;
		any: pair = [` + list + "];"
	_, f = check(t, text)
	elems := f.Global("pair").Value.(*syntax.ArrayLit).Elems
	return f, elems[0], elems[1]
}

func TestExcess(t *testing.T) {
	for list, want := range map[string]int64{
		"last, n":                        1,
		"2 * (n - 1), n + n":             -2,
		"card(S), n":                     2,
		"max(index_set_1of2(x)), n":      1,
		"length(y), n":                   -1,
		"card(E), three * three div 2":   -2,
		"n * m + 1, (n * m)":             1,
		"max(given) - 4, max(given)":     -4,
		"min(0<..n), -three":             4,
		"card(0..<n), (n + m - m)/*@1*/": 0,
	} {
		f, a, b := pair(t, list)
		if got, known := f.Excess(f.Sum(a), f.Sum(b)); !known || got != want {
			t.Errorf("%s: got %d, %v; want %d", list, got, known, want)
		}
	}
	for _, list := range []string{"n, m", "n div 2, n", "card(given), max(given)", "1000000000 * 1000000000 * 1000000000, 0", "three div 0, 0"} {
		f, a, b := pair(t, list)
		if got, known := f.Excess(f.Sum(a), f.Sum(b)); known {
			t.Errorf("%s: got %d, but it depends on the data or has no value", list, got)
		}
	}
}

func TestSame(t *testing.T) {
	for list, want := range map[string]bool{
		"n < m, (m > n)":                           true,
		"n < m, m < n":                             false,
		"n - m, m - n":                             false,
		"sum(i in S)(y[i]), sum(i in S)(y[(i)])":   true,
		"sum(i in S)(y[i]), sum(i in given)(y[i])": false,
		"_, _": false,
		"let { var S: v } in v, let {var S: v} in v": false,
	} {
		if f, a, b := pair(t, list); f.Same(a, b) != want {
			t.Errorf("%s: want %v", list, want)
		}
	}
}

func TestSizes(t *testing.T) {
	for list, want := range map[string]bool{
		"S, 1..n div 2":           true,
		"S, 1..m":                 false,
		"x[0, A], k":              true,
		"index_set_2of2(x), B":    true,
		"S diff 1..m, 1..m":       false,
		"{i | i in S}, length(y)": true,
		"given, S":                false,
	} {
		if f, a, b := pair(t, list); f.Sizes(a).Shares(f.Sizes(b)) != want {
			t.Errorf("%s: want %v", list, want)
		}
	}
}

// The blank is the last name of each expression.
func TestPhrase(t *testing.T) {
	for list, want := range map[string]bool{
		"n + 1 < m, (n /* and */ + 1) < k":     true,
		"n = m, n == k":                        true,
		"n < m, n <= k":                        false,
		"n < m, k < m":                         false,
		"n + n, n + m":                         true,
		"sum(i in S)(i * n), sum(i in S)(i*m)": true,
		"sum(i in S)(i * n), sum(j in S)(j*m)": false,
	} {
		f, a, b := pair(t, list)
		phrase := func(x syntax.Expr) *syntax.Ident {
			names := slices.Collect(syntax.All[*syntax.Ident](x))
			return f.Phrase(x, names[len(names)-1])
		}
		if phrase(a) == phrase(b) != want {
			t.Errorf("%s: want %v", list, want)
		}
	}
}
