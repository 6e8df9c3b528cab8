package check

import (
	"math/big"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// verify checks an edge whose target has a unit of its own.
// The operands of a Meet or a Product are checked when it is evaluated.
func (c *checker) verify(e *flow.Edge) {
	if e.Kind < flow.Assigned {
		return
	}
	source, target := c.Values[e.From], c.Values[e.To]
	if !target.Known {
		return
	}
	if e.Grip != flow.Firm {
		c.verifyLoosely(e)
		return
	}
	from, to := c.comparable(source, target)
	if e.Kind == flow.Upcast {
		c.upcast(e, from, to)
		return
	}
	if !source.Known || !c.isUniform(e) || !c.countsSameMember(e.To, e) {
		return
	}
	switch {
	case from.Equal(to):
	case e.Kind == flow.Restated && (from.IsOne() || c.isModulus(e) && c.table.AreAlike(from, to)):
	case e.Kind == flow.Angle && c.isAngle(from):
	case e.Kind == flow.Subscript && e.From.IsBare() && c.isOpenIndex(e.To):
	case c.isSame(from, to), c.keepExact(e, to):
	case c.converts(e) && c.canConvert(e, from, to):
		factor, ok := c.convert(e, from, to)
		if !ok {
			return
		}
		source.fractional = source.fractional || !factor.IsInt() && !c.isFloat(e)
	default:
		c.mismatch(e, e.To, nil)
		return
	}
	if s := c.g.QuantityOf(e.To); s != nil && s.Type.Kind == types.Int && !s.Any && !c.staysWhole(e, s, source) {
		return
	}
	c.demandKind(e, c.kindOf(e.Like))
}

// staysWhole reports whether the value for an integer is one, as far as units
// have a say in that. People expect 2.5@tonne to become a whole number of kg.
func (c *checker) staysWhole(e *flow.Edge, s *flow.Quantity, source Value) bool {
	var what string
	switch {
	case source.fractional:
		what = "a factor that is not whole makes this a float"
	case e.Kind == flow.Assigned && !e.Index && c.isFloat(e) && (c.stepOf[e.Ref] != nil || c.g.Nodes[e.From].Op == flow.Const):
		what = "this is a float in any unit"
	default:
		return true
	}
	c.Faults.Add(e.At.Where(), diag.CannotConvert, "%s, but %s is an int", what, s.Name).
		Help = "declare " + s.Name + " as a float, or round the value, as in round(" + c.unitOf(s.Node) + ", ...)"
	return false
}

// converts reports whether an edge may change the scale of its source.
func (c *checker) converts(e *flow.Edge) bool {
	return e.Kind == flow.Assigned && !e.Index || e.Kind == flow.Unitless && !isAnnotated(e.At, c.g)
}

// isModulus reports whether an edge is the right operand of mod, which the left
// one has met and converted.
func (c *checker) isModulus(e *flow.Edge) bool {
	return c.g.Nodes[e.To].Op == flow.Product && !c.g.Strict
}

func (c *checker) isOpenIndex(id flow.ID) bool {
	s := c.g.QuantityOf(id)
	return s != nil && s.Index && c.g.IsOpen(s.Node)
}

// upcast checks ceil(U, e) and its kin. U is any unit of e's dimension or, by
// the paper's rule, e's unit or a larger one.
func (c *checker) upcast(e *flow.Edge, from, to units.Unit) {
	source := c.Values[e.From]
	if !source.Known {
		from = to
	}
	if !canDowncast(to, from) && (c.g.Strict || !c.table.AreAlike(to, from)) {
		c.mismatch(e, e.To, nil)
		return
	}
	factor, ok := c.factor(e.At, to, from)
	if !ok {
		return
	}
	shape := shapeOf(e.Type())
	if shape.Dims > 0 || shape.Set || shape.Fields != nil {
		c.Faults.Add(e.At.Where(), diag.CannotConvert, "only a single number can be rounded to %q", c.spell(to))
		return
	}
	shape.Float = shape.Float || source.fractional
	common := gcd(factor.Num(), c.innerGrain(e))
	c.divideInner(e, common)
	factor = new(big.Rat).Quo(factor, new(big.Rat).SetInt(common))
	c.Upcasts = append(c.Upcasts, Upcast{Call: c.g.Nodes[e.To].At.(*syntax.Call), Shape: shape, Factor: factor})
	c.steps = append(c.steps, &step{Conversion: Conversion{Shape: shape}, edge: e, node: e.From, place: e.At, from: from, to: to})
}
