package set_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"mzu/infer"
)

const include = "include \"units.mzn\";\n"

func rename(t *testing.T, text, old, new string) (string, error) {
	t.Helper()
	r, err := infer.Check("m.mzn", infer.Config{ReadFile: fstest.MapFS{"m.mzn": {Data: []byte(text)}}.ReadFile})
	if err != nil {
		t.Fatal(err)
	}
	c, err := r.Rename(old, new)
	if err != nil || len(c.Rewrites) == 0 {
		return text, err
	}
	return string(c.Rewrites[0].New), nil
}

func TestRename(t *testing.T) {
	for _, test := range []struct{ name, old, new, text, want string }{
		{
			"only the unit", "t", "u",
			"unit type t;\nint@t: t; % @t\nconstraint t <= 2@t*t div t;\noutput [\"t@t \\(t + 1@t)\"];",
			"unit type u;\nint@u: t; % @t\nconstraint t <= 2@u*t div t;\noutput [\"t@t \\(t + 1@u)\"];",
		}, {
			"in every kind of type", "t", "u",
			"unit type t;\nrecord(int@t: a): r; type T = var 0..9@coord(t); array[int@t] of int: w; predicate p(int@delta(t): x);",
			"unit type u;\nrecord(int@u: a): r; type T = var 0..9@coord(u); array[int@u] of int: w; predicate p(int@delta(u): x);",
		}, {
			"no fine count", "p", "q",
			"unit type p; enum P;\narray[p of P] of int@p: x; int@p: y;",
			"unit type q; enum P;\narray[p of P] of int@p: x; int@q: y;",
		}, {
			"a dimension with units", "labour", "work",
			"unit type labour; unit labour: shift;\nint@shift: a; int@labour: b;",
			"unit type work; unit work: shift;\nint@shift: a; int@work: b;",
		}, {
			"to a dimension of units.mzn, which is no real unit", "t", "mass",
			"unit type t;\nint@t: a;",
			"unit type mass;\nint@mass: a;",
		}, {
			"to a real unit, as saved on Windows", "t", "hour",
			"\ufeff/*@: unit type t; unit type w; */\r\nint/*@t*/: a; int/*@w/t*/: b;\r\n",
			"\ufeff/*@: include \"units.mzn\"; */\r\n/*@: unit type w; */\r\nint/*@hour*/: a; int/*@w/hour*/: b;\r\n",
		}, {
			"to a real unit, within a shorthand", "t", "minute",
			"unit type w; unit type t; unit type rate = w/t;\nint@rate: r; int@t: a; int@w: c = r*a;",
			include + "unit type w; unit w/time: rate = w/minute;\nint@rate: r; int@minute: a; int@w: c = r*a;",
		}, {
			"from a real unit, which keeps its scale", "hour", "shift",
			include + "int@hour: a; int@minute: b = a; int@hour: c = ceil(hour, b);",
			include + "unit time: shift = hour;\nint@shift: a; int@minute: b = a; int@shift: c = ceil(shift, b);",
		}, {
			"from the dimension of real units", "time", "span",
			include + "unit time: shift = 8@hour;\nint@time: a;",
			include + "unit type span;\nunit time: shift = 8@hour;\nint@span: a;",
		}, {
			"a merge, with rates and products", "b", "a",
			"unit type a; unit type b;\nint@a: x; int@b: y; int@(a/b): r; int@(a*b): s = x*y;\nconstraint x <= y@!a + 2@(a/b)*y + r*y;",
			"unit type a;\nint@a: x; int@a: y; int@1: r; int@(a^2): s = x*y;\nconstraint x <= y + 2*y + r*y;",
		}, {
			"a merge, with brackets in comments", "b", "a",
			"/*@: unit type a; */\n/*@: unit type b; */\nint/*@a*/: a; int/*@b*/: b;\nconstraint a <= /*@: (*/b + b/*@: )*//*@!a*/ /\\ a <= b/*@!_*/;",
			"/*@: unit type a; */\nint/*@a*/: a; int/*@a*/: b;\nconstraint a <= b + b /\\ a <= b;",
		}, {
			"a merge keeps the casts that are needed, or never were", "u", "t",
			"unit type t; unit type u; unit type v;\nint@coord(t): s; int@coord(u): e; int@v: v;\nconstraint s <= e@!coord(t) /\\ s + e@!t <= s /\\ v <= v@!v + e@!v;",
			"unit type t; unit type v;\nint@coord(t): s; int@coord(t): e; int@v: v;\nconstraint s <= e /\\ s + e@!t <= s /\\ v <= v@!v + e@!v;",
		}, {
			"a merge that mends an error", "t", "minute",
			include + "unit type t;\nint@t: a; int@minute: b = a;",
			include + "int@minute: a; int@minute: b = a;",
		}, {
			"a merge with an enum", "q", "P",
			"unit type q;\nenum P; int@q: y; int@P: z = y@!P;",
			"enum P; int@P: y; int@P: z = y;",
		}, {
			"a merge with a second name", "shift", "stint",
			"unit type labour; unit labour: shift; unit labour: stint = shift;\nint@stint: a; int@shift: b = a;",
			"unit type labour; unit labour: stint;\nint@stint: a; int@stint: b = a;",
		}, {
			"a merge of a dimension with its unit", "labour", "shift",
			"unit type labour; unit labour: shift;\nint@shift: a; int@labour: b;",
			"unit type labour; unit labour: shift;\nint@shift: a; int@shift: b;",
		},
	} {
		if got, err := rename(t, test.text, test.old, test.new); err != nil || got != test.want {
			t.Errorf("%s: got %v and\n%q, want\n%q", test.name, err, got, test.want)
		}
	}
}

func TestRenameRefusals(t *testing.T) {
	for _, test := range []struct{ old, new, text, want string }{
		{"t", "hour", include + "unit type t;\nint@t: a; int@minute: b = a;", "m.mzn:3:27: a conversion by 60 would appear"},
		{"t", "hour", include + "unit type t;\nint@t: a; int@minute: b = a@!minute;", "m.mzn:3:27: a conversion would be due here, from hour to minute"},
		{"hour", "minute", include + "int@hour: a;\nint@minute: b = a;", "m.mzn:3:17: the conversion by 60 here would go"},
		{"hour", "kg", include + "int@hour: a;\nint@minute: b = a;", "m.mzn:3:17: this would be an error"},
		{"q", "p", "unit type q; enum P;\narray[p of P] of int@(q/p): x;", "m.mzn:2:23: p would mean a fine count"},
		{"q", "kg", "unit type q; enum P;\narray[m of P] of int@(q/m): x = [1]@(q/m);", "m.mzn:2:40: a unit would hide the fine count m"},
		{"P", "q", "enum P;\nint@P: z;", "m.mzn:1:6: P counts this enum"},
		{"x", "y", "unit type t;\nint@t: x;", `names no unit "x"`},
		{"t", "var", "unit type t;\nint@t: x;", "cannot be the name"},
		{"t", "u", "unit type t;\nint@t: x; int@t y;", "has errors"},
	} {
		if _, err := rename(t, test.text, test.old, test.new); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s to %s: got %v, want %q", test.old, test.new, err, test.want)
		}
	}
}
