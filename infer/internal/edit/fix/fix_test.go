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
			[]string{"var int@hour: b = ceil(hour, parked);", "var int@hour: b = floor(hour, parked);", "var int@hour: b = round(hour, parked);"},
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
			[]string{"int/*@m*/: b = a * 1000/*@(m/km)*/;"},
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

// wantFixes compares the fixes of some last lines, each put after the same declarations.
func wantFixes(t *testing.T, declarations string, want map[string][]string) {
	t.Helper()
	for line, lines := range want {
		if got := mended(t, declarations+"\n"+line); !slices.Equal(got, lines) {
			t.Errorf("%s: got\n%s", line, strings.Join(got, "\n"))
		}
	}
}

func TestAFactorIsOfferedInPlaceOfACast(t *testing.T) {
	const store = include + "set of int: T = 1..4; array[T] of int@kW: use; array[T] of int@kW: sun; array[0..4] of var int@kWh: left;\n"
	wantFixes(t, store+"int@hour: step;", map[string][]string{
		"constraint forall(t in T)(left[t] = left[t-1] - use[t]);":          {"constraint forall(t in T)(left[t] = left[t-1] - use[t] * step);"},
		"constraint forall(t in T)(left[t] = left[t-1] + sun[t] - use[t]);": {"constraint forall(t in T)(left[t] = left[t-1] + sun[t] * step - use[t] * step);"},
		"var int@kWh: net = sun[1] - use[1];":                               {"var int@kWh: net = (sun[1] - use[1]) * step;"},
		"var int@kW: mean = left[1];":                                       {"var int@kW: mean = left[1] div step;"},
	})
	wantFixes(t, store+"array[T] of int@minute: span;", map[string][]string{
		"float@kWh: all = sum(t in T)(use[t]);": {"float@kWh: all = sum(t in T)(use[t] * span[t]);"},
	})
	wantFixes(t, store+"int@hour: horizon; int@hour: dt;", map[string][]string{
		"int@kWh: first = use[1];": {"int@kWh: first = use[1] * dt;", "int@kWh: first = use[1] * horizon;"},
	})
	wantFixes(t, store+"float@hour: half;", map[string][]string{
		"int@kWh: whole = use[1];": {"int@kWh: whole = use[1] * 1@hour;"}, // half would make it a float
	})
	wantFixes(t, include+"float@(euro/year): rent; float@day: stay; float@dollar: tip; int@minute: wait;", map[string][]string{
		"float@euro: due = rent * stay;": {"float@euro: due = rent * stay / 365@(day/year);"},
		"float@euro: paid = tip;":        nil,
		"any: rest = wait@hour;":         {"any: rest = wait;"},
	})
	wantFixes(t, `/*@: include "units.mzn"; */ int/*@minute*/: wait;`, map[string][]string{
		"int/*@hour*/: rest = wait;": {"int/*@hour*/: rest = wait div 60/*@(minute/hour)*/;"},
	})
}

