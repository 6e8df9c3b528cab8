package flow

import (
	"cmp"
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A place is the part of a declaration whose type is being lowered.
type place struct {
	Quantity // as far as it is known
	// alias marks the type of an alias. Its numbers get no quantity unless they
	// state a unit or are fields, so that each use can have its own unit.
	alias bool
}

func placeOf(name *syntax.Ident, scope Scope) place {
	return place{Quantity: Quantity{Name: name.Name, Ident: name, Scope: scope}}
}

func (p place) inField(name string, ident *syntax.Ident) place {
	p.Name, p.Ident = p.Name+"."+name, cmp.Or(ident, p.Ident)
	p.Field, p.alias = true, false
	return p
}

// inArray returns the place of the elements of an array whose index sets are written elsewhere.
func (p place) inArray(t Type) place {
	p.Dims, p.Indexes = t.IndexSets(), nil
	return p
}

// needsUnit reports whether a number gets a quantity only if it states a unit.
func (p *place) needsUnit() bool { return p.alias || p.Scope == InLibrary }

// declare lowers a declaration of the model or of a let, and its value if the type needs that.
func (l *lowerer) declare(obj *types.Object, scope Scope) {
	value := newOperand(nil, unknown)
	if obj.Value != nil && obj.Declared.NeedsValue() {
		value = l.operand(obj.Value)
	}
	l.objects[obj.Index] = Type{obj.Type, l.declareType(obj.Declared, obj.Type, value.Type, placeOf(obj.Ident, scope))}
	if value.at != nil {
		l.assign(l.TypeOf(obj), value)
	}
}

// bind gives its nodes to a local, whose name may be nil.
func (l *lowerer) bind(name *syntax.Ident, n nodes) {
	if obj := l.Info.ObjectOf(name); obj != nil {
		l.objects[obj.Index] = Type{obj.Type, n}
	}
}

// define assigns to a declared type the expression that defines it, if there is one.
func (l *lowerer) define(t Type, definition syntax.Expr) {
	if outer := l.defining; definition != nil {
		l.defining = l.QuantityOf(t.Member().Node)
		l.assign(t, l.operand(definition))
		l.defining = outer
	}
}

// declareType lowers a type. What it leaves open comes from the definition, if
// that is known.
func (l *lowerer) declareType(t *syntax.Type, base *types.Type, like Type, p place) nodes {
	switch t.Kind {
	case syntax.BoolType:
		return leaf(Flag)
	case syntax.IntType, syntax.FloatType:
		if t.Unit == nil && p.needsUnit() {
			return leaf(Bare)
		}
		return leaf(l.quantity(base, t, l.written(t.Unit), p).Node)
	case syntax.SetType:
		l.expr(t.Card)
		return l.declareType(t.Elem, base, unknown, p)
	case syntax.DomainType:
		return l.declareDomain(t, base, p)
	case syntax.AnyType:
		return l.declareAny(like, p)
	case syntax.VarType:
		return leaf(l.declareGeneric(t, base, p))
	case syntax.ArrayType:
		return l.declareArray(t, base, like, p)
	case syntax.TupleType, syntax.RecordType, syntax.ConcatType:
		return recordOf(l.declareFields(nil, t, base, p))
	}
	return nodes{}
}

// quantity gives a number its own node.
func (l *lowerer) quantity(t *types.Type, at *syntax.Type, w *Written, p place) *Quantity {
	q := new(p.Quantity)
	q.Node = l.node(Node{Op: Declared, Ref: int32(len(l.Quantities)), At: p.Ident})
	q.Type, q.Syntax, q.Written = Type{t, leaf(q.Node)}, at, w
	l.Quantities = append(l.Quantities, q)
	for d, dim := range q.Dims {
		if dim.Enum != nil {
			l.Position(dim.Enum, d) // a solution may need it, and cannot add to the graph
		}
	}
	if p.isFormal() {
		l.function.Quantities = append(l.function.Quantities, q)
	} else if l.function != nil {
		l.function.Locals = append(l.function.Locals, q)
	}
	if w != nil && w.Syntax != nil && p.Scope != InLibrary {
		l.Mentions = append(l.Mentions, Mention{Span: w.Syntax.Span, Node: q.Node})
	}
	return q
}

// declareAny gives each number of a definition's type a quantity of its own.
func (l *lowerer) declareAny(like Type, p place) nodes {
	switch {
	case like.Kind == types.Array:
		return arrayOf(like.dims(), l.declareAny(like.Member(), p.inArray(like)))
	case like.Kind == types.Record:
		return like.mapFields(func(name string, field Type) nodes { return l.declareAny(field, p.inField(name, nil)) })
	case like.Node == Wild || !like.hasUnit() && (like.Kind == types.Bool || like.Enum != nil):
		return like.nodes
	}
	p.Any = true
	return leaf(l.quantity(like.Type, nil, nil, p).Node)
}

func (l *lowerer) declareGeneric(t *syntax.Type, base *types.Type, p place) ID {
	if l.function == nil {
		return Wild
	}
	id := Wild
	if strings.HasPrefix(t.Name, "$$") {
		l.variable(t.Name)
		id = Bare
	}
	if t.Unit != nil {
		return l.quantity(base, t, l.written(t.Unit), p).Node
	}
	if p.isFormal() {
		l.function.mentions[t.Name]++
	}
	return id
}

func (l *lowerer) declareArray(t *syntax.Type, base *types.Type, like Type, p place) nodes {
	if len(base.Dims) != len(t.Indexes) {
		return nodes{} // it is too large to know
	}
	outer := len(l.binders)
	ids, dims := make([]ID, len(t.Indexes)), make([]Type, len(t.Indexes))
	for i, index := range t.Indexes {
		if index.Set.IsOpenIndex() && len(like.Dims) == len(dims) {
			ids[i] = like.Dim(i).Node
		} else {
			ids[i] = l.declareIndex(index.Set, base.Dims[i], p)
			if q := l.QuantityOf(ids[i]); q != nil && q.Index && q.Ident == p.Ident {
				q.Dim, q.Rank = int32(i), int32(len(dims))
			}
			l.notePin(&ids[i], base.Dims[i], index.Set, p)
		}
		if dims[i] = (Type{base.Dims[i], leaf(ids[i])}); index.Fine != nil {
			l.bindFine(index.Fine, dims[i], i, t.Elem)
		}
		l.bind(index.Name, dims[i].nodes)
	}
	if !p.isFormal() {
		l.Arrays = append(l.Arrays, dims)
	}
	p.Dims, p.Indexes = dims, t.Indexes
	elem := l.declareType(t.Elem, base.Elem, like.Member(), p)
	l.binders = l.binders[:outer]
	return arrayOf(ids, elem)
}

// declareIndex lowers one index set. Only an open one needs a quantity, and one
// in a signature, where each call must be able to instantiate it.
func (l *lowerer) declareIndex(t *syntax.Type, base *types.Type, p place) ID {
	p.Dims, p.Indexes = nil, nil
	var domain operand
	switch {
	case t.IsOpenIndex() && p.needsUnit():
		return Bare
	case t.IsOpenIndex() || t.Kind == syntax.IntType:
	case t.Kind == syntax.DomainType:
		domain = l.operand(t.Domain)
		index := domain.Member()
		if index.Kind != types.Int {
			return Wild
		}
		if !p.isFormal() || !index.hasUnit() {
			return index.Node
		}
	default:
		return l.declareType(t, base, unknown, p).Node
	}
	q := l.quantity(base, nil, l.written(t.Unit), p)
	q.Index = true
	if p.Scope != InLet && t.Kind == syntax.IntType && t.Start < t.End {
		q.Syntax = t
	}
	if domain.at != nil {
		q.Domain = l.link(domain, q.Node, Assigned, Wild)
	}
	return q.Node
}

// declareFields appends the fields of t, which is a record or a tuple or is
// joined with others to make one.
func (l *lowerer) declareFields(fields []nodes, t *syntax.Type, record *types.Type, p place) []nodes {
	switch t.Kind {
	case syntax.ConcatType:
		for _, part := range t.Fields {
			fields = l.declareFields(fields, part.Type, record, p)
		}
	case syntax.TupleType, syntax.RecordType:
		for _, f := range t.Fields[:min(len(t.Fields), max(0, len(record.Fields)-len(fields)))] {
			field := record.Fields[len(fields)]
			fields = append(fields, l.declareType(f.Type, field.Type, unknown, p.inField(field.Name, f.Name)))
		}
	case syntax.DomainType:
		if alias := l.declareType(t, l.Info.TypeOf(t.Domain), unknown, p); alias.parts != nil && record.Kind == types.Record {
			fields = append(fields, alias.parts.fields...)
		}
	}
	return fields
}
