package syntax

import "slices"

// literals are the tokens of the kinds of [Lit].
var literals = []tokenKind{
	IntLit: tIntLit, FloatLit: tFloatLit, BoolLit: tBoolLit, StringLit: tStringLit,
	InfinityLit: "infinity", AbsentLit: "<>", AnonymousLit: "_",
}

func (p *parser) primary() Expr {
	switch kind := p.tok.kind; {
	case kind == tIntLit: // the commonest first
		return p.literal(IntLit)
	case kind == tName:
		return p.nameOrCall()
	case kind == "(":
		return p.parenOrRecord()
	case kind == "{":
		return p.setLiteral()
	case kind == "[":
		return p.arrayLiteral()
	case kind == "[|":
		return p.matrixLiteral()
	case kind == tStringOpen:
		return p.interpolation()
	case kind == "if":
		return p.conditional()
	case kind == "let":
		return p.let()
	case kind == tTypeVar: // a unit variable, as in ceil($u, x)
		return p.ident()
	case kind == "_" && p.peek().kind == "(":
		return p.call(p.ident())
	case kind == "float" && p.peek().kind == "(":
		return p.floatCall()
	}
	kind := slices.Index(literals, p.tok.kind)
	p.require(kind >= 0, "an expression")
	return p.literal(LitKind(kind))
}

// floatCall parses float(U, e).
func (p *parser) floatCall() Expr {
	x := p.call(p.ident())
	if len(x.Args) != 2 || x.Args[0].Name != nil || x.Args[1].Name != nil {
		p.fail(x.Span, "float takes a unit and a value, as in float(hour, x)")
	}
	p.asUnit(x.Args[0].X, inExpr)
	return x
}

func (p *parser) conditional() Expr {
	start, x := p.open(), &If{}
	for more := true; more; more = p.got("elseif") {
		x.Conds = append(x.Conds, p.expr())
		p.want("then")
		x.Thens = append(x.Thens, p.expr())
	}
	x.Else = p.exprAfter("else")
	if x.Else != nil {
		p.want("endif")
	} else {
		p.want("endif", "elseif", "else")
	}
	x.Span = p.from(start)
	return x
}

func (p *parser) let() Expr {
	start := p.open()
	p.want("{")
	var items []Item
	for more := true; more && p.tok.kind != "}"; more = p.got(";") || p.got(",") {
		outer := p.enter()
		if p.tok.kind == "constraint" {
			items = append(items, p.constraint())
		} else {
			items = append(items, p.decl())
		}
		p.leave(outer)
	}
	p.want("}", ";")
	p.want("in")
	return &Let{Items: items, Body: p.expr(), Span: p.from(start)}
}
