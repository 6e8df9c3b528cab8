package kind

import (
	"fmt"
	"strings"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/naming"
	"mzu/infer/internal/stagetest"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
)

func choose(t *testing.T, text string, o Options) (*flow.Graph, CoordKinds) {
	g := stagetest.Lower(t, `include "globals.mzn";`+text)
	q, ev := equations.New(g, equations.Gradual), evidence.Gather(g)
	q.Solve()
	naming.Name(q, q.Classes(), ev, nil)
	solution := q.Complete(nil)
	return g, Choose(q.Graph(), check.Check(q.Graph(), solution, false).Values, ev, o)
}

func TestChoose(t *testing.T) {
	const tasks = "array[1..2] of var int: s; array[1..2] of int: d; constraint s[1] + d[1] <= s[2];"
	for _, test := range []struct {
		text, name string
		options    Options
		want       flow.CoordKind
		casts      int
	}{
		{tasks, "s", Options{}, flow.Coord, 0},
		{tasks, "d", Options{}, flow.Delta, 0},
		{tasks, "s", Options{Plain: true}, flow.Either, 0},
		{tasks + "constraint disjunctive(s, d);", "s", Options{Plain: true}, flow.Coord, 0},
		{tasks + "var int: z = sum(s);", "s", Options{}, flow.Coord, 1},
		{tasks + "var int: z; constraint s[2] + d[2] <= z /\\ sum(d) <= z;", "z", Options{}, flow.Extent, 0},
		{tasks + "int: width; var 0..width: a; constraint a = s[1];", "width", Options{}, flow.Either, 0},
		{"int: last; array[1..2] of var 0..last: start; constraint start[1] < start[2] + 1;int: delay = start[1] - start[2];", "last", Options{}, flow.Extent, 0},
		{"array[1..2] of var int: stock; int: made; constraint stock[2] = stock[1] + made;", "stock", Options{}, flow.Either, 0},
		{"int: start; int: end; constraint start != end;", "start", Options{}, flow.Either, 0},
		{"predicate apart(array[int] of var int: a, array[int] of int: b) = disjunctive(a, b);" +
			"array[1..2] of var int: r; array[1..2] of int: w; constraint apart(r, w);", "r", Options{}, flow.Coord, 0},
	} {
		g, n := choose(t, test.text, test.options)
		if got := n.Of(stagetest.Quantity(t, g, test.name).Node); got != test.want || len(n.Casts) != test.casts {
			t.Errorf("%s in %s: got nature %d and %d casts, want %d and %d", test.name, test.text, got, len(n.Casts), test.want, test.casts)
		}
	}
}

func TestEveryBatchIsDecided(t *testing.T) {
	var text strings.Builder
	text.WriteString("var int: z;")
	for i := range hubUses + 1 {
		fmt.Fprintf(&text, "array[1..2] of var int: s%d; int: d%[1]d; constraint s%[1]d[1] + d%[1]d <= s%[1]d[2] /\\ s%[1]d[2] <= z;", i)
	}
	g, n := choose(t, text.String(), Options{})
	want := map[byte]flow.CoordKind{'z': flow.Extent, 's': flow.Coord, 'd': flow.Delta}
	for _, s := range g.Quantities {
		if got := n.Of(s.Node); got != want[s.Name[0]] {
			t.Fatalf("%s has the nature %d", s.Name, got)
		}
	}
}

func TestWorthRefining(t *testing.T) {
	for constraint, want := range map[string]bool{
		"forall(a, b in E)(w[a] * x[a] + w[b] * x[b] < 9)": true,
		"sum(a in E)(w[a] * x[a]) < sum(b in E)(x[b])":     false,
	} {
		g := stagetest.Lower(t, "enum E; array[E] of int: w; array[E] of var int: x; constraint "+constraint)
		if got := WorthRefining(g.Read())[stagetest.Quantity(t, g, "x")]; got != want {
			t.Errorf("%s: got %t", constraint, got)
		}
	}
}
