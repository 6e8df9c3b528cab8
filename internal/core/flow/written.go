package flow

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// written resolves a unit expression, or returns nil for nil.
func (l *lowerer) written(u *syntax.Unit) *Written {
	if u == nil {
		return nil
	}
	w := &Written{CoordKind: Delta, Syntax: u, Rule: u.Rule}
	var factors []units.Factor
	kind, nested := cmp.Or(u.Kind, Delta), u.Nested
	for _, f := range u.Factors {
		unit, ok := l.unitNamed(f.Name)
		w.Bad = w.Bad || !ok
		if l.HasToken(unit, nil) {
			l.FineNames = append(l.FineNames, f.Name)
		} else if ok && l.Model.Units.IsCoord(f.Name.Name) {
			kind = Coord
			nested = nested || u.Kind == Delta || u.Kind == Extent || len(u.Factors) > 1
		}
		for _, part := range unit.Factors() {
			factors = append(factors, units.Factor{Basic: part.Basic, Exp: part.Exp * f.Power})
		}
	}
	var err error
	w.Unit, err = l.Model.Units.Product(factors...)
	if l.Strict && l.Model.Units.HasTwoScales(w.Unit) {
		err = units.ErrMixedScales
	}
	faults := len(l.Faults)
	switch {
	case w.Bad:
	case errors.Is(err, units.ErrOverflow):
		l.exponentTooLarge(u)
	case err != nil:
		l.Faults.Add(u.Span, diag.MixedScales, "this unit holds two scales of one unit").
			Help = "use one of them throughout, or check without --strict"
	case !l.readRule(w):
		w.Bad = true
	case nested:
		l.Faults.Add(u.Span, diag.BadUnit, "coord, delta and extent must stand around the whole unit")
	case kind != Delta && !IsBasic(w.Unit):
		l.Faults.Add(u.Span, diag.BadUnit, "%s needs a basic unit, but got %q", kind, l.Notation.Spell(w.Unit))
	default:
		w.CoordKind = kind
	}
	w.Bad = w.Bad || len(l.Faults) > faults
	l.noteSpelling(w)
	return w
}

// IsBasic reports whether u is one basic unit, as a coordinate's must be.
func IsBasic(u units.Unit) bool { return unittable.Basic(u) != nil }

func (l *lowerer) exponentTooLarge(at syntax.Node) {
	l.Faults.Add(at.Where(), diag.Limit, "an exponent is larger than the limit of %d", units.MaxExponent)
}

// unitNamed looks a name up among the type's fine binders, the function's
// variables, the declared units, the values of an enum type, and last the
// binders of the array that is being defined.
func (l *lowerer) unitNamed(ident *syntax.Ident) (units.Unit, bool) {
	name, table, obj := ident.Name, l.Model.Units, l.Info.ObjectOf(ident)
	for _, b := range slices.Backward(l.binders) {
		if b.name == name && b.token == nil {
			return units.Unit{}, false
		}
		if b.name == name {
			return units.Of(b.token.Basic), true
		}
	}
	switch isVariable, isCount := strings.HasPrefix(name, "$"), strings.HasPrefix(name, "$$"); {
	case isVariable && l.function == nil && (l.alias == nil || isCount):
		l.Faults.Add(ident.Span, diag.UnknownUnit, "the unit variable %s is outside a function or a type alias", name)
		return units.Unit{}, false
	case isVariable:
		if isCount {
			l.function.mentions[name]++
		}
		return units.Of(l.variable(name)), true
	case table.Declares(name) && !table.GivesWay(name):
	case obj != nil && obj.Type.Enum != nil && !obj.Type.Set && !obj.Type.Var && obj.Class != types.Alias:
		l.WrittenFine = true
		return units.Of(l.token(obj.Type.Enum, ident).Basic), true
	case l.definedBinder(name) != nil:
		return units.Of(l.definedBinder(name).Basic), true
	case !table.Declares(name):
		l.Faults = append(l.Faults, table.Unknown(ident))
		return units.Unit{}, false
	}
	return table.Lookup(name)
}

// definedBinder returns the fine count that the array being defined calls name.
func (l *lowerer) definedBinder(name string) *Token {
	if q := l.defining; q != nil {
		for d, index := range q.Indexes {
			if index.Fine != nil && index.Fine.Name == name && q.Dims[d].Enum != nil {
				return l.Position(q.Dims[d].Enum, d)
			}
		}
	}
	return nil
}

type variableKey struct {
	function *Function
	alias    *types.Object
	name     string
}

// variable returns the $u of the current function or alias, or the count of a $$E.
func (l *lowerer) variable(name string) *units.Basic {
	f, key := l.function, variableKey{l.function, l.alias, name}
	if v := l.named[key]; v != nil {
		return v
	}
	v := units.New(name)
	if f != nil {
		if e := f.base.Enum(name); e != nil {
			v, l.Counts[e.Count] = e.Count, e
		}
		f.Variables = append(f.Variables, v)
	}
	l.named[key] = v
	return v
}

// IsVariable reports whether b, which may be nil, is a function's $u or the count of its $$E.
func IsVariable(b *units.Basic) bool { return b != nil && strings.HasPrefix(b.Name(), "$") }
