package stated

import (
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// A Clash is a place where two stated scales meet with no factor, or with the wrong one.
type Clash struct {
	Value, Other Side
	Factor       *big.Rat // from the scale of Value to that of Other; nil if none is fixed
	Found        float64  // the factor that the model has in its place
	Wrong        bool     // Found is meant as the factor
	Meeting      Meeting
	Mends        []Mend // the best first
}

// A Meeting tells where two scales meet.
type Meeting uint8

const (
	AsEquals  Meeting = iota // in a sum, a comparison, a call or a definition
	InProduct                // as a time and a cost per hour do
	InText                   // a value and the text that is printed with it
	InName                   // of a constant such as kg_per_tonne
)

// A Side is an expression with its stated scale.
type Side struct {
	At     syntax.Node
	Unit   string
	Origin *Statement
}

// A Mend is the factors that make the scales of a clash agree.
type Mend []Conversion

// A Conversion is an expression and the number by which to multiply it.
type Conversion struct {
	At      syntax.Node
	Factor  *big.Rat
	Replace *flow.Edge // the number that Factor is to take the place of, or nil
}

// Clashes returns the clashes of a model, in no order. weighs tells the sums
// that make up the objective.
func (s *Scales) Clashes(weighs func(flow.ID) bool) []*Clash {
	if !s.hasSeveral() {
		return nil
	}
	e := s.evaluate(weighs)
	var clashes []*Clash
	for _, g := range e.groups() {
		if c := e.clashIn(g); c != nil {
			clashes = append(clashes, c)
		}
	}
	return slices.Concat(clashes, e.uncancelled(clashes), e.wrongConstants())
}

// hasSeveral reports whether the model has two scales that could meet.
func (s *Scales) hasSeveral() bool {
	if len(s.statements) == 0 {
		return false
	}
	first := s.statements[0].Phrase.String()
	return len(s.labels) > 0 || s.statements[0].per != nil || s.written != nil ||
		slices.ContainsFunc(s.statements, func(st *Statement) bool { return st.Phrase.String() != first })
}

// clashIn returns the clash of a group, or nil.
func (e *evaluation) clashIn(g group) *Clash {
	target := e.targetOf(g)
	odd := e.oddTerms(g, target)
	if odd == nil {
		return nil
	}
	blamed, other := odd[0], target
	mends := lists.Filter([]Mend{e.mend(g, target), e.mend(g, blamed)}, func(m Mend) bool { return m != nil })
	isWrong := e.judge(blamed.value, other.value) == wrong
	// The odd one out is the likelier slip, and so is the side that computes more.
	computesMore := target.derived && !blamed.derived || isWrong && blamed.numbers == nil
	if !target.fixed && len(odd) == len(g.terms)-1 && (len(odd) > 1 || computesMore) {
		blamed, other = other, blamed
	}
	return &Clash{
		Value: blamed.side(), Other: other.side(), Factor: e.ratio(blamed.unit, other.unit),
		Found: blamed.times() / other.times(), Wrong: isWrong, Meeting: g.meeting, Mends: mends,
	}
}

// oddTerms returns the terms of a group that clash with one of them.
func (e *evaluation) oddTerms(g group, target term) []term {
	return lists.Filter(g.terms, func(t term) bool {
		isWeighed := g.weighed && (t.numbers != nil || target.numbers != nil)
		return !t.unit.Equal(target.unit) && !e.sumsPeriods(t, target) && !isWeighed && e.judge(t.value, target.value) >= missing
	})
}

// sumsPeriods reports whether a sum may do the converting, as one over the days
// of a week does for the hours per day.
func (e *evaluation) sumsPeriods(a, b term) bool {
	isPerPeriod := func(t term) bool { return t.uncancelled == nil && !e.withoutCalendar(t.unit).Equal(t.unit) }
	isSum := func(t term) bool { return syntax.CallOf(syntax.Bare(t.at), "sum") != nil }
	return (isPerPeriod(a) || isPerPeriod(b)) && (isSum(a) || isSum(b)) && e.table.AreAlike(a.unit, b.unit)
}

// mend returns the factors that bring the odd terms of a group to the scale of another, or nil.
func (e *evaluation) mend(g group, target term) (m Mend) {
	for _, t := range e.oddTerms(g, target) {
		c := Conversion{At: t.at, Factor: e.ratio(t.unit, target.unit)}
		if c.Factor == nil || t.fixed {
			return nil
		}
		if e.judge(t.value, target.value) == wrong {
			if len(t.numbers) != 1 || target.numbers != nil || !t.at.Where().Contains(t.numbers[0].At.Where()) {
				return nil
			}
			c.Replace = t.numbers[0].Edge
		}
		m = append(m, c)
	}
	return m
}
