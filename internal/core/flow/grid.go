package flow

// The distance between two cells, abs(row1 - row2) + abs(column1 - column2),
// adds steps along two axes. Its second term may therefore have another unit
// than the first, unless both have a scale.

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// IsGridTerm reports whether an edge is a term of a sum of two absolute or squared differences.
func (g *Graph) IsGridTerm(e *Edge) bool {
	terms := g.Operands(e.To)
	return e.Kind == Added && len(terms) == 2 && terms[1].Kind == Added &&
		isAxisDistance(terms[0].At) && isAxisDistance(terms[1].At)
}

// MayDiffer reports whether an edge is the second term of such a sum.
func (g *Graph) MayDiffer(e *Edge) bool {
	return !g.Strict && g.IsGridTerm(e) && e.Ref == g.Operands(e.To)[1].Ref
}

// HasRate reports whether a factor of a product is a number with a unit. That
// carries a value over to another axis, be it a coordinate or a difference.
func (g *Graph) HasRate(product ID) bool {
	return !g.Strict && slices.ContainsFunc(g.Operands(product), func(e Edge) bool {
		if unitOf(e.At) == nil || g.Nodes[e.From].Op != Const {
			return false
		}
		_, isNumber := types.Constant(e.At.(*syntax.Annotated).X)
		return isNumber && !g.WrittenAt(e.From).Unit.IsOne()
	})
}

// isAxisDistance reports whether x is abs(a - b), pow(a - b, 2) or (a - b)^2.
func isAxisDistance(x syntax.Node) bool {
	if call := syntax.CallOf(syntax.Bare(x), "abs", "pow"); call != nil {
		return len(call.Args) > 0 && isDifference(call.Args[0].X)
	}
	chain, ok := syntax.Bare(x).(*syntax.Chain)
	return ok && chain.Links[1].Op == syntax.Pow && isDifference(chain.Links[0].X)
}

func isDifference(x syntax.Node) bool {
	chain, ok := syntax.Bare(x).(*syntax.Chain)
	return ok && len(chain.Links) == 2 && chain.Links[1].Op == syntax.Sub
}
