package flow

// Order returns the nodes so that each comes after those it is computed from.
// Only a recursive definition breaks this, at one node of its cycle.
func (g *Graph) Order() []ID {
	order, _ := g.OrderWithCycles()
	return order
}

// OrderWithCycles is like Order, and also reports whether there is a cycle.
func (g *Graph) OrderWithCycles() (order []ID, cyclic bool) {
	const unseen, entered, done = 0, 1, 2
	type frame struct {
		id   ID
		next int32
	}
	order = make([]ID, 0, len(g.Nodes))
	state := make([]uint8, len(g.Nodes))
	var stack []frame // definitions can chain too far for recursion
	visit := func(id ID) {
		if cyclic = cyclic || state[id] == entered; state[id] == unseen {
			state[id] = entered
			stack = append(stack, frame{id: id})
		}
	}
	for root := range g.Nodes {
		for visit(ID(root)); len(stack) > 0; {
			top := &stack[len(stack)-1]
			if input, ok := g.input(top.id, top.next); ok {
				top.next++
				visit(input)
			} else {
				order, state[top.id] = append(order, top.id), done
				stack = stack[:len(stack)-1]
			}
		}
	}
	return order, cyclic
}

// AppendInputs appends the nodes that a node is computed from.
func (g *Graph) AppendInputs(list []ID, id ID) []ID {
	for i := int32(0); ; i++ {
		input, ok := g.input(id, i)
		if !ok {
			return list
		}
		list = append(list, input)
	}
}

// input returns the i'th node that a node is computed from.
func (g *Graph) input(id ID, i int32) (ID, bool) {
	switch n := &g.Nodes[id]; n.Op {
	case Meet, Product:
		if i < n.Count {
			return g.Edges[n.Ref+i].From, true
		}
	case View, Subst, Coarse, Result:
		if i < 2 {
			return [2]ID{n.Arg, n.Like}[i], true
		}
	case Declared:
		if q := g.Quantities[n.Ref]; i < 2 && q.Written == nil {
			if r := [2]EdgeRef{q.Domain, q.Definition}[i]; r != 0 {
				return g.Edge(r).From, true
			}
			return Wild, true
		}
	}
	return Wild, false
}
