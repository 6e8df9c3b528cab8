package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// elements returns the meet of a literal's elements.
func (l *lowerer) elements(list []syntax.Expr, at syntax.Node) nodes {
	const long = 16 // a list of so many integers is data, and needs no operands
	isOther := func(x syntax.Expr) bool {
		lit, ok := x.(*syntax.Lit)
		return !ok || lit.Kind != syntax.IntLit
	}
	if len(list) >= long && !slices.ContainsFunc(list, isOther) {
		return leaf(Bare)
	}
	l.stack = l.stack[:l.base]
	return l.meet(at, l.push(list...)...)
}

func (l *lowerer) arrayLit(x *syntax.ArrayLit) nodes {
	elem := l.elements(x.Elems, x)
	if x.Dims <= 1 && x.Keys == nil {
		return listOf(elem)
	}
	dims := make([]ID, max(x.Dims, 1))
	for i := range dims {
		dims[i] = Bare
		if i < len(x.Keys) && len(x.Keys[i]) > 0 {
			dims[i] = l.elements(x.Keys[i], x.Keys[i][0]).Node
		}
	}
	return arrayOf(dims, elem)
}

func (l *lowerer) recordLit(x *syntax.RecordLit) nodes {
	return recordOf(lists.Map(x.Fields, func(f syntax.Field) nodes {
		// No annotation can reach into a record from outside, so each number
		// gets an edge here, where one can be written.
		o := l.operand(f.X)
		if n := o.Member(); n.Node != Wild && (n.hasUnit() || n.Kind != types.Bool && n.Enum == nil) {
			id := l.openMeet(x, o.with(n))
			return o.mapLeaves(func(Type) ID { return id })
		}
		return o.nodes
	}))
}

// selection lowers x.name, for a record or for an array of records.
func (l *lowerer) selection(x *syntax.Select) nodes {
	whole := l.expr(x.X)
	t := whole.Member().Field(x.Name.Name)
	l.mention(x.Name, t)
	switch {
	case whole.Kind != types.Array:
		return t.nodes
	case t.Kind == types.Array:
		return nodes{}
	}
	return arrayOf(whole.dims(), t.mapLeaves(func(leaf Type) ID { return l.likely(leaf.Node, x) }))
}

func (l *lowerer) comprehension(x *syntax.Comprehension) nodes {
	for _, gen := range x.Generators {
		t := l.expr(gen.X)
		if !gen.Assign {
			if t = t.Member(); l.stated {
				l.ranges[x] = append(l.ranges[x], t)
			}
		}
		for _, name := range gen.Names {
			l.mention(name, t)
			l.bind(name, t.nodes)
		}
		l.expr(gen.Where)
	}
	dims := oneBareDim
	if len(x.Keys) > 0 {
		dims = lists.Map(x.Keys, func(key syntax.Expr) ID { return l.expr(key).Node })
	}
	elem := l.generalise(l.expr(x.Body), x)
	if x.Set {
		return elem
	}
	return arrayOf(dims, elem)
}

func (l *lowerer) access(x *syntax.Access) nodes {
	array := l.expr(x.X)
	if array.Set {
		array = Type{types.ListOf(array.Type.Member()), listOf(array.nodes)}
	}
	subscripts := l.push(x.Subscripts...)
	return l.subscripted(l.column(array, x), subscripts, x)
}

// wholeDimension is the subscript `..`.
var wholeDimension = operand{Type: Type{Type: types.SetOf(types.Basic(types.Int))}}

// subscripted returns the nodes of array[i, j]. A subscript that is a set takes a slice.
func (l *lowerer) subscripted(array Type, subscripts []operand, at syntax.Node) nodes {
	if array.Kind != types.Array || len(array.Dims) != len(subscripts) {
		return nodes{}
	}
	var kept []ID
	var fine []Replacement
	for i, o := range subscripts {
		dim := array.Dim(i)
		if dim.hasUnit() && (o.hasUnit() || o.Node.IsBare() && l.Strict) {
			l.link(o, dim.Node, Subscript, Wild)
		} else if dim.Node.IsBare() && o.hasUnit() {
			l.notePinned(&array.dims()[i], o.Node)
			if l.stated && !o.Set {
				l.Positions = append(l.Positions, o.value())
			}
		}
		if dim.Enum != nil && l.mayBeFine(array.Member()) {
			r := Replacement{From: l.Position(dim.Enum, i)}
			if o.Set {
				r.To = l.Position(dim.Enum, len(kept))
			} else if !o.Var {
				r.To = l.token(dim.Enum, o.at)
			}
			fine = append(fine, r)
		}
		if o.Set {
			kept = append(kept, dim.Node)
		}
	}
	elem := l.substitute(array.Member(), fine, at)
	if kept != nil {
		return arrayOf(kept, elem)
	}
	return elem
}
