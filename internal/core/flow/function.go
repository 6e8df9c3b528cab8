package flow

import (
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// signature returns a function, or nil for nil. It declares its parameters on its first use.
func (l *lowerer) signature(base *types.Func) *Function {
	if f := l.functions[base]; f != nil || base == nil {
		return f
	}
	decl := base.Syntax
	f := &Function{Syntax: decl, Owner: Owner(len(l.Functions)), Params: make([]Type, len(decl.Params)), base: base, mentions: make(map[string]int)}
	l.functions[base], l.Functions = f, append(l.Functions, f)
	l.apart(f, func() {
		l.heading = true
		for i, p := range decl.Params {
			f.Params[i] = l.declareUsedFields(p)
			if f.Params[i] == unknown {
				f.Params[i] = l.declareFormal(p.Type, base.Params[i], p.Name, InParameters)
			}
			if obj := l.Info.ObjectOf(p.Name); obj != nil {
				l.objects[obj.Index] = f.Params[i]
			}
		}
		f.Result = l.declareFormal(decl.Result, base.Result, decl.Name, InResult)
	})
	f.loosenVariables()
	if l.Library && base.Standard != nil && !l.Model.IsMarked(f.header()) {
		l.adoptStandard(f, l.signature(base.Standard))
	}
	for _, q := range f.Quantities {
		if w := q.Written; w != nil {
			q.form = l.writtenForm(w)
			if q.rule() != syntax.NoRule || q.isPower() || w.Place > 0 {
				f.ruled = append(f.ruled, q)
			}
		}
	}
	return f
}

func (l *lowerer) declareFormal(t *syntax.Type, base *types.Type, name *syntax.Ident, scope Scope) Type {
	if name == nil {
		name = &syntax.Ident{Span: t.Span, Name: "_"}
	}
	if l.function.IsBundled() {
		scope = InLibrary
	}
	return Type{base, l.declareType(t, base, unknown, placeOf(name, scope))}
}

func (f *Function) header() source.Span {
	span := f.Syntax.Span
	if f.Syntax.Body != nil {
		span.End = f.Syntax.Body.Where().Start
	}
	return span
}

// loosenVariables lets a plain $u stand for a coordinate too, unless the
// signature has a coord($u) to tell it from.
func (f *Function) loosenVariables() {
	underCoord := make(map[*units.Basic]bool)
	for _, q := range f.Quantities {
		underCoord[q.basicIn(Coord)] = true
	}
	for _, q := range f.Quantities {
		v, w := q.basicIn(Delta), q.Written
		if IsVariable(v) && !underCoord[v] && f.base.Enum(v.Name()) == nil && w.Syntax.Kind != Delta && w.Rule != syntax.Count {
			w.CoordKind = Either
		}
	}
}

// tightenVariables takes back what loosenVariables allowed, for each plain $u
// that a body adds to itself or scales: it would not hold for a coordinate.
func (g *Graph) tightenVariables(f *Function, firstEdge int) {
	looseIn := func(id ID) *units.Basic {
		if q := g.QuantityOf(id); q != nil && q.Scope == InParameters && !q.Index {
			return q.basicIn(Either)
		}
		return nil
	}
	differences, _ := g.Narrowed(firstEdge, looseIn)
	for _, q := range f.Quantities {
		if differences[q.basicIn(Either)] {
			q.Written.CoordKind = Delta
		}
	}
}

// Narrowed returns the variables that the edges from firstEdge on scale, or add to
// themselves, and the declarations that they scale. variableOf gives the
// variable of a node that counts, or else nil.
func (g *Graph) Narrowed(firstEdge int, variableOf func(ID) *units.Basic) (variables map[*units.Basic]bool, scaled map[*Quantity]bool) {
	variables, scaled = make(map[*units.Basic]bool), make(map[*Quantity]bool)
	for i := firstEdge; i < len(g.Edges); i++ {
		e := &g.Edges[i]
		switch v := variableOf(e.From); {
		case v == nil:
		case e.Kind == Factor:
			if _, selects := g.Selected(e.To); !selects {
				variables[v], scaled[g.QuantityOf(e.From)] = true, true
			}
		case e.Like == AnyDelta:
			variables[v], scaled[g.QuantityOf(e.From)] = true, true
		case e.Kind == Added && i == int(g.Nodes[e.To].Ref)+1 && variableOf(g.Edges[i-1].From) == v:
			variables[v] = true
		}
	}
	return variables, scaled
}

// basicIn returns the basic unit that q states with a certain kind, or nil.
func (q *Quantity) basicIn(kind CoordKind) *units.Basic {
	if w := q.Written; w != nil && w.CoordKind == kind {
		return unittable.Basic(w.Unit)
	}
	return nil
}

func (l *lowerer) body(f *Function) {
	first := len(l.Edges)
	l.apart(f, func() {
		for i, p := range f.Syntax.Params {
			l.define(f.Params[i], p.Value)
		}
		l.define(f.Result, f.Syntax.Body)
		if f.Syntax.Body == nil && f.Result.Kind != types.Ann {
			l.miss("the body of " + f.Name())
		}
	})
	if len(f.Variables) > 0 && l.Model.IsMarked(f.header()) {
		l.tightenVariables(f, first)
	}
}

// genericName returns the $T or $$E that a parameter's type is, or "".
func genericName(t Type) string {
	if t.hasUnit() {
		return ""
	}
	return t.Variable()
}
