package syntax

import (
	"cmp"
	"slices"
)

// Inspect calls visit for n and, if that returns true, inspects the items,
// types and expressions directly in n, in source order.
//
// An *Ident is visited only where it is an expression: not as the name of a
// declaration, call, field or generator. Units are not visited.
func Inspect(n Node, visit func(Node) bool) {
	if n == nil || !visit(n) {
		return
	}
	w := walker(visit)
	switch n := n.(type) {
	case Expr:
		w.inExpr(n)
	case Item:
		w.inItem(n)
	case *Type:
		w.inType(n)
	}
}

type walker func(Node) bool

// walk inspects each node that is not a nil interface.
func walk[N Node](w walker, nodes ...N) {
	for _, n := range nodes {
		Inspect(n, w)
	}
}

func (w walker) inItem(n Item) {
	switch n := n.(type) {
	case *Decl:
		walk(w, n.Type)
		walk(w, n.Anns...)
		walk(w, n.Value)
	case *Enum:
		walk(w, n.Cases...)
	case *Alias:
		walk(w, n.Type)
	case *Assign:
		walk(w, n.Value)
	case *Constraint:
		walk(w, n.Anns...)
		walk(w, n.X)
	case *Solve:
		walk(w, n.Anns...)
		walk(w, n.Objective)
	case *Output:
		walk(w, n.Anns...)
		walk(w, n.X)
	case *Func:
		walk(w, n.Result)
		walk(w, n.Params...)
		walk(w, n.Anns...)
		walk(w, n.Body)
	case *UnitDecl:
		walk(w, n.Factor)
	}
}

func (w walker) inType(t *Type) {
	walk(w, t.Domain, t.Card)
	for _, index := range t.Indexes {
		walk(w, index.Set)
	}
	if t.Elem != nil {
		walk(w, t.Elem)
	}
	walk(w, t.Fields...)
}

func (w walker) inExpr(n Expr) {
	switch n := n.(type) {
	case *Interpolation:
		walk(w, n.Parts...)
	case *Paren:
		Inspect(n.X, w)
	case *Unary:
		Inspect(n.X, w)
	case *Chain:
		for _, link := range n.Links {
			Inspect(link.X, w)
		}
	case *Range:
		walk(w, n.Lo, n.Hi)
	case *Call:
		w.fields(n.Args)
	case *Access:
		Inspect(n.X, w)
		walk(w, n.Subscripts...)
	case *Select:
		Inspect(n.X, w)
	case *SetLit:
		walk(w, n.Elems...)
	case *ArrayLit:
		walk(w, keysAndElems(n)...)
	case *RecordLit:
		w.fields(n.Fields)
	case *Comprehension:
		w.inComprehension(n)
	case *If:
		for i := range n.Conds {
			walk(w, n.Conds[i], n.Thens[i])
		}
		Inspect(n.Else, w)
	case *Let:
		walk(w, n.Items...)
		Inspect(n.Body, w)
	case *WithAnns:
		Inspect(n.X, w)
		walk(w, n.Anns...)
	case *Annotated:
		Inspect(n.X, w)
	}
}

func (w walker) fields(fields []Field) {
	for _, f := range fields {
		Inspect(f.X, w)
	}
}

func (w walker) inComprehension(c *Comprehension) {
	if !c.Call {
		walk(w, c.Keys...)
		Inspect(c.Body, w)
	}
	for _, g := range c.Generators {
		walk(w, g.X, g.Where)
	}
	if c.Call {
		Inspect(c.Body, w)
	}
}

func keysAndElems(a *ArrayLit) []Expr {
	if a.Keys == nil {
		return a.Elems
	}
	all := append(slices.Concat(a.Keys...), a.Elems...)
	slices.SortStableFunc(all, func(x, y Expr) int { return cmp.Compare(x.Where().Start, y.Where().Start) })
	return all
}

// Bare returns a node without the brackets, units and annotations around it, or
// nil if it is no expression.
func Bare(n Node) Expr {
	x, _ := n.(Expr)
	for {
		switch outer := x.(type) {
		case *Paren:
			x = outer.X
		case *Annotated:
			x = outer.X
		case *WithAnns:
			x = outer.X
		default:
			return x
		}
	}
}

// Unparen is like Bare for those to whom a unit matters: it strips only brackets.
func Unparen[N Node](n N) N {
	for {
		paren, ok := Node(n).(*Paren)
		if !ok {
			return n
		}
		n = Node(paren.X).(N)
	}
}
