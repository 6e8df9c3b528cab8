package syntax

import (
	"cmp"
	"iter"
	"slices"
)

// Inspect calls visit for n and, if that returns true, inspects the items,
// types and expressions directly in n, in source order. It skips a nil interface.
//
// An *Ident is visited only where it is an expression: not as the name of a
// declaration, call, field or generator. Units are not visited.
func Inspect(n Node, visit func(Node) bool) {
	if n == nil || !visit(n) {
		return
	}
	switch n := n.(type) {
	case *Decl:
		Inspect(n.Type, visit)
		inspectAll(n.Anns, n.Value, visit)
	case *Enum:
		inspectAll(n.Cases, nil, visit)
	case *Alias:
		Inspect(n.Type, visit)
	case *Assign:
		Inspect(n.Value, visit)
	case *Constraint:
		inspectAll(n.Anns, n.X, visit)
	case *Solve:
		inspectAll(n.Anns, n.Objective, visit)
	case *Output:
		inspectAll(n.Anns, n.X, visit)
	case *Func:
		Inspect(n.Result, visit)
		inspectAll(n.Params, nil, visit)
		inspectAll(n.Anns, n.Body, visit)
	case *UnitDecl:
		Inspect(n.Factor, visit)
	case *Type:
		Inspect(n.Card, visit)
		for _, index := range n.Indexes {
			Inspect(index.Set, visit)
		}
		if n.Elem != nil {
			Inspect(n.Elem, visit)
		}
		inspectAll(n.Fields, n.Domain, visit)
	case *Interpolation:
		inspectAll(n.Parts, nil, visit)
	case *Paren:
		Inspect(n.X, visit)
	case *Unary:
		Inspect(n.X, visit)
	case *Chain:
		for _, link := range n.Links {
			Inspect(link.X, visit)
		}
	case *Range:
		Inspect(n.Lo, visit)
		Inspect(n.Hi, visit)
	case *Call:
		for _, arg := range n.Args {
			Inspect(arg.X, visit)
		}
	case *Access:
		Inspect(n.X, visit)
		inspectAll(n.Subscripts, nil, visit)
	case *Select:
		Inspect(n.X, visit)
	case *SetLit:
		inspectAll(n.Elems, nil, visit)
	case *ArrayLit:
		inspectAll(keysAndElems(n), nil, visit)
	case *RecordLit:
		for _, field := range n.Fields {
			Inspect(field.X, visit)
		}
	case *Comprehension:
		if !n.Call {
			inspectAll(n.Keys, n.Body, visit)
		}
		for _, g := range n.Generators {
			Inspect(g.X, visit)
			Inspect(g.Where, visit)
		}
		if n.Call {
			Inspect(n.Body, visit)
		}
	case *If:
		for i := range n.Conds {
			Inspect(n.Conds[i], visit)
			Inspect(n.Thens[i], visit)
		}
		Inspect(n.Else, visit)
	case *Let:
		inspectAll(n.Items, n.Body, visit)
	case *WithAnns:
		Inspect(n.X, visit)
		inspectAll(n.Anns, nil, visit)
	case *Annotated:
		Inspect(n.X, visit)
	}
}

// inspectAll inspects a list, and then the expression that follows it, if any.
func inspectAll[N Node](list []N, then Expr, visit func(Node) bool) {
	for _, n := range list {
		Inspect(n, visit)
	}
	Inspect(then, visit)
}

func keysAndElems(a *ArrayLit) []Expr {
	if a.Keys == nil {
		return a.Elems
	}
	all := append(slices.Concat(a.Keys...), a.Elems...)
	slices.SortStableFunc(all, func(x, y Expr) int { return cmp.Compare(x.Where().Start, y.Where().Start) })
	return all
}

// InspectPath is like Inspect, and gives visit the nodes from root down to the
// one being visited. The slice is used again.
func InspectPath(root Node, visit func(path []Node) bool) {
	path := make([]Node, 0, 8)
	Inspect(root, func(n Node) bool {
		for at := n.Where(); len(path) > 1 && !path[len(path)-1].Where().Contains(at); {
			path = path[:len(path)-1]
		}
		path = append(path, n)
		return visit(path)
	})
}

// All yields the nodes of type N that Inspect visits.
func All[N Node](root Node) iter.Seq[N] {
	return func(yield func(N) bool) {
		more := true
		Inspect(root, func(n Node) bool {
			if n, ok := n.(N); ok && more {
				more = yield(n)
			}
			return more
		})
	}
}

// Contains reports whether match accepts one of the nodes of type N that Inspect visits.
func Contains[N Node](root Node, match func(N) bool) bool {
	for n := range All[N](root) {
		if match(n) {
			return true
		}
	}
	return false
}
