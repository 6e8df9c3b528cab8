package solver

import "testing"

// CountQueries counts the calls of the SAT library until the test ends.
func CountQueries(t *testing.T) *int {
	counter := &queryCounter{satSolver: library}
	library = counter
	t.Cleanup(func() { library = counter.satSolver })
	return &counter.queries
}

type queryCounter struct {
	satSolver
	queries int
}

func (c *queryCounter) satisfy(q query) valuation {
	c.queries++
	return c.satSolver.satisfy(q)
}
