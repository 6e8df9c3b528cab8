package unittable

import (
	"cmp"
	"maps"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A role is what a name is used as. Every dimension is also a unit.
type role uint8

const (
	unitName role = iota
	dimensionName
)

func (r role) String() string { return [...]string{unitName: "unit", dimensionName: "dimension"}[r] }

// A scope holds the declarations of the model, or those of units.mzn.
type scope struct {
	decls  []*decl             // unit items and then enums, each in source order
	names  [2]map[string]*decl // by role
	faults *diag.List
}

// A decl is the declaration of one name.
type decl struct {
	scope *scope
	name  *syntax.Ident
	item  syntax.Item // a *syntax.Dimension, *syntax.UnitDecl or *syntax.Enum

	visited bool // it is defined, or waits for those that it names
	defined bool
	faulty  bool // a fault in it, or in one that it rests on, has been reported
	meaning
}

// A meaning is a unit with its dimension, a product of abstract units.
type meaning struct {
	unit, dim units.Unit
	coord     bool // a shorthand for coord(unit)
}

func newScope(items []syntax.Item, faults *diag.List) *scope {
	s := &scope{names: [2]map[string]*decl{{}, {}}, faults: faults}
	for _, item := range items {
		switch item := item.(type) {
		case *syntax.Dimension:
			s.declare(item.Name, item, unitName, dimensionName)
		case *syntax.UnitDecl:
			s.declare(item.Name, item, unitName)
		}
	}
	// Enums come last and take only free names: they are MiniZinc's own
	// declarations, which must not clash with anything in this namespace.
	for _, item := range items {
		if e, ok := item.(*syntax.Enum); ok {
			s.enter(&decl{scope: s, name: e.Name, item: e}, unitName, dimensionName)
		}
	}
	return s
}

// declare adds a unit item, unless it repeats an earlier one.
func (s *scope) declare(name *syntax.Ident, item syntax.Item, roles ...role) {
	d := &decl{scope: s, name: name, item: item}
	if first := s.names[unitName][name.Name]; first != nil {
		if sameItem(first.item, item) {
			return
		}
		s.faults.Add(name.Span, diag.BadUnit, "%q is declared twice, in different ways", name.Name).
			Note(first.name.Span, "the other declaration is here")
		// A use could mean either one, so none is judged.
		first.faulty, d.faulty = true, true
	}
	s.enter(d, roles...)
}

// enter gives d its name in each of the roles in which the name is free.
func (s *scope) enter(d *decl, roles ...role) {
	s.decls = append(s.decls, d)
	for _, role := range roles {
		s.names[role][d.name.Name] = cmp.Or(s.names[role][d.name.Name], d)
	}
}

// sameItem reports whether two unit items for one name say the same.
func sameItem(a, b syntax.Item) bool {
	x, isUnit := a.(*syntax.UnitDecl)
	y, ok := b.(*syntax.UnitDecl)
	return isUnit == ok && slices.EqualFunc(syntax.UnitsOf(a), syntax.UnitsOf(b), sameProduct) &&
		(!isUnit || sameFactor(x.Factor, y.Factor))
}

func sameProduct(a, b *syntax.Unit) bool {
	return (a.Kind == syntax.Coord) == (b.Kind == syntax.Coord) && a.Nested == b.Nested && maps.Equal(powers(a), powers(b))
}

func powers(u *syntax.Unit) map[string]int {
	m := make(map[string]int)
	for _, f := range u.Factors {
		m[f.Name.Name] += f.Power
	}
	return m
}

func sameFactor(a, b syntax.Expr) bool {
	if a == nil || b == nil {
		return a == b
	}
	x, y := factor(a, new(diag.List)), factor(b, new(diag.List))
	return x == y || x != nil && y != nil && x.Cmp(y) == 0
}
