package evidence

import (
	"testing"

	"mzu/infer/internal/stagetest"
)

func TestClues(t *testing.T) {
	g := stagetest.Lower(t, `include "globals.mzn";
		int: budget;
		int: a; % the weight of a crate,
		        % and not its price
		int: b;
		% Number of lines;
		int: c;
		% int: old = cost;
		int: d;
		var int: e; array[1..2] of var int: f; array[1..2] of int: h;
		constraint disjunctive(f, h);
		output ["distance: \(e)", "cost = array1d(1..", show(b)];`)
	ev := Gather(g)
	for name, want := range map[string]string{
		"budget": "the name budget: budget",
		"a":      "the comment on a: weight",
		"b":      "",
		"c":      "the comment on c: line",
		"d":      "",
		"e":      "the text printed before e: distance",
		"h":      "this use of h: duration",
	} {
		got := ""
		if c := ev.Meaning(stagetest.Quantity(t, g, name)); c != nil {
			got = c.String() + ": " + c.Noun
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestTies(t *testing.T) {
	const declarations = "int: n; int: big; array[1..n] of var int: v; var int: p; var int: q; var bool: on;"
	for _, test := range []struct {
		item, source string
		want         Rule
	}{
		{"constraint p <= q;", "q", Used},
		{"constraint v[p] > 0;", "p", Subscript},
		{"var 0..n: r;", "0..n", Bound},
		{"int: k = n + big;", "big", Formula},
		{"set of int: S = 0..big-1;", "big", Declared},
		{"constraint p <= q + big * on;", "big * on", BigM},
		{"solve minimize p + q;", "q", ObjectiveTerm},
		{"solve minimize p + 10 * q;", "10 * q", WeightedTerm},
		{"int: most = 10 * big + n; var 0..most: z; solve minimize z;", "10 * big", WeightedTerm},
	} {
		g := stagetest.Lower(t, declarations+test.item)
		ev, got := Gather(g), Certain
		for i := range g.Edges {
			if e := &g.Edges[i]; g.Model.Text(e.At.Where()) == test.source {
				got = ev.Tie(g, e)
			}
		}
		if got != test.want {
			t.Errorf("%s in %s: got tie %d, want %d", test.source, test.item, got, test.want)
		}
	}
}

func TestDiffer(t *testing.T) {
	g := stagetest.Lower(t, `int: n_jobs; int: n_days; int: jobs; int: price; int: weight; int: demand; int: a;
		array[1..n_jobs, 1..n_days, 1..jobs] of bool: used;`)
	ev := Gather(g)
	for pair, want := range map[[2]string]bool{
		{"n_jobs", "n_days"}: true, {"price", "weight"}: true, {"n_jobs", "price"}: true,
		{"n_jobs", "jobs"}: false, {"demand", "weight"}: false, {"a", "price"}: false,
	} {
		a, b := ev.Profile(stagetest.Quantity(t, g, pair[0])), ev.Profile(stagetest.Quantity(t, g, pair[1]))
		if reason := ev.Differ(&a, &b, Margin); (reason != "") != want {
			t.Errorf("%v: got %q, want a reason: %t", pair, reason, want)
		}
	}
}

func TestSteps(t *testing.T) {
	for constraint, want := range map[string]bool{
		"s[1] + d <= s[2]": true, "s[2] - s[1] >= d": true,
		"s[1] + s[2] <= d": false, "s[1] + d = s[2]": false, "abs(s[1] - s[2]) <= d": false,
	} {
		g := stagetest.Lower(t, "array[1..2] of var int: s; int: d; constraint "+constraint)
		if got := len(Gather(g).appendFindings(nil, stagetest.Quantity(t, g, "s"))) > 0; got != want {
			t.Errorf("%s: s is stepped: %t", constraint, got)
		}
	}
}

func TestUsesLeaveOutTheSolveItemAndTheOutput(t *testing.T) {
	g := stagetest.Lower(t, `var int: z; constraint z > 0;
		solve :: int_search([z], input_order, indomain_min) minimize z; output ["\(z)"];`)
	if got := Gather(g).Uses(stagetest.Quantity(t, g, "z")); got != 1 {
		t.Errorf("got %d uses, want 1", got)
	}
}

func TestHeadingsAreIntegersHoweverWritten(t *testing.T) {
	for value, want := range map[string]bool{"2": true, "(2)": true, "2@1": true, "1 + 1": false} {
		g := stagetest.Lower(t, "array[1..9, 1..2] of int: item; any: x = item[1, COST]; int: COST = "+value)
		if got := Gather(g).IsHeading(stagetest.Quantity(t, g, "COST")); got != want {
			t.Errorf("COST = %s: got %t, want %t", value, got, want)
		}
	}
}

func TestPrintedClueIsAtItsText(t *testing.T) {
	for _, output := range []string{`"cost: \(z)"`, `"cost: ", show(z)`, `"\(1)cost: " ++ format(z)`} {
		g := stagetest.Lower(t, "var int: z; output ["+output+"];")
		if c := Gather(g).Meaning(stagetest.Quantity(t, g, "z")); c == nil || g.Model.Text(c.At) != "cost: " {
			t.Errorf("%s: got the clue %v", output, c)
		}
	}
}
