package solver

// A new equation is first reduced by the solution so far, and then solved for
// one of its unknowns, the pivot. If the pivot's exponent divides all the
// others, that is the end. If not, a change of variable leaves only the
// remainders, as in Euclid's algorithm, and another pivot is tried.
//
// The pivot is always of the highest level in the equation, so no unknown comes
// to depend on an inner one. Among those the choice is free, and decides how
// long the definitions grow.

import (
	"cmp"
	"math"
	"slices"
)

const (
	// An equation that substitution lengthens by more than longGrowth terms is a
	// sign that the usual pivots feed on each other. Tree-shaped systems grow by
	// the logarithm of their size, and stay below it.
	longGrowth = 64

	// Counts of uses up to fewUses say too little about the future to choose by.
	fewUses = 8
)

// Add adds the equation p = 1. The source is the caller's name for it, which
// [System.Why] reports; a negative source marks a structural equation, which
// Why passes through in silence.
//
// The error is [ErrConflict] or [ErrOverflow], and leaves the System as it was.
// An overflow that the equation causes elsewhere is reported by the Add or
// Reduce that meets it.
func (s *System) Add(p Product, source int) error {
	reduced, err := s.reduce(p)
	if err != nil {
		return err
	}
	if s.given, err = collect(append(s.given[:0], p...)); err != nil {
		return err
	}
	if !s.solvable(reduced) {
		return ErrConflict
	}
	if len(s.given) == 0 {
		return nil
	}
	s.record(s.given, source, len(reduced) == 0)
	for len(reduced) > 0 {
		reduced = s.eliminate(reduced)
	}
	return nil
}

// solvable reports whether the reduced equation p = 1 has a solution. Constants
// are independent, so it has one if the unknowns that may depend on a constant
// can cancel it, for each constant on its own.
func (s *System) solvable(p Product) bool {
	level, step := int32(math.MinInt32), int64(0)
	for _, t := range p {
		n := s.nodes[t.Var]
		if !n.constant {
			continue
		}
		if n.level != level {
			level, step = n.level, s.leastPower(p, n.level)
		}
		if step == 0 || t.Exp%step != 0 {
			return false
		}
	}
	return true
}

// leastPower returns the greatest common divisor of the exponents of the
// unknowns of p at or above level, or 0 if there are none.
func (s *System) leastPower(p Product, level int32) int64 {
	var step int64
	for _, t := range p {
		if n := s.nodes[t.Var]; !n.constant && n.level >= level {
			if step = gcd(step, t.Exp); step == 1 {
				break
			}
		}
	}
	return step
}

// eliminate binds one unknown of the reduced, solvable equation p = 1 and
// returns what is left to solve. It overwrites p.
func (s *System) eliminate(p Product) Product {
	pivot, detour := s.pivot(p)
	value, rest := s.rewritten[:0], p[:0]
	level := int32(math.MinInt32)
	for _, t := range p {
		if t == pivot {
			continue
		}
		if quotient := t.Exp / pivot.Exp; quotient != 0 {
			value = append(value, Term{t.Var, -quotient})
		}
		if remainder := t.Exp % pivot.Exp; remainder != 0 {
			rest = append(rest, Term{t.Var, remainder})
			level = max(level, s.nodes[t.Var].level)
		}
	}
	if len(rest) > 0 {
		// The rest determines the fresh unknown, which therefore belongs to the
		// level of the rest even if the pivot was further in.
		fresh := s.Unknown(int(level))
		value = append(value, Term{fresh, 1})
		rest = append(rest, Term{fresh, pivot.Exp})
		s.record(append(value, Term{pivot.Var, -1}), structural, false)
	}
	s.bind(pivot.Var, value)
	s.nodes[pivot.Var].detour = detour
	s.rewritten = value
	return rest
}

// pivot chooses the unknown that the reduced equation p = 1 is solved for.
func (s *System) pivot(p Product) (_ Term, detour bool) {
	best, second := Term{Var: noVar}, Term{Var: noVar}
	for _, t := range p {
		switch {
		case s.nodes[t.Var].constant:
		case best.Var == noVar || s.precedes(t, best, len(p)):
			best, second = t, best
		case second.Var == noVar || s.precedes(t, second, len(p)):
			second = t
		}
	}
	if second.Var != noVar && s.compareFitness(best, second) == 0 && s.fillIn(second.Var) <= fewUses && s.isRunaway(p) {
		return second, true
	}
	return best, false
}

// isRunaway reports whether the reduced equation p is long through the usual
// choice of pivots. In a running product, t2 = t1*x2, t3 = t2*x3 and so on, that
// choice makes each definition longer than the last, and one detour to the
// second choice ends the run. Detours must not feed on each other in turn.
func (s *System) isRunaway(p Product) bool {
	return len(p) > len(s.given)+longGrowth && !slices.ContainsFunc(s.roots, func(t Term) bool {
		return s.nodes[t.Var].detour
	})
}

// compareFitness orders pivots by what correctness needs: the highest level,
// then the smallest exponent.
func (s *System) compareFitness(a, b Term) int {
	return cmp.Or(
		cmp.Compare(s.nodes[b.Var].level, s.nodes[a.Var].level),
		cmp.Compare(abs(a.Exp), abs(b.Exp)),
	)
}

// precedes reports whether a is a better pivot than b in an equation of the
// given length.
func (s *System) precedes(a, b Term, length int) bool {
	if order := s.compareFitness(a, b); order != 0 {
		return order < 0
	}
	// Replacing one Var by one other lengthens nothing.
	if fillA, fillB := s.fillIn(a.Var), s.fillIn(b.Var); length > 2 && fillA != fillB {
		return fillA < fillB
	}
	return a.Var > b.Var
}

// fillIn ranks v by the number of definitions that binding it would lengthen.
func (s *System) fillIn(v Var) uint16 {
	if uses := s.nodes[v].uses; uses > 0 {
		return max(uses, fewUses)
	}
	return 0
}

// bind makes the free unknown v equal to value.
func (s *System) bind(v Var, value Product) {
	uses := int(s.nodes[v].uses)
	if root, ok := s.rootEqualTo(v, value); ok {
		s.edit(v, s.now()).parent = root
	} else {
		s.edit(v, s.now()).def = newDefinition(value)
		uses++
	}
	if uses == 0 {
		return
	}
	for _, t := range value {
		if !s.nodes[t.Var].constant {
			n := s.edit(t.Var, s.now())
			n.uses = uint16(min(int(n.uses)+uses, math.MaxUint16))
		}
	}
}

// rootEqualTo looks for a root that equals value, so that v can join its class
// and needs no definition of its own. That is value itself if it is one Var, or
// the other side if the equation being added has just two.
func (s *System) rootEqualTo(v Var, value Product) (Var, bool) {
	if len(value) == 1 && value[0].Exp == 1 {
		return value[0].Var, true
	}
	if len(s.roots) != 2 {
		return noVar, false
	}
	other := s.roots[0].Var
	if other == v {
		other = s.roots[1].Var
	}
	n := s.nodes[other]
	same := func(f factor, t Term) bool { return Term{f.v, int64(f.exp)} == t }
	return other, n.def != nil && slices.EqualFunc(n.def.factors, value, same)
}
