package types

import (
	"slices"
	"strconv"
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// An Interval is the least and the greatest member of a set.
type Interval struct {
	Lo, Hi Sum
	full   bool // all between them are members too
}

// Bounds returns the ends of a set, or of the values of an array.
func (in *Info) Bounds(set syntax.Expr) Interval {
	set = syntax.Bare(set)
	switch x := set.(type) {
	case *syntax.Range:
		if x.Lo == nil || x.Hi == nil {
			break
		}
		b := Interval{in.Sum(x.Lo), in.Sum(x.Hi), true}
		if x.OpenLo {
			b.Lo.Constant++
		}
		if x.OpenHi {
			b.Hi.Constant--
		}
		return b
	case *syntax.Ident:
		if obj := in.ObjectOf(x); obj != nil {
			return in.memosOf(obj).bounds.get(in, opaque(x, 0), func() Interval { return in.namedBounds(x, obj) })
		}
	case *syntax.Call:
		if d := in.indexSet(x); d != nil {
			return d.Interval
		}
	}
	return opaque(set, 0)
}

func opaque(x syntax.Expr, dim int) Interval {
	return Interval{Lo: atom(Atom{X: x, measure: least, dim: dim}), Hi: atom(Atom{X: x, measure: greatest, dim: dim}), full: dim > 0}
}

func (in *Info) namedBounds(x *syntax.Ident, obj *Object) Interval {
	switch {
	case obj.Class == EnumSet || obj.Class == Member:
		size := Atom{X: x, measure: cardinality}
		if len(obj.Type.Enum.Syntax.Cases) == 1 {
			if members, ok := obj.Type.Enum.Syntax.Cases[0].(*syntax.SetLit); ok {
				size.value, size.known = int64(len(members.Elems)), true
			}
		}
		return Interval{Sum{Constant: 1}, atom(size), true}
	case obj.Value != nil && !obj.Type.Var:
		return in.Bounds(obj.Value)
	}
	return opaque(x, 0)
}

// Card returns how many members a set has, or 0 if only the data can tell.
func (in *Info) Card(set syntax.Expr) int {
	if members, ok := in.Definition(set).(*syntax.SetLit); ok {
		return len(members.Elems)
	}
	n, _ := in.card(set).Value()
	return int(max(n, 0))
}

// Length returns how many elements an array has, or 0 if only the data can tell or there are more than MaxSize.
func (in *Info) Length(array syntax.Node) int {
	var sets []syntax.Expr
	if c, ok := syntax.Bare(array).(*syntax.Comprehension); ok {
		for _, g := range c.Generators {
			if g.Where != nil || g.Assign || c.Set {
				return 0
			}
			sets = append(sets, slices.Repeat([]syntax.Expr{g.X}, len(g.Names))...)
		}
	}
	for _, d := range in.Dimensions(syntax.Bare(array)) {
		sets = append(sets, d.Set)
	}
	n := min(len(sets), 1)
	for _, set := range sets {
		n *= in.Card(set)
		if n > MaxSize {
			return 0
		}
	}
	return n
}

func (in *Info) card(set syntax.Expr) Sum {
	if b := in.Bounds(set); b.full {
		return in.length(Dimension{Interval: b})
	}
	return atom(Atom{X: syntax.Bare(set), measure: cardinality})
}

// length takes an index set that is left open to start at 1, as a loop over
// 1..length(x) does.
func (in *Info) length(d Dimension) Sum {
	if len(d.Lo.Terms) == 1 && d.Lo.Terms[0].dim > 0 && d.Lo.Constant == 0 {
		return d.Hi
	}
	return in.Add(d.Hi, -1, d.Lo).Offset(1)
}

// Equal reports whether two sets have the same ends for all data.
func (in *Info) Equal(a, b Interval) bool { return in.Within(a, b) && in.Within(b, a) }

// A Dimension is one index set of an array.
type Dimension struct {
	Interval
	Sizes Sizes
	Set   syntax.Expr // as written; nil if it is left open, as in array[int]
	At    source.Span // where it is stated
	Fine  int         // the power of its fine count in the unit of the elements
}

// Dimensions returns the index sets of an array, or nil if they are not known.
func (in *Info) Dimensions(array syntax.Expr) []Dimension {
	array = syntax.Bare(array)
	if obj := in.ObjectOf(array); obj != nil {
		return in.memosOf(obj).dimensions.get(in, nil, func() []Dimension { return in.namedDimensions(array, obj) })
	}
	if _, ok := array.(*syntax.Select); ok {
		return in.declaredDimensions(array, in.DeclaredType(array), nil)
	}
	return nil
}

func (in *Info) namedDimensions(array syntax.Expr, obj *Object) []Dimension {
	t, defined := in.unalias(obj.Declared), in.definedDimensions(obj.Value)
	if t == nil || t.Kind == syntax.AnyType {
		return defined
	}
	dims := in.declaredDimensions(array, t, defined)
	for i := range dims {
		if dims[i].Set == nil && obj.Value == nil {
			dims[i].Sizes = Sizes{list: []Size{{obj, i + 1}}}
		}
	}
	return dims
}

func (in *Info) declaredDimensions(array syntax.Expr, t *syntax.Type, defined []Dimension) []Dimension {
	if t == nil || t.Kind != syntax.ArrayType {
		return nil
	}
	dims := make([]Dimension, len(t.Indexes))
	for i, index := range t.Indexes {
		switch set := in.unalias(index.Set); {
		case set != nil && set.Kind == syntax.DomainType:
			dims[i] = in.Over(set.Domain)
		case len(defined) == len(dims):
			dims[i] = defined[i]
		default:
			dims[i] = Dimension{Interval: opaque(array, i+1), Sizes: unknownSizes, At: index.Set.Span}
		}
		dims[i].Fine = finePower(index.Fine, t.Elem)
	}
	return dims
}

func finePower(fine *syntax.Ident, elem *syntax.Type) int {
	unit := elem.Unit
	if fine != nil {
		syntax.Inspect(elem.Domain, func(n syntax.Node) bool {
			if part, ok := n.(*syntax.Annotated); ok {
				unit = part.Unit
			}
			return unit == nil
		})
	}
	power := 0
	if fine != nil && unit != nil {
		for _, factor := range unit.Factors {
			if factor.Name.Name == fine.Name {
				power += factor.Power
			}
		}
	}
	return power
}

// definedDimensions returns the index sets that an array gets from its definition.
func (in *Info) definedDimensions(value syntax.Expr) []Dimension {
	switch x := syntax.Bare(value).(type) {
	case *syntax.Ident:
		return in.Dimensions(x)
	case *syntax.Call:
		var dims []Dimension
		for _, set := range ArraySets(x) {
			dims = append(dims, in.Over(set.X))
		}
		return dims
	case *syntax.Comprehension:
		if g := x.Generators[0]; !x.Set && x.Keys == nil && len(x.Generators) == 1 && len(g.Names) == 1 && g.Where == nil && !g.Assign {
			if d := in.Over(g.X); d.full && len(d.Lo.Terms) == 0 && d.Lo.Constant == 1 {
				return []Dimension{d}
			}
		}
	}
	return nil
}

// Over returns the dimension whose index set is set.
func (in *Info) Over(set syntax.Expr) Dimension {
	return Dimension{Interval: in.Bounds(set), Sizes: in.Sizes(set), Set: syntax.Bare(set), At: set.Where()}
}

// ArraySets returns the index sets in a call of array1d, array2d and so on,
// or nil for any other call.
func ArraySets(call *syntax.Call) []syntax.Field {
	name, rank := call.Name.Name, len(call.Args)-1
	if len(name) == len("arrayNd") && strings.HasPrefix(name, "array") && name[6] == 'd' && int(name[5]-'0') == rank {
		return call.Args[:rank]
	}
	return nil
}

// indexSet returns the dimension that a call such as index_set_1of2(x) means, or nil.
func (in *Info) indexSet(call *syntax.Call) *Dimension {
	if which, ok := strings.CutPrefix(call.Name.Name, "index_set"); ok && call.Only() != nil {
		dims := in.Dimensions(call.Only())
		for i := range dims {
			if which == "" && len(dims) == 1 || which == "_"+strconv.Itoa(i+1)+"of"+strconv.Itoa(len(dims)) {
				return &dims[i]
			}
		}
	}
	return nil
}
