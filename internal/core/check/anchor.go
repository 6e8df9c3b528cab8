package check

// An open declaration is anchored if the model compares it with something of a
// written unit, or assigns one to the other, with no conversion. Its scale is
// then no guess, wherever else it goes.

import (
	"slices"

	"mzu/internal/core/flow"
)

// anchors are the open declarations, in sets that are tied to each other.
// The set of flow.One is anchored.
type anchors struct {
	flow.Partition
	quantities []*flow.Quantity
}

func (d *doubter) isAnchored(s *flow.Quantity) bool {
	a := d.findAnchors()
	return a.Find(s.Node) == a.Find(flow.One)
}

// tiedTo returns the declarations of which any would anchor s, if it were annotated.
func (d *doubter) tiedTo(s *flow.Quantity) []*flow.Quantity {
	tied := []*flow.Quantity{s}
	if a := d.findAnchors(); !d.isAnchored(s) {
		for _, other := range a.quantities {
			if a.Find(other.Node) == a.Find(s.Node) {
				tied = append(tied, other)
			}
		}
	}
	return tied
}

func (d *doubter) findAnchors() *anchors {
	if d.anchors != nil {
		return d.anchors
	}
	d.anchors = &anchors{Partition: flow.NewPartition(len(d.g.Nodes))}
	for i := range d.g.Edges {
		if e := &d.g.Edges[i]; (e.Kind == flow.Assigned || e.Kind == flow.Subscript) && d.stepOf[e.Ref] == nil && d.g.Gives(e.Ref) {
			if s := d.g.QuantityOf(e.To); s != nil && s.Written == nil && (s.Definition == e.Ref || s.Domain == e.Ref) {
				d.anchors.quantities = append(d.anchors.quantities, s) // it only passes the unit on
				d.tie(e.From, e.To, false)
			} else {
				d.tie(e.From, e.To, true)
			}
		}
	}
	for i, n := range d.g.Nodes {
		if n.Op != flow.Meet || n.Count != 2 {
			continue
		}
		sides := d.g.Operands(flow.ID(i))
		first, _ := flow.Constant(sides[0].At)
		switch {
		case d.stepOf[sides[0].Ref] != nil || d.stepOf[sides[1].Ref] != nil:
		case d.isComparison(flow.ID(i)):
			d.tie(sides[0].From, sides[1].From, true)
		case flow.IsRange(n.At) && first == 1 && d.Values[i].Unit.IsOne(): // 1..n makes n a number of things
			d.tie(sides[1].From, flow.One, true)
		}
	}
	return d.anchors
}

// tie joins the open declarations that give two nodes their unit. If either has
// a written one, that anchors them.
func (d *doubter) tie(a, b flow.ID, anchoring bool) {
	last := flow.Wild
	if anchoring && (b == flow.One || d.trace(a).written || d.trace(b).written) {
		last = flow.One
	}
	for _, id := range [...]flow.ID{a, b} {
		for _, doubt := range d.trace(id).doubts {
			if doubt.kind != open || !doubt.unit.Equal(d.Values[id].Unit) {
				continue
			}
			if last != flow.Wild {
				d.anchors.Join(last, doubt.quantity.Node)
			}
			last, d.anchors.quantities = doubt.quantity.Node, append(d.anchors.quantities, doubt.quantity)
		}
	}
	if !anchoring && last != flow.Wild {
		d.anchors.Join(b, last)
	}
}

// keepOpen bars the annotations that would hide a doubt below a node.
func (d *doubter) keepOpen(guess doubt, id flow.ID) {
	if guess.quantity != nil {
		for _, s := range d.tiedTo(guess.quantity) {
			d.g.KeepPlain(s)
		}
	}
	d.keepPlain(id, func(t *trace) bool {
		return slices.ContainsFunc(t.doubts, func(other doubt) bool { return other.at == guess.at })
	})
}

// keepPlain bars an annotation on each declaration below a node whose trace matches.
func (d *doubter) keepPlain(id flow.ID, matches func(*trace) bool) {
	seen := make(map[flow.ID]bool)
	for queue := []flow.ID{id}; len(queue) > 0; queue = queue[1:] {
		id := queue[0]
		if t := d.traces[id]; seen[id] || t == nil || !matches(t) {
			continue
		}
		seen[id], queue = true, d.g.AppendInputs(queue, id)
		switch n := &d.g.Nodes[id]; {
		case n.Op == flow.Result:
			queue = append(queue, flow.ID(n.Ref))
		case n.Op == flow.Declared && !hasVariable(d.Values[id].Unit):
			d.g.KeepPlain(d.g.Quantities[n.Ref])
		}
	}
}
