package flow

import "mzu/internal/lang/syntax"

// upcast lowers ceil(U, e), floor(U, e), round(U, e) or float(U, e).
func (l *lowerer) upcast(x *syntax.Call, unit *syntax.Unit) nodes {
	o := l.operand(x.Args[1].X)
	target := l.constant(l.written(unit), x)
	l.record(Mention{Span: unit.Span, Node: target})
	number := o.with(o.part.Member())
	l.edge(number.edgeTo(target, Upcast, Wild))
	return o.part.mapLeaves(func(Type) ID { return l.view(target, number.part.Node, x) })
}
