package warn_test

import (
	"strings"
	"testing"

	"mzu/infer/internal/stagetest"
)

func TestSuspiciousMixBlamesTheNameThatAnotherWouldReplace(t *testing.T) {
	const model = `enum BOX; array[BOX] of int: weight; array[BOX] of int: price; array[BOX] of int: duration;
array[BOX] of var bool: on; int: max_weight; int: max_time; var int: income;
constraint sum(b in BOX)(on[b] * weight[b]) <= max_weight;
constraint sum(b in BOX)(on[b] * duration[b]) <= max_time;
constraint income = sum(b in BOX)(on[b] * price[b]) /\ max(weight) > 0 /\ max_weight > 0;
`
	for _, test := range []struct{ before, right, wrong string }{
		{"* ", "weight", "price"},    // no other name has the dimension of price
		{"* ", "weight", "duration"}, // max_time would repeat the next line
		{"<= ", "max_weight", "max_time"},
		{"<= ", "max_weight", "income"},
		{"<= ", "max_time", "max_weight"},
		{"* ", "duration", "weight"},
	} {
		g := stagetest.Lower(t, strings.Replace(model, test.before+test.right, test.before+test.wrong, 1))
		found := find(g)
		if len(found) != 1 || len(found[0].Fixes) == 0 {
			t.Errorf("%s for %s: got %d warnings, want one with a fix", test.wrong, test.right, len(found))
			continue
		}
		blamed, fix := g.Model.Text(found[0].Span), found[0].Fixes[0]
		if blamed != test.wrong || g.Model.Files[0].Source.Apply(fix.Edits) != model {
			t.Errorf("%s for %s: blames %s, and would %s", test.wrong, test.right, blamed, fix.Title)
		}
	}
}
