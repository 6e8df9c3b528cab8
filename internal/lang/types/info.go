// Package types knows what MiniZinc itself knows of a model, in the manner of
// go/types: what each name stands for, the base type of each expression, and
// which overload each call means. [Check] finds these in one walk and keeps them
// in an [Info]. It reports no type error, which is MiniZinc's job: what it
// cannot see has the kind Unknown.
//
// An Info also tells what can be known of integers and sets without the data:
// that two expressions are the same, that n+1 is one more than the last member
// of 1..n, or that 1..n and 1..m have nothing to do with each other. These
// answers look through brackets, annotations and definitions, and are worked
// out when they are first asked for.
package types

import (
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// An Info holds the facts of one model. It serves one goroutine; see [Info.Fork].
type Info struct {
	Model *model.Model
	// Globals are the objects of the top-level names other than functions, in
	// the order of their declarations. A contested one may have no Type.
	Globals []Object
	// Order lists the model's declarations, aliases and functions, each
	// after those that its type needs.
	Order   []*Object
	Objects int // how many there are, locals included
	Faults  diag.List

	objects   table[*Object] // of names
	types     table[*Type]   // of other expressions
	operators map[source.Span]*Func
	borders   []border // in order of position

	memos   []*memos                 // by Object.Index
	written map[string][]syntax.Expr // for Canonical, by the names and literals in them
	depth   int                      // of the definitions being followed
}

// Fork returns an Info with the same facts, for another goroutine.
func (in *Info) Fork() *Info {
	fork := *in
	fork.memos, fork.written = nil, nil
	return &fork
}

// A table holds a value for some nodes. Most have a serial number, and the
// rest are told apart by their place.
type table[T any] struct {
	numbered []T
	rest     map[source.Span]T
}

func newTable[T any](last syntax.Serial) table[T] {
	return table[T]{make([]T, last+1), make(map[source.Span]T)}
}

func (t *table[T]) get(serial syntax.Serial, at source.Span) T {
	if serial == 0 {
		return t.rest[at]
	}
	return t.numbered[serial]
}

func (t *table[T]) set(serial syntax.Serial, at source.Span, value T) {
	if serial == 0 {
		t.rest[at] = value
	} else {
		t.numbered[serial] = value
	}
}

// ObjectOf returns what x names or declares, or nil if x is no name or is not declared.
func (in *Info) ObjectOf(x syntax.Node) *Object {
	if name, ok := syntax.Bare(x).(*syntax.Ident); ok && name != nil {
		return in.objects.get(name.Serial, name.Span)
	}
	return nil
}

// Global returns the object of a top-level name other than a function's, or nil.
func (in *Info) Global(name string) *Object {
	if g := in.Model.Globals[name]; g != nil && !g.Contested {
		return &in.Globals[g.Index]
	}
	return nil
}

// TypeOf returns the base type of an expression, which is never nil.
func (in *Info) TypeOf(x syntax.Node) *Type {
	switch x := syntax.Bare(x).(type) {
	case nil:
	case *syntax.Ident:
		if obj := in.objects.get(x.Serial, x.Span); obj != nil {
			return obj.Type
		}
	case *syntax.Lit:
		return literal(x)
	case *syntax.Chain:
		return in.TypeThrough(x, len(x.Links)-1)
	default:
		return orUnknown(in.types.get(syntax.SerialOf(x), x.Where()))
	}
	return unknown
}

// TypeThrough returns the type of a chain up to and including its i'th link.
func (in *Info) TypeThrough(x *syntax.Chain, i int) *Type {
	return orUnknown(in.types.get(x.Links[i].Serial, x.Through(i)))
}

func orUnknown(t *Type) *Type {
	if t == nil {
		return unknown
	}
	return t
}

// Callee returns the overload that a call means, or nil if mzu cannot see it or
// cannot tell which it is.
func (in *Info) Callee(call *syntax.Call) *Func {
	if obj := in.ObjectOf(call.Name); obj != nil {
		return obj.Func
	}
	return nil
}

// Operator returns the model's own function for an operator, or nil if it is the
// built-in one. The span is that of a unary expression, or of a chain through a link.
func (in *Info) Operator(at source.Span) *Func { return in.operators[at] }
