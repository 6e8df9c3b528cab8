package flow

// A table of data often holds a different thing in each column: task[i, 1] is
// a machine and task[i, 2] a duration. So where a table states no unit and is
// only ever read by constant columns, each column has a unit of its own.
// A strict check gives them all the unit 1.

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A Column is the elements of a table that have one constant for their last subscript.
type Column struct {
	Table *Quantity
	Node  ID
	Reads []*syntax.Access
}

type columnKey struct {
	table     *Quantity
	subscript syntax.Expr
}

// column returns an array's type as one access sees it.
func (l *lowerer) column(array Type, x *syntax.Access) Type {
	table := l.QuantityOf(array.Member().Node)
	if len(array.Dims) < 2 || len(array.Dims) != len(x.Subscripts) ||
		table == nil || table.Node != array.Member().Node || table.Scope != InModel || table.Type.Var || table.Written != nil {
		return array
	}
	last := x.Subscripts[len(x.Subscripts)-1]
	if !l.namesColumn(last) {
		return array
	}
	key := columnKey{table, l.Info.Canonical(last)}
	c := l.columns[key]
	if c == nil {
		c = &Column{Table: table}
		l.apart(nil, func() { c.Node = l.openMeet(x) })
		l.columns[key], l.Columns = c, append(l.Columns, c)
	}
	c.Reads = append(c.Reads, x)
	return Type{array.Type, arrayOf(array.dims(), leaf(c.Node))}
}

// namesColumn reports whether a subscript is a literal or a named constant.
func (l *lowerer) namesColumn(x syntax.Expr) bool {
	obj := l.Info.ObjectOf(x)
	if obj == nil || obj.Local != nil || !syntax.Is[*syntax.Ident](x) {
		return syntax.Is[*syntax.Lit](x)
	}
	_, isNumber := types.Constant(obj.Value)
	return isNumber || obj.Class == types.Member
}

// joinColumns gives the columns of a table its own unit after all, if it has
// one from its declaration, is used in any other way, or has just one column.
func (g *Graph) joinColumns() {
	if len(g.Columns) == 0 {
		return
	}
	used, columns := make([]bool, len(g.Nodes)), make(map[*Quantity]int)
	for _, c := range g.Columns {
		columns[c.Table]++
	}
	for _, e := range g.Edges {
		used[e.From], used[e.To] = true, used[e.To] || e.From.HasUnit()
	}
	for _, n := range g.Nodes {
		used[n.Arg] = true
	}
	for _, call := range g.calls {
		call.EachFormal(func(id ID, _ *Quantity) { used[id] = true })
	}
	used[g.Objective] = true
	g.Columns = slices.DeleteFunc(g.Columns, func(c *Column) bool {
		if !used[c.Table.Node] && columns[c.Table] > 1 {
			c.Table.Split = true
			return false
		}
		g.Substs = append(g.Substs, nil)
		g.Nodes[c.Node] = Node{Op: Subst, Arg: c.Table.Node, Ref: int32(len(g.Substs) - 1), At: g.Nodes[c.Node].At}
		return true
	})
}
