package check

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/types"
	"mzu/units"
)

// meet finds the unit that the operands share and converts each to it.
func (c *checker) meet(id flow.ID) Value {
	lenient := c.g.Nodes[id].Lenient
	var result Value
	var first *flow.Edge
	failed, loose, differ := false, false, false
	for _, e := range c.g.EachOperand(id) {
		switch v := c.Values[e.From]; {
		case e.Coercion != flow.Unified:
			loose = true
		case !c.takesPart(e):
			failed = failed || v.failed && !c.g.IsCut(e)
		case !c.isUniform(e) || first != nil && !c.countsSameMember(first.From, e):
			return failure
		case first == nil:
			first, result = e, v
		default:
			unit, other := c.comparable(result, v)
			if !unit.Equal(other) {
				var ok bool
				if unit, ok = c.meetOf(id, unit, other); !ok {
					if !lenient {
						c.mismatch(e, first.From, first.At)
					}
					return failure
				}
				differ = true
			}
			result.Unit, result.Loose, result.Extent = unit, result.Loose || v.Loose, result.Extent || v.Extent
			result.stated, result.fractional = result.stated || v.stated, result.fractional || v.fractional
		}
	}
	switch {
	case failed:
		return failure
	case first == nil:
		result = c.solved(id)
	case !loose && differ:
		result.Unit = c.temperatureScale(id, result.Unit)
		c.enlarge(id, &result)
	case !loose && len(c.steps) > 0:
		differ = c.enlarge(id, &result)
	}
	converts := differ || loose || len(c.blends) > 0 || !c.table.IsPlain(result.Unit)
	if loose && !c.meetLoosely(id, first, &result) ||
		converts && !c.convertOperands(id, &result) ||
		!lenient && !c.meetKinds(id, &result) {
		return failure
	}
	return result
}

// takesPart reports whether an operand must have the unit of its Meet. It need
// not if it is cast, is a position within the stride of another term, or is a step
// along another axis. One that is not Unified needs a unit other than 1.
func (c *checker) takesPart(e *flow.Edge) bool {
	unit := c.unit(e.From)
	switch {
	case e.Coercion != flow.Unified:
		return c.Values[e.From].Known && !unit.IsOne()
	case !c.Values[e.From].Known || c.g.IsCut(e):
		return false
	case e.Kind != flow.Added || c.strict:
		return true
	case c.g.MayDiffer(e):
		first := c.Values[c.g.Operands(e.To)[0].From]
		return !first.Known || first.Unit.Equal(unit) || c.table.HasScale(first.Unit) && c.table.HasScale(unit)
	}
	return !slices.ContainsFunc(c.g.Strides(e), func(stride flow.Stride) bool {
		var factors []units.Factor
		for _, size := range stride.Sizes {
			factors = append(factors, c.unit(size).Factors()...)
		}
		sizes, err := units.Product(factors...)
		return err == nil && unit.Equal(sizes) && !c.table.AreAlike(unit, c.unit(stride.Product))
	})
}

// meetOf returns the unit in which a Meet can hold two others. Floats can be in
// either, and a comparison needs none of its own.
func (c *checker) meetOf(id flow.ID, u, v units.Unit) (units.Unit, bool) {
	if c.g.Strict {
		return units.Meet(u, v)
	}
	meet, ok := c.table.Meet(u, v)
	if isNamed := ok && (c.table.IsPlain(meet) || meet.Equal(v)); !isNamed && (c.isComparison(id) || c.has(id, aFloat)) {
		return u, c.table.AreAlike(u, v)
	}
	return meet, ok
}

func (c *checker) isComparison(id flow.ID) bool { return flow.IsRelation(c.g.Nodes[id].At) }

// operandsWith returns the operands that take part in a Meet with some coercion.
func (c *checker) operandsWith(id flow.ID, coercion flow.Coercion) (held []*flow.Edge) {
	for _, e := range c.g.EachOperand(id) {
		if e.Coercion == coercion && c.takesPart(e) {
			held = append(held, e)
		}
	}
	return held
}

