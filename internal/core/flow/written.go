package flow

import (
	"errors"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// written resolves a unit expression, or returns nil for nil.
func (l *lowerer) written(u *syntax.Unit) *Written {
	if u == nil {
		return nil
	}
	w := &Written{CoordKind: Delta, Syntax: u, Rule: u.Rule}
	var factors []units.Factor
	coord, nested := u.Coord, u.Nested
	for _, f := range u.Factors {
		unit, ok := l.unitNamed(f.Name)
		w.Bad = w.Bad || !ok
		if l.HasToken(unit, nil) {
			l.FineNames = append(l.FineNames, f.Name)
		}
		if ok && l.Model.Units.IsCoord(f.Name.Name) && !l.HasToken(unit, nil) {
			coord, nested = true, nested || u.Delta || u.Extent || len(u.Factors) > 1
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
	switch {
	case w.Bad:
	case err != nil:
		l.badProduct(u, err)
		w.Bad = true
	case !l.readRule(w):
		w.Bad = true
	case nested:
		l.Faults.Add(u.Span, diag.BadUnit, "coord, delta and extent must stand around the whole unit")
		w.Bad = true
	case coord && !IsBasic(w.Unit):
		l.Faults.Add(u.Span, diag.BadUnit, "coord needs a basic unit, but got %q", l.Notation.Spell(w.Unit))
		w.Bad = true
	case u.Extent && !IsBasic(w.Unit):
		l.Faults.Add(u.Span, diag.BadUnit, "extent needs a basic unit, but got %q", l.Notation.Spell(w.Unit))
		w.Bad = true
	case u.Extent:
		w.CoordKind = Extent
	case coord:
		w.CoordKind = Coord
	}
	l.noteSpelling(w)
	return w
}

// IsBasic reports whether u is one basic unit, as a coordinate's must be.
func IsBasic(u units.Unit) bool { return BasicOf(u) != nil }

// BasicOf returns the one basic unit that u is, or nil.
func BasicOf(u units.Unit) *units.Basic {
	if f := u.Factors(); len(f) == 1 && f[0].Exp == 1 {
		return f[0].Basic
	}
	return nil
}

func (l *lowerer) badProduct(u *syntax.Unit, err error) {
	if errors.Is(err, units.ErrOverflow) {
		l.Faults.Add(u.Span, diag.Limit, "an exponent is larger than the limit of %d", units.MaxExponent)
		return
	}
	l.Faults.Add(u.Span, diag.MixedScales, "this unit holds two scales of one unit").Help = "use one of them throughout, or check without --strict"
}

// unitNamed looks a name up among the type's fine binders, the function's
// variables, the declared units, the values of an enum type, and last the
// binders of the array that is being defined.
func (l *lowerer) unitNamed(name *syntax.Ident) (units.Unit, bool) {
	for i := len(l.binders) - 1; i >= 0; i-- {
		if b := l.binders[i]; b.name == name.Name {
			if b.token == nil {
				return units.Unit{}, false
			}
			return units.Of(b.token.Basic), true
		}
	}
	if strings.HasPrefix(name.Name, "$") {
		if l.alias != nil && !strings.HasPrefix(name.Name, "$$") {
			return units.Of(l.alias.variable(name.Name)), true
		}
		if l.function == nil {
			l.Faults.Add(name.Span, diag.UnknownUnit, "the unit variable %s is outside a function or a type alias", name.Name)
			return units.Unit{}, false
		}
		if strings.HasPrefix(name.Name, "$$") {
			l.function.mentions[name.Name]++
		}
		return units.Of(l.variable(name.Name)), true
	}
	declared := l.Model.Units.Declares(name.Name)
	if declared && !l.Model.Units.GivesWay(name.Name) {
		return l.Model.Units.Lookup(name.Name)
	}
	if obj := l.Info.ObjectOf(name); obj != nil && obj.Type.Enum != nil && !obj.Type.Set && !obj.Type.Var && obj.Class != types.Alias {
		l.WrittenFine = true
		return units.Of(l.token(obj.Type.Enum, name).Basic), true
	}
	if token := l.definedBinder(name.Name); token != nil {
		return units.Of(token.Basic), true
	}
	if declared {
		return l.Model.Units.Lookup(name.Name)
	}
	l.Faults = append(l.Faults, l.Model.Units.Unknown(name))
	return units.Unit{}, false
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
	name     string
}

// variable returns the current function's $u, or the count of its $$E.
func (l *lowerer) variable(name string) *units.Basic {
	f := l.function
	if v := l.named[variableKey{f, name}]; v != nil {
		return v
	}
	v := units.New(name)
	if e := f.base.Enum(name); e != nil {
		v, l.Counts[e.Count] = e.Count, e
	}
	f.Variables, l.named[variableKey{f, name}] = append(f.Variables, v), v
	return v
}

// IsVariable reports whether b, which may be nil, is a function's $u or the count of its $$E.
func IsVariable(b *units.Basic) bool { return b != nil && strings.HasPrefix(b.Name(), "$") }

// annotated lowers e@U and the cast e@!U, given e.
func (l *lowerer) annotated(x *syntax.Annotated, o operand) nodes {
	if x.Unit.Any {
		l.release(o.part, x.X)
		return o.part.mapLeaves(func(Type) ID { return Wild })
	}
	w := l.written(x.Unit)
	node := l.constant(w, x)
	l.record(Mention{Span: x.Unit.Span, Node: node, Cast: x.Cast})
	if x.Cast {
		l.release(o.part, x.X)
	}
	if o.part.Set {
		node = l.view(node, coordOrEither(w), x)
	}
	return o.part.mapLeaves(func(leaf Type) ID {
		if !leaf.IsNumber() && leaf.Kind != types.Unknown {
			return leaf.Node
		}
		if !x.Cast && leaf.Node.HasUnit() {
			l.edge(o.with(leaf).edgeTo(One, Unitless, Wild))
		}
		return node
	})
}

// coordOrEither is the kind of a set's members: a set says that they are
// coordinates, or says nothing.
func coordOrEither(w *Written) ID {
	if w.CoordKind == Coord {
		return AnyCoord
	}
	return Wild
}
