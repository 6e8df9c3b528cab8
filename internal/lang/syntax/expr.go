package syntax

import (
	"slices"
	"strings"

	"mzu/internal/lang/source"
)

// A context tells whether what is being parsed is part of a type.
type context bool

const (
	inExpr context = false
	inType context = true // ++ joins two types, and a unit may have the forms of a signature
)

func (p *parser) expr() Expr { return p.binary(precEquiv, inExpr) }

// exprAfter parses a token and an expression, or returns nil if that token is not next.
func (p *parser) exprAfter(kind tokenKind) Expr {
	if p.got(kind) {
		return p.expr()
	}
	return nil
}

// atExpr reports whether an expression can start at the current token.
func (p *parser) atExpr() bool {
	switch p.tok.kind {
	case tName, tTypeVar, tStringOpen, "+", "-", "not", "..", "(", "[", "{", "[|", "if", "let":
		return true
	}
	return slices.Contains(literals, p.tok.kind)
}

// infixPrecedence returns precNone if the current token is no binary operator.
func (p *parser) infixPrecedence(ctx context) precedence {
	switch {
	case p.tok.kind == "..":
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
	x := p.unary(start, ctx)
	for prec := p.infixPrecedence(ctx); prec >= lowest; prec = p.infixPrecedence(ctx) {
		p.sink()
		switch prec {
		case precRange:
			x = p.rangeFrom(start, x, ctx)
		case precBacktick:
			name, y := p.ident(), p.binary(precBacktick+1, ctx)
			x = &Call{Span: p.from(start), Name: name, Args: []Field{{X: x}, {X: y}}, Infix: true, Serial: p.serials.other()}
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
	r := p.ranges.new(Range{Lo: lo, OpenLo: op[0] == '<', OpenHi: strings.HasSuffix(op, "<"), Serial: p.serials.other()})
	p.next()
	if p.atExpr() && p.tok.kind != ".." {
		r.Hi = p.binary(precRange+1, ctx)
	}
	r.Span = p.from(start)
	return r
}

func (p *parser) unary(start source.Pos, ctx context) (x Expr) {
	switch op := p.tok.op; {
	case op == Add || op == Sub || op == Not:
		p.next()
		lowest := precUnary + 1
		if op != Not && !p.unitSyntax.active { // in a unit, m^-2^3 is m^-6
			lowest = precPow
		}
		u := p.unaries.new(Unary{Op: op, Serial: p.serials.other()})
		u.X = p.binary(lowest, ctx)
		u.Span = p.from(start)
		return u
	case p.tok.kind == "..":
		return p.rangeFrom(start, nil, ctx)
	case p.tok.kind == "let":
		return p.let()
	case p.tok.hidden && p.tok.kind == "(" && !p.unitSyntax.active:
		x = p.hiddenParen()
	default:
		x = p.primary()
	}
	x = p.postfix(start, x, !p.unitSyntax.active)
	if p.tok.kind != "::" {
		return x
	}
	p.sink()
	return &WithAnns{X: x, Anns: p.annotations(), Span: p.from(start)}
}

// annotations parses any number of MiniZinc's own annotations.
func (p *parser) annotations() []Expr {
	list := p.exprs.begin()
	for p.got("::") {
		outer := p.enter()
		if p.tok.kind == "output" {
			p.exprs.push(p.ident())
		} else {
			p.exprs.push(p.postfix(p.start(), p.primary(), false))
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
		case "[":
			p.sink()
			subscripts := p.exprList(p.exprAfter("["), "]")
			x = p.accesses.new(Access{Span: p.from(start), X: x, Subscripts: subscripts, Serial: p.serials.other()})
		case ".":
			p.sink()
			p.next()
			isWord := IsLetter(byteAt(p.spelling(), 0)) // a keyword is a name here
			p.require(isWord || p.tok.kind == tName || p.tok.kind == tIntLit, "a field's name or number")
			x = &Select{X: x, Name: p.ident(), Span: p.from(start)}
		case "^-1":
			p.sink()
			x = p.reciprocal(start, x)
		default:
			return x
		}
	}
}

func isString(x Expr) bool {
	lit, ok := x.(*Lit)
	return ok && lit.Kind == StringLit || Is[*Interpolation](x)
}

// reciprocal reads the one token of x^-1 or x⁻¹ as a power like any other.
func (p *parser) reciprocal(start source.Pos, x Expr) Expr {
	minus, one := strings.TrimPrefix(p.spelling(), "^"), strings.TrimLeft(p.spelling(), "^-⁻")
	p.next()
	lit := &Lit{Span: p.from(p.end - source.Pos(len(one))), Kind: IntLit, Text: "1"}
	power := &Unary{Span: p.from(p.end - source.Pos(len(minus))), Op: Sub, X: lit}
	return &Chain{Span: p.from(start), Links: []Link{{X: x}, {Op: Pow, X: power}}}
}

// exprList parses the rest of a list after its first element, and its closer.
func (p *parser) exprList(first Expr, closer tokenKind) []Expr {
	list := p.exprs.begin()
	p.exprs.push(first)
	for p.more(closer) {
		p.exprs.push(p.expr())
	}
	p.want(closer, ",")
	return p.exprs.finish(list)
}
