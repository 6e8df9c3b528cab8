package infer_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"mzu/infer"
)

// A relation is a constraint over three times, with the kinds that its
// operands may have: c for a coordinate, d for a difference.
type relation struct {
	format  string
	allowed []string
}

var relations = []relation{
	{"%s + %s = %s", []string{"cdc", "dcc", "ddd"}},
	{"%s - %s = %s", []string{"cdc", "ccd", "ddd"}},
	{"max(%s, %s) = %s", []string{"ccc", "ddd"}},
	{"%s = %s \\/ 0 < %s", []string{"ccc", "ccd", "ddc", "ddd"}},
	{"2 * %s = %s \\/ 0 < %s", []string{"ddc", "ddd"}},
}

// A schedule is a model of times, the first few with a written kind.
type schedule struct {
	written     string
	open        int
	constraints []timeConstraint
}

type timeConstraint struct {
	relation
	operands [3]int
}

// casts returns how many operands must be cast if the times have these kinds.
func (c timeConstraint) casts(coordKinds string) int {
	fewest := len(c.operands)
	for _, allowed := range c.allowed {
		n := 0
		for i, operand := range c.operands {
			if coordKinds[operand] != allowed[i] {
				n++
			}
		}
		fewest = min(fewest, n)
	}
	return fewest
}

func (s schedule) fewestCasts(coordKinds string) int {
	if len(coordKinds) < len(s.written)+s.open {
		return min(s.fewestCasts(coordKinds+"c"), s.fewestCasts(coordKinds+"d"))
	}
	total := 0
	for _, c := range s.constraints {
		total += c.casts(coordKinds)
	}
	return total
}

// randomSchedule leaves out the constraints that the written kinds make an error.
func randomSchedule(t *testing.T, r *rand.Rand) schedule {
	s := schedule{written: "ccdd", open: 1 + r.IntN(5)}
	for range 3 + r.IntN(10) {
		c := timeConstraint{relation: relations[r.IntN(len(relations))]}
		copy(c.operands[:], r.Perm(len(s.written)+s.open))
		if alone := (schedule{s.written, s.open, []timeConstraint{c}}); !single(alone.String()).check(t).HasErrors() {
			s.constraints = append(s.constraints, c)
		}
	}
	return s
}

func (s schedule) String() string {
	var b strings.Builder
	b.WriteString(withUnits)
	for i := range len(s.written) + s.open {
		unit := ""
		if i < len(s.written) {
			unit = map[byte]string{'c': "@coord(s)", 'd': "@s"}[s.written[i]]
		}
		fmt.Fprintf(&b, "array[1..1] of var int%s: x%d;\n", unit, i)
	}
	for i := range s.open { // fixes the unit and says nothing of the kind
		fmt.Fprintf(&b, "constraint x%d[1] in 0..ub(x0[1]);\n", len(s.written)+i)
	}
	name := func(i int) string { return fmt.Sprintf("x%d[1]", i) }
	for _, c := range s.constraints {
		fmt.Fprintf(&b, "constraint "+c.format+";\n", name(c.operands[0]), name(c.operands[1]), name(c.operands[2]))
	}
	return b.String()
}

func TestCoordinatesNeedFewestCasts(t *testing.T) {
	const models = 300
	r := rand.New(rand.NewPCG(1, 2))
	needCasts := 0
	for range models {
		s := randomSchedule(t, r)
		p := single(s.String())
		r := p.infer(t)
		if slices.ContainsFunc(r.Declarations, func(d infer.Declaration) bool { return d.Extent }) {
			continue // it takes the place of three casts or more
		}
		want := s.fewestCasts(s.written)
		written := p.with(p.annotate(t))
		if got := len(r.Casts); got != want || strings.Count(written.text(), "@!") != want {
			t.Fatalf("got %d casts, want %d:\n%s", got, want, written.text())
		}
		if want > 0 {
			needCasts++
		}
	}
	if needCasts < models/4 {
		t.Errorf("only %d of %d models need a cast, which tests too little", needCasts, models)
	}
}

func TestAConvertedCoordinateStaysOne(t *testing.T) {
	p := single(`include "units.mzn"; int@coord(hour): noon; int@minute: wait; int: later = noon + wait;`)
	if text := p.with(p.annotate(t)).text(); !strings.Contains(text, "int@extent(minute): later") {
		t.Errorf("got\n%s", text)
	}
	p.keepsPromises(t)
}
