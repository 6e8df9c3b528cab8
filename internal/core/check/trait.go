package check

// The conversion of one operand depends on the others: on whether any is a float,
// or a coordinate. A list has thousands of them, so the answers are kept.

import (
	"slices"

	"mzu/internal/core/flow"
)

// A trait is something that an operand may be.
type trait uint8

const (
	aFloat trait = iota
	aCoord
	aDelta
	anAddedCoord
	aComputedDifference
	numTraits
)

// An answer tells whether the node that was last asked about has an operand with some trait.
type answer struct {
	node flow.ID
	has  bool
}

// has reports whether some operand of a Meet or a Product has a trait.
func (c *checker) has(id flow.ID, t trait) bool {
	if c.answers[t].node != id {
		c.answers[t] = answer{id, slices.ContainsFunc(c.g.Operands(id), func(e flow.Edge) bool { return c.is(&e, t) })}
	}
	return c.answers[t].has
}

func (c *checker) is(e *flow.Edge, t trait) bool {
	switch t {
	case aFloat:
		return e.Coercion == flow.Unified && c.isFloat(e)
	case aComputedDifference:
		return c.isComputedDifference(e.From)
	case aDelta:
		return c.kindBelow(e.From) == flow.Delta
	}
	return c.kindBelow(e.From) == flow.Coord && (t == aCoord || e.Kind == flow.Added)
}
