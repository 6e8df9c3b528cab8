package kind

// A plain $u takes no coordinate once the body adds two such parameters or
// scales one, yet a + gap <= b is right for coordinates and for differences.
// A library's callers are not known, so there such parameters become extents.

import (
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// Widen makes an extent of each parameter and result that a plain $u would narrow.
func (n *CoordKinds) Widen(g *flow.Reading, values []check.Value) {
	variableOf := func(id flow.ID) *units.Basic {
		if q, b := g.QuantityOf(id), unittable.Basic(values[id].Unit); flow.IsVariable(b) && q != nil && q.IsValue() && q.Scope >= flow.InParameters && !q.Type.Set {
			return b
		}
		return nil
	}
	narrowed, scaled := g.Narrowed(0, variableOf)
	positional := make(map[*units.Basic]bool)
	for e := range g.EachEdge() {
		receiver := g.QuantityOf(e.Like)
		isPassed := receiver != nil && receiver.Scope == flow.InParameters // which may take a coordinate
		if (e.IsTerm() || isPassed) && !scaled[g.QuantityOf(e.From)] {
			positional[variableOf(e.From)] = true
		}
	}
	for _, q := range g.Quantities {
		if v := variableOf(q.Node); v != nil && (q.Written != nil || n.Of(q.Node) == flow.Coord) {
			delete(positional, v) // its kinds are known
		}
	}
	for _, q := range g.Quantities {
		if v := variableOf(q.Node); narrowed[v] && positional[v] && !scaled[q] {
			if n.nodes == nil {
				n.nodes = make([]flow.CoordKind, len(g.Nodes))
			}
			n.nodes[q.Node] = flow.Extent
		}
	}
}
