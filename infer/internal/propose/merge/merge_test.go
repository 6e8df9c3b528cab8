package merge

import (
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stagetest"
)

func TestAlike(t *testing.T) {
	for _, test := range []struct {
		text, a, b      string
		merged, guessed bool
	}{
		{"int: duration; int: delay;", "duration", "delay", true, false},
		{"int: duration; int: wait;", "duration", "wait", true, true},
		{"int: duration; int: price;", "duration", "price", false, false},
		{"int: cost; int: cost_per_km;", "cost", "cost_per_km", false, false},
		{`include "units.mzn"; int@minute: duration; int: delay;`, "duration", "delay", false, false},
		{"int: n_nodes; array[1..n_nodes] of bool: v; int: first_node;", "n_nodes", "first_node", true, true},
		{"int: n; array[1..n] of var bool: v; var int: k = sum(i in 1..n)(v[i]);", "n", "k", true, true},
		{"array[1..9, 1..2] of int: t; int: ROW = 1; int: COST = 2; any: x = t[1, ROW]; any: y = t[1, COST];", "ROW", "COST", true, false},
	} {
		g := stagetest.Lower(t, test.text)
		q, ev := equations.New(g, equations.Gradual), evidence.Gather(g)
		casts := cut.Solve(q, ev, cut.Options{})
		r := Alike(q, q.Classes(), ev, casts)
		a, b := stagetest.Quantity(t, g, test.a), stagetest.Quantity(t, g, test.b)
		if merged := len(q.Ratio(a.Node, b.Node)) == 0; merged != test.merged || r.Any != merged || r.Guessed[b] != test.guessed {
			t.Errorf("%s: merged %t, guessed %t; want %t, %t", test.text, merged, r.Guessed[b], test.merged, test.guessed)
		}
	}
}
