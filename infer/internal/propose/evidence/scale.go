package evidence

import "mzu/internal/core/flow"

// findScales marks the nodes that some chain of edges ties to a unit such as kg.
// A cast there could change a conversion.
func (ev *Evidence) findScales() {
	g := ev.g
	parts := flow.NewPartition(len(g.Nodes))
	join := func(a, b flow.ID) {
		if a > flow.AnyDelta && b > flow.AnyDelta {
			parts.Join(a, b)
		}
	}
	for _, e := range g.Edges {
		if e.Kind != flow.Void && e.Kind != flow.Part && !g.Nodes[e.To].Lenient {
			join(e.From, e.To)
		}
	}
	for _, f := range g.Functions {
		for _, call := range f.Calls {
			call.EachFormal(func(id flow.ID, q *flow.Quantity) { join(id, q.Node) })
		}
	}
	for id, n := range g.Nodes {
		if n.Op == flow.View || n.Op == flow.Subst {
			join(flow.ID(id), n.Arg)
		}
	}
	ev.scaled = make([]bool, len(g.Nodes))
	for id := range g.Nodes {
		if w := Written(g, flow.ID(id)); w != nil && g.Model.Units.HasScale(w.Unit) {
			ev.scaled[parts.Find(flow.ID(id))] = true
		}
	}
	for id := range ev.scaled {
		ev.scaled[id] = ev.scaled[parts.Find(flow.ID(id))]
	}
}

func (ev *Evidence) hasScale(id flow.ID) bool { return int(id) < len(ev.scaled) && ev.scaled[id] }

// Written returns the unit that the model's text gives a node, or nil.
func Written(g *flow.Graph, id flow.ID) *flow.Written {
	switch n := &g.Nodes[id]; {
	case n.Op == flow.Const && g.Consts[n.Ref].Syntax != nil:
		return g.Consts[n.Ref]
	case n.Op == flow.Declared && g.Quantities[n.Ref].Scope != flow.InLibrary:
		return g.Quantities[n.Ref].Written
	}
	return nil
}
