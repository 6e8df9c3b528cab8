package check

import (
	"errors"
	"slices"

	"mzu/internal/diag"
	"mzu/internal/flow"
	"mzu/units"
)

// meet finds the unit that the operands share and converts each to it.
func (c *checker) meet(id flow.ID) Value {
	edges, lenient := c.g.Operands(id), c.g.Nodes[id].Lenient
	var result Value
	var first *flow.Edge
	failed := false
	for i := range edges {
		e := &edges[i]
		v := c.Values[e.From]
		if e.Cut || !v.Known {
			failed = failed || v.failed && !e.Cut
			continue
		}
		if !c.isUniform(e) {
			return Value{failed: true}
		}
		if first == nil {
			first, result = e, v
			continue
		}
		unit, ok := units.Meet(c.comparable(result, v))
		if !ok {
			if !lenient {
				c.mismatch(e, first.From, first.At)
			}
			return Value{failed: true}
		}
		result.Unit, result.Loose = unit, result.Loose || v.Loose
		result.stated, result.fractional = result.stated || v.stated, result.fractional || v.fractional
		if result.mixed[0] == nil {
			result.mixed = v.mixed
		}
	}
	switch {
	case failed:
		return Value{failed: true}
	case first == nil:
		result = c.solved(id)
	}
	if !c.convertOperands(edges, &result) || !lenient && !c.meetNatures(id, &result) {
		return Value{failed: true}
	}
	return result
}

// isUniform reports whether the elements that an edge uses together have one unit.
func (c *checker) isUniform(e *flow.Edge) bool {
	v := c.Values[e.From]
	if !e.Closed || v.Loose || !c.g.HasToken(v.Unit, func(t *flow.Token) bool { return t.Varies }) {
		return true
	}
	f := c.Faults.Add(e.At.Where(), diag.FineCount, "each element has a unit of its own, %q, so they cannot be combined", v.Unit)
	f.Label, f.Help = v.Unit.String(), "a fine count never becomes a coarse one by itself; cast the elements with @!"
	c.noteOrigin(f, e.From)
	return false
}

func (c *checker) convertOperands(edges []flow.Edge, result *Value) bool {
	for i := range edges {
		e := &edges[i]
		v := c.Values[e.From]
		if e.Cut || !v.Known {
			continue
		}
		from, to := c.comparable(v, *result)
		if from.Equal(to) {
			continue
		}
		factor, ok := c.convert(e, from, to)
		if !ok {
			return false
		}
		result.fractional = result.fractional || !factor.IsInt()
		result.mixed = differingScales(from, to)
	}
	if result.mixed[0] == nil || c.strict {
		return true
	}
	for i := range edges {
		if e := &edges[i]; e.From.IsBare() && e.From != flow.Zero {
			a, b := result.mixed[0].Name(), result.mixed[1].Name()
			f := c.Faults.Add(e.At.Where(), diag.AmbiguousScale, "is this number in %s or in %s?", a, b)
			f.Label, f.Help = a+" or "+b, "write its unit, as in 100@"+b
			return false
		}
	}
	return true
}

// differingScales returns the first basic units in which two units differ.
func differingScales(from, to units.Unit) [2]*units.Basic {
	for _, f := range from.Factors() {
		for _, t := range to.Factors() {
			if f.Basic != t.Basic && f.Basic.Family() == t.Basic.Family() {
				return [2]*units.Basic{f.Basic, t.Basic}
			}
		}
	}
	return [2]*units.Basic{}
}

func (c *checker) product(id flow.ID) Value {
	edges := c.g.Operands(id)
	result := Value{Known: true}
	for i := range edges {
		e := &edges[i]
		v := c.Values[e.From]
		if e.From.IsBare() {
			continue
		}
		if !v.Known {
			return Value{failed: v.failed}
		}
		unit, err := v.Unit.Pow(int(e.Exp))
		if err == nil {
			unit, err = result.Unit.Mul(unit)
		}
		if err != nil {
			c.badProduct(e, result.Unit, err)
			return Value{failed: true}
		}
		result.Unit, result.Loose = unit, result.Loose || v.Loose
		result.stated, result.fractional = result.stated || v.stated, result.fractional || v.fractional
		if v.mixed[0] != nil {
			result.mixed = v.mixed
		}
	}
	// Two scales that cancel out leave no doubt about a number beside them.
	if !slices.ContainsFunc(result.Unit.Factors(), func(f units.Factor) bool { return f.Basic == result.mixed[1] }) {
		result.mixed = [2]*units.Basic{}
	}
	if !c.productNature(id, &result) {
		return Value{failed: true}
	}
	return result
}

func (c *checker) badProduct(e *flow.Edge, others units.Unit, err error) {
	if errors.Is(err, units.ErrOverflow) {
		c.Faults.Add(e.At.Where(), diag.Limit, "an exponent is larger than the limit of %d", units.MaxExponent)
		return
	}
	unit := c.Values[e.From].Unit
	scales := differingScales(others, unit)
	f := c.Faults.Add(e.At.Where(), diag.MixedScales, "a product cannot hold both %q and %q", scales[0].Name(), scales[1].Name())
	f.Label, f.Help = unit.String(), "convert one of them first, by assigning it to a declaration in the other's unit"
	c.noteOrigin(f, e.From)
}
