package stated

// The numbers by which a model converts become rates, as the 60 of
// 60 * drive_hours becomes 60@(minute/hour).

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

func (a *Agreement) findRates() {
	e := a.e
	for _, g := range e.groups() {
		target := e.targetOf(g)
		for _, t := range g.terms {
			a.convert(t.value, target.value)
		}
	}
	for id := range e.values {
		if v := &e.values[id]; v.uncancelled != nil && v.numbers != nil {
			a.convert(v, e.cancelled(v))
		}
	}
}

// convert makes rates of the numbers that lead from one scale to another.
func (a *Agreement) convert(from, to *value) {
	e := a.e
	source, target := e.comparable(from.unit, to.unit)
	rate, numbers := e.table.Quotient(target, source), between(from, to)
	switch verdict := e.judge(from, to); {
	case rate.IsOne() || a.isRefused(rate) || verdict != missing && !e.table.AreAlike(source, target):
	case verdict < missing && len(numbers) == 1:
		a.setRate(numbers[0], rate)
	case verdict != agrees || !a.spread(rate, numbers):
		a.refuse(names(rate)...)
	}
}

// spread gives a rate to the one of some numbers that is its factor. Failing that, it
// gives a step of the rate to each, as in 24@(hour/day) * 60@(minute/hour).
func (a *Agreement) spread(rate units.Unit, numbers []number) bool {
	table := a.e.table
	for _, step := range a.stepsOf(rate) {
		factor, rest := table.Size(units.Unit{}, step), table.Quotient(rate, step)
		for i, n := range numbers {
			if factor != 0 && isNear(n.times, factor) && (rest.IsOne() || a.spread(rest, slices.Concat(numbers[:i], numbers[i+1:]))) {
				a.setRate(n, step)
				return true
			}
		}
	}
	return false
}

// stepsOf returns a rate, and those that take its first divisor to another of its units, or of a clock.
func (a *Agreement) stepsOf(rate units.Unit) []units.Unit {
	table, steps := a.e.table, []units.Unit{rate}
	if i := slices.IndexFunc(rate.Factors(), isDivisor); i >= 0 {
		from, _ := table.Lookup(names(rate)[i])
		for _, name := range append(names(rate), "s", "minute", "hour", "day", "week") {
			if to, _ := table.Lookup(name); table.AreAlike(from, to) && !from.Equal(to) {
				steps = append(steps, table.Quotient(to, from))
			}
		}
	}
	return steps
}

// setRate gives a number the unit by which it multiplies a value.
func (a *Agreement) setRate(n number, rate units.Unit) {
	written, _ := types.Arithmetic(n.At)
	u := a.unrelated(rate)
	if !isNear(n.times, math.Abs(written)) {
		u, _ = u.Pow(-1)
	}
	x, ok := n.At.(syntax.Expr)
	if old, isSet := a.Rates[x]; !ok || !flow.IsAtom(x) || isSet && !old.Equal(u) || !a.e.g.IsOwn(x) {
		a.refuse(names(rate)...)
	} else if !a.e.g.IsInString(x) {
		a.Rates[x] = u
	}
}
