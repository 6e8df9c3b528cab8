package solver

// The SAT library solves each small part: it is asked for a cheaper solution
// until there is none. Most parts of real models are small.
//
// A call of the library cannot be interrupted, and the proof that nothing is
// cheaper takes it exponential time, even where the part is little more than a chain;
// BenchmarkLibraryAgainstElimination shows it. So a large part falls to
// elimination. If it is too dense for that, the library finds a first solution,
// and passes of elimination improve it.

import (
	"cmp"
	"slices"
)

const (
	// A part is small enough for a proof of optimality if it has at most
	// maxExactVariables, and maxExactPrices soft clauses. At these limits a proof
	// can take about a second.
	maxExactVariables = 24
	maxExactPrices    = 320

	// Improvement stops after maxIdlePasses in a row that gain nothing, or after
	// maxPasses. A large part gets only the passes that read passBudget clauses
	// in all, but never fewer than minPasses.
	maxIdlePasses = 4
	maxPasses     = 24
	minPasses     = 3
	passBudget    = 1 << 18
)

// A minimizer solves parts.
type minimizer struct {
	eliminator

	// proven has the solutions of small parts, by their keys. A generated model
	// has thousands of equal ones, and the library is slow to start.
	proven map[string]valuation
	key    []byte // of the last small part
}

// minimize returns the best solution of p that it finds, or nil if p has none.
func (m *minimizer) minimize(p part) valuation {
	if !p.isSmall() {
		return m.eliminateLarge(p)
	}
	m.key = p.appendKey(m.key[:0])
	if m.proven[string(m.key)] == nil {
		m.proven[string(m.key)] = descend(p)
	}
	return m.proven[string(m.key)]
}

// eliminateLarge is minimize for a part of any size.
func (m *minimizer) eliminateLarge(p part) valuation {
	if m.load(p, nil); m.run() {
		if best := m.solution()[:len(p.origin)]; best.cost(p.clauses) < hard() {
			return best
		}
		return nil
	}
	first := anySolution(p)
	if first == nil {
		return nil
	}
	if optimal, done := m.tryAllHolds(p, first); done {
		return optimal
	}
	return m.improve(p, first)
}

func (p part) isSmall() bool {
	prices, total := 0, cost(0)
	for _, c := range p.clauses {
		if !c.isHard() {
			prices++
			total += c.weight
		}
	}
	return len(p.origin) <= maxExactVariables && prices <= maxExactPrices && total <= maxTotalPrice
}

// descend asks the library for ever cheaper solutions of p, and returns the last.
func descend(p part) (best valuation) {
	q := requirements(p)
	for _, c := range p.clauses {
		if !c.isHard() {
			q.charge(c)
		}
	}
	for q.budget = maxTotalPrice; q.budget >= 0; q.budget = int(best.cost(p.clauses)) - 1 {
		better := library.satisfy(q)
		if better == nil {
			break
		}
		best = better[:len(p.origin)]
	}
	return best
}

// anySolution meets the hard clauses of p at whatever cost. With nothing to
// prefer, they simplify further, which matters because each conflict costs the
// library time in proportion to the size of its query.
func anySolution(p part) valuation {
	var required []clause
	for _, c := range p.clauses {
		if c.isHard() {
			required = append(required, clause{slices.Clone(c.lits), c.weight})
		}
	}
	f := newFormula(int32(len(p.origin)), required)
	clear(f.chosen)
	return f.solve(func(p part) valuation { return library.satisfy(requirements(p)) })
}

// holdingOrder returns the variables of p, the best connected first.
func (m *minimizer) holdingOrder(p part) []int32 {
	m.load(p, nil)
	order := make([]int32, len(m.gone))
	for v := range order {
		order[v] = int32(v)
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(len(m.tablesOf[b]), len(m.tablesOf[a])) })
	return order
}

// tryAllHolds returns an optimal solution of p, if so few variables stand in the
// way of elimination that each setting of them can have a pass.
func (m *minimizer) tryAllHolds(p part, best valuation) (optimal valuation, done bool) {
	order := m.holdingOrder(p)
	m.load(p, best)
	held := m.runHolding(order)
	if len(held) > 1 && len(p.clauses) > passBudget>>len(held) {
		return nil, false
	}
	least := best.cost(p.clauses)
	for setting := range 1 << len(held) {
		m.load(p, best)
		for i, v := range held {
			m.known[v] = setting>>i&1 == 1
		}
		m.runHolding(order)
		values := m.solution()[:len(p.origin)]
		if c := values.cost(p.clauses); c < least {
			best, least = values, c
		}
	}
	return best, true
}

// improve solves p again and again with some variables held, each time those
// that were held least often before.
func (m *minimizer) improve(p part, best valuation) valuation {
	least := best.cost(p.clauses)
	order := m.holdingOrder(p)
	holds := make([]int, len(order))
	passes := min(max(passBudget/len(p.clauses), minPasses), maxPasses)
	for pass, idle := 0, 0; pass < passes && idle < maxIdlePasses; pass++ {
		turn := slices.Clone(order)
		slices.SortStableFunc(turn, func(a, b int32) int { return cmp.Compare(holds[a], holds[b]) })
		m.load(p, best)
		for _, v := range m.runHolding(turn) {
			holds[v]++
		}
		best = m.solution()[:len(p.origin)]
		idle++
		if c := best.cost(p.clauses); c < least {
			least, idle = c, 0
		}
	}
	return best
}

// requirements returns the query for the hard clauses of p.
func requirements(p part) query {
	q := query{prices: make([]int, 2*len(p.origin))}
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
		broken = Lit(len(q.prices))
		q.prices = append(q.prices, 0, 0)
		q.clauses = append(q.clauses, append(slices.Clone(c.lits), broken))
		for _, l := range c.lits {
			q.clauses = append(q.clauses, []Lit{l.Not(), broken.Not()})
		}
	}
	q.prices[broken] += int(c.weight)
}
