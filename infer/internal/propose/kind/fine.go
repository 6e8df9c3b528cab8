package kind

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A member is an array with the token of one of its subscripts.
type member struct {
	array *flow.Quantity
	token *flow.Token
}

// WorthRefining returns the arrays in which a fine count would protect
// something: one expression takes two different members from them, so a slip
// could pair one's weight with the other's number. Anywhere else a fine count
// would only make a later sum an error.
func WorthRefining(g *flow.Reading) map[*flow.Quantity]bool {
	members := make(map[syntax.Node][]member)
	for id := range flow.ID(len(g.Nodes)) {
		if n := &g.Nodes[id]; n.Op == flow.Subst {
			for _, r := range g.Substs[n.Ref] {
				if q := g.QuantityOf(id); q != nil && q.Indexes != nil && g.IsOwn(q.Ident) && r.To != nil && !r.To.Varies {
					members[n.At] = append(members[n.At], member{q, r.To})
				}
			}
		}
	}
	worth := make(map[*flow.Quantity]bool)
	for item := range g.Model.Items() {
		if len(members) > 0 {
			findPairs(item, members, worth)
		}
	}
	return worth
}

// findPairs marks the arrays of which x takes two members. Each comprehension
// in it is an expression by itself.
func findPairs(x syntax.Node, members map[syntax.Node][]member, worth map[*flow.Quantity]bool) {
	type dimension struct {
		array *flow.Quantity
		at    int
	}
	seen := make(map[dimension]*flow.Token)
	syntax.Inspect(x, func(n syntax.Node) bool {
		if _, ok := n.(*syntax.Comprehension); ok && n != x {
			findPairs(n, members, worth)
			return false
		}
		for at, m := range members[n] {
			if other := seen[dimension{m.array, at}]; other != nil && other != m.token {
				worth[m.array] = true
			}
			seen[dimension{m.array, at}] = m.token
		}
		return true
	})
}
