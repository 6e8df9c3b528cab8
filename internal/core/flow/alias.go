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
	generic := l.stated && !l.Strict && !slices.ContainsFunc(l.alias.quantities, func(q *Quantity) bool { return q.Written != nil && !q.hasVariables() })
	for _, q := range l.alias.quantities {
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

// hasVariables reports whether the written unit of q holds a $u.
func (q *Quantity) hasVariables() bool {
	return q.Written != nil && slices.ContainsFunc(q.Written.Unit.Factors(), func(f units.Factor) bool { return IsVariable(f.Basic) })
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
	q := l.useField(field, t, w, p)
	if w != nil && !field.hasVariables() && (field.Written != nil || field.Domain != 0) {
		l.edge(alias.with(t).edgeTo(q.Node, Restated, Wild))
	}
	return leaf(q.Node)
}

// declareUsedFields declares a parameter whose type is a large generic record, or
// reports false. The fields that the body leaves alone demand nothing of a
// caller, and to copy them all for each function would be quadratic.
func (l *lowerer) declareUsedFields(p *syntax.Decl) (Type, bool) {
	name, _ := p.Type.Domain.(*syntax.Ident)
	param, alias := l.Info.ObjectOf(p.Name), l.Info.ObjectOf(name)
	if param == nil || alias == nil || len(alias.Type.Fields) <= few || l.function.Syntax.Body == nil || len(l.Model.Functions[l.function.Name()]) > 1 {
		return unknown, false
	}
	whole := newOperand(name, l.TypeOf(alias))
	if whole.part.isShared() || alias.Class != types.Alias {
		return unknown, false
	}
	if !l.narrowed[alias] {
		l.narrowed[alias] = true
		whole.part.mapLeaves(func(leaf Type) ID {
			if field := l.QuantityOf(leaf.Node); field != nil && field.generic {
				field.plain = true
			}
			return Wild
		})
	}
	t := Type{Type: param.UsedPart()}
	t.nodes, l.variables = t.mapFields(func(name string, _ Type) nodes { return whole.part.Field(name).nodes }), instances{}
	t.nodes = l.useAlias(t, whole, nil, place{name: p.Name.Name, ident: p.Name, scope: InParameters})
	return t, true
}

// useField returns what stands for a field of an alias in one use of it.
func (l *lowerer) useField(field *Quantity, t Type, w *Written, p place) *Quantity {
	if w == nil && !field.hasVariables() && (!field.generic || !field.borrowed && p.scope <= InLet && l.function == nil) {
		if field.borrowed = true; p.scope <= InLet && !field.Index {
			q := *field
			q.Name, q.Ident, q.Scope, q.Syntax = p.name, p.ident, p.scope, nil
			l.Borrowed = append(l.Borrowed, &q)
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
	q := l.quantity(t.Type, nil, w, p)
	q.generic, q.Index, q.zeroOne, q.switches = field.generic && w == nil, field.Index, field.zeroOne, field.switches && w == nil
	if instance != Wild {
		q.generic = true
		q.Domain = l.edge(newOperand(p.ident, t.withNode(instance)).edgeTo(q.Node, Assigned, Wild))
	}
	return q
}

// instantiateAlias returns a number or an array of numbers, if that is what an
// alias is, with new units for the alias's variables.
func (l *lowerer) instantiateAlias(t Type, at syntax.Node) nodes {
	if q := l.QuantityOf(t.Member().Node); q == nil || !q.hasVariables() {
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
