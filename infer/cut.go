package infer

import (
	"cmp"
	"slices"

	"mzu/internal/flow"
	"mzu/solver"
)

const (
	// maxNearby bounds the search around an edge for a declaration that its
	// equation would make unitless.
	maxNearby = 48

	// maxRounds bounds how often the collapses are weighed afresh.
	// Each round looks at every declaration.
	maxRounds = 8
)

// A cutter adds edges from the strongest to the weakest, cutting harmful ones.
type cutter struct {
	*equations
	grader  *grader
	hints   hints
	reasons map[int]string // by edge that is cut
}

// A graded is an edge with its weakness.
type graded struct {
	edge     int
	weakness weakness
}

// solveApart solves the equations, keeping units apart where casts can.
// It returns the reason for each cut.
func (q *equations) solveApart(h hints) map[int]string {
	c := &cutter{equations: q, grader: newGrader(q.g), hints: h, reasons: make(map[int]string)}
	weak := c.addStrong(q.take(0))
	q.solveFunctions(func(edges []int) {
		// A function's edges cannot wait for the rest of the model.
		for _, w := range c.addHarmless(c.addStrong(edges)) {
			c.cut(w)
		}
	})
	weak = append(weak, c.addStrong(q.take(0))...)
	slices.SortStableFunc(weak, func(a, b graded) int { return cmp.Compare(a.weakness, b.weakness) })
	merging, _ := slices.BinarySearchFunc(weak, gathered, func(w graded, first weakness) int { return cmp.Compare(w.weakness, first) })
	harmful := c.addHarmless(weak[:merging])
	harmful = append(harmful, c.addHarmless(c.keepApart(weak[merging:]))...)
	c.weighCollapses(harmful)
	return c.reasons
}

// addStrong adds the binding edges, then the ordinary ones, and returns the rest.
func (c *cutter) addStrong(edges []int) (weak []graded) {
	var strong []int
	for _, edge := range edges {
		e := &c.g.Edges[edge]
		switch w := c.grader.grade(e); {
		case w == binding && !isOptional(e):
			c.add(edge)
		case w == binding:
			weak = append(weak, graded{edge, w})
		case w == ordinary && !isOptional(e):
			strong = append(strong, edge)
		default:
			weak = append(weak, graded{edge, max(w, product)})
		}
	}
	for _, edge := range strong {
		c.accept(graded{edge, ordinary})
	}
	slices.SortStableFunc(weak, func(a, b graded) int { return cmp.Compare(a.weakness, b.weakness) })
	return weak
}

// accept adds an edge, or cuts it if it contradicts the others.
func (c *cutter) accept(w graded) {
	if !c.add(w.edge) && w.weakness != binding {
		c.cut(w)
	}
}

func (c *cutter) cut(w graded) {
	c.g.Edges[w.edge].Cut = true
	c.reasons[w.edge] = w.weakness.reason()
}

// residue returns what an edge's equation says beyond the others.
func (c *cutter) residue(edge int) solver.Product {
	e := &c.g.Edges[edge]
	p, _ := c.system.Reduce(c.ratio(e.From, e.To))
	return p
}

// addHarmless adds the edges that make no declaration unitless, and returns the rest.
func (c *cutter) addHarmless(edges []graded) (harmful []graded) {
	for _, w := range edges {
		switch residue := c.residue(w.edge); {
		case w.weakness != binding && len(residue) > 0 && c.collapses(&c.g.Edges[w.edge], residue):
			harmful = append(harmful, w)
		default:
			c.accept(w)
		}
	}
	return harmful
}

