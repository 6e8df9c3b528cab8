package check

// Between two scales of temperature, a difference needs only the factor, and a
// coordinate the offset too. So it matters here which of the two a value is.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// findOffset sets what a step adds after its factor. It fails if nothing says whether an offset is due.
func (c *checker) findOffset(s *Step) bool {
	e, from, to := s.Edge, s.From, s.To
	offset := c.table.Offset(from, to)
	own := from
	if !c.table.MayHaveOwnZero(own) {
		own = to
	}
	if offset == nil && !c.table.MayHaveOwnZero(own) {
		return true
	}
	switch kind := c.kindInUse(e); {
	case kind == flow.Delta:
		if offset != nil && !c.isKnownDifference(e) {
			c.report(e.At, diag.AssumedScale, "this is taken for a difference of temperatures, so it goes from %s to %s with no offset", from, to).
				Help = "write coord(" + c.spell(from) + ") for a temperature, or delta(" + c.spell(from) + ") for a difference"
		}
		return true
	case c.table.MayHaveOwnZero(own):
		c.report(e.At, diag.UncheckedScale, "this goes from %s to %s, but the definition of %s cannot say where its zero is", from, to, own).
			Help = "use a unit of units.mzn, such as fahrenheit; or write the formula, and cast the result with @!"
	case kind == flow.Either:
		c.report(e.At, diag.CannotConvert, "is this a temperature or a difference of two? Only a temperature goes from %s to %s with an offset", from, to).
			Help = "declare it in coord(" + c.spell(from) + ") or in delta(" + c.spell(from) + ")"
		return false
	}
	s.Offset = offset
	return true
}

// isKnownDifference reports whether more than a plain unit says that an edge brings
// a difference. Who has never heard of coord writes @celsius for a temperature.
func (c *checker) isKnownDifference(e *flow.Edge) bool {
	if c.statesKinds == nil {
		c.statesKinds = new(slices.ContainsFunc(c.g.Quantities, func(q *flow.Quantity) bool {
			w := q.Written
			return w != nil && w.Syntax != nil && (w.Syntax.Kind == syntax.Coord || w.Syntax.Kind == syntax.Delta) &&
				c.table.AreAlike(w.Unit, c.unit(e.From))
		}))
	}
	return *c.statesKinds || c.isComputedDifference(e.From) ||
		e.Kind < flow.Assigned && (c.has(e.To, aComputedDifference) || c.has(e.To, aCoord))
}

// isComputedDifference reports whether a node is, or is defined as, a subtraction or a product.
func (c *checker) isComputedDifference(id flow.ID) bool {
	for steps := 0; steps < maxSteps && c.definition(id) != nil; steps++ {
		id = c.definition(id).From
	}
	isTaken := func(e flow.Edge) bool { return e.Kind == flow.Taken }
	return c.g.Nodes[id].Op == flow.Product || slices.ContainsFunc(c.g.Operands(id), isTaken)
}

// kindInUse returns the kind of an edge's source, by its own word or by that of
// what it is assigned to, compared with or added to.
func (c *checker) kindInUse(e *flow.Edge) flow.CoordKind {
	kind := c.kindBelow(e.From)
	switch {
	case e.Kind == flow.Operand && c.has(e.To, aCoord):
		return flow.Coord
	case kind != flow.Either:
	case e.Kind == flow.Operand && c.has(e.To, aDelta), e.Kind == flow.Added && c.has(e.To, anAddedCoord):
		return flow.Delta
	case e.Kind >= flow.Assigned && e.Kind != flow.Upcast:
		kind = c.Values[e.To].CoordKind
	}
	if kind == flow.Either && c.Values[e.From].Extent {
		return flow.Coord
	}
	return kind
}

// kindBelow returns the kind of a node or, if that is not stated, of what defines it.
func (c *checker) kindBelow(id flow.ID) flow.CoordKind {
	for steps := 0; steps < maxSteps && c.Values[id].CoordKind == flow.Either && c.definition(id) != nil; steps++ {
		id = c.definition(id).From
	}
	return c.Values[id].CoordKind
}

// temperatureScale returns the unit for a Meet of temperatures: that of its
// first operand that may be a coordinate, so that 5@kelvin + inlet stays in celsius.
func (c *checker) temperatureScale(id flow.ID, meet units.Unit) units.Unit {
	firm := c.operandsWith(id, flow.Unified)
	i := slices.IndexFunc(firm, func(e *flow.Edge) bool { return c.kindBelow(e.From) != flow.Delta })
	if i >= 0 && c.table.Offset(c.unit(firm[i].From), meet) != nil {
		return c.unit(firm[i].From)
	}
	return meet
}
