package warn

// Questions about the shape of an expression that several rules ask.

import (
	"slices"

	"mzu/internal/lang/syntax"
)

const (
	// maxTerms is the length of the longest sum or product whose operands are
	// compared in pairs. Longer ones are mostly made by programs.
	maxTerms = 6
	// copyDistance is how many expressions back the original of a copy is looked for.
	copyDistance = 8
)

func isConnective(op syntax.Op) bool { return syntax.Equiv <= op && op <= syntax.And }

// isRelation reports whether op compares numbers or sets.
func isRelation(op syntax.Op) bool { return syntax.Less <= op && op <= syntax.Superset }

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
