package check

import (
	"errors"
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

func canDowncast(from, to units.Unit) bool {
	_, err := units.Downcast(from, to)
	return !errors.Is(err, units.ErrNoDowncast)
}

// isSame reports whether two units are equal, or differ by the factor 1.
func (c *checker) isSame(u, v units.Unit) bool {
	if u.Equal(v) || c.g.Strict {
		return u.Equal(v)
	}
	factor, err := c.table.Ratio(u, v)
	return err == nil && isOne(factor)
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
		return errors.Is(err, units.ErrOverflow)
	}
	for _, target := range [...]flow.ID{e.To, e.Like} {
		if q := c.g.QuantityOf(target); q != nil && q.Type.Kind == types.Float && !q.Type.Set {
			return true
		}
	}
	if call, ok := c.g.Nodes[e.To].At.(*syntax.Call); ok && len(call.Args) == 1 && c.g.Info.Function(call) == nil && c.g.Info.TypeOf(call).Kind == types.Float {
		return true // exp and its kin take a float
	}
	return c.isFloat(e) || factor.IsInt() || c.goesUpWhole(e, from, to)
}

// factor returns the ratio of two units of one dimension, or reports that it is too large.
func (c *checker) factor(at syntax.Node, from, to units.Unit) (*big.Rat, bool) {
	factor, err := c.table.Ratio(from, to)
	if err != nil {
		c.Faults.Add(at.Where(), diag.CannotConvert, "the factor from %q to %q is too large for MiniZinc's integers", c.spell(from), c.spell(to)).
			Label = c.spell(from)
	}
	return factor, err == nil
}

// conversionOf returns the conversion of an edge's source, without its factor.
func conversionOf(e *flow.Edge) Conversion {
	conversion := Conversion{At: e.At, Type: e.Type()}
	if e.Closed && conversion.Type.Set { // a set that is passed as an array
		conversion.Type = types.ListOf(numberType(e.IsFloat()))
	}
	for p := e.Path(); p != nil; p = p.Outer {
		conversion.Path = append(conversion.Path, p.Name)
	}
	slices.Reverse(conversion.Path)
	return conversion
}

// stepOn returns the step that changes an edge's source, without its factor.
func stepOn(e *flow.Edge, from, to units.Unit) *Step {
	return &Step{conversionOf(e), e, e.From, e.At, from, to}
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
	s := stepOn(e, from, to)
	var ok bool
	if s.Factor, ok = c.factor(e.At, from, to); !ok {
		return false
	}
	if s.Offset, ok = c.offset(e, from, to); !ok || s.isIdle() {
		return ok
	}
	if s.Whole = s.Offset == nil && c.goesUpWhole(e, from, to); s.Whole {
		s.Factor = c.cancelInner(e, s.Factor)
	}
	s.Ends = s.Type.Set && !s.Type.Var && !s.Type.Opt && c.namesEnlargedRange(e)
	result.fractional = result.fractional || s.makesFloat() && !c.isFloat(e)
	c.steps, c.stepOf[e.Ref] = append(c.steps, s), s
	// A comparison has yet to cancel its factors.
	return c.g.Nodes[e.To].Op == flow.Meet && c.isComparison(e.To) || c.isPossible(s)
}

// isPossible reports whether MiniZinc can compute a step, and drops it if not.
func (c *checker) isPossible(s *Step) bool {
	_, isRange := syntax.Unparen(s.At).(*syntax.Range)
	var what string
	switch leaf := s.Leaf(); {
	case s.isIdle():
	case s.Edge.Index:
		what = "an index set"
	case leaf.Set && leaf.Var && !isRange:
		what = "a set that is a decision variable"
	case leaf.Set && leaf.Opt && holdsOptionalSets(s.Type):
		what = "an array of optional sets"
	case leaf.Set && leaf.Kind != types.Float && c.isEndless(s.At, false, make(map[*types.Object]bool)):
		what = "a set of integers that has no end"
	case leaf.Set && leaf.Kind != types.Float && s.makesFloat():
		what = "a set of integers"
	}
	if what != "" {
		c.Faults.Add(s.At.Where(), diag.CannotConvert, "%s cannot be converted from %q to %q", what, c.spell(s.From), c.spell(s.To)).
			Help = "use one unit for both sides"
		s.drop()
	}
	return what == ""
}
