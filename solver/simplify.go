package solver

import "slices"

// maxMergeRounds bounds how often merging and propagation feed each other. Each
// round reads every clause, and what they miss is still solved, only later.
const maxMergeRounds = 4

// A formula is a problem in the course of simplification. Each of its variables
// is decided, merged into an older one, or open.
type formula struct {
	clauses []clause
	values  valuation // of the decided variables
	decided []bool
	same    []Lit   // by variable: a literal that equals it; itself unless merged
	chosen  []int32 // by literal: how many of the caller's choices it makes true
}

func newFormula(variables int32, clauses []clause) *formula {
	f := &formula{
		clauses: clauses,
		values:  make(valuation, variables),
		decided: make([]bool, variables),
		same:    make([]Lit, variables),
		chosen:  make([]int32, 2*variables),
	}
	for v := range variables {
		f.same[v] = positive(v)
		f.chosen[positive(v)] = 1
	}
	return f
}

// solve simplifies f and hands each part of what is left to solvePart.
// It returns nil if there is no solution.
func (f *formula) solve(solvePart func(part) valuation) valuation {
	if !f.simplify() {
		return nil
	}
	for p := range f.parts {
		values := solvePart(p)
		if values == nil {
			return nil
		}
		for i, v := range p.origin {
			f.values[v] = values[i]
		}
	}
	for v, l := range f.same {
		f.values[v] = f.values.holds(l) // l is v itself or older
	}
	return f.values
}

// simplify leaves only clauses over open variables, each with its literals
// sorted and distinct. It reports false if it finds a contradiction.
func (f *formula) simplify() bool {
	f.tidy()
	for round := 0; ; round++ {
		if !f.propagate() {
			return false
		}
		f.tidy()
		if round == maxMergeRounds || !f.mergeEquivalents() {
			return true
		}
		f.tidy()
	}
}

// tidy rewrites the clauses in open variables, and drops those that must hold.
func (f *formula) tidy() {
	kept := f.clauses[:0]
	for _, c := range f.clauses {
		if lits, holds := f.openLiterals(c.lits); !holds && (len(lits) > 0 || c.isHard()) {
			kept = append(kept, clause{lits, c.weight})
		}
	}
	f.clauses = kept
}

// openLiterals overwrites lits with those that are open, unless one must hold.
func (f *formula) openLiterals(lits []Lit) (open []Lit, holds bool) {
	open = lits[:0]
	for _, l := range lits {
		if l = f.resolve(l); !f.decided[l.variable()] {
			open = append(open, l)
		} else if f.values.holds(l) {
			return nil, true
		}
	}
	slices.Sort(open)
	open = slices.Compact(open)
	for i := 1; i < len(open); i++ {
		if open[i] == open[i-1].Not() {
			return nil, true
		}
	}
	return open, false
}

// resolve returns the unmerged literal that equals l.
func (f *formula) resolve(l Lit) Lit {
	follow := func(l Lit) Lit { return f.same[l.variable()] ^ l&1 }
	for follow(l) != l {
		v := l.variable()
		f.same[v] = follow(f.same[v])
		l = follow(l)
	}
	return l
}

// mergeEquivalents merges a with not b wherever both (a or b) and (not a or
// not b) are required, and reports whether there was such a pair.
func (f *formula) mergeEquivalents() (merged bool) {
	pairs := make(map[[2]Lit]bool)
	for _, c := range f.clauses {
		if len(c.lits) != 2 || !c.isHard() {
			continue
		}
		a, b := c.lits[0], c.lits[1]
		pairs[[2]Lit{a, b}] = true
		if !pairs[[2]Lit{a.Not(), b.Not()}] {
			continue
		}
		// If a and not b are already opposites, tidy turns this pair into two
		// contradictory unit clauses.
		if a, b = f.resolve(a), f.resolve(b.Not()); a.variable() != b.variable() {
			older, newer := min(a, b), max(a, b)
			f.same[newer.variable()] = older ^ newer&1
			f.chosen[older] += f.chosen[newer]
			f.chosen[older.Not()] += f.chosen[newer.Not()]
			merged = true
		}
	}
	return merged
}
