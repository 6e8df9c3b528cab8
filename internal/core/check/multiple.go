package check

// Hours plus periods of 15 minutes are in minutes, and are always a multiple of
// 15. Where that is known of a value, it can be divided with nothing cut off.

import (
	"math/big"

	"mzu/internal/core/flow"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// These are shared, and never modified.
var (
	// anyMultiple is for 0, and for a generic parameter, which is whatever its call makes it.
	anyMultiple = new(big.Int)
	noMultiple  = big.NewInt(1)
)

// multiple returns a number that divides every value of a node.
func (c *checker) multiple(id flow.ID) *big.Int {
	if c.multiples[id] == nil {
		c.multiples[id] = noMultiple // for a recursive definition
		c.multiples[id] = c.findMultiple(id)
	}
	return c.multiples[id]
}

func (c *checker) findMultiple(id flow.ID) *big.Int {
	switch n := &c.g.Nodes[id]; {
	case id == flow.Zero:
		return anyMultiple
	case n.Op == flow.Declared:
		return c.declaredMultiple(c.g.Quantities[n.Ref])
	case n.Op == flow.Meet && !c.g.IsOpen(id) && !c.enumerates(id):
		return c.commonMultiple(id, c.Values[id])
	case n.Op == flow.Product:
		return c.productMultiple(id)
	case n.Op == flow.Result:
		return gcd(c.multiple(n.Arg), c.multiple(flow.ID(n.Ref)))
	case n.Op == flow.View && !c.g.Rounded[id], n.Op == flow.Subst, n.Op == flow.Coarse:
		return c.multiple(n.Arg)
	}
	return noMultiple
}

// declaredMultiple looks through a declaration, unless it states a scale.
func (c *checker) declaredMultiple(q *flow.Quantity) *big.Int {
	unit, _ := c.solution.Unit(q.Node)
	switch isGeneric := flow.IsVariable(unittable.Basic(unit)); {
	case q.Scope == flow.InParameters && isGeneric:
		return anyMultiple
	case q.Written != nil && !isGeneric || !c.g.Gives(q.Definition):
		return noMultiple
	}
	return c.multipleIn(c.g.Edge(q.Definition), c.Values[q.Node])
}

// multipleIn returns what the source of an edge is a multiple of, once it has
// the unit of its target. The body of a generic function may not have one yet.
func (c *checker) multipleIn(e *flow.Edge, target Value) *big.Int {
	if c.isFloat(e) || c.g.IsCut(e) {
		return noMultiple
	}
	source, m := c.Values[e.From], c.multiple(e.From)
	if !source.Known || !target.Known || source.Unit.Equal(target.Unit) {
		return m
	}
	return c.rescaled(m, source.Unit, target.Unit)
}

func (c *checker) rescaled(m *big.Int, from, to units.Unit) *big.Int {
	if ratio, err := c.table.Ratio(from, to); err == nil && divides(ratio.Denom(), m) {
		return new(big.Rat).Mul(ratio, new(big.Rat).SetInt(m)).Num()
	}
	return noMultiple
}

// commonMultiple returns what the operands of a Meet are all a multiple of.
// The 1 of 1..n is the first in any scale.
func (c *checker) commonMultiple(id flow.ID, target Value) *big.Int {
	common, edges := anyMultiple, c.g.Operands(id)
	for i := 0; i < len(edges) && common.Cmp(noMultiple) != 0; i++ {
		if first, _ := types.Constant(edges[i].At); i > 0 || first != 1 || !flow.IsRange(c.g.Nodes[id].At) {
			common = gcd(common, c.multipleIn(&edges[i], target))
		}
	}
	return common
}

// productMultiple handles a value times plain integers, and a remainder.
func (c *checker) productMultiple(id flow.ID) *big.Int {
	var sole *flow.Edge
	for _, e := range c.g.EachOperand(id) {
		isPlain := e.From.IsBare() || c.Values[e.From].Known && c.unit(e.From).IsOne()
		if e.Exp != 1 || c.isFloat(e) || e.Type().Opt || !isPlain && sole != nil {
			return noMultiple
		} else if !isPlain {
			sole = e
		}
	}
	if sole == nil || c.isRemainder(id) && c.g.Nodes[sole.From].At != c.g.Nodes[id].At { // unless it is the meet of both sides
		return noMultiple
	}
	return c.multipleIn(sole, c.Values[id])
}
