package unittable

import (
	"fmt"
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
)

// prefixes are the metric ones, with their factors as a unit item writes them.
var prefixes = [...]struct{ symbol, word, factor string }{
	{"T", "tera", "1000000000000"}, {"G", "giga", "1000000000"}, {"M", "mega", "1000000"}, {"k", "kilo", "1000"},
	{"K", "kilo", "1000"}, {"h", "hecto", "100"}, {"d", "deci", "(1/10)"}, {"c", "centi", "(1/100)"},
	{"m", "milli", "(1/1000)"}, {"u", "micro", "(1/1000000)"}, {"n", "nano", "(1/1000000000)"},
}

// Prefixed returns the unit item that would declare a name such as kEuro, which
// is a metric prefix and a declared unit.
func (t *Table) Prefixed(name string) (item string, ok bool) {
	factor, base := t.cutPrefix(name)
	if base == "" {
		return "", false
	}
	return fmt.Sprintf("unit %s: %s = %s@%s", t.DimensionOf(base), name, factor, base), true
}

// cutPrefix returns the factor of a name's prefix and the unit after it, or nothing.
func (t *Table) cutPrefix(name string) (factor, base string) {
	for _, p := range prefixes {
		for _, prefix := range [...]string{p.word, p.symbol} {
			rest, found := strings.CutPrefix(name, prefix)
			for _, base := range [...]string{rest, strings.ToLower(rest)} {
				if found && t.isUnitItem(base) {
					return p.factor, base
				}
			}
		}
	}
	return "", ""
}

// isUnitItem reports whether a name is that of a unit such as kg, and not of a dimension or an enum.
func (t *Table) isUnitItem(name string) bool {
	return t.Declares(name) && syntax.Is[*syntax.UnitDecl](t.named(name).item)
}

// mayMean reports whether a name that is spelled much like a known one may
// stand for it. A prefix counts, and so does each letter of a symbol: kEuro is
// not euro, mol is not ml, and mW is not MW.
func (t *Table) mayMean(name, known string) bool {
	const longestSymbol = 4
	a, b := strings.ToLower(name), strings.ToLower(known)
	letters := func(s string) []byte { return slices.Sorted(slices.Values([]byte(s))) }
	switch _, base := t.cutPrefix(name); {
	case !t.isUnitItem(known) || a == b+"s":
		return true
	case a == b:
		return a[0] != 'm' || name[0] == known[0] || name == a || len(a) > longestSymbol
	case base != "":
		return false
	}
	return len(a) > longestSymbol || len(a) > 2 && (len(b) > len(a) || slices.Equal(letters(a), letters(b)))
}
