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
		call, _ := at.(*syntax.Call)
		list, isList := at.(*syntax.Comprehension)
		switch passes := call.Only() != nil; {
		case n.Op == flow.Subst, n.At == at && passes && n.Op == flow.View && !c.g.Rounded[id]:
			id = n.Arg // sum and abs only give their result a kind
		case n.At == at:
			return id, n.Op == flow.Meet || n.Op == flow.Product
		case passes:
			at = syntax.Unparen(call.Only())
		case isList:
			at = syntax.Unparen(list.Body)
		default:
			return id, false
		}
	}
	return id, false
}

// below returns where an edge's expression has a grain: in the operands of a Meet
// or, for a product that does not round, in its own conversion or else below its
// first factor that is a sum or the like.
func (c *checker) below(e *flow.Edge) (*Step, []flow.Edge) {
	id, ok := c.inner(e)
	if !ok {
		return nil, nil
	}
	edges := c.g.Operands(id)
	isInexact := func(e flow.Edge) bool { return e.Kind != flow.Factor || c.isRounding(&e) || e.Type().Opt }
	switch steps := c.within[id]; {
	case c.g.Nodes[id].Op == flow.Meet:
		return nil, edges
	case c.isRemainder(id) || slices.ContainsFunc(edges, isInexact):
		return nil, nil
	case len(steps) == 1 && steps[0].Factor.IsInt():
		return steps[0], nil
	}
	for _, factor := range c.g.EachOperand(id) {
		if _, ok := c.inner(factor); ok && factor.Exp == 1 {
			return c.below(factor)
		}
	}
	return nil, nil
}

// grain returns a divisor of a step's factor if there is a step, and else of all
// the factors that some operands and those below them apply.
func (c *checker) grain(step *Step, operands []flow.Edge) *big.Int {
	if step != nil {
		return step.Factor.Num()
	}
	common := anyMultiple
	for _, e := range operands {
		switch s := c.stepOf(&e); {
		case e.Coercion != flow.Unified || common.Cmp(noMultiple) == 0:
			return noMultiple
		case e.From == flow.Zero:
		case s == nil:
			common = gcd(common, c.grain(c.below(&e)))
		case s.Factor.IsInt() && s.Offset == nil:
			common = gcd(common, new(big.Int).Mul(s.Factor.Num(), c.grain(c.below(&e))))
		default:
			return noMultiple
		}
	}
	if common.Sign() == 0 {
		return noMultiple
	}
	return common
}

// divide takes a divisor of their grain out of a step or some operands.
func (c *checker) divide(divisor *big.Int, step *Step, operands []flow.Edge) {
	step.cancel(divisor)
	for _, e := range operands {
		if e.From == flow.Zero {
			continue
		}
		if left := c.stepOf(&e).cancel(divisor); left.BitLen() > 1 {
			step, operands := c.below(&e)
			c.divide(left, step, operands)
		}
	}
}

// cancel divides the whole factor of a step, which may be nil, by all that it
// shares with a divisor, and returns the rest of that.
func (s *Step) cancel(divisor *big.Int) *big.Int {
	if s == nil || divisor.BitLen() == 1 {
		return divisor
	}
	quotient := new(big.Rat).SetFrac(s.Factor.Num(), divisor)
	s.Factor = new(big.Rat).SetInt(quotient.Num())
	return quotient.Denom()
}

// cancelBelow cancels the divisor of an edge's factor against the factors below
// it, and returns the factor that is left to apply.
func (c *checker) cancelBelow(e *flow.Edge, factor *big.Rat) *big.Rat {
	step, operands := c.below(e)
	common := gcd(factor.Denom(), c.grain(step, operands))
	c.divide(common, step, operands)
	return new(big.Rat).Mul(factor, new(big.Rat).SetInt(common))
}

// isConstraint reports whether a Meet holds all that a standard constraint has
// of some unit, so that the constraint means the same in any scale.
func (c *checker) isConstraint(id flow.ID) bool {
	call, ok := c.g.Nodes[id].At.(*syntax.Call)
	if !ok {
		return false
	}
	f := c.g.Info.Callee(call)
	return f != nil && f.Bundled && f.Result.Kind == types.Bool && !c.reused()[id]
}

// reusedInCalls returns the nodes that a later one of the same call is computed
// from, as when another argument is in a product of it.
func (c *checker) reusedInCalls() map[flow.ID]bool {
	reused := make(map[flow.ID]bool)
	for id, n := range c.g.Nodes {
		if flow.IsCall(n.At) {
			for _, input := range c.g.AppendInputs(nil, flow.ID(id)) {
				if c.g.Nodes[input].At == n.At {
					reused[input] = true
				}
			}
		}
	}
	return reused
}

// cancel makes the factors of a comparison or a constraint as small as they can be,
// and reports whether MiniZinc can compute them. Sides with no meet are multiplied out.
func (c *checker) cancel(id flow.ID) bool {
	sides, compares := c.g.Operands(id), c.isComparison(id)
	if compares && len(sides) == 2 && !c.has(id, aFloat) && c.stepOf(&sides[0]) == nil {
		if s := c.stepOf(&sides[1]); s != nil && !s.Factor.IsInt() && s.Offset == nil && !canDowncast(s.From, s.To) {
			c.record(stepOn(&sides[0], new(big.Rat).SetInt(s.Factor.Denom()), s.To, s.From))
			s.Factor = new(big.Rat).SetInt(s.Factor.Num())
		}
	}
	if compares || c.isConstraint(id) {
		c.divide(c.grain(nil, sides), nil, sides)
	}
	possible := true
	for _, e := range sides {
		if s := c.stepOf(&e); compares && s != nil {
			possible = c.isPossible(s) && possible
		}
	}
	return possible
}
