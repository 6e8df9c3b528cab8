package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// stating returns the node of a unit that an expression states.
func (l *lowerer) stating(unit *syntax.Unit, at syntax.Expr, cast bool) ID {
	id := l.constant(l.written(unit), at)
	l.Mentions = append(l.Mentions, Mention{Span: unit.Span, Node: id, Cast: cast})
	return id
}

// annotated lowers e@U and the cast e@!U, given e.
func (l *lowerer) annotated(x *syntax.Annotated, o operand) nodes {
	if x.Cast || x.Unit.Any {
		l.release(o)
	}
	if x.Unit.Any {
		return o.mapLeaves(func(Type) ID { return Wild })
	}
	node := l.stating(x.Unit, x, x.Cast)
	// A set says that its members are coordinates, or says nothing.
	if o.Set && l.WrittenAt(node).CoordKind == Coord {
		node = l.view(node, AnyCoord, x)
	} else if o.Set {
		node = l.view(node, Wild, x)
	}
	return o.mapLeaves(func(leaf Type) ID {
		if !leaf.IsNumber() && leaf.Kind != types.Unknown {
			return leaf.Node
		}
		if !x.Cast && leaf.hasUnit() {
			l.link(o.with(leaf), One, Unitless, Wild)
		}
		return node
	})
}

// upcast lowers ceil(U, e), floor(U, e), round(U, e) or float(U, e).
func (l *lowerer) upcast(x *syntax.Call, unit *syntax.Unit) nodes {
	o := l.operand(x.Args[1].X)
	target := l.stating(unit, x, false)
	l.link(o.member(), target, Upcast, Wild)
	return o.mapLeaves(func(Type) ID { return l.view(target, o.Member().Node, x) })
}

// unitOf returns the U of e@U, or nil for anything else.
func unitOf(x syntax.Node) *syntax.Unit {
	if a, ok := x.(*syntax.Annotated); ok && !a.Cast {
		return a.Unit
	}
	return nil
}
