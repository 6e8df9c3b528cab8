package solver

import (
	"math"
	"slices"
)

// A Lit is a choice or its negation.
type Lit int32

// Not returns the opposite of l.
func (l Lit) Not() Lit { return l ^ 1 }

func positive(variable int32) Lit { return Lit(variable << 1) }
func (l Lit) variable() int32     { return int32(l >> 1) }
func (l Lit) negated() bool       { return l&1 == 1 }

// Choices is a set of yes-or-no choices with clauses over them: a weighted
// MaxSAT problem. The zero value has no choices and is ready for use.
type Choices struct {
	variables int32
	lits      []Lit // of all clauses, one after another
	spans     []span
}

// A span is a clause whose literals are a run of Choices.lits.
type span struct {
	end    int
	weight cost
}

// A cost is a whole number or hard. As a float it is exact up to 2^53, cannot
// wrap, and needs no special case to add or compare hard.
type cost float64

func hard() cost { return cost(math.Inf(1)) }

// A clause costs its weight if none of its literals holds.
type clause struct {
	lits   []Lit
	weight cost
}

func (c clause) isHard() bool { return c.weight == hard() }

// New returns a new choice.
func (c *Choices) New() Lit {
	c.variables++
	return positive(c.variables - 1)
}

// Reset removes all choices and clauses, and keeps their memory for the next.
func (c *Choices) Reset() { *c = Choices{lits: c.lits[:0], spans: c.spans[:0]} }

// Require demands that at least one of the literals holds.
func (c *Choices) Require(clause ...Lit) { c.add(hard(), clause) }

// Prefer charges weight if none of the literals holds. A weight of zero or less
// has no effect.
func (c *Choices) Prefer(weight int, clause ...Lit) {
	if weight > 0 {
		c.add(cost(weight), clause)
	}
}

func (c *Choices) add(weight cost, lits []Lit) {
	c.lits = append(roomFor(c.lits, len(lits)), lits...)
	c.spans = append(roomFor(c.spans, 1), span{len(c.lits), weight})
}

// clauses returns a copy of the clauses.
func (c *Choices) clauses() []clause {
	lits, start := slices.Clone(c.lits), 0
	clauses := make([]clause, len(c.spans))
	for i, s := range c.spans {
		clauses[i] = clause{lits[start:s.end], s.weight}
		start = s.end
	}
	return clauses
}

// Solve returns an assignment that meets every requirement at the least cost,
// or false if the requirements contradict each other. Between assignments of
// equal cost it takes one that makes the fewest choices true, so a choice that
// nothing decides is false.
//
// The answer is optimal for each independent part of the problem that is small
// (up to 24 open choices and about 300 preferences) or sparse, such as a chain,
// a tree or small groups around a few shared choices. For any other part it is
// the best that a bounded number of improving passes finds. Only the search for
// a first solution has no bound, as its answer must be certain.
//
// Solve leaves c as it is: more clauses can be added and Solve called again.
func (c *Choices) Solve() (Assignment, bool) {
	m := minimizer{proven: make(map[string]valuation)}
	values := newFormula(c.variables, c.clauses()).solve(m.minimize)
	return Assignment{values}, values != nil
}

// An Assignment says of each choice whether it is made. The zero value makes none.
type Assignment struct {
	values valuation
}

// Holds reports whether l is true. A choice newer than the Assignment is false.
func (a Assignment) Holds(l Lit) bool {
	if int(l.variable()) >= len(a.values) {
		return l.negated()
	}
	return a.values.holds(l)
}

// A valuation gives each variable a value.
type valuation []bool

func (v valuation) holds(l Lit) bool { return v[l.variable()] != l.negated() }

// cost returns the total weight of the clauses that v breaks.
func (v valuation) cost(clauses []clause) cost {
	var total cost
	for _, c := range clauses {
		if !slices.ContainsFunc(c.lits, v.holds) {
			total += c.weight
		}
	}
	return total
}
