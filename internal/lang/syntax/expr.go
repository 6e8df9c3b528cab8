package syntax

import (
	"strings"

	"mzu/internal/lang/source"
)

// A context tells whether ++ is an operator of the expression being parsed.
type context bool

const (
	inExpr context = false
	inType context = true // ++ ends the expression and joins two types
)

func (p *parser) expr() Expr { return p.binary(precEquiv, inExpr) }

// atExpr reports whether an expression can start at the current token.
func (p *parser) atExpr() bool {
	switch p.tok.kind {
	case tName, tTypeVar, tIntLit, tFloatLit, tBoolLit, tStringLit, tStringOpen, tInfinity, tAbsent,
		tUnderscore, tRange, tLParen, tLBracket, tLBrace, tLMatrix, tIf, tLet:
		return true
	}
	return isPrefix(p.tok.op)
}

func isPrefix(op Op) bool { return op == Add || op == Sub || op == Not }

// infixPrecedence returns precNone if the current token is no binary operator.
func (p *parser) infixPrecedence(ctx context) precedence {
	switch {
	case p.tok.kind == tRange:
		return precRange
	case p.tok.kind == tBacktick:
		return precBacktick
	case p.tok.op == Concat && ctx == inType:
		return precNone
	}
	return p.tok.op.precedence()
}

// binary parses an expression whose operators all bind at least as tightly as lowest.
func (p *parser) binary(lowest precedence, ctx context) Expr {
	outer := p.enter()
	start := p.start()
	x := p.unary(ctx)
	for prec := p.infixPrecedence(ctx); prec >= lowest; prec = p.infixPrecedence(ctx) {
		p.sink()
		switch prec {
		case precRange:
			x = p.rangeFrom(start, x, ctx)
		case precBacktick:
			x = p.infixCall(start, x, ctx)
		default:
			x = p.chain(start, x, prec, ctx)
		}
		if !prec.chains() && p.infixPrecedence(ctx) == prec {
			p.fail(p.span(), quote(p.spelling())+" cannot follow an operator of its kind without parentheses")
		}
	}
	p.leave(outer)
	return x
}

func (p *parser) chain(start source.Pos, first Expr, prec precedence, ctx context) Expr {
	c, list := p.chains.new(roomyChain{}), p.links.begin()
	p.links.push(Link{X: first})
	for more := true; more; more = prec.chains() && p.tok.op.precedence() == prec {
		op := p.tok.op
		p.next()
		p.links.push(Link{Op: op, Serial: p.serials.other(), X: p.binary(prec+1, ctx)})
	}
	c.Span, c.Links = p.from(start), p.links.finishIn(c.room[:], list)
	return &c.Chain
}

// A roomyChain keeps the two links that most chains have beside it.
type roomyChain struct {
	Chain
	room [2]Link
}

// rangeFrom parses a range from its operator on. lo may be nil.
func (p *parser) rangeFrom(start source.Pos, lo Expr, ctx context) Expr {
	op := p.spelling()
	r := p.ranges.new(Range{Lo: lo, OpenLo: strings.HasPrefix(op, "<"), OpenHi: strings.HasSuffix(op, "<"), Serial: p.serials.other()})
	p.next()
	if p.atExpr() && p.tok.kind != tRange {
		r.Hi = p.binary(precRange+1, ctx)
	}
	r.Span = p.from(start)
	return r
}

func (p *parser) infixCall(start source.Pos, x Expr, ctx context) Expr {
	name := p.ident()
	name.Name = strings.Trim(name.Name, "`")
	y := p.binary(precBacktick+1, ctx)
	return p.calls.new(Call{Span: p.from(start), Name: name, Args: []Field{{X: x}, {X: y}}, Infix: true, Serial: p.serials.other()})
}

