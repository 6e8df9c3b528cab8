package solver

// This is the only file that knows which SAT library is in use. To use another,
// such as gini, implement satSolver and make it the library.

import (
	"sync"

	sat "github.com/crillab/gophersat/solver"
)

var library satSolver = gophersat{}

// A satSolver answers queries. It must be deterministic, and safe to call from
// several goroutines.
type satSolver interface {
	// satisfy returns values that meet q, or nil if there are none.
	satisfy(q query) valuation
}

// A query asks for values under which each clause has a true literal, and the
// prices of the true literals add up to no more than the budget.
type query struct {
	clauses [][]Lit
	prices  []int // by literal, so two to a variable
	budget  int
}

// maxTotalPrice bounds the sum of the prices of a query: gophersat keeps the
// bound of a constraint in 30 bits.
const maxTotalPrice = 1 << 29

// gophersat makes a fresh solver for each query and calls only its Solve. Its
// Assume forgets unit clauses, and its Minimize has no bound.
type gophersat struct{}

// gophersatLock guards a buffer that all of gophersat's solvers share.
var gophersatLock sync.Mutex

func (gophersat) satisfy(q query) valuation {
	cnf := make([][]int, len(q.clauses))
	for i, lits := range q.clauses {
		for _, l := range lits {
			cnf[i] = append(cnf[i], int(sat.Lit(l).Int())) // it numbers literals as we do
		}
	}
	gophersatLock.Lock()
	defer gophersatLock.Unlock()
	problem := sat.ParseSliceNb(cnf, len(q.prices)/2)
	if problem.Status == sat.Unsat {
		return nil
	}
	solver := sat.New(problem)
	if limit := budgetConstraint(q); limit != nil {
		solver.AppendClause(limit)
	}
	if solver.Solve() != sat.Sat {
		return nil
	}
	return solver.Model()
}

// budgetConstraint says that the prices not paid add up to enough. It is nil if
// the budget covers them all. Gophersat allows a variable only once in a
// constraint, so the prices of each are netted first.
func budgetConstraint(q query) *sat.Clause {
	var (
		lits    []sat.Lit
		savings []int
	)
	needed := -q.budget
	for v := range int32(len(q.prices) / 2) {
		dear := positive(v)
		if q.prices[dear] < q.prices[dear.Not()] {
			dear = dear.Not()
		}
		needed += q.prices[dear]
		if saving := q.prices[dear] - q.prices[dear.Not()]; saving > 0 {
			lits = append(lits, sat.Lit(dear.Not()))
			savings = append(savings, saving)
		}
	}
	if needed <= 0 {
		return nil
	}
	return sat.NewPBClause(lits, savings, needed)
}
