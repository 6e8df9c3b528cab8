package solver

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

const testLevels = 3

func equal(a, b Var) Product { return Product{{a, 1}, {b, -1}} }

func mustAdd(t rapid.TB, s *System, p Product, source int) {
	if err := s.Add(p, source); err != nil {
		t.Fatalf("Add(%v): %v", p, err)
	}
}

func mustReduce(t rapid.TB, s *System, p Product) Product {
	reduced, err := s.Reduce(p)
	if err != nil {
		t.Fatalf("Reduce(%v): %v", p, err)
	}
	return reduced
}

func unknowns(s *System, n int) []Var {
	vars := make([]Var, n)
	for i := range vars {
		vars[i] = s.Unknown(0)
	}
	return vars
}

// A subject is a System together with what it should know.
type subject struct {
	System
	vars     []Var
	accepted []Product
}

func drawSubject(t *rapid.T) *subject {
	s := new(subject)
	level := rapid.IntRange(0, rapid.IntRange(0, testLevels-1).Draw(t, "deepest"))
	for range rapid.IntRange(2, 10).Draw(t, "vars") {
		create := s.Unknown
		if rapid.IntRange(0, 3).Draw(t, "kind") == 3 {
			create = s.Constant
		}
		s.vars = append(s.vars, create(level.Draw(t, "level")))
	}
	return s
}

func (s *subject) drawProduct(t *rapid.T) Product {
	v := rapid.SampledFrom(s.vars)
	if rapid.Bool().Draw(t, "equality") {
		return equal(v.Draw(t, "left"), v.Draw(t, "right"))
	}
	var p Product
	for range rapid.IntRange(0, 4).Draw(t, "terms") {
		p = append(p, Term{v.Draw(t, "var"), rapid.Int64Range(-4, 4).Draw(t, "exp")})
	}
	return p
}

func (s *subject) unknownsFrom(level int, vars []Var) []Var {
	return slices.DeleteFunc(slices.Clone(vars), func(v Var) bool { return s.IsConstant(v) || s.Level(v) < level })
}

// add adds a random equation, and checks the verdict against the reference.
func (s *subject) add(t *rapid.T) error {
	p := s.drawProduct(t)
	all := append(slices.Clone(s.accepted), slices.Clone(p))
	var want error
	for _, c := range s.vars {
		if s.IsConstant(c) && !generated(all, s.unknownsFrom(s.Level(c), s.vars)).contains(exponents(all, c)) {
			want = ErrConflict
		}
	}
	err := s.Add(p, len(s.accepted))
	if err != want {
		t.Fatalf("Add(%v) after %v = %v, want %v", p, s.accepted, err, want)
	}
	if !slices.Equal(p, all[len(all)-1]) {
		t.Fatalf("Add changed its argument to %v", p)
	}
	if err == nil {
		s.accepted = all
	}
	return err
}

func (s *subject) solution(t *rapid.T, vars []Var) []Product {
	var values []Product
	for _, v := range vars {
		values = append(values, mustReduce(t, &s.System, Product{{v, 1}}))
	}
	return values
}

// checkSolves substitutes the value of each Var into the equations.
func (s *subject) checkSolves(t *rapid.T) {
	for _, p := range s.accepted {
		total := make([]int64, len(s.nodes))
		for _, term := range p {
			for _, f := range mustReduce(t, &s.System, Product{{term.Var, 1}}) {
				total[f.Var] += f.Exp * term.Exp
			}
		}
		if slices.ContainsFunc(total, func(n int64) bool { return n != 0 }) {
			t.Fatalf("the solution leaves %v of %v", total, p)
		}
	}
}

// checkForm checks that values are canonical and respect levels, and returns the Vars in them.
func (s *subject) checkForm(t *rapid.T) (free []Var) {
	for i, value := range s.solution(t, s.vars) {
		for j, f := range value {
			isFree := slices.Equal(mustReduce(t, &s.System, Product{{f.Var, 1}}), Product{{f.Var, 1}})
			if !isFree || f.Exp == 0 || j > 0 && value[j-1].Var >= f.Var || s.Level(f.Var) > s.Level(s.vars[i]) {
				t.Fatalf("Var %d reduces to %v", s.vars[i], value)
			}
			free = append(free, f.Var)
		}
	}
	slices.Sort(free)
	return slices.Compact(free)
}

// checkMostGeneral checks, for each level, that the free unknowns from there
// inwards generate all solutions that leave the outer unknowns at 1.
func (s *subject) checkMostGeneral(t *rapid.T, free []Var) {
	for level := range testLevels {
		inner, generators := s.unknownsFrom(level, s.vars), s.unknownsFrom(level, free)
		reached, kernel := generated(s.solution(t, inner), generators), generated(s.accepted, inner).kernel
		if len(generators) != len(kernel) {
			t.Fatalf("level %d has %d free unknowns, want %d", level, len(generators), len(kernel))
		}
		for _, solution := range kernel {
			if !reached.contains(solution) {
				t.Fatalf("level %d misses the solution %v", level, solution)
			}
		}
	}
}

