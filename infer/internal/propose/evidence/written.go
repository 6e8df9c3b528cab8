package evidence

import "mzu/internal/core/flow"

// findWritten marks the nodes that some chain of edges ties to a written unit.
func (ev *Evidence) findWritten() {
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
			call.Ties(func(id flow.ID, s *flow.Quantity) { join(id, s.Node) })
		}
	}
	for id, n := range g.Nodes {
		if n.Op == flow.View || n.Op == flow.Subst {
			join(flow.ID(id), n.Arg)
		}
	}
	ev.written = make([]bool, len(g.Nodes))
	for id, n := range g.Nodes {
		if n.Op == flow.Const && g.Consts[n.Ref].Syntax != nil ||
			n.Op == flow.Declared && g.Quantities[n.Ref].Written != nil && g.Quantities[n.Ref].Scope != flow.InLibrary {
			ev.written[parts.Find(flow.ID(id))] = true
		}
	}
	for id := range ev.written {
		ev.written[id] = ev.written[parts.Find(flow.ID(id))]
	}
}

func (ev *Evidence) isWritten(id flow.ID) bool { return int(id) < len(ev.written) && ev.written[id] }
