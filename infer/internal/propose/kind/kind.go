// Package kind chooses what kind of number each declaration is: a coordinate,
// a difference or an extent, and for a count of an enum, fine or coarse.
//
// Being a coordinate is a yes-or-no choice for each open declaration, and the
// rules for sums and products are clauses over these. Any use can be excused by
// a cast, at a cost, and an extent needs no excuse. A difference costs nothing,
// so a unit has coordinates only on evidence of an axis; see [picker.findAxes].
package kind

import (
	"mzu/infer/internal/propose/claim"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/unittable"
	"mzu/solver"
	"mzu/units"
)

// Options say what to choose for.
type Options struct {
	Unsettled bool                // the kinds that are written so far do not pass the strict check that is asked for
	Plain     bool                // no coordinate unless a signature or an annotation demands it
	Believed  evidence.Questioned // the uses that must not be cast
	Open      claim.Open          // what is not to be written
}

// CoordKinds are the kinds that were chosen. The zero value has no coordinate.
type CoordKinds struct {
	Casts []*flow.Edge // the edges whose kind a cast must change

	nodes    []flow.CoordKind // Either where nothing speaks for one
	operands map[flow.EdgeRef]flow.CoordKind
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

// At returns Coord if the source of an edge is one once it is cast or annotated, and else Either.
func (n *CoordKinds) At(e *flow.Edge) flow.CoordKind { return n.operands[e.Ref] }

// IsAxis reports whether some declaration is a coordinate of a unit.
func (n *CoordKinds) IsAxis(u units.Unit) bool { return n.axes[unittable.Basic(u)] }

// Why returns the evidence, if any, that a declaration itself is a coordinate.
func (n *CoordKinds) Why(q *flow.Quantity) []diag.Note {
	if n.Of(q.Node) != flow.Coord {
		return nil
	}
	return n.reasons[q]
}

type picker struct {
	Options
	CoordKinds
	g          *flow.Reading
	values     []check.Value
	ev         *evidence.Evidence
	candidates map[*units.Basic]*candidate
	weights    map[*flow.Quantity]int  // of the reasons why it is a coordinate
	bounds     map[*flow.Quantity]bool // the upper bounds of those that have some
	terms      []term                  // by node
	rounded    map[flow.ID]term        // by the target of an upcast
	rated      map[flow.ID]bool        // the products whose number is to get a rate

	// These are of the batch in hand.
	choices solver.Choices
	yes     solver.Lit // the same in every batch
	uses    []use
}

// Choose picks the kinds for a graph whose nodes have the given values.
func Choose(g *flow.Reading, values []check.Value, ev *evidence.Evidence, o Options) CoordKinds {
	p := &picker{
		Options: o, g: g, values: values, ev: ev, candidates: make(map[*units.Basic]*candidate), weights: make(map[*flow.Quantity]int),
		bounds: make(map[*flow.Quantity]bool), rounded: make(map[flow.ID]term), rated: make(map[flow.ID]bool),
	}
	p.operands = make(map[flow.EdgeRef]flow.CoordKind)
	p.axes = make(map[*units.Basic]bool)
	p.reasons = make(map[*flow.Quantity][]diag.Note)
	if !p.findAxes() {
		return CoordKinds{}
	}
	for e := range g.EachEdge() {
		if g.IsCut(e) && !g.Strict && !o.Open.Spares(e) && evidence.HasNumber(&g.Graph, e.From) {
			p.rated[e.From] = true
		}
	}
	p.terms, p.nodes = make([]term, len(g.Nodes)), make([]flow.CoordKind, len(g.Nodes))
	p.nodes[flow.AnyCoord], p.nodes[flow.AnyDelta] = flow.Coord, flow.Delta
	for _, b := range p.batches() {
		p.pose(b)
		p.solve(b)
	}
	return p.CoordKinds
}
