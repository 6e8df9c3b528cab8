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
	"mzu/units"
)

// retype returns a draft with the new units, which are not yet declared, and the casts between them.
func retype(d *revise.Draft, answers []Answer) *revise.Draft {
	s := solved(d, answers)
	isCostly := func(l link) bool { return l.cost >= rangeCost }
	if s.missed != nil || slices.ContainsFunc(s.cuts, isCostly) {
		if loosened := d.WithMarks(d.Solved, s.loosenIndexSets()); loosened.Err == nil && loosened.FirstError() == nil {
			if other := solved(loosened, answers); s.missed != nil || other.missed == nil && other.price < s.price {
				s = other
			}
		}
	}
	if q := s.missed; q != nil {
		return s.Refused(q.Ident.Start, "what ties %s to another unit takes no cast: a shared type or a library", q.Name)
	}
	return s.write()
}

// loosenIndexSets casts each named index set to its own unit. No cast changes
// the index sets of an array that is used whole, so two can part only where they are declared.
func (s *shifts) loosenIndexSets() []annotate.Mark {
	var list []annotate.Retyping
	for item := range s.Model.Items() {
		for t := range syntax.All[*syntax.Type](item) {
			for _, index := range t.Indexes {
				if set := index.Set.Domain; set != nil && s.g.IsOwn(set) && flow.IsAtom(set) && s.g.Types[set].Node.HasUnit() {
					e := &flow.Edge{From: s.g.Types[set].Node, At: set}
					list = append(list, annotate.Retyping{Edge: e, Unit: s.Solved.UnitOf(e.From), Reason: "the array goes with one over another index set"})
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
	var factors []units.Factor
	for _, f := range unit.Factors() {
		if u, ok := table.Lookup(f.Basic.Name()); ok && flow.IsBasic(u) && flow.BasicOf(u).Name() == f.Basic.Name() {
			f.Basic = flow.BasicOf(u)
		}
		factors = append(factors, f)
	}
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
	var retypings []annotate.Retyping
	for _, l := range s.cuts {
		if l.edge != nil {
			retypings = append(retypings, s.retyping(l))
		}
	}
	marks, goals := p.Retype(retypings), make(map[flow.ID]*goal)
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
	r := annotate.Retyping{Edge: e, Any: l.isWhole, Unit: s.inModel(l.to, values[e.From].Unit), Reason: "it is in " + s.g.Notation.Spell(s.inModel(l.from, units.Unit{}))}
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
		u, unit := new(*w.Syntax), s.inModel(place, w.Unit)
		u.Coord = w.CoordKind == flow.Coord // a shorthand may have said so
		switch g := goals[flow.ID(place)]; {
		case g != nil && g.kind != flow.Either && g.kind != w.CoordKind:
			u = withKind(g.quantity, g.kind)
		case s.unitOf(place).Equal(s.olds[place]):
			continue
		case !flow.IsBasic(unit):
			u.Coord, u.Extent, u.Delta = false, false, false
		}
		done[w.Syntax], edits = true, append(edits, revise.Respell(s.Model, u, s.powers(unit, w.Syntax)))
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

// powers spells a unit in the place of an annotation, whose names it keeps for fine counts.
func (s *shifts) powers(unit units.Unit, old *syntax.Unit) []unittable.Power {
	fine := slices.DeleteFunc(slices.Clone(old.Factors), func(f syntax.UnitFactor) bool { return !slices.Contains(s.g.FineNames, f.Name) })
	powers := s.g.Notation.Powers(unit)
	for i, p := range powers {
		k := slices.IndexFunc(fine, func(f syntax.UnitFactor) bool { return f.Power == p.Exp })
		if s.g.Tokens[p.Basic] != nil && k >= 0 {
			powers[i].Name, fine = s.Model.Text(fine[k].Name.Span), slices.Delete(fine, k, k+1)
		} else if p.Basic != nil && p.Name == p.Basic.Name() {
			powers[i].Name = unittable.Quoted(p.Name)
		}
	}
	return powers
}
