package syntax

// Questions about the shape of a node.

import (
	"iter"
	"slices"
	"sort"

	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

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

// Is reports whether n is an N.
func Is[N Node](n Node) bool {
	_, ok := n.(N)
	return ok
}

// OpOf returns the first operator of a chain, or NoOp for any other node.
func OpOf(n Node) Op {
	if c, ok := n.(*Chain); ok {
		return c.Links[1].Op
	}
	return NoOp
}

// CallOf returns n if it calls a function of one of some names, or else nil.
func CallOf(n Node, names ...string) *Call {
	if call, ok := n.(*Call); ok && slices.Contains(names, call.Name.Name) {
		return call
	}
	return nil
}

// Operands yields the operands that some operators join in x, through brackets. With Add
// and Sub, a - (b - c*d) has a, b and c*d. An x that is no such chain is its own one operand.
func Operands(x Expr, ops ...Op) iter.Seq[Expr] {
	return func(yield func(Expr) bool) { operands(x, ops, yield) }
}

func operands(x Expr, ops []Op, yield func(Expr) bool) bool {
	c, ok := Bare(x).(*Chain)
	if !ok || slices.ContainsFunc(c.Links[1:], func(link Link) bool { return !slices.Contains(ops, link.Op) }) {
		return x == nil || yield(x)
	}
	for _, link := range c.Links {
		if !operands(link.X, ops, yield) {
			return false
		}
	}
	return true
}

// NameOf returns the name that an item declares or assigns, or nil.
func NameOf(n Node) *Ident {
	switch n := n.(type) {
	case *Decl:
		return n.Name
	case *Enum:
		return n.Name
	case *Alias:
		return n.Name
	case *Assign:
		return n.Name
	case *Func:
		return n.Name
	case *Dimension:
		return n.Name
	case *UnitDecl:
		return n.Name
	}
	return nil
}

// HasAnnotation reports whether d has an annotation of one of some names.
func (d *Decl) HasAnnotation(names ...string) bool {
	return slices.ContainsFunc(d.Anns, func(a Expr) bool { return Is[*Ident](a) && slices.Contains(names, a.(*Ident).Name) })
}

// UnitsOf returns the units and dimensions that are written in n itself.
func UnitsOf(n Node) []*Unit {
	var written [2]*Unit
	switch n := n.(type) {
	case *Type:
		written[0] = n.Unit
	case *Annotated:
		written[0] = n.Unit
	case *Dimension:
		written[0] = n.Def
	case *UnitDecl:
		written = [2]*Unit{n.Dim, n.Def}
	}
	return lists.Filter(written[:], func(u *Unit) bool { return u != nil })
}

// Within returns those of some nodes, which are in source order, that start within another.
func Within[N Node](sorted []N, outer Node) []N {
	from := func(p source.Pos) int {
		return sort.Search(len(sorted), func(i int) bool { return sorted[i].Where().Start >= p })
	}
	return sorted[from(outer.Where().Start):from(outer.Where().End)]
}
