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
// it out. Otherwise a is spent, and it returns one without the dimensions that are refuted, or nil.
func (a *Agreement) After(g *flow.Reading, unitOf func(flow.ID) units.Unit) *Agreement {
	r, before := review{a, g, unitOf}, len(a.refused)
	for _, st := range a.e.statements {
		stated, _ := st.In(a.e.table)
		r.refuseRivals(g.Quantities[st.Index].Node, names(stated))
	}
	for _, q := range g.Quantities {
		r.refuseBeside(q.Node, q.Node) // in worth/cent, a price is taken for a total
	}
	for e := range g.EachEdge() {
		switch {
		case !e.From.HasUnit() || !g.PassesUnit(e) || g.IsInString(e.At):
		case !g.IsCut(e) && mayConvert(g, e.From) && !a.isStatedAround(g, e):
			r.refuse(r.scalesOf(e.From)...)
		case g.IsCut(e) && !hasNumber(g, e.From, 1):
			// No cast may stand between two scales, or between minute and time.
			r.refuseRivals(e.From, r.scalesOf(e.To))
			r.refuseBeside(e.From, e.To)
			r.refuseBeside(e.To, e.From)
		}
	}
	if len(a.refused) > before {
		return a.e.agreement(a.refused)
	}
	a.needed = make(map[*flow.Quantity]bool)
	for _, q := range g.Quantities {
		a.needed[q] = len(r.scalesOf(q.Node)) > 0
	}
	for e := range g.EachEdge(flow.Factor) {
		if q := g.QuantityOf(e.From); len(a.Rates) > 0 && q != nil && !q.IsZeroOne() && !q.Sizes && len(r.scalesOf(e.To)) > 0 {
			a.needed[q] = true
		}
	}
	return a
}

// scalesOf returns the names in a node's unit that come from the agreement.
func (r review) scalesOf(id flow.ID) []string {
	return slices.DeleteFunc(names(r.unitOf(id)), func(name string) bool { return r.basics[name] == nil })
}

// refuseRivals refuses each dimension that a node has in another scale than some others.
func (r review) refuseRivals(id flow.ID, others []string) {
	for _, scale := range r.scalesOf(id) {
		isLike := func(other string) bool { return r.e.table.DimensionOf(other) == r.e.table.DimensionOf(scale) }
		if slices.ContainsFunc(others, isLike) && !slices.Contains(others, scale) {
			r.refuse(scale)
		}
	}
}

// refuseBeside refuses each scale of one node whose dimension is a unit of another.
func (r review) refuseBeside(scaled, other flow.ID) {
	for _, scale := range r.scalesOf(scaled) {
		if slices.Contains(names(r.unitOf(other)), r.e.table.DimensionOf(scale)) {
			r.refuse(scale)
		}
	}
}

// Needs reports whether q must have its unit written, or else a check would
// have to guess it: q has a scale, or multiplies one that the model converts. a may be nil.
func (a *Agreement) Needs(q *flow.Quantity) bool { return a != nil && a.needed[q] }

// mayConvert reports whether a node is a product with a large number, and no rate beside it.
func mayConvert(g *flow.Reading, id flow.ID) bool {
	return hasNumber(g, id, largestMultiple) && !anyOperand(&g.Graph, id, func(id flow.ID) bool { return g.Nodes[id].Op == flow.Const })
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
	return isStated(e.From) && (isStated(e.To) || g.Nodes[e.To].Op == flow.Meet && anyPeer(&g.Graph, e, isStated))
}
