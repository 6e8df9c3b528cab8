package scale

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// An inventory is the scales that a model writes.
type inventory struct {
	table    *unittable.Table
	families []*units.Basic // those that come in several scales
	compound bool           // some unit is not plain, as percent and hour/day are not
	angle    units.Unit     // one other than radians, which a plain number is in; or 1
	rivalled bool           // some unit could be in another scale

	// pieces are the units with a scale as they are written, such as euro/MWh,
	// and then their parts: euro, MWh, MW and hour.
	pieces   []units.Unit
	byFamily map[*units.Basic][]units.Unit // those past the first maxCompared; under nil, the shares

	known map[string][]units.Unit // the rivals of some units
}

// maxCompared bounds the searches that hold each written unit against the others.
const maxCompared = 32

func takeInventory(g *flow.Reading) *inventory {
	v := &inventory{table: g.Model.Units, byFamily: make(map[*units.Basic][]units.Unit), known: make(map[string][]units.Unit)}
	all := writtenUnits(g)
	first, several := make(map[*units.Basic]*units.Basic), make(map[*units.Basic]bool)
	for _, u := range all {
		v.compound = v.compound || !v.table.IsPlain(u)
		for _, f := range v.table.Expand(u) {
			if family := f.Basic.Family(); first[family] == nil {
				first[family] = f.Basic
			} else if first[family] != f.Basic && !several[family] {
				several[family], v.families = true, append(v.families, family)
			}
		}
	}
	lacksScale := func(u units.Unit) bool {
		return !slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return several[f.Basic.Family()] || v.table.IsConcrete(f.Basic) })
	}
	v.pieces = distinct(slices.DeleteFunc(all, lacksScale))
	for _, u := range v.pieces {
		v.pieces = append(v.pieces, v.partsOf(u)...)
	}
	v.pieces = distinct(slices.DeleteFunc(v.pieces, lacksScale))
	v.rivalled = len(v.families) > 0 || v.compound
	for i, u := range v.pieces {
		family := v.table.Families(u)[0]
		if v.table.Measures(u) == "angle" && family.Name() != "radian" {
			v.angle, v.rivalled = u, true
		} else if v.table.IsNumber(u) {
			family = nil
		}
		if i >= maxCompared {
			v.byFamily[family] = append(v.byFamily[family], u)
		} else { // two scales may be of different families, as litre and m^3 are
			v.rivalled = v.rivalled || len(v.instead(u)) > 0
		}
	}
	return v
}

// writtenUnits returns the units of a model's annotations and of its own unit declarations.
func writtenUnits(g *flow.Reading) (all []units.Unit) {
	add := func(u units.Unit) {
		u = g.Coarsen(u, nil)
		if !slices.ContainsFunc(all[max(0, len(all)-maxCompared):], u.Equal) {
			all = append(all, u)
		}
	}
	addNames := func(u *syntax.Unit, except units.Unit) {
		for _, f := range u.Factors {
			if unit, _ := g.Model.Units.Lookup(f.Name.Name); !g.Model.Units.Overlap(unit, except) {
				add(unit)
			}
		}
	}
	addWritten := func(w *flow.Written) {
		add(w.Unit)
		if w.Syntax != nil && len(w.Syntax.Factors) > 1 && !g.HasToken(w.Unit, nil) {
			addNames(w.Syntax, w.Unit) // the kg of kg/kg
		}
	}
	for _, q := range g.Quantities {
		if q.Written != nil && q.Scope != flow.InLibrary {
			addWritten(q.Written)
		}
	}
	for _, w := range g.Consts {
		addWritten(w)
	}
	for d := range model.ItemsOf[*syntax.UnitDecl](g.Model) {
		if g.IsOwn(d) && d.Factor != nil && d.Def != nil {
			unit, _ := g.Model.Units.Lookup(d.Name.Name)
			add(unit)
			addNames(d.Def, units.Unit{})
		}
	}
	return all
}

