package naming

import (
	"strings"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/stagetest"
)

func TestName(t *testing.T) {
	for text, want := range map[string]string{
		"int: dur; int: peso;": "time mass",
		"int: n; set of int: TRUCK = 1..n; array[TRUCK] of bool: b;":                                "truck",
		"int: n; array[1..n] of 1..n: nbh;":                                                         "n_index",
		"int: n; % number of nodes\n 1..n: start; 1..n: end;":                                       "node",
		"var 0..9: S; var 0..9: E; constraint S < E;":                                               "digit",
		"int: n_home_teams; int: n_away_teams; array[1..n_home_teams, 1..n_away_teams] of bool: b;": "team away_team",
		// The amounts are basic, and the rate is their quotient.
		"int: price; var int: trucks; var int: z = price * trucks;":                                                "worth truck",
		"enum FOOD; array[FOOD] of int: cost; array[FOOD] of var int: x; any: z = cost[min(FOOD)] * x[min(FOOD)];": "worth FOOD",
		"array[1..2] of var int: start; int: d; constraint start[1] + d <= start[2];":                              "time",
		"int: m1; int: m2; array[1..m1, 1..m2] of bool: b;":                                                        "m1_index m2_index",
		"int: n; % = 9; % number of items\n array[1..n] of bool: b;":                                               "item",
		"unit type time; int: delay;":                                                                              "time",
	} {
		g := stagetest.Lower(t, text)
		q := equations.New(g, equations.Gradual)
		q.Solve()
		var names []string
		for _, u := range Name(q, q.Classes(), evidence.Gather(g), nil) {
			names = append(names, u.Basic.Name())
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
