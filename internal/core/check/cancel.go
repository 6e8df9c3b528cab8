package check

// Solvers hold 32-bit integers, and a mile meets a yard at micrometres. The
// factors that lead there have a common divisor, their grain, which can go
// wherever nothing needs the meet itself: in a comparison, and on the way to
// a larger unit.

import (
	"math/big"

	"mzu/internal/core/flow"
)

func divides(d, n *big.Int) bool { return new(big.Int).Rem(n, d).Sign() == 0 }

func gcd(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }

// inner returns the Meet that an edge's expression is, if no other edge reads it.
func (c *checker) inner(e *flow.Edge) (flow.ID, bool) {
	n := &c.g.Nodes[e.From]
	return e.From, n.Op == flow.Meet && n.At == flow.Unparen(e.At) && !e.Type().Set && e.Path() == nil
}

// grain returns a divisor of all the factors that an edge and those below it
// apply, or 0 if any number is one.
func (c *checker) grain(e *flow.Edge) *big.Int {
	switch s := c.stepOf[e.Ref]; {
	case e.From == flow.Zero:
		return new(big.Int)
	case s == nil:
		return c.innerGrain(e)
	case s.Factor.IsInt():
		return new(big.Int).Mul(s.Factor.Num(), c.innerGrain(e))
	}
	return big.NewInt(1)
}

func (c *checker) innerGrain(e *flow.Edge) *big.Int {
	if id, ok := c.inner(e); ok {
		return c.commonGrain(id)
	}
	return big.NewInt(1)
}

func (c *checker) commonGrain(id flow.ID) *big.Int {
	common, edges := new(big.Int), c.g.Operands(id)
	for i := range edges {
		if common = gcd(common, c.grain(&edges[i])); edges[i].Grip != flow.Firm || common.BitLen() == 1 {
			return big.NewInt(1)
		}
	}
	if common.Sign() == 0 {
		return big.NewInt(1)
	}
	return common
}

// divideInner divides the factors below an edge by a divisor of its inner grain.
func (c *checker) divideInner(e *flow.Edge, divisor *big.Int) {
	if id, ok := c.inner(e); ok {
		c.divideOperands(id, divisor)
	}
}

func (c *checker) divideOperands(id flow.ID, divisor *big.Int) {
	edges := c.g.Operands(id)
	for i := 0; i < len(edges) && divisor.BitLen() > 1; i++ {
		left := divisor
		if s := c.stepOf[edges[i].Ref]; s != nil {
			own := gcd(divisor, s.Factor.Num())
			s.Factor, left = new(big.Rat).Quo(s.Factor, new(big.Rat).SetInt(own)), new(big.Int).Quo(divisor, own)
		}
		c.divideInner(&edges[i], left)
	}
}

// cancel makes the factors of a comparison as small as they can be, and reports
// whether MiniZinc can compute them. Sides with no meet are multiplied out.
func (c *checker) cancel(id flow.ID) bool {
	sides := c.g.Operands(id)
	if len(sides) == 2 && !c.hasFloat(id) {
		if s := c.stepOf[sides[1].Ref]; s != nil && !s.Factor.IsInt() && !canDowncast(s.from, s.to) && c.stepOf[sides[0].Ref] == nil {
			other := &step{Conversion: conversionOf(&sides[0]), edge: &sides[0], node: sides[0].From, place: sides[0].At, from: s.to, to: s.from}
			other.Factor, s.Factor = new(big.Rat).SetInt(s.Factor.Denom()), new(big.Rat).SetInt(s.Factor.Num())
			c.steps, c.stepOf[sides[0].Ref] = append(c.steps, other), other
		}
	}
	c.divideOperands(id, c.commonGrain(id))
	possible := true
	for _, e := range sides {
		if s := c.stepOf[e.Ref]; s != nil {
			possible = c.isPossible(s) && possible
		}
	}
	return possible
}
