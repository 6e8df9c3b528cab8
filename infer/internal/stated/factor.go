package stated

// Not every number beside a scale is meant as its factor. 2000 * tonnes may be
// two loads in kg, 8 * days a week's working hours, and 10 * hours a rest of ten
// minutes in each. So a number is wrong only if it is plainly no rate.

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A verdict is how the numbers on two values suit their scales.
type verdict uint8

const (
	unsure verdict = iota
	agrees
	missing
	wrong
)

// tolerance lets 1.6 pass for the kilometres in a mile, and 1024 for a thousand.
const tolerance = 0.05

func isNear(x, y float64) bool { return math.Abs(x-y) <= tolerance*y }

// ratio returns the number by which to multiply a value to have it in the scale of another.
func (e *evaluation) ratio(from, to units.Unit) (*big.Rat, bool) {
	r, err := e.table.Ratio(e.comparable(from, to))
	return r, err == nil
}

// comparable returns two units as they meet. A limit "per day" is also one on what a single day has.
func (e *evaluation) comparable(u, v units.Unit) (units.Unit, units.Unit) {
	if e.table.AreAlike(u, v) {
		return u, v
	}
	return e.withoutCalendar(u), e.withoutCalendar(v)
}

func (e *evaluation) withoutCalendar(u units.Unit) units.Unit {
	for _, f := range u.Factors() {
		if f.Exp == -1 && isCalendar(f.Basic) {
			period, _ := e.table.Lookup(f.Basic.Name())
			return e.table.Times(u, period)
		}
	}
	return u
}

func isCalendar(b *units.Basic) bool {
	return slices.Contains([]string{"day", "week", "fortnight", "month", "quarter", "year"}, b.Name())
}

func hasCalendar(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return isCalendar(f.Basic) })
}

// between returns the numbers of a, and the inverses of those of b.
func between(a, b *value) []number {
	numbers := slices.Clone(a.numbers)
	for _, n := range b.numbers {
		numbers = append(numbers, number{n.Edge, 1 / n.times})
	}
	return numbers
}

// judge compares the numbers on two values with the factor between their scales.
func (e *evaluation) judge(a, b *value) verdict {
	numbers := between(a, b)
	found := a.times() / b.times()
	r, ok := e.ratio(a.unit, b.unit)
	if !ok {
		if numbers == nil && e.haveNoFactor(a, b) {
			return missing
		}
		return unsure
	}
	needed, _ := r.Float64()
	switch {
	case needed == 1 || multiplyTo(numbers, needed):
		return agrees
	case found == 1:
		return missing
	case needed < 1:
		found, needed = 1/found, 1/needed
	}
	switch isWorkingTime := hasCalendar(a.unit) || hasCalendar(b.unit); {
	case isNear(found, 1/needed):
		return wrong
	case found <= 2 && 5*found <= needed: // a share or a double, and no more
		return missing
	case isWorkingTime && found < needed:
	case isRound(found) && found <= max(needed, 1000) || e.isFactorOfOthers(found, a.unit), areOneThing(a, b) && (isRound(found) || math.Mod(found, needed) != 0):
		return wrong
	}
	return unsure
}

// multiplyTo reports whether some of the numbers multiply to a factor.
func multiplyTo(numbers []number, factor float64) bool {
	return len(numbers) > 0 && (isNear(numbers[0].times, factor) || multiplyTo(numbers[1:], factor) || multiplyTo(numbers[1:], factor/numbers[0].times))
}

// isRound reports whether x is 100, 1000 and so on, which people take for the factor.
func isRound(x float64) bool {
	power := math.Log10(x)
	return power > 1.5 && math.Abs(power-math.Round(power)) < 1e-9
}

// clock has the units of time that people convert one after another.
var clock = []string{"s", "minute", "hour", "day", "week"}

// isFactorOfOthers reports whether x is one that a clock has, and u a time.
func (e *evaluation) isFactorOfOthers(x float64, u units.Unit) bool {
	if !slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return e.table.Dimension(f.Basic) == "time" }) {
		return false
	}
	for i, name := range clock[:len(clock)-1] {
		for _, smaller := range clock[:i] {
			from, _ := e.table.Lookup(name)
			to, _ := e.table.Lookup(smaller)
			if r, _ := e.table.Ratio(from, to); math.Abs(x-float64(r.Num().Int64())) < 1e-6 {
				return true
			}
		}
	}
	return false
}

// areOneThing reports whether two values are named alike but for their scales,
// as load_kg and load_tonnes are.
func areOneThing(a, b *value) bool {
	stem := func(v *value) string {
		if v.derived {
			return ""
		}
		return strings.Join(slices.DeleteFunc(lexicon.Words(v.origin.Quantity.Ident.Name), func(text string) bool {
			_, isUnit := unitWord(text)
			return isUnit
		}), " ")
	}
	return stem(a) != "" && stem(a) == stem(b)
}

// haveNoFactor reports whether two values measure one thing in scales that no
// fixed number converts, as euros and dollars do. Temperatures need none.
func (e *evaluation) haveNoFactor(a, b *value) bool {
	if a.derived || b.derived || a.origin.per != nil || b.origin.per != nil || a.origin.of == "cent" || b.origin.of == "cent" {
		return false
	}
	dimension := e.table.DimensionOf(a.origin.of)
	return dimension == e.table.DimensionOf(b.origin.of) && dimension != "temperature"
}

// wrongConstants returns the factors that are named for what they convert, and
// have another value, as in kg_per_tonne = 100.
func (e *evaluation) wrongConstants() (clashes []*Clash) {
	for _, st := range e.statements {
		v, q := &e.values[st.Quantity.Node], st.Quantity
		if q.Definition == 0 || len(st.per) != 1 || len(nameWords(nil, q.Ident.Name)) != 3 || v.kind != scaled || hasCalendar(v.unit) {
			continue
		}
		definition := e.g.Edge(q.Definition)
		found, isNumber := types.Arithmetic(definition.At)
		factor, err := e.table.Ratio(units.Unit{}, v.unit)
		if !isNumber || found <= 0 || err != nil || st.of == "" {
			continue
		}
		if needed, _ := factor.Float64(); !isNear(found, needed) {
			c := &Clash{Value: Side{definition.At, st.per[0], st}, Other: Side{q.Ident, st.of, st}, Factor: factor, Found: found, Wrong: true, Meeting: InName}
			if factor.IsInt() {
				c.Mends = []Mend{{{At: definition.At, Factor: factor, Replace: &flow.Edge{At: definition.At, Exp: 1}}}}
			}
			clashes = append(clashes, c)
		}
	}
	return clashes
}
