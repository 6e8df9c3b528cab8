package solver

// A propagation decides the literals that a hard clause forces, and those whose
// opposite would gain nothing.
type propagation struct {
	*formula
	occurs    buckets // by literal: the clauses that have it
	wanted    []int32 // by literal: how many of those do not hold yet
	open      []int32 // by clause: its literals not known to be false
	satisfied []bool  // by clause
	pending   []Lit   // decided, but with their clauses still to be updated
}

// propagate reports false if a hard clause cannot hold.
func (f *formula) propagate() bool {
	p := newPropagation(f)
	for i := range f.clauses {
		if !p.enforce(int32(i)) {
			return false
		}
	}
	for l := range Lit(len(p.wanted)) {
		p.dropIfUnwanted(l)
	}
	for len(p.pending) > 0 {
		l := pop(&p.pending)
		for _, i := range p.occurs.of(int32(l)) {
			p.satisfy(i)
		}
		for _, i := range p.occurs.of(int32(l.Not())) {
			if p.open[i]--; !p.enforce(i) {
				return false
			}
		}
	}
	return true
}

func newPropagation(f *formula) *propagation {
	p := &propagation{
		formula:   f,
		wanted:    make([]int32, len(f.chosen)),
		open:      make([]int32, len(f.clauses)),
		satisfied: make([]bool, len(f.clauses)),
	}
	p.occurs = newBuckets(len(p.wanted), func(put func(lit, clause int32)) {
		for i, c := range f.clauses {
			p.open[i] = int32(len(c.lits))
			for _, l := range c.lits {
				put(int32(l), int32(i))
			}
		}
	})
	for l := range p.wanted {
		p.wanted[l] = int32(len(p.occurs.of(int32(l))))
	}
	return p
}

func (p *propagation) decide(l Lit) {
	p.decided[l.variable()] = true
	p.values[l.variable()] = !l.negated()
	p.pending = append(p.pending, l)
}

// enforce decides the last literal of a hard clause, and reports false if the
// clause has none left.
func (p *propagation) enforce(i int32) bool {
	c := p.clauses[i]
	if p.satisfied[i] || p.open[i] > 1 || !c.isHard() {
		return true
	}
	for _, l := range c.lits {
		if !p.decided[l.variable()] {
			p.decide(l)
		}
		if p.values.holds(l) {
			return true
		}
	}
	return false
}

func (p *propagation) satisfy(i int32) {
	if p.satisfied[i] {
		return
	}
	p.satisfied[i] = true
	for _, l := range p.clauses[i].lits {
		p.wanted[l]--
		p.dropIfUnwanted(l)
	}
}

// dropIfUnwanted makes l false if no clause needs it, unless that would make
// more choices true.
func (p *propagation) dropIfUnwanted(l Lit) {
	v := l.variable()
	if p.wanted[l] == 0 && !p.decided[v] && p.same[v] == positive(v) && p.chosen[l] >= p.chosen[l.Not()] {
		p.decide(l.Not())
	}
}
