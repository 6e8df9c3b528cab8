package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// maxTypeSize bounds the parts of one type. Aliases can double a type's size
// with each line; past the bound, mzu treats it as one that it cannot see.
const maxTypeSize = 10_000

// A Kind is the base type of a value, or of a set's members.
type Kind uint8

const (
	Unknown Kind = iota
	Bool
	Int
	Float
	String
	Ann
	Array
	Record  // or tuple
	Generic // $T, or in an index $X
)

// A Type is a MiniZinc type with a node for the unit of each number in it.
type Type struct {
	Base
	Node   ID
	Enum   *Enum // of an Int, or nil
	*Parts       // of an Array, a Record or a Generic
}

// A Base is the part of a type that MiniZinc calls its base type and inst. As
// one field, it leaves a Type with the four that the compiler keeps in registers.
type Base struct {
	Kind          Kind
	Set, Var, Opt bool
}

// Parts are the components of a type. They are never modified.
type Parts struct {
	Dims   []Type
	Elem   Type
	Fields []Field
	Name   string // of a Generic
	size   int
}

// A Field is a field of a record. A tuple's fields are named by number.
type Field struct {
	Name string
	Type Type
}

// An Enum is an enumerated type, or a function's $$E.
type Enum struct {
	Name    string
	Count   *units.Basic
	Generic bool

	cases     syntax.Node // its one case, or nil
	positions map[int]*Token
}

var (
	boolType   = Type{Base: Base{Kind: Bool}, Node: Flag}
	bareInt    = Type{Base: Base{Kind: Int}, Node: Bare}
	stringType = Type{Base: Base{Kind: String}}
	annType    = Type{Base: Base{Kind: Ann}}
)

func (t Type) isNumber() bool { return Bool <= t.Kind && t.Kind <= Float }

func (t Type) weight() int {
	if t.Parts == nil {
		return 1
	}
	return 1 + t.size
}

func (t Type) withNode(id ID) Type {
	t.Node = id
	return t
}

// member returns the type of one member of a set, or element of an array.
func (t Type) member() Type {
	if t.Kind == Array {
		return t.Elem
	}
	t.Set = false
	return t
}

func (t Type) field(name string) (Type, bool) {
	if t.Kind == Record {
		for _, f := range t.Fields {
			if f.Name == name {
				return f.Type, true
			}
		}
	}
	return Type{}, false
}

func arrayOf(dims []Type, elem Type) Type {
	size := len(dims) + elem.weight()
	if size > maxTypeSize {
		return Type{}
	}
	return Type{Base: Base{Kind: Array, Var: elem.Var}, Parts: &Parts{Dims: dims, Elem: elem, size: size}}
}

// oneBareDim is shared by the many arrays that are numbered from 1.
var oneBareDim = []Type{bareInt}

// listOf returns an array whose one index set is bare.
func listOf(elem Type) Type { return arrayOf(oneBareDim, elem) }

func recordOf(fields []Field) Type {
	t := Type{Base: Base{Kind: Record}, Parts: &Parts{Fields: fields}}
	for _, f := range fields {
		t.Var = t.Var || f.Type.Var
		t.size += f.Type.weight()
	}
	if t.size > maxTypeSize {
		return Type{}
	}
	return t
}

// mapLeaves returns t with f applied to each part that is neither an array
// nor a record. Index sets stay as they are.
func (t Type) mapLeaves(f func(Type) Type) Type {
	switch t.Kind {
	case Array:
		return arrayOf(t.Dims, t.Elem.mapLeaves(f))
	case Record:
		fields := make([]Field, len(t.Fields))
		for i, field := range t.Fields {
			fields[i] = Field{field.Name, field.Type.mapLeaves(f)}
		}
		return recordOf(fields)
	}
	return f(t)
}

// withInst returns t made var, optional or both.
func (t Type) withInst(isVar, opt bool) Type {
	if t.Kind != Array && t.Kind != Record {
		t.Var, t.Opt = t.Var || isVar, t.Opt || opt
	} else if isVar || opt {
		return t.mapLeaves(func(leaf Type) Type { return leaf.withInst(isVar, opt) })
	}
	return t
}
