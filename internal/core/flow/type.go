package flow

import (
	"cmp"

	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// A Type is a base type with a node for the unit of each number in it.
type Type struct {
	*types.Type
	nodes
}

// nodes are those of one value, laid out as its base type is. Any that are
// missing are Wild.
type nodes struct {
	Node  ID     // of a number, or of a set's members
	parts *parts // of an array or a record
}

type parts struct {
	dims   []ID
	elem   nodes
	fields []nodes
	// shared marks the record of an alias whose uses all have these very nodes.
	shared bool
}

var unknown = Type{Type: types.Basic(types.Unknown)}

// number returns an integer whose unit is a node.
func number(id ID) Type { return Type{types.Basic(types.Int), leaf(id)} }

func leaf(id ID) nodes { return nodes{Node: id} }

func arrayOf(dims []ID, elem nodes) nodes { return nodes{parts: &parts{dims: dims, elem: elem}} }

// oneBareDim is shared by the many arrays that are numbered from 1.
var oneBareDim = []ID{Bare}

// listOf returns an array whose one index set is bare.
func listOf(elem nodes) nodes { return arrayOf(oneBareDim, elem) }

func recordOf(fields []nodes) nodes { return nodes{parts: &parts{fields: fields}} }

func (n nodes) dims() []ID {
	if n.parts == nil {
		return nil
	}
	return n.parts.dims
}

func (n nodes) isShared() bool { return n.parts != nil && n.parts.shared }

func (n nodes) hasUnit() bool { return n.Node.HasUnit() }

// Member returns one element of an array or member of a set, or else t.
func (t Type) Member() Type {
	switch {
	case t.Kind != types.Array:
		return Type{t.Type.Member(), t.nodes}
	case t.parts == nil:
		return Type{Type: t.Elem}
	}
	return Type{t.Elem, t.parts.elem}
}

// Dim returns an array's i'th index set.
func (t Type) Dim(i int) Type {
	if dims := t.dims(); i < len(dims) {
		return Type{t.Dims[i], leaf(dims[i])}
	}
	return Type{Type: t.Dims[i]}
}

// IndexSets returns each Dim of t.
func (t Type) IndexSets() []Type {
	dims := make([]Type, len(t.Dims))
	for i := range dims {
		dims[i] = t.Dim(i)
	}
	return dims
}

// Field returns a record's field, which is unknown if there is none.
func (t Type) Field(name string) Type {
	switch i := t.FieldIndex(name); {
	case i < 0:
		return unknown
	case t.parts == nil || i >= len(t.parts.fields):
		return Type{Type: t.Fields[i].Type}
	default:
		return Type{t.Fields[i].Type, t.parts.fields[i]}
	}
}

// mapFields returns a record with the nodes that f gives each field of t.
func (t Type) mapFields(f func(name string, field Type) nodes) nodes {
	return recordOf(lists.Map(t.Fields, func(field types.Field) nodes { return f(field.Name, t.Field(field.Name)) }))
}

// mapLeaves returns the nodes that f gives each part of t that is neither an
// array nor a record. Index sets stay as they are.
func (t Type) mapLeaves(f func(Type) ID) nodes {
	switch t.Kind {
	case types.Array:
		return arrayOf(t.dims(), t.Member().mapLeaves(f))
	case types.Record:
		return t.mapFields(func(_ string, field Type) nodes { return field.mapLeaves(f) })
	}
	return leaf(f(t))
}

// TypeOf returns the type of what a name stands for.
func (g *Graph) TypeOf(obj *types.Object) Type {
	return cmp.Or(g.objects[obj.Index], Type{Type: obj.Type})
}