func (p *parser) unary(ctx context) Expr {
	start := p.start()
	switch op := p.tok.op; {
	case isPrefix(op):
		p.next()
		lowest := precUnary + 1
		if op != Not && !p.unitSyntax.active { // in a unit, m^-2^3 is m^-6
			lowest = precPow
		}
		u := p.unaries.new(Unary{Op: op, Serial: p.serials.other()})
		u.X = p.binary(lowest, ctx)
		u.Span = p.from(start)
		return u
	case p.tok.kind == tRange:
		return p.rangeFrom(start, nil, ctx)
	case p.tok.kind == tLet:
		return p.let()
	}
	x := p.postfix(start, p.operand(), !p.unitSyntax.active)
	if p.tok.kind != tColonColon {
		return x
	}
	p.sink()
	anns := p.annotations()
	return &WithAnns{Span: p.from(start), X: x, Anns: anns}
}

func (p *parser) operand() Expr {
	if p.tok.kind == tLParen && p.tok.hidden && !p.unitSyntax.active {
		return p.hiddenParen()
	}
	return p.primary()
}

// annotations parses any number of MiniZinc's own annotations.
func (p *parser) annotations() []Expr {
	list := p.exprs.begin()
	for p.got(tColonColon) {
		outer := p.enter()
		if start := p.start(); p.tok.kind == tOutput {
			p.exprs.push(p.ident())
		} else {
			p.exprs.push(p.postfix(start, p.primary(), false))
		}
		p.leave(outer)
	}
	return p.exprs.finish(list)
}

// postfix parses the subscripts, field names and, if allowed, units after x.
func (p *parser) postfix(start source.Pos, x Expr, allowUnits bool) Expr {
	for {
		if allowUnits && p.mayBeAtUnit() && !isString(x) {
			if unit, cast := p.exprUnit(); unit != nil {
				p.sink()
				x = &Annotated{Span: p.from(start), X: x, Unit: unit, Cast: cast}
				continue
			}
		}
		switch p.tok.kind {
		case tLBracket:
			p.sink()
			p.next()
			subscripts := p.exprList(p.expr(), tRBracket, `"," or "]"`)
			x = p.accesses.new(Access{Span: p.from(start), X: x, Subscripts: subscripts, Serial: p.serials.other()})
		case tDot:
			p.sink()
			p.next()
			name := p.fieldName()
			x = &Select{Span: p.from(start), X: x, Name: name}
		case tInverse:
			p.sink()
			x = p.reciprocal(start, x)
		default:
			return x
		}
	}
}

func isString(x Expr) bool {
	switch x := x.(type) {
	case *Lit:
		return x.Kind == StringLit
	case *Interpolation:
		return true
	}
	return false
}

func (p *parser) fieldName() *Ident {
	isWord := IsLetter(byteAt(p.spelling(), 0)) // a keyword is a name here
	if !isWord && p.tok.kind != tName && p.tok.kind != tIntLit {
		p.expected("a field's name or number")
	}
	return p.ident()
}

// reciprocal reads the one token of x^-1 or x⁻¹ as a power like any other.
func (p *parser) reciprocal(start source.Pos, x Expr) Expr {
	minus, one := p.span(), p.span()
	if p.spelling() == "^-1" {
		minus.Start += source.Pos(len("^"))
		one.Start += source.Pos(len("^-"))
	} else {
		one.Start += source.Pos(len("⁻"))
	}
	p.next()
	power := &Unary{Span: minus, Op: Sub, X: &Lit{Span: one, Kind: IntLit, Text: "1"}}
	return &Chain{Span: p.from(start), Links: []Link{{X: x}, {Op: Pow, X: power}}}
}

// exprList parses the rest of a list after its first element, and its closer.
func (p *parser) exprList(first Expr, closer tokenKind, what string) []Expr {
	list := p.exprs.begin()
	p.exprs.push(first)
	for p.more(closer) {
		p.exprs.push(p.expr())
	}
	p.want(closer, what)
	return p.exprs.finish(list)
}
