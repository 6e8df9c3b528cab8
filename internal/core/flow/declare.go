package flow

import (
	"strconv"
	"strings"

	"mzu/internal/lang/syntax"
)

// A place is the part of a declaration whose type is being lowered.
type place struct {
	name    string
	ident   *syntax.Ident
	scope   Scope
	dims    []Type
	indexes []syntax.Index
	field   bool
	// alias marks the type of an alias. Its numbers get no quantity unless they
	// state a unit or are fields, so that each use can have its own unit.
	alias bool
}

func (p place) inField(name string, ident *syntax.Ident) place {
	p.name += "." + name
	p.field, p.alias = true, false
	if ident != nil {
		p.ident = ident
	}
	return p
}

func (p place) inSignature() bool { return p.scope >= InParameters }

// needsDefinition reports whether a type leaves part of itself to the value.
func needsDefinition(t *syntax.Type) bool {
	for _, index := range t.Indexes {
		if isOpenIndex(index.Set) {
			return true
		}
	}
	return t.Kind == syntax.AnyType || t.Kind == syntax.ArrayType && needsDefinition(t.Elem)
}

func isOpenIndex(t *syntax.Type) bool {
	if lit, ok := t.Domain.(*syntax.Lit); ok {
		return lit.Kind == syntax.AnonymousLit
	}
	return t.Kind == syntax.AnyType || t.Kind == syntax.IntType && t.Unit == nil
}

// declare returns the type of a declaration, tied to its definition if given.
func (l *lowerer) declare(d *syntax.Decl, definition syntax.Expr, scope Scope) Type {
	p := place{name: "_", ident: d.Name, scope: scope}
	if d.Name != nil {
		p.name = d.Name.Name
	} else {
		p.ident = &syntax.Ident{Span: d.Type.Span, Name: p.name}
	}
	if definition == nil || !needsDefinition(d.Type) {
		t := l.declareType(d.Type, p)
		if definition != nil {
			l.define(t, definition)
		}
		return t
	}
	value := l.operand(definition)
	t := l.declareLike(d.Type, value.part, p)
	l.assign(t, value)
	return t
}

// define ties a declared type to the expression that defines it.
func (l *lowerer) define(t Type, definition syntax.Expr) {
	outer := l.defining
	l.defining = l.QuantityOf(t.member().Node)
	l.assign(t, l.operand(definition))
	l.defining = outer
}

func (l *lowerer) declareType(t *syntax.Type, p place) Type { return l.declareLike(t, Type{}, p) }

// declareLike lowers a type. What it leaves open comes from the type of the
// definition, if that is known.
func (l *lowerer) declareLike(t *syntax.Type, like Type, p place) Type {
	if !l.descend(t) {
		return Type{}
	}
	defer func() { l.depth-- }()
	var result Type
	switch t.Kind {
	case syntax.BoolType:
		result = boolType
	case syntax.StringType:
		result = stringType
	case syntax.AnnType:
		result = annType
	case syntax.IntType, syntax.FloatType, syntax.DomainType, syntax.SetType:
		result = l.declareNumber(t, p)
	case syntax.AnyType:
		result = l.declareAny(like, p)
	case syntax.VarType:
		result = l.declareGeneric(t, p)
	case syntax.ArrayType:
		result = l.declareArray(t, like, p)
	case syntax.TupleType, syntax.RecordType, syntax.ConcatType:
		result = recordOf(l.declareFields(nil, t, p))
	}
	return result.withInst(t.Var, t.Opt)
}

func (l *lowerer) declareNumber(t *syntax.Type, p place) Type {
	set := Type{Base: Base{Set: t.Kind == syntax.SetType, Var: t.Var, Opt: t.Opt}}
	if set.Set {
		if t.Card != nil {
			l.expr(t.Card)
		}
		t = t.Elem
	}
	switch t.Kind {
	case syntax.IntType:
		set.Kind = Int
	case syntax.FloatType:
		set.Kind = Float
	case syntax.DomainType:
		return l.declareDomain(t, set, p)
	default:
		member := l.declareType(t, p)
		member.Set = true
		return member
	}
	if t.Unit == nil && (p.alias || p.scope == InLibrary) {
		return set.withNode(Bare)
	}
	return l.quantity(set, t, l.written(t.Unit), p).Type
}

// quantity gives a number its own node.
func (l *lowerer) quantity(t Type, at *syntax.Type, w *Written, p place) *Quantity {
	s := &Quantity{
		Name: p.name, Ident: p.ident, Scope: p.scope, Syntax: at, Written: w,
		Dims: p.dims, Indexes: p.indexes, Field: p.field,
	}
	s.Node = l.node(Node{Op: Declared, Ref: int32(len(l.Quantities)), At: p.ident})
	s.Type = t.withNode(s.Node)
	l.Quantities = append(l.Quantities, s)
	if p.inSignature() {
		l.function.Quantities = append(l.function.Quantities, s)
	} else if l.alias != nil {
		l.alias.quantities = append(l.alias.quantities, s)
	} else if l.function != nil {
		l.function.Locals = append(l.function.Locals, s)
	}
	if w != nil && w.Syntax != nil && p.scope != InLibrary {
		l.record(Mention{Span: w.Syntax.Span, Node: s.Node})
	}
	return s
}

