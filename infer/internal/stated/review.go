package stated

// A real unit claims more than a dimension does, and inference spreads it to all
// that is tied. So a proposal is held against what the model's numbers suggest.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/types"
	"mzu/units"
)

// largestMultiple is the greatest number that is taken to leave a scale as it is.
// A greater one may convert it, as in slots = minutes div 15.
const largestMultiple = 4

// A review holds a proposal against the agreement that it was made with.
type review struct {
	*Agreement
	g      *flow.Reading
	unitOf func(flow.ID) units.Unit
}

// After returns the agreement itself if the proposal that was made with it bears
// it out. Otherwise it returns one without the dimensions that are refuted, or nil.
func (a *Agreement) After(g *flow.Reading, unitOf func(flow.ID) units.Unit) *Agreement {
	r, before := review{a, g, unitOf}, len(a.refused)
	for _, st := range a.e.statements {
		stated, _ := st.In(a.e.table)
		r.refuseRivals(r.scaleOf(g.Quantities[st.Index].Node), stated)
	}
	for _, q := range g.Quantities {
		r.refuseBeside(q.Node, q.Node) // in worth/cent, a price is taken for a total
	}
	for e := range g.EachEdge() {
		switch {
		case !e.From.HasUnit() || !g.PassesUnit(e) || g.IsInString(e.At):
		case !g.IsCut(e) && mayConvert(g, e.From) && !a.isStatedAround(g, e):
			r.refuse(r.scaleOf(e.From))
		case g.IsCut(e) && !hasNumber(g, e.From, 1):
			// No cast may stand between two scales, or between minute and time.
			r.refuseRivals(r.scaleOf(e.From), r.scaleOf(e.To))
			r.refuseBeside(e.From, e.To)
			r.refuseBeside(e.To, e.From)
		}
	}
	if len(a.refused) > before {
		return a.e.agreement(r.refused)
	}
	a.needed = make(map[*flow.Quantity]bool)
	for _, q := range g.Quantities {
		a.needed[q] = !r.scaleOf(q.Node).IsOne()
	}
	for e := range g.EachEdge(flow.Factor) {
		if q := g.QuantityOf(e.From); len(a.Rates) > 0 && q != nil && !q.IsZeroOne() && !q.Sizes && !r.scaleOf(e.To).IsOne() {
			a.needed[q] = true
		}
	}
	return a
}

// scaleOf returns the part of a node's unit that comes from the agreement.
func (r review) scaleOf(id flow.ID) units.Unit {
	u, _ := units.Product(slices.DeleteFunc(slices.Clone(r.unitOf(id).Factors()), func(f units.Factor) bool { return !r.IsBuiltin(f.Basic) })...)
	return u
}

// refuseRivals refuses each dimension that two units have in different scales.
func (r review) refuseRivals(u, v units.Unit) {
	for _, f := range u.Factors() {
		isLike := func(g units.Factor) bool { return r.dimensionOf(g.Basic) == r.dimensionOf(f.Basic) }
		if slices.ContainsFunc(v.Factors(), isLike) && !hasFactor(v, f.Basic.Name()) {
			r.refuse(units.Of(f.Basic))
		}
	}
}

// refuseBeside refuses each scale of one node whose dimension is a unit of another.
func (r review) refuseBeside(scaled, other flow.ID) {
	for _, f := range r.scaleOf(scaled).Factors() {
		if hasFactor(r.unitOf(other), r.dimensionOf(f.Basic)) {
			r.refuse(units.Of(f.Basic))
		}
	}
}

func hasFactor(u units.Unit, name string) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return f.Basic.Name() == name })
}

// Needs reports whether q must have its unit written, or else a check would
// have to guess it: q has a scale, or multiplies one that the model converts. a may be nil.
func (a *Agreement) Needs(q *flow.Quantity) bool { return a != nil && a.needed[q] }

// mayConvert reports whether a node is a product with a large number, and no rate beside it.
func mayConvert(g *flow.Reading, id flow.ID) bool {
	return hasNumber(g, id, largestMultiple) && !slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool { return g.Nodes[e.From].Op == flow.Const })
}

// hasNumber reports whether a node is a product with a bare number that is above a size, or below its inverse.
func hasNumber(g *flow.Reading, id flow.ID, size float64) bool {
	return g.Nodes[id].Op == flow.Product && slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool {
		n, ok := types.Arithmetic(e.At)
		return ok && e.From == flow.Bare && (n > size || n < 1/size && n > 0) || e.From.HasUnit() && hasNumber(g, e.From, size)
	})
}

// isStatedAround reports whether each declaration that an edge joins has a
// statement of its own, so that a number between them converts nothing.
func (a *Agreement) isStatedAround(g *flow.Reading, e *flow.Edge) bool {
	isStated := func(id flow.ID) bool {
		n := &g.Nodes[g.Unscaled(id)]
		return n.Op == flow.Declared && a.e.isStated(a.e.g.Quantities[n.Ref].Node)
	}
	if g.Nodes[e.To].Op != flow.Meet {
		return isStated(e.From) && isStated(e.To)
	}
	return isStated(e.From) && slices.ContainsFunc(g.Operands(e.To), func(peer flow.Edge) bool { return peer.Ref != e.Ref && isStated(peer.From) })
}
