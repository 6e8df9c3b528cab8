package warn

// Questions about the shape of an expression that several rules ask.

import (
	"slices"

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

func isSum(c *syntax.Chain) bool { return c.Links[1].Op == syntax.Add || c.Links[1].Op == syntax.Sub }

func isLiteral(x syntax.Expr) bool {
	_, ok := syntax.Bare(x).(*syntax.Lit)
	return ok
}

// uncoerced returns x without the calls around it that change only its type.
func uncoerced(x syntax.Expr) syntax.Expr {
	x = syntax.Bare(x)
	if call, ok := x.(*syntax.Call); ok && len(call.Args) == 1 && slices.Contains(coercions, call.Name.Name) {
		return uncoerced(call.Args[0].X)
	}
	return x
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

// contains reports whether match accepts x or a node within it.
func contains(x syntax.Node, match func(syntax.Node) bool) bool {
	found := false
	syntax.Inspect(x, func(n syntax.Node) bool {
		found = found || match(n)
		return !found
	})
	return found
}

// isCopy reports whether two expressions are alike, and more than literals.
func (w *walker) isCopy(a, b syntax.Expr) bool {
	return w.Same(a, b) && contains(a, func(n syntax.Node) bool {
		_, isName := n.(*syntax.Ident)
		return isName
	})
}

// isChainOf reports whether x is a run of one of some operators, with no brackets around it.
func isChainOf(x syntax.Node, ops ...syntax.Op) bool {
	c, ok := x.(*syntax.Chain)
	return ok && slices.Contains(ops, c.Links[1].Op)
}

// isAnnotated reports whether a declaration has an annotation of one of some names.
func isAnnotated(d *syntax.Decl, names ...string) bool {
	return slices.ContainsFunc(d.Anns, func(a syntax.Expr) bool {
		name, ok := a.(*syntax.Ident)
		return ok && slices.Contains(names, name.Name)
	})
}

// appendConjuncts appends the parts of x that must all hold. x may be nil.
func appendConjuncts(list []syntax.Expr, x syntax.Expr) []syntax.Expr {
	if c := syntax.Bare(x); isChainOf(c, syntax.And) {
		for _, link := range c.(*syntax.Chain).Links {
			list = appendConjuncts(list, link.X)
		}
	} else if x != nil {
		list = append(list, x)
	}
	return list
}

// isStandard reports whether a call is of the standard function of one of some names.
func (w *walker) isStandard(call *syntax.Call, names ...string) bool {
	name := call.Name.Name
	return slices.Contains(names, name) && (w.model.Functions[name] == nil || w.Callee(call) != nil && w.Callee(call).Bundled)
}

// quantifier returns "forall" or "exists" if the comprehension being visited is the argument of one, or else "".
func (w *walker) quantifier() string {
	if call, ok := w.parent().(*syntax.Call); ok && len(call.Args) == 1 && w.isStandard(call, "forall", "exists") {
		return call.Name.Name
	}
	return ""
}

// isDecision reports whether x, which may be nil, surely depends on a decision.
func (w *walker) isDecision(x syntax.Expr) bool {
	t := w.TypeOf(x)
	return t.Var && t.Kind != types.Unknown
}

// isFixed reports whether x is part of the item being visited, and MiniZinc
// evaluates that only once each decision has its value.
func (w *walker) isFixed(x syntax.Expr) bool {
	switch item := w.path[0].(type) {
	case *syntax.Output:
		return item.Contains(x.Where())
	case *syntax.Decl:
		return item.Contains(x.Where()) && isAnnotated(item, "output_only")
	}
	return false
}

// mentions reports whether x holds an expression.
func (w *walker) mentions(x, part syntax.Expr) bool {
	return contains(x, func(n syntax.Node) bool {
		inner, ok := n.(syntax.Expr)
		return ok && w.Same(inner, part)
	})
}

// A term is an operand of a sum, with its sign.
type term struct {
	x        syntax.Expr
	negative bool
}

// appendTerms appends the operands of a short sum, or else x itself.
func appendTerms(terms []term, x syntax.Expr, negative bool) []term {
	c, ok := syntax.Bare(x).(*syntax.Chain)
	if !ok || !isSum(c) || len(c.Links) > maxTerms {
		return append(terms, term{x, negative})
	}
	for _, link := range c.Links {
		terms = append(terms, term{link.X, negative != (link.Op == syntax.Sub)})
	}
	return terms
}

// conditionOf returns the a of a -> b, b <- a or `if a then b else true endif`, or nil.
func conditionOf(x syntax.Expr) syntax.Expr {
	switch x := x.(type) {
	case *syntax.Chain:
		if op := x.Links[1].Op; len(x.Links) == 2 && op == syntax.Implies {
			return x.Links[0].X
		} else if len(x.Links) == 2 && op == syntax.ImpliedBy {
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
func (w *walker) loopsOf(c *syntax.Comprehension) []*types.Object {
	var loops []*types.Object
	for _, g := range c.Generators {
		for _, name := range g.Names {
			if !g.Assign {
				loops = append(loops, w.ObjectOf(name))
			}
		}
	}
	return loops
}

// positional returns the values of arguments, or nil if any is given by name.
func positional(args []syntax.Field) []syntax.Expr {
	var values []syntax.Expr
	for _, arg := range args {
		if arg.Name != nil {
			return nil
		}
		values = append(values, arg.X)
	}
	return values
}

// isGlobal reports whether x names no local, and so means the same everywhere.
func (w *walker) isGlobal(x syntax.Expr) bool {
	return !contains(x, func(n syntax.Node) bool {
		obj := w.ObjectOf(n)
		return obj != nil && obj.Local != nil
	})
}