// collapses reports whether residue = 1 makes a declaration near an edge unitless.
func (c *cutter) collapses(e *flow.Edge, residue solver.Product) bool {
	queue := append(make([]flow.ID, 0, maxNearby), e.From, e.To)
	for i := 0; i < len(queue); i++ {
		switch n := &c.g.Nodes[queue[i]]; n.Op {
		case flow.Declared:
			if form := c.form(queue[i]); isPowerOf(form, residue) && c.system.Level(form[0].Var) == 0 {
				return true
			}
		case flow.Meet, flow.Product:
			operands := c.g.Operands(queue[i])
			for _, operand := range operands[:min(len(operands), max(0, maxNearby-len(queue)))] {
				queue = append(queue, operand.From)
			}
		case flow.View, flow.Subst, flow.Coarse, flow.Result:
			if len(queue) < maxNearby {
				queue = append(queue, n.Arg)
			}
		}
	}
	return false
}

// isPowerOf reports whether p is 1 exactly when q is.
func isPowerOf(p, q solver.Product) bool {
	return len(p) > 0 && slices.EqualFunc(p, q, func(a, b solver.Term) bool {
		return a.Var == b.Var && a.Exp*q[0].Exp == b.Exp*p[0].Exp
	})
}

// weighCollapses settles the edges that would make declarations unitless.
// Those that say the same are accepted together if keeping the units would
// take more casts than it is worth.
func (c *cutter) weighCollapses(harmful []graded) {
	for range maxRounds {
		if len(harmful) == 0 {
			return
		}
		lost := make(map[formKey]int)
		for _, class := range c.classes() {
			lost[directionOf(class.form)] += len(class.slots) + tune("IW", 2)*rank(class.indexes)
		}
		keys := make([]formKey, len(harmful))
		casts := make(map[formKey]int)
		for i, w := range harmful {
			keys[i] = directionOf(c.residue(w.edge))
			casts[keys[i]]++
		}
		// One acceptance changes what the others would do, so take only the
		// clearest in each round.
		best := 0
		excess := func(i int) int { return castWeight*casts[keys[i]] - unitWeight*lost[keys[i]] }
		for i := range harmful {
			if excess(i) > excess(best) {
				best = i
			}
		}
		if excess(best) < 0 {
			break
		}
		c.accept(harmful[best])
		harmful = c.addHarmless(slices.Delete(harmful, best, best+1))
	}
	for _, w := range harmful {
		c.cut(w)
	}
}

var castWeight, unitWeight = tune("CW", 2), tune("UW", 3)

// keepApart cuts the edges that would merge two classes which the rest of the
// model keeps apart, and returns the others.
func (c *cutter) keepApart(edges []graded) (kept []graded) {
	if len(edges) == 0 {
		return nil
	}
	byForm := make(map[formKey]*class)
	for _, class := range c.classes() {
		byForm[keyOf(class.form)] = class
	}
	classOf := func(id flow.ID) *class {
		form := c.form(id)
		key := keyOf(form)
		if byForm[key] == nil {
			byForm[key] = &class{form: form}
		}
		return byForm[key]
	}
	type pair struct{ from, to *class }
	ends := make([]pair, len(edges))
	for i, w := range edges {
		e := &c.g.Edges[w.edge]
		ends[i] = pair{classOf(e.From), classOf(e.To)}
	}
	merged := make(map[*class]*class)
	find := func(k *class) *class {
		for merged[k] != nil {
			if up := merged[merged[k]]; up != nil {
				merged[k] = up
			}
			k = merged[k]
		}
		return k
	}
	for i, w := range edges {
		from, to := find(ends[i].from), find(ends[i].to)
		switch {
		case from == to:
		case c.differ(from, to, w.weakness):
			c.cut(w)
			continue
		default:
			if len(from.slots) > len(to.slots) {
				from, to = to, from
			}
			merged[from] = to
			to.absorb(from)
		}
		kept = append(kept, w)
	}
	return kept
}

// differ reports whether two classes are different things, despite a weak edge.
func (c *cutter) differ(a, b *class, w weakness) bool {
	switch {
	case !a.isEstablished() || !b.isEstablished():
		return false
	case w == objective:
		return true
	}
	return a.indexes && b.indexes || a.dimension != "" && b.dimension != "" && a.dimension != b.dimension
}
