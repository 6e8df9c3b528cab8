package flow

import (
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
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
		// A redefinition that has a $$E of its own counts in that.
		name := genericName(standard.Params[i].Member())
		if e := f.base.Enum(genericName(p.Member())); e != nil && standard.base.Enum(name) != nil {
			a.variables[name] = e.Count
		}
	}
	for i, p := range f.Params {
		a.adopt(p, standard.Params[i])
	}
	a.adopt(f.Result, standard.Result)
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
		if q := a.QuantityOf(own.Node); q != nil && q.isFormal() {
			q.Written = a.unitOf(standard, q.Scope == InResult)
		}
	}
}

// unitOf returns the unit of a part of the signature, or nil if it has none.
// A variable that only the result has stands for a unit that is not known.
func (a adoption) unitOf(standard Type, result bool) *Written {
	w := new(Written)
	if q := a.QuantityOf(standard.Node); q != nil && a.isAdoptable(q) {
		w.CoordKind, w.Unit = q.Written.CoordKind, a.Coarsen(q.Written.Unit, nil)
	} else if name := genericName(standard); a.standard.mentions[name] > 1 {
		w.Unit = units.Of(units.New(name))
	} else {
		return nil
	}
	if result && slices.ContainsFunc(w.Unit.Factors(), func(f units.Factor) bool { return a.variables[f.Basic.Name()] == nil }) {
		return nil
	}
	w.Unit = swapBasics(w.Unit, func(b *units.Basic) *units.Basic {
		if a.variables[b.Name()] == nil {
			a.variables[b.Name()] = units.New("$" + strings.TrimLeft(b.Name(), "$"))
			a.own.Variables = append(a.own.Variables, a.variables[b.Name()])
		}
		return a.variables[b.Name()]
	})
	return w
}

// isAdoptable reports whether a body that redefines a function must keep the unit of q.
func (a adoption) isAdoptable(q *Quantity) bool {
	switch q.rule() {
	case syntax.Like, syntax.Unchecked, syntax.Radians, syntax.Flag:
		return false
	}
	return !q.Written.Bad && !q.isLike(lists.Find(a.standard.ruled, (*Quantity).isPower))
}
