package flow

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

func (l *lowerer) call(x *syntax.Call) nodes {
	if unit := l.Info.Upcast(x); unit != nil {
		return l.upcast(x, unit)
	}
	if obj := l.Info.ObjectOf(x.Name); obj != nil && obj.Class == types.Member {
		return leaf(l.construct(x, obj))
	}
	var args []operand
	for _, a := range x.Args {
		args = l.push(a.X)
	}
	if op := l.Info.QuotedOperator(x); op != syntax.NoOp {
		return l.apply([]syntax.Link{{Op: op}}, x, args)
	}
	f := l.signature(l.Info.Callee(x))
	if f == nil || f.alike {
		l.unseen(x, args)
		return nodes{}
	}
	if f.IsBundled() && f.Syntax.Body != nil && l.Model.HasUnits() {
		l.supply(f)
	}
	if subscripts := sliceSubscripts(f, x, args); subscripts != nil {
		return l.subscripted(args[0].Type, subscripts, x)
	}
	t := Type{l.Info.TypeOf(x), l.instantiate(f, x, args...)}
	for _, other := range f.alternatives {
		t.nodes = l.meet(x, newOperand(x, t), newOperand(x, Type{t.Type, l.instantiate(other, x, args...)}))
	}
	if !f.IsBundled() {
		l.mention(x.Name, t)
	}
	return t.nodes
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
func (l *lowerer) unseen(x *syntax.Call, args []operand) {
	l.miss(x.Name.Name)
	var parts []operand
	for _, a := range args {
		if l.stated {
			parts = append(parts, l.takeApart(a)...)
		}
		l.release(a)
	}
	l.watch(x, parts)
}

// sliceSubscripts returns those of a call that can only take a slice of an array,
// or nil. Such a function has no body, and is given the array and a subscript for
// each dimension that its result lacks. A slice keeps the fine counts of its subscripts.
func sliceSubscripts(f *Function, x *syntax.Call, args []operand) []operand {
	isNamed := func(a syntax.Field) bool { return a.Name != nil }
	if f.Syntax.Body != nil || f.Result.Kind != types.Array || len(args) < 2 || slices.ContainsFunc(x.Args, isNamed) {
		return nil
	}
	array, given := f.Params[0], args[0].Type
	if array.Kind != types.Array || array.Elem.Kind != types.Generic || genericName(f.Result.Member()) != array.Elem.Name ||
		len(array.Dims) != len(f.Result.Dims)+len(args)-1 || len(given.Dims) != len(array.Dims) {
		return nil
	}
	subscripts := slices.Repeat([]operand{wholeDimension}, len(array.Dims))
	for i, param := range f.Params[1:len(args)] {
		dim := slices.IndexFunc(array.Dims, func(d *types.Type) bool { return d.Enum != nil && d.Enum == param.Enum })
		if dim < 0 || param.Set {
			return nil
		}
		subscripts[dim] = args[i+1]
	}
	return subscripts
}
