package flow

import (
	"strings"

	"mzu/internal/syntax"
)

func (l *lowerer) call(x *syntax.Call) Type {
	name := x.Name.Name
	if unit, ok := l.upcastUnit(x); ok {
		return l.upcast(x, unit)
	}
	args := make([]argument, len(x.Args))
	for i, a := range x.Args {
		args[i].operand = l.operand(a.X)
		if a.Name != nil {
			args[i].name = a.Name.Name
		}
	}
	if l.Model.Functions[name] == nil {
		if t, ok := l.builtin(x, args); ok {
			return t
		}
	}
	f := l.resolve(name, args)
	if f == nil {
		var t Type
		for _, a := range args {
			l.release(a.part, a.at)
			t.Var = t.Var || a.part.Var
		}
		return t
	}
	t := l.instantiate(f, args, x)
	if f.bundled && name == "bool2int" {
		t = t.mapLeaves(func(leaf Type) Type { return leaf.withNode(Flag) })
	}
	if f.bundled && comparesElements(name, args) {
		l.meet([]operand{args[0].with(args[0].part.Elem), args[1].with(args[1].part.Elem)}, x)
	}
	if !f.bundled && t.member().Node.HasUnit() {
		l.record(Mention{Span: x.Name.Span, Node: t.member().Node})
	}
	return t
}

// comparesElements reports whether a call pairs up the elements of two arrays.
// No signature can say so and still let a literal list values of several units.
func comparesElements(name string, args []argument) bool {
	return (strings.HasPrefix(name, "lex_less") || strings.HasPrefix(name, "lex_greater") || name == "warm_start") &&
		len(args) == 2 && args[0].part.Kind == Array && args[1].part.Kind == Array
}

// builtin lowers the calls that no signature can describe.
func (l *lowerer) builtin(x *syntax.Call, args []argument) (Type, bool) {
	name := x.Name.Name
	if g := l.Model.Globals[strings.TrimSuffix(name, "^-1")]; g != nil && g.Member && len(args) == 1 {
		t := args[0].part
		t = Type{Kind: Int, Set: t.Set, Var: t.Var, Opt: t.Opt}
		if !strings.HasSuffix(name, "^-1") {
			t.Node, t.Enum = Bare, l.enum(g.Item.(*syntax.Enum))
		}
		return t, true
	}
	if (name == "sin" || name == "cos" || name == "tan") && len(args) == 1 {
		t := Type{Kind: Float, Var: args[0].part.Var, Node: Bare}
		if args[0].part.Node.HasUnit() {
			l.edge(args[0].edgeTo(One, Angle, Wild))
			t.Node = One
		}
		return t, true
	}
	if len(args) != 2 {
		return Type{}, false
	}
	// As slices, row and col keep the fine count of the subscript.
	switch isMatrix := args[0].part.Kind == Array && len(args[0].part.Dims) == 2; {
	case name == "pow":
		return l.power(args[0].operand, args[1].operand, x), true
	case name == "row" && isMatrix:
		return l.subscripted(args[0].part, []operand{args[1].operand, wholeDimension}, x), true
	case name == "col" && isMatrix:
		return l.subscripted(args[0].part, []operand{wholeDimension, args[1].operand}, x), true
	}
	if !syntax.IsPlainName(name) {
		for op := syntax.Equiv; op <= syntax.Default; op++ {
			if op.String() == name {
				return l.apply(ruleOf(op), []operand{args[0].operand, args[1].operand}, []syntax.Link{{Op: op}}, x), true
			}
		}
	}
	return Type{}, false
}

// upcastUnit returns the U of ceil(U, e), floor(U, e) or round(U, e).
func (l *lowerer) upcastUnit(x *syntax.Call) (*syntax.Unit, bool) {
	name := x.Name.Name
	if len(x.Args) != 2 || name != "ceil" && name != "floor" && name != "round" || !l.Model.HasUnits() {
		return nil, false
	}
	unit, ok := syntax.AsUnit(x.Args[0].X)
	if !ok || len(unit.Factors) == 0 {
		return nil, false
	}
	// A first argument that names a value is meant for some other function.
	first := unit.Factors[0].Name
	if l.lookup(first) == nil {
		return unit, true
	}
	return unit, l.Model.Units.Declares(first.Name) && l.Model.Functions[name] == nil
}

func (l *lowerer) upcast(x *syntax.Call, unit *syntax.Unit) Type {
	o := l.operand(x.Args[1].X)
	target := l.constant(l.written(unit), x)
	l.record(Mention{Span: unit.Span, Node: target})
	l.edge(o.edgeTo(target, Upcast, Wild))
	return Type{Kind: Int, Var: o.part.Var, Opt: o.part.Opt, Node: l.view(target, o.part.Node, x)}
}
