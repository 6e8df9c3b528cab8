package equations

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"mzu/infer/internal/stagetest"
	"mzu/internal/core/flow"
)

func solved(t *testing.T, text string) *System {
	q := New(stagetest.Lower(t, text), Gradual)
	q.Solve()
	return q
}

func TestClasses(t *testing.T) {
	const declarations = "int: a; int: b; int: c; int: d;"
	for items, want := range map[string]string{
		"":                                       "a|b|c|d",
		"constraint a + 1 <= b;":                 "a b|c|d",
		"constraint a * b = c /\\ d = b * a;":    "a|b|c d",
		"constraint a * b = a;":                  "a|c|d", // b is a pure number
		"array[1..a] of bool: v; any: w = v[d];": "a d|b|c",
		"predicate le(int: x, int: y) = x <= y; constraint le(a, b) /\\ le(c, d);": "a b|c d",
	} {
		var classes []string
		for _, k := range solved(t, declarations+items).Classes() {
			var names []string
			for _, s := range k.Quantities {
				names = append(names, s.Name)
			}
			classes = append(classes, strings.Join(names, " "))
		}
		if got := strings.Join(classes, "|"); got != want {
			t.Errorf("%s: got %s, want %s", items, got, want)
		}
	}
}

func TestWrittenUnitsSpread(t *testing.T) {
	q := solved(t, `include "units.mzn"; float@kg: w; float@s: t; var float: rate; constraint rate * t <= w;`)
	unit, _ := q.Complete(nil).Unit(stagetest.Quantity(t, &q.Graph().Graph, "rate").Node)
	exponents := make(map[string]int)
	for _, f := range unit.Factors() {
		exponents[f.Basic.Name()] = f.Exp
	}
	if len(exponents) != 2 || exponents["kg"] != 1 {
		t.Errorf("got %v, want kg/s", unit)
	}
}

func TestSolvingLeavesTheGraphAlone(t *testing.T) {
	g := stagetest.Lower(t, "function var int: twice(var int: x) = 2 * x; var int: a; var int: b = twice(a);")
	nodes, edges := slices.Clone(g.Nodes), slices.Clone(g.Edges)
	q := New(g, Gradual)
	q.Solve()
	q.Complete(nil)
	if len(q.Ratio(stagetest.Quantity(t, g, "a").Node, stagetest.Quantity(t, g, "b").Node)) > 0 {
		t.Error("the call does not tie b to a")
	}
	if !slices.Equal(g.Nodes, nodes) || !slices.Equal(g.Edges, edges) {
		t.Error("the graph has changed")
	}
}

func TestFineCountsLeaveTheGraphAlone(t *testing.T) {
	g := stagetest.Lower(t, "enum E; int@E: most; array[E] of var int: n; constraint sum(n) <= most;")
	tokens := maps.Clone(g.Tokens)
	q := New(g, Gradual)
	q.Solve()
	q.Complete(func(*flow.Quantity) bool { return true })
	if !maps.Equal(g.Tokens, tokens) {
		t.Error("the graph has gained a token")
	}
}
