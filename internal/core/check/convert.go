package check

import (
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

func canDowncast(from, to units.Unit) bool {
	meet, ok := units.Meet(from, to)
	return ok && meet.Equal(to)
}

// isSame reports whether two units are equal, or differ by the factor 1.
func (c *checker) isSame(u, v units.Unit) bool {
	return u.Equal(v) || !c.g.Strict && c.table.AreEqual(u, v)
}

// isFloat reports whether the number that an edge brings is a float.
func (c *checker) isFloat(e *flow.Edge) bool {
	return c.Values[e.From].fractional || e.IsFloat()
}

// canConvert reports whether the source of an assignment may go to a unit.
// An integer that stays one needs a whole factor.
func (c *checker) canConvert(e *flow.Edge, from, to units.Unit) bool {
	if canDowncast(from, to) || c.g.Strict {
		return canDowncast(from, to)
	}
	factor, err := c.table.Ratio(from, to)
	if err != nil {
		return err == units.ErrOverflow
	}
	return c.takesFloat(e) || c.isFloat(e) || factor.IsInt() || c.goesUpWhole(e, from, to)
}

// takesFloat reports whether an edge leads to a declared float, or to the argument of exp or its kin.
func (c *checker) takesFloat(e *flow.Edge) bool {
	isFloat := func(q *flow.Quantity) bool { return q != nil && q.Type.Kind == types.Float && !q.Type.Set }
	call, _ := c.g.Nodes[e.To].At.(*syntax.Call)
	return isFloat(c.g.QuantityOf(e.To)) || isFloat(c.g.QuantityOf(e.Like)) ||
		call.Only() != nil && c.g.Info.Function(call) == nil && c.g.Info.TypeOf(call).Kind == types.Float
}

// factor returns the ratio of two units of one dimension, or reports that it is too large and returns nil.
func (c *checker) factor(at syntax.Node, from, to units.Unit) *big.Rat {
	factor, err := c.table.Ratio(from, to)
	if err != nil {
		c.report(at, diag.CannotConvert, "the factor from %q to %q is too large for MiniZinc's integers", from, to).
			Label = c.spell(from)
	}
	return factor
}

// conversionOf returns the conversion of an edge's source by a factor.
func conversionOf(e *flow.Edge, factor *big.Rat) Conversion {
	conversion := Conversion{At: e.At, Type: e.Type(), Factor: factor}
	if e.Closed && conversion.Type.Set { // a set that is passed as an array
		conversion.Type = types.ListOf(numberType(e.IsFloat()))
	}
	for p := e.Path(); p != nil; p = p.Outer {
		conversion.Path = slices.Insert(conversion.Path, 0, p.Name)
	}
	return conversion
}

func stepOn(e *flow.Edge, factor *big.Rat, from, to units.Unit) *Step {
	return &Step{conversionOf(e, factor), e, e.From, e.At, from, to}
}

// step returns what takes an edge's source to a unit, or reports why nothing does and returns nil.
func (c *checker) step(e *flow.Edge, from, to units.Unit) *Step {
	if s := stepOn(e, c.factor(e.At, from, to), from, to); s.Factor != nil && c.findOffset(s) {
		return s
	}
	return nil
}

func (c *checker) record(s *Step) {
	if c.byEdge == nil {
		c.byEdge = make([]*Step, len(c.g.Edges)+1)
	}
	c.byEdge[s.Edge.Ref] = s
	c.steps = append(c.steps, s)
}

// stepOf returns the step that is recorded for an edge, or nil.
func (c *checker) stepOf(e *flow.Edge) *Step {
	if c.byEdge == nil {
		return nil
	}
	return c.byEdge[e.Ref]
}

func numberType(isFloat bool) *types.Type {
	if isFloat {
		return types.Basic(types.Float)
	}
	return types.Basic(types.Int)
}

// convert records the conversion of an edge's source, or reports why there is
// none. It marks the result if the conversion makes an integer a float.
func (c *checker) convert(e *flow.Edge, from, to units.Unit, result *Value) bool {
	if c.keepExact(e, to) {
		return true
	}
	s := c.step(e, from, to)
	if s == nil || s.isIdle() {
		return s != nil
	}
	if s.Whole = s.Offset == nil && c.goesUpWhole(e, from, to); s.Whole {
		s.Factor = c.cancelBelow(e, s.Factor)
	}
	s.Ends = s.Type.Set && !s.Type.Var && !s.Type.Opt && c.namesEnlargedRange(e)
	result.fractional = result.fractional || s.makesFloat() && !c.isFloat(e)
	c.record(s)
	// A comparison has yet to cancel its factors.
	return c.g.Nodes[e.To].Op == flow.Meet && c.isComparison(e.To) || c.isPossible(s)
}

// isPossible reports whether MiniZinc can compute a step, and drops it if not.
func (c *checker) isPossible(s *Step) bool {
	var what string
	switch leaf := s.Leaf(); {
	case s.isIdle():
	case s.Edge.Index:
		what = "an index set"
	case leaf.Set && leaf.Var && !flow.IsRange(syntax.Unparen(s.At)):
		what = "a set that is a decision variable"
	case leaf.Set && leaf.Opt && holdsOptionalSets(s.Type):
		what = "an array of optional sets"
	case leaf.Set && leaf.Kind != types.Float && c.isEndless(s.At, false):
		what = "a set of integers that has no end"
		clear(c.endless) // a name within a recursion was judged too early
	case leaf.Set && leaf.Kind != types.Float && s.makesFloat():
		what = "a set of integers"
	}
	if what != "" {
		c.report(s.At, diag.CannotConvert, "%s cannot be converted from %q to %q", what, s.From, s.To).
			Help = "use one unit for both sides"
		s.drop()
	}
	return what == ""
}
