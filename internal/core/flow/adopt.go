package flow

import (
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// An adoption copies the units of a standard signature to a redefinition.
// The redefinition has plain numbers where the signature has $T or $$E, so
// each of those becomes a unit variable, as do the counts of $$E.
type adoption struct {
	*Graph
	own, standard *Function
	variables     map[string]*units.Basic // by their names in the signature
}

// adoptStandard gives f the units of the standard function that it redefines.
func (l *lowerer) adoptStandard(f, standard *Function) {
	a := adoption{l.Graph, f, standard, make(map[string]*units.Basic)}
	for i, p := range f.Params {
		a.shareCount(p.Member(), standard.Params[i].Member())
	}
	for i, p := range f.Params {
		a.adopt(p, standard.Params[i])
	}
	a.adopt(f.Result, standard.Result)
}

// shareCount lets a redefinition that has a $$E of its own count in that.
func (a adoption) shareCount(own, standard Type) {
	if e := a.own.base.Enum(genericName(own)); e != nil && a.standard.base.Enum(genericName(standard)) != nil {
		a.variables[genericName(standard)] = e.Count
	}
}

func (a adoption) adopt(own, standard Type) {
	switch {
	case own.Kind == types.Array && standard.Kind == types.Array:
		for i := range own.Dims {
			if len(own.Dims) == len(standard.Dims) && standard.Dims[i].Kind != types.Generic {
				a.adopt(own.Dim(i), standard.Dim(i))
			}
		}
		a.adopt(own.Member(), standard.Member())
	case own.Kind == types.Record:
		for _, f := range own.Fields {
			a.adopt(own.Field(f.Name), standard.Field(f.Name))
		}
	default:
		if q := a.QuantityOf(own.Node); q != nil && q.Scope >= InParameters {
			q.Written = a.unitOf(standard, q.Scope == InResult)
		}
	}
}

// unitOf returns the unit of a part of the signature, or nil if it has none.
// A variable that only the result has stands for a unit that is not known.
func (a adoption) unitOf(standard Type, result bool) *Written {
	w := new(Written)
	var factors []units.Factor
	if q := a.QuantityOf(standard.Node); q != nil && !a.isAdoptable(q) {
		return nil
	} else if q != nil {
		w.CoordKind, factors = q.Written.CoordKind, a.Coarsen(q.Written.Unit, nil).Factors()
	} else if name := genericName(standard); a.standard.mentions[name] > 1 {
		factors = []units.Factor{{Basic: units.New(name), Exp: 1}}
	} else {
		return nil
	}
	own := make([]units.Factor, len(factors))
	for i, f := range factors {
		name := f.Basic.Name()
		if a.variables[name] == nil {
			if result {
				return nil
			}
			a.variables[name] = units.New("$" + strings.TrimLeft(name, "$"))
			a.own.Variables = append(a.own.Variables, a.variables[name])
		}
		own[i] = units.Factor{Basic: a.variables[name], Exp: f.Exp}
	}
	w.Unit, _ = units.Product(own...) // as many factors as before, all different
	return w
}

// isAdoptable reports whether a body that redefines a function must keep the unit of q.
func (a adoption) isAdoptable(q *Quantity) bool {
	switch q.rule() {
	case syntax.Like, syntax.Unchecked, syntax.Radians, syntax.Flag:
		return false
	}
	return !q.Written.Bad && !slices.ContainsFunc(a.standard.Quantities, func(power *Quantity) bool {
		return power.isPower() && power.Written.Unit.Equal(q.Written.Unit)
	})
}
