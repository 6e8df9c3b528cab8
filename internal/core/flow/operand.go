package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// An operand is an expression, or a part of one, on its way into an edge.
type operand struct {
	Type     // of the part
	at       syntax.Node
	whole    *types.Type // of at
	path     *Path
	exp      int32 // of a factor or a ScaleBound
	like     ID    // the kind that it must have; if Bare, that of the target
	role     EdgeKind
	coercion Coercion
	index    bool // the part is an index set of the whole
	closed   bool
}

func (l *lowerer) operand(x syntax.Expr) operand { return newOperand(x, l.expr(x)) }

// push lowers more operands of the present expression, but no nil, and returns
// all that it has so far. They last until that expression is done.
func (l *lowerer) push(list ...syntax.Expr) []operand {
	l.stack = slices.Grow(l.stack, len(list))
	for _, x := range list {
		if x != nil {
			l.pushTyped(x, l.expr(x))
		}
	}
	return l.stack[l.base:]
}

func (l *lowerer) pushTyped(at syntax.Node, t Type) { l.stack = append(l.stack, newOperand(at, t)) }

func newOperand(at syntax.Node, t Type) operand {
	return operand{Type: t, at: at, whole: t.Type, role: Operand, like: Bare}
}

// part returns a power of a node as a factor of a Product that only computes a unit.
func part(id ID, exp int, at syntax.Node) operand {
	return operand{Type: number(id), at: at, whole: types.Basic(types.Int), role: Part, exp: int32(exp)}
}

// pow returns a power of o as a factor of a Product.
func (o operand) pow(exp int) operand {
	o.role, o.exp = Factor, int32(exp)
	return o
}

// coerced returns o for an edge that is no equation, and so with any kind.
func (o operand) coerced(coercion Coercion) operand {
	o.coercion, o.like = coercion, Wild
	return o
}

func (o operand) with(t Type) operand {
	o.Type = t
	return o
}

func (o operand) value() Value { return Value{o.at, o.Type} }

func (o operand) member() operand { return o.with(o.Member()) }

func (o operand) dim(i int) operand {
	o.Type, o.index, o.like = o.Dim(i), true, Wild
	return o
}

func (o operand) field(name string) operand {
	o.Type, o.path = o.Field(name), &Path{name, o.path}
	return o
}

// needsEdge reports whether o is a number that must fit what receives it. A bare index set fits any.
func (o operand) needsEdge() bool { return o.hasUnit() || o.Node.IsBare() && !o.index }

// link adds an edge from an operand.
func (g *Graph) link(o operand, to ID, kind EdgeKind, like ID) EdgeRef {
	if o.index {
		like = Wild
	}
	ref := EdgeRef(len(g.Edges) + 1)
	g.owners = append(g.owners, g.owner)
	g.Edges = append(g.Edges, Edge{
		From: o.Node, To: to, Like: like, Kind: kind, Coercion: o.coercion, Exp: o.exp, Ref: ref,
		Index: o.index, Closed: o.closed, At: o.at, whole: o.whole, path: o.path,
	})
	return ref
}
