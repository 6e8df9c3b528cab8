package flow

import "mzu/internal/lang/syntax"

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
	return Type{Base: Base{Kind: Int, Var: o.part.Var, Opt: o.part.Opt}, Node: l.view(target, o.part.Node, x)}
}
