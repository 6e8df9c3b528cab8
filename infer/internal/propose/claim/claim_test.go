package claim

import (
	"strings"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/naming"
	"mzu/infer/internal/stagetest"
	"mzu/units"
)

func TestChoose(t *testing.T) {
	const jobs = "int: n_jobs; array[1..n_jobs] of bool: on;"
	for _, test := range []struct {
		text    string
		options Options
		written string
	}{
		{jobs, Options{}, ""}, // one kind of number
		{jobs + "int: price; constraint price > 0;", Options{}, "job worth"},
		{jobs + "int: price; constraint price > 0;", Options{NoIndexes: true}, "worth"},
		{"int: deadline; constraint deadline > 0;", Options{}, "time"},
		{"var int: cost; solve minimize cost;", Options{}, ""},
		{"var int: cost; solve minimize cost;", Options{All: true}, "worth"},
		{"int: demand;", Options{}, ""},
		{"int: demand; var int: a; constraint a >= demand;", Options{}, "demand"},
		{"var int: a; var int: b; constraint a < b;", Options{}, ""},
		{jobs + "var int: a; var int: b; constraint a < b /\\ a + 9 > b /\\ b > 2;", Options{}, "job number"},
		{"array[1..9] of var 0..1: a; constraint a[1] + a[2] + a[3] < a[4] + a[5];", Options{}, ""},
		{"array[1..6] of int: a = [0, 1, 1, 0, 0, 1]; constraint a[1] + a[2] + a[3] < a[4] + a[5];", Options{}, ""},
		{jobs + "array[1..6] of int: a = [0, 1, 1, 0, 0, 7]; constraint a[1] + a[2] + a[3] < a[4] + a[5];", Options{}, "job a_value"},
		// The second time may be the first.
		{"int: delay; int: duration; constraint delay > 0 /\\ duration > 0;", Options{}, "time"},
	} {
		g := stagetest.Lower(t, test.text)
		q, ev := equations.New(g, equations.Gradual), evidence.Gather(g)
		q.Solve()
		classes := q.Classes()
		basis := naming.Name(q, classes, ev, nil)
		open := Choose(q, classes, basis, nil, ev, test.options)
		var written []string
		for _, u := range basis {
			if open.Reason(units.Of(u.Basic)) == "" {
				written = append(written, u.Basic.Name())
			}
		}
		if got := strings.Join(written, " "); got != test.written {
			t.Errorf("%s with %+v: writes %q, want %q", test.text, test.options, got, test.written)
		}
	}
}
