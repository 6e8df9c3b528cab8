package flow

import "mzu/internal/lang/syntax"

// upcast lowers ceil(U, e), floor(U, e) or round(U, e).
func (l *lowerer) upcast(x *syntax.Call, unit *syntax.Unit) ID {
	o := l.operand(x.Args[1].X)
	target := l.constant(l.written(unit), x)
	l.record(Mention{Span: unit.Span, Node: target})
	l.edge(o.edgeTo(target, Upcast, Wild))
	return l.view(target, o.part.Node, x)
}
