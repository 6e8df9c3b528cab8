package stated

// Not every number beside a scale is meant as its factor. 2000 * tonnes may be
// two loads in kg, 8 * days a week's working hours, and 10 * hours a rest of ten
// minutes in each. So a number is wrong only if it is plainly no rate.

import (
	"math"
	"math/big"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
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

// ratio returns the number by which to multiply a value to have it in the scale of another, or nil.
func (e *evaluation) ratio(from, to units.Unit) *big.Rat {
	r, _ := e.table.Ratio(e.comparable(from, to))
	return r
}

// size is like ratio, with 0 for nil.
func (e *evaluation) size(from, to units.Unit) float64 { return e.table.Size(e.comparable(from, to)) }

// comparable returns two units as they meet. A limit "per day" is also one on what a single day has.
func (e *evaluation) comparable(u, v units.Unit) (units.Unit, units.Unit) {
	if e.table.AreAlike(u, v) {
		return u, v
	}
	return e.withoutCalendar(u), e.withoutCalendar(v)
}

func (e *evaluation) withoutCalendar(u units.Unit) units.Unit {
	for _, f := range u.Factors() {
		if f.Exp == -1 && isCalendar(f.Basic.Name()) {
			period, _ := e.table.Lookup(f.Basic.Name())
			return e.table.Times(u, period)
		}
	}
	return u
}

func isCalendar(name string) bool {
	return slices.Contains([]string{"day", "week", "fortnight", "month", "quarter", "year"}, name)
}

func hasCalendar(u units.Unit) bool { return slices.ContainsFunc(names(u), isCalendar) }

// names returns those of the factors of u. A built-in unit and its twin in an agreement have one name.
func names(u units.Unit) []string {
	return lists.Map(u.Factors(), func(f units.Factor) string { return f.Basic.Name() })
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
	numbers, found, needed := between(a, b), a.times()/b.times(), e.size(a.unit, b.unit)
	switch {
	case needed == 0 && numbers == nil && e.haveNoFactor(a, b):
		return missing
	case needed == 0:
		return unsure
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
	case isRound(found) && found <= max(needed, 1000), e.isFactorOfOthers(found, a.unit),
		areOneThing(a, b) && (isRound(found) || math.Mod(found, needed) != 0):
		return wrong
	}
	return unsure
}

// multiplyTo reports whether some of the numbers multiply to a factor.
func multiplyTo(numbers []number, factor float64) bool {
	return len(numbers) > 0 &&
		(isNear(numbers[0].times, factor) || multiplyTo(numbers[1:], factor) || multiplyTo(numbers[1:], factor/numbers[0].times))
}

// isRound reports whether x is 100, 1000 and so on, which people take for the factor.
func isRound(x float64) bool {
	power := math.Log10(x)
	return power > 1.5 && math.Abs(power-math.Round(power)) < 1e-9
}

// isFactorOfOthers reports whether x is one that a clock has, and u a time.
func (e *evaluation) isFactorOfOthers(x float64, u units.Unit) bool {
	clock := []float64{60, 24, 60 * 60, 24 * 60, 24 * 60 * 60}
	return slices.ContainsFunc(clock, func(factor float64) bool { return math.Abs(x-factor) < 1e-6 }) &&
		slices.ContainsFunc(names(u), func(name string) bool { return e.table.DimensionOf(name) == "time" })
}

// areOneThing reports whether two values are named alike but for their scales,
// as load_kg and load_tonnes are.
func areOneThing(a, b *value) bool {
	stem := func(v *value) []string {
		return slices.DeleteFunc(lexicon.Words(v.origin.Quantity.Ident.Name), func(text string) bool { return wordOf(text).isUnit() })
	}
	isNamed := func(v *value) bool { return !v.derived && v.origin.Quantity != nil }
	return isNamed(a) && isNamed(b) && len(stem(a)) > 0 && slices.Equal(stem(a), stem(b))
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
		v, q, x := &e.values[st.Quantity.Node], st.Quantity, e.g.DefiningExpr(st.Quantity)
		found, _ := types.Arithmetic(x)
		if found <= 0 || st.of == "" || len(st.per) != 1 || len(nameWords(q.Ident.Name)) != 3 || v.kind != scaled || hasCalendar(v.unit) {
			continue
		}
		if factor := e.ratio(units.Unit{}, v.unit); factor != nil && !isNear(found, e.size(units.Unit{}, v.unit)) {
			c := &Clash{Value: Side{x, st.per[0], st}, Other: Side{q.Ident, st.of, st}, Factor: factor, Found: found, Wrong: true, Meeting: InName}
			if factor.IsInt() {
				c.Mends = []Mend{{{At: x, Factor: factor, Replace: &flow.Edge{At: x, Exp: 1}}}}
			}
			clashes = append(clashes, c)
		}
	}
	return clashes
}
