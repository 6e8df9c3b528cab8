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
	isNumber := func(f flow.Edge) bool { return f.From == flow.Bare || e.g.Nodes[f.From].Op == flow.Const }
	for _, edge := range e.g.Edges {
		if edge.Kind == flow.Factor && e.g.QuantityOf(edge.From) != nil && slices.ContainsFunc(e.g.Operands(edge.To), isNumber) {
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
		peer := &e.values[id]
		return rescaled[id] && peer.kind != scaled || peer.kind != scaled && e.g.Nodes[id].Op == flow.Product && flow.IsComparison(e.g.Nodes[use.To].At) ||
			peer.kind == scaled && peer.uncancelled == nil && e.table.AreAlike(peer.unit, v.unit)
	}
	switch {
	case use.Kind == flow.Factor:
		to := &e.values[use.To]
		return to.uncancelled != v.uncancelled || len(to.numbers) > len(v.numbers)
	case use.Kind == flow.Assigned:
		return mayConvert(use.To)
	case e.g.Nodes[use.To].Op == flow.Meet:
		return slices.ContainsFunc(e.g.Operands(use.To), func(peer flow.Edge) bool { return peer.Ref != use.Ref && mayConvert(peer.From) })
	}
	return true
}

// clashInProduct returns the clash that one factor of a product has with an earlier one, or nil.
func (e *evaluation) clashInProduct(later *flow.Edge) *Clash {
	product := &e.values[later.To]
	operands := e.g.Operands(later.To)
	i := slices.IndexFunc(operands, func(f flow.Edge) bool { return e.values[f.From].kind == scaled })
	amount, rate := later, &operands[i]
	if len(e.values[amount.From].unit.Factors()) > 1 || e.values[amount.From].origin.per != nil {
		amount, rate = rate, amount
	}
	cancelled := e.cancelled(product)
	verdict := e.judge(product, cancelled)
	if verdict < missing {
		return nil
	}
	return &Clash{
		Value: e.termOf(amount).side(), Other: e.termOf(rate).side(),
		Factor: e.ratio(product.unit, cancelled.unit), Found: product.times(), Wrong: verdict == wrong, Meeting: InProduct,
		Mends: e.mend([]term{{value: product, at: e.g.Nodes[later.To].At}}, term{value: cancelled}),
	}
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
