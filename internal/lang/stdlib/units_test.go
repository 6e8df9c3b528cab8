package stdlib

import (
	"math/big"
	"slices"
	"testing"

	"mzu/internal/lang/syntax"
)

// declaredUnits returns the units of units.mzn by name. Every name must be
// declared once, before its first use.
func declaredUnits(t *testing.T) map[string]*syntax.UnitDecl {
	t.Helper()
	tree := Units()
	if len(tree.Errors) > 0 {
		t.Fatalf("units.mzn does not parse: %v", tree.Errors)
	}
	decls, known := make(map[string]*syntax.UnitDecl), make(map[string]bool)
	declare := func(name *syntax.Ident, uses ...*syntax.Unit) {
		for _, u := range uses {
			for i := 0; u != nil && i < len(u.Factors); i++ {
				if used := u.Factors[i].Name.Name; !known[used] {
					t.Fatalf("%s uses the undeclared %s", name.Name, used)
				}
			}
		}
		if known[name.Name] {
			t.Fatalf("%s is declared twice", name.Name)
		}
		known[name.Name] = true
	}
	for _, item := range tree.Items {
		switch item := item.(type) {
		case *syntax.Dimension:
			declare(item.Name, item.Def)
		case *syntax.UnitDecl:
			declare(item.Name, item.Dim, item.Def)
			decls[item.Name.Name] = item
		default:
			t.Fatalf("%q is not a unit item", tree.Source.Slice(item.Where()))
		}
	}
	return decls
}

// size returns a unit as a multiple of the smallest units of its families.
func size(t *testing.T, decls map[string]*syntax.UnitDecl, name string) *big.Rat {
	t.Helper()
	d, total := decls[name], big.NewRat(1, 1)
	if d.Def == nil {
		return total
	}
	if d.Factor != nil {
		lit, ok := d.Factor.(*syntax.Lit)
		if !ok || lit.Kind != syntax.IntLit {
			t.Fatalf("the factor of %s is not an integer", name)
		}
		total.SetString(lit.Text)
	}
	for _, f := range d.Def.Factors {
		part := size(t, decls, f.Name.Name)
		if f.Power < 0 {
			part.Inv(part)
		}
		for range max(f.Power, -f.Power) {
			total.Mul(total, part)
		}
	}
	return total
}

func TestFactorsAreExact(t *testing.T) {
	decls := declaredUnits(t)
	for _, test := range []struct{ unit, factor, other string }{
		{"week", "604800", "sec"},
		{"hr", "3600000", "millisecond"},
		{"kilometre", "100000", "cm"},
		{"inch", "2.54", "cm"},
		{"yard", "0.9144", "metre"},
		{"mile", "5280", "ft"},
		{"mph", "1.609344", "kph"},
		{"tonne", "1000000", "g"},
		{"lb", "0.45359237", "kilogram"},
		{"dollar", "100", "cent"},
		{"kWh", "3600000", "joule"},
		{"MWh", "3600000", "kJ"},
		{"GB", "8000000000", "bit"},
	} {
		got := new(big.Rat).Quo(size(t, decls, test.unit), size(t, decls, test.other))
		if want, _ := new(big.Rat).SetString(test.factor); got.Cmp(want) != 0 {
			t.Errorf("a %s is %s %s, want %s", test.unit, got.RatString(), test.other, test.factor)
		}
	}
}

// Reports show units under their basic names, so these can never become shorthands.
func TestBasicNames(t *testing.T) {
	decls := declaredUnits(t)
	for _, name := range []string{"mm", "cm", "m", "km", "s", "minute", "hour", "gram", "kg", "tonne", "dollar"} {
		if d := decls[name]; d == nil || d.Factor == nil {
			t.Errorf("%s is not a derived basic unit", name)
		}
	}
}

func TestUnitNamesAgreeWithTheTrees(t *testing.T) {
	var want []UnitName
	for _, item := range slices.Concat(Units().Items, MoreUnits().Items) {
		d, ok := item.(*syntax.UnitDecl)
		if !ok {
			continue
		}
		u := UnitName{Name: d.Name.Name}
		if len(d.Dim.Factors) > 0 {
			u.Dimension = d.Dim.Factors[0].Name.Name
		}
		if d.Factor == nil && d.Def != nil && len(d.Def.Factors) == 1 && d.Def.Factors[0].Power == 1 {
			u.Synonym = d.Def.Factors[0].Name.Name
		}
		want = append(want, u)
	}
	if got := slices.Collect(UnitNames); !slices.Equal(got, want) {
		t.Errorf("UnitNames yields\n%v\nwant\n%v", got, want)
	}
}
