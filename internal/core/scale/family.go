package scale

// The equations tell that a node is a mass, but not whether in kg or in grams.
// An open node takes the scale of the written units that it meets. Open nodes
// that meet each other form a group and take one scale together. If a group
// meets two scales, no choice is safe, since each gives the model different
// answers, and the modeller is asked.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// A strength is how strongly a contact with a scale argues for it.
type strength uint8

const (
	passed strength = iota // by an upcast, or as an argument whose unit the call chooses
	met                    // in a sum, a comparison or an assignment
	forced                 // in a product or a subscript, which are best left as they are
)

// A contact is a place where a group of open nodes meets a written scale.
type contact struct {
	node     flow.ID // of the group
	scale    units.Factor
	strength strength
	edge     *flow.Edge
}

// A scaler chooses the scales within one family.
type scaler struct {
	*chooser
	family   *units.Basic
	fixed    []units.Factor // by node: its scale, if written units decide it
	mixed    []units.Factor // by node: another scale that was converted to that one
	open     []bool         // by node: its scale depends on a choice
	groups   flow.Partition
	unchosen []flow.ID // the nodes that need a choice
	contacts []contact
}

func (c *chooser) chooseIn(family *units.Basic) {
	n := len(c.g.Nodes)
	s := &scaler{chooser: c, family: family, fixed: make([]units.Factor, n), mixed: make([]units.Factor, n),
		open: make([]bool, n), groups: flow.NewPartition(n)}
	s.visitAll()
	for i := range c.g.Edges {
		if e := &c.g.Edges[i]; e.Kind >= flow.Assigned && c.g.Gives(e.Ref) {
			s.link(e)
		}
	}
	s.choose()
}

// exponent returns the power of the family in a node's unit.
func (c *scaler) exponent(id flow.ID) int {
	unit, _ := c.q.Unit(id)
	scale, _ := c.table.ScaleIn(unit, c.family)
	return scale.Exp
}

// visitAll visits the nodes in order. A recursive call comes before the result
// that it reads, so it takes a further pass to learn that it is open.
func (c *scaler) visitAll() {
	for {
		before := slices.Clone(c.open)
		for _, id := range c.order {
			c.visit(id)
		}
		if !c.cyclic || slices.Equal(before, c.open) {
			return
		}
		clear(c.fixed)
		clear(c.mixed)
		c.unchosen, c.contacts = nil, nil
	}
}

func (c *scaler) visit(id flow.ID) {
	n := &c.g.Nodes[id]
	switch {
	case c.g.IsOpen(id) && !c.adopted[id].IsOne():
		c.state(id, c.adopted[id])
	case c.g.IsOpen(id):
		if c.exponent(id) != 0 {
			c.open[id], c.unchosen = true, append(c.unchosen, id)
		}
	case n.Op == flow.Const:
		c.state(id, c.g.Consts[n.Ref].Unit)
	case n.Op == flow.Declared:
		if q := c.g.Quantities[n.Ref]; q.Written != nil {
			c.state(id, q.Written.Unit)
		} else {
			c.follow(id, sourceOf(c.g, q))
		}
	case n.Op == flow.Meet:
		c.combine(id, met)
		if !c.open[id] && c.fixed[id].Basic != nil {
			c.state(id, c.meant[id])
		}
	case n.Op == flow.Product:
		c.combine(id, forced)
		if exp := c.exponent(id); exp == 0 {
			c.fixed[id], c.mixed[id], c.open[id] = units.Factor{}, units.Factor{}, false
		} else if !c.open[id] {
			c.state(id, c.meant[id])
		} else {
			c.fixed[id].Exp = exp
		}
	case n.Op != flow.Builtin:
		c.follow(id, n.Arg)
		c.mixed[id] = c.mixed[n.Arg]
	}
}

func (c *scaler) state(id flow.ID, unit units.Unit) {
	c.fixed[id], _ = c.table.ScaleIn(unit, c.family)
}

func (c *scaler) follow(id, source flow.ID) {
	c.fixed[id], c.open[id] = c.fixed[source], c.open[source]
	if c.open[id] {
		c.groups.Join(id, source)
	}
}

