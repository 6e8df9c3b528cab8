package annotate

import (
	"strings"
	"testing"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/kind"
	"mzu/infer/internal/propose/naming"
	"mzu/infer/internal/stagetest"
	"mzu/internal/core/check"
)

// propose returns a proposal for a text that leaves nothing open.
func propose(t *testing.T, text string) *Proposal {
	g := stagetest.Lower(t, text)
	q, ev := equations.New(g, equations.Gradual), evidence.Gather(g)
	p := &Proposal{Cuts: cut.Solve(q, ev, cut.Options{})}
	p.Classes = q.Classes()
	p.Basis = naming.Name(q, p.Classes, ev, nil)
	p.Solution = q.Complete(nil)
	checked := check.Check(q.Graph(), p.Solution, false)
	p.Values = checked.Values
	p.CoordKinds = kind.Choose(q.Graph(), p.Values, ev, kind.Options{})
	return p
}

func TestWrite(t *testing.T) {
	for _, test := range []struct {
		options Options
		want    string // with the insertions in braces
	}{
		{Options{}, "{unit type time;\n}int{@time}: delay;"},
		{Options{Comments: true}, "{/*@: unit type time; */\n}int{/*@time*/}: delay;"},
		{Options{}, "{unit type time;\n}int{@time}: delay; var 0..delay: a; var 0..9{@time}: b = a;"},
		{Options{}, "{unit type worth; unit type truck;\n}int{@(worth/truck)}: price; var int{@truck}: trucks; var int{@worth}: z = price * trucks;"},
		{Options{}, "{unit type time;\n}array[1..2] of var 0..9{@coord(time)}: start; int{@time}: d; constraint start[1] + d <= start[2];"},
		{Options{}, "{unit type worth; unit type time;\n}var int{@worth}: cost; var int{@time}: delay; solve minimize cost + 2{@(worth/time)} * delay;"},
	} {
		var plain strings.Builder
		for rest := test.want; rest != ""; {
			kept, inserted, _ := strings.Cut(rest, "{")
			_, rest, _ = strings.Cut(inserted, "}")
			plain.WriteString(kept)
		}
		p := propose(t, plain.String())
		got := p.Solution.Graph().Model.Files[0].Source.Apply(p.Edits(p.Marks(test.options), test.options.Comments))
		if want := strings.NewReplacer("{", "", "}", "").Replace(test.want); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}
