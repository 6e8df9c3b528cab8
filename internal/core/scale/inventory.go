package scale

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// An inventory is the scales that a model writes.
type inventory struct {
	table    *unittable.Table
	families []*units.Basic // those that come in several scales
	compound bool           // some unit is not plain, as percent and hour/day are not

	// These hold only what some other scale could stand for.
	wholes []units.Unit // as they are written: euro/MWh
	pieces []units.Unit // the wholes, and their parts: euro, MWh, MW and hour

	known map[string][]units.Unit // the rivals of some units
}

func takeInventory(g *flow.Reading) *inventory {
	v := &inventory{table: g.Model.Units, known: make(map[string][]units.Unit)}
	all := writtenUnits(g)
	first, contested := make(map[*units.Basic]*units.Basic), make(map[*units.Basic]bool)
	for _, u := range all {
		plain := v.table.IsPlain(u)
		v.compound = v.compound || !plain
		for _, f := range v.table.Expand(u) {
			family := f.Basic.Family()
			if first[family] == nil {
				first[family] = f.Basic
			} else if first[family] != f.Basic && !slices.Contains(v.families, family) {
				v.families = append(v.families, family)
			}
			contested[family] = contested[family] || !plain || first[family] != f.Basic
		}
	}
	isContested := func(u units.Unit) bool {
		return !v.table.IsPlain(u) || slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return contested[f.Basic.Family()] })
	}
	v.wholes = distinct(slices.DeleteFunc(all, func(u units.Unit) bool { return !isContested(u) }))
	v.pieces = slices.Clone(v.wholes)
	for _, u := range v.wholes {
		v.pieces = append(v.pieces, v.partsOf(u)...)
	}
	v.pieces = distinct(slices.DeleteFunc(v.pieces, func(u units.Unit) bool { return !isContested(u) }))
	return v
}

// writtenUnits returns the units of a model's annotations and of its own unit declarations.
func writtenUnits(g *flow.Reading) (all []units.Unit) {
	add := func(u units.Unit) {
		if u = g.Coarsen(u, nil); !u.IsOne() && (len(all) == 0 || !all[len(all)-1].Equal(u)) {
			all = append(all, u)
		}
	}
	for _, s := range g.Quantities {
		if s.Written != nil && s.Scope != flow.InLibrary {
			add(s.Written.Unit)
		}
	}
	for _, w := range g.Consts {
		add(w.Unit)
	}
	for _, f := range g.Model.Files {
		for _, item := range f.Items {
			if d, ok := item.(*syntax.UnitDecl); ok && f.Own && d.Factor != nil && d.Def != nil {
				unit, _ := g.Model.Units.Lookup(d.Name.Name)
				add(unit)
				for _, factor := range d.Def.Factors {
					unit, _ = g.Model.Units.Lookup(factor.Name.Name)
					add(unit)
				}
			}
		}
	}
	return all
}

// partsOf returns what stands above and below the line in u, and each factor.
func (v *inventory) partsOf(u units.Unit) (parts []units.Unit) {
	var above, below units.Unit
	for _, f := range u.Factors() {
		alone, _ := v.table.Product(units.Factor{Basic: f.Basic, Exp: 1}) // so that the day of hour/day is a day like any other
		power, _ := alone.Pow(max(f.Exp, -f.Exp))
		if parts = append(parts, alone, power); f.Exp > 0 {
			above = v.table.Times(above, power)
		} else {
			below = v.table.Times(below, power)
		}
	}
	return append([]units.Unit{above, below}, parts...)
}

func distinct(list []units.Unit) []units.Unit {
	seen := make(map[string]bool)
	return slices.DeleteFunc(list, func(u units.Unit) bool {
		key := u.String()
		known := seen[key]
		seen[key] = true
		return known
	})
}

// restate returns u with a piece in the place of the factors that measure the
// same, if it has such: euro/tonne and kg give euro/kg. A share such as percent
// restates a plain number, or so many for each of something.
func (v *inventory) restate(u, piece units.Unit) (units.Unit, bool) {
	if isNumber(v.table, u) {
		return piece, isNumber(v.table, piece)
	}
	isShare := isNumber(v.table, piece)
	var rest units.Unit
	powers := []int{1, -1}
	for _, f := range u.Factors() {
		own := units.Of(f.Basic)
		switch {
		case isShare && isNumber(v.table, own), !isShare && overlap(v.table, own, piece):
			powers = append(powers, f.Exp)
		case isShare && f.Exp > 0:
			return u, false
		default:
			own, _ = own.Pow(f.Exp)
			rest = v.table.Times(rest, own)
		}
	}
	for _, exp := range powers {
		power, _ := piece.Pow(exp)
		if restated := v.table.Times(rest, power); v.table.AreAlike(restated, u) {
			return restated, true
		}
	}
	return u, false
}

// maxRivals is how many units are worth choosing from.
const maxRivals = 5

// rivals returns the other scales that some pieces make of u, the likeliest first.
func (v *inventory) rivals(u units.Unit, pieces []units.Unit) (rivals []units.Unit) {
	for _, piece := range pieces {
		restated, ok := v.restate(u, piece)
		isNew := func(other units.Unit) bool { return differ(v.table, restated, other) }
		if ok && isNew(u) && !slices.ContainsFunc(rivals, func(other units.Unit) bool { return !isNew(other) }) {
			if rivals = append(rivals, restated); len(rivals) == maxRivals {
				break
			}
		}
	}
	return rivals
}

// rivalsAnywhere returns the other scales that the model writes for a unit.
func (v *inventory) rivalsAnywhere(u units.Unit) []units.Unit {
	rivals, known := v.known[u.String()]
	if !known {
		alike := slices.DeleteFunc(slices.Clone(v.wholes), func(whole units.Unit) bool { return !v.table.AreAlike(whole, u) })
		rivals = v.rivals(u, slices.Concat(alike, []units.Unit{{}}, v.pieces))
		v.known[u.String()] = rivals
	}
	return slices.Clone(rivals)
}

// isWritten reports whether the model names u, or could not be expected to.
func (v *inventory) isWritten(u units.Unit) bool {
	return u.IsOne() || flow.IsBasic(u) || slices.ContainsFunc(v.pieces, u.Equal)
}

// ratio returns the smaller over the larger of two scales of one thing, one
// from each list: hour/day.
func (v *inventory) ratio(pieces, others []units.Unit) (units.Unit, bool) {
	for _, a := range pieces {
		for _, b := range others {
			if flow.IsBasic(a) && flow.IsBasic(b) && differ(v.table, a, b) {
				if factor, err := v.table.Ratio(a, b); err == nil && factor.Num().Cmp(factor.Denom()) > 0 {
					return v.table.Quotient(b, a), true
				}
				return v.table.Quotient(a, b), true
			}
		}
	}
	return units.Unit{}, false
}