func TestCastingAllDropsNoFactor(t *testing.T) {
	for text, refused := range map[string]bool{
		"int@minute: a; int@hour: b = a;":       true,
		"int@kW: a; int@kWh: b = a;":            true,
		"float@percent: a; any: b = a@ppm;":     true,
		"int@dollar: a; int@euro: b = a;":       true,
		"int@kg: a; int@euro: b = a;":           false,
		"enum E; int@(kg/E): a; int@kg: b = a;": false,
	} {
		r, err := infer.Infer("m.mzn", infer.Config{ReadFile: fstest.MapFS{"m.mzn": {Data: []byte(include + text)}}.ReadFile})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := r.AnnotateWithCasts(); (err != nil) != refused {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestFlawedFixesComeLast(t *testing.T) {
	const model = `unit type mass; unit type time; enum BOX; array[BOX] of int@mass: weight; array[BOX] of int@time: handling;
array[BOX] of var bool: on; int@mass: payload; int@time: shift; output [show([payload]), show([shift]), show(weight)];
`
	wantFixes(t, model+"output [show(handling)]; constraint sum(b in BOX)(on[b] * weight[b]) <= payload;", map[string][]string{
		"constraint sum(b in BOX)(on[b] * handling[b]) <= payload;": {
			"constraint sum(b in BOX)(on[b] * handling[b]) <= shift;",
			"constraint sum(b in BOX)(on[b] * weight[b]) <= payload;", // repeats
			"constraint sum(b in BOX)(on[b] * handling[b]) <= payload@!time;",
		},
	})
	wantFixes(t, model+"constraint sum(b in BOX)(on[b] * weight[b]) > payload div 2;", map[string][]string{
		"constraint sum(b in BOX)(on[b] * handling[b]) <= payload;": {
			"constraint sum(b in BOX)(on[b] * handling[b]) <= shift;",
			"constraint sum(b in BOX)(on[b] * weight[b]) <= payload;", // leaves handling unused
			"constraint sum(b in BOX)(on[b] * handling[b]) <= payload@!time;",
		},
	})
}

func TestAWarningsFixMayChangeAType(t *testing.T) {
	wantFixes(t, "enum Slot = At(8..17); var Slot: start; array[1..3] of var 0..9: x; var int: y;", map[string][]string{
		"constraint y = start + 2;":  {"constraint y = At^-1(start) + 2;"},
		"constraint y = sum(x) / 3;": {"constraint y = sum(x) div 3;"},
	})
}

func TestNoSenselessFix(t *testing.T) {
	wantFixes(t, "unit type mass; enum BOX = {Big, Small}; var int@BOX: boxes; int@mass: most;", map[string][]string{
		"constraint boxes <= most;": {"constraint boxes <= most@!BOX;"},
	})
	wantFixes(t, "unit type mass; unit type time; array[0..3] of var int@mass: left; array[1..3] of int@time: span;", map[string][]string{
		"constraint forall(t in 1..3)(left[t] = left[t-1] - span[t]);": {"constraint forall(t in 1..3)(left[t] = left[t-1] - span[t]@!mass);"},
	})
}

func TestARespellingKeepsTheMeaning(t *testing.T) {
	for name, want := range map[string]string{
		"kEuro": "declare `unit worth: kEuro = 1000@euro`", "decigram": "declare `unit mass: decigram = (1/10)@gram`",
		"mW": "declare `unit power: mW = (1/1000)@W`", "mol": "declare the unit mol", "mole": "declare the unit mole",
		"Kg": "replace Kg with kg", "mwh": "replace mwh with MWh", "hrs": "replace hrs with hr", "huor": "replace huor with hour",
		"eur": "replace eur with euro", "minutte": "replace minutte with minute",
	} {
		if fixes := check(t, include+"int@"+name+": a;").Diagnostics[0].Fixes; len(fixes) == 0 || fixes[0].Title != want {
			t.Errorf("%s: got %v, want %s first", name, fixes, want)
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

// What is declared is meant to be used, and the parameter load is not yet.
func TestAUnitIsNoUseOfItsNamesake(t *testing.T) {
	const model = "unit type load; unit type fee; int@load: load; int@load: most; int@fee: due; var int@load: x; constraint x < most;\n"
	if got, want := mended(t, model+"constraint x >= due;")[0], "constraint x >= load;"; got != want {
		t.Errorf("got %q first, want %q", got, want)
	}
}

// The array makes fleet a size, but no name in the constraint leads to it.
func TestAFaultThatNoExcerptShowsGetsFixes(t *testing.T) {
	const model = `unit type van; int@van: fleet; array[1..fleet] of bool: large;
unit type crate; int@crate: stock; int: rounds = stock div (stock - 1);
var 0..rounds: last; var 0..fleet * rounds: trips; var 0..fleet * rounds: total;
`
	got, want := mended(t, model+"constraint total = last * fleet * trips + trips;"), "constraint total = last * fleet + trips + trips;"
	if !slices.Contains(got, want) {
		t.Errorf("got %q, want %q among them", got, want)
	}
}
