package set_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"mzu/infer"
)

// set gives answers such as "a=kg b=hour" for a text.
func set(t *testing.T, text, answers string) (string, error) {
	t.Helper()
	r, err := infer.Infer("m.mzn", infer.Config{ReadFile: fstest.MapFS{"m.mzn": {Data: []byte(text)}}.ReadFile})
	if err != nil {
		t.Fatal(err)
	}
	var list []infer.Answer
	for answer := range strings.FieldsSeq(answers) {
		name, unit, _ := strings.Cut(answer, "=")
		i := slices.IndexFunc(r.Declarations, func(d infer.Declaration) bool { return d.Name == name })
		list = append(list, infer.Answer{Declaration: r.Declarations[i], Unit: unit})
	}
	c, err := r.Set(list...)
	if err != nil || len(c.Rewrites) == 0 {
		return text, err
	}
	return c.Rewrites[0].Text, nil
}

func TestSet(t *testing.T) {
	const one, two = "unit type t;\n", "unit type t; unit type w;\n"
	for _, test := range []struct{ name, answers, text, want string }{
		{
			"one answer renames all that shares its unit, and rates follow", "a=span",
			two + "int@t: a; int@t: b; int@(w/t): r;",
			"unit type span; unit type w;\nint@span: a; int@span: b; int@(w/span): r;",
		}, {
			"two units change names", "a=w b=t",
			two + "int@t: a; int@w: b; int@(w/t): r;",
			two + "int@w: a; int@t: b; int@(t/w): r;",
		}, {
			"a rate names its parts", "r=euro/hour",
			two + "int@t: a; int@w: b; int@(w/t): r;",
			include + "int@hour: a; int@euro: b; int@(euro/hour): r;",
		}, {
			"a factor follows its product", "total=t",
			"unit type a; unit type b;\nint@a: k; var int@b: x; var int@(a*b): total = k * x;",
			"unit type t;\nunit type b;\nint@(t/b): k; var int@b: x; var int@t: total = k * x;",
		}, {
			"a literal gets a rate", "ndays=day weeks=week",
			"int: weeks; int: ndays = 7 * weeks; int: whole = ndays div 7; constraint whole = weeks;",
			include + "int@week: weeks; int@day: ndays = 7@(day/week) * weeks; int@week: whole = ndays div 7@(day/week); constraint whole = weeks;",
		}, {
			"a named number becomes a rate", "a=t b=w",
			two + "int@t: a; int: k; int@t: b = k * a; int@w: c;",
			two + "int@t: a; int@(w/t): k; int@w: b = k * a; int@w: c;",
		}, {
			"a merge frees casts and rates", "a=t b=t",
			two + "int@t: a; int@w: b;\nconstraint a <= b@!t /\\ a <= 2@(t/w) * b;",
			one + "int@t: a; int@t: b;\nconstraint a <= b /\\ a <= 2 * b;",
		}, {
			"words choose a side where uses do not", "box_width=t box_height=w",
			one + "int@t: box_width; int@t: box_height; int@t: gap_width; int@t: gap_height;",
			"unit type w;\n" + one + "int@t: box_width; int@w: box_height; int@t: gap_width; int@w: gap_height;",
		}, {
			"a set goes with its size", "n=t m=w",
			one + "int@t: n; int@t: m; set of int: M = 0..m-1; var M: x;\nconstraint x <= n /\\ x != n;",
			"unit type w;\n" + one + "int@t: n; int@w: m; set of int: M = 0..m-1; var M: x;\nconstraint x@!t <= n /\\ x@!t != n;",
		}, {
			"index sets part where they are declared", "n=t m=w",
			one + "int@t: n; int@t: m; set of int: N = 1..n; set of int: M = 1..m;\narray[N] of bool: a; array[M] of bool: b = a;",
			"unit type w;\n" + one + "int@t: n; int@w: m; set of int: N = 1..n; set of int: M = 1..m;\narray[N] of bool: a; array[M@!t] of bool: b = a;",
		}, {
			"fields part where a literal gives them", "r.a=t r.b=w x=t",
			one + "int@t: x; record(int@t: a, int@t: b): r = (a: x, b: x);",
			"unit type w;\n" + one + "int@t: x; record(int@t: a, int@w: b): r = (a: x, b: x@!w);",
		}, {
			"a record that is used whole is cast whole", "r.a=t s.a=w",
			one + "record(int@t: a): r; record(int@t: a): s = r;",
			"unit type w;\n" + one + "record(int@t: a): r; record(int@w: a): s = r@!_;",
		}, {
			"a parameter takes its arguments along", "p=kg",
			one + "int@t: a; predicate small(int@$u: p) = p < 9; constraint small(a);",
			include + "int@kg: a; predicate small(int@kg: p) = p < 9; constraint small(a);",
		}, {
			"a bare unit keeps a kind", "a=minute",
			one + "var int@coord(t): a; int@t: d;",
			include + "var int@coord(minute): a; int@minute: d;",
		}, {
			"what is tied to a new coordinate is inferred again", "a=coord(t)",
			one + "array[1..2] of var int@t: a; int@t: d; array[1..2] of var int@t: b;\nconstraint b[1] = a[1] + d;",
			one + "array[1..2] of var int@coord(t): a; int@t: d; array[1..2] of var int@coord(t): b;\nconstraint b[1] = a[1] + d;",
		}, {
			"what is not tied to it keeps its kind", "a=delta(minute)",
			include + "var int@coord(minute): a; int@coord(minute): b = a; int@coord(minute): c; int@hour: d;",
			include + "var int@minute: a; int@minute: b = a; int@coord(minute): c; int@hour: d;",
		}, {
			"a range can state a difference", "d=delta(t)",
			one + "var 0..9@coord(t): d;",
			one + "var 0..9@delta(t): d;",
		}, {
			"a fine count stays with its enum", "a=t/P",
			"unit type w;\nenum P; array[p of P] of int@(w/p): a; array[q of P] of var int@q: x;",
			one + "enum P; array[p of P] of int@(t/p): a; array[q of P] of var int@q: x;",
		}, {
			"a fine count goes with its enum", "x=t",
			one + "enum P; array[p of P] of int@(t/p): a; array[q of P] of var int@q: x;",
			one + "enum P; array[P] of int@1: a; array[P] of var int@t: x;",
		}, {
			"one pure number is not all of them", "a=t",
			"int@1: a; int@1: b;",
			one + "int@t: a; int@1: b;",
		}, {
			"a model that gets no units by itself stays fit for MiniZinc", "a=digit",
			"var 0..9: a;",
			"/*@: unit type digit; */\nvar 0..9/*@digit*/: a;",
		}, {
			"a domain passes an answer on", "n=t z=t",
			"unit type w;\nint@w: n; array[1..n] of var bool: x; var 0..n: z = sum(x); solve maximize z;",
			one + "int@t: n; array[1..n] of var bool: x; var 0..n: z = sum(x); solve maximize z@t;",
		}, {
			"in comments", "a=kg b=w",
			"/*@: unit type t; */\nint/*@t*/: a; int/*@t*/: b = a;",
			"/*@: include \"units.mzn\"; */\n/*@: unit type w; */\nint/*@kg*/: a; int/*@w*/: b = a/*@!w*/;",
		},
	} {
		got, err := set(t, test.text, test.answers)
		if err != nil || got != test.want {
			t.Errorf("%s: got %v and\n%s\nwant\n%s", test.name, err, got, test.want)
		} else if again, err := set(t, got, test.answers); err != nil || again != got {
			t.Errorf("%s: a second time, got %v and\n%s", test.name, err, again)
		}
	}
}