func (s *subject) check(t *rapid.T) {
	s.checkSolves(t)
	s.checkMostGeneral(t, s.checkForm(t))
}

func TestSolutionIsMostGeneral(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		for range rapid.IntRange(1, 10).Draw(t, "equations") {
			s.add(t)
		}
		s.check(t)
	})
}

func TestFailureLeavesNoTrace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		for range 10 {
			before, vars := s.solution(t, s.vars), len(s.nodes)
			if s.add(t) != nil && (len(s.nodes) != vars || !reflect.DeepEqual(s.solution(t, s.vars), before)) {
				t.Fatalf("a rejected equation changed the solution %v", before)
			}
		}
	})
}

func TestUndoLeavesNoTrace(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		type trial struct {
			mark     Mark
			accepted int
			solution []Product
		}
		s := drawSubject(t)
		var open []trial
		for range 25 {
			switch action := rapid.IntRange(0, 8).Draw(t, "action"); {
			case action == 0:
				// A copy gives the solution, so that stale definitions stay stale.
				twin := subject{System: System{nodes: slices.Clone(s.nodes)}}
				open = append(open, trial{s.Mark(), len(s.accepted), twin.solution(t, s.vars)})
			case action == 1 && len(open) > 0:
				open = open[:rapid.IntRange(1, len(open)).Draw(t, "depth")]
				back := open[len(open)-1]
				s.Undo(back.mark)
				s.accepted = s.accepted[:back.accepted]
				if got := s.solution(t, s.vars[:len(back.solution)]); !reflect.DeepEqual(got, back.solution) {
					t.Fatalf("Undo gave %v, want %v", got, back.solution)
				}
			case action == 2 && len(open) > 0:
				s.Release(pop(&open).mark)
			case action == 3:
				s.vars = append(s.vars, s.Unknown(0))
			case action == 4:
				mustReduce(t, &s.System, s.drawProduct(t))
			default:
				s.add(t)
			}
		}
		s.check(t)
	})
}

func TestOlderVarsStayFree(t *testing.T) {
	var s System
	x := unknowns(&s, 4)
	mustAdd(t, &s, equal(x[0], x[3]), 0)
	mustAdd(t, &s, Product{{x[3], 1}, {x[1], 1}, {x[2], -1}}, 1)
	if got, want := mustReduce(t, &s, Product{{x[2], 1}}), (Product{{x[0], 1}, {x[1], 1}}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestExponentsOutOfRange(t *testing.T) {
	var s System
	u := s.Unknown(0)
	for _, p := range []Product{
		{{u, MaxExponent + 1}}, {{u, MaxExponent}, {u, 1}}, {{u, math.MinInt64}}, {{u, math.MaxInt64}, {u, math.MaxInt64}},
	} {
		_, err := s.Reduce(p)
		if !errors.Is(err, ErrOverflow) || !errors.Is(s.Add(p, 0), ErrOverflow) || s.Why(p) != nil {
			t.Errorf("%v was not refused", p)
		}
	}
	mustAdd(t, &s, Product{{u, MaxExponent}}, 0)
}

func TestSquaringOverflowsInAdd(t *testing.T) {
	var s System
	x := unknowns(&s, 22)
	for i := range 20 {
		mustAdd(t, &s, Product{{x[i], 2}, {x[i+1], -1}}, i)
	}
	if err := s.Add(Product{{x[20], 2}, {x[21], -1}}, 20); !errors.Is(err, ErrOverflow) {
		t.Errorf("got %v, want an overflow", err)
	}
}

func TestSquaringOverflowsInReduce(t *testing.T) {
	const n = 100_000 // too many to descend the chain anew for each Var
	var s System
	x := unknowns(&s, n)
	for i := range n - 1 {
		mustAdd(t, &s, Product{{x[i], -1}, {x[i+1], 2}}, i)
	}
	for i, v := range x {
		if _, err := s.Reduce(Product{{v, 1}}); errors.Is(err, ErrOverflow) != (n-1-i > 20) {
			t.Fatalf("Reduce(x[%d]): %v", i, err)
		}
	}
	mustAdd(t, &s, Product{{x[n-1], 1}}, n)
	if got := mustReduce(t, &s, Product{{x[0], 1}}); len(got) != 0 {
		t.Errorf("a power of 1 is %v", got)
	}
}

func TestEqualitiesDoNotAllocate(t *testing.T) {
	const n = 1000
	var s System
	x, i := unknowns(&s, n+2), 0
	add := func() {
		if i++; s.Add(equal(x[i], x[i-1]), i) != nil {
			t.Fatal("an equality was refused")
		}
	}
	// The log of equations grows too seldom to show in the average.
	if got := testing.AllocsPerRun(n, add); got != 0 {
		t.Errorf("got %v allocations for each equality", got)
	}
}
