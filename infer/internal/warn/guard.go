package warn

import (
	"slices"

	"mzu/internal/lang/syntax"
)

// A place counts as guarded if it has more guards than maxGuards, or a longer
// one than maxGuardBytes. That keeps the work linear.
const (
	maxGuards     = 64
	maxGuardBytes = 2000
)

// A guard is a condition that decides whether the value at a place matters.
type guard struct {
	x     syntax.Expr
	truth truth
}

// A truth is what a guard must be for the place to matter.
type truth int8

const (
	fails    truth = -1
	either   truth = 0
	holds    truth = +1
	nonEmpty truth = 2 // the guard is a set that a generator runs over
)

// isGuarded reports whether protects accepts a guard of the node being visited.
func (p *pass) isGuarded(protects func(guard) bool) bool {
	count, required := 0, true // the node must hold, so that its conjuncts excuse nothing
	for i, child := range p.path[1:] {
		for _, g := range guardsIn(p.path[i], child, required) {
			if count++; count > maxGuards || g.x.Where().Len() > maxGuardBytes || protects(g) {
				return true
			}
		}
		required = required && requires(p.path[i], child)
	}
	return false
}

// guardsIn returns the guards that a node sets for its child.
func guardsIn(n, child syntax.Node, required bool) (list []guard) {
	switch n := n.(type) {
	case *syntax.Comprehension:
		for _, g := range n.Generators[:min(len(n.Generators), maxGuards+1)] {
			if g.X == child {
				break
			}
			if !g.Assign {
				list = append(list, guard{g.X, nonEmpty})
			}
			if g.Where != nil && g.Where != child {
				list = append(list, guard{g.Where, holds})
			}
		}
	case *syntax.If:
		for i := 0; i < min(len(n.Conds), maxGuards+1) && n.Conds[i] != child; i++ {
			if n.Thens[i] == child {
				return append(list, guard{n.Conds[i], holds})
			}
			list = append(list, guard{n.Conds[i], fails})
		}
	case *syntax.Chain:
		if op := syntax.OpOf(n); isConnective(op) && (op != syntax.And || !required) {
			for i, link := range n.Links[:min(len(n.Links), maxGuards+2)] {
				if link.X != child {
					list = append(list, guard{link.X, undecided(n, i)})
				}
			}
		}
	case *syntax.Call:
		if n.Name.Name == "assert" && len(n.Args) == 3 && n.Args[2].X == child {
			return []guard{{n.Args[0].X, holds}}
		}
	}
	return list
}

// undecided returns the truth of an operand that leaves the result to the others.
func undecided(c *syntax.Chain, operand int) truth {
	switch op := c.Links[1].Op; {
	case op != syntax.And && op != syntax.Or && len(c.Links) > 2:
	case op == syntax.And, op == syntax.Implies && operand == 0, op == syntax.ImpliedBy && operand > 0:
		return holds
	case op == syntax.Or, op == syntax.Implies, op == syntax.ImpliedBy:
		return fails
	}
	return either
}

// requires reports whether a node can hold only if its child does.
func requires(n, child syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Constraint, *syntax.Paren, *syntax.WithAnns:
		return true
	case *syntax.Comprehension:
		return n.Body == child
	case *syntax.Let:
		return n.Body == child
	}
	return isChainOf(n, syntax.And) || syntax.CallOf(n, "forall") != nil
}

// isConditional reports whether the data decides if the node being visited matters.
func (p *pass) isConditional() bool {
	return p.isGuarded(func(g guard) bool { return g.truth != nonEmpty && !p.TypeOf(g.x).Var })
}

// hasDefault reports whether the node being visited is in an operand of default.
func (p *pass) hasDefault() bool {
	return slices.ContainsFunc(p.path, func(n syntax.Node) bool { return isChainOf(n, syntax.Default) })
}