func TestSetRefusals(t *testing.T) {
	for _, test := range []struct{ answers, text, want string }{
		{"a=minute b=hour", "int: a; int: b;\nconstraint a <= b;", "m.mzn:2:17: a conversion would be due here"},
		{"a=minute", include + "int@hour: a;\nint@minute: b = a;", "m.mzn:3:17: the conversion by 60 here would go"},
		{"a=day", include + "int@hour: a;\nint@minute: b = a;", "m.mzn:3:17: a conversion by 1440 would appear"},
		{"r.a=t s.a=w", "type R = record(int: a); R: r; R: s;", "declared as one"},
		{"a=t b=w", "/*@: unit type t; */ int/*@t*/: a; int/*@t*/: b;\noutput [\"\\(a + b)\"];", "a cast within a string"},
		{"a=t a=w", "int: a;", "cannot be both t and w"},
		{"a=coord(t/w)", "int: a;", "coord needs a basic unit"},
		{"a=t+w", "int: a;", `"t+w" is not a unit`},
		{"a=t)*(w", "int: a;", "is not a unit"},
	} {
		if got, err := set(t, test.text, test.answers); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v and\n%s\nwant %q", test.answers, err, got, test.want)
		}
	}
}

func TestAnswersOutweighTheNamesOfTwoSets(t *testing.T) {
	const text = `int: n_docks; set of 1..n_docks: DOCKS = 1..n_docks; set of 1..n_docks: LANES = 1..n_docks;
		array[DOCKS] of int: depth; array[DOCKS] of int: fee; array[DOCKS] of string: label;
		array[DOCKS] of var 0..1: used; array[DOCKS] of var int: paid = [fee[d] * used[d] | d in DOCKS];
		var 0..n_docks: opened = sum(used);
		constraint sum(d in DOCKS)(used[d] * depth[d]) > 9;
		solve minimize sum(d in DOCKS)(paid[d]);
		output [label[d] ++ show(used[d]) | d in DOCKS];`
	if got, err := set(t, text, "LANES=berth n_docks=berth"); err != nil || strings.Contains(got, "@!") {
		t.Errorf("got %v, with\n%s", err, got)
	}
}

func TestAnAnswerForAUnitOutweighsOneForItsRate(t *testing.T) {
	const text = "unit type t; unit type w; unit type v;\nint@t: a; int@(w/t): r; int@(t*v): z;"
	for _, answers := range []string{"a=1 r=euro/hour", "r=euro/hour a=1"} {
		if got, err := set(t, text, answers); err != nil || !strings.Contains(got, "int@v: z") {
			t.Errorf("%s: got %v, with\n%s", answers, err, got)
		}
	}
}
