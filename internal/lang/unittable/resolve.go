// This file gives each declaration its meaning. Declarations come in any
// order, so each waits for those it names, in a depth-first walk. A faulty
// declaration silently spoils all that rest on it.

package unittable

import (
	"cmp"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// maxFactors limits the different units in one declaration. Without it, a
// chain of shorthands that each add a factor would take quadratic space.
const maxFactors = 100

// resolve defines d, after all the declarations that it rests on, and returns it.
func (t *Table) resolve(d *decl) *decl {
	if !d.visited {
		d.visited = true
		for _, used := range t.uses(d) {
			if !t.resolve(used).defined && !used.faulty {
				reportCycle(used, d)
			}
		}
		t.define(d)
	}
	return d
}

// reportCycle reports that first rests on last, which names first.
func reportCycle(first, last *decl) {
	first.faulty = true
	f := first.scope.faults.Add(first.name.Span, diag.BadUnit, "%q is defined in terms of itself", first.name.Name)
	if last != first {
		f.Note(last.name.Span, "it rests on %q, which is defined by %q", last.name.Name, first.name.Name)
	}
}

// uses returns the declarations that d names.
func (t *Table) uses(d *decl) (used []*decl) {
	role := dimensionName // an item names its dimension first
	for _, u := range syntax.UnitsOf(d.item) {
		for _, f := range u.Factors {
			if e := t.find(d.scope, role, f.Name.Name); e != nil {
				used = append(used, e)
			}
		}
		role = unitName
	}
	return used
}

func (t *Table) define(d *decl) {
	ok := true
	switch item := d.item.(type) {
	case *syntax.Enum:
		d.meaning = abstract(t.Count(item))
	case *syntax.Dimension:
		if item.Def == nil {
			d.meaning = t.basicDimension(d)
		} else {
			d.meaning, ok = t.product(d.scope, item.Def, dimensionName)
		}
	case *syntax.UnitDecl:
		d.meaning, ok = t.declaredUnit(d.scope, item)
	}
	d.defined, d.faulty = true, d.faulty || !ok
}

func abstract(b *units.Basic) meaning { return meaning{unit: units.Of(b), dim: units.Of(b)} }

// basicDimension returns the meaning of `unit type d`. If units.mzn says the
// same, they are one dimension, so that its units remain units of d.
func (t *Table) basicDimension(d *decl) meaning {
	if d.scope == t.model && t.included {
		if b := t.find(t.moreBuiltins(), dimensionName, d.name.Name); b != nil && sameItem(b.item, d.item) {
			return t.resolve(b).meaning
		}
	}
	return abstract(t.newDimension(d.name.Name))
}

// declaredUnit returns the meaning of a basic, derived or shorthand unit.
func (t *Table) declaredUnit(s *scope, item *syntax.UnitDecl) (meaning, bool) {
	name := item.Name.Name
	declared, ok := t.product(s, item.Dim, dimensionName)
	if declared.coord && (item.Def == nil || item.Factor != nil) {
		s.faults.Add(item.Dim.Span, diag.BadUnit, "only a shorthand can stand for coordinates").
			Help = "declare a unit of the plain dimension, then name coord(...) of it"
		return meaning{}, false
	}
	if item.Def == nil {
		b := units.New(name)
		t.dimensions[b] = declared.dim
		return meaning{unit: units.Of(b), dim: declared.dim}, ok
	}
	def, defOK := t.product(s, item.Def, unitName)
	ok = ok && defOK
	if ok && !t.isSameDimension(def.dim, declared.dim) {
		s.faults.Add(item.Def.Span, diag.BadUnit, "%q is declared as a unit of %q, but defined as a unit of %q", name, declared.dim, def.dim).
			Note(item.Dim.Span, "its dimension is declared here")
		ok = false
	}
	if item.Factor == nil {
		def.coord = def.coord || declared.coord
		return def, ok
	}
	k := factor(item.Factor, s.faults)
	if !ok || k == nil {
		return meaning{}, false
	}
	var b *units.Basic
	switch {
	case def.coord:
		s.faults.Add(item.Def.Span, diag.BadUnit, "%q cannot be a multiple of a coordinate", name).
			Help = "derive a unit from the plain one, then name coord(...) of it with a shorthand"
		return meaning{}, false
	case Basic(def.unit) != nil && (k.IsInt() || s != t.more):
		b = units.Derive(name, k, Basic(def.unit))
	default:
		b = t.newMultiple(name, k, def)
	}
	t.derived[b] = s == t.model
	return meaning{unit: units.Of(b), dim: def.dim}, true
}

// product returns the meaning of a unit or dimension expression.
func (t *Table) product(s *scope, u *syntax.Unit, role role) (meaning, bool) {
	if u.Kind == syntax.Extent {
		s.faults.Add(u.Span, diag.BadUnit, "extent cannot stand in a unit item").Help = "write extent(...) in each annotation"
		return meaning{}, false
	}
	m, ok := meaning{coord: u.Kind == syntax.Coord}, true
	for _, f := range u.Factors {
		d := t.find(s, role, f.Name.Name)
		if d == nil {
			t.reportUndeclared(s, role, f.Name)
		}
		ok = ok && d != nil && !t.resolve(d).faulty && t.multiply(s, &m, d.meaning, f)
	}
	if ok && (u.Nested || m.coord && (len(u.Factors) != 1 || Basic(m.unit) == nil)) {
		s.faults.Add(u.Span, diag.BadUnit, "coordinates need one basic unit, and cannot be part of a product")
		return meaning{}, false
	}
	return m, ok
}

// multiply takes the factor f, whose name means n, into a product, or reports why it cannot.
func (t *Table) multiply(s *scope, product *meaning, n meaning, f syntax.UnitFactor) bool {
	times := func(u, v units.Unit) (units.Unit, error) {
		power, err := v.Pow(f.Power)
		if err != nil {
			return power, err
		}
		return t.mul(u, power)
	}
	unit, unitErr := times(product.unit, n.unit)
	dim, dimErr := times(product.dim, n.dim)
	*product = meaning{unit, dim, product.coord || n.coord}
	switch {
	case cmp.Or(unitErr, dimErr) != nil:
		s.faults.Add(f.Name.Span, diag.Limit, "the power of a unit cannot pass %d", units.MaxExponent)
	case max(len(unit.Factors()), len(dim.Factors())) > maxFactors:
		s.faults.Add(f.Name.Span, diag.Limit, "a declaration cannot multiply more than %d different units", maxFactors)
	default:
		return true
	}
	return false
}

// reportUndeclared reports a name in a declaration that has no meaning there.
func (t *Table) reportUndeclared(s *scope, role role, name *syntax.Ident) {
	switch {
	case strings.HasPrefix(name.Name, "$"):
		s.faults.Add(name.Span, diag.BadUnit, "the unit variable %s can stand only in a function", name.Name)
	case t.find(s, unitName, name.Name) != nil:
		s.faults.Add(name.Span, diag.BadUnit, "%q is a unit, not a dimension", name.Name)
	case !t.undeclared[name.Name]:
		t.undeclared[name.Name] = true
		*s.faults = append(*s.faults, t.unknown(role, name))
	}
}
