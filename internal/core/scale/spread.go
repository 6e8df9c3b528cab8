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
)

// maxNear bounds the scales that are kept for a node. A few are enough to show a rival.
const maxNear = 24

// A spreader carries one scale through the graph.
type spreader struct {
	*reach
	piece   units.Unit
	isShare bool
	fits    map[string]bool // by unit: it has the scale, or another that it could be in
	seen    map[arrival]bool
	queue   []arrival
}

type arrival struct {
	node flow.ID
	way  way
}

// spread notes where a scale comes to from some nodes.
func (h *reach) spread(piece units.Unit, from ...flow.ID) {
	s := &spreader{h, piece, h.table.IsNumber(piece), make(map[string]bool), make(map[arrival]bool), nil}
	for _, id := range slices.Compact(from) {
		s.visit(id, rising)
	}
	for ; len(s.queue) > 0; s.queue = s.queue[1:] {
		s.visit(s.queue[0].node, s.queue[0].way)
	}
}

func (s *spreader) visit(id flow.ID, w way) {
	if w == carried {
		s.rise(s.carried, id)
		return
	}
	for _, input := range s.inputs[id] {
		switch {
		case input.isMember:
		case w != beside && s.has(input.node):
			s.arrive(input.node, sinking)
		case !s.isShare && s.unitOf(input.node).IsOne():
			s.arrive(input.node, beside)
		}
	}
	if w != cancelled {
		s.note(s.all, id)
	}
	if w > sinking {
		return
	}
	for _, param := range s.params[id] {
		if s.has(param) {
			s.arrive(param, rising)
		}
	}
	switch n := &s.g.Nodes[id]; {
	case w == sinking && (n.Op != flow.Meet || !s.g.IsOpen(id)): // only a result such as sqrt's takes the scale of a use
	case flow.IsRange(n.At) && s.table.Differ(s.unitOf(id), s.piece): // the members of t..t + up are periods, though up is in hours
	case s.isShare && n.Op == flow.Meet && s.unitOf(id).IsOne() && numberIn(s.g, id) != nil: // 1 - loss is a plain number
	default:
		s.rise(s.own, id)
	}
}

// rise notes the scale for a node, and passes it on to what is made of that.
func (s *spreader) rise(near map[flow.ID][]units.Unit, id flow.ID) {
	s.note(near, id)
	for _, user := range s.users[id] {
		switch {
		case s.has(user):
			s.arrive(user, rising)
		case !s.isShare:
			s.arrive(user, cancelled)
		case !s.piece.IsOne():
			s.arrive(user, carried)
		}
	}
}

func (s *spreader) arrive(id flow.ID, w way) {
	if a := (arrival{id, w}); !s.statesScale(id) && !s.seen[a] {
		s.seen[a], s.queue = true, append(s.queue, a)
	}
}

func (s *spreader) has(id flow.ID) bool {
	unit := s.unitOf(id)
	fits, known := s.fits[s.keys[id]]
	if !known {
		_, fits = s.written.restate(unit, s.piece)
		s.fits[s.keys[id]] = fits
	}
	return fits || isGeneric(unit)
}

func (s *spreader) note(near map[flow.ID][]units.Unit, id flow.ID) {
	if list := near[id]; len(list) < maxNear && !slices.ContainsFunc(list, s.piece.Equal) {
		near[id] = append(list, s.piece)
	}
}
