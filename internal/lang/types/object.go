package types

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// An Object is what a name stands for.
type Object struct {
	Ident    *syntax.Ident // where it is declared
	Type     *Type
	Declared *syntax.Type // or nil for an enum, its members, a function and a generator's names
	Value    syntax.Expr  // its definition, or nil
	Local    *Local       // or nil
	Func     *Func        // or nil
	Index    int32        // numbers the objects from 0
	Class    Class
}

// A Class tells what sort of thing an object is.
type Class uint8

const (
	Variable Class = iota // a parameter or a decision, at the top level or local
	Alias
	EnumSet
	Member // or a constructor of members
	Function
)

// A Local describes a name that is visible in part of one item.
type Local struct {
	Decl      *syntax.Decl      // a parameter or an item of a let, or nil
	Generator *syntax.Generator // which may declare other names too, or nil

	Owner syntax.Node     // the *Func, *Let, *Comprehension or array *Type that holds the declaration
	Uses  []*syntax.Ident // in source order

	selected []string // the field of each use that is written name.field
	outer    *Object  // the innermost local that was visible before this one
	hidden   *Object  // the last local of its name before this one
}

// LoopsOver returns what a loop variable runs over. For any other object, or nil, it returns nil.
func (obj *Object) LoopsOver() syntax.Expr {
	if obj == nil || obj.Local == nil || obj.Local.Generator == nil || obj.Local.Generator.Assign {
		return nil
	}
	return obj.Local.Generator.X
}

// UsedPart returns the type of a local record without the fields that it is not asked for.
func (obj *Object) UsedPart() *Type {
	if len(obj.Local.selected) < len(obj.Local.Uses) {
		return obj.Type
	}
	var fields []Field
	for _, name := range slices.Compact(slices.Sorted(slices.Values(obj.Local.selected))) {
		fields = append(fields, Field{name, obj.Type.field(name)})
	}
	return recordOf(fields)
}

// maxDefinitions bounds how many definitions are followed one through another.
// It keeps the stack small, and ends definitions that need themselves.
const maxDefinitions = 40

// Definition returns x without brackets and units or, if that is the name of a
// global or of an alias for a domain, what the name is defined as.
func (in *Info) Definition(x syntax.Node) syntax.Expr {
	for range maxDefinitions {
		switch obj := in.ObjectOf(x); {
		case obj != nil && obj.Class == Alias && obj.Declared.Domain != nil:
			x = obj.Declared.Domain
		case obj != nil && obj.Local == nil && obj.Value != nil:
			x = obj.Value
		default:
			return syntax.Bare(x)
		}
	}
	return nil
}

// memos are what has been worked out of an object's definition.
type memos struct {
	sum        memo[Sum]
	bounds     memo[Interval]
	sizes      memo[Sizes]
	dimensions memo[[]Dimension]
}

func (in *Info) memosOf(obj *Object) *memos {
	if in.memos == nil {
		in.memos = make([]*memos, in.Objects)
	}
	if in.memos[obj.Index] == nil {
		in.memos[obj.Index] = new(memos)
	}
	return in.memos[obj.Index]
}

type memo[T any] struct {
	value T
	done  bool
}

// get returns the value, which is fallback while it is being found and where
// definitions are too deep.
func (m *memo[T]) get(in *Info, fallback T, find func() T) T {
	if !m.done {
		m.value, m.done = fallback, true
		if in.depth < maxDefinitions {
			in.depth++
			m.value = find()
			in.depth--
		}
	}
	return m.value
}
