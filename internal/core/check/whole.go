package check

// Hours and periods of 15 minutes meet at minutes. That suits a sum, whose value
// is the same in any scale, but not a range, which would run over every minute.
// So a range, a subscript and an index set take the largest unit in which their
// parts are whole.

import (
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// enumerates reports whether a Meet stands for every integer between two bounds:
// it is a range, joins one or an index set, or is the scale in which a generic
// function has one.
func (c *checker) enumerates(id flow.ID) bool {
	at := c.g.Nodes[id].At
	isRange := func(e flow.Edge) bool { return e.Index || flow.IsRange(syntax.Bare(e.At)) }
	return !c.isComparison(id) &&
		(flow.IsRange(at) || slices.ContainsFunc(c.g.Operands(id), isRange) || flow.IsCall(at) && c.ranging()[id])
}

// rangingInstances returns the instances of the unit variables that a function
// has a range or a subscript in, or passes to another that does.
func (c *checker) rangingInstances() map[flow.ID]bool {
	ranging := make(map[flow.ID]bool)
	variables := make(map[flow.Owner][]*units.Basic)
	add := func(id flow.ID) {
		unit, _ := c.solution.Unit(id)
		for _, f := range unit.Factors() {
			if owner := c.g.Nodes[id].Owner; flow.IsVariable(f.Basic) && !slices.Contains(variables[owner], f.Basic) {
				variables[owner] = append(variables[owner], f.Basic)
			}
		}
	}
	isDomain := make(map[flow.ID]bool) // such a range only bounds a local
	for _, q := range c.g.Quantities {
		if q.Scope == flow.InLet && !q.Index && q.Domain != 0 {
			isDomain[c.g.Edge(q.Domain).From] = true
		}
	}
	for id, n := range c.g.Nodes {
		if n.Owner != 0 && n.Op == flow.Meet && flow.IsRange(n.At) && !isDomain[flow.ID(id)] {
			add(flow.ID(id))
		}
	}
	for _, v := range c.g.Positions {
		add(v.Node())
	}
	for _, i := range c.g.Instances {
		if slices.Contains(variables[i.Callee], i.Variable) {
			ranging[i.Node] = true
			add(i.Node)
		}
	}
	return ranging
}

// wholeUnit returns the largest unit in which the multiples of m in u are whole.
// The paper's rule keeps u, and then what is at some place gets a warning.
func (c *checker) wholeUnit(at syntax.Node, u units.Unit, m *big.Int) units.Unit {
	if m.Cmp(noMultiple) <= 0 || !c.table.IsPlain(u) {
		return u
	}
	candidates := slices.Clip(c.g.Notation.Units())
	if b := unittable.Basic(u); b != nil {
		candidates = append(candidates, lists.Map(c.table.Scales(b), units.Of)...)
	}
	best, size := u, noMultiple
	for _, w := range candidates {
		if ratio, err := c.table.Ratio(w, u); err == nil && ratio.IsInt() && divides(ratio.Num(), m) && ratio.Num().Cmp(size) > 0 {
			best, size = w, ratio.Num()
		}
	}
	if c.g.Strict && !best.Equal(u) {
		c.report(at, diag.UncheckedScale, "with --strict this goes by the %s, though its parts are whole in %s", u, best).
			Help = "assign each part to a declaration in the unit that is meant, or round it as in ceil(" + c.spell(best) + ", ...)"
		return u
	}
	return best
}

// enlarge gives a Meet that enumerates the largest unit in which its operands are
// whole, and reports whether that is a change.
func (c *checker) enlarge(id flow.ID, result *Value) bool {
	if c.enumerates(id) {
		if whole := c.wholeUnit(c.g.Nodes[id].At, result.Unit, c.commonMultiple(id, *result)); !whole.Equal(result.Unit) {
			result.Unit, c.enlarged[id] = whole, result.Unit
			return true
		}
	}
	return false
}

// enlargePositions converts the subscripts of the index sets that state no unit.
func (c *checker) enlargePositions() {
	for i := 0; len(c.steps) > 0 && i < len(c.g.Positions); i++ {
		v := c.g.Positions[i]
		unit := c.unit(v.Node())
		whole := c.wholeUnit(v.At, unit, c.multiple(v.Node()))
		if whole.Equal(unit) {
			continue
		}
		factor, _ := c.table.Ratio(unit, whole)
		c.Conversions = append(c.Conversions, Conversion{At: v.At, Type: v.Type.Type, Factor: factor, Whole: true})
		if slices.ContainsFunc(c.g.Notation.Units(), unit.Equal) {
			c.report(v.At, diag.AssumedScale, "this subscript is taken to be in %s, but the index set could be in %s", whole, unit).
				Help = "write the unit of the index set, as in 1..9@" + c.atom(whole)
		}
	}
}

// goesUpWhole reports whether an integer is known to be whole in a larger unit.
func (c *checker) goesUpWhole(e *flow.Edge, from, to units.Unit) bool {
	factor, err := c.table.Ratio(from, to)
	if err != nil || factor.IsInt() || c.g.Strict {
		return false
	}
	m := c.multipleIn(e, Value{})
	return divides(factor.Denom(), c.grain(c.below(e))) || m.Sign() > 0 && divides(factor.Denom(), m)
}

// warnOfCoarseDecisions reports each decision that has a large unit only from
// such a range, and is then held against values that lie between its steps.
func (c *checker) warnOfCoarseDecisions() {
	if len(c.enlarged) == 0 {
		return
	}
	reported, multiples := make(map[*flow.Quantity]bool), make(map[flow.ID]*big.Int)
	for _, step := range c.steps {
		q := c.g.QuantityOf(step.Node)
		if q == nil || !q.Type.Var || step.Edge == nil || c.g.Nodes[step.Edge.To].Op != flow.Meet || reported[q] {
			continue
		}
		meet := step.Edge.To
		fine, ok := c.enlarged[c.boundedBy(q)]
		if ok && multiples[meet] == nil {
			multiples[meet] = c.commonMultiple(meet, c.Values[meet])
		}
		if ok && !divides(c.rescaled(noMultiple, step.From, step.To), multiples[meet]) {
			reported[q] = true
			f := c.report(q.Ident, diag.AssumedScale, "%s is taken to be a whole number of %s, like its bounds, but could be in %s", q.Name, step.From, fine)
			f.Note(c.g.Nodes[meet].At.Where(), "it meets %s here", c.spell(step.To))
			f.Help = "write its unit after the domain, as in (...)@" + c.atom(fine)
			c.Plain = append(c.Plain, q.Node)
		}
	}
}

// boundedBy returns the node that a declaration's unit comes from, through those that only pass it on.
func (c *checker) boundedBy(q *flow.Quantity) flow.ID {
	id := q.Node
	for range maxSteps {
		q = c.g.QuantityOf(id)
		if q == nil || c.g.Source(q.Node) == flow.Wild || !q.Type.Set && c.g.DomainOf(q) == nil {
			break
		}
		id = c.g.Source(q.Node)
	}
	return id
}

// namesEnlargedRange reports whether an edge brings a name for such a range. Its
// unit is nobody's word, so in a smaller one it still holds all between its ends.
func (c *checker) namesEnlargedRange(e *flow.Edge) bool {
	q, definition := c.g.QuantityOf(e.From), c.definition(e.From)
	if definition == nil || q.Written != nil || c.g.Info.ObjectOf(syntax.Unparen(e.At)) != c.g.Info.ObjectOf(q.Ident) {
		return false
	}
	if _, ok := c.enlarged[definition.From]; !ok || !flow.IsRange(syntax.Unparen(definition.At)) {
		return false
	}
	c.Plain = append(c.Plain, q.Node)
	return true
}
