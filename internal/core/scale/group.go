package scale

// An open node takes the scale of the written units that it meets. Open nodes
// that meet each other form a group and take one scale together. If a group
// meets two scales, no choice is safe, since each gives the model different
// answers, and the modeller is asked.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// A contact is a place where a group meets a written unit.
type contact struct {
	node     flow.ID // of the group
	unit     units.Unit
	exp      int // with which the unit stands there
	strength strength
	edge     *flow.Edge
}

// A strength is how strongly a contact argues for its unit.
type strength uint8

const (
	passed strength = iota // by an upcast, or as an argument whose unit the call chooses
	met                    // in a sum, a comparison or an assignment
	forced                 // in a product or a subscript, which are best left as they are
)

// A grouping sorts the nodes whose scales depend on a choice into groups.
type grouping struct {
	*chooser
	flow.Partition
	open     []bool    // by node: its scale depends on a choice
	contacts []contact // of all groups
}

func (c *chooser) newGrouping() *grouping {
	return &grouping{chooser: c, Partition: flow.NewPartition(len(c.g.Nodes)), open: make([]bool, len(c.g.Nodes))}
}

// mark marks the nodes that are open, given those below them. A recursive call
// comes before the result that it reads, so it takes a further pass.
func (g *grouping) mark(isOpen func(flow.ID) bool) {
	for again := true; again; {
		again = false
		for _, id := range g.order {
			if isOpen(id) && !g.open[id] {
				g.open[id], again = true, g.cyclic
			}
		}
	}
}

// follow joins a node to the open ones that give it its unit, and reports whether there are any.
func (g *grouping) follow(id flow.ID) (found bool) {
	join := func(source flow.ID) {
		if g.open[source] {
			g.Join(id, source)
			found = true
		}
	}
	join(g.g.Source(id))
	for _, e := range g.g.Operands(id) {
		if g.g.Gives(e.Ref) {
			join(e.From)
		}
	}
	return found
}

// byGroup returns the contacts of each group, and the nodes in it that need a choice.
func (g *grouping) byGroup() (contacts map[flow.ID][]contact, members map[flow.ID][]flow.ID) {
	contacts, members = make(map[flow.ID][]contact), make(map[flow.ID][]flow.ID)
	for _, k := range g.contacts {
		contacts[g.Find(k.node)] = append(contacts[g.Find(k.node)], k)
	}
	for _, id := range g.order {
		if g.open[id] && g.g.IsOpen(id) {
			members[g.Find(id)] = append(members[g.Find(id)], id)
		}
	}
	return contacts, members
}

// strongest returns the first of the strongest contacts with each unit.
func strongest(contacts []contact) (best []contact) {
	for _, k := range contacts {
		isKnown := slices.ContainsFunc(best, func(b contact) bool { return b.unit.Equal(k.unit) })
		if best == nil || k.strength > best[0].strength {
			best = []contact{k}
		} else if k.strength == best[0].strength && !isKnown {
			best = append(best, k)
		}
	}
	return best
}

// ask notes that a group meets two scales, at its first member to which that
// matters. It does to a number or a declaration that is not 0, but not to a
// parameter, to whose scale each argument is converted.
func (c *chooser) ask(members []flow.ID, a, b contact) {
	for _, id := range members {
		q := c.g.QuantityOf(id)
		isZero := q != nil && q.Definition != 0 && c.g.Edge(q.Definition).From == flow.Zero
		if numberIn(c.g, id) != nil || q != nil && q.Scope != flow.InParameters && !isZero {
			if _, known := c.conflicts[id]; !known {
				c.conflicts[id] = [2]contact{a, b}
			}
			return
		}
	}
}
