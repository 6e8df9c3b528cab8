package warn

// Questions about the shape of an expression that several rules ask.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

const (
	// maxTerms is the length of the longest sum or product whose operands are
	// compared in pairs. Longer ones are mostly made by programs.
	maxTerms = 6
	// copyDistance is how many expressions back the original of a copy is looked for.
	copyDistance = 8
)

func isConnective(op syntax.Op) bool { return syntax.Equiv <= op && op <= syntax.And }

// isChainOf reports whether x is a run of one of some operators, with no brackets around it.
func isChainOf(x syntax.Node, ops ...syntax.Op) bool { return slices.Contains(ops, syntax.OpOf(x)) }

func isSum(x syntax.Node) bool { return isChainOf(x, syntax.Add, syntax.Sub) }

func isLiteral(x syntax.Expr) bool { return syntax.Is[*syntax.Lit](syntax.Bare(x)) }

// uncoerced returns x without the calls around it that change only its type.
func uncoerced(x syntax.Expr) syntax.Expr {
	if inner := syntax.CallOf(syntax.Bare(x), coercions...).Only(); inner != nil {
		return uncoerced(inner)
	}
	return syntax.Bare(x)
}

var coercions = []string{"bool2int", "bool2float", "int2float", "fix", "deopt"}

// withoutOffset returns the i of i+1 or i-2, and any other subscript as it is.
func withoutOffset(x syntax.Expr) syntax.Expr {
	x = uncoerced(x)
	if c, ok := x.(*syntax.Chain); ok && len(c.Links) == 2 && isSum(c) && isLiteral(c.Links[1].X) {
		return uncoerced(c.Links[0].X)
	}
	return x
}

// isCopy reports whether two expressions are alike, and more than literals.
func (p *pass) isCopy(a, b syntax.Expr) bool {
	return p.Same(a, b) && syntax.Contains(a, syntax.Is[*syntax.Ident])
}

// argumentOf returns the one argument of n if that calls the standard function of one of some names, or else nil.
func (p *pass) argumentOf(n syntax.Node, names ...string) syntax.Expr {
	if call := syntax.CallOf(n, names...); call != nil && p.isStandard(call) {
		return call.Only()
	}
	return nil
}

// isStandard reports whether a call is of no function of the model.
func (p *pass) isStandard(call *syntax.Call) bool {
	return p.Model.Functions[call.Name.Name] == nil || p.Callee(call) != nil && p.Callee(call).Bundled
}

// isDecision reports whether x, which may be nil, surely depends on a decision.
func (p *pass) isDecision(x syntax.Expr) bool {
	t := p.TypeOf(x)
	return t.Var && t.Kind != types.Unknown
}

// isFixed reports whether x is part of the item being visited, and MiniZinc
// evaluates that only once each decision has its value.
func (p *pass) isFixed(x syntax.Expr) bool {
	item := p.path[0]
	decl, ok := item.(*syntax.Decl)
	return item.Where().Contains(x.Where()) && (syntax.Is[*syntax.Output](item) || ok && decl.HasAnnotation("output_only"))
}

// mentions reports whether x holds an expression.
func (p *pass) mentions(x, part syntax.Expr) bool {
	return syntax.Contains(x, func(inner syntax.Expr) bool { return p.Same(inner, part) })
}

// isGlobal reports whether x names no local, and so means the same everywhere.
func (p *pass) isGlobal(x syntax.Expr) bool {
	return !syntax.Contains(x, func(name *syntax.Ident) bool { return p.ObjectOf(name) != nil && p.ObjectOf(name).Local != nil })
}

// A term is an operand of a sum, with its sign.
type term struct {
	x    syntax.Expr
	sign int
}

// termsOf returns the terms of the chain being visited: those of left - right
// for a comparison, and those of a sum unless that is a side of one.
func (p *pass) termsOf(c *syntax.Chain) []term {
	p.terms = p.terms[:0]
	if flow.IsComparison(c) {
		p.terms = appendTerms(appendTerms(p.terms, c.Links[0].X, +1), c.Links[1].X, -1)
	} else if isSum(c) && !flow.IsRelation(p.parent()) {
		p.terms = appendTerms(p.terms, c, +1)
	}
	return p.terms
}

// appendTerms appends the operands of a short sum, or else x itself. It leaves
// brackets closed: the n of (i*n - n) + (n - j) is meant to stand twice.
func appendTerms(terms []term, x syntax.Expr, sign int) []term {
	c, ok := syntax.Bare(x).(*syntax.Chain)
	if !ok || !isSum(c) || len(c.Links) > maxTerms {
		return append(terms, term{x, sign})
	}
	for _, link := range c.Links {
		if link.Op == syntax.Sub {
			terms = append(terms, term{link.X, -sign})
		} else {
			terms = append(terms, term{link.X, sign})
		}
	}
	return terms
}

// conditionOf returns the a of a -> b, b <- a or `if a then b else true endif`, or nil.
func conditionOf(x syntax.Expr) syntax.Expr {
	switch x := x.(type) {
	case *syntax.Chain:
		if len(x.Links) == 2 && isChainOf(x, syntax.Implies) {
			return x.Links[0].X
		}
		if len(x.Links) == 2 && isChainOf(x, syntax.ImpliedBy) {
			return x.Links[1].X
		}
	case *syntax.If:
		if otherwise, ok := x.Else.(*syntax.Lit); len(x.Conds) == 1 && (x.Else == nil || ok && otherwise.Text == "true") {
			return x.Conds[0]
		}
	}
	return nil
}

// loopsOf returns the loop variables of a comprehension.
func (p *pass) loopsOf(c *syntax.Comprehension) (loops []*types.Object) {
	for _, g := range c.Generators {
		for _, name := range g.Names {
			if !g.Assign {
				loops = append(loops, p.ObjectOf(name))
			}
		}
	}
	return loops
}

// isOverArray reports whether a loop runs over values, which say nothing of how many there are.
func (p *pass) isOverArray(loop *types.Object) bool {
	return p.TypeOf(loop.LoopsOver()).Kind == types.Array
}

// positional returns the values of arguments, or nil if any is given by name.
func positional(args []syntax.Field) (values []syntax.Expr) {
	for _, arg := range args {
		if arg.Name != nil {
			return nil
		}
		values = append(values, arg.X)
	}
	return values
}

// exceeds reports whether a is more than b for all data.
func (p *pass) exceeds(a, b types.Sum) bool {
	excess, known := p.Excess(a, b)
	return known && excess > 0
}
