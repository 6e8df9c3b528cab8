// Package unittable is the namespace of a model's units and dimensions.
//
// There are two scopes. Names in the model are looked up in the model and then
// in the built-in units.mzn; names in units.mzn are looked up only there, so a
// model that hides one built-in unit leaves the others as they were. The
// model's declarations are resolved at once, to report their faults, and the
// built-in ones on first use.
package unittable

import (
	"math/big"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Table holds the units of one model. It is not safe for concurrent use.
type Table struct {
	model    *scope
	builtin  *scope  // nil until needed
	more     *scope  // the rarer built-in units; nil until needed
	all      []*decl // nil until needed
	included bool    // the model includes units.mzn

	counts     map[string]*units.Basic     // by the name of the enum
	dimensions map[*units.Basic]units.Unit // by the root of each family
	undeclared map[string]bool             // names already reported as unknown
	spent      int                         // of the spellingBudget
	equalities *equalities                 // nil until needed
	numerals   map[string]*decl

	multiples map[*units.Basic]multiple       // by the root of a family
	twins     map[*units.Basic]*units.Basic   // by original
	originals map[*units.Basic]*units.Basic   // by twin
	scales    map[*units.Basic][]*units.Basic // by the root of a family; nil until needed
	derived   map[*units.Basic]bool           // the units that the model declares with a factor

	ratios, steps          memo[*big.Rat]
	meets, products, meant memo[units.Unit]
}

// New returns the table of the Dimension, UnitDecl and Enum items among items,
// and adds their faults to faults. With builtin, the model includes units.mzn.
func New(items []syntax.Item, builtin bool, faults *diag.List) *Table {
	t := &Table{
		included:   builtin,
		counts:     make(map[string]*units.Basic),
		dimensions: make(map[*units.Basic]units.Unit),
		undeclared: make(map[string]bool),
		multiples:  make(map[*units.Basic]multiple),
		twins:      make(map[*units.Basic]*units.Basic),
		originals:  make(map[*units.Basic]*units.Basic),
		numerals:   make(map[string]*decl),
		derived:    make(map[*units.Basic]bool),
	}
	t.ratios, t.steps = make(memo[*big.Rat]), make(memo[*big.Rat])
	t.meets, t.products, t.meant = make(memo[units.Unit]), make(memo[units.Unit]), make(memo[units.Unit])
	t.model = newScope(items, faults)
	for _, d := range t.model.decls {
		t.resolve(d)
	}
	return t
}

// Lookup returns the unit called name: a basic unit, a shorthand, the abstract
// unit of a dimension or the count of an enum.
func (t *Table) Lookup(name string) (u units.Unit, ok bool) {
	d := t.named(name)
	if d == nil {
		return units.Unit{}, false
	}
	t.resolve(d)
	return d.unit, !d.faulty
}

// IsCoord reports whether name, which Lookup has found, is a shorthand for coordinates.
func (t *Table) IsCoord(name string) bool { return t.Declares(name) && t.named(name).coord }

// Declares reports whether name is taken. If it is and Lookup fails, the
// declaration's fault has been reported and no other is due.
func (t *Table) Declares(name string) bool { return t.named(name) != nil }

// GivesWay reports whether name is a built-in unit that a fine count hides.
func (t *Table) GivesWay(name string) bool { return t.Declares(name) && t.named(name).scope == t.more }

func (t *Table) named(name string) *decl { return t.find(t.model, unitName, name) }

// IsBundle reports whether b is the model's name for several things, as a dozen
// is: a derived unit of a dimension that is not one of the built-in ones.
func (t *Table) IsBundle(b *units.Basic) bool {
	return t.derived[b] && t.builtins().names[dimensionName][t.Dimension(b)] == nil
}

// Count returns the unit that counts the members of e, even if a unit
// declaration has taken its name.
func (t *Table) Count(e *syntax.Enum) *units.Basic {
	name := e.Name.Name
	if t.counts[name] == nil {
		t.counts[name] = t.newDimension(name)
	}
	return t.counts[name]
}

// newDimension returns a new abstract unit, which also stands for its dimension.
func (t *Table) newDimension(name string) *units.Basic {
	b := units.New(name)
	t.dimensions[b] = units.Of(b)
	return b
}

// find returns the declaration that name refers to in s, or nil.
func (t *Table) find(s *scope, role role, name string) *decl {
	switch d := s.names[role][name]; {
	case d == nil && role == unitName && syntax.IsNumeral(name):
		return t.numeral(name)
	case d != nil || s == t.builtin || !t.included:
		return d
	}
	return t.findBuiltin(role, name)
}

func (t *Table) findBuiltin(role role, name string) *decl {
	if d := t.builtins().names[role][name]; d != nil {
		return d
	}
	return t.moreBuiltins().names[role][name]
}

// numeral returns the declaration of a number that stands in a unit, as a multiple of 1.
func (t *Table) numeral(digits string) *decl {
	if t.numerals[digits] == nil {
		k, _ := new(big.Rat).SetString(digits)
		unit := units.Of(t.newMultiple(digits, k, meaning{}))
		t.numerals[digits] = &decl{scope: t.model, visited: true, defined: true, meaning: meaning{unit: unit}}
	}
	return t.numerals[digits]
}

// decls returns the declarations of the scopes that the model sees, its own first.
func (t *Table) decls() []*decl {
	if !t.included {
		return t.model.decls
	}
	if t.all == nil {
		t.all = slices.Concat(t.model.decls, t.builtins().decls, t.moreBuiltins().decls)
	}
	return t.all
}

func (t *Table) moreBuiltins() *scope {
	if t.more == nil {
		t.more = newScope(stdlib.MoreUnits().Items, new(diag.List))
	}
	return t.more
}

func (t *Table) builtins() *scope {
	if t.builtin == nil {
		t.builtin = newScope(stdlib.Units().Items, new(diag.List))
	}
	return t.builtin
}

// Names returns the declared name of each unit that the model sees, its own
// first. Those of built-in units lie in no file of the model.
func (t *Table) Names() []*syntax.Ident {
	var names []*syntax.Ident
	for _, d := range t.decls() {
		if t.named(d.name.Name) == d {
			names = append(names, d.name)
		}
	}
	return names
}

// Defining returns the units that the model's own are defined by, as minute is in period = 15@minute.
func (t *Table) Defining() []units.Unit {
	var list []units.Unit
	for _, d := range t.model.decls {
		if item, ok := d.item.(*syntax.UnitDecl); ok && item.Def != nil && !d.faulty {
			def, _ := t.product(t.model, item.Def, unitName)
			list = append(list, def.unit)
		}
	}
	return list
}

// Shorthands returns the names that the model could use for compound units of u's dimension.
func (t *Table) Shorthands(u units.Unit) []string {
	var names []string
	for _, d := range t.decls() {
		if !t.resolve(d).faulty && len(d.unit.Factors()) > 1 && t.AreAlike(d.unit, u) {
			names = append(names, d.name.Name)
		}
	}
	return names
}
