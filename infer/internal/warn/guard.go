package warn

import (
	"iter"
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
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
func (w *walker) isGuarded(protects func(guard) bool) bool {
	count := 0
	for g := range w.guards() {
		if count++; count > maxGuards || g.x.Where().End-g.x.Where().Start > maxGuardBytes || protects(g) {
			return true
		}
	}
	return false
}

func (w *walker) guards() iter.Seq[guard] {
	return func(yield func(guard) bool) {
		at := w.path[len(w.path)-1].Where()
		required := true // the node must hold, so that its conjuncts excuse nothing
		for i, n := range w.path[:len(w.path)-1] {
			for _, g := range guardsIn(n, at, required) {
				if !yield(g) {
					return
				}
			}
			required = required && requires(n, w.path[i+1])
		}
	}
}

// guardsIn returns the guards that a node sets for a place within it.
func guardsIn(n syntax.Node, at source.Span, required bool) []guard {
	var list []guard
	switch n := n.(type) {
	case *syntax.Comprehension:
		for _, g := range n.Generators[:min(len(n.Generators), maxGuards+1)] {
			if g.X.Where().Contains(at) {
				break
			}
			if !g.Assign {
				list = append(list, guard{g.X, nonEmpty})
			}
			if g.Where != nil && !g.Where.Where().Contains(at) {
				list = append(list, guard{g.Where, holds})
			}
		}
	case *syntax.If:
		for i, cond := range n.Conds[:min(len(n.Conds), maxGuards+1)] {
			if cond.Where().Contains(at) {
				break
			}
			if n.Thens[i].Where().Contains(at) {
				return append(list, guard{cond, holds})
			}
			list = append(list, guard{cond, fails})
		}
	case *syntax.Chain:
		if op := n.Links[1].Op; isConnective(op) && (op != syntax.And || !required) {
			for i, link := range n.Links[:min(len(n.Links), maxGuards+2)] {
				if !link.X.Where().Contains(at) {
					list = append(list, guard{link.X, undecided(n, i)})
				}
			}
		}
	case *syntax.Call:
		if n.Name.Name == "assert" && len(n.Args) == 3 && n.Args[2].X.Where().Contains(at) {
			list = append(list, guard{n.Args[0].X, holds})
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
	case *syntax.Chain:
		return n.Links[1].Op == syntax.And
	case *syntax.Call:
		return n.Name.Name == "forall"
	case *syntax.Comprehension:
		return n.Body == child
	case *syntax.Let:
		return n.Body == child
	}
	return false
}

// limits reports whether a guard may keep a loop variable from one end of its
// set. It reads which way a comparison points, and trusts the amount.
func (w *walker) limits(g guard, v *types.Object, side types.Side) bool {
	switch x := syntax.Bare(g.x).(type) {
	case *syntax.Range:
		if g.truth == nonEmpty && x.Lo != nil && x.Hi != nil {
			return w.orderLimits(x.Lo, x.Hi, v, side)
		}
	case *syntax.Unary:
		if x.Op == syntax.Not {
			return w.limits(guard{x.X, -g.truth}, v, side)
		}
	case *syntax.Chain:
		op, left, right := x.Links[1].Op, x.Links[0].X, x.Links[1].X
		switch {
		case op == syntax.And || op == syntax.Or:
			return slices.ContainsFunc(x.Links, func(l syntax.Link) bool { return w.limits(guard{l.X, g.truth}, v, side) })
		case g.truth != either && (op == syntax.Less || op == syntax.LessEq):
			return w.orderLimits(left, right, v, side*types.Side(g.truth))
		case g.truth != either && (op == syntax.Greater || op == syntax.GreaterEq):
			return w.orderLimits(right, left, v, side*types.Side(g.truth))
		}
	}
	return w.dependsOn(g.x, v)
}

// orderLimits is limits for the guard low <= high.
func (w *walker) orderLimits(low, high syntax.Expr, v *types.Object, side types.Side) bool {
	return slices.ContainsFunc(w.Add(w.Sum(low), -1, w.Sum(high)).Terms, func(t types.Term) bool {
		if t.IsValue() && w.ObjectOf(t.X) == v {
			return t.Toward(types.Above) == side
		}
		return w.dependsOn(t.X, v)
	})
}

// dependsOn reports whether x may tell one value of v from another. An element
// of an array of decision variables does not: the data has no say in it.
func (w *walker) dependsOn(x syntax.Expr, v *types.Object) bool {
	found, budget := false, maxGuardBytes
	var visit func(syntax.Node) bool
	visit = func(n syntax.Node) bool {
		if budget--; found || budget < 0 {
			found = true
			return false
		}
		switch n := n.(type) {
		case *syntax.Access:
			return !w.TypeOf(n.X).Var
		case *syntax.Ident:
			if name := w.ObjectOf(n); name == v {
				found = true
			} else if name != nil && name.Local != nil {
				syntax.Inspect(name.Value, visit)
			}
		}
		return true
	}
	syntax.Inspect(x, visit)
	return found
}

// isConditional reports whether the data decides if the node being visited matters.
func (w *walker) isConditional() bool {
	return w.isGuarded(func(g guard) bool { return g.truth != nonEmpty && !w.TypeOf(g.x).Var })
}

// hasDefault reports whether the node being visited is in an operand of default.
func (w *walker) hasDefault() bool {
	return slices.ContainsFunc(w.path, func(n syntax.Node) bool { return isChainOf(n, syntax.Default) })
}
