package set

// From answers to shifts, and from shifts to text.

import (
	"cmp"
	"fmt"
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// retype returns a draft with the new units, which are not yet declared, and the casts between them.
func retype(d *revise.Draft, answers []Answer) *revise.Draft {
	s := solved(d, answers)
	isCostly := func(l link) bool { return l.cost >= rangeCost }
	if s.Err != nil || slices.ContainsFunc(s.cuts, isCostly) {
		if loosened := d.WithMarks(d.Solved, s.loosenIndexSets()); loosened.Err == nil && loosened.FirstError() == nil {
			if other := solved(loosened, answers); s.Err != nil || other.Err == nil && other.price < s.price {
				s = other
			}
		}
	}
	if s.Err != nil {
		return s.Draft
	}
	return s.write()
}

// loosenIndexSets casts each named index set to its own unit. No cast changes
// the index sets of an array that is used whole, so two can part only where they are declared.
func (s *shifts) loosenIndexSets() []annotate.Mark {
	const reason = "the array goes with one over another index set"
	var list []annotate.Retyping
	for item := range s.Model.Items() {
		for t := range syntax.All[*syntax.Type](item) {
			for _, index := range t.Indexes {
				if set := index.Set.Domain; set != nil && s.g.IsOwn(set) && flow.IsAtom(set) && s.g.Types[set].Node.HasUnit() {
					e := &flow.Edge{From: s.g.Types[set].Node, At: set}
					list = append(list, annotate.Retyping{Edge: e, Unit: s.Solved.UnitOf(e.From), Reason: reason})
				}
			}
		}
	}
	return s.Solved.Retype(list)
}

// inModel returns the new unit of a place in the model's basic units. It keeps
// the fine counts of an old unit as far as their enums stay.
func (s *shifts) inModel(place int, old units.Unit) units.Unit {
	table, unit := s.Model.Units, s.unitOf(place)
	factors := lists.Map(unit.Factors(), func(f units.Factor) units.Factor {
		if u, _ := table.Lookup(f.Basic.Name()); flow.IsBasic(u) && u.String() == f.Basic.Name() {
			f.Basic = unittable.Basic(u)
		}
		return f
	})
	for _, f := range old.Factors() {
		if t := s.g.Tokens[f.Basic]; t != nil && hasFactor(unit, func(b *units.Basic) bool { return b.Name() == t.Enum.Count.Name() }) {
			factors = append(factors, f, units.Factor{Basic: t.Enum.Count, Exp: -f.Exp})
		}
	}
	unit, _ = table.Product(factors...) // after an overflow, the draft fails its check
	return unit
}

// write returns the draft with the solved shifts.
func (s *shifts) write() *revise.Draft {
	p := &annotate.Proposal{Solution: s.Solved.Solution, Values: slices.Clone(s.Solved.Values)}
	for id, v := range p.Values {
		if !s.unitOf(id).Equal(s.olds[id]) {
			p.Values[id].Unit = s.inModel(id, v.Unit)
		}
	}
	marks := p.Retype(lists.Map(lists.Filter(s.cuts, func(l link) bool { return l.edge != nil }), s.retyping))
	goals := make(map[flow.ID]*goal)
	for _, k := range s.classes {
		for _, g := range k.goals {
			if g.quantity != nil && goals[g.node] == nil {
				goals[g.node], marks = g, append(marks, s.state(p, g)...)
			}
		}
	}
	return s.WithMarks(p, marks, s.annotations(goals)...)
}

// state returns the marks that state a goal whose declaration has no annotation, unless it needs none.
func (s *shifts) state(p *annotate.Proposal, g *goal) []annotate.Mark {
	q, unit := g.quantity, p.UnitOf(g.node)
	// A domain passes its unit on, and its coordinates.
	isPassed := isSettled(s.Draft, g.node) && (s.g.Gives(q.Domain) || q.Any && s.g.Gives(q.Definition))
	switch {
	case q.Written != nil, isPassed && (g.kind == flow.Either || (g.kind == flow.Coord || q.Any) && !turns(s.Draft, g.node, g.kind)):
		return nil
	case q.Any && q.Definition != 0:
		r := annotate.Retyping{Edge: s.g.Edge(q.Definition), Unit: unit, Coord: g.kind == flow.Coord}
		if r.Edge.From.HasUnit() {
			r.Reason = q.Name + " has no type to annotate"
		}
		return p.Retype([]annotate.Retyping{r})
	}
	return p.Declare(q, unit, cmp.Or(g.kind, p.CoordKind(g.node)))
}

// retyping casts a link. The cast keeps the kind of its operand or, if that has none, takes that of its place.
func (s *shifts) retyping(l link) annotate.Retyping {
	e, values := l.edge, s.Solved.Values
	r := annotate.Retyping{Edge: e, Any: l.isWhole, Unit: s.inModel(l.to, values[e.From].Unit)}
	r.Reason = "it is in " + s.g.Notation.Spell(s.inModel(l.from, units.Unit{}))
	if kind := values[e.From].CoordKind; flow.IsBasic(r.Unit) {
		r.Coord = kind == flow.Coord || kind == flow.Either && (e.Like == flow.AnyCoord || values[e.Like].CoordKind == flow.Coord)
	}
	for _, k := range s.classes {
		if a, b := k.sideOf(l.from).quantity, k.sideOf(l.to).quantity; a != b && a != nil && b != nil {
			r.Reason = fmt.Sprintf("it would tie %s to %s", a.Name, b.Name)
		}
	}
	return r
}

// annotations returns the edits of the written units that change.
func (s *shifts) annotations(goals map[flow.ID]*goal) (edits []source.Edit) {
	done := make(map[*syntax.Unit]bool)
	var unbound []source.Pos // the `p of` of fine counts that go
	for place := range s.g.Nodes {
		w := s.g.WrittenAt(flow.ID(place))
		if w == nil || w.Syntax == nil || done[w.Syntax] {
			continue
		}
		kind, unit := w.Syntax.Kind, s.inModel(place, w.Unit)
		switch g := goals[flow.ID(place)]; {
		case g != nil && g.kind != flow.Either && g.kind != w.CoordKind:
			kind = stated(g.quantity, g.kind)
		case s.unitOf(place).Equal(s.olds[place]):
			continue
		case !flow.IsBasic(unit):
			kind = flow.Either
		case w.CoordKind == flow.Coord: // a shorthand may have said so
			kind = flow.Coord
		}
		done[w.Syntax] = true
		edits = append(edits, respell(s.Model, w.Syntax, kind, s.powers(unit, w.Syntax)))
		if q := s.g.QuantityOf(flow.ID(place)); q != nil && s.g.HasToken(w.Unit, nil) && !s.g.HasToken(unit, nil) {
			for _, index := range q.Indexes {
				if index.Fine != nil {
					unbound = append(unbound, index.Fine.Start)
				}
			}
		}
	}
	return append(edits, removeMarks(s.Model, unbound)...)
}
