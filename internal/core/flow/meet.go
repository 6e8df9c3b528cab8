package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// An operand is an expression, or a part of one, on its way into an edge.
type operand struct {
	at       syntax.Node
	whole    *types.Type // of at
	part     Type
	path     *Path
	index    bool // part is an index set of whole
	role     EdgeKind
	coercion Coercion
	exp      int32 // of a ScaleBound
	// like is the kind that the operand must have; if it is Bare, that is the
	// kind of the target.
	like   ID
	closed bool
}

func (l *lowerer) operand(x syntax.Expr) operand { return newOperand(x, l.expr(x)) }

func newOperand(at syntax.Node, t Type) operand {
	return operand{at: at, whole: t.Type, part: t, role: Operand, like: Bare}
}

// partOperand returns a node as a factor of a Product that only computes a unit.
func partOperand(id ID, at syntax.Node) operand {
	return operand{at: at, whole: bareInt.Type, part: number(id), role: Part}
}

func (o operand) with(part Type) operand {
	o.part = part
	return o
}

// coerced returns o for an edge that is no equation, and so with any kind.
func (o operand) coerced(coercion Coercion) operand {
	o.coercion, o.like = coercion, Wild
	return o
}

func (o operand) dim(i int) operand {
	o.part, o.index, o.like = o.part.Dim(i), true, Wild
	return o
}

func (o operand) field(name string) operand {
	o.part, o.path = o.part.Field(name), &Path{name, o.path}
	return o
}

func (o operand) edgeTo(to ID, kind EdgeKind, like ID) Edge {
	if o.index {
		like = Wild
	}
	return Edge{
		From: o.part.Node, To: to, Like: like, Kind: kind, Coercion: o.coercion, Exp: o.exp,
		Index: o.index, Closed: o.closed, At: o.at, whole: o.whole, path: o.path,
	}
}

// meet returns the nodes that some operands have in common.
func (l *lowerer) meet(operands []operand, at syntax.Node) nodes {
	first := unknown
	for _, o := range operands {
		if first.Kind == types.Unknown || o.part.Kind == types.Array && first.Kind != types.Array {
			first = o.part
		}
	}
	switch first.Kind {
	case types.Array:
		return l.meetArrays(operands, first, at)
	case types.Record:
		parts := make([]operand, len(operands))
		return first.mapFields(func(name string, _ Type) nodes {
			for i, o := range operands {
				parts[i] = o.field(name)
			}
			return l.meet(parts, at)
		})
	case types.String, types.Ann, types.Generic:
		return nodes{}
	}
	return leaf(l.meetNode(operands, at))
}

func (l *lowerer) meetArrays(operands []operand, first Type, at syntax.Node) nodes {
	parts := make([]operand, 0, len(operands))
	dims := make([]ID, len(first.Dims))
	for i := range dims {
		parts = parts[:0]
		for _, o := range operands {
			if o.part.Kind == types.Array && len(o.part.Dims) == len(dims) {
				parts = append(parts, o.dim(i))
			}
		}
		dims[i] = l.meet(parts, at).Node
	}
	parts = parts[:0]
	for _, o := range operands {
		parts = append(parts, o.with(o.part.Member()))
	}
	return arrayOf(dims, l.meet(parts, at))
}

// meetNode returns a node for the meet of some numbers. If none has a unit
// they need no node, and the meet is bare or, with one that is wild, wild.
func (g *Graph) meetNode(operands []operand, at syntax.Node) ID {
	result, count := Wild, 0
	for _, o := range operands {
		if o.part.Node.HasUnit() {
			result = o.part.Node
			count++
		}
	}
	if count == 0 {
		return meetBare(operands)
	}
	if o := operands[0]; len(operands) == 1 && (o.like == Bare || o.like == Wild) && !o.closed {
		return result
	}
	return g.openMeet(operands, at)
}

func meetBare(operands []operand) ID {
	result := Wild
	for i, o := range operands {
		switch id := o.part.Node; {
		case id == Wild:
			return Wild
		case i == 0:
			result = id
		case id != result || id == Flag && o.role != Operand:
			result = Bare
		}
	}
	return result
}

// openMeet returns a new Meet node, whatever its operands are.
func (g *Graph) openMeet(operands []operand, at syntax.Node) ID {
	id := g.node(Node{Op: Meet, Compares: IsComparison(at), Ref: int32(len(g.Edges)), At: at})
	for _, o := range operands {
		if o.part.Node == Wild && o.role == Operand || o.index && o.part.Node.IsBare() {
			continue
		}
		like := o.like
		if like == Bare {
			like = id
		}
		g.edge(o.edgeTo(id, o.role, like))
		g.Nodes[id].Count++
	}
	return id
}

// assign adds the edges from a value to the declared type that receives it.
func (l *lowerer) assign(to Type, from operand) {
	switch {
	case to.Kind == types.Array:
		if from.part.Kind == types.Array && len(from.part.Dims) == len(to.Dims) {
			for i := range to.Dims {
				l.assign(to.Dim(i), from.dim(i))
			}
		}
		l.assign(to.Member(), from.with(from.part.Member()))
	case to.isShared() && to.parts == from.part.parts:
	case to.Kind == types.Record:
		for _, f := range to.Fields {
			l.assign(to.Field(f.Name), from.field(f.Name))
		}
	case !to.Node.HasUnit() || from.part.Node == to.Node:
	case from.part.Node.HasUnit() || from.part.Node.IsBare() && !from.index:
		r := l.edge(from.edgeTo(to.Node, Assigned, to.Node))
		// A field of an alias is shared, so no one value defines it. A copy for one use is not.
		if q := l.QuantityOf(to.Node); q != nil && q.Definition == 0 && q.Index == from.index &&
			(q.Scope != InModel || !q.Field || q.Any || q.generic && !q.borrowed) && q.Scope != InParameters {
			q.Definition = r
		}
	}
}

// release lets the elements of an array literal or a concatenation differ in
// unit, because whatever receives x does not care about them.
func (l *lowerer) release(t Type, x syntax.Node) {
	l.eachCollection(t.Member().Node, x, func(id ID) {
		edges := l.Operands(id)
		for i := range edges {
			edges[i].Kind = Void
		}
		l.Nodes[id] = Node{Op: View, Owner: l.owner, At: l.Nodes[id].At}
	})
}

// relax is like release, but elements are still converted where they can be.
func (l *lowerer) relax(t Type, x syntax.Node) {
	l.eachCollection(t.Member().Node, x, func(id ID) { l.Nodes[id].Lenient = true })
}

// show notes that an expression becomes text.
func (l *lowerer) show(t Type, x syntax.Node) {
	l.relax(t, x)
	if l.stated && t.Member().Node.HasUnit() {
		l.Shown = append(l.Shown, Value{x, t})
	}
}

// eachCollection calls f for each Meet that only gathers the elements of x.
func (l *lowerer) eachCollection(id ID, x syntax.Node, f func(ID)) {
	switch n := l.Nodes[id]; {
	case n.At == nil || !x.Where().Contains(n.At.Where()):
	case n.Op == Subst:
		l.eachCollection(n.Arg, x, f)
	case n.Op == Meet && gathers(n.At):
		for _, e := range l.Operands(id) {
			l.eachCollection(e.From, e.At, f)
		}
		f(id)
	}
}

func gathers(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.ArrayLit, *syntax.If:
		return true
	case *syntax.Chain:
		return n.Links[1].Op == syntax.Concat
	}
	return false
}
