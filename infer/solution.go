package infer

import (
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
	var below []units.Factor
	for _, t := range s.form(id) {
		b := s.basics[t.Var]
		if b == nil {
			continue
		}
		if scale := s.scales[scaleKey{id, b.Family()}]; scale != nil {
			b = scale
		}
		if i := slices.IndexFunc(s.fine[id], func(t *flow.Token) bool { return t.Enum.Count == b }); i >= 0 {
			b = s.fine[id][i].Basic
		}
		if f := (units.Factor{Basic: b, Exp: int(t.Exp)}); f.Exp < 0 {
			below = append(below, f)
		} else {
			unit = times(unit, f)
		}
	}
	for _, f := range below {
		unit = times(unit, f)
	}
	return unit, s.isLoose(id)
}

// times returns u times a factor of another family. It leaves out one whose
// exponent is past the limit; the checker then reports where it arises.
func times(u units.Unit, f units.Factor) units.Unit {
	power, err := units.Of(f.Basic).Pow(f.Exp)
	if err == nil {
		if product, err := u.Mul(power); err == nil {
			return product
		}
	}
	return u
}
