package syntax

// Parentheses in comments give a cast its operand: /*@: (*/a + b/*@: )*//*@!u*/.
// MiniZinc does not see them, so they must group only what it groups anyway.
// Otherwise one model would be checked and another solved.
//
// MiniZinc 2.9 changed two groupings: a union b intersect c, and -a^2. No
// parentheses may rely on the new ones. Those that rely on the old ones are part
// of annotation format 1, and are only listed. As they enclose no node of the
// tree that the text has without them, mzu never writes them.

import (
	"strings"

	"mzu/internal/lang/source"
)

// hiddenParen parses /*@: (*/ x /*@: )*/.
func (p *parser) hiddenParen() Expr {
	paren := p.parens.new(Paren{})
	p.hiddenParens = append(p.hiddenParens, paren)
	start := p.start()
	p.inUnitSyntax(false, p.next)
	paren.X = p.expr()
	p.require(p.tok.kind == ")" && p.tok.hidden, `"/*@: )*/"`)
	p.inUnitSyntax(false, p.next)
	paren.Span = p.from(start)
	return paren
}

// A run is an expression as MiniZinc sees it: the operators outside all real brackets, in order.
type run struct {
	*parser
	joints []joint
	groups []group       // the outer before the inner
	done   map[Expr]bool // what holds hidden parentheses, and is part of this run or an earlier one
}

// A joint is an operator of a run.
type joint struct {
	prec            precedence
	op              Op
	prefix, postfix bool
}

// A group is a pair of hidden parentheses or an expression with a unit. It holds joints[from:to].
type group struct {
	at       source.Span
	from, to int
}

// checkHiddenParens fails if item would group differently without them.
func (p *parser) checkHiddenParens(item Item) {
	r := run{parser: p, done: make(map[Expr]bool)}
	Inspect(item, func(n Node) bool {
		if !p.hidesParens(n) {
			return false
		}
		x, _ := n.(Expr)
		r.joints, r.groups = append(r.joints[:0], joint{}), r.groups[:0]
		if t, ok := n.(*Type); ok {
			x, r.joints[0].prec = t.Domain, precSet-1
		}
		r.add(x, joint{})
		for i, g := range r.groups {
			if !r.holds(g, joint.formerly) {
				p.fail(g.at, "these parentheses change the expression's meaning, so they cannot be in comments")
			} else if !r.holds(g, joint.now) && (i == 0 || r.groups[i-1].from != g.from || r.groups[i-1].to != g.to) {
				p.tree.Regrouped = append(p.tree.Regrouped, g.at)
			}
		}
		return true
	})
}

func (p *parser) hidesParens(n Node) bool { return len(Within(p.hiddenParens, n)) > 0 }

// add appends the operators of x, which may be nil, and then those that follow it.
func (r *run) add(x Expr, after ...joint) {
	if x != nil && r.hidesParens(x) {
		if r.done[x] {
			return
		}
		r.done[x] = true
	}
	switch x := x.(type) {
	case *Annotated:
		r.enclose(x.Span, x.X)
	case *Paren:
		if strings.HasSuffix(r.file.Slice(x.Span), "*/") {
			r.enclose(x.Span, x.X)
		}
	case *Unary:
		r.add(nil, joint{prec: precUnary, op: x.Op, prefix: true})
		r.add(x.X)
	case *Let:
		r.add(nil, joint{prefix: true})
		r.add(x.Body)
	case *Range:
		r.add(x.Lo, joint{prec: precRange})
		r.add(x.Hi)
	case *Chain:
		text := r.file.Slice(x.Span)
		if len(x.Links) == 2 && OpOf(x) == Pow && (strings.HasSuffix(text, "^-1") || strings.HasSuffix(text, "⁻¹")) {
			r.add(x.Links[0].X, joint{prec: precPow, postfix: true}) // one token, with its exponent
			break
		}
		r.add(x.Links[0].X)
		for _, link := range x.Links[1:] {
			r.add(nil, joint{prec: link.Op.precedence(), op: link.Op})
			r.add(link.X)
		}
	case *Call:
		if x.Infix {
			r.add(x.Args[0].X, joint{prec: precBacktick})
			r.add(x.Args[1].X)
		}
	case *Access:
		r.add(x.X, joint{prec: precOperand})
	case *Select:
		r.add(x.X, joint{prec: precOperand})
	case *WithAnns:
		r.add(x.X, joint{prec: precOperand})
	}
	r.joints = append(r.joints, after...)
}

func (r *run) enclose(at source.Span, x Expr) {
	i := len(r.groups)
	r.groups = append(r.groups, group{at: at, from: len(r.joints)})
	r.add(x)
	r.groups[i].to = len(r.joints)
}

// holds reports whether the operators in a group bind more tightly than the two around it, in some grammar.
func (r *run) holds(g group, strength func(joint) precedence) bool {
	before := r.joints[g.from-1]
	left, right := strength(before), strength(r.joints[g.to])
	open := precOperand // of the loosest prefix operator whose operand has not ended
	for _, j := range r.joints[g.from:g.to] {
		switch prec := strength(j); {
		case j.prefix:
			open = min(open, prec)
		case j.postfix || prec > open:
		case prec < max(left, right), prec == left && !before.op.associates(), prec == right && !prec.chains():
			return false
		default:
			open = precOperand
		}
	}
	return open >= right
}

// formerly returns how tightly an operator bound before MiniZinc 2.9.
func (j joint) formerly() precedence {
	if j.op == Intersect {
		return precSet
	}
	return j.prec
}

// now is like formerly for the later grammar, in which a sign takes in the powers that follow it.
func (j joint) now() precedence {
	if j.prec == precUnary && j.op != Not {
		return precMul
	}
	return j.prec
}
