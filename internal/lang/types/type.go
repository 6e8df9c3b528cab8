package types

import (
	"slices"
	"strconv"

	"mzu/internal/lang/syntax"
	"mzu/units"
)

// MaxSize bounds the parts of one type. Aliases can double a type's size with
// each line; past the bound, a type is Unknown.
const MaxSize = 10_000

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

// A Type is a MiniZinc type without its domains and units. Types are shared,
// and never modified. An array or a record is Var if anything in it is.
type Type struct {
	Kind          Kind
	Set, Var, Opt bool
	Enum          *Enum // of an Int, or nil
	*Parts
}

// Parts are what few types have. The others share one empty value.
type Parts struct {
	Dims   []*Type
	Elem   *Type
	Fields []Field
	Name   string // of a Generic

	size   int
	byName map[string]int // the fields of a large record
}

// A Field is a field of a record. A tuple's fields are named by number.
type Field struct {
	Name string
	Type *Type
}

// An Enum is an enumerated type, or a function's $$E.
type Enum struct {
	Name    string
	Count   *units.Basic
	Generic bool
	Syntax  *syntax.Enum  // nil if it is Generic
	Cases   []syntax.Expr // from its declaration, or the value that is assigned to it
}

// scalars holds each type that has neither an enum nor parts, so that most
// expressions need no new one.
var scalars = func() (all [Array << 3]Type) {
	for i := range all {
		all[i] = Type{Kind: Kind(i >> 3), Set: i&4 != 0, Var: i&2 != 0, Opt: i&1 != 0, Parts: noParts}
	}
	return all
}()

var (
	noParts = new(Parts)
	unknown = Basic(Unknown)
	oneDim  = []*Type{Basic(Int)} // of the many arrays that are numbered from 1
)

// Basic returns the type of one fixed value of a kind below Array.
func Basic(k Kind) *Type { return &scalars[k<<3] }

// with returns t with other flags.
func (t *Type) with(set, isVar, opt bool) *Type {
	switch {
	case set == t.Set && isVar == t.Var && opt == t.Opt:
		return t
	case t.Enum != nil || t.Kind >= Array:
		return &Type{t.Kind, set, isVar, opt, t.Enum, t.Parts}
	}
	return &scalars[uint8(t.Kind)<<3|bit(set)<<2|bit(isVar)<<1|bit(opt)]
}

func bit(flag bool) uint8 {
	if flag {
		return 1
	}
	return 0
}

func (t *Type) asSet(set bool) *Type { return t.with(set, t.Var, t.Opt) }

// asInt returns the type of one fixed integer, of the enum of t if it has one.
func (t *Type) asInt() *Type {
	if t.Kind != Int {
		return Basic(Int)
	}
	return t.with(false, false, false)
}

// widen returns t made var, optional or both.
func (t *Type) widen(isVar, opt bool) *Type {
	if isVar {
		t = t.mapLeaves(func(leaf *Type) *Type { return leaf.with(leaf.Set, true, leaf.Opt) })
	}
	if opt {
		return t.optional(true)
	}
	return t
}

// optional returns t, or an array of its elements, with or without opt. A record
// is absent as a whole, so its fields stay as they are.
func (t *Type) optional(opt bool) *Type {
	if t.Kind != Array {
		return t.with(t.Set, t.Var, opt)
	}
	if t.Elem.Opt != opt {
		return arrayOf(t.Dims, t.Elem.optional(opt))
	}
	return t
}

// IsNumber reports whether t is a Boolean, an integer or a float, or a set of them.
func (t *Type) IsNumber() bool { return Bool <= t.Kind && t.Kind <= Float }

// Member returns the type of one element of an array or member of a set, or else t.
func (t *Type) Member() *Type {
	if t.Kind == Array {
		return t.Elem
	}
	return t.asSet(false)
}

// FieldIndex returns the place of a name among the Fields, or -1.
func (t *Type) FieldIndex(name string) int {
	if i, ok := t.byName[name]; ok {
		return i
	}
	if t.byName != nil {
		return -1
	}
	return slices.IndexFunc(t.Fields, func(f Field) bool { return f.Name == name })
}

// field returns the type of a field, which is Unknown if there is none.
func (t *Type) field(name string) *Type {
	if i := t.FieldIndex(name); i >= 0 {
		return t.Fields[i].Type
	}
	return unknown
}