// combine handles a Meet or a Product.
func (c *scaler) combine(id flow.ID, firmness strength) {
	edges := c.g.Operands(id)
	for _, e := range edges {
		if c.open[e.From] && c.g.Gives(e.Ref) {
			c.follow(id, e.From)
		}
	}
	for i := range edges {
		e := &edges[i]
		switch scale := c.fixed[e.From]; {
		case scale.Basic == nil || !c.g.Gives(e.Ref):
		case c.open[id]:
			c.contacts = append(c.contacts, contact{id, scale, firmness, e})
			if other := c.mixed[e.From]; other.Basic != nil && firmness == met {
				c.contacts = append(c.contacts, contact{id, other, firmness, e})
			}
		case c.fixed[id].Basic == nil:
			c.fixed[id], c.mixed[id] = scale, c.mixed[e.From]
		default:
			meet := meetScales(c.fixed[id], scale)
			for _, other := range [...]units.Factor{c.mixed[e.From], c.fixed[id], scale} {
				if other.Basic != nil && other.Basic != meet.Basic {
					c.mixed[id] = other
				}
			}
			c.fixed[id] = meet
		}
	}
}

// meetScales returns the meet of two scales, or the first if they have none.
func meetScales(a, b units.Factor) units.Factor {
	u, _ := units.Product(a)
	v, _ := units.Product(b)
	if meet, ok := units.Meet(u, v); ok && !meet.IsOne() {
		return meet.Factors()[0]
	}
	return a
}

func (c *scaler) link(e *flow.Edge) {
	firmness := forced
	switch {
	case e.Kind == flow.Upcast, c.open[e.To] && c.g.IsInstance(e.To):
		firmness = passed
	case e.Kind == flow.Assigned && !e.Index:
		firmness = met
	}
	from, to := c.fixed[e.From], c.fixed[e.To]
	if e.Kind == flow.Subscript && from.Basic != nil {
		from, _ = c.table.ScaleIn(c.whole[e.From], c.family)
	}
	switch {
	case c.open[e.From] && c.open[e.To]:
		c.groups.Join(e.From, e.To)
	case c.open[e.From] && to.Basic != nil:
		c.contacts = append(c.contacts, contact{e.From, to, firmness, e})
	case c.open[e.To] && from.Basic != nil:
		c.contacts = append(c.contacts, contact{e.To, from, firmness, e})
	}
}

func (c *scaler) choose() {
	contacts := make(map[flow.ID][]contact)
	for _, k := range c.contacts {
		root := c.groups.Find(k.node)
		contacts[root] = append(contacts[root], k)
	}
	type choice struct {
		candidates []contact
		asked      bool
	}
	choices := make(map[flow.ID]*choice)
	for _, id := range c.unchosen {
		root := c.groups.Find(id)
		if choices[root] == nil {
			choices[root] = &choice{candidates: c.candidates(contacts[root])}
		}
		ch := choices[root]
		if len(ch.candidates) == 0 {
			continue
		}
		scale := ch.candidates[0].scale
		if ch.candidates[0].strength != forced {
			for _, k := range ch.candidates[1:] {
				scale = meetScales(scale, units.Factor{Basic: k.scale.Basic, Exp: scale.Exp})
			}
		}
		c.scales[scaleKey{id, c.family}] = scale.Basic
		if c.isConflict(ch.candidates) && !ch.asked {
			a, b := ch.candidates[0], ch.candidates[1]
			ch.asked = c.ask(id, meeting{units.Of(a.scale.Basic), a.edge}, meeting{units.Of(b.scale.Basic), b.edge})
		}
	}
}

// isConflict reports whether a group's candidates leave no safe choice.
// A misfit where nothing converts is the checker's to report, and an upcast takes any.
func (c *scaler) isConflict(candidates []contact) bool {
	return len(candidates) > 1 && !slices.ContainsFunc(candidates, func(k contact) bool {
		return k.strength == forced && (k.edge.Kind >= flow.Assigned || c.g.Strict) || k.edge.Kind == flow.Upcast
	})
}

// candidates returns one contact for each scale that a group could take.
func (c *scaler) candidates(contacts []contact) []contact {
	var strongest strength
	for _, k := range contacts {
		strongest = max(strongest, k.strength)
	}
	var distinct []contact
	for _, k := range contacts {
		if k.strength == strongest && !slices.ContainsFunc(distinct, func(d contact) bool { return d.scale.Basic == k.scale.Basic }) {
			distinct = append(distinct, k)
		}
	}
	// What is assigned to a written unit cannot be in a smaller one.
	fitting := slices.DeleteFunc(slices.Clone(distinct), func(d contact) bool {
		return slices.ContainsFunc(contacts, func(k contact) bool {
			candidate := units.Factor{Basic: d.scale.Basic, Exp: k.scale.Exp}
			return k.edge.Kind == flow.Assigned && k.edge.From == k.node && meetScales(candidate, k.scale) != k.scale
		})
	})
	if len(fitting) == 0 {
		return distinct[:min(len(distinct), 1)]
	}
	return fitting
}
