package equations

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/units"
)

// A Solution gives a unit to each open node: the exponents from the
// equations, in the scales and with the fine counts that were chosen.
// An unknown that is still free is 1.
type Solution struct {
	*System
	Scales  *scale.Choice
	tallies map[flow.ID]bool // the open nodes that count single things
	fine    map[flow.ID][]share

	factors []units.Factor // room for Unit to work in
}

// Complete chooses scales and fine counts for solved equations. A count is fine
// where written units leave no other way, and where it can be in an array that
// is wanted; wanted may be nil.
func (q *System) Complete(wanted func(*flow.Quantity) bool) *Solution {
	q.Choose()
	s := &Solution{System: q, tallies: make(map[flow.ID]bool)}
	for _, c := range q.g.Choices {
		if c.Kind == flow.Counting {
			s.tallies[c.Open] = true
		}
	}
	s.Scales = scale.Choose(q.g, s)
	s.chooseFine(wanted)
	return s
}

// IsScaled implements check.Solution.
func (s *Solution) IsScaled() bool { return s.Scales.IsScaled() }

// CountsThings implements scale.Equations.
func (s *Solution) CountsThings(id flow.ID) bool { return s.tallies[id] }

// Unit implements check.Solution.
func (s *Solution) Unit(id flow.ID) (unit units.Unit, loose bool) {
	if unit, ok := s.Scales.Adopted(id); ok {
		return unit, s.g.WrittenFine
	}
	factors := s.factors[:0]
	for _, t := range s.Form(id) {
		b := s.Basic(t)
		if b == nil {
			continue
		}
		if b = s.Scales.In(id, b); s.tallies[id] && s.g.Model.Units.IsBundle(b) {
			b = b.Family()
		}
		if i := slices.IndexFunc(s.fine[id], func(o share) bool { return o.token.Enum.Count == b }); i >= 0 {
			b = s.fine[id][i].token.Basic
		}
		factors = append(factors, units.Factor{Basic: b, Exp: int(t.Exp)})
	}
	s.factors = factors
	unit, _ = units.Product(factors...) // past the limit it is 1, and the checker reports why
	return unit, s.isLoose(id)
}
