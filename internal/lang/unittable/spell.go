// A unit is spelled as the model writes it: euro/MWh, though that stands for
// euro*MW^-1*hour^-1. One that the model does not write is put together from
// the names that it does use, so a price times a mass is euro*kg/MWh.

package unittable

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Power is the name of a unit, as it stands in source, raised to a power.
type Power struct {
	Name  string
	Exp   int
	Basic *units.Basic // that the name stands for; nil for a shorthand, or if it does not matter
	// Grouped puts all that is below the line in brackets, as in kJ/(kg*kelvin).
	Grouped bool
}

// A Notation knows how a model writes its units. The zero Notation knows none.
type Notation struct {
	written    []units.Unit
	texts      map[string]spelled         // by key
	names      map[*units.Basic]string    // the first name used for each
	shorthands map[*units.Basic][]spelled // those for compound units, by their first factor
}

type spelled struct {
	unit units.Unit
	text string
}

// maxShorthands bounds those that are tried for each factor of a unit.
const maxShorthands = 16

// AddName notes that the model calls a unit by a name.
func (n *Notation) AddName(name string, u units.Unit) {
	if n.names == nil {
		n.names, n.shorthands = make(map[*units.Basic]string), make(map[*units.Basic][]spelled)
	}
	if u.IsOne() || syntax.IsNumeral(name) {
		return
	}
	n.Add(Quoted(name), u)
	first := u.Factors()[0]
	switch known := n.shorthands[first.Basic]; {
	case len(u.Factors()) == 1:
		if first.Exp == 1 && n.names[first.Basic] == "" {
			n.names[first.Basic] = Quoted(name)
		}
	case len(known) < maxShorthands && !slices.ContainsFunc(known, func(s spelled) bool { return s.unit.Equal(u) }):
		n.shorthands[first.Basic] = append(known, spelled{u, Quoted(name)})
	}
}

// Add notes that the model writes a unit as text.
func (n *Notation) Add(text string, u units.Unit) {
	if n.texts == nil {
		n.texts = make(map[string]spelled)
	}
	if k := key(u); n.texts[k].text == "" {
		n.texts[k], n.written = spelled{u, text}, append(n.written, u)
	}
}

// key is the same for two units that differ only in the order of their factors.
func key(u units.Unit) string {
	powers := make([]string, len(u.Factors()))
	for i, f := range u.Factors() {
		powers[i] = f.Basic.Name() + "^" + strconv.Itoa(f.Exp)
	}
	slices.Sort(powers)
	return strings.Join(powers, "*")
}

// Units returns the units that the model writes, whole or as a name in another, each once.
func (n *Notation) Units() []units.Unit { return n.written }

// Writes reports whether u is among the Units, and is not 1.
func (n *Notation) Writes(u units.Unit) bool {
	return len(n.texts) > 0 && !u.IsOne() && n.texts[key(u)].unit.Equal(u)
}

// Spell writes a unit as the model does, or would.
func (n *Notation) Spell(u units.Unit) string {
	if n.Writes(u) {
		return n.texts[key(u)].text
	}
	return Fraction(n.Powers(u))
}

// Powers returns a unit in the names that the model uses.
func (n *Notation) Powers(u units.Unit) []Power {
	return n.appendPowers(make([]Power, 0, 32), u) // on the caller's stack
}

func (n *Notation) appendPowers(powers []Power, u units.Unit) []Power {
	rest := append(make([]units.Factor, 0, 32), u.Factors()...)
	for i := range rest {
		for _, s := range n.shorthands[rest[i].Basic] {
			if times := takeOut(rest, s.unit); times != 0 {
				powers = append(powers, Power{Name: s.text, Exp: times})
			}
		}
	}
	for _, f := range rest {
		if f.Exp != 0 {
			powers = append(powers, Power{Name: cmp.Or(n.names[f.Basic], f.Basic.Name()), Exp: f.Exp, Basic: f.Basic})
		}
	}
	return powers
}

// takeOut divides a product by the highest power of part that it holds, and returns that power.
func takeOut(product []units.Factor, part units.Unit) (times int) {
	places := make([]int, len(part.Factors()))
	for i, f := range part.Factors() {
		if places[i] = slices.IndexFunc(product, func(g units.Factor) bool { return g.Basic == f.Basic }); places[i] < 0 {
			return 0
		}
		switch held := product[places[i]].Exp / f.Exp; {
		case i > 0 && held*times <= 0:
			return 0
		case i == 0 || held*held < times*times:
			times = held
		}
	}
	for i, f := range part.Factors() {
		product[places[i]].Exp -= times * f.Exp
	}
	return times
}

// Fraction writes a product as people do: kg*m/s^2. A name may recur.
func Fraction(powers []Power) string {
	powers = collected(powers)
	above, below := appendPowers(make([]string, 0, 32), powers, 1), appendPowers(make([]string, 0, 32), powers, -1)
	if len(above) == 0 {
		above = []string{"1"}
	}
	needsBrackets := func(p Power) bool { return p.Grouped || p.Exp < 0 && syntax.IsNumeral(p.Name) }
	if len(below) > 1 && slices.ContainsFunc(powers, needsBrackets) {
		below = []string{"(" + strings.Join(below, "*") + ")"}
	}
	return strings.Join(slices.Insert(below, 0, strings.Join(above, "*")), "/")
}

// collected adds up the powers of each name, but keeps apart two units of one name.
func collected(powers []Power) []Power {
	if len(powers) < 2 || !slices.ContainsFunc(powers, func(p Power) bool { return p.Basic == nil }) {
		return powers
	}
	var sums []Power
	places := make(map[Power]int)
	for _, p := range powers {
		name := Power{Name: p.Name, Basic: p.Basic}
		if i, ok := places[name]; ok {
			sums[i].Exp += p.Exp
		} else {
			places[name], sums = len(sums), append(sums, p)
		}
	}
	return sums
}

// appendPowers writes each power whose exponent has the given sign, without that sign.
// A number comes first.
func appendPowers(texts []string, powers []Power, sign int) []string {
	for _, p := range powers {
		if exp := p.Exp * sign; exp == 1 {
			at := len(texts)
			if syntax.IsNumeral(p.Name) {
				at = 0
			}
			texts = slices.Insert(texts, at, p.Name)
		} else if exp > 1 {
			texts = append(texts, p.Name+"^"+strconv.Itoa(exp))
		}
	}
	return texts
}

// Quoted returns the name of a unit as it must stand in source.
func Quoted(name string) string {
	if syntax.IsPlainName(name) || syntax.IsNumeral(name) || strings.HasPrefix(name, "$") {
		return name
	}
	return "'" + name + "'"
}

// IsCompound reports whether a spelled unit holds an operator.
func IsCompound(unit string) bool { return strings.ContainsAny(unit, "*/^") }

// Atom returns a spelled unit so that it can follow an @, or be a factor.
func Atom(unit string) string {
	if IsCompound(unit) {
		return "(" + unit + ")"
	}
	return unit
}
