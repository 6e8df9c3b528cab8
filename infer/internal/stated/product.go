package stated

// A rate and an amount meet in a product, and may never meet another scale:
//
//	constraint cost = cost_per_hour * drive_minutes;
//
// The factor may stand anywhere on the way to the cost, or wherever that is used.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// uncancelled returns the products such as cost_per_hour * drive_minutes that
// meet no scale, and have no factor where they stand or in what they define.
func (e *evaluation) uncancelled(known []*Clash) (clashes []*Clash) {
	settled := make(map[*flow.Edge]bool)
	rescaled := make(map[flow.ID]bool) // the declarations that some number multiplies
	isNumber := func(id flow.ID) bool { return id == flow.Bare || e.g.Nodes[id].Op == flow.Const }
	for edge := range e.g.EachEdge(flow.Factor) {
		if e.g.QuantityOf(edge.From) != nil && anyOperand(e.g, edge.To, isNumber) {
			rescaled[edge.From] = true
		}
	}
	for edge := range e.g.EachEdge() {
		if factor := e.values[edge.From].uncancelled; factor != nil && e.isSettledBy(edge, rescaled) {
			settled[factor] = true
		}
	}
	for edge := range e.g.EachEdge(flow.Factor) {
		holds := func(k *Clash) bool {
			return k.Value.At.Where().Contains(edge.At.Where()) || k.Other.At.Where().Contains(edge.At.Where())
		}
		if e.values[edge.To].uncancelled == edge && !settled[edge] && !slices.ContainsFunc(known, holds) {
			if c := e.clashInProduct(edge); c != nil {
				clashes = append(clashes, c)
			}
		}
	}
	return clashes
}

// isSettledBy reports whether the use of an uncancelled value may convert it.
func (e *evaluation) isSettledBy(use *flow.Edge, rescaled map[flow.ID]bool) bool {
	v := &e.values[use.From]
	mayConvert := func(id flow.ID) bool {
		if peer := &e.values[id]; peer.kind == scaled {
			return peer.uncancelled == nil && e.table.AreAlike(peer.unit, v.unit)
		}
		return rescaled[id] || e.g.Nodes[id].Op == flow.Product && flow.IsComparison(e.g.Nodes[use.To].At)
	}
	switch {
	case use.Kind == flow.Factor:
		to := &e.values[use.To]
		return to.uncancelled != v.uncancelled || len(to.numbers) > len(v.numbers)
	case use.Kind == flow.Assigned:
		return mayConvert(use.To)
	}
	return e.g.Nodes[use.To].Op != flow.Meet || anyPeer(e.g, use, mayConvert)
}

// clashInProduct returns the clash that one factor of a product has with an earlier one, or nil.
func (e *evaluation) clashInProduct(later *flow.Edge) *Clash {
	product := term{value: &e.values[later.To], at: e.g.Nodes[later.To].At}
	c := e.clashIn(group{terms: []term{{value: e.cancelled(product.value), fixed: true}, product}, meeting: InProduct})
	if c == nil {
		return nil
	}
	operands := e.g.Operands(later.To)
	first := slices.IndexFunc(operands, func(f flow.Edge) bool { return e.values[f.From].kind == scaled })
	amount, rate := e.termOf(later), e.termOf(&operands[first])
	if len(amount.unit.Factors()) > 1 || amount.origin.per != nil {
		amount, rate = rate, amount
	}
	c.Value, c.Other = amount.side(), rate.side()
	return c
}

// cancelled returns the unit of v without the pairs of scales that cancel, such as minute/hour.
func (e *evaluation) cancelled(v *value) *value {
	factors := slices.Clone(v.unit.Factors())
	for i, f := range factors {
		for j, g := range factors[:i] {
			if f.Exp == -g.Exp && e.table.AreAlike(units.Of(f.Basic), units.Of(g.Basic)) {
				factors[i].Exp, factors[j].Exp = 0, 0
			}
		}
	}
	u, _ := e.table.Product(slices.DeleteFunc(factors, func(f units.Factor) bool { return f.Exp == 0 })...)
	return &value{kind: scaled, unit: u, derived: true}
}
