package stdlib

import (
	"slices"
	"strings"
	"testing"

	"mzu/internal/lang/syntax"
)

// A role is the way in which a signature uses a variable.
type role int

const (
	asType  role = iota // $T, $$E
	asIndex             // array[$X], array[$$E]
	asFine              // the i of array[i of $$I]
	asUnit              // a factor of a unit
	asPlace             // the k of $u[k]
)

// A use is one occurrence of a variable in a signature.
type use struct {
	name    string
	role    role
	inArray bool
	unit    *syntax.Unit // that holds it, for asUnit
}

func usesIn(t *syntax.Type, inArray bool) []use {
	var uses []use
	if t.Kind == syntax.VarType {
		uses = append(uses, use{name: t.Name, role: asType})
	}
	if t.Unit != nil {
		for _, f := range t.Unit.Factors {
			uses = append(uses, use{f.Name.Name, asUnit, inArray, t.Unit})
			if f.Place != nil {
				uses = append(uses, use{name: f.Place.Name, role: asPlace})
			}
		}
	}
	for _, index := range t.Indexes {
		if index.Fine != nil {
			uses = append(uses, use{name: index.Fine.Name, role: asFine})
		}
		if index.Set.Kind == syntax.VarType {
			uses = append(uses, use{name: index.Set.Name, role: asIndex})
		}
	}
	if t.Elem != nil {
		uses = append(uses, usesIn(t.Elem, true)...)
	}
	for _, field := range t.Fields {
		uses = append(uses, usesIn(field.Type, inArray)...)
	}
	return uses
}

// hasUse reports whether name is used in one of the roles.
func hasUse(uses []use, name string, roles ...role) bool {
	return slices.ContainsFunc(uses, func(u use) bool { return u.name == name && slices.Contains(roles, u.role) })
}

// faultOf returns what is wrong with the use u, or "". It is one of local, the
// uses in a parameter or the result. params and all are those of the signature.
func faultOf(u use, local, params, all []use) string {
	once := len(slices.DeleteFunc(slices.Clone(all), func(v use) bool { return v.name != u.name })) == 1
	enum, variable := strings.HasPrefix(u.name, "$$"), strings.HasPrefix(u.name, "$")
	switch {
	case u.role == asUnit && u.unit.Nested:
		return "has coord or delta inside a product"
	case u.role == asUnit && u.unit.Kind == syntax.Coord && (len(u.unit.Factors) > 1 || u.unit.Factors[0].Power != 1):
		return "is a coordinate of a product"
	case u.role == asUnit && !variable && !hasUse(local, u.name, asFine):
		return "is no fine count of this array"
	case u.role == asUnit && enum && !hasUse(params, u.name, asType, asIndex):
		return "counts an enum that no parameter has"
	case u.role == asUnit && variable && !enum && hasUse(all, u.name, asType, asIndex):
		return "is both a unit and a type"
	case u.role == asType && !enum && hasUse(all, u.name, asIndex):
		return "is both a type and an array's dimensions"
	case variable && !hasUse(params, u.name, asType, asIndex, asUnit):
		return "is only in the result"
	// A lone variable still demands a difference, or one unit for a whole array.
	case once && (u.role == asUnit && u.unit.Kind != syntax.Delta && u.unit.Rule == syntax.NoRule && !u.inArray || u.role == asFine || u.role == asIndex && enum):
		return "ties nothing together"
	}
	return ""
}

func faultsOf(fn *syntax.Func) []string {
	var parts [][]use
	for _, p := range fn.Params {
		parts = append(parts, usesIn(p.Type, false))
	}
	params := slices.Concat(parts...)
	parts = append(parts, usesIn(fn.Result, false))
	all := slices.Concat(parts...)
	var faults []string
	for _, local := range parts {
		for _, u := range local {
			if fault := faultOf(u, local, params, all); fault != "" {
				faults = append(faults, u.name+" "+fault)
			}
		}
	}
	return faults
}

func TestVariablesAreIntended(t *testing.T) {
	for _, fn := range bundled(t) {
		if faults := faultsOf(fn); faults != nil {
			t.Errorf("%s: has the faults %q", textOf(fn), faults)
		}
	}
}

func TestSlipsInSignaturesAreFound(t *testing.T) {
	for _, test := range []struct{ params, want string }{
		{"int@$u: a, int@$u: b, int@$v: c", "$v ties nothing together"},
		{"array[$$E] of int: a", "$$E ties nothing together"},
		{"int@kg: a", "kg is no fine count of this array"},
		{"int@$$E: a", "$$E counts an enum that no parameter has"},
		{"$T: a, int@$T: b", "$T is both a unit and a type"},
	} {
		fn := runs{}.add("predicate f("+test.params+");", signaturesBase).parse("f")[0]
		if got := faultsOf(fn); !slices.Equal(got, []string{test.want}) {
			t.Errorf("%s: has the faults %q, want %q", test.params, got, test.want)
		}
	}
}

func TestParametersAreNamedOnce(t *testing.T) {
	seen := make(map[string]bool)
	for _, fn := range bundled(t) {
		key := fn.Name.Name
		var names []string
		for _, p := range fn.Params {
			if p.Name == nil || slices.Contains(names, p.Name.Name) {
				t.Fatalf("%s: %s needs a name of its own", textOf(fn), textOf(p))
			}
			names = append(names, p.Name.Name)
			key += ", " + textOf(p)
		}
		if seen[key] {
			t.Errorf("%s: repeats an overload", textOf(fn))
		}
		seen[key] = true
	}
}
