package syntax

// Parentheses in comments give a cast its operand: /*@: (*/a + b/*@: )*//*@!u*/.
// MiniZinc does not see them, so they must group only what it groups anyway.
// Otherwise one model would be checked and another solved.
//
// MiniZinc 2.9 changed two groupings: a union b intersect c, and -a^2. No
// parentheses may rely on the new ones, so the rules here are the older
// grammar's. Those that rely on the old ones are part of annotation format 1,
// and are only listed. As they enclose no node of the tree that the text has
// without them, mzu never writes them.

import "strings"

// hiddenParen parses /*@: (*/ x /*@: )*/.
func (p *parser) hiddenParen() Expr {
	p.sawHiddenParen = true
	start := p.start()
	p.nextAsUnitSyntax()
	x := p.expr()
	if p.tok.kind != tRParen || !p.tok.hidden {
		p.expected(`"/*@: )*/"`)
	}
	p.nextAsUnitSyntax()
	return p.parens.new(Paren{Span: p.from(start), X: x})
}

func (p *parser) nextAsUnitSyntax() {
	start := p.beginUnitSyntax(false)
	p.next()
	p.endUnitSyntax(start)
}

// checkHiddenParens fails if item would group differently without them.
func (p *parser) checkHiddenParens(item Item) {
	if !p.sawHiddenParen {
		return
	}
	p.sawHiddenParen = false
	Inspect(item, func(n Node) bool {
		switch n := n.(type) {
		case *Type:
			p.checkOperand(n.Domain, precSet)
		case *Unary:
			p.checkLastOperand(n.X, precUnary)
			p.checkFirstOperand(n.X, precPow)
		case *Chain:
			p.checkChain(n)
		case *Range:
			p.checkOperand(n.Lo, precRange+1)
			p.checkLastOperand(n.Hi, precRange+1)
		case *Call:
			if n.Infix {
				p.checkOperand(n.Args[0].X, precBacktick)
				p.checkLastOperand(n.Args[1].X, precOperand)
			}
		case *Access:
			p.checkOperand(n.X, precOperand)
		case *Select:
			p.checkOperand(n.X, precOperand)
		case *WithAnns:
			p.checkOperand(n.X, precOperand)
		}
		return true
	})
}

func (p *parser) checkChain(c *Chain) {
	prec := formerly(c.Links[1].Op.precedence())
	for i, link := range c.Links {
		if i > 0 && prec == precSet {
			p.checkFirstOperand(link.X, precIntersect)
		}
		if i < len(c.Links)-1 && p.isRegrouped(link.X, c.Links[1].Op) {
			p.tree.Regrouped = append(p.tree.Regrouped, link.X.Where())
		}
		lowest := prec + 1
		if i == 0 && prec.chains() || link.Op.associates() {
			lowest = prec
		}
		if i == len(c.Links)-1 {
			p.checkLastOperand(link.X, lowest)
		} else {
			p.checkOperand(link.X, lowest)
		}
	}
}

// formerly returns what a precedence was before MiniZinc 2.9.
func formerly(prec precedence) precedence {
	if prec == precIntersect {
		return precSet
	}
	return prec
}

// checkFirstOperand vets the start of x, if that is a chain of the given
// precedence: the operator before x formerly took its first operand alone.
func (p *parser) checkFirstOperand(x Expr, prec precedence) {
	if c, ok := x.(*Chain); ok && c.Links[1].Op.precedence() == prec && !p.isReciprocal(c) {
		p.checkOperand(c.Links[0].X, formerly(prec)+1)
	}
}

// isRegrouped reports whether op, which follows x, now takes only the end of x.
func (p *parser) isRegrouped(x Expr, op Op) bool {
	switch op {
	case Intersect:
		c, ok := p.asSeen(x).(*Chain)
		return ok && c.Links[1].Op.precedence() == precSet
	case Pow:
		return p.lastSign(x) != nil
	}
	return false
}

// lastSign returns the outermost sign whose operand, as MiniZinc sees it, runs to the end of x.
func (p *parser) lastSign(x Expr) *Unary {
	switch x := p.asSeen(x).(type) {
	case *Unary:
		if x.Op != Not {
			return x
		}
		return p.lastSign(x.X)
	case *Chain:
		if !p.isReciprocal(x) {
			return p.lastSign(x.Links[len(x.Links)-1].X)
		}
	case *Call:
		if x.Infix {
			return p.lastSign(x.Args[1].X)
		}
	}
	return nil
}

// endsInSignedPower reports whether x ends as -a^2 does, which was formerly a power.
func (p *parser) endsInSignedPower(x Expr) bool {
	for sign := p.lastSign(x); sign != nil; sign = p.lastSign(sign.X) {
		if c, ok := sign.X.(*Chain); ok && c.Links[1].Op == Pow && !p.isReciprocal(c) {
			return true
		}
	}
	return false
}

// checkLastOperand allows a prefix form, which no operator follows.
func (p *parser) checkLastOperand(x Expr, lowest precedence) {
	switch p.asSeen(x).(type) {
	case *Let:
	case *Unary:
		p.checkOperand(x, min(lowest, precUnary))
	default:
		p.checkOperand(x, lowest)
	}
}

func (p *parser) checkOperand(x Expr, lowest precedence) {
	if seen := p.asSeen(x); seen != x && p.binding(seen) < lowest {
		p.fail(x.Where(), "these parentheses change the expression's meaning, so they cannot be in comments")
	}
}

// asSeen strips from x the outer units and parentheses that MiniZinc does not see.
func (p *parser) asSeen(x Expr) Expr {
	for {
		switch outer := x.(type) {
		case *Annotated:
			x = outer.X
		case *Paren:
			if !strings.HasSuffix(p.file.Slice(outer.Span), "*/") {
				return x
			}
			x = outer.X
		default:
			return x
		}
	}
}

// binding returns the precedence of the operator that was formerly at the top of x.
func (p *parser) binding(x Expr) precedence {
	prec := precOperand
	switch x := x.(type) {
	case *Let:
		prec = precNone
	case *Unary:
		prec = precUnary
	case *Range:
		prec = precRange
	case *Call:
		if x.Infix {
			prec = precBacktick
		}
	case *Chain:
		if !p.isReciprocal(x) {
			prec = formerly(x.Links[1].Op.precedence())
		}
	}
	if prec > precPow && p.endsInSignedPower(x) {
		return precPow
	}
	return prec
}

// isReciprocal reports whether c is x^-1, whose operator and exponent are one token.
func (p *parser) isReciprocal(c *Chain) bool {
	text := p.file.Slice(c.Span)
	return len(c.Links) == 2 && c.Links[1].Op == Pow && (strings.HasSuffix(text, "^-1") || strings.HasSuffix(text, "⁻¹"))
}
