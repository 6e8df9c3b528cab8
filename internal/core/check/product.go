package check

// A product of two scales has an exact unit, such as cent*hour/minute, and one
// that the modeller means, cent. It is converted at once if it can be: a float
// always, and an integer if the factor is whole. Else it keeps the exact unit
// until something needs another. A quotient of integers is converted before it
// is rounded.

import (
	"cmp"
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// longUnit is more factors than a unit of a written model has.
const longUnit = 8

func (c *checker) product(id flow.ID) Value {
	result := Value{Known: true}
	factors := c.factors[:0]
	var b blend
	plain := true
	for _, e := range c.g.Operands(id) {
		v := c.Values[e.From]
		if e.From.IsBare() {
			continue
		}
		if !v.Known {
			return Value{failed: v.failed}
		}
		for _, f := range v.Unit.Factors() {
			factors = append(factors, units.Factor{Basic: f.Basic, Exp: f.Exp * int(e.Exp)})
		}
		result.Loose = result.Loose || v.Loose
		result.stated, result.fractional = result.stated || v.stated, result.fractional || v.fractional
		if own := c.blends[e.From]; own.isMixed() {
			b.mixed = own.mixed
		}
		plain = plain && c.table.IsPlain(v.Unit)
	}
	c.factors = factors
	var err error
	result.Unit, err = units.Product(factors...)
	plain = plain && (err != nil || c.table.Cancelled(result.Unit).Equal(result.Unit))
	if (!plain || err == units.ErrMixedScales) && !c.g.Strict {
		if result.Unit, err = c.table.Product(factors...); err == nil && !c.mixScales(id, &result, &b) {
			return failure
		}
	}
	// The two sides of a comparison mostly have one unit, and a long one is worth sharing.
	if len(factors) > longUnit && result.Unit.Equal(c.lastProduct) {
		result.Unit = c.lastProduct
	}
	if c.lastProduct = result.Unit; err != nil {
		c.badProduct(id, factors, err)
		return failure
	}
	// Two scales that cancel out leave no doubt about a number beside them.
	if b.isMixed() && !c.touches(c.table.Quotient(result.Unit, b.rest), b.mixed[0], b.mixed[1]) {
		b.mixed = [2]units.Unit{}
	}
	c.setBlend(id, b)
	if !c.productKind(id, &result) {
		return failure
	}
	return result
}

// mixScales finds the unit of a product that holds two scales of one family, or
// a multiple such as percent.
func (c *checker) mixScales(id flow.ID, result *Value, b *blend) bool {
	if scales, ok := twoScales(c.factors, func(f, g units.Factor) bool { return f.Exp*g.Exp > 0 }); ok {
		b.mixed = scales
	}
	edges := c.g.Operands(id)
	var exact, meant units.Unit
	for i, e := range c.g.EachOperand(id) {
		own, ownMeant := c.unitsOfFactor(e, result)
		apart := c.table.Times(meant, own)
		exact, meant = c.table.Times(exact, own), c.table.Multiply(meant, ownMeant)
		if e.Exp != 1 && c.table.AreAlike(meant, units.Unit{}) && !ownMeant.IsOne() {
			meant = units.Unit{} // nobody means 1/percent
		}
		if c.table.HasTwoScales(meant) && !c.table.HasTwoScales(exact) {
			meant = exact // the model has converted by itself: wage * minutes / 60@(minute/hour)
		}
		if i == 0 || !c.isRounding(e) {
			continue
		}
		factor := c.factor(e.At, exact, meant)
		if factor == nil {
			return false
		}
		if factor.IsInt() || !c.isSame(apart, meant) { // or else it would go up by itself
			c.convertWithin(id, dividend(edges[:i], new(big.Rat).SetInt(factor.Num())), exact, meant)
			c.convertWithin(id, conversionOf(e, new(big.Rat).SetInt(factor.Denom())), exact, meant)
			exact = meant
		}
	}
	at := c.g.Nodes[id].At
	isOptional := slices.ContainsFunc(edges, func(e flow.Edge) bool { return e.Kind == flow.Part || e.Type().Opt })
	switch factor := c.factor(at, exact, meant); {
	case factor == nil:
		return false
	case unittable.IsOne(factor) || !isOptional && (factor.IsInt() || c.has(id, aFloat)):
		result.Unit = meant
		c.convertWithin(id, Conversion{At: at, Type: numberType(c.has(id, aFloat)), Factor: factor}, exact, meant)
	default:
		result.Unit, b.rest = exact, c.table.Quotient(exact, meant)
	}
	return true
}

// isRounding reports whether a factor is the right operand of div.
func (c *checker) isRounding(e *flow.Edge) bool {
	return e.Kind == flow.Factor && e.Exp < 0 && c.g.Nodes[e.To].Count > 1 && !c.isFloat(e)
}

// isRemainder reports whether a Product is x mod y, or a power. Each has one factor, and is no negation.
func (c *checker) isRemainder(id flow.ID) bool {
	return c.g.Nodes[id].Count == 1 && !syntax.Is[*syntax.Unary](c.g.Nodes[id].At)
}

// dividend returns the conversion of the first few factors of a product.
func dividend(edges []flow.Edge, factor *big.Rat) Conversion {
	if len(edges) == 1 {
		return conversionOf(&edges[0], factor)
	}
	at := source.Span{Start: edges[0].At.Where().Start, End: edges[len(edges)-1].At.Where().End}
	return Conversion{At: at, Type: types.Basic(types.Int), Factor: factor}
}

func (c *checker) convertWithin(id flow.ID, conversion Conversion, from, to units.Unit) {
	if !conversion.isIdle() {
		s := &Step{Conversion: conversion, Node: id, Place: c.g.Nodes[id].At, From: from, To: to}
		c.steps, c.within[id] = append(c.steps, s), append(c.within[id], s)
	}
}

// keepExact takes back the conversions within a product, and reports that it
// has, if its exact unit is what an edge wants: hours div days in hour/day.
func (c *checker) keepExact(e *flow.Edge, to units.Unit) bool {
	steps := c.within[e.From]
	if steps == nil || syntax.Unparen(e.At) != c.g.Nodes[e.From].At {
		return false
	}
	var factors []units.Factor
	for _, operand := range c.g.Operands(e.From) {
		factors = append(factors, unittable.Raised(c.unit(operand.From), operand.Exp).Factors()...)
	}
	if exact, err := c.table.Product(factors...); err != nil || !exact.Equal(to) && (c.isFloat(e) || !c.isSame(exact, to)) {
		return false
	}
	for _, s := range steps {
		s.drop()
	}
	delete(c.within, e.From)
	c.Values[e.From].Unit = to
	return true
}

// twoScales returns the first two different units of one family that match.
func twoScales(factors []units.Factor, match func(f, g units.Factor) bool) ([2]units.Unit, bool) {
	first := make(map[*units.Basic]units.Factor)
	for _, f := range factors {
		other := cmp.Or(first[f.Basic.Family()], f)
		if first[f.Basic.Family()] = other; other.Basic != f.Basic && match(other, f) {
			return [2]units.Unit{units.Of(other.Basic), units.Of(f.Basic)}, true
		}
	}
	return [2]units.Unit{}, false
}

func (c *checker) badProduct(id flow.ID, factors []units.Factor, err error) {
	at := c.g.Nodes[id].At
	if err == units.ErrOverflow {
		c.report(at, diag.Limit, "an exponent is larger than the limit of %d", units.MaxExponent)
		return
	}
	scales, _ := twoScales(factors, func(_, _ units.Factor) bool { return true })
	fault := c.report(at, diag.MixedScales, "a product cannot hold both %q and %q", scales[0], scales[1])
	fault.Help = "convert one of them first, by assigning it to a declaration in the other's unit, or check without --strict"
	c.noteOrigin(fault, id)
}

// unitsOfFactor returns the exact and the meant unit with which a factor enters
// its product. MiniZinc takes an absent factor for 1, which is the whole and not
// one percent, so an optional share is made a plain number first, if it can be.
func (c *checker) unitsOfFactor(e *flow.Edge, result *Value) (exact, meant units.Unit) {
	exact, meant = c.unit(e.From), c.meant(e.From)
	isOptional := e.Kind == flow.Factor && e.Type().Opt && c.g.Nodes[e.To].Count > 1
	if isOptional && !exact.IsOne() && c.has(e.To, aFloat) && c.table.AreAlike(exact, units.Unit{}) {
		c.convert(e, exact, units.Unit{}, result)
		return units.Unit{}, units.Unit{}
	}
	return unittable.Raised(exact, e.Exp), unittable.Raised(meant, e.Exp) // the whole product is within the limit
}
