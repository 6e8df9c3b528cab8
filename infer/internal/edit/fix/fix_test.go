package fix_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"mzu/infer"
)

const include = "include \"units.mzn\";\n"

func check(t *testing.T, text string) *infer.Result {
	t.Helper()
	r, err := infer.Check("m.mzn", infer.Config{ReadFile: fstest.MapFS{"m.mzn": {Data: []byte(text)}}.ReadFile})
	if err != nil {
		t.Fatal(err)
	}
	r.FindFixes()
	return r
}

// mended returns the last line of a model as each fix of its first diagnostic leaves it.
func mended(t *testing.T, text string) []string {
	t.Helper()
	var lines []string
	for _, f := range check(t, text).Diagnostics[0].Fixes {
		fixed := text
		for _, e := range slices.Backward(f.Edits) {
			fixed = fixed[:e.Start] + e.Text + fixed[e.End:]
		}
		lines = append(lines, fixed[strings.LastIndex(fixed, "\n")+1:])
	}
	return lines
}

func TestFixes(t *testing.T) {
	const grid = "unit type row; unit type col; int@row: h; int@col: w; array[1..h, 1..w] of var bool: on;\n"
	for _, test := range []struct {
		name, text string
		want       []string
	}{
		{
			"a name, then a cast",
			include + "var int@kg: load; int@kg: most; int@euro: fee;\nconstraint load <= fee;",
			[]string{"constraint load <= most;", "constraint load <= fee@!kg;"},
		}, {
			"no decision where MiniZinc needs a parameter",
			include + "var int@kg: load; int@euro: fee;\nint@kg: most = fee;",
			[]string{"int@kg: most = fee@!kg;"},
		}, {
			"no name that is out of scope, or defined by this one",
			include + "int@euro: fee; int@kg: later = most; constraint let { int@kg: inner = 1 } in inner > 0;\nint@kg: most = fee;",
			[]string{"int@kg: most = fee@!kg;"},
		}, {
			"swapped arguments",
			include + "predicate p(int@kg: a, int@euro: b); int@kg: x; int@euro: y;\nconstraint p(y, x);",
			[]string{"constraint p(x, y);", "constraint p(y@!kg, x);"},
		}, {
			"an upcast",
			include + "var int@minute: parked;\nvar int@hour: b = parked;",
			[]string{"var int@hour: b = ceil(hour, parked);", "var int@hour: b = floor(hour, parked);", "var int@hour: b = round(hour, parked);", "var int@hour: b = parked@!hour;"},
		}, {
			"a sum of coordinates",
			include + "var int@coord(s): a; var int@coord(s): b; int@s: most;\nconstraint a + b <= most;",
			[]string{"constraint a - b <= most;", "constraint a@!s + b@!s <= most;"},
		}, {
			"an annotation on what has a unit",
			include + "int@kg: a;\nany: b = a@euro;",
			[]string{"any: b = a@!euro;"},
		}, {
			"a scale",
			include + "var int@hour: a; var int@minute: b;\nconstraint a + b <= 10;",
			[]string{"constraint a + b <= 10@hour;", "constraint a + b <= 10@minute;"},
		}, {
			"a scale that is only assumed",
			include + "int@hour: lunch; bool: full;\nint@minute: rest = if full then lunch else 20 endif;",
			[]string{"int@minute: rest = if full then lunch else 20@hour endif;", "int@minute: rest = if full then lunch else 20@minute endif;"},
		}, {
			"a factor by hand",
			include + "int@km: a;\nint@m: b = a * 1000;",
			[]string{"int@m: b = a;"},
		}, {
			"a conversion in comments",
			"/*@: include \"units.mzn\"; */ int/*@km*/: a;\nint/*@m*/: b = a;",
			[]string{"int/*@m*/: b = (a * 1000)/*@!m*/;"},
		}, {
			"an unknown unit",
			"unit type crate;\nint@crat: a;",
			[]string{"int@crate: a;", "int@crat: a;"},
		},
	} {
		if got := mended(t, test.text); !slices.Equal(got, test.want) {
			t.Errorf("%s: got\n%s", test.name, strings.Join(got, "\n"))
		}
	}

	for text, want := range map[string]string{
		grid + "constraint forall(r in 1..h, c in 1..w)(on[c, r]);": "constraint forall(r in 1..h, c in 1..w)(on[r, c]);",
		grid + "constraint forall(r in 1..h, c in 1..w)(on[r, r]);": "constraint forall(r in 1..h, c in 1..w)(on[r, c]);",
		grid + "constraint forall(r in 1..h, c in 1..h)(on[r, c]);": "constraint forall(r in 1..h, c in 1..w)(on[r, c]);",

		// Of two names that fit, the one that is used alike elsewhere.
		include + "var int@kg: a; var int@kg: b; int@kg: least; int@kg: most; int@s: due;\n" +
			"constraint a >= least; constraint b < most /\\ a < most;\nconstraint b + a <= due;": "constraint b + a <= most;",
		// A constraint keeps its decision.
		include + "int@kg: most; int@kg: spare; int@s: due; var int@s: end; var int@kg: load;\n" +
			"constraint load <= most;\nconstraint end <= most;": "constraint end <= due;",
	} {
		if got := mended(t, text); len(got) == 0 || got[0] != want {
			t.Errorf("got %q, want %q first", got, want)
		}
	}
}

func TestOnlyTheFirstOfManyErrorsGetFixes(t *testing.T) {
	r := check(t, include+"var int@kg: load; int@kg: most; int@euro: fee;\n"+strings.Repeat("constraint load <= fee;\n", 2000))
	if first, last := r.Diagnostics[0], r.Diagnostics[1999]; len(first.Fixes) == 0 || len(last.Fixes) > 0 {
		t.Fatalf("the first has %d fixes, and the last %d", len(first.Fixes), len(last.Fixes))
	}
	if r.FindFixes(r.Diagnostics[1999]); len(r.Diagnostics[1999].Fixes) == 0 {
		t.Error("the last has no fix when it is asked for")
	}
}
