package flow

import (
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// expr returns the type of an expression, which may be nil, and adds what it demands of units.
func (l *lowerer) expr(x syntax.Expr) Type {
	var t Type
	switch x := x.(type) {
	case *syntax.Ident:
		t = l.ident(x)
	case *syntax.Lit:
		t = Type{l.Info.TypeOf(x), leaf(literal(x))}
	case *syntax.Paren:
		t = l.expr(x.X)
	case *syntax.WithAnns:
		l.annotations(x.Anns)
		t = l.expr(x.X)
	case *syntax.Annotated:
		o := l.operand(x.X)
		t = Type{o.whole, l.annotated(x, o)}
	default:
		outer := l.base
		l.base = len(l.stack)
		t = Type{l.Info.TypeOf(x), l.nodesOf(x)}
		l.stack, l.base = l.stack[:l.base], outer
	}
	if l.Rates != nil && !l.Rates[x].IsOne() {
		t.nodes = leaf(l.constant(&Written{Unit: l.Rates[x], CoordKind: Delta}, x))
	}
	if l.Types != nil {
		l.Types[x] = t
	}
	return t
}

func (l *lowerer) nodesOf(x syntax.Expr) nodes {
	switch x := x.(type) {
	case *syntax.Interpolation:
		l.interpolation(x)
	case *syntax.Unary:
		return l.unary(x)
	case *syntax.Chain:
		return l.chain(x)
	case *syntax.Range:
		return l.bounds(x)
	case *syntax.Call:
		return l.call(x)
	case *syntax.Access:
		return l.access(x)
	case *syntax.Select:
		return l.selection(x)
	case *syntax.SetLit:
		return l.elements(x.Elems, x)
	case *syntax.ArrayLit:
		return l.arrayLit(x)
	case *syntax.RecordLit:
		return l.recordLit(x)
	case *syntax.Comprehension:
		return l.comprehension(x)
	case *syntax.If:
		return l.conditional(x)
	case *syntax.Let:
		return l.let(x)
	}
	return nodes{}
}

func (l *lowerer) ident(x *syntax.Ident) Type {
	obj := l.Info.ObjectOf(x)
	if obj == nil {
		l.miss(x.Name)
		return unknown
	}
	t := l.TypeOf(obj)
	l.mention(x, t)
	return t
}

func (l *lowerer) mention(name *syntax.Ident, t Type) {
	if id := t.Member().Node; id.HasUnit() {
		l.Mentions = append(l.Mentions, Mention{Span: name.Span, Node: id})
	}
}

func (l *lowerer) interpolation(x *syntax.Interpolation) {
	inner := len(l.strings)
	for _, part := range x.Parts {
		l.show(l.operand(part))
	}
	if !l.Strict {
		l.strings = append(l.strings[:inner], x.Span)
	}
}

// IsInString reports whether a piece of syntax lies within a string.
func (g *Graph) IsInString(n syntax.Node) bool {
	at := n.Where()
	i, _ := slices.BinarySearchFunc(g.strings, at.Start, func(s source.Span, p source.Pos) int { return int(s.End - 1 - p) })
	return i < len(g.strings) && g.strings[i].Start < at.Start
}

func literal(x *syntax.Lit) ID {
	switch {
	case x.Kind == syntax.BoolLit:
		return Flag
	case x.Kind != syntax.IntLit && x.Kind != syntax.FloatLit:
		return Wild
	case x.Text[0] == '0' && hasValue(x, 0):
		return Zero
	}
	return Bare
}

// bounds lowers a range, which fixes the unit of its members but not their kind.
func (l *lowerer) bounds(x *syntax.Range) nodes {
	ends := l.push(x.Lo, x.Hi)
	for i := range ends {
		ends[i].like = Wild
	}
	return l.meet(x, ends...)
}

func (l *lowerer) conditional(x *syntax.If) nodes {
	for i, cond := range x.Conds {
		l.expr(cond)
		l.push(x.Thens[i])
	}
	return l.meet(x, l.push(x.Else)...)
}

func (l *lowerer) let(x *syntax.Let) nodes {
	for _, item := range x.Items {
		if obj := l.Info.ObjectOf(syntax.NameOf(item)); obj != nil {
			l.declare(obj, InLet)
		}
		l.defineItem(item)
		l.constrainItem(item)
	}
	return l.expr(x.Body).nodes
}
