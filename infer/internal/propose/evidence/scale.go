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
	for call := range g.EachCall() {
		call.EachFormal(func(id flow.ID, q *flow.Quantity) { join(id, q.Node) })
	}
	for id := range flow.ID(len(g.Nodes)) {
		join(id, g.Viewed(id))
	}
	ev.scaled = make([]bool, len(g.Nodes))
	for id := range flow.ID(len(g.Nodes)) {
		if w := g.WrittenAt(id); w != nil && g.Model.Units.HasScale(w.Unit) {
			ev.scaled[parts.Find(id)] = true
		}
	}
	for id := range ev.scaled {
		ev.scaled[id] = ev.scaled[parts.Find(flow.ID(id))]
	}
}

func (ev *Evidence) hasScale(id flow.ID) bool { return int(id) < len(ev.scaled) && ev.scaled[id] }