// partsOf returns what stands above and below the line in u, and each factor.
func (v *inventory) partsOf(u units.Unit) (parts []units.Unit) {
	var above, below units.Unit
	for _, f := range u.Factors() {
		if syntax.IsNumeral(f.Basic.Name()) {
			continue // the 100 of litre/(100*km) is no scale for anything else
		}
		alone, _ := v.table.Product(units.Factor{Basic: f.Basic, Exp: 1}) // so that the day of hour/day is a day like any other
		power := unittable.Raised(alone, max(f.Exp, -f.Exp))
		parts = append(parts, alone, power)
		if f.Exp > 0 {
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

// related returns the pieces that may have to do with u. They are all, unless the model has very many.
func (v *inventory) related(u units.Unit) []units.Unit {
	pieces := slices.Clone(v.pieces[:min(len(v.pieces), maxCompared)])
	for _, family := range append(v.table.Families(u), nil) {
		more := v.byFamily[family]
		pieces = append(pieces, more[:min(len(more), maxCompared)]...)
	}
	return pieces
}

// instead returns the other scales of u that the model writes as they are.
func (v *inventory) instead(u units.Unit) []units.Unit {
	return slices.DeleteFunc(v.related(u), func(piece units.Unit) bool { return !v.table.Differ(piece, u) })
}

// restate returns u with a piece in the place of the factors that measure the
// same, if it has such: euro/tonne and kg give euro/kg. A share such as percent
// restates a plain number, or so many for each of something.
func (v *inventory) restate(u, piece units.Unit) (units.Unit, bool) {
	if alike := v.table.AreAlike(u, piece); alike || v.table.IsNumber(u) {
		return piece, alike
	}
	isShare := v.table.IsNumber(piece)
	var rest units.Unit
	powers := []int{1, -1}
	for _, f := range u.Factors() {
		switch own := units.Of(f.Basic); {
		case v.table.AreAlike(unittable.Raised(own, max(f.Exp, -f.Exp)), piece), !isShare && v.table.Overlap(own, piece):
			powers = append(powers, f.Exp)
		case isShare && !piece.IsOne() && f.Exp > 0:
			return u, false
		default:
			rest = v.table.Times(rest, unitFor(f))
		}
	}
	if piece.IsOne() { // it takes a share away
		return rest, len(rest.Factors()) < len(u.Factors())
	}
	for _, exp := range powers {
		if restated := v.table.Times(rest, unittable.Raised(piece, exp)); v.table.AreAlike(restated, u) {
			return restated, true
		}
	}
	return u, false
}

// maxRivals is how many units are worth choosing from.
const maxRivals = 5

// rivals returns the other scales that some pieces make of u, the likeliest first.
func (v *inventory) rivals(u units.Unit, pieces []units.Unit) []units.Unit {
	return v.appendRivals(nil, u, u, pieces)
}

// appendRivals appends the new rivals of u that some pieces make of one of its scales, while there is room.
func (v *inventory) appendRivals(rivals []units.Unit, u, scale units.Unit, pieces []units.Unit) []units.Unit {
	for _, piece := range pieces {
		other, ok := v.restate(scale, piece)
		isSame := func(known units.Unit) bool { return !v.table.Differ(known, other) }
		if ok && len(rivals) < maxRivals && !isSame(u) && !slices.ContainsFunc(rivals, isSame) {
			rivals = append(rivals, other)
		}
	}
	return rivals
}

// rivalsAnywhere returns the other scales that the model writes for a unit.
func (v *inventory) rivalsAnywhere(u units.Unit) []units.Unit {
	rivals, known := v.known[u.String()]
	if !known {
		rivals = v.rivals(u, slices.Concat(v.instead(u), []units.Unit{{}}, v.related(u)))
		for i := 0; i < len(rivals) && len(rivals) < maxRivals; i++ { // two of its factors may be in other scales
			rivals = v.appendRivals(rivals, u, rivals[i], v.related(u))
		}
		v.known[u.String()] = rivals
	}
	return slices.Clone(rivals)
}

// has reports whether the model names u, or could not be expected to.
func (v *inventory) has(u units.Unit) bool {
	return u.IsOne() || flow.IsBasic(u) || slices.ContainsFunc(v.related(u), u.Equal)
}

// cancelling returns the written units that would cancel a part of u, if some
// of them need a factor to do so: euro/MWh for MW*minute.
func (v *inventory) cancelling(u units.Unit) (found []units.Unit) {
	converts := false
	for _, piece := range v.related(u) {
		product := v.table.Multiply(u, piece)
		isGone := func(family *units.Basic) bool { return !slices.Contains(v.table.Families(product), family) }
		if len(found) < maxRivals && slices.ContainsFunc(v.table.Families(u), isGone) && !v.table.IsNumber(product) {
			found = append(found, piece)
			converts = converts || v.table.Differ(v.table.Times(u, piece), product)
		}
	}
	if !converts {
		return nil
	}
	return found
}

// ratio returns the smaller over the larger of two scales of one thing, such as
// hour/day, if there are any. One of them is near, and the other among its peers.
func (v *inventory) ratio(near []units.Unit, peers func(units.Unit) []units.Unit) []units.Unit {
	for _, a := range near {
		for _, b := range peers(a) {
			if flow.IsBasic(a) && flow.IsBasic(b) && v.table.Differ(a, b) {
				if v.table.Size(a, b) > 1 {
					a, b = b, a
				}
				return []units.Unit{v.table.Quotient(a, b)}
			}
		}
	}
	return nil
}
