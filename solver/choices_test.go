package solver

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"
)

// A score orders assignments as Solve does: by cost, then by true choices.
type score struct {
	cost  cost
	trues int
}

func scoreOf(clauses []clause, values valuation) score {
	var s score
	for _, c := range clauses {
		if !slices.ContainsFunc(c.lits, Assignment{values}.Holds) {
			s.cost += c.weight
		}
	}
	for _, value := range values {
		if value {
			s.trues++
		}
	}
	return s
}

func bruteForce(c *Choices) score {
	best, clauses, values := score{cost: hard()}, c.clauses(), make(valuation, c.variables)
	for bits := range 1 << c.variables {
		for v := range values {
			values[v] = bits>>v&1 == 1
		}
		if s := scoreOf(clauses, values); s.cost < best.cost || s.cost == best.cost && s.trues < best.trues {
			best = s
		}
	}
	return best
}

func checkOptimal(t rapid.TB, c *Choices) {
	want := bruteForce(c)
	a, ok := c.Solve()
	if ok != (want.cost < hard()) {
		t.Fatalf("Solve reports %v, but the least cost is %v", ok, want.cost)
	}
	if got := scoreOf(c.clauses(), a.values); ok && got != want {
		t.Fatalf("got %+v, want %+v", got, want)
	}
}

func newLits(c *Choices, n int) []Lit {
	lits := make([]Lit, n)
	for i := range lits {
		lits[i] = c.New()
	}
	return lits
}

func TestChoicesAreOptimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var c Choices
		newLits(&c, rapid.IntRange(1, 10).Draw(t, "choices"))
		lit := rapid.Map(rapid.Int32Range(0, 2*c.variables-1), func(n int32) Lit { return Lit(n) })
		for range rapid.IntRange(0, 25).Draw(t, "clauses") {
			switch rapid.IntRange(0, 5).Draw(t, "kind") {
			case 0, 1, 2:
				c.Prefer(rapid.IntRange(0, 100).Draw(t, "weight"), rapid.SliceOfN(lit, 0, 7).Draw(t, "soft")...)
			case 3, 4:
				c.Require(rapid.SliceOfN(lit, 1, 7).Draw(t, "hard")...)
			case 5:
				a, b := lit.Draw(t, "a"), lit.Draw(t, "b")
				c.Require(a.Not(), b)
				c.Require(a, b.Not())
			}
		}
		checkOptimal(t, &c)
	})
}

// addDense adds random clauses over lits, too many for elimination.
func addDense(c *Choices, random *rand.Rand, lits []Lit, required, preferred int) {
	draw := func(n int) (clause []Lit) {
		for range n {
			clause = append(clause, lits[random.IntN(len(lits))]^Lit(random.IntN(2)))
		}
		return clause
	}
	for range required {
		c.Require(draw(3 + random.IntN(3))...)
	}
	for range preferred {
		c.Prefer(1+random.IntN(100), draw(1+random.IntN(3))...)
	}
}

func dense(seed uint64, n, required, preferred int) *Choices {
	c := new(Choices)
	addDense(c, rand.New(rand.NewPCG(seed, 0)), newLits(c, n), required, preferred)
	return c
}

func TestDenseChoicesAreOptimal(t *testing.T) {
	for seed := range 300 {
		checkOptimal(t, dense(uint64(seed), 9+seed%4, 20+seed%70, seed%50))
	}
}

// The SAT solver is checked by itself too, as good starting answers would hide
// most of its faults.
func TestSATSolverMeetsBudgets(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := dense(rapid.Uint64().Draw(t, "seed"), 8, rapid.IntRange(0, 40).Draw(t, "hard"), rapid.IntRange(0, 20).Draw(t, "soft"))
		p := part{origin: make([]int32, c.variables), clauses: c.clauses()}
		least := bruteForce(c).cost
		q := requirements(p)
		for _, clause := range p.clauses {
			if !clause.isHard() {
				q.charge(clause)
			}
		}
		q.budget = max(0, int(min(least, 1000))+rapid.IntRange(-2, 20).Draw(t, "slack"))
		values := gophersat{}.satisfy(q)
		ok := values != nil
		if ok != (least <= cost(q.budget)) || ok && values.cost(p.clauses) > cost(q.budget) {
			t.Fatalf("got %v, %v for a budget of %d and a least cost of %v", values, ok, q.budget, least)
		}
	})
}

// Casts make a part too large for the SAT solver's proof. The same problem with
// soft clauses in their place is small enough for brute force.
func TestChoicesWithManyCastsAreOptimal(t *testing.T) {
	for seed := range uint64(30) {
		plain := dense(seed, 12, 10, 70)
		relaxed := &Choices{variables: plain.variables}
		for _, c := range plain.clauses() {
			if c.isHard() {
				relaxed.Require(c.lits...)
				continue
			}
			cast := relaxed.New()
			relaxed.Require(append(slices.Clone(c.lits), cast)...)
			relaxed.Prefer(int(c.weight), cast.Not())
		}
		a, ok := relaxed.Solve()
		if got, want := scoreOf(relaxed.clauses(), a.values).cost, bruteForce(plain).cost; !ok || got != want {
			t.Errorf("seed %d: got %v, %v, want a cost of %v", seed, got, ok, want)
		}
	}
}

