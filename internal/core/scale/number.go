package scale

import (
	"math"
	"slices"
	"sort"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// takesUnit reports whether an edge brings a bare number other than 0 that takes
// the unit of its use. One that defines an input is left to that.
func (r *reviewer) takesUnit(e *flow.Edge) bool {
	if e.From != flow.Bare && e.From != flow.Flag || !e.To.HasUnit() || r.g.IsCut(e) || !e.Relates() || e.Kind == flow.Subscript {
		return false
	}
	q := r.g.QuantityOf(e.To)
	return !(q != nil && r.isInput(q) || r.Unsettled[e.To] && r.isPlain(e.To))
}

// rivalsOfNumber returns the other scales that a bare number could be in.
func (r *reviewer) rivalsOfNumber(e *flow.Edge) []units.Unit {
	unit, known := r.unitOf(e.To), r.Values[e.To].Known
	value, isConstant := types.Arithmetic(e.At)
	x, isRange := r.g.Nodes[e.To].At.(*syntax.Range)
	switch q := r.g.QuantityOf(e.Like); {
	case !known && r.faultAt[place{e.At.Where(), diag.AmbiguousScale}] == nil:
		return nil
	case e.Kind == flow.Upcast && !isGeneric(unit) && r.table.HasScale(unit):
		return r.nextSmaller(unit)
	case !r.written.rivalled:
		return nil
	case math.Abs(value) == 1 && isRange && x.Lo == e.At, value == 1 && known && unit.IsOne():
		return nil // the first of 1..n, and the whole of 1 - loss, are the same in any scale
	case r.tallyIn(e.At) != nil && !unit.IsOne():
		return r.rivalsOfTally(r.tallyIn(e.At), e.To)
	case r.g.QuantityOf(e.To) != nil && !r.g.IsOpen(e.To) && !isGeneric(unit):
		return nil
	case isGeneric(unit) && math.Abs(value) == 1 && e.Kind != flow.Operand && e.Type().Kind == types.Int &&
		!r.mixed()[r.g.Nodes[e.To].Owner]:
		return nil // a + 1 is how people say "the next", in whatever scale
	case q != nil && q.Scope == flow.InParameters && r.g.IsOpen(q.Node) && !isGeneric(r.Values[q.Node].Unit):
		return r.rivalsNear(q.Node)
	}
	rivals := r.rivalsNear(e.To)
	if e.Kind == flow.Added && len(rivals) == 1 && r.table.AreEqual(unit, rivals[0]) {
		return nil // a difference is the same in celsius and in kelvin
	}
	if share, ok := r.shareAt(e.To); ok && rivals == nil && (!known || isConstant && math.Abs(value) <= 1) {
		return []units.Unit{share, {}} // 0.5 beside a percentage may be a half
	}
	return rivals
}

// limitOfShare returns the 5 of salt * x <= 5 * batch, given the edge of its side,
// with the shares on the other. Less than 2 is more likely a plain share or a margin.
func (r *reviewer) limitOfShare(side *flow.Edge) (*flow.Edge, []units.Unit) {
	if !r.written.compound || r.g.Nodes[side.From].Op != flow.Product || !flow.IsComparison(r.g.Nodes[side.To].At) {
		return nil, nil
	}
	factor := numberIn(r.g, side.From)
	if factor == nil || factor.Exp != 1 {
		return nil, nil
	}
	value, _ := types.Constant(factor.At)
	if carried := r.reach().carried; value >= 2 && carried[side.From] == nil && carried[side.To] != nil {
		return factor, slices.Clone(carried[side.To])
	}
	return nil, nil
}

// rivalsNear returns the other scales that come near a node and, if its own is a
// compound that the model does not write, those that it writes instead.
// Those of a unit variable are the scales that its calls bring, if there are two.
func (r *reviewer) rivalsNear(id flow.ID) []units.Unit {
	unit, near := r.unitOf(id), r.reach().all[id]
	if !isGeneric(unit) {
		if !r.written.has(unit) {
			near = append(r.written.instead(unit), near...)
		}
		return r.written.rivals(unit, near)
	}
	for _, scale := range r.scalesOf(id) {
		if rivals := r.written.rivals(scale, near); rivals != nil {
			return append([]units.Unit{scale}, rivals...)
		}
	}
	return nil
}

// scalesOf returns the unit of a node or, if that is a variable, the scales that it stands for.
func (r *reviewer) scalesOf(id flow.ID) []units.Unit {
	switch unit := r.unitOf(id); {
	case !isGeneric(unit):
		return []units.Unit{unit}
	case r.reach().own[id] != nil:
		return r.reach().own[id]
	}
	return r.reach().all[id]
}

// shareAt returns a part of 1, such as percent, that a node is in or stands for.
func (r *reviewer) shareAt(id flow.ID) (units.Unit, bool) {
	for _, u := range r.scalesOf(id) {
		if r.table.IsShare(u) {
			return u, true
		}
	}
	return units.Unit{}, false
}

// findMixed returns the functions that one call gives two scales, or a share.
func (r *reviewer) findMixed() map[flow.Owner]bool {
	mixed := make(map[flow.Owner]bool)
	for instance, params := range r.reach().params {
		if _, ok := r.shareAt(instance); ok || r.rivalsNear(instance) != nil {
			mixed[r.g.Nodes[params[0]].Owner] = true
		}
	}
	return mixed
}

// tallyIn returns the first count within an expression, or nil.
func (r *reviewer) tallyIn(x syntax.Node) *flow.Tally {
	i := sort.Search(len(r.tallies), func(i int) bool { return r.tallies[i].At.Where().Start >= x.Where().Start })
	if i < len(r.tallies) && x.Where().Contains(r.tallies[i].At.Where()) {
		return &r.tallies[i]
	}
	return nil
}

// rivalsOfTally returns the other scales of a count that takes the unit of a node.
// It is in the unit of what it runs over or, if that says nothing, in any.
func (r *reviewer) rivalsOfTally(tally *flow.Tally, id flow.ID) []units.Unit {
	for _, unit := range r.scalesOf(id) {
		var over []units.Unit
		for _, index := range tally.Over {
			if r.unitOf(index).Equal(r.unitOf(id)) {
				return nil
			}
			if _, ok := r.written.restate(unit, r.unitOf(index)); ok {
				over = append(over, r.unitOf(index))
			}
		}
		rivals := r.written.rivals(unit, over)
		if over == nil {
			rivals = r.written.rivalsAnywhere(unit)
		}
		if rivals != nil {
			return slices.Concat(rivals, []units.Unit{unit})
		}
	}
	return nil
}
