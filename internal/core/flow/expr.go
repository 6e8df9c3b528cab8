package flow

import (
	"slices"
	"strings"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// expr returns the type of an expression and adds what it demands of units.
func (l *lowerer) expr(x syntax.Expr) Type {
	if !l.descend(x) {
		return Type{}
	}
	t := l.rawExpr(x)
	l.depth--
	if l.Types != nil {
		l.Types[x] = t
	}
	return t
}

func (l *lowerer) rawExpr(x syntax.Expr) Type {
	switch x := x.(type) {
	case *syntax.Ident:
		return l.ident(x)
	case *syntax.Lit:
		return literal(x)
	case *syntax.Interpolation:
		return l.interpolation(x)
	case *syntax.Paren:
		return l.expr(x.X)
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
		t := l.elements(x.Elems, x)
		t.Set = true
		return t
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
	case *syntax.WithAnns:
		l.annotations(x.Anns)
		return l.expr(x.X)
	case *syntax.Annotated:
		return l.annotated(x)
	}
	return Type{}
}

func (l *lowerer) ident(x *syntax.Ident) Type {
	b := l.lookup(x)
	if b == nil {
		l.miss(x.Name)
		return Type{}
	}
	l.mention(x, b.Type)
	return b.Type
}

func (l *lowerer) mention(name *syntax.Ident, t Type) {
	if id := t.member().Node; id.HasUnit() {
		l.record(Mention{Span: name.Span, Node: id})
	}
}

func (l *lowerer) interpolation(x *syntax.Interpolation) Type {
	inner := len(l.strings)
	for _, part := range x.Parts {
		l.show(l.expr(part), part)
	}
	if !l.Strict {
		l.strings = append(l.strings[:inner], x.Span)
	}
	return stringType
}

// IsInString reports whether a piece of syntax lies within a string.
func (g *Graph) IsInString(n syntax.Node) bool {
	at := n.Where()
	i, _ := slices.BinarySearchFunc(g.strings, at.Start, func(s source.Span, p source.Pos) int { return int(s.End - 1 - p) })
	return i < len(g.strings) && g.strings[i].Start < at.Start
}

func literal(x *syntax.Lit) Type {
	switch x.Kind {
	case syntax.IntLit, syntax.FloatLit:
		t := bareInt
		if x.Kind == syntax.FloatLit {
			t.Kind = Float
		}
		if x.Text[0] == '0' && strings.Trim(x.Text, "0.") == "" {
			t.Node = Zero
		}
		return t
	case syntax.BoolLit:
		return boolType
	case syntax.StringLit:
		return stringType
	case syntax.InfinityLit:
		return Type{Base: Base{Kind: Int}}
	case syntax.AbsentLit:
		return Type{Base: Base{Opt: true}}
	}
	return Type{Base: Base{Var: true}}
}

// bounds lowers a range, which fixes the unit of its members but not their kind.
func (l *lowerer) bounds(x *syntax.Range) Type {
	operands := make([]operand, 0, 2)
	for _, bound := range [...]syntax.Expr{x.Lo, x.Hi} {
		if bound != nil {
			o := l.operand(bound)
			o.like = Wild
			operands = append(operands, o)
		}
	}
	t := l.meet(operands, x)
	if t.Kind != Float {
		t = Type{Base: Base{Kind: Int, Var: t.Var}, Node: t.Node, Enum: t.Enum}
	}
	t.Set = true
	return t
}

func (l *lowerer) conditional(x *syntax.If) Type {
	undecided := false
	branches := make([]operand, 0, len(x.Thens)+1)
	for i, cond := range x.Conds {
		undecided = l.expr(cond).Var || undecided
		branches = append(branches, l.operand(x.Thens[i]))
	}
	if x.Else != nil {
		branches = append(branches, l.operand(x.Else))
	}
	return l.meet(branches, x).withInst(undecided, false)
}

func (l *lowerer) let(x *syntax.Let) Type {
	var bound []*binding
	for _, item := range x.Items {
		switch item := item.(type) {
		case *syntax.Decl:
			bound = l.bind(bound, item.Name, l.declare(item, item.Value, InLet))
			l.annotations(item.Anns)
		case *syntax.Constraint:
			l.annotations(item.Anns)
			l.expr(item.X)
		}
	}
	t := l.expr(x.Body)
	l.unbind(bound)
	return t
}

func (l *lowerer) record(m Mention) { l.Mentions = append(l.Mentions, m) }
