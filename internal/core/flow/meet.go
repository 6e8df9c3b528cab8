package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// meet returns the nodes that some operands have in common.
func (g *Graph) meet(at syntax.Node, operands ...operand) nodes {
	first := unknown
	for _, o := range operands {
		if first.Kind == types.Unknown || o.Kind == types.Array && first.Kind != types.Array {
			first = o.Type
		}
	}
	switch first.Kind {
	case types.Array:
		dims := make([]ID, len(first.Dims))
		arrays := lists.Filter(operands, func(o operand) bool { return len(o.Dims) == len(dims) })
		for i := range dims {
			dims[i] = g.meet(at, lists.Map(arrays, func(o operand) operand { return o.dim(i) })...).Node
		}
		return arrayOf(dims, g.meet(at, lists.Map(operands, operand.member)...))
	case types.Record:
		return first.mapFields(func(name string, _ Type) nodes {
			return g.meet(at, lists.Map(operands, func(o operand) operand { return o.field(name) })...)
		})
	case types.String, types.Ann, types.Generic:
		return nodes{}
	}
	return leaf(g.meetNode(at, operands))
}

// meetNode returns a node for the meet of some numbers. If none has a unit
// they need no node, and the meet is bare or, with one that is wild, wild.
func (g *Graph) meetNode(at syntax.Node, operands []operand) ID {
	result := Wild
	for i := range operands {
		switch o := &operands[i]; {
		case o.hasUnit() && len(operands) == 1 && (o.like == Bare || o.like == Wild) && !o.closed:
			return o.Node
		case o.hasUnit():
			return g.openMeet(at, operands...)
		case i == 0 || o.Node == Wild:
			result = o.Node
		case result != Wild && (o.Node != result || o.Node == Flag && o.role != Operand):
			result = Bare
		}
	}
	return result
}

// openMeet returns a new Meet node, whatever its operands are.
func (g *Graph) openMeet(at syntax.Node, operands ...operand) ID {
	id := g.node(Node{Op: Meet, Compares: syntax.OpOf(at).IsComparison(), Ref: int32(len(g.Edges)), At: at})
	for _, o := range operands {
		if o.like == Bare {
			o.like = id
		}
		if o.needsEdge() || o.role != Operand {
			g.link(o, id, o.role, o.like)
			g.Nodes[id].Count++
		}
	}
	return id
}

// assign adds the edges from a value to the declared type that receives it.
func (l *lowerer) assign(to Type, from operand) {
	switch {
	case to.Kind == types.Array:
		for i := 0; i < len(to.Dims) && len(from.Dims) == len(to.Dims); i++ {
			l.assign(to.Dim(i), from.dim(i))
		}
		l.assign(to.Member(), from.member())
	case to.isShared() && to.parts == from.parts:
	case to.Kind == types.Record:
		for _, f := range to.Fields {
			l.assign(to.Field(f.Name), from.field(f.Name))
		}
	case to.hasUnit() && from.Node != to.Node && from.needsEdge():
		r := l.link(from, to.Node, Assigned, to.Node)
		// A field of an alias is shared, so no one value defines it. A copy for one use is not.
		if q := l.QuantityOf(to.Node); q != nil && q.Definition == 0 && q.Index == from.index &&
			(q.Scope != InModel || !q.Field || q.Any || q.generic && !q.borrowed) && q.Scope != InParameters {
			q.Definition = r
		}
	}
}

// release lets the elements of an array literal or a concatenation differ in
// unit, because whatever receives it does not care about them.
func (l *lowerer) release(o operand) { l.eachCollection(o.Member().Node, o.at, l.dissolve) }

// dissolve makes a Meet wild, and its edges void.
func (g *Graph) dissolve(id ID) {
	for _, e := range g.EachOperand(id) {
		e.Kind = Void
	}
	g.Nodes[id] = Node{Op: View, Owner: g.owner, At: g.Nodes[id].At}
}

// relax is like release, but elements are still converted where they can be.
func (l *lowerer) relax(o operand) {
	l.eachCollection(o.Member().Node, o.at, func(id ID) { l.Nodes[id].Lenient = true })
}

// show notes that an expression becomes text.
func (l *lowerer) show(o operand) {
	l.relax(o)
	if o.Member().hasUnit() {
		l.Shown = append(l.Shown, o.value())
	}
}

// eachCollection calls f for each Meet that only gathers the elements of x.
func (l *lowerer) eachCollection(id ID, x syntax.Node, f func(ID)) {
	switch n := l.Nodes[id]; {
	case n.At == nil || !x.Where().Contains(n.At.Where()):
	case n.Op == Subst:
		l.eachCollection(n.Arg, x, f)
	case n.gathers():
		for _, e := range l.Operands(id) {
			l.eachCollection(e.From, e.At, f)
		}
		f(id)
	}
}

// gathers reports whether n is the Meet of an array literal, a conditional or a concatenation.
func (n *Node) gathers() bool {
	return n.Op == Meet && (syntax.Is[*syntax.ArrayLit](n.At) || syntax.Is[*syntax.If](n.At) || syntax.OpOf(n.At) == syntax.Concat)
}
