package set

// If start becomes a coordinate, so should the end of `end = start + lasts`.
// Inference chooses kinds only where none is written. So it is asked about a
// scratch text without the other annotations of that unit, and its choices are copied.

import (
	"slices"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// turnKinds returns a draft in which all that is tied to a coordinate that an earlier one lacks, or the reverse, has its kind anew.
func turnKinds(earlier, d *revise.Draft, answers []Answer) *revise.Draft {
	var turned []units.Unit
	answered := make(map[*flow.Quantity]bool)
	for _, a := range answers {
		answered[a.in(d)] = a.kind() != flow.Either
		if turns(earlier, a.in(earlier).Node, a.kind()) {
			turned = append(turned, a.unitIn(d))
		}
	}
	if turned == nil {
		return d
	}
	isTurned := func(id flow.ID) bool { return slices.ContainsFunc(turned, d.Solved.UnitOf(id).Equal) }
	holders := make(map[*syntax.Unit]syntax.Node)
	for _, w := range d.Written() {
		holders[w.Unit] = w.In
	}
	var followers []int
	var places []source.Pos
	for i, q := range d.Graph.Quantities {
		if w := q.Written; w != nil && holders[w.Syntax] != nil && q.IsValue() && !answered[q] && isTurned(q.Node) && d.Graph.IsOwn(w.Syntax) {
			followers = append(followers, i)
			places = append(places, placesOf(holders[w.Syntax], w.Syntax)...)
			delete(holders, w.Syntax)
		}
	}
	for _, c := range castsOf(d) {
		if c.from.HasUnit() && isTurned(c.from) && isTurned(c.to) {
			places = append(places, placesOf(c.Annotated, c.Unit)...)
		}
	}
	scratch := d.With(removeMarks(d.Model, places)...)
	if scratch.Err != nil {
		return scratch
	}
	if len(scratch.Graph.Quantities) != len(d.Graph.Quantities) {
		return d
	}
	var edits []source.Edit
	p := scratch.Proposal()
	for _, i := range followers {
		q, node := d.Graph.Quantities[i], scratch.Graph.Quantities[i].Node
		kind, was := p.CoordKind(node), q.Written.CoordKind
		if isSettled(scratch, node) && kind != was && (kind >= flow.Coord || was >= flow.Coord) {
			u := q.Written.Syntax
			edits = append(edits, respell(d.Model, u, stated(q, kind), powersOf(d.Model, u)))
		}
	}
	return d.With(edits...)
}

// turns reports whether a kind makes a coordinate of a node that is none, or the reverse.
func turns(d *revise.Draft, id flow.ID, kind flow.CoordKind) bool {
	return kind != flow.Either && (kind == flow.Coord) != (d.Solved.CoordKind(id) == flow.Coord)
}

// stated returns the kind that a declaration's annotation is to state. Only a range needs to state a difference.
func stated(q *flow.Quantity, kind flow.CoordKind) flow.CoordKind {
	if kind == flow.Delta && (q.Syntax == nil || !flow.IsRange(q.Syntax.Domain)) {
		return flow.Either
	}
	return kind
}
