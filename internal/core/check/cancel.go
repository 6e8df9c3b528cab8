package check

// Solvers hold 32-bit integers, and a mile meets a yard at micrometres. The
// factors that lead there have a common divisor, their grain, which can go
// wherever nothing needs the meet itself: in a comparison or a standard
// constraint, and on the way to a larger unit.

import (
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

func divides(d, n *big.Int) bool { return new(big.Int).Rem(n, d).Sign() == 0 }

func gcd(a, b *big.Int) *big.Int { return new(big.Int).GCD(nil, nil, a, b) }

// inner returns the Meet or the Product that an edge's expression is, or that
// each of its elements is, if no other edge reads it.
func (c *checker) inner(e *flow.Edge) (flow.ID, bool) {
	id := e.From
	for at := syntax.Unparen(e.At); !e.Type().Set && e.Path() == nil && !flow.IsRange(at); {
		n := &c.g.Nodes[id]
		call, isCall := at.(*syntax.Call)
		list, isList := at.(*syntax.Comprehension)
		switch passes := isCall && len(call.Args) == 1; {
		case n.Op == flow.Subst:
			id = n.Arg
		case n.At == at && passes && n.Op == flow.View && !c.g.Rounded[id]:
			id = n.Arg // sum and abs only give their result a kind
		case n.At == at:
			return id, n.Op == flow.Meet || n.Op == flow.Product
		case passes:
			at = syntax.Unparen(call.Args[0].X)
		case isList:
			at = syntax.Unparen(list.Body)
		default:
			return id, false
		}
	}
	return id, false
}

// grain returns a divisor of all the factors that an edge and those below it
// apply, or 0 if any number is one.
func (c *checker) grain(e *flow.Edge) *big.Int {
	switch s := c.stepOf[e.Ref]; {
	case e.From == flow.Zero:
		return new(big.Int)
	case s == nil:
		return c.innerGrain(e)
	case s.Factor.IsInt() && s.Offset == nil:
		return new(big.Int).Mul(s.Factor.Num(), c.innerGrain(e))
	}
	return big.NewInt(1)
}

func (c *checker) innerGrain(e *flow.Edge) *big.Int {
	id, ok := c.inner(e)
	if !ok {
		return big.NewInt(1)
	} else if c.g.Nodes[id].Op == flow.Meet {
		return c.commonGrain(id)
	}
	switch step, factor := c.scaledPart(id); {
	case step != nil:
		return step.Factor.Num()
	case factor != nil:
		return c.innerGrain(factor)
	}
	return big.NewInt(1)
}

// scaledPart returns where a product that does not round has a grain: in its
// own conversion, or else in its first factor that is a sum or the like.
func (c *checker) scaledPart(id flow.ID) (*Step, *flow.Edge) {
	edges := c.g.Operands(id)
	if c.isRemainder(id) || slices.ContainsFunc(edges, func(e flow.Edge) bool { return e.Kind != flow.Factor || c.isRounding(&e) || e.Type().Opt }) {
		return nil, nil
	}
	if steps := c.within[id]; len(steps) == 1 && steps[0].Factor.IsInt() {
		return steps[0], nil
	}
	for i := range edges {
		if _, ok := c.inner(&edges[i]); ok && edges[i].Exp == 1 {
			return nil, &edges[i]
		}
	}
	return nil, nil
}

func (c *checker) commonGrain(id flow.ID) *big.Int {
	common, edges := new(big.Int), c.g.Operands(id)
	for i := range edges {
		if common = gcd(common, c.grain(&edges[i])); edges[i].Coercion != flow.Unified || common.BitLen() == 1 {
			return big.NewInt(1)
		}
	}
	if common.Sign() == 0 {
		return big.NewInt(1)
	}
	return common
}

// cancelInner cancels the divisor of an edge's factor against the factors below
// it, and returns the factor that is left to apply.
func (c *checker) cancelInner(e *flow.Edge, factor *big.Rat) *big.Rat {
	common := gcd(factor.Denom(), c.innerGrain(e))
	c.divideInner(e, common)
	return new(big.Rat).Mul(factor, new(big.Rat).SetInt(common))
}

// divideInner divides the factors below an edge by a divisor of its inner grain.
func (c *checker) divideInner(e *flow.Edge, divisor *big.Int) {
	switch id, ok := c.inner(e); {
	case !ok || divisor.BitLen() == 1:
	case c.g.Nodes[id].Op == flow.Meet:
		c.divideOperands(id, divisor)
	default:
		if step, factor := c.scaledPart(id); step != nil {
			step.Factor = new(big.Rat).SetFrac(step.Factor.Num(), divisor)
		} else {
			c.divideInner(factor, divisor)
		}
	}
}

func (c *checker) divideOperands(id flow.ID, divisor *big.Int) {
	edges := c.g.Operands(id)
	for i := 0; i < len(edges) && divisor.BitLen() > 1; i++ {
		left := divisor
		if edges[i].From == flow.Zero {
			continue
		}
		if s := c.stepOf[edges[i].Ref]; s != nil {
			own := gcd(divisor, s.Factor.Num())
			s.Factor, left = new(big.Rat).Quo(s.Factor, new(big.Rat).SetInt(own)), new(big.Int).Quo(divisor, own)
		}
		c.divideInner(&edges[i], left)
	}
}

// isConstraint reports whether a Meet holds all that a standard constraint has
// of some unit, so that the constraint means the same in any scale.
func (c *checker) isConstraint(id flow.ID) bool {
	call, ok := c.g.Nodes[id].At.(*syntax.Call)
	if !ok {
		return false
	}
	f := c.g.Info.Callee(call)
	if f == nil || !f.Bundled || f.Result.Kind != types.Bool {
		return false
	}
	for next := int(id) + 1; next < len(c.g.Nodes) && c.g.Nodes[next].At == call; next++ {
		if slices.Contains(c.g.AppendInputs(nil, flow.ID(next)), id) {
			return false // another argument is in a product of it
		}
	}
	return true
}

// cancel makes the factors of a comparison as small as they can be, and reports
// whether MiniZinc can compute them. Sides with no meet are multiplied out.
func (c *checker) cancel(id flow.ID) bool {
	sides := c.g.Operands(id)
	if len(sides) == 2 && !c.hasFloat(id) {
		if s := c.stepOf[sides[1].Ref]; s != nil && !s.Factor.IsInt() && s.Offset == nil && !canDowncast(s.From, s.To) && c.stepOf[sides[0].Ref] == nil {
			other := stepOn(&sides[0], s.To, s.From)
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