// convertOperands converts the Unified operands of a Meet, and its bare ones if
// their unit is plain to see.
func (c *checker) convertOperands(id flow.ID, result *Value) bool {
	firm := c.operandsWith(id, flow.Unified)
	meant := c.meantBy(id, firm, result.Unit)
	var b blend
	if differs := !meant.Equal(result.Unit); differs && c.has(id, aFloat) {
		result.Unit = meant
	} else if differs {
		b.rest = c.table.Quotient(result.Unit, meant)
	}
	var converted units.Unit // that of the last operand that is
	for _, e := range firm {
		if !b.isMixed() {
			b.mixed = c.blends[e.From].mixed
		}
		from, to := c.comparable(c.Values[e.From], *result)
		if !from.Equal(to) && !c.convert(e, from, to, result) {
			return false
		}
		if own := c.g.Coarsen(c.meant(e.From), nil); !c.isSame(own, c.g.Coarsen(meant, nil)) && !c.isRaised(id) {
			// Hours and periods meet at minutes, but a number beside them is in one of the two.
			if b.mixed = differingScales(own, meant); !converted.IsOne() && !c.isSame(own, converted) {
				b.mixed = differingScales(converted, own)
			}
			converted = own
		} else if s := c.stepOf(e); s != nil && s.Offset != nil && e.Kind == flow.Operand {
			b.mixed = [2]units.Unit{from, to}
		}
	}
	if _, ok := c.enlarged[id]; ok {
		return true // it settles the scale, and its bare numbers are right in any
	}
	c.setBlend(id, b)
	return (c.strict || c.convertNumbers(id, b, meant, result)) && c.cancel(id)
}

// meantBy returns the unit that a modeller means by a Meet that has the unit own.
func (c *checker) meantBy(id flow.ID, firm []*flow.Edge, own units.Unit) units.Unit {
	if c.isRaised(id) {
		return units.Unit{}
	}
	if !slices.ContainsFunc(firm, func(e *flow.Edge) bool { return !c.blends[e.From].rest.IsOne() }) {
		return own
	}
	meant := c.meant(firm[0].From)
	for _, e := range firm[1:] {
		if meet, ok := c.table.Meet(meant, c.meant(e.From)); ok {
			meant = meet
		}
	}
	return meant
}

// isRaised reports whether a Meet is 1 + rate or 1 - rate, for a rate in percent
// or the like, or is 1 - part for a part in gram/kg. That 1 is the whole.
func (c *checker) isRaised(id flow.ID) bool {
	terms := c.g.Operands(id)
	if len(terms) < 2 || terms[0].Kind != flow.Added || terms[0].From != flow.Bare || c.g.Strict {
		return false
	}
	value, _ := types.Constant(terms[0].At)
	rate := c.unit(terms[1].From)
	return value == 1 && !rate.IsOne() && c.table.IsWhole(units.Unit{}, rate) && (flow.IsBasic(rate) || terms[1].Kind == flow.Taken)
}

// convertNumbers gives the bare operands of a Meet the unit that is meant.
func (c *checker) convertNumbers(id flow.ID, b blend, meant units.Unit, result *Value) bool {
	for i, e := range c.g.EachOperand(id) {
		if !e.From.IsBare() || e.From == flow.Zero || e.Coercion != flow.Unified {
			continue
		}
		if i > 0 && c.isRaised(id) {
			b.mixed = [2]units.Unit{{}, c.unit(c.g.Operands(id)[1].From)}
		}
		if b.isMixed() {
			f := c.report(e.At, diag.AmbiguousScale, "is this number in %s or in %s?", b.mixed[0], b.mixed[1])
			f.Label = c.spell(b.mixed[0]) + " or " + c.spell(b.mixed[1])
			f.Help = "write its unit, as in " + example(e.At) + "@" + c.atom(b.mixed[1])
			return false
		}
		if !b.rest.IsOne() && !c.convert(e, meant, result.Unit, result) {
			return false
		}
		if value, ok := types.Arithmetic(e.At); ok && -1 <= value && value <= 1 && c.table.IsShare(meant) {
			c.report(e.At, diag.AssumedScale, "this number is taken to be in %s, but may be a share of 1", meant).
				Help = "write its unit, as in " + example(e.At) + "@1 or " + example(e.At) + "@" + c.atom(meant)
		}
	}
	return true
}
