package scale

// A number is in the unit that stands beside it, so it has no other scale to be
// in unless one comes near. In
//
//	int@minute: rest = max(lunch, 20);     % lunch is in hours
//
// both hour and minute reach the 20. This file links each value to what it is
// made of, and finds where each scale comes in; spread.go carries it from there.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A link leads from a value to something that is made of it.
type link struct {
	node flow.ID
	// oneWay marks a member that is taken from a set. The bounds of 2..n are no
	// less right if each member is then converted.
	oneWay bool
}

// A reach is the scales that come near each node.
type reach struct {
	*reviewer
	inputs, users [][]link
	params        map[flow.ID][]link // by the unit that a call gives them
	arguments     map[flow.ID][]link // by parameter
	sharers       map[flow.ID]int    // by the field of an alias: how many declarations have it

	// own holds the scales that rise to a node, and all those that reach it in any way.
	own, all map[flow.ID][]units.Unit
	// carried holds the shares that a quantity is multiplied by.
	carried map[flow.ID][]units.Unit
	// wanted holds a scale that is no piece of what a node meets: the exact unit of
	// an integer product that it is converted to, or degrees for the argument of sin.
	wanted map[flow.ID]units.Unit
	// beside holds the unit that a plain number is related to by a call that takes any units, such as table.
	beside map[flow.ID]units.Unit
	mixed  map[flow.Owner]bool // the functions that one call gives two scales; nil until needed

	kinds []units.Unit // the distinct units of the nodes
	kind  []int32      // by node: an index into kinds
	seen  [][ways]int32
	stamp int32 // in seen, of the scale that is being spread
}

// statesScale reports whether the modeller has said what scale a node is in.
func (r *reviewer) statesScale(id flow.ID) bool {
	switch n := &r.g.Nodes[id]; n.Op {
	case flow.Declared:
		q := r.g.Quantities[n.Ref]
		return q.Written != nil && !isGeneric(q.Written.Unit) || r.strict && q.IsStrictlyUnitless()
	case flow.Const, flow.Coarse:
		return !isGeneric(r.Values[id].Unit)
	}
	return false
}

// reach returns the scales near each node, which it finds on the first call.
func (r *reviewer) reach() *reach {
	if r.near != nil {
		return r.near
	}
	n := len(r.g.Nodes)
	h := &reach{reviewer: r, inputs: make([][]link, n), users: make([][]link, n), kind: make([]int32, n), seen: make([][ways]int32, n),
		params: make(map[flow.ID][]link), arguments: make(map[flow.ID][]link), sharers: make(map[flow.ID]int),
		own: make(map[flow.ID][]units.Unit), all: make(map[flow.ID][]units.Unit), carried: make(map[flow.ID][]units.Unit),
		wanted: make(map[flow.ID]units.Unit), beside: make(map[flow.ID]units.Unit)}
	r.near = h
	h.connect()
	sources := h.sort()
	for _, piece := range r.written.pieces {
		h.spread(piece, sources[piece.String()])
	}
	for _, s := range r.Steps {
		if s.Edge == nil && s.To.IsOne() && r.table.HasTwoScales(s.From) && !r.table.IsWhole(s.From, s.To) {
			h.spread(s.From, []flow.ID{s.Node}) // milligrams over kilograms may be meant in mg/kg
		} else if s.Edge != nil && r.isExact(s.Edge.To) && !r.isExact(s.Node) {
			h.note(h.wanted, s.Node, s.To)
		}
	}
	for i := range r.g.Edges {
		if e := &r.g.Edges[i]; e.Kind == flow.Angle && !r.written.angle.IsOne() && r.Values[e.From].Unit.IsOne() {
			h.note(h.wanted, e.From, r.written.angle)
		} else if e.Kind == flow.Unitless && r.g.QuantityOf(e.From) == nil {
			sources["1"] = append(sources["1"], e.From) // the 1 + rate of a power
		}
	}
	h.spread(units.Unit{}, sources["1"])
	h.findNeighbours()
	return h
}

func (r *reviewer) isExact(id flow.ID) bool {
	_, ok := r.Meant[id]
	return ok
}

// findNeighbours fills beside.
func (h *reach) findNeighbours() {
	relate := func(ids []flow.ID) {
		i := slices.IndexFunc(ids, func(id flow.ID) bool { return h.table.HasScale(h.unitOf(id)) })
		for _, id := range ids {
			if i >= 0 && id.HasUnit() && h.unitOf(id).IsOne() {
				h.note(h.beside, id, h.unitOf(ids[i]))
			}
		}
	}
	for _, u := range h.g.Unchecked {
		if !u.Power && h.g.Info.Function(u.Call) == nil {
			var ids []flow.ID
			for _, v := range u.Values {
				ids = append(ids, v.Node())
			}
			relate(ids)
		}
	}
	for i := range h.g.Edges {
		if e := &h.g.Edges[i]; (e.Coercion == flow.CoercedIfAlike || e.Coercion == flow.CoercedByDimension) && !h.g.IsCut(e) {
			relate([]flow.ID{e.From, h.g.Operands(e.To)[0].From, e.To})
		}
	}
}

