package check

// MiniZinc's trigonometry works in radians. No exact factor leads there from
// degrees, so the two are different families, and people convert by hand. In a
// model that nowhere does, an angle in degrees is converted on its way in or out.
// In one that does, a value in "degree" may hold radians by then, so none is.

import (
	"math"
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/types"
	"mzu/units"
)

func (c *checker) isAngle(u units.Unit) bool {
	return flow.IsBasic(u) && c.table.Dimension(u.Factors()[0].Basic) == "angle"
}

// radiansIn returns how many radians make one of an angle's unit, if that is
// known and not 1.
func (c *checker) radiansIn(u units.Unit) (float64, bool) {
	if !c.isAngle(u) {
		return 0, false
	}
	for _, scale := range c.table.Scales(u.Factors()[0].Basic) {
		size, known := map[string]float64{"degree": math.Pi / 180, "deg": math.Pi / 180, "radian": 1, "rad": 1}[scale.Name()]
		if factor, err := c.table.Ratio(u, units.Of(scale)); known && err == nil {
			value, _ := factor.Float64()
			return value * size, value*size != 1
		}
	}
	return 0, false
}

// convertsAngle reports whether some hand looks like a step between degrees and radians.
func convertsAngle(hands []hand) bool {
	return slices.ContainsFunc(hands, func(h hand) bool {
		return slices.ContainsFunc([]float64{180, 360, 180 / math.Pi}, func(value float64) bool {
			return h.isNear(value, roughly) || h.isNear(1/value, roughly)
		})
	})
}

// convertAngles converts the degrees that are passed for radians, or that radians are taken as.
func (d *doubter) convertAngles() {
	var steps []*step
	for i := range d.g.Edges {
		if e := &d.g.Edges[i]; e.Kind == flow.Angle && !d.g.IsCut(e) {
			if size, ok := d.radiansIn(d.Values[e.From].Unit); ok {
				steps = append(steps, &step{Conversion: conversionOf(e), edge: e, node: e.From, place: e.At, from: d.Values[e.From].Unit})
				steps[len(steps)-1].Factor = new(big.Rat).SetFloat64(size)
			}
		}
	}
	for _, v := range d.g.Angles {
		unit := d.Values[v.Node()].Unit
		if size, ok := d.radiansIn(unit); ok {
			conversion := Conversion{At: v.At, Shape: shapeOf(v.Type.Type), Factor: new(big.Rat).SetFloat64(1 / size)}
			steps = append(steps, &step{Conversion: conversion, node: v.Node(), place: v.At, to: unit})
		} else if d.hasScale(unit) && !d.isAngle(unit) {
			d.Faults.Add(v.At.Where(), diag.UnitMismatch, "unit mismatch: expected %q, but got an angle", d.spell(unit))
		}
	}
	if len(steps) == 0 {
		return
	}
	anyByHand, byHand := d.anglesByHand()
	for _, s := range steps {
		t := d.trace(s.node)
		isScaled := slices.ContainsFunc(t.doubts, func(k doubt) bool {
			return (k.kind == multiplier || k.kind == divisor) && k.quantity.Type.Kind == types.Float
		})
		switch {
		case byHand[s.node] || s.edge != nil && (convertsAngle(t.hands) || slices.ContainsFunc(t.doubts, func(k doubt) bool { return k.kind == angle && anyByHand && !byHand[k.node] })):
		case anyByHand || isScaled:
			d.keepPlain(s.node, func(*trace) bool { return true })
			d.Warnings.Add(s.place.Where(), diag.UncheckedScale, "this angle is not converted between degrees and radians, as the model seems to do that by hand").
				Help = "convert it too, and cast the result with @!; or remove the factors, and mzu converts every angle"
		default:
			d.steps = append(d.steps, s)
		}
	}
}

// anglesByHand reports whether some product converts an angle, and returns the
// results in radians that such products convert.
func (d *doubter) anglesByHand() (found bool, results map[flow.ID]bool) {
	results = make(map[flow.ID]bool)
	for i, n := range d.g.Nodes {
		if id := flow.ID(i); n.Op == flow.Product && d.isAngle(d.Values[id].Unit) && convertsAngle(d.trace(id).hands) {
			found = true
			for _, k := range d.trace(id).doubts {
				results[k.node] = results[k.node] || k.kind == angle
			}
		}
	}
	return found, results
}
