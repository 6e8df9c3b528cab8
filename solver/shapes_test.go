package solver

import (
	"fmt"
	"testing"
)

// A shape adds the equations of a System of size n.
type shape struct {
	name  string
	build func(t testing.TB, s *System, n int)
}

func shapes() []shape {
	return []shape{
		{"chain", func(t testing.TB, s *System, n int) {
			x := unknowns(s, n)
			for i := 1; i < n; i++ {
				mustAdd(t, s, equal(x[i], x[i-1]), i)
			}
		}},
		{"backward chain", backwardChain},
		{"backward chain of products", func(t testing.TB, s *System, n int) {
			c, x := s.Constant(0), unknowns(s, n)
			for i := n - 1; i > 0; i-- {
				mustAdd(t, s, Product{{x[i], 1}, {x[i-1], -1}, {c, 1}}, i)
			}
		}},
		{"star", func(t testing.TB, s *System, n int) {
			x := unknowns(s, n)
			for i := n - 2; i >= 0; i-- {
				mustAdd(t, s, equal(x[n-1], x[i]), i)
			}
		}},
		{"products", func(t testing.TB, s *System, n int) {
			for i, sides := range products(s, n, 1) {
				mustAdd(t, s, sides, i)
			}
		}},
		{"products with newer factors", func(t testing.TB, s *System, n int) {
			for i, sides := range products(s, n, 0) {
				mustAdd(t, s, sides, i)
			}
		}},
		{"products of a long product", func(t testing.TB, s *System, n int) {
			equations := products(s, n, 1)
			long := Product{{equations[0][2].Var, -1}}
			for range 2 * longGrowth {
				long = append(long, Term{s.Constant(0), 1})
			}
			for i, p := range append([]Product{long}, equations...) {
				mustAdd(t, s, p, i)
			}
		}},
		{"products equated last", func(t testing.TB, s *System, n int) {
			var equalities []Product
			for i, sides := range products(s, n/2, 1) {
				left, right := s.Unknown(0), s.Unknown(0)
				mustAdd(t, s, Product{{left, -1}, sides[0], sides[1]}, i)
				mustAdd(t, s, Product{{right, 1}, sides[2], sides[3]}, i)
				equalities = append(equalities, equal(left, right))
			}
			for i, p := range equalities {
				mustAdd(t, s, p, i)
			}
		}},
		{"long product", func(t testing.TB, s *System, n int) {
			var p Product
			for _, v := range unknowns(s, n) {
				p = append(p, Term{v, 1})
			}
			mustAdd(t, s, p, 0)
		}},
		{"running product", func(t testing.TB, s *System, n int) {
			total := s.Unknown(0)
			for i := range n {
				x, next := s.Unknown(0), s.Unknown(0)
				mustAdd(t, s, Product{{total, 1}, {x, 1}, {next, -1}}, i)
				total = next
			}
		}},
		{"trials", func(t testing.TB, s *System, n int) {
			backwardChain(t, s, n)
			c := s.Constant(0)
			for i := range n {
				m := s.Mark()
				mustAdd(t, s, equal(Var(n-1), c), i)
				s.Undo(m)
			}
		}},
	}
}

// products returns the equations x[i]*r[i] = x[i/2]*r[i-1]. Of each pair of
// unknowns, x[i] is the one at the given place, 0 or 1.
func products(s *System, n, place int) (equations []Product) {
	v := unknowns(s, 2*n)
	x, r := func(i int) Var { return v[2*i+place] }, func(i int) Var { return v[2*i+1-place] }
	for i := 1; i < n; i++ {
		equations = append(equations, Product{{x(i), 1}, {r(i), 1}, {x(i / 2), -1}, {r(i - 1), -1}})
	}
	return equations
}

func backwardChain(t testing.TB, s *System, n int) {
	x := unknowns(s, n)
	for i := n - 1; i > 0; i-- {
		mustAdd(t, s, equal(x[i], x[i-1]), i)
	}
}

// nameAll reduces every Var, newest first, and then gives each class that is
// still free a constant, oldest first. It passes over long values: naming every
// factor of a running product would make the totals long under any pivots.
// It returns the longest value it saw.
func nameAll(t testing.TB, s *System) (longest int) {
	vars := Var(len(s.nodes))
	for v := vars - 1; v >= 0; v-- {
		longest = max(longest, len(mustReduce(t, s, Product{{v, 1}})))
	}
	for v := range vars {
		value := mustReduce(t, s, Product{{v, 1}})
		longest = max(longest, len(value))
		if len(value) <= longGrowth && s.leastPower(value, 0) == 1 {
			mustAdd(t, s, append(value, Term{s.Constant(0), -1}), int(v))
		}
	}
	return longest
}

func TestShapesTakeNearLinearWork(t *testing.T) {
	for _, shape := range shapes() {
		t.Run(shape.name, func(t *testing.T) {
			const n, workPerVar = 10_000, 200
			var s System
			shape.build(t, &s, n)
			longest := nameAll(t, &s)
			if s.work > workPerVar*len(s.nodes) {
				t.Errorf("%d Vars took %d steps, with values of up to %d terms", len(s.nodes), s.work, longest)
			}
		})
	}
}

func TestWhyAlongALongChain(t *testing.T) {
	const n = 50_000
	var s System
	backwardChain(t, &s, n)
	mustAdd(t, &s, Product{{0, 1}, {s.Constant(0), 2}}, 0)
	why := s.Why(Product{{n - 1, 1}})
	if len(why) != n || why[0] != n-1 || why[n-1] != 0 {
		t.Errorf("got %d sources, want %d from the last to the first", len(why), n)
	}
}

func BenchmarkSystem(b *testing.B) {
	for _, shape := range shapes() {
		for _, n := range []int{3_000, 30_000, 300_000} {
			b.Run(fmt.Sprint(shape.name, "/", n), func(b *testing.B) {
				for b.Loop() {
					var s System
					shape.build(b, &s, n)
					nameAll(b, &s)
				}
			})
		}
	}
}

func BenchmarkWhy(b *testing.B) {
	for _, shape := range shapes() {
		b.Run(shape.name, func(b *testing.B) {
			const n = 30_000
			var s System
			shape.build(b, &s, n)
			nameAll(b, &s)
			for b.Loop() {
				s.Why(Product{{n - 1, 1}})
			}
		})
	}
}
