package syntax

// Parentheses in comments give a cast its operand: /*@: (*/a + b/*@: )*//*@!u*/.
// MiniZinc does not see them, so they must group only what it groups anyway.
// Otherwise one model would be checked and another solved.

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
	prec := c.Links[1].Op.precedence()
	for i, link := range c.Links {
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

// checkLastOperand allows a prefix form, which no operator follows.
func (p *parser) checkLastOperand(x Expr, lowest precedence) {
	switch p.asSeen(x).(type) {
	case *Unary, *Let:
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

// binding returns the precedence of the operator at the top of x.
func (p *parser) binding(x Expr) precedence {
	switch x := x.(type) {
	case *Let:
		return precNone
	case *Unary:
		return precUnary
	case *Range:
		return precRange
	case *Call:
		if x.Infix {
			return precBacktick
		}
	case *Chain:
		text := p.file.Slice(x.Span)
		isPostfix := len(x.Links) == 2 && x.Links[1].Op == Pow && (strings.HasSuffix(text, "^-1") || strings.HasSuffix(text, "⁻¹"))
		if !isPostfix {
			return x.Links[1].Op.precedence()
		}
	}
	return precOperand
}
