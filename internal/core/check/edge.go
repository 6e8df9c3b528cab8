package check

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/types"
	"mzu/units"
)

// verify checks an edge whose target has a unit of its own.
// The operands of a Meet or a Product are checked when it is evaluated.
func (c *checker) verify(e *flow.Edge) {
	source := c.Values[e.From]
	from, to := c.comparable(source, c.Values[e.To])
	switch {
	case e.Coercion != flow.Unified:
		c.verifyLoosely(e)
	case e.Kind == flow.Upcast:
		c.upcast(e, from, to)
	case source.Known && c.isUniform(e) && c.countsSameMember(e.To, e) && c.fits(e, from, to, &source) && c.staysWhole(e, source):
		c.demandKind(e, c.kindOf(e.Like))
	}
}

// fits reports whether the source of an edge has a unit or, as it then records, can be converted to it.
func (c *checker) fits(e *flow.Edge, from, to units.Unit, source *Value) bool {
	switch {
	case from.Equal(to):
	case e.Kind == flow.Restated && (from.IsOne() || c.isModulus(e) && c.table.AreAlike(from, to)):
	case e.Kind == flow.Angle && c.isAngle(from):
	case e.Kind == flow.Subscript && e.From.IsBare() && c.isOpenIndex(e.To):
	case c.isSame(from, to) && c.table.Offset(from, to) == nil, c.keepExact(e, to):
	case c.converts(e) && c.canConvert(e, from, to),
		e.Kind == flow.Subscript && c.table.IsWhole(to, from) && c.goesUpWhole(e, from, to):
		return c.convert(e, from, to, source)
	default:
		c.mismatch(e, e.To, nil)
		return false
	}
	return true
}

// staysWhole reports whether the value for an integer is one, as far as units
// have a say in that. People expect 2.5@tonne to become a whole number of kg.
func (c *checker) staysWhole(e *flow.Edge, source Value) bool {
	q := c.g.QuantityOf(e.To)
	var what string
	switch {
	case q == nil || q.Type.Kind != types.Int || q.Any:
		return true
	case source.fractional:
		what = "a factor or an offset that is not whole makes this a float"
	case e.Kind == flow.Assigned && !e.Index && c.isFloat(e) && (c.stepOf(e) != nil || c.g.Nodes[e.From].Op == flow.Const):
		what = "this is a float in any unit"
	default:
		return true
	}
	c.report(e.At, diag.CannotConvert, "%s, but %s is an int", what, q.Name).
		Help = "declare " + q.Name + " as a float, or round the value, as in round(" + c.unitOf(q.Node) + ", ...)"
	return false
}

// converts reports whether an edge may change the scale of its source.
func (c *checker) converts(e *flow.Edge) bool {
	return e.Kind == flow.Assigned && !e.Index || e.Kind == flow.Unitless && !c.isAnnotated(e.At) ||
		e.Kind == flow.Restated && !c.g.Strict && !c.isModulus(e)
}

// isModulus reports whether an edge is the right operand of mod, which the left
// one has met and converted.
func (c *checker) isModulus(e *flow.Edge) bool {
	return c.g.Nodes[e.To].Op == flow.Product && !c.g.Strict
}

func (c *checker) isOpenIndex(id flow.ID) bool {
	q := c.g.QuantityOf(id)
	return q != nil && q.Index && c.g.IsOpen(q.Node)
}