// declareAny gives each number of a definition's type a quantity of its own.
func (l *lowerer) declareAny(like Type, p place) Type {
	switch {
	case like.Kind == Array:
		p.dims, p.indexes = like.Dims, nil
		return arrayOf(like.Dims, l.declareAny(like.Elem, p))
	case like.Kind == Record:
		fields := make([]Field, len(like.Fields))
		for i, f := range like.Fields {
			fields[i] = Field{f.Name, l.declareAny(f.Type, p.inField(f.Name, nil))}
		}
		return recordOf(fields)
	case like.Node == Wild || !like.Node.HasUnit() && (like.Kind == Bool || like.Enum != nil):
		return like
	}
	s := l.quantity(like, nil, nil, p)
	s.Any = true
	return s.Type
}

func (l *lowerer) declareGeneric(t *syntax.Type, p place) Type {
	if l.function == nil {
		return Type{}
	}
	result := Type{Base: Base{Kind: Generic, Var: t.Any, Opt: t.Any}, Parts: &Parts{Name: t.Name}}
	if strings.HasPrefix(t.Name, "$$") {
		result = Type{Base: Base{Kind: Int}, Node: Bare, Enum: l.genericEnum(t.Name)}
	}
	if t.Unit != nil {
		if result.Kind == Generic {
			result = Type{Base: Base{Kind: Float}}
		}
		result.Enum = nil
		return l.quantity(result, t, l.written(t.Unit), p).Type
	}
	if p.inSignature() {
		l.function.mentions[t.Name]++
	}
	return result
}

func (l *lowerer) declareArray(t *syntax.Type, like Type, p place) Type {
	outer := len(l.binders)
	var bound []*binding
	dims := make([]Type, len(t.Indexes))
	for i, index := range t.Indexes {
		if isOpenIndex(index.Set) && like.Kind == Array && len(like.Dims) == len(dims) {
			dims[i] = like.Dims[i]
		} else {
			dims[i] = l.declareIndex(index.Set, p)
			if s := l.QuantityOf(dims[i].Node); s != nil && s.Index && s.Ident == p.ident {
				s.Dim, s.Rank = int32(i), int32(len(dims))
			}
			l.notePin(&dims[i], index.Set, p)
		}
		if index.Fine != nil {
			l.bindFine(index.Fine, dims[i], i, t.Elem)
		}
		bound = l.bind(bound, index.Name, dims[i])
	}
	if !p.inSignature() {
		l.Arrays = append(l.Arrays, dims)
	}
	p.dims, p.indexes = dims, t.Indexes
	elem := l.declareLike(t.Elem, like.member(), p)
	l.unbind(bound)
	l.binders = l.binders[:outer]
	return arrayOf(dims, elem)
}

// declareIndex lowers one index set. Only an open one needs a quantity, and one
// in a signature, where each call must be able to instantiate it.
func (l *lowerer) declareIndex(t *syntax.Type, p place) Type {
	p.dims, p.indexes = nil, nil
	var domain operand
	switch {
	case isOpenIndex(t) && (p.alias || p.scope == InLibrary):
		return bareInt
	case isOpenIndex(t) || t.Kind == syntax.IntType:
	case t.Kind == syntax.DomainType:
		domain = l.operand(t.Domain)
		index := domain.part.member()
		if index.Kind != Int {
			return Type{Base: Base{Kind: Int}}
		}
		if !p.inSignature() || !index.Node.HasUnit() {
			return index
		}
	default:
		return l.declareType(t, p)
	}
	s := l.quantity(bareInt, nil, l.written(t.Unit), p)
	s.Index = true
	if p.scope != InLet && t.Kind == syntax.IntType && t.Start < t.End {
		s.Syntax = t
	}
	if domain.at != nil {
		s.Domain = l.edge(domain.edgeTo(s.Node, Assigned, Wild))
	}
	return s.Type
}

// declareFields appends the fields of a record or tuple type.
func (l *lowerer) declareFields(fields []Field, t *syntax.Type, p place) []Field {
	switch t.Kind {
	case syntax.ConcatType:
		for _, part := range t.Fields {
			fields = l.declareFields(fields, part.Type, p)
		}
	case syntax.TupleType, syntax.RecordType:
		for _, f := range t.Fields {
			name := strconv.Itoa(len(fields) + 1)
			if f.Name != nil {
				name = f.Name.Name
			}
			field := l.declareType(f.Type, p.inField(name, f.Name)).withInst(t.Var, false)
			field.mapLeaves(func(leaf Type) Type {
				if s := l.QuantityOf(leaf.Node); s != nil && s.Field && t.Contains(s.Ident.Span) {
					s.Type.Var = leaf.Var
				}
				return leaf
			})
			fields = append(fields, Field{name, field})
		}
	default:
		if alias := l.declareType(t, p); alias.Kind == Record {
			fields = appendFields(fields, alias.Fields)
		}
	}
	return fields
}

// appendFields joins two records, or two tuples with the second renumbered.
func appendFields(fields, more []Field) []Field {
	for _, f := range more {
		if _, err := strconv.Atoi(f.Name); err == nil {
			f.Name = strconv.Itoa(len(fields) + 1)
		}
		fields = append(fields, f)
	}
	return fields
}
