package infer

import (
	"cmp"
	"slices"

	"mzu/internal/diag"
	"mzu/internal/flow"
	"mzu/units"
)

// A solution gives a unit to each open node: the exponents from the
// equations, in the scales and with the fine counts that were chosen.
// An unknown that is still free is 1.
type solution struct {
	*equations
	scales map[scaleKey]*units.Basic
	fine   map[flow.ID][]*flow.Token

	factors []units.Factor // room for Unit to work in
}

// complete chooses scales and fine counts for solved equations.
func complete(q *equations, fine fineness, faults *diag.List) *solution {
	s := &solution{equations: q}
	s.chooseScales(faults)
	s.chooseFine(fine)
	return s
}

// Unit implements check.Solution.
func (s *solution) Unit(id flow.ID) (unit units.Unit, loose bool) {
	factors := s.factors[:0]
	for _, t := range s.glance(id) {
		b := s.basics[t.Var]
		if b == nil {
			continue
		}
		if s.scales != nil {
			b = cmp.Or(s.scales[scaleKey{id, b.Family()}], b)
		}
		if i := slices.IndexFunc(s.fine[id], func(t *flow.Token) bool { return t.Enum.Count == b }); i >= 0 {
			b = s.fine[id][i].Basic
		}
		factors = append(factors, units.Factor{Basic: b, Exp: int(t.Exp)})
	}
	s.factors = factors
	unit, _ = units.Product(factors...) // past the limit it is 1, and the checker reports why
	return unit, s.isLoose(id)
}
