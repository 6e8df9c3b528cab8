package solver

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// explains reports whether the sources and the structural equations turn p into Reduce(p).
func explains(t rapid.TB, s *System, sources []int, p Product) bool {
	var used []Product
	for e, eq := range s.equations {
		if eq.source < 0 || slices.Contains(sources, eq.source) {
			var product Product
			for _, f := range s.factorsOf(int32(e)) {
				product = append(product, Term{f.v, int64(f.exp)})
			}
			used = append(used, product)
		}
	}
	target := slices.Clone(p)
	for _, term := range mustReduce(t, s, p) {
		target = append(target, Term{term.Var, -term.Exp})
	}
	return implies(used, target, len(s.nodes))
}

func TestWhyIsSufficientAndIrredundant(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		for range rapid.IntRange(1, 12).Draw(t, "equations") {
			s.add(t)
		}
		p := s.drawProduct(t)
		why := s.Why(p)
		if !explains(t, &s.System, why, p) {
			t.Fatalf("%v of %v do not explain %v", why, s.accepted, p)
		}
		if len(s.nodes) > len(s.vars) {
			return // explains has the definitions of all fresh unknowns for free
		}
		for i := range why {
			if explains(t, &s.System, slices.Delete(slices.Clone(why), i, i+1), p) {
				t.Fatalf("%v of %v explain %v without %d", why, s.accepted, p, why[i])
			}
		}
	})
}

// Only a very large System makes Why fall back, so the fallback is called directly.
func TestWhyFallbackIsSufficient(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawSubject(t)
		for range rapid.IntRange(1, 12).Draw(t, "equations") {
			s.add(t)
		}
		origins := []Var{rapid.SampledFrom(s.vars).Draw(t, "origin")}
		p := Product{{origins[0], 1}}
		target, err := s.targetOf(p)
		g := newGraph(&s.System, target)
		why := s.sources(g.walk(origins, g.needed(g.earliestSufficient(origins))))
		if err != nil || !explains(t, &s.System, why, p) {
			t.Fatalf("%v of %v do not explain %v: %v", why, s.accepted, p, err)
		}
	})
}

func TestWhyIsAShortestPath(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n, far = 10, 1000
		var s System
		v := rapid.SampledFrom(unknowns(&s, n))
		var distance [n][n]int
		for a := range n {
			for b := range n {
				if a != b {
					distance[a][b] = far
				}
			}
		}
		for i := range rapid.IntRange(5, 20).Draw(t, "equations") {
			a, b, length := v.Draw(t, "a"), v.Draw(t, "b"), 1
			if rapid.IntRange(0, 4).Draw(t, "structural") == 4 {
				i, length = -1, 0
			}
			mustAdd(t, &s, equal(a, b), i)
			distance[a][b] = min(distance[a][b], length)
			distance[b][a] = distance[a][b]
		}
		for via := range n {
			for a := range n {
				for b := range n {
					distance[a][b] = min(distance[a][b], distance[a][via]+distance[via][b])
				}
			}
		}
		a, b := v.Draw(t, "from"), v.Draw(t, "to")
		why := s.Why(equal(a, b))
		if d := distance[a][b]; d < far && len(why) != d || !explains(t, &s, why, equal(a, b)) {
			t.Fatalf("got %v for a distance of %d", why, d)
		}
	})
}

func TestWhyOrder(t *testing.T) {
	var s System
	metre, second := s.Constant(0), s.Constant(0)
	x := unknowns(&s, 7)
	for source, p := range []Product{
		0: {{x[3], -1}, {metre, 1}, {second, -1}},
		1: equal(x[1], x[2]),
		2: equal(x[0], x[1]),
		3: equal(x[2], x[3]),
		4: equal(x[5], second),
		5: equal(x[4], x[5]),
		6: {{x[0], -1}, {metre, 1}, {second, -1}},
		7: {{x[6], -1}, {x[2], 1}, {x[4], 1}},
	} {
		mustAdd(t, &s, p, source)
	}
	for _, test := range []struct {
		name string
		p    Product
		want []int
	}{
		{"forwards", equal(x[0], x[3]), []int{2, 1, 3}},
		{"backwards", equal(x[3], x[0]), []int{3, 1, 2}},
		{"to a constant", Product{{x[4], 1}}, []int{5, 4}},
		{"to the nearest product, though redundant", Product{{x[1], 1}}, []int{2, 6}},
		{"one side of a conflict and then the other", equal(x[4], x[2]), []int{5, 4, 3, 0}},
		{"through a product", Product{{x[6], 1}}, []int{7, 3, 0, 5, 4}},
		{"constants", equal(metre, second), nil},
	} {
		if got := s.Why(test.p); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}

func TestWhyInATangle(t *testing.T) {
	const n = 3000
	var s System
	x := unknowns(&s, n)
	random := rand.New(rand.NewPCG(1, 2))
	var equations []Product
	for i := n / 2; i < n; i++ {
		p := Product{{x[i], -1}, {x[random.IntN(i)], 1}, {x[random.IntN(n/2)], 1}, {x[random.IntN(n/2)], -1}}
		equations = append(equations, p, p)
	}
	for i := range n / 2 {
		equations = append(equations, equal(x[i], s.Constant(0)))
	}
	for source, p := range equations {
		mustAdd(t, &s, p, source)
	}
	p := Product{{x[n-1], 1}}
	why := s.Why(p)
	replay := System{}
	for v := range Var(len(s.nodes)) {
		replay.newVar(0, s.IsConstant(v))
	}
	for _, source := range why {
		mustAdd(t, &replay, equations[source], source)
	}
	if got, want := mustReduce(t, &replay, p), mustReduce(t, &s, p); !slices.Equal(got, want) || len(why) > 50 {
		t.Errorf("%d equations give %v, want %v from a few", len(why), got, want)
	}
}
