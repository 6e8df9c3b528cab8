package flow

// Questions about the shape of the graph and its syntax that several stages ask.

import "mzu/internal/lang/syntax"

// IsGenerated reports whether a model is so large that a program has written it.
func (g *Graph) IsGenerated() bool { return len(g.Edges) > 1<<16 }

// Viewed returns the node that another only views, or substitutes fine counts in.
func (g *Graph) Viewed(id ID) ID {
	for g.Nodes[id].Op == View || g.Nodes[id].Op == Subst {
		id = g.Nodes[id].Arg
	}
	return id
}

// Unscaled returns the node that another only views or multiplies by a number.
func (g *Graph) Unscaled(id ID) ID {
	id = g.Viewed(id)
	if g.Nodes[id].Op != Product {
		return id
	}
	sole := Wild
	for _, e := range g.Operands(id) {
		if e.From.HasUnit() && (sole != Wild || e.Exp != 1) {
			return id
		}
		if e.From.HasUnit() {
			sole = e.From
		}
	}
	return g.Unscaled(sole)
}

// IsProduct reports whether a node multiplies, divides or raises units.
func (g *Graph) IsProduct(id ID) bool { return g.Nodes[g.Unscaled(id)].Op == Product }

// OncePerNode returns a test that remembers its last answer. The edges to a node are
// adjacent, so a loop over edges can ask about all operands of each To in linear time.
func OncePerNode(test func(ID) bool) func(ID) bool {
	var last ID
	var asked, answer bool
	return func(id ID) bool {
		if !asked || id != last {
			last, asked, answer = id, true, test(id)
		}
		return answer
	}
}

// IsRange reports whether x is written lo..hi.
func IsRange(x syntax.Node) bool { return syntax.Is[*syntax.Range](x) }

// IsComparison reports whether n compares two values.
func IsComparison(n syntax.Node) bool { return syntax.OpOf(n).IsComparison() }

// IsRelation is like IsComparison, and also takes in, subset and superset.
func IsRelation(n syntax.Node) bool {
	return syntax.Less <= syntax.OpOf(n) && syntax.OpOf(n) <= syntax.Superset
}

// IsEquality reports whether n is written x = y.
func IsEquality(n syntax.Node) bool { return syntax.OpOf(n) == syntax.Equal }

// IsCall reports whether n calls a function.
func IsCall(n syntax.Node) bool { return syntax.Is[*syntax.Call](n) }
