package flow

// The fields of a record alias are declarations, which its uses share, so that
// a unit written or inferred there holds for all. But an alias that states no
// unit, or only variables, is generic: each use has units of its own. The first
// use in the model still shares the alias's fields, so that they can be
// annotated if it is the only one. A model with no units at all shares them
// throughout, which is the best guess at what it means.

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// An aliasing is what the type of an alias has declared so far.
type aliasing struct {
	variables  []*units.Basic
	quantities []*Quantity
}

func (a *aliasing) variable(name string) *units.Basic {
	i := slices.IndexFunc(a.variables, func(v *units.Basic) bool { return v.Name() == name })
	if i < 0 {
		i, a.variables = len(a.variables), append(a.variables, units.New(name))
	}
	return a.variables[i]
}

func (l *lowerer) declareAlias(obj *types.Object) nodes {
	l.alias = new(aliasing)
	t := l.declareType(obj.Declared, obj.Type, place{name: obj.Ident.Name, ident: obj.Ident, alias: true})
	generic := l.stated && !l.Strict && !slices.ContainsFunc(l.alias.quantities, func(s *Quantity) bool { return s.Written != nil && !s.hasVariables() })
	for _, s := range l.alias.quantities {
		s.generic = generic && s.Written == nil && s.Domain == 0
	}
	l.markShared(Type{obj.Type, t})
	return t
}

// markShared marks the records in an alias that hold nothing generic, and reports whether t holds nothing.
func (l *lowerer) markShared(t Type) bool {
	if t.isShared() {
		return true
	}
	s := l.QuantityOf(t.Node)
	shared := s == nil || !s.generic && !s.hasVariables()
	for i := range t.Dims {
		shared = l.markShared(t.Dim(i)) && shared
	}
	for _, f := range t.Fields {
		shared = l.markShared(t.Field(f.Name)) && shared
	}
	if t.Kind == types.Record && t.parts != nil {
		t.parts.shared = shared
	}
	return (t.Kind != types.Array || l.markShared(t.Member())) && shared
}

// hasVariables reports whether the written unit of s holds a $u.
func (s *Quantity) hasVariables() bool {
	return s.Written != nil && slices.ContainsFunc(s.Written.Unit.Factors(), func(f units.Factor) bool { return IsVariable(f.Basic) })
}

// useAlias returns the nodes of a declaration whose type is a record alias, or
// part of one. The fields that state no unit take w, if it is not nil.
func (l *lowerer) useAlias(t Type, alias operand, w *Written, p place) nodes {
	switch t.Kind {
	case types.Array:
		dims := slices.Clone(t.dims())
		for i, dim := range dims {
			if s := l.QuantityOf(dim); s != nil && s.Index && s.generic {
				dims[i] = l.useField(s, t.Dim(i), nil, p).Node
			}
		}
		p.dims, p.indexes = Type{t.Type, arrayOf(dims, nodes{})}.IndexSets(), nil
		return arrayOf(dims, l.useAlias(t.Member(), alias, w, p))
	case types.Record:
		shared := w == nil && t.isShared()
		if shared && p.inSignature() {
			return t.nodes
		}
		if own := t.mapFields(func(name string, field Type) nodes { return l.useAlias(field, alias, w, p.inField(name, nil)) }); !shared {
			return own
		}
		return t.nodes
	}
	field := l.QuantityOf(t.Node)
	if field == nil {
		return t.nodes
	}
	s := l.useField(field, t, w, p)
	if w != nil && !field.hasVariables() && (field.Written != nil || field.Domain != 0) {
		l.edge(alias.with(t).edgeTo(s.Node, Restated, Wild))
	}
	return leaf(s.Node)
}

// useField returns what stands for a field of an alias in one use of it.
func (l *lowerer) useField(field *Quantity, t Type, w *Written, p place) *Quantity {
	if w == nil && !field.hasVariables() && (!field.generic || !field.borrowed && p.scope <= InLet && l.function == nil) {
		if field.borrowed = true; p.scope <= InLet && !field.Index {
			s := *field
			s.Name, s.Ident, s.Scope, s.Syntax = p.name, p.ident, p.scope, nil
			l.Borrowed = append(l.Borrowed, &s)
		}
		return field
	}
	field.plain = true
	var instance ID
	if w == nil && field.hasVariables() {
		if l.alias != nil {
			w = l.renamed(field.Written)
		} else {
			instance = l.instanceOfAlias(field.Written, p.ident)
		}
	}
	s := l.quantity(t.Type, nil, w, p)
	s.generic, s.Index, s.zeroOne, s.switches = field.generic && w == nil, field.Index, field.zeroOne, field.switches && w == nil
	if instance != Wild {
		s.generic = true
		s.Domain = l.edge(newOperand(p.ident, t.withNode(instance)).edgeTo(s.Node, Assigned, Wild))
	}
	return s
}

// instantiateAlias returns a number or an array of numbers, if that is what an
// alias is, with new units for the alias's variables.
func (l *lowerer) instantiateAlias(t Type, at syntax.Node) nodes {
	if s := l.QuantityOf(t.Member().Node); s == nil || !s.hasVariables() {
		return t.nodes
	}
	return t.mapLeaves(func(leaf Type) ID { return l.instanceOfAlias(l.QuantityOf(leaf.Node).Written, at) })
}

// instanceOfAlias returns the node of a unit of an alias in the present use.
func (l *lowerer) instanceOfAlias(w *Written, at syntax.Node) ID {
	c := &Call{At: at, instances: l.variables}
	var form Form
	for _, f := range w.Unit.Factors() {
		if IsVariable(f.Basic) {
			form.Variables = append(form.Variables, f)
		}
	}
	written := l.constant(w, at)
	id := c.swapVariables(l.Graph, written, form, nil)
	l.variables = c.instances
	return l.view(id, written, at)
}

// renamed returns a unit of one alias for its present use in another, with
// variables that no other use has.
func (l *lowerer) renamed(w *Written) *Written {
	factors := slices.Clone(w.Unit.Factors())
	for i, f := range factors {
		if !IsVariable(f.Basic) {
			continue
		}
		if l.variables.get(f.Basic) == Wild {
			l.variables.add(f.Basic, l.unit(units.New(f.Basic.Name()), w.Syntax))
		}
		factors[i].Basic = l.WrittenAt(l.variables.get(f.Basic)).Unit.Factors()[0].Basic
	}
	own := *w
	own.Unit, _ = units.Product(factors...) // as many factors as before, all different
	return &own
}
