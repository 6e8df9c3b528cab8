package check

import (
	"math/big"
	"strconv"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A Conversion is a change of scale that the eraser must write out.
type Conversion struct {
	// At is the expression to convert, or the source.Span of the first few
	// links of a chain. One At has a Conversion for each field to convert.
	At     syntax.Node
	Type   *types.Type // of At
	Path   []string    // the fields that lead to the number; arrays and sets add none
	Factor *big.Rat    // more than 0
	Offset *big.Rat    // to add after the factor, or nil
	Whole  bool        // an integer stays one, though the factor is a fraction
	Ends   bool        // a named range converts by its ends, and not member by member
	Float  bool        // an integer becomes a float, whatever the factor
}

// Leaf returns the type of the number, or set of numbers, that c changes.
func (c Conversion) Leaf() *types.Type {
	for leaf, path := c.Type, c.Path; ; {
		switch {
		case leaf.Kind == types.Array:
			leaf = leaf.Elem
		case len(path) > 0 && leaf.FieldIndex(path[0]) >= 0:
			leaf, path = leaf.Fields[leaf.FieldIndex(path[0])].Type, path[1:]
		default:
			return leaf
		}
	}
}

// makesFloat reports whether the result is a float even for an integer.
func (c Conversion) makesFloat() bool {
	return c.Float || c.Offset != nil || !c.Factor.IsInt() && !c.Whole
}

// isIdle reports whether a conversion leaves every value as it is.
func (c Conversion) isIdle() bool { return unittable.IsOne(c.Factor) && !c.makesFloat() }

// An Upcast is a call ceil(U, e), floor(U, e), round(U, e) or float(U, e).
// For the last, and for a temperature, a Conversion takes e to U first.
type Upcast struct {
	Call   *syntax.Call
	Type   *types.Type // of e, which a conversion may have made a float
	Factor *big.Rat    // how many of e's unit make one U; may be 1
}

// IsExact reports whether a factor reads better as a fraction than as a float.
// The one between degrees and radians does not.
func IsExact(factor *big.Rat) bool {
	const maxBits = 45
	return factor.IsInt() || max(factor.Num().BitLen(), factor.Denom().BitLen()) < maxBits
}

// FactorText writes a factor as a fraction or, if it is not exact, as a float.
func FactorText(factor *big.Rat) string {
	if IsExact(factor) {
		return factor.RatString()
	}
	value, _ := factor.Float64()
	return strconv.FormatFloat(value, 'g', -1, 64)
}

// A Step is a change of scale, with the reason for it. Its factor may have
// cancelled out, and its At is nil if an upcast writes it out.
type Step struct {
	Conversion
	Edge     *flow.Edge // nil for one within a product
	Node     flow.ID    // what changes
	Place    syntax.Node
	From, To units.Unit
}

// drop leaves the value as it is.
func (s *Step) drop() { s.Factor, s.Offset, s.To = big.NewRat(1, 1), nil, s.From }
