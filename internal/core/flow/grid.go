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
	if e.Kind != Added || g.Nodes[e.To].Count != 2 {
		return false
	}
	terms := g.Operands(e.To)
	return terms[1].Kind == Added && isAxisDistance(terms[0].At) && isAxisDistance(terms[1].At)
}

// MayDiffer reports whether an edge is the second term of such a sum.
func (g *Graph) MayDiffer(e *Edge) bool {
	return !g.Strict && g.IsGridTerm(e) && e.Ref == g.Operands(e.To)[1].Ref
}

// HasRate reports whether a factor of a product is a number with a unit. That
// carries a value over to another axis, be it a coordinate or a difference.
func (g *Graph) HasRate(product ID) bool {
	return !g.Strict && slices.ContainsFunc(g.Operands(product), func(e Edge) bool {
		rate, ok := e.At.(*syntax.Annotated)
		if !ok || rate.Cast || g.Nodes[e.From].Op != Const {
			return false
		}
		_, isNumber := types.Constant(rate.X)
		return isNumber && !g.Consts[g.Nodes[e.From].Ref].Unit.IsOne()
	})
}

// isAxisDistance reports whether x is abs(a - b), pow(a - b, 2) or (a - b)^2.
func isAxisDistance(x syntax.Node) bool {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Call:
		return (x.Name.Name == "abs" || x.Name.Name == "pow") && len(x.Args) > 0 && isDifference(x.Args[0].X)
	case *syntax.Chain:
		return x.Links[1].Op == syntax.Pow && isDifference(x.Links[0].X)
	}
	return false
}

func isDifference(x syntax.Node) bool {
	chain, ok := syntax.Bare(x).(*syntax.Chain)
	return ok && len(chain.Links) == 2 && chain.Links[1].Op == syntax.Sub
}
