package cut

import (
	"strings"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stagetest"
)

func TestSolve(t *testing.T) {
	const declarations = `int: n_jobs; int: n_days; int: price; int: budget; int: duration; int: penalty_rate;
		array[1..n_jobs, 1..n_days] of var bool: on; var int: cost; var int: delay;
		constraint cost <= budget /\ price <= cost /\ delay >= duration /\ delay <= 2 * duration;
		constraint forall(j in 1..n_jobs)(exists(d in 1..n_days)(on[j, d]));`
	for items, want := range map[string]string{
		"":                                 "",
		"solve minimize cost + 3 * delay;": "3 * delay",
		"solve minimize cost + delay;":     "delay",
		"solve minimize cost * price + penalty_rate * delay;":  "",
		"constraint n_jobs <= n_days;":                         "n_days",
		"var 0..n_jobs * price: most; constraint most = cost;": "n_jobs * price",
		"var 0..n_jobs * price: most;":                         "n_jobs * price",
		"constraint delay <= budget;":                          "", // a plain use may be the bug
		"set of int: DAY = 0..n_days-1; array[DAY] of bool: off; var DAY: day; constraint on[day, day];": "day",
		"int: cells = n_jobs * n_days; array[1..cells] of bool: c; any: x = c[1];":                       "n_jobs * n_days",
	} {
		g := stagetest.Lower(t, declarations+items)
		var cast []string
		for _, c := range Solve(equations.New(g, equations.Gradual), evidence.Gather(g), Options{}) {
			if cast = append(cast, g.Model.Text(c.Edge.At.Where())); c.Reason == "" {
				t.Errorf("%s: a cast has no reason", items)
			}
		}
		if got := strings.Join(cast, "; "); got != want {
			t.Errorf("%s: casts %q, want %q", items, got, want)
		}
	}
}

func TestSizeBesideAWrittenUnit(t *testing.T) {
	const (
		declarations = `include "globals.mzn"; unit type u; int@u: n_cells; int@u: last; int: side;
			array[1..n_cells] of var 1..9: board;`
		sized = "array[1..side] of var bool: open;"
	)
	for items, want := range map[string]bool{
		"constraint side <= last;":                    true,
		"constraint side <= last;" + sized:            false, // last has the unit of n_cells, and so numbers other things
		"constraint count(board, 3) <= side;":         true,
		"constraint count(board, 3) <= side;" + sized: false, // a size may bound a count, and is none
	} {
		g := stagetest.Lower(t, declarations+items)
		q := equations.New(g, equations.Gradual)
		Solve(q, evidence.Gather(g), Options{})
		side, cells := stagetest.Quantity(t, g, "side"), stagetest.Quantity(t, g, "n_cells")
		if got := len(q.Ratio(side.Node, cells.Node)) == 0; got != want {
			t.Errorf("%s: side has the unit of n_cells: %t, want %t", items, got, want)
		}
	}
}
