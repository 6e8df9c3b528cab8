package solver

import (
	"cmp"
	"iter"
	"slices"

	"github.com/emirpasic/gods/queues/priorityqueue"
)

// A graph links the equations of a System through their Vars, for one call of Why.
type graph struct {
	*System
	target    []factor
	incident  buckets // by Var: its equations
	degree    []int32 // by Var: the equations left that have it, and the target if it does
	discarded []bool  // by equation
}

func newGraph(s *System, target []factor) *graph {
	g := &graph{
		System:    s,
		target:    target,
		degree:    make([]int32, len(s.nodes)),
		discarded: make([]bool, len(s.equations)),
	}
	g.incident = newBuckets(len(s.nodes), func(put func(v, equation int32)) {
		for e := range s.now() {
			for _, f := range s.factorsOf(e) {
				put(int32(f.v), e)
			}
		}
	})
	for _, f := range slices.Concat(s.factors, target) {
		g.degree[f.v]++
	}
	return g
}

// equationsOf returns the equations that have v, discarded or not, oldest first.
func (g *graph) equationsOf(v Var) []int32 { return g.incident.of(int32(v)) }

func (g *graph) discard(e int32) {
	if g.discarded[e] {
		return
	}
	g.discarded[e] = true
	for _, f := range g.factorsOf(e) {
		g.degree[f.v]--
	}
}

// discardDeadEnds discards equations until each Var left occurs at least twice.
func (g *graph) discardDeadEnds() {
	var lonely []Var
	for v := range Var(len(g.degree)) {
		for lonely = append(lonely, v); len(lonely) > 0; {
			v := pop(&lonely)
			if g.degree[v] != 1 {
				continue
			}
			for _, e := range g.equationsOf(v) {
				if !g.discarded[e] {
					g.discard(e)
					for _, f := range g.factorsOf(e) {
						lonely = append(lonely, f.v)
					}
				}
			}
		}
	}
}

// A step is an equation that a search has come to.
type step struct {
	distance, size, equation int32
}

// stepTo returns the step from a Var at some distance to its equation e.
func (g *graph) stepTo(e, distance int32) step {
	next := step{distance: distance, equation: e}
	if g.equations[e].source >= 0 {
		next.distance++
	}
	for _, f := range g.factorsOf(e) {
		if !g.IsConstant(f.v) {
			next.size++
		}
	}
	return next
}

// search yields the equations that are linked to the origins, nearest first; at
// equal distance the simplest comes first, and then the oldest. A constant links
// nothing, as no equation can tell anything about it, except on a path of equalities.
func (g *graph) search(origins []Var, onlyEqualities bool) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		queue := priorityqueue.NewWith(func(x, y any) int {
			a, b := x.(step), y.(step)
			return cmp.Or(cmp.Compare(a.distance, b.distance), cmp.Compare(a.size, b.size), cmp.Compare(a.equation, b.equation))
		})
		reached, queued := make([]bool, len(g.nodes)), slices.Clone(g.discarded)
		reach := func(v Var, distance int32) {
			if reached[v] || g.IsConstant(v) && !onlyEqualities {
				return
			}
			reached[v] = true
			for _, e := range g.equationsOf(v) {
				if !queued[e] && (!onlyEqualities || isEquality(g.factorsOf(e))) {
					queued[e] = true
					queue.Enqueue(g.stepTo(e, distance))
				}
			}
		}
		for _, v := range origins {
			reach(v, 0)
		}
		for {
			next, ok := queue.Dequeue()
			if !ok || !yield(next.(step).equation) {
				return
			}
			for _, f := range g.factorsOf(next.(step).equation) {
				reach(f.v, next.(step).distance)
			}
		}
	}
}

// walk returns the equations in reading order: from each origin in turn, it
// follows one unknown to the end before it takes up the next.
func (g *graph) walk(origins []Var, equations []int32) []int32 {
	waiting := make([]bool, len(g.equations))
	for _, e := range equations {
		waiting[e] = true
	}
	passed := make([]int32, len(g.nodes)) // by Var: how many of its equations are done
	stack := slices.Clone(origins)
	slices.Reverse(stack)
	var order []int32
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		rest := g.equationsOf(v)[passed[v]:]
		if len(rest) == 0 || g.IsConstant(v) {
			pop(&stack)
			continue
		}
		passed[v]++
		if e := rest[0]; waiting[e] {
			waiting[e] = false
			order = append(order, e)
			for _, f := range slices.Backward(g.factorsOf(e)) {
				if f.v != v {
					stack = append(stack, f.v)
				}
			}
		}
	}
	return order
}

func pop[T any](stack *[]T) T {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}
