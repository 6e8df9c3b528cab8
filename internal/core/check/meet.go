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
	edges, lenient := c.g.Operands(id), c.g.Nodes[id].Lenient
	var result Value
	var first *flow.Edge
	failed, loose, differ := false, false, false
	for i := range edges {
		e := &edges[i]
		v := c.Values[e.From]
		if e.Coercion != flow.Unified {
			loose = true
			continue
		}
		if !v.Known || c.isLeftOut(e) {
			failed = failed || v.failed && !c.g.IsCut(e)
			continue
		}
		if !c.isUniform(e) {
			return Value{failed: true}
		}
		if first == nil {
			first, result = e, v
			continue
		}
		if !c.countsSameMember(first.From, e) {
			return Value{failed: true}
		}
		unit, other := c.comparable(result, v)
		if !unit.Equal(other) {
			var ok bool
			if unit, ok = c.meetOf(id, unit, other); !ok {
				if !lenient {
					c.mismatch(e, first.From, first.At)
				}
				return Value{failed: true}
			}
			differ = true
		}
		result.Unit, result.Loose, result.Extent = unit, result.Loose || v.Loose, result.Extent || v.Extent
		result.stated, result.fractional = result.stated || v.stated, result.fractional || v.fractional
	}
	switch {
	case failed:
		return Value{failed: true}
	case first == nil:
		result = c.solved(id)
	}
	if loose && !c.meetLoosely(id, first, &result) {
		return Value{failed: true}
	}
	if differ && !loose {
		result.Unit = c.temperatureScale(id, result.Unit)
	}
	if first != nil && !loose && (differ || len(c.steps) > 0) && c.enlarge(id, &result) {
		differ = true
	}
	if (differ || loose || len(c.blends) > 0 || !c.table.IsPlain(result.Unit)) && !c.convertOperands(id, &result) {
		return Value{failed: true}
	}
	if !lenient && !c.meetKinds(id, &result) {
		return Value{failed: true}
	}
	return result
}

// meetOf returns the unit in which a Meet can hold two others. Floats can be in
// either, and a comparison needs none of its own.
func (c *checker) meetOf(id flow.ID, u, v units.Unit) (units.Unit, bool) {
	if c.g.Strict {
		return units.Meet(u, v)
	}
	meet, ok := c.table.Meet(u, v)
	if isNamed := ok && (c.table.IsPlain(meet) || meet.Equal(v)); !isNamed && (c.isComparison(id) || c.hasFloat(id)) {
		return u, c.table.AreAlike(u, v)
	}
	return meet, ok
}

func (c *checker) isComparison(id flow.ID) bool { return flow.IsRelation(c.g.Nodes[id].At) }

// hasFloat reports whether a Meet or a Product is a float.
func (c *checker) hasFloat(id flow.ID) bool {
	return slices.ContainsFunc(c.g.Operands(id), func(e flow.Edge) bool { return e.Coercion == flow.Unified && c.isFloat(&e) })
}

// unifiedOperands returns the edges whose units a Meet converts to its own.
func (c *checker) unifiedOperands(id flow.ID) []*flow.Edge {
	var firm []*flow.Edge
	edges := c.g.Operands(id)
	for i := range edges {
		if e := &edges[i]; e.Coercion == flow.Unified && c.Values[e.From].Known && !c.isLeftOut(e) {
			firm = append(firm, e)
		}
	}
	return firm
}

// convertOperands converts the Unified operands of a Meet, and its bare ones if
// their unit is plain to see.
func (c *checker) convertOperands(id flow.ID, result *Value) bool {
	firm := c.unifiedOperands(id)
	meant := c.meantBy(id, firm, result.Unit)
	if !meant.Equal(result.Unit) && c.hasFloat(id) {
		result.Unit = meant
	}
	var b blend
	if !meant.Equal(result.Unit) {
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
		} else if s := c.stepOf[e.Ref]; s != nil && s.Offset != nil && e.Kind == flow.Operand {
			b.mixed = [2]units.Unit{from, to}
		}
	}
	if _, ok := c.enlarged[id]; ok {
		return true // it settles the scale, and its bare numbers are right in any
	}
	c.setBlend(id, b)
	if !c.strict && !c.convertNumbers(id, b, meant, result) {
		return false
	}
	if c.isConstraint(id) {
		c.divideOperands(id, c.commonGrain(id))
	}
	return !c.isComparison(id) || c.cancel(id)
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
	rate := c.Values[terms[1].From].Unit
	return value == 1 && (c.isFraction(rate) || terms[1].Kind == flow.Taken && !rate.IsOne() && c.table.IsWhole(units.Unit{}, rate))
}

// isFraction reports whether u is a named part of 1, such as percent.
func (c *checker) isFraction(u units.Unit) bool {
	return flow.IsBasic(u) && c.table.IsMultiple(u.Factors()[0].Basic) && c.table.IsWhole(units.Unit{}, u)
}

// convertNumbers gives the bare operands of a Meet the unit that is meant.
func (c *checker) convertNumbers(id flow.ID, b blend, meant units.Unit, result *Value) bool {
	edges := c.g.Operands(id)
	for i := range edges {
		e := &edges[i]
		if !e.From.IsBare() || e.From == flow.Zero || e.Coercion != flow.Unified {
			continue
		}
		if i > 0 && c.isRaised(id) {
			b.mixed = [2]units.Unit{{}, c.Values[edges[1].From].Unit}
		}
		if b.isMixed() {
			f := c.Faults.Add(e.At.Where(), diag.AmbiguousScale, "is this number in %s or in %s?", c.spell(b.mixed[0]), c.spell(b.mixed[1]))
			f.Label, f.Help = c.spell(b.mixed[0])+" or "+c.spell(b.mixed[1]), "write its unit, as in "+example(e.At)+"@"+c.atom(b.mixed[1])
			return false
		}
		if !b.rest.IsOne() && !c.convert(e, meant, result.Unit, result) {
			return false
		}
		if value, ok := types.Arithmetic(e.At); ok && -1 <= value && value <= 1 && c.isFraction(meant) {
			c.Warnings.Add(e.At.Where(), diag.AssumedScale, "this number is taken to be in %s, but may be a share of 1", c.spell(meant)).
				Help = "write its unit, as in " + example(e.At) + "@1 or " + example(e.At) + "@" + c.atom(meant)
		}
	}
	return true
}
