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
	"mzu/internal/lang/unittable"
	"mzu/units"
)

func (l *lowerer) declareAlias(obj *types.Object) nodes {
	first, p := len(l.Quantities), placeOf(obj.Ident, InModel)
	l.alias, p.alias = obj, true
	t := l.declareType(obj.Declared, obj.Type, unknown, p)
	own := slices.DeleteFunc(slices.Clone(l.Quantities[first:]), (*Quantity).isFormal) // of a function that a domain calls
	isFixed := func(q *Quantity) bool { return q.Written != nil && !q.hasVariables() }
	generic := l.stated && !l.Strict && !slices.ContainsFunc(own, isFixed)
	for _, q := range own {
		q.generic = generic && q.Written == nil && q.Domain == 0
	}
	l.markShared(Type{obj.Type, t})
	return t
}

// markShared marks the records in an alias that hold nothing generic, and reports whether t holds nothing.
func (l *lowerer) markShared(t Type) bool {
	if t.isShared() {
		return true
	}
	q := l.QuantityOf(t.Node)
	shared := q == nil || !q.generic && !q.hasVariables()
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

// hasVariables reports whether q, which may be nil, has a written unit that holds a $u.
func (q *Quantity) hasVariables() bool {
	return q != nil && q.Written != nil && len(variablesOf(q.Written.Unit)) > 0
}

// useAlias returns the nodes of a declaration whose type is a record alias, or
// part of one. The fields that state no unit take w, if it is not nil.
func (l *lowerer) useAlias(t Type, alias operand, w *Written, p place) nodes {
	switch t.Kind {
	case types.Array:
		dims := slices.Clone(t.dims())
		for i, dim := range dims {
			if q := l.QuantityOf(dim); q != nil && q.Index && q.generic {
				dims[i] = l.useField(q, t.Dim(i), nil, p).Node
			}
		}
		return arrayOf(dims, l.useAlias(t.Member(), alias, w, p.inArray(Type{t.Type, arrayOf(dims, nodes{})})))
	case types.Record:
		shared := w == nil && t.isShared()
		if shared && p.isFormal() {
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
	q := l.useField(field, t, w, p)
	if w != nil && !field.hasVariables() && (field.Written != nil || field.Domain != 0) {
		l.link(alias.with(t), q.Node, Restated, Wild)
	}
	return leaf(q.Node)
}

// declareUsedFields declares a parameter whose type is a large generic record, or
// returns unknown. The fields that the body leaves alone demand nothing of a
// caller, and to copy them all for each function would be quadratic.
func (l *lowerer) declareUsedFields(p *syntax.Decl) Type {
	const manyFields = 16
	name, _ := p.Type.Domain.(*syntax.Ident)
	param, alias := l.Info.ObjectOf(p.Name), l.Info.ObjectOf(name)
	if param == nil || alias == nil || alias.Class != types.Alias || len(alias.Type.Fields) <= manyFields ||
		l.TypeOf(alias).isShared() || l.function.Syntax.Body == nil || len(l.Model.Functions[l.function.Name()]) > 1 {
		return unknown
	}
	whole := newOperand(name, l.TypeOf(alias))
	if !l.narrowed[alias] {
		l.narrowed[alias] = true
		whole.mapLeaves(func(leaf Type) ID {
			if field := l.QuantityOf(leaf.Node); field != nil && field.generic {
				field.plain = true
			}
			return Wild
		})
	}
	t := Type{Type: param.UsedPart()}
	t.nodes = t.mapFields(func(name string, _ Type) nodes { return whole.Field(name).nodes })
	l.variables = l.instantiation(new(Call), nil)
	t.nodes = l.useAlias(t, whole, nil, placeOf(p.Name, InParameters))
	return t
}

// useField returns what stands for a field of an alias in one use of it.
func (l *lowerer) useField(field *Quantity, t Type, w *Written, p place) *Quantity {
	if w == nil && !field.hasVariables() && (!field.generic || !field.borrowed && p.Scope <= InLet && l.function == nil) {
		if field.borrowed = true; p.Scope <= InLet && !field.Index {
			q := *field
			q.Name, q.Ident, q.Scope, q.Syntax = p.Name, p.Ident, p.Scope, nil
			l.Borrowed = append(l.Borrowed, &q)
		}
		return field
	}
	field.plain = true
	var instance ID
	if w == nil && field.hasVariables() && l.alias != nil {
		w = l.renamed(*field.Written)
	} else if w == nil && field.hasVariables() {
		instance = l.instanceOfAlias(field.Written, p.Ident)
	}
	q := l.quantity(t.Type, nil, w, p)
	q.generic, q.Index, q.zeroOne, q.switches = field.generic && w == nil, field.Index, field.zeroOne, field.switches && w == nil
	if instance != Wild {
		q.generic = true
		q.Domain = l.link(newOperand(p.Ident, Type{t.Type, leaf(instance)}), q.Node, Assigned, Wild)
	}
	return q
}

// instanceOfAlias returns the node of a unit of an alias in the present use.
func (l *lowerer) instanceOfAlias(w *Written, at syntax.Node) ID {
	written := l.constant(w, at)
	l.variables.At = at
	return l.view(l.variables.swap(written, variablesOf(w.Unit), nil), written, at)
}

// renamed returns a unit of one alias for its present use in another, with
// variables that no other use has.
func (l *lowerer) renamed(w Written) *Written {
	w.Unit = swapBasics(w.Unit, func(b *units.Basic) *units.Basic {
		if !IsVariable(b) {
			return b
		}
		v := l.variables.variable(b)
		if v.node == Wild {
			v.node = l.unit(units.New(b.Name()), w.Syntax)
		}
		return unittable.Basic(l.WrittenAt(v.node).Unit)
	})
	return &w
}