func TestLargeDensePartIsLocallyOptimal(t *testing.T) {
	c := dense(1, 150, 300, 300)
	a, ok := c.Solve()
	clauses := c.clauses()
	got := scoreOf(clauses, a.values)
	if !ok || got.cost == hard() {
		t.Fatal("no solution")
	}
	for v := range a.values {
		flipped := slices.Clone(a.values)
		flipped[v] = !flipped[v]
		if other := scoreOf(clauses, flipped); other.cost < got.cost {
			t.Errorf("changing choice %d lowers the cost from %v to %v", v, got.cost, other.cost)
		}
	}
}

// addGadget adds choices that cost 2 if hub holds, and 3 if not.
func addGadget(c *Choices, hub Lit) {
	a, b, cheap, dear := c.New(), c.New(), c.New(), c.New()
	c.Require(hub.Not(), a)
	c.Require(hub, b)
	c.Require(a.Not(), b.Not())
	c.Require(a.Not(), b, cheap)
	c.Require(a, b.Not(), dear)
	c.Prefer(2, cheap.Not())
	c.Prefer(3, dear.Not())
}

func gadgets(n int, joined bool) *Choices {
	c := new(Choices)
	hub := c.New()
	for range n {
		if !joined {
			hub = c.New()
		}
		addGadget(c, hub)
	}
	return c
}

func TestManyGadgets(t *testing.T) {
	const n = 10_000
	for _, joined := range []bool{false, true} {
		c := gadgets(n, joined)
		a, ok := c.Solve()
		if got := scoreOf(c.clauses(), a.values).cost; !ok || got != 2*n {
			t.Errorf("joined %v: got %v, %v, want a cost of %d", joined, got, ok, 2*n)
		}
	}
}

func TestLongClause(t *testing.T) {
	const n = 20_000
	var c Choices
	lits := newLits(&c, n)
	c.Require(lits...)
	for i, l := range lits {
		c.Prefer(1+int(abs(int64(i-n/3))), l.Not())
	}
	a, ok := c.Solve()
	if got := scoreOf(c.clauses(), a.values); !ok || got != (score{1, 1}) {
		t.Errorf("got %+v, %v, want only the cheapest choice", got, ok)
	}
}

func TestChoicesAtTheEdges(t *testing.T) {
	var c Choices
	a, ok := c.Solve()
	x := c.New()
	if !ok || a.Holds(x) || !a.Holds(x.Not()) {
		t.Error("a choice newer than the assignment is not false")
	}
	c.Prefer(math.MaxInt, x)
	c.Prefer(math.MaxInt, x)
	c.Prefer(1, x.Not())
	if a, ok := c.Solve(); !ok || !a.Holds(x) {
		t.Error("huge weights were lost")
	}
	c.Require()
	if _, ok := c.Solve(); ok {
		t.Error("the empty clause holds")
	}
}

func TestConcurrentSolvesAgree(t *testing.T) {
	want, _ := dense(7, 14, 50, 40).Solve()
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if got, ok := dense(7, 14, 50, 40).Solve(); !ok || !slices.Equal(got.values, want.values) {
				t.Errorf("got %v, %v, want %v", got, ok, want)
			}
		})
	}
	group.Wait()
}

// typical returns n choices that each agree with some recent ones, unless a cast is paid for.
func typical(n int) *Choices {
	c, random := new(Choices), rand.New(rand.NewPCG(1, 0))
	lits := newLits(c, n)
	for i := 1; i < n; i++ {
		earlier := func() Lit { return lits[i-1-random.IntN(min(i, 8))] }
		a, b, cast := earlier(), earlier(), c.New()
		c.Require(cast, lits[i].Not(), a, b)
		c.Require(cast, lits[i], a.Not())
		c.Require(cast, a.Not(), b.Not())
		c.Prefer(1+random.IntN(100), cast.Not())
		c.Prefer(1+random.IntN(100), lits[i]^Lit(random.IntN(2)))
	}
	return c
}

// The time of the library explodes past a few dozen choices, and that of elimination does not.
func BenchmarkLibraryAgainstElimination(b *testing.B) {
	for _, n := range []int{10, 20, 40, 60} {
		c := typical(n)
		run := func(name string, solvePart func(part) valuation) {
			b.Run(fmt.Sprint(name, "/", c.variables), func(b *testing.B) {
				for b.Loop() {
					newFormula(c.variables, c.clauses()).solve(solvePart)
				}
			})
		}
		run("library", descend)
		run("elimination", new(minimizer).eliminateLarge)
	}
}

func BenchmarkChoices(b *testing.B) {
	run := func(name string, n int, c *Choices) {
		b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
			for b.Loop() {
				if _, ok := c.Solve(); !ok {
					b.Fatal("no solution")
				}
			}
		})
	}
	run("typical", 150, typical(150))
	for _, n := range []int{3_000, 30_000} {
		run("typical", n, typical(n))
		run("independent", n, gadgets(n, false))
		run("joined", n, gadgets(n, true))
	}
	for _, n := range []int{12, 20, 24, 200, 2_000} {
		run("dense", n, dense(1, n, 2*n, 3*n))
	}
}

func TestReset(t *testing.T) {
	var c Choices
	c.Require(c.New())
	c.Reset()
	a, b := c.New(), c.New()
	c.Require(a.Not())
	c.Require(a, b)
	if got, ok := c.Solve(); !ok || got.Holds(a) || !got.Holds(b) {
		t.Errorf("got %v, %v; want the second choice alone", got, ok)
	}
}