// note notes a scale for a node, and for its terms.
func (h *reach) note(scales map[flow.ID]units.Unit, id flow.ID, scale units.Unit) {
	if _, known := scales[id]; !known && !h.statesScale(id) {
		scales[id] = scale
		for _, input := range h.inputs[id] {
			if h.kind[input.node] == h.kind[id] {
				h.note(scales, input.node, scale)
			}
		}
	}
}

func (h *reach) connect() {
	join := func(from, to flow.ID, oneWay bool) {
		if from.HasUnit() && to.HasUnit() {
			h.users[from], h.inputs[to] = append(h.users[from], link{node: to}), append(h.inputs[to], link{from, oneWay})
		}
	}
	unchosen := make(Nodes) // the products that were made only to be chosen from
	for _, c := range h.g.Choices {
		for _, option := range c.Options[1:] {
			unchosen[option] = c.Kind == flow.Each && option != h.g.Nodes[c.Node].Arg
		}
	}
	for i := range h.g.Edges {
		if e := &h.g.Edges[i]; !unchosen[e.To] && h.passesScale(e) {
			join(e.From, e.To, !isSet(e.Type()) && h.holdsSet(e.From))
			if q := h.g.QuantityOf(e.Like); q != nil && q.Scope == flow.InParameters && e.Like != e.To {
				h.params[e.To], h.arguments[e.Like] = append(h.params[e.To], link{node: e.Like}), append(h.arguments[e.Like], link{node: e.From})
			}
		}
	}
	for _, q := range h.g.Borrowed {
		h.sharers[q.Node]++
	}
	for i, n := range h.g.Nodes {
		switch id := flow.ID(i); n.Op {
		case flow.Result:
			h.inputs[id] = append(h.inputs[id], link{node: flow.ID(n.Ref)})
			fallthrough
		case flow.View, flow.Subst:
			join(n.Arg, id, false)
		}
	}
}

// passesScale reports whether the scale at one end of an edge says anything about the other.
func (r *reviewer) passesScale(e *flow.Edge) bool {
	switch {
	case e.Kind == flow.Void || e.To == flow.One || e.Coercion == flow.ScaleBound || r.g.IsCut(e):
		return false
	case e.Kind == flow.Subscript:
		return r.g.IsOpen(e.From)
	case e.Kind == flow.Upcast:
		return !r.Values[e.From].Unit.Equal(r.Values[e.To].Unit)
	}
	return len(r.Faults) == 0 || r.faultAt[place{e.At.Where(), diag.UnitMismatch}] == nil
}

// sort finds the kind of each node, and returns the nodes that bring each piece in.
func (h *reach) sort() map[string][]flow.ID {
	kinds, sources := make(map[string]int32), make(map[string][]flow.ID)
	var pieces [][]string // by kind
	for i := range h.g.Nodes {
		id := flow.ID(i)
		unit := h.unitOf(id)
		k, ok := kinds[unit.String()]
		if !ok {
			k = int32(len(h.kinds))
			kinds[unit.String()], h.kinds, pieces = k, append(h.kinds, unit), append(pieces, []string{unit.String()})
			for _, part := range h.written.partsOf(unit) {
				if !isNumber(h.table, unit) && !part.IsOne() && !slices.Contains(pieces[k], part.String()) {
					pieces[k] = append(pieces[k], part.String())
				}
			}
		}
		op := h.g.Nodes[id].Op
		isQuotient := op == flow.Product && unit.IsOne() && slices.ContainsFunc(h.g.Operands(id), func(e flow.Edge) bool { return h.table.HasScale(h.Values[e.From].Unit) })
		if h.kind[id] = k; h.statesScale(id) || op == flow.Coarse && !unit.IsOne() || isQuotient {
			for _, piece := range pieces[k] {
				sources[piece] = append(sources[piece], id)
			}
		}
	}
	return sources
}

// unitOf returns the unit that a modeller would say that a node has. For a Meet
// that the checker has refused, that is the one of its first operand.
func (r *reviewer) unitOf(id flow.ID) units.Unit {
	unit, ok := r.Meant[id]
	if !ok {
		unit = r.Values[id].Unit
	}
	if !r.Values[id].Known && r.g.Nodes[id].Op == flow.Meet {
		operands := r.g.Operands(id)
		if i := slices.IndexFunc(operands, func(e flow.Edge) bool { return r.Values[e.From].Known }); i >= 0 {
			return r.unitOf(operands[i].From)
		}
	}
	return r.g.Coarsen(unit, nil)
}

// holdsSet reports whether a node stands for a range, or for a declared set.
func (r *reviewer) holdsSet(id flow.ID) bool {
	q := r.g.QuantityOf(id)
	return q != nil && q.Type.Set || flow.IsRange(r.g.Nodes[id].At)
}

func isSet(t *types.Type) bool {
	for t.Kind == types.Array {
		t = t.Elem
	}
	return t.Set
}
