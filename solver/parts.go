package solver

// A part is a problem that shares no variable with any other. Its variables are
// numbered from 0, and its weights include the wish for few true choices.
type part struct {
	origin  []int32 // by variable: its number in the formula
	clauses []clause
}

// parts splits the simplified formula, whose clauses it uses up.
func (f *formula) parts() []part {
	partOf, count := f.components()
	parts := make([]part, count)
	sizes := make([]int, count)
	for _, c := range f.clauses {
		sizes[partOf[c.lits[0].variable()]]++
	}
	local := make([]int32, len(partOf))
	for v, i := range partOf {
		if i >= 0 {
			local[v] = int32(len(parts[i].origin))
			parts[i].origin = append(parts[i].origin, int32(v))
		}
	}
	for i := range parts {
		parts[i].clauses = make([]clause, 0, sizes[i]+len(parts[i].origin))
	}
	for _, c := range f.clauses {
		p := &parts[partOf[c.lits[0].variable()]]
		for i, l := range c.lits {
			c.lits[i] = positive(local[l.variable()]) | l&1
		}
		p.clauses = append(p.clauses, c)
	}
	for i := range parts {
		parts[i].breakTies(f.chosen)
	}
	return parts
}

// components numbers the sets of variables that clauses link. A variable in no
// clause gets -1.
func (f *formula) components() (partOf []int32, count int32) {
	parent := make([]int32, len(f.values))
	for v := range parent {
		parent[v] = int32(v)
	}
	find := func(v int32) int32 {
		for parent[v] != v {
			parent[v] = parent[parent[v]]
			v = parent[v]
		}
		return v
	}
	used := make([]bool, len(parent))
	for _, c := range f.clauses {
		for _, l := range c.lits {
			used[l.variable()] = true
			a, b := find(l.variable()), find(c.lits[0].variable())
			parent[max(a, b)] = min(a, b)
		}
	}
	partOf = make([]int32, len(parent))
	for v := range int32(len(parent)) {
		switch root := find(v); {
		case !used[v]:
			partOf[v] = -1
		case root == v:
			partOf[v] = count
			count++
		default:
			partOf[v] = partOf[root]
		}
	}
	return partOf, count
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
