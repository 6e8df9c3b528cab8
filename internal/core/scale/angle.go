package scale

// People convert between degrees and radians by hand. In a model that nowhere
// does, an angle in degrees is converted on its way in or out of trigonometry.
// In one that does, a value in "degree" may hold radians by then, so none is.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

func (r *reviewer) reviewAngles() {
	if len(r.Angles) == 0 {
		return
	}
	anyByHand, byHand := false, make(map[flow.ID]bool) // the results in radians that some product converts
	for i, n := range r.g.Nodes {
		id := flow.ID(i)
		if n.Op == flow.Product && r.table.Measures(r.Values[id].Unit) == "angle" && r.convertsAngle(id) {
			anyByHand = true
			for _, result := range r.history(id).angles {
				byHand[result] = true
			}
		}
	}
	for _, s := range r.Angles {
		staysInRadians := func(result flow.ID) bool { return anyByHand && !byHand[result] }
		switch {
		case byHand[s.Node] || s.Edge != nil && (r.convertsAngle(s.Node) || slices.ContainsFunc(r.history(s.Node).angles, staysInRadians)):
		case anyByHand || r.history(s.Node).openFactor:
			r.report(s.Node, s.Place, diag.UncheckedScale, "this angle is not converted between degrees and radians, as the model seems to do that by hand").
				Help = "convert it too, and cast the result with @!; or remove the factors, and mzu converts every angle"
		default:
			r.Conversions = append(r.Conversions, s.Conversion)
		}
	}
}

// convertsAngle reports whether some factor of a node looks like a step between degrees and radians.
func (r *reviewer) convertsAngle(id flow.ID) bool {
	return slices.ContainsFunc(r.history(id).factors, func(f factor) bool {
		return slices.ContainsFunc([]float64{180, 360, 180 / math.Pi}, func(value float64) bool {
			return f.isNear(value, roughly) || f.isNear(1/value, roughly)
		})
	})
}
