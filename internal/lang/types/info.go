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
	"cmp"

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
	Numbers int // how often a name stands for integers or floats
	Faults  diag.List

	objects   table[*Object]     // of names
	types     table[*Type]       // of other expressions
	operators map[operator]*Func // nil unless the model defines one
	indexSets []*syntax.Type     // of the arrays that are declared outside signatures
	borders   []border           // in order of position

	memos   []*memos            // by Object.Index
	written map[string][]phrase // for Canonical, by the names and literals in them
	depth   int                 // of the definitions being followed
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

func (t *table[T]) get(serial syntax.Serial, at syntax.Expr) T {
	if serial <= 0 {
		return t.rest[at.Where()]
	}
	return t.numbered[serial]
}

func (t *table[T]) set(serial syntax.Serial, at syntax.Expr, value T) {
	if serial <= 0 {
		t.rest[at.Where()] = value
	} else {
		t.numbered[serial] = value
	}
}

// ObjectOf returns what x names or declares, or nil if x is no name or is not declared.
func (in *Info) ObjectOf(x syntax.Node) *Object {
	name, ok := x.(*syntax.Ident)
	if !ok {
		name, _ = syntax.Bare(x).(*syntax.Ident)
	}
	if name != nil {
		return in.objects.get(name.Serial, name)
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

// DeclOf returns the declaration of a parameter or a decision, or nil for any other object.
func (in *Info) DeclOf(obj *Object) (decl *syntax.Decl) {
	if obj.Local != nil {
		return obj.Local.Decl
	}
	if int(obj.Index) < len(in.Globals) {
		decl, _ = in.Model.Globals[obj.Ident.Name].Item.(*syntax.Decl)
	}
	return decl
}

// TypeOf returns the base type of an expression. It is never nil.
func (in *Info) TypeOf(x syntax.Node) *Type {
	switch x := x.(type) {
	case *syntax.Ident:
		if obj := in.objects.get(x.Serial, x); obj != nil {
			return obj.Type
		}
	case *syntax.Lit:
		return literal(x)
	case *syntax.Paren, *syntax.Annotated, *syntax.WithAnns:
		return in.TypeOf(syntax.Bare(x))
	case syntax.Expr:
		return cmp.Or(in.types.get(syntax.SerialOf(x), x), unknown)
	}
	return unknown
}

// TypeThrough returns the type of a chain up to and including its i'th link.
func (in *Info) TypeThrough(x *syntax.Chain, i int) *Type {
	return cmp.Or(in.types.get(x.Links[i].Serial, x), unknown)
}

// Callee returns the overload that a call means, or nil if mzu cannot see it or
// cannot tell which it is.
func (in *Info) Callee(call *syntax.Call) *Func {
	if obj := in.ObjectOf(call.Name); obj != nil {
		return obj.Func
	}
	return nil
}

// Function returns the model's own function that a call means, if the call
// gives all its arguments; or else nil.
func (in *Info) Function(call *syntax.Call) *syntax.Func {
	if f := in.Callee(call); f != nil && !f.Bundled && len(f.Params) == len(call.Args) {
		return f.Syntax
	}
	return nil
}

// Operator returns the model's own function for the operator of a unary
// expression or of a chain's i'th link, or nil if it is the built-in one.
func (in *Info) Operator(x syntax.Expr, i int) *Func {
	if in.operators == nil {
		return nil
	}
	return in.operators[operator{x, i}]
}

type operator struct {
	x    syntax.Expr
	link int
}
