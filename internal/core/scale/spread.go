package scale

// A scale rises from where it is written through the expressions that have it,
// and from each of them sinks into the operands. A written unit stops it.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// A way is how a scale comes to a node.
type way uint8

const (
	rising    way = iota // from an operand
	sinking              // from a use
	cancelled            // from a factor, in a product that no longer has it
	beside               // from a product, to a factor that has no dimension
	carried              // a share, in a product that has a dimension
	ways
)

// maxNear bounds the scales that are kept for a node. A few are enough to show a rival.
const maxNear = 24

// A spreader carries one scale through the graph.
type spreader struct {
	*reach
	piece   units.Unit
	isShare bool
	fits    map[int32]bool // by kind: it has the scale, or another that it could be in
	queue   []arrival
}

type arrival struct {
	node flow.ID
	way  way
}

// spread notes where a scale comes to from some nodes.
func (h *reach) spread(piece units.Unit, from []flow.ID) {
	s := &spreader{reach: h, piece: piece, isShare: isNumber(h.table, piece), fits: make(map[int32]bool)}
	h.stamp++
	for _, id := range from {
		s.arrive(id, rising)
	}
	for ; len(s.queue) > 0; s.queue = s.queue[1:] {
		switch a := s.queue[0]; a.way {
		case carried:
			s.note(s.carried, a.node)
			s.rise(a.node)
		case cancelled:
			s.sink(a.node, false)
		case beside:
			s.note(s.all, a.node)
			s.sink(a.node, true)
		default:
			s.visit(a.node, a.way)
		}
	}
}

func (s *spreader) visit(id flow.ID, w way) {
	s.note(s.all, id)
	s.sink(id, false)
	for _, param := range s.params[id] {
		if !s.statesScale(param.node) && s.has(param.node) {
			s.arrive(param.node, rising)
		}
	}
	switch n, unit := &s.g.Nodes[id], s.kinds[s.kind[id]]; {
	case w == sinking && (n.Op != flow.Meet || !s.g.IsOpen(id)): // only a result such as sqrt's takes the scale of a use
	case flow.IsRange(n.At) && differ(s.table, unit, s.piece): // the members of t..t + up are periods, though up is in hours
	case s.isShare && n.Op == flow.Meet && unit.IsOne() && numberIn(s.g, id) != nil: // 1 - loss is a plain number
	default:
		s.note(s.own, id)
		s.rise(id)
	}
}

func (s *spreader) rise(id flow.ID) {
	for _, user := range s.users[id] {
		switch {
		case s.statesScale(user.node):
		case s.has(user.node):
			s.arrive(user.node, rising)
		case !s.isShare:
			s.arrive(user.node, cancelled)
		case !s.piece.IsOne():
			s.arrive(user.node, carried)
		}
	}
}

func (s *spreader) sink(id flow.ID, onlyBeside bool) {
	for _, input := range s.inputs[id] {
		switch {
		case input.oneWay || s.statesScale(input.node):
		case !onlyBeside && s.has(input.node):
			s.arrive(input.node, sinking)
		case !s.isShare && s.kinds[s.kind[input.node]].IsOne():
			s.arrive(input.node, beside)
		}
	}
}

func (s *spreader) arrive(id flow.ID, w way) {
	if s.seen[id][w] != s.stamp {
		s.seen[id][w], s.queue = s.stamp, append(s.queue, arrival{id, w})
	}
}

func (s *spreader) has(id flow.ID) bool {
	k := s.kind[id]
	if _, known := s.fits[k]; !known {
		_, ok := s.written.restate(s.kinds[k], s.piece)
		s.fits[k] = ok || isGeneric(s.kinds[k])
	}
	return s.fits[k]
}

func (s *spreader) note(near map[flow.ID][]units.Unit, id flow.ID) {
	if list := near[id]; len(list) < maxNear && !slices.ContainsFunc(list, s.piece.Equal) {
		near[id] = append(list, s.piece)
	}
}
