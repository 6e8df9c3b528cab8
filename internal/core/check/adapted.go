package check

// No argument of sqrt has the unit of its result, so that takes the scale that
// its use needs, and the argument is converted to suit. A number beside the
// result then takes that scale too, though nothing above it is converted.

import (
	"slices"

	"mzu/internal/core/flow"
)

// openInstances returns the open nodes that the target of an argument is made of.
func (c *checker) openInstances(e *flow.Edge) (open []flow.ID) {
	target := &c.g.Nodes[e.To]
	if e.Kind != flow.Assigned || target.Op != flow.View {
		return nil
	}
	for queue := []flow.ID{e.To}; len(queue) > 0; queue = queue[1:] {
		switch id := queue[0]; {
		case c.g.Nodes[id].At != target.At:
		case c.g.Nodes[id].Op != flow.Meet:
			queue = c.g.AppendInputs(queue, id)
		case c.g.IsOpen(id):
			open = append(open, id)
		}
	}
	return open
}

// traceInstance gives an open node the doubts of the arguments that it stands for.
func (c *checker) traceInstance(t *trace, id flow.ID) {
	if c.passed == nil {
		c.passed = make(map[flow.ID][]*flow.Edge)
		for i := range c.g.Edges {
			for _, open := range c.openInstances(&c.g.Edges[i]) {
				c.passed[open] = append(c.passed[open], &c.g.Edges[i])
			}
		}
	}
	for _, e := range c.passed[id] {
		for _, d := range c.trace(e.From).doubts {
			t.add(d)
		}
		if s := c.stepOf[e.Ref]; s != nil {
			t.add(doubt{kind: adapted, at: e.At, step: s})
		}
	}
}

// doubtAdapted reports the numbers and open declarations that meet such a result.
func (d *doubter) doubtAdapted() {
	if !slices.ContainsFunc(d.steps, func(s *step) bool { return s.edge != nil && d.openInstances(s.edge) != nil }) {
		return
	}
	for i := range d.g.Nodes {
		id := flow.ID(i)
		if d.g.Nodes[id].Op != flow.Meet || d.g.IsOpen(id) {
			continue
		}
		doubts := d.trace(id).doubts
		for _, result := range doubts {
			for _, guess := range doubts {
				if result.kind == adapted && (guess.kind == number || guess.kind == open) && d.touches(guess.unit, result.step.from, result.step.to) {
					d.assumed(guess, id, result.step, true)
				}
			}
		}
	}
}
