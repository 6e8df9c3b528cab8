package check

import (
	"math/big"
	"strconv"

	"mzu/internal/lang/syntax"
)

// A Conversion is a change of scale that the eraser must write out.
type Conversion struct {
	// At is the expression to convert, or the source.Span of the first few
	// links of a chain. One At has a Conversion for each field to convert.
	At     syntax.Node
	Shape  *Shape   // the type of At
	Path   []string // the fields that lead to the number; arrays and sets add none
	Factor *big.Rat // more than 0
	Offset *big.Rat // to add after the factor, or nil
	Whole  bool     // an integer stays one, though the factor is a fraction
	Ends   bool     // a named range converts by its ends, and not member by member
	Float  bool     // an integer becomes a float, whatever the factor
}

// makesFloat reports whether the result is a float even for an integer.
func (c Conversion) makesFloat() bool {
	return c.Float || c.Offset != nil || !c.Factor.IsInt() && !c.Whole
}

// isIdle reports whether a conversion leaves every value as it is.
func (c Conversion) isIdle() bool { return isOne(c.Factor) && !c.makesFloat() }

// A Shape is as much of a MiniZinc type as the eraser needs.
// It is an array if Dims > 0, else a record or tuple if it has Fields,
// else a set or a single value.
type Shape struct {
	Dims   int
	Elem   *Shape // of an array
	Fields []ShapeField
	Set    bool
	Float  bool
	Var    bool
	Opt    bool
}

// A ShapeField is a field of a record, or of a tuple if Name is a number.
type ShapeField struct {
	Name  string
	Shape *Shape
}

// An Upcast is a call ceil(U, e), floor(U, e), round(U, e) or float(U, e).
// For the last, and for a temperature, a Conversion takes e to U first.
type Upcast struct {
	Call   *syntax.Call
	Shape  *Shape   // the type of e
	Factor *big.Rat // how many of e's unit make one U; may be 1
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
