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
	"mzu/internal/lists"
	"mzu/units"
)

// An input is something that a value is made of.
type input struct {
	node flow.ID
	// isMember marks a set of which the value is a member. The bounds of 2..n are
	// no less right if each member is then converted.
	isMember bool
}

// A reach is the scales that come near each node.
type reach struct {
	*reviewer
	inputs    [][]input
	users     [][]flow.ID
	params    map[flow.ID][]flow.ID // by the unit that a call gives them
	arguments map[flow.ID][]input   // by parameter
	sharers   map[flow.ID]int       // by the field of an alias: how many declarations have it
	keys      []string              // by node: its unit

	// own holds the scales that rise to a node, and all those that reach it in any way.
	own, all map[flow.ID][]units.Unit
	// carried holds the shares that a quantity is multiplied by.
	carried map[flow.ID][]units.Unit
	// wanted holds a scale that is no piece of what a node meets: the exact unit of
	// an integer product that it is converted to, or degrees for the argument of sin.
	wanted map[flow.ID]units.Unit
	// beside holds the unit that a plain number is related to by a call that takes any units, such as table.
	beside map[flow.ID]units.Unit
}

func (r *reviewer) findReach() *reach {
	n := len(r.g.Nodes)
	h := &reach{reviewer: r, inputs: make([][]input, n), users: make([][]flow.ID, n), keys: make([]string, n),
		params: make(map[flow.ID][]flow.ID), arguments: make(map[flow.ID][]input), sharers: make(map[flow.ID]int),
		own: make(map[flow.ID][]units.Unit), all: make(map[flow.ID][]units.Unit), carried: make(map[flow.ID][]units.Unit),
		wanted: make(map[flow.ID]units.Unit), beside: make(map[flow.ID]units.Unit)}
	h.connect()
	sources := h.sources()
	for _, piece := range r.written.pieces {
		h.spread(piece, sources[piece.String()]...)
	}
	for _, s := range r.Steps {
		if s.Edge == nil && s.To.IsOne() && r.table.HasTwoScales(s.From) && !r.table.IsWhole(s.From, s.To) {
			h.spread(s.From, s.Node) // milligrams over kilograms may be meant in mg/kg
		} else if s.Edge != nil && r.isExact(s.Edge.To) && !r.isExact(s.Node) {
			h.note(h.wanted, s.Node, s.To)
		}
	}
	for e := range r.g.EachEdge() {
		switch {
		case e.Kind == flow.Angle && !r.written.angle.IsOne() && r.Values[e.From].Unit.IsOne():
			h.note(h.wanted, e.From, r.written.angle)
		case e.Kind == flow.Unitless && r.g.QuantityOf(e.From) == nil:
			sources["1"] = append(sources["1"], e.From) // the 1 + rate of a power
		}
	}
	h.spread(units.Unit{}, sources["1"]...)
	h.findNeighbours()
	return h
}

func (r *reviewer) isExact(id flow.ID) bool {
	_, ok := r.Meant[id]
	return ok
}

// findNeighbours fills beside.
func (h *reach) findNeighbours() {
	relate := func(ids ...flow.ID) {
		i := slices.IndexFunc(ids, func(id flow.ID) bool { return h.table.HasScale(h.unitOf(id)) })
		for _, id := range ids {
			if i >= 0 && id.HasUnit() && h.unitOf(id).IsOne() {
				h.note(h.beside, id, h.unitOf(ids[i]))
			}
		}
	}
	for _, u := range h.g.Unchecked {
		if !u.Power && h.g.Info.Function(u.Call) == nil {
			relate(lists.Map(u.Values, flow.Value.Node)...)
		}
	}
	for e := range h.g.EachEdge() {
		if (e.Coercion == flow.CoercedIfAlike || e.Coercion == flow.CoercedByDimension) && !h.g.IsCut(e) {
			relate(e.From, h.g.Operands(e.To)[0].From, e.To)
		}
	}
}

// note notes a scale for a node, and for its terms.
func (h *reach) note(scales map[flow.ID]units.Unit, id flow.ID, scale units.Unit) {
	if _, known := scales[id]; !known && !h.statesScale(id) {
		scales[id] = scale
		for _, input := range h.inputs[id] {
			if h.keys[input.node] == h.keys[id] {
				h.note(scales, input.node, scale)
			}
		}
	}
}

func (h *reach) connect() {
	join := func(from, to flow.ID, isMember bool) {
		if from.HasUnit() && to.HasUnit() {
			h.users[from], h.inputs[to] = append(h.users[from], to), append(h.inputs[to], input{from, isMember})
		}
	}
	unchosen := make(Nodes) // the products that were made only to be chosen from
	for _, c := range h.g.Choices {
		for _, option := range c.Options[1:] {
			unchosen[option] = c.Kind == flow.Each && option != h.g.Nodes[c.Node].Arg
		}
	}
	for e := range h.g.EachEdge() {
		if !unchosen[e.To] && h.passesScale(e) {
			join(e.From, e.To, !isSet(e.Type()) && h.holdsSet(e.From))
			if q := h.g.QuantityOf(e.Like); q != nil && q.Scope == flow.InParameters && e.Like != e.To {
				h.params[e.To] = append(h.params[e.To], e.Like)
				h.arguments[e.Like] = append(h.arguments[e.Like], input{node: e.From})
			}
		}
	}
	for _, q := range h.g.Borrowed {
		h.sharers[q.Node]++
	}
	for id, n := range h.g.Nodes {
		if n.Op == flow.Result {
			h.inputs[id] = append(h.inputs[id], input{node: flow.ID(n.Ref)})
		}
		if n.Op != flow.Coarse {
			join(n.Arg, flow.ID(id), false)
		}
	}
}

// passesScale reports whether the scale at one end of an edge says anything about the other.
func (r *reviewer) passesScale(e *flow.Edge) bool {
	switch {
	case e.Kind == flow.Void || e.To == flow.One || !r.brings(e):
		return false
	case e.Kind == flow.Subscript:
		return r.g.IsOpen(e.From)
	case e.Kind == flow.Upcast:
		return !r.Values[e.From].Unit.Equal(r.Values[e.To].Unit)
	}
	return len(r.Faults) == 0 || r.faultAt[place{e.At.Where(), diag.UnitMismatch}] == nil
}

// sources fills keys, and returns the nodes that bring each piece in.
func (h *reach) sources() map[string][]flow.ID {
	sources := make(map[string][]flow.ID)
	hasScale := func(e flow.Edge) bool { return h.table.HasScale(h.Values[e.From].Unit) }
	for i, n := range h.g.Nodes {
		id := flow.ID(i)
		unit := h.unitOf(id)
		h.keys[id] = unit.String()
		isQuotient := n.Op == flow.Product && unit.IsOne() && slices.ContainsFunc(h.g.Operands(id), hasScale)
		if h.statesScale(id) || n.Op == flow.Coarse && !unit.IsOne() || isQuotient {
			sources[h.keys[id]] = append(sources[h.keys[id]], id)
			for _, part := range h.written.partsOf(unit) {
				if !h.table.IsNumber(unit) && !part.IsOne() {
					sources[part.String()] = append(sources[part.String()], id)
				}
			}
		}
	}
	return sources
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
