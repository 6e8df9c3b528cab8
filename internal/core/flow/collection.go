package flow

import (
	"strconv"

	"mzu/internal/lang/syntax"
)

// elements returns the meet of a literal's elements.
func (l *lowerer) elements(list []syntax.Expr, at syntax.Node) Type {
	if t, ok := plainNumbers(list); ok {
		return t
	}
	operands := make([]operand, len(list))
	for i, x := range list {
		operands[i] = l.operand(x)
	}
	return l.meet(operands, at)
}

// plainNumbers is the fast path for data: a long list of integers.
func plainNumbers(list []syntax.Expr) (Type, bool) {
	const long = 16
	for _, x := range list {
		if lit, ok := x.(*syntax.Lit); !ok || lit.Kind != syntax.IntLit {
			return Type{}, false
		}
	}
	return bareInt, len(list) >= long
}

func (l *lowerer) arrayLit(x *syntax.ArrayLit) Type {
	elem := l.elements(x.Elems, x)
	if x.Dims <= 1 && x.Keys == nil {
		return listOf(elem)
	}
	dims := make([]Type, max(x.Dims, 1))
	for i := range dims {
		dims[i] = bareInt
		if i < len(x.Keys) && len(x.Keys[i]) > 0 {
			dims[i] = asIndex(l.elements(x.Keys[i], x.Keys[i][0]))
		}
	}
	return arrayOf(dims, elem)
}

func asIndex(key Type) Type { return Type{Base: Base{Kind: Int}, Node: key.Node, Enum: key.Enum} }

func (l *lowerer) recordLit(x *syntax.RecordLit) Type {
	fields := make([]Field, len(x.Fields))
	for i, f := range x.Fields {
		fields[i].Name = strconv.Itoa(i + 1)
		if f.Name != nil {
			fields[i].Name = f.Name.Name
		}
		// No annotation can reach into a record from outside, so each number
		// gets an edge here, where one can be written.
		o := l.operand(f.X)
		fields[i].Type = o.part
		if n := o.part.member(); n.Node != Wild && (n.Node.HasUnit() || n.Kind != Bool && n.Enum == nil) {
			id := l.openMeet([]operand{o.with(n)}, x)
			fields[i].Type = o.part.mapLeaves(func(leaf Type) Type { return leaf.withNode(id) })
		}
	}
	return recordOf(fields)
}

// selection lowers x.name, for a record or for an array of records.
func (l *lowerer) selection(x *syntax.Select) Type {
	whole := l.expr(x.X)
	t, _ := whole.member().field(x.Name.Name)
	l.mention(x.Name, t)
	switch {
	case whole.Kind != Array:
		return t
	case t.Kind == Array || t.Kind == Unknown:
		return Type{}
	}
	return arrayOf(whole.Dims, t.mapLeaves(func(leaf Type) Type { return leaf.withNode(l.likely(leaf.Node, x)) }))
}

func (l *lowerer) comprehension(x *syntax.Comprehension) Type {
	var bound []*binding
	undecided := false // which elements there are depends on a decision
	for _, gen := range x.Generators {
		t := l.expr(gen.X)
		if !gen.Assign {
			if t.Kind != Array {
				undecided = undecided || t.Var
				t.Var, t.Opt = false, false
			}
			t = t.member()
			if l.stated {
				l.ranges[x] = append(l.ranges[x], t)
			}
		}
		for _, name := range gen.Names {
			l.mention(name, t)
			bound = l.bind(bound, name, t)
		}
		if gen.Where != nil && l.expr(gen.Where).Var {
			undecided = true
		}
	}
	dims := oneBareDim
	if len(x.Keys) > 0 {
		dims = make([]Type, len(x.Keys))
		for i, key := range x.Keys {
			dims[i] = asIndex(l.expr(key))
		}
	}
	elem := l.generalise(l.expr(x.Body), bound, x)
	l.unbind(bound)
	if x.Set {
		elem.Set, elem.Var = true, elem.Var || undecided
		return elem
	}
	return arrayOf(dims, elem.withInst(undecided, undecided))
}

func (l *lowerer) access(x *syntax.Access) Type {
	array := l.expr(x.X)
	if array.Set {
		array = listOf(array.member())
	}
	subscripts := make([]operand, 0, 4)
	for _, subscript := range x.Subscripts {
		subscripts = append(subscripts, l.operand(subscript))
	}
	return l.subscripted(l.column(array, x), subscripts, x)
}

// wholeDimension is the subscript `..`.
var wholeDimension = operand{part: Type{Base: Base{Kind: Int, Set: true}}}

// subscripted returns the type of array[i, j]. A subscript that is a set takes a slice.
func (l *lowerer) subscripted(array Type, subscripts []operand, at syntax.Node) Type {
	if array.Kind != Array || len(array.Dims) != len(subscripts) {
		return Type{}
	}
	var kept []Type
	var fine []Replacement
	undecided, opt := false, false
	for i, o := range subscripts {
		dim := array.Dims[i]
		if dim.Node.HasUnit() && (o.part.Node.HasUnit() || o.part.Node.IsBare() && l.Strict) {
			l.edge(o.edgeTo(dim.Node, Subscript, Wild))
		} else if dim.Node.IsBare() && o.part.Node.HasUnit() {
			l.notePinned(&array.Dims[i], o.part.Node)
		}
		if dim.Enum != nil && l.mayBeFine(array.Elem) {
			r := Replacement{From: l.Position(dim.Enum, i)}
			if o.part.Set {
				r.To = l.Position(dim.Enum, len(kept))
			} else if !o.part.Var {
				r.To = l.token(dim.Enum, o.at)
			}
			fine = append(fine, r)
		}
		if o.part.Set {
			kept = append(kept, dim)
		} else {
			undecided, opt = undecided || o.part.Var, opt || o.part.Opt
		}
	}
	elem := l.substitute(array.Elem, fine, at).withInst(undecided, opt)
	if kept != nil {
		return arrayOf(kept, elem)
	}
	return elem
}
