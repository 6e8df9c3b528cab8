package syntax

func (p *parser) primary() Expr {
	switch p.tok.kind {
	case tName:
		return p.nameOrCall()
	case tTypeVar: // a unit variable, as in ceil($u, x)
		return p.ident()
	case tUnderscore:
		if p.peek().kind == tLParen {
			return p.call(p.ident())
		}
		return p.literal(AnonymousLit)
	case tFloat:
		if p.peek().kind == tLParen {
			return p.floatCall()
		}
	case tIntLit:
		return p.literal(IntLit)
	case tFloatLit:
		return p.literal(FloatLit)
	case tBoolLit:
		return p.literal(BoolLit)
	case tStringLit:
		return p.literal(StringLit)
	case tInfinity:
		return p.literal(InfinityLit)
	case tAbsent:
		return p.literal(AbsentLit)
	case tStringOpen:
		return p.interpolation()
	case tLParen:
		return p.parenOrRecord()
	case tLBrace:
		return p.setLiteral()
	case tLBracket:
		return p.arrayLiteral()
	case tLMatrix:
		return p.matrixLiteral()
	case tIf:
		return p.conditional()
	case tLet:
		return p.let()
	}
	p.expected("an expression")
	return nil
}

// floatCall parses float(U, e).
func (p *parser) floatCall() Expr {
	x := p.call(p.ident()).(*Call)
	if len(x.Args) != 2 || x.Args[0].Name != nil || x.Args[1].Name != nil {
		p.fail(x.Span, "float takes a unit and a value, as in float(hour, x)")
	}
	p.asUnit(x.Args[0].X)
	return x
}

func (p *parser) conditional() Expr {
	start := p.start()
	p.next()
	x := &If{}
	for more := true; more; more = p.got(tElseif) {
		x.Conds = append(x.Conds, p.expr())
		p.want(tThen, `"then"`)
		x.Thens = append(x.Thens, p.expr())
	}
	if p.got(tElse) {
		x.Else = p.expr()
		p.want(tEndif, `"endif"`)
	} else {
		p.want(tEndif, `"elseif", "else" or "endif"`)
	}
	x.Span = p.from(start)
	return x
}

func (p *parser) let() Expr {
	start := p.start()
	p.next()
	p.want(tLBrace, `"{"`)
	x := &Let{}
	for p.tok.kind != tRBrace {
		outer := p.enter()
		if p.tok.kind == tConstraint {
			x.Items = append(x.Items, p.constraint())
		} else {
			x.Items = append(x.Items, p.decl())
		}
		p.leave(outer)
		if !p.got(tSemicolon) && !p.got(tComma) {
			break
		}
	}
	p.want(tRBrace, `";" or "}"`)
	if !p.gotOp(In) {
		p.expected(`"in"`)
	}
	x.Body = p.expr()
	x.Span = p.from(start)
	return x
}