// Variable returns the $T or $$E that t is, or is a set of; or else "".
func (t *Type) Variable() string {
	if t.Enum != nil && t.Enum.Generic {
		return t.Enum.Name
	}
	return t.Name
}

// HasAnyRank reports whether t is an array[$X].
func (t *Type) HasAnyRank() bool { return len(t.Dims) == 1 && t.Dims[0].Kind == Generic }

func arrayOf(dims []*Type, elem *Type) *Type {
	array := &struct {
		Type
		parts Parts
	}{Type{Kind: Array, Var: elem.Var}, Parts{Dims: dims, Elem: elem, size: len(dims) + 1 + elem.size}}
	array.Parts = &array.parts
	if array.size > MaxSize {
		return unknown
	}
	return &array.Type
}

// ListOf returns an array whose one index set is of plain integers.
func ListOf(elem *Type) *Type { return arrayOf(oneDim, elem) }

// SetOf returns a set whose members have a type.
func SetOf(member *Type) *Type { return member.asSet(true) }

func recordOf(fields []Field) *Type {
	const manyFields = 16
	t := &Type{Kind: Record, Parts: &Parts{Fields: fields}}
	for _, f := range fields {
		t.Var, t.size = t.Var || f.Type.Var, t.size+1+f.Type.size
	}
	if t.size > MaxSize {
		return unknown
	}
	if len(fields) > manyFields {
		t.byName = make(map[string]int, len(fields))
		for i, f := range slices.Backward(fields) {
			t.byName[f.Name] = i
		}
	}
	return t
}

// appendField appends a field of a record or, if it has no name, of a tuple.
func appendField(fields []Field, name *syntax.Ident, t *Type) []Field {
	if name == nil {
		return append(fields, Field{strconv.Itoa(len(fields) + 1), t})
	}
	return append(fields, Field{name.Name, t})
}

// concat joins the fields of some records, or of some tuples and renumbers them.
func concat(parts ...*Type) *Type {
	var fields []Field
	for i := 0; i < len(parts) && len(fields) <= MaxSize; i++ {
		for _, f := range parts[i].Fields {
			if _, err := strconv.Atoi(f.Name); err == nil {
				f.Name = strconv.Itoa(len(fields) + 1)
			}
			fields = append(fields, f)
		}
	}
	return recordOf(fields)
}

// mapFields returns a record with the names of t's fields, and the types that f gives them.
func (t *Type) mapFields(f func(Field) *Type) *Type {
	fields, same := make([]Field, len(t.Fields)), true
	for i, field := range t.Fields {
		fields[i] = Field{field.Name, f(field)}
		same = same && fields[i] == field
	}
	if same {
		return t
	}
	return recordOf(fields).widen(false, t.Opt)
}

// mapLeaves returns t with f applied to each part that is neither an array nor
// a record. Index sets stay as they are.
func (t *Type) mapLeaves(f func(*Type) *Type) *Type {
	switch t.Kind {
	case Array:
		if elem := t.Elem.mapLeaves(f); elem != t.Elem {
			return arrayOf(t.Dims, elem)
		}
		return t
	case Record:
		return t.mapFields(func(field Field) *Type { return field.Type.mapLeaves(f) })
	}
	return f(t)
}

// Join returns the type that two are coerced to, as the branches of a conditional are.
func Join(t, u *Type) *Type {
	switch {
	case t == u || t == unknown:
		return u
	case t.Kind == Array || u.Kind == Array:
		dims := t.Dims
		if t.Kind != Array {
			dims = u.Dims
		} else if len(dims) == len(u.Dims) {
			dims = make([]*Type, len(dims))
			for i := range dims {
				dims[i] = Join(t.Dims[i], u.Dims[i])
			}
		}
		return arrayOf(dims, Join(t.Member(), u.Member()))
	case t.Kind == Record:
		return t.mapFields(func(f Field) *Type { return Join(f.Type, u.field(f.Name)) }).widen(false, u.Opt)
	case t.Kind == Unknown && u.Kind == Record:
		return u.widen(false, t.Opt)
	}
	base := t
	if t.Kind == Unknown {
		base = u
	} else if t.IsNumber() && u.IsNumber() && (t.Enum == nil || t.Enum != u.Enum) {
		base = Basic(max(t.Kind, u.Kind))
	}
	return base.with(t.Set || u.Set, t.Var || u.Var, t.Opt || u.Opt)
}
