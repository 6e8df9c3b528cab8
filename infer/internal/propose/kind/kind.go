// Package kind chooses what kind of number each declaration is: a coordinate,
// a difference or an extent, and for a count of an enum, fine or coarse.
//
// Being a coordinate is a yes-or-no choice for each open declaration, and the
// rules for sums and products are clauses over these. Any use can be excused by
// a cast, at a cost, and an extent needs no excuse. A difference costs nothing,
// so a unit has coordinates only on evidence of an axis; see [findAxes].
package kind

import (
	"mzu/infer/internal/propose/claim"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/units"
)

// Options say what to choose for.
type Options struct {
	Strict    bool                // a strict check, in which no declaration stays open
	Unsettled bool                // the kinds that are written so far do not pass such a check
	Plain     bool                // no coordinate unless a signature or an annotation demands it
	Believed  evidence.Questioned // the uses that must not be cast
	Open      claim.Open          // what is not to be written
}

// CoordKinds are the kinds that were chosen. The zero value has no coordinate.
type CoordKinds struct {
	Casts []*flow.Edge // the edges whose kind a cast must change

	nodes    []flow.CoordKind // Either where nothing speaks for one
	operands map[flow.EdgeRef]bool
	axes     map[*units.Basic]bool
	reasons  map[*flow.Quantity][]diag.Note
}

// Of returns the kind of a node.
func (n *CoordKinds) Of(id flow.ID) flow.CoordKind {
	if n.nodes == nil {
		return flow.Either
	}
	return n.nodes[id]
}

// IsCoordAt reports whether the source of an edge is a coordinate once it is cast or annotated.
func (n *CoordKinds) IsCoordAt(e *flow.Edge) bool { return n.operands[e.Ref] }

// IsAxis reports whether some declaration is a coordinate of a unit.
func (n *CoordKinds) IsAxis(u units.Unit) bool {
	return flow.IsBasic(u) && n.axes[u.Factors()[0].Basic]
}

// Why returns the evidence, if any, that a declaration itself is a coordinate.
func (n *CoordKinds) Why(q *flow.Quantity) []diag.Note {
	if n.Of(q.Node) != flow.Coord {
		return nil
	}
	return n.reasons[q]
}

// Choose picks the kinds for a graph whose nodes have the given values.
func Choose(g *flow.Reading, values []check.Value, ev *evidence.Evidence, o Options) CoordKinds {
	axes := findAxes(g, values, ev, o)
	if len(axes.units) == 0 {
		return CoordKinds{}
	}
	p := newPicker(g, values, ev, axes, o)
	n := CoordKinds{
		nodes: make([]flow.CoordKind, len(g.Nodes)), operands: make(map[flow.EdgeRef]bool),
		axes: make(map[*units.Basic]bool), reasons: axes.positions,
	}
	n.nodes[flow.AnyCoord], n.nodes[flow.AnyDelta] = flow.Coord, flow.Delta
	for _, b := range p.batches() {
		p.pose(b)
		p.solve(b, &n)
	}
	return n
}
