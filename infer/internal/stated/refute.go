package stated

// A real unit claims more than a dimension does, and inference spreads it to all
// that is tied. So a proposal is held against what the model's numbers suggest.

import (
	"maps"
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// largestMultiple is the greatest number that is taken to leave a scale as it is.
// A greater one may convert it, as in slots = minutes div 15.
const largestMultiple = 4

// After returns the agreement itself if the proposal that was made with it bears
// it out. Otherwise it returns one without the dimensions that are refuted, or nil.
func (a *Agreement) After(g *flow.Reading, unitOf func(flow.ID) units.Unit) *Agreement {
	rest := &Agreement{e: a.e, refused: maps.Clone(a.refused)}
	real := func(id flow.ID) units.Unit {
		u, _ := units.Product(slices.DeleteFunc(slices.Clone(unitOf(id).Factors()), func(f units.Factor) bool { return !a.IsBuiltin(f.Basic) })...)
		return u
	}
	// refuseRivals refuses each dimension that two units have in different scales.
	refuseRivals := func(u, v units.Unit) {
		for _, f := range u.Factors() {
			isLike := func(h units.Factor) bool { return a.dimensionOf(h.Basic) == a.dimensionOf(f.Basic) }
			isSame := func(h units.Factor) bool { return h.Basic.Name() == f.Basic.Name() }
			if slices.ContainsFunc(v.Factors(), isLike) && !slices.ContainsFunc(v.Factors(), isSame) {
				rest.refuse(units.Of(f.Basic))
			}
		}
	}
	for _, st := range a.e.statements {
		stated, _ := st.In(a.e.table)
		refuseRivals(real(g.Quantities[st.Index].Node), stated)
	}
	// refuseBeside refuses each scale of one node whose dimension is a unit of another.
	refuseBeside := func(scaled, other flow.ID) {
		for _, f := range real(scaled).Factors() {
			if slices.ContainsFunc(unitOf(other).Factors(), func(h units.Factor) bool { return h.Basic.Name() == a.dimensionOf(f.Basic) }) {
				rest.refuse(units.Of(f.Basic))
			}
		}
	}
	for _, q := range g.Quantities {
		refuseBeside(q.Node, q.Node) // in worth/cent, a price is taken for a total
	}
	for i := range g.Edges {
		switch e := &g.Edges[i]; {
		case !e.From.HasUnit() || !g.PassesUnit(e) || g.IsInString(e.At):
		case !g.IsCut(e) && mayConvert(g, e.From) && !a.isStatedAround(g, e):
			rest.refuse(real(e.From))
		case g.IsCut(e) && !hasNumber(g, e.From, 1):
			// No cast may stand between two scales, or between minute and time.
			refuseRivals(real(e.From), real(e.To))
			refuseBeside(e.From, e.To)
			refuseBeside(e.To, e.From)
		}
	}
	if len(rest.refused) == len(a.refused) {
		a.findNeeded(g, func(id flow.ID) bool { return !real(id).IsOne() })
		return a
	}
	return a.e.agreement(rest.refused)
}

func (a *Agreement) findNeeded(g *flow.Reading, hasScale func(flow.ID) bool) {
	a.needed = make(map[*flow.Quantity]bool)
	for _, q := range g.Quantities {
		a.needed[q] = hasScale(q.Node)
	}
	for _, e := range g.Edges {
		if q := g.QuantityOf(e.From); q != nil && e.Kind == flow.Factor && hasScale(e.To) && len(a.Rates) > 0 && !q.IsZeroOne() && !q.Sizes {
			a.needed[q] = true
		}
	}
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
		n, ok := flow.Arithmetic(e.At)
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
