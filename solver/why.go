package solver

// To explain why p reduces to r is to write the target p/r as a product of
// powers of equations, using few of them. The search runs in three steps.
//
//  1. Discard the dead ends: an equation with a Var that nothing else could
//     cancel is of no use. In most systems few equations survive this.
//  2. If the target is a/b, look for a shortest path of equalities.
//  3. Otherwise take equations in order of distance from p, skipping those that
//     say nothing new, until the target follows. They are independent, so there
//     is just one way to combine them, and the ones it uses are the answer.

import "slices"

// Why returns the sources of a short chain of equations that turns p into
// Reduce(p). The chain starts at the first term of p and names each source once.
// Structural equations, those with a negative source, add nothing to the length
// of a chain and are left out.
//
// If equations of the form u = v suffice to join two Vars, the chain is a
// shortest path between them. In general it is a set from which no equation can
// be dropped, unless finding one would take more than linear time. It is empty
// if Reduce(p) overflows.
//
// Why takes time in proportion to the size of the System.
func (s *System) Why(p Product) []int {
	target, err := s.targetOf(p)
	if err != nil || len(target) == 0 {
		return nil
	}
	var origins []Var
	for _, t := range p {
		if !s.IsConstant(t.Var) {
			origins = append(origins, t.Var)
		}
	}
	g := newGraph(s, target)
	g.discardDeadEnds()
	chain, ok := g.shortestPath(origins)
	if !ok {
		chain = g.walk(origins, g.needed(g.sufficient(origins)))
	}
	return s.sources(chain)
}

// targetOf returns p/Reduce(p).
func (s *System) targetOf(p Product) ([]factor, error) {
	reduced, err := s.reduce(p)
	if err != nil {
		return nil, err
	}
	target := slices.Clone(p)
	for _, t := range reduced {
		target = append(target, Term{t.Var, -t.Exp})
	}
	target, err = collect(target)
	return appendFactors(nil, target), err
}

func (s *System) sources(chain []int32) []int {
	var sources []int
	seen := make(map[int]bool)
	for _, e := range chain {
		if source := s.equations[e].source; source >= 0 && !seen[source] {
			seen[source] = true
			sources = append(sources, source)
		}
	}
	return sources
}

// shortestPath returns the equalities that join a and b, if the target is a/b.
// The path starts at the end that comes first in origins.
func (g *graph) shortestPath(origins []Var) ([]int32, bool) {
	if !isEquality(g.target) {
		return nil, false
	}
	from, to := g.target[0].v, g.target[1].v
	if i := slices.IndexFunc(origins, func(v Var) bool { return v == from || v == to }); i >= 0 && origins[i] == to {
		from, to = to, from
	}
	via := map[Var]int32{from: -1} // the last equation of a shortest path to each Var
	for e := range g.search([]Var{from}, true) {
		for _, f := range g.factorsOf(e) {
			if _, ok := via[f.v]; !ok {
				via[f.v] = e
			}
		}
		if _, ok := via[to]; ok {
			break
		}
	}
	if _, ok := via[to]; !ok {
		return nil, false
	}
	var path []int32
	for v := to; v != from; {
		ends := g.factorsOf(via[v])
		path = append(path, via[v])
		v = ends[0].v + ends[1].v - v
	}
	slices.Reverse(path)
	return path, true
}

// sufficient returns independent equations from which the target follows,
// nearest first.
func (g *graph) sufficient(origins []Var) []int32 {
	if nearest, ok := g.nearestSufficient(origins); ok {
		return nearest
	}
	return g.earliestSufficient(origins)
}

// earliestSufficient returns the equations that were news when they were added.
// They need no solving to find, but may be further away than others.
func (g *graph) earliestSufficient(origins []Var) []int32 {
	for e, eq := range g.equations {
		if eq.redundant {
			g.discard(int32(e))
		}
	}
	g.discardDeadEnds()
	return slices.Collect(g.search(origins, false))
}

// nearestSufficient solves equations in order of distance until the target
// follows. It gives up if that takes too much work.
func (g *graph) nearestSufficient(origins []Var) ([]int32, bool) {
	var (
		trial  System
		chosen []int32
		buffer Product
	)
	copies := make(map[Var]Var)
	translate := func(factors []factor) Product {
		buffer = buffer[:0]
		for _, f := range factors {
			v, ok := copies[f.v]
			if !ok {
				v = trial.newVar(0, g.IsConstant(f.v))
				copies[f.v] = v
			}
			buffer = append(buffer, Term{v, int64(f.exp)})
		}
		return buffer
	}
	follows := func() bool {
		rest, err := trial.reduce(translate(g.target))
		return err == nil && len(rest) == 0
	}
	for e := range g.search(origins, false) {
		at := trial.now()
		if trial.Add(translate(g.factorsOf(e)), structural) != nil || trial.overworked() {
			return nil, false
		}
		if trial.equations[at].redundant {
			continue
		}
		// Testing at powers of two is enough: needed drops the surplus.
		chosen = append(chosen, e)
		if n := len(chosen); n&(n-1) == 0 && follows() {
			return chosen, true
		}
	}
	return chosen, true
}

// needed returns those of the independent equations that the target uses, or
// all of them if that is too costly to tell.
//
// It solves the transposed system. There the unknowns are the powers to which
// the equations and the target are raised, and each Var gives the equation that
// says it cancels.
func (g *graph) needed(equations []int32) []int32 {
	var (
		powers  System
		balance []Product
	)
	index := make(map[Var]int)
	include := func(factors []factor) Var {
		power := powers.Unknown(0)
		for _, f := range factors {
			i, ok := index[f.v]
			if !ok {
				i = len(balance)
				index[f.v] = i
				balance = append(balance, nil)
			}
			balance[i] = append(balance[i], Term{power, int64(f.exp)})
		}
		return power
	}
	include(g.target)
	powerOf := make([]Var, len(equations))
	for i, e := range equations {
		powerOf[i] = include(g.factorsOf(e))
	}
	// The farthest Vars come first, as they rule equations out at once.
	for _, p := range slices.Backward(balance) {
		if powers.Add(p, structural) != nil || powers.overworked() {
			return equations
		}
	}
	var needed []int32
	for i, e := range equations {
		if power, err := powers.reduce(Product{{powerOf[i], 1}}); err != nil || len(power) > 0 {
			needed = append(needed, e)
		}
	}
	return needed
}

// The Systems that Why builds may expand workPerFactor factors for each one they
// are given, which keeps it linear, and freeWork more, which is plenty for any
// explanation that a person would read.
const (
	workPerFactor = 16
	freeWork      = 1 << 16
)

func (s *System) overworked() bool {
	return s.work > freeWork+workPerFactor*len(s.factors)
}
