package solver

import (
	"encoding/binary"
	"math"
)

// A part is a problem that shares no variable with any other. Its variables are
// numbered from 0, and its weights include the wish for few true choices.
type part struct {
	origin  []int32 // by variable: its number in the formula
	clauses []clause
}

// appendKey appends what is the same for two parts just if they have the same clauses.
func (p part) appendKey(key []byte) []byte {
	for _, c := range p.clauses {
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(float64(c.weight)))
		key = binary.AppendUvarint(key, uint64(len(c.lits)))
		for _, l := range c.lits {
			key = binary.AppendUvarint(key, uint64(l))
		}
	}
	return key
}

// parts yields the parts of the simplified formula, whose clauses it uses up.
// Each takes the memory of the one before.
func (f *formula) parts(yield func(part) bool) {
	find := f.components()
	variables := newBuckets(len(f.values), func(put func(part, variable int32)) {
		for v := range int32(len(f.values)) {
			put(find(v), v)
		}
	})
	clauses := newBuckets(len(f.values), func(put func(part, clause int32)) {
		for i, c := range f.clauses {
			put(find(c.lits[0].variable()), int32(i))
		}
	})
	local := make([]int32, len(f.values))
	var p part
	for i := range int32(len(f.values)) {
		if len(clauses.of(i)) == 0 {
			continue
		}
		p.origin = variables.of(i)
		for number, v := range p.origin {
			local[v] = int32(number)
		}
		p.clauses = roomFor(p.clauses[:0], len(clauses.of(i))+len(p.origin))
		for _, at := range clauses.of(i) {
			c := f.clauses[at]
			for i, l := range c.lits {
				c.lits[i] = positive(local[l.variable()]) | l&1
			}
			p.clauses = append(p.clauses, c)
		}
		if p.breakTies(f.chosen); !yield(p) {
			return
		}
	}
}

// components returns a function that gives the first of the variables that clauses link to v.
func (f *formula) components() (find func(v int32) int32) {
	parent := make([]int32, len(f.values))
	for v := range parent {
		parent[v] = int32(v)
	}
	find = func(v int32) int32 {
		for parent[v] != v {
			parent[v] = parent[parent[v]]
			v = parent[v]
		}
		return v
	}
	for _, c := range f.clauses {
		for _, l := range c.lits {
			a, b := find(l.variable()), find(c.lits[0].variable())
			parent[max(a, b)] = min(a, b)
		}
	}
	return find
}

// breakTies charges 1 for each true choice, and scales the other weights so
// that all those charges together count for less than the least of them.
func (p *part) breakTies(chosen []int32) {
	given, scale := p.clauses, cost(1)
	lits := make([]Lit, len(p.origin))
	for i, v := range p.origin {
		lits[i] = positive(int32(i))
		extra := chosen[positive(v).Not()] - chosen[positive(v)]
		if extra < 0 {
			lits[i], extra = lits[i].Not(), -extra
		}
		if extra > 0 {
			p.clauses = append(p.clauses, clause{lits[i : i+1], cost(extra)})
			scale += cost(extra)
		}
	}
	for i := range given {
		p.clauses[i].weight *= scale
	}
}
