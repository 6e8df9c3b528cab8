package flow

import "slices"

// Order returns the nodes so that each comes after those it is computed from.
// Only a recursive definition breaks this, at one node of its cycle.
func (g *Graph) Order() []ID {
	order, _ := g.OrderWithCycles()
	return order
}

// OrderWithCycles is like Order, and also reports whether there is a cycle.
func (g *Graph) OrderWithCycles() (order []ID, cyclic bool) {
	const unseen, entered, done = 0, 1, 2
	order = make([]ID, 0, len(g.Nodes))
	state := make([]uint8, len(g.Nodes))
	var stack []ID // definitions can chain too far for recursion; ^id lies below the inputs of id
	for root := range ID(len(g.Nodes)) {
		for stack = append(stack, root); len(stack) > 0; {
			top := len(stack) - 1
			id := stack[top]
			stack = stack[:top]
			switch {
			case id < 0:
				state[^id] = done
				order = append(order, ^id)
			case state[id] == unseen:
				state[id] = entered
				stack = g.AppendInputs(append(stack, ^id), id)
				slices.Reverse(stack[top+1:])
			case state[id] == entered:
				cyclic = true
			}
		}
	}
	return order, cyclic
}

// AppendInputs appends the nodes that a node is computed from.
func (g *Graph) AppendInputs(list []ID, id ID) []ID {
	if n := &g.Nodes[id]; n.Op >= View {
		return append(list, n.Arg, n.Like)
	}
	if q := g.QuantityOf(id); q != nil && q.Written == nil {
		for _, r := range [...]EdgeRef{q.Domain, q.Definition} {
			if r != 0 {
				list = append(list, g.Edge(r).From)
			}
		}
	}
	for _, e := range g.EachOperand(id) {
		list = append(list, e.From)
	}
	return list
}
