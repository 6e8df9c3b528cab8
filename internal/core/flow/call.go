package flow

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

func (l *lowerer) call(x *syntax.Call) Type {
	if unit, ok := l.upcastUnit(x); ok {
		return l.upcast(x, unit)
	}
	if t, ok := l.construct(x); ok {
		return t
	}
	args := make([]argument, len(x.Args))
	for i, a := range x.Args {
		args[i].operand = l.operand(a.X)
		if a.Name != nil {
			args[i].name = a.Name.Name
		}
	}
	if t, ok := l.quotedOperator(x, args); ok {
		return t
	}
	f := l.resolve(x.Name.Name, args)
	if f == nil || l.alike[f] {
		return l.unseen(x, args)
	}
	if f.bundled && f.Syntax.Body != nil && l.Model.HasUnits() {
		l.supply(f)
	}
	if t, ok := l.slice(f, args, x); ok {
		return t
	}
	t := l.instantiate(f, args, x)
	for _, other := range l.alternatives[f] {
		t = l.meet([]operand{newOperand(x, t), newOperand(x, l.instantiate(other, args, x))}, x)
	}
	if !f.bundled && t.member().Node.HasUnit() {
		l.record(Mention{Span: x.Name.Span, Node: t.member().Node})
	}
	return t
}

// supply notes a call of a bundled function that MiniZinc lacks, unless a file
// that mzu cannot find may define it.
func (l *lowerer) supply(f *Function) {
	definition := stdlib.Definition(f.Syntax)
	if !slices.Contains(l.Supplied, definition) &&
		!slices.ContainsFunc(l.Model.Faults, func(f *diag.Fault) bool { return f.Code == diag.MissingInclude }) {
		l.Supplied = append(l.Supplied, definition)
	}
}

// unseen lowers a call of a function that mzu cannot see, which constrains nothing.
func (l *lowerer) unseen(x *syntax.Call, args []argument) Type {
	l.miss(x.Name.Name)
	var t Type
	var parts []operand
	for _, a := range args {
		if l.stated {
			parts = append(parts, l.takeApart(a.operand)...)
		}
		l.release(a.part, a.at)
		t.Var = t.Var || a.part.Var
	}
	l.watch(x, parts)
	return t
}

// slice lowers a call of a function that can only take a slice of an array: it
// has no body, and is given the array and a subscript for each dimension that
// its result lacks. A slice keeps the fine counts of its subscripts.
func (l *lowerer) slice(f *Function, args []argument, at syntax.Node) (Type, bool) {
	if f.Syntax.Body != nil || f.Result.Kind != Array || len(args) < 2 || slices.ContainsFunc(args, func(a argument) bool { return a.name != "" }) {
		return Type{}, false
	}
	array, given := f.Params[0], args[0].part
	if array.Kind != Array || array.Elem.Kind != Generic || genericName(f.Result.Elem) != array.Elem.Name ||
		len(array.Dims) != len(f.Result.Dims)+len(args)-1 || given.Kind != Array || len(given.Dims) != len(array.Dims) {
		return Type{}, false
	}
	subscripts := slices.Repeat([]operand{wholeDimension}, len(array.Dims))
	for i, param := range f.Params[1:len(args)] {
		dim := slices.IndexFunc(array.Dims, func(d Type) bool { return d.Enum != nil && d.Enum == param.Enum })
		if dim < 0 || param.Set {
			return Type{}, false
		}
		subscripts[dim] = args[i+1].operand
	}
	return l.subscripted(given, subscripts, at), true
}
