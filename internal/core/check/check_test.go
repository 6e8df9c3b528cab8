package check

// The rules of the language are tested end to end, by the models in testdata
// at the root. Here the checker is given solutions that no solver made.

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A uniform solution gives one unit to all that is open.
type uniform struct{ unit units.Unit }

func (g uniform) Unit(flow.ID) (units.Unit, bool) { return g.unit, false }
func (uniform) IsScaled() bool                    { return true }
func (uniform) Why(flow.ID) []diag.Note           { return nil }

// findings checks items, guessing the unit of the declaration named like.
func findings(t testing.TB, items, like string) []string {
	t.Helper()
	text := `include "units.mzn"; int@kg: kgs; int@gram: grams; int@s: secs;` + items
	m, err := model.Load("m.mzn", model.Options{ReadFile: func(name string) ([]byte, error) {
		if name != "m.mzn" {
			return nil, fs.ErrNotExist
		}
		return []byte(text), nil
	}})
	if err != nil {
		t.Fatal(err)
	}
	g := flow.Lower(types.Check(m, types.Options{}), flow.Options{})
	quantity := g.Quantities[slices.IndexFunc(g.Quantities, func(s *flow.Quantity) bool { return s.Name == like })]
	r := Check(g.Read(), uniform{quantity.Written.Unit}, false)
	var found []string
	for _, f := range slices.Concat(m.Faults, g.Faults, r.Faults) {
		found = append(found, fmt.Sprint(f.Code, " at ", m.Text(f.Span)))
	}
	for _, c := range r.Conversions {
		found = append(found, fmt.Sprint(m.Text(c.At.Where()), c.Path, " times ", c.Factor.RatString()))
	}
	for _, u := range r.Upcasts {
		found = append(found, fmt.Sprint(m.Text(u.Call.Where()), " over ", u.Factor.RatString()))
	}
	return found
}

func TestCheck(t *testing.T) {
	for _, test := range []struct {
		items, like string
		want        []string
	}{
		{"int: x; constraint kgs <= x;", "kgs", nil},
		{"int: x; constraint kgs <= x;", "secs", []string{"unit-mismatch at x"}},
		{"int: x; int@kg: y = x;", "grams", []string{"unit-mismatch at x"}},
		{"int: x; int@gram: y = x;", "kgs", []string{"x[] times 1000"}},
		{"int: x = kgs; constraint kgs = x;", "secs", nil},
		{"constraint kgs - kgs + grams > 0;", "kgs", []string{"kgs[] times 1000", "kgs[] times 1000"}},
		{"record(int@kg: a): r; record(int@gram: a): q = r;", "kgs", []string{"r[a] times 1000"}},
		{"int@tonne: y = ceil(tonne, grams);", "kgs", []string{"ceil(tonne, grams) over 1000000"}},
		// A set without an end has none wherever it is named.
		{"set of int@kg: a = 0..infinity; set of int@gram: b = a intersect a;", "kgs", []string{"cannot-convert at a intersect a"}},
		{"set of int@kg: a = 0..infinity; set of int@gram: b = a diff a;", "kgs", []string{"a diff a[] times 1000"}},
		// A divisor cancels against the factors below a product, unless that rounds.
		{"int@mile: a; int@yard: b; any: y = ceil(foot, 2 * (a + b));", "kgs",
			[]string{"a[] times 5280", "b[] times 3", "ceil(foot, 2 * (a + b)) over 1"}},
		{"int@mile: a; int@yard: b; int@foot: c; constraint 2 * (a + b) <= c;", "kgs", []string{"a[] times 5280", "b[] times 3"}},
		{"int@mile: a; int@yard: b; int@foot: c; constraint (a + b) div 2 <= c;", "kgs",
			[]string{"a[] times 1609344000", "b[] times 914400", "c[] times 304800"}},
		{"unit mass: huge = 1e30@kg; any: y = ceil(huge, kgs);", "kgs", []string{"cannot-convert at kgs"}},
		{"record(int@gram: a): r; any: y = float(kg, r);", "kgs", []string{"cannot-convert at r"}},
	} {
		if got := findings(t, test.items, test.like); !slices.Equal(got, test.want) {
			t.Errorf("%s, guessing like %s:\ngot %q\nwant %q", test.items, test.like, got, test.want)
		}
	}
}

// BenchmarkLongLists takes lists in which each operand is converted. The time must grow as their length does.
func BenchmarkLongLists(b *testing.B) {
	for name, format := range map[string]string{
		"constraint":   "var int@km: a; var int@m: b; constraint lex_less([%[1]sa], [%[1]sb]);",
		"temperatures": "var float@celsius: a; var float@fahrenheit: b; constraint sum([%sb]) <= b;",
	} {
		for _, length := range []int{1000, 10000} {
			b.Run(fmt.Sprint(name, length), func(b *testing.B) {
				for b.Loop() {
					findings(b, `include "globals.mzn";`+fmt.Sprintf(format, strings.Repeat("a, b, ", length)), "kgs")
				}
			})
		}
	}
}
