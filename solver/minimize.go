package solver

// A sparse part falls to elimination alone. For any other, the SAT solver finds
// a solution, passes of elimination improve it, and, if the part is small, the
// SAT solver is asked for a cheaper one until there is none.
//
// One call of the SAT solver cannot be interrupted, and proving that nothing is
// cheaper takes it exponential time. So the work is bounded by what it is asked.

import (
	"cmp"
	"slices"
)

const (
	// A part is small enough for a proof of optimality if it has at most
	// maxExactVariables and maxExactClauses.
	maxExactVariables = 24
	maxExactClauses   = 512

	// Improvement stops after maxPasses, or maxIdlePasses in a row that gain nothing.
	maxPasses     = 24
	maxIdlePasses = 4
)

// A minimizer solves parts.
type minimizer struct {
	sat satSolver
	eliminator
}

// minimize returns the best solution of p that it finds, or false if p has none.
func (m *minimizer) minimize(p part) (valuation, bool) {
	m.load(p, nil)
	if m.run() {
		best := m.solution()
		return best, best.cost(p.clauses) < hard()
	}
	best, ok := m.sat.satisfy(requirements(p))
	if !ok {
		return nil, false
	}
	best = m.improve(p, best)
	if len(p.origin) <= maxExactVariables && len(p.clauses) <= maxExactClauses {
		best = m.perfect(p, best)
	}
	return best, true
}

// improve solves p again and again with some variables held. It holds the best
// connected ones first, and in later passes those that were held least often.
func (m *minimizer) improve(p part, best valuation) valuation {
	least := best.cost(p.clauses)
	m.load(p, best)
	order, degree := make([]int32, len(m.gone)), make([]int, len(m.gone))
	for v := range order {
		order[v], degree[v] = int32(v), len(m.tablesOf[v])
	}
	held := make([]int, len(order))
	for pass, idle := 0, 0; pass < maxPasses && idle < maxIdlePasses; pass++ {
		slices.SortStableFunc(order, func(a, b int32) int {
			return cmp.Or(cmp.Compare(held[a], held[b]), cmp.Compare(degree[b], degree[a]))
		})
		m.load(p, best)
		for rest := order; !m.run(); rest = rest[1:] {
			if v := rest[0]; !m.gone[v] {
				m.hold(v)
				held[v]++
			}
		}
		best = m.solution()[:len(p.origin)]
		idle++
		if c := best.cost(p.clauses); c < least {
			least, idle = c, 0
		}
	}
	return best
}

// perfect returns an optimal solution of p, starting from a good one.
func (m *minimizer) perfect(p part, best valuation) valuation {
	q := requirements(p)
	var total cost
	for _, c := range p.clauses {
		if !c.isHard() {
			q.charge(c)
			total += c.weight
		}
	}
	if total > maxTotalPrice {
		return best
	}
	for least := best.cost(p.clauses); least > 0; least = best.cost(p.clauses) {
		q.budget = int(least) - 1
		better, ok := m.sat.satisfy(q)
		if !ok {
			break
		}
		best = m.improve(p, better[:len(p.origin)])
	}
	return best
}

// requirements returns the query for the hard clauses of p.
func requirements(p part) query {
	q := query{variables: int32(len(p.origin))}
	for _, c := range p.clauses {
		if c.isHard() {
			q.clauses = append(q.clauses, c.lits)
		}
	}
	return q
}

// charge puts a price on breaking the soft clause c.
func (q *query) charge(c clause) {
	broken := c.lits[0].Not()
	if len(c.lits) > 1 {
		// The new variable is tied in both directions, so that it adds nothing to
		// the space that the solver must search.
		broken = positive(q.variables)
		q.variables++
		q.clauses = append(q.clauses, append(slices.Clone(c.lits), broken))
		for _, l := range c.lits {
			q.clauses = append(q.clauses, []Lit{l.Not(), broken.Not()})
		}
	}
	q.prices = append(q.prices, price{broken, int(c.weight)})
}
