package check

// MiniZinc's trigonometry works in radians. No exact factor leads there from
// degrees, so the two are different families, and a step is made only on the way
// into such a function, or out of its inverse.

import (
	"math"
	"math/big"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

var radians = map[string]float64{"degree": math.Pi / 180, "deg": math.Pi / 180, "radian": 1, "rad": 1}

func (c *checker) isAngle(u units.Unit) bool { return c.table.Measures(u) == "angle" }

// radiansIn returns how many radians make one of an angle's unit, if that is
// known and not 1.
func (c *checker) radiansIn(u units.Unit) (float64, bool) {
	if !c.isAngle(u) {
		return 0, false
	}
	for _, scale := range c.table.Scales(unittable.Basic(u)) {
		if size := c.table.Size(u, units.Of(scale)) * radians[scale.Name()]; size != 0 {
			return size, size != 1
		}
	}
	return 0, false
}

// convertAngles records the degrees that are passed for radians, or that radians are taken as.
func (c *checker) convertAngles() {
	for e := range c.g.EachEdge(flow.Angle) {
		if size, ok := c.radiansIn(c.unit(e.From)); ok && !c.g.IsCut(e) {
			c.Angles = append(c.Angles, *stepOn(e, new(big.Rat).SetFloat64(size), c.unit(e.From), units.Unit{}))
		}
	}
	for _, v := range c.g.Angles {
		unit := c.unit(v.Node())
		if size, ok := c.radiansIn(unit); ok {
			conversion := Conversion{At: v.At, Type: v.Type.Type, Factor: new(big.Rat).SetFloat64(1 / size)}
			c.Angles = append(c.Angles, Step{Conversion: conversion, Node: v.Node(), Place: v.At, To: unit})
		} else if c.table.HasScale(unit) && !c.isAngle(unit) {
			c.report(v.At, diag.UnitMismatch, "unit mismatch: expected %q, but got an angle", unit)
		}
	}
}
