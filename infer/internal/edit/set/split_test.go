package set_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"mzu/infer"
)

// split parts the declarations a and b.
func split(t *testing.T, text string) (string, error) {
	t.Helper()
	r, err := infer.Infer("m.mzn", infer.Config{ReadFile: fstest.MapFS{"m.mzn": {Data: []byte(text)}}.ReadFile})
	if err != nil {
		t.Fatal(err)
	}
	named := func(name string) infer.Declaration {
		return r.Declarations[slices.IndexFunc(r.Declarations, func(d infer.Declaration) bool { return d.Name == name })]
	}
	c, err := r.Split(named("a"), named("b"))
	if err != nil || len(c.Rewrites) == 0 {
		return text, err
	}
	got := c.Rewrites[0].Text
	if added := strings.Count(got, "@!") - strings.Count(text, "@!"); added != len(c.Casts) {
		t.Errorf("%d casts are listed for\n%s", len(c.Casts), got)
	}
	return got, nil
}

func TestSplit(t *testing.T) {
	const old, both = "unit type t;\n", "unit type b;\nunit type t;\n"
	for _, test := range []struct{ name, text, want string }{
		{
			"at the narrowest place",
			old + "int@t: a; int@t: c; int@t: d; int@t: b;\nconstraint a <= c /\\ a != c /\\ c <= d /\\ d <= b /\\ d != b + 1@t;",
			both + "int@t: a; int@t: c; int@b: d; int@b: b;\nconstraint a <= c /\\ a != c /\\ c <= d@!t /\\ d <= b /\\ d != b + 1@b;",
		}, {
			"with nothing between them",
			"/*@: unit type t; */\nint/*@t*/: a; int/*@t*/: b;",
			"/*@: unit type b; */\n/*@: unit type t; */\nint/*@t*/: a; int/*@b*/: b;",
		}, {
			"a product follows",
			old + "int@t: a; int@t: b; int@(t^2): area = a * b;",
			both + "int@t: a; int@b: b; int@(t*b): area = a * b;",
		}, {
			"a rate goes with most of its uses",
			old + "unit type w; int@t: a; int@t: b; int@(w/t): r; int@w: m;\nconstraint r*a <= m /\\ r*b <= m /\\ r*b != m;",
			both + "unit type w; int@t: a; int@b: b; int@(w/b): r; int@w: m;\nconstraint r@!(w/t)*a <= m /\\ r*b <= m /\\ r*b != m;",
		}, {
			"one cast for a sum",
			old + "int@t: a; int@t: b;\nconstraint a + a <= b + b;",
			both + "int@t: a; int@b: b;\nconstraint a + a <= /*@: (*/b + b/*@: )*/@!t;",
		}, {
			"a coordinate stays one",
			old + "int@coord(t): a; int@coord(t): b;\nconstraint a <= b;",
			both + "int@coord(t): a; int@coord(b): b;\nconstraint a <= b@!coord(t);",
		}, {
			"a shared domain",
			old + "set of int@t: T; var T: a; var T: b;",
			both + "set of int@t: T; var T: a; var T@!b: b;",
		}, {
			"a subscript rather than an index set",
			old + "int@t: a; int@t: b; array[1..b] of bool: y;\nconstraint forall(i in 1..a)(y[i]);",
			both + "int@t: a; int@b: b; array[1..b] of bool: y;\nconstraint forall(i in 1..a)(y[i@!b]);",
		}, {
			"through a predicate",
			old + "int@t: a; int@t: b; predicate le(int: x, int: y) = x <= y;\nconstraint le(a, b);",
			both + "int@t: a; int@b: b; predicate le(int@$u: x, int@$u: y) = x <= y;\nconstraint le(a, b@!t);",
		}, {
			"the first moves if the second is converted",
			"include \"units.mzn\";\nint@minute: a; int@minute: b; int@hour: c;\nconstraint a <= b /\\ b <= c;",
			"include \"units.mzn\";\nunit type a;\nint@a: a; int@minute: b; int@hour: c;\nconstraint a@!minute <= b /\\ b <= c;",
		}, {
			"what is tied to each is written too",
			old + "int@t: c; int: a; int: b; int: d;\nconstraint c = a /\\ a <= b /\\ b = d;",
			both + "int@t: c; int@t: a; int@b: b; int@b: d;\nconstraint c = a /\\ a <= b@!t /\\ b = d;",
		}, {
			"different already",
			both + "int@t: a; int@b: b;",
			both + "int@t: a; int@b: b;",
		},
	} {
		if got, err := split(t, test.text); err != nil || got != test.want {
			t.Errorf("%s: got %v and\n%s\nwant\n%s", test.name, err, got, test.want)
		}
	}
}

func TestSplitRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"predicate le(int@$u: a, int@$u: b) = a <= b;":                                                  "m.mzn:1:33: each call chooses",
		"include \"units.mzn\";\nint@hour: c; int@minute: a = c; int@minute: b = c; constraint a <= b;": "",
	} {
		if got, err := split(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v and\n%s\nwant %q", err, got, want)
		}
	}
}
