package check

// An operand that is not Unified takes part in no equation, so all that is
// asked of it is decided here, and only from the units that have a scale.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/units"
)

// A group is operands of a Meet that have one dimension, with their meet.
type group struct {
	unit    units.Unit
	first   *flow.Edge
	members []*flow.Edge // but not the Unified ones
}

// aligned returns u with what has no scale swapped for that of another unit,
// and reports whether a factor then leads from one to the other.
func (c *checker) aligned(u, other units.Unit) (units.Unit, bool) {
	if c.table.AreAlike(u, other) {
		return u, true
	}
	own, theirs := c.table.Concrete(u), c.table.Concrete(other)
	if own.IsOne() || theirs.IsOne() || !c.table.AreAlike(own, theirs) {
		return u, false
	}
	return c.table.Times(own, c.table.Quotient(other, theirs)), true
}

// meetLoosely takes the other operands of a Meet into the result of its Unified
// ones, of which first is the first, and converts them.
func (c *checker) meetLoosely(id flow.ID, first *flow.Edge, result *Value) bool {
	var groups []*group
	if first != nil && !result.Unit.IsOne() {
		groups = append(groups, &group{unit: result.Unit, first: first})
	}
	for _, coercion := range [...]flow.Coercion{flow.Coerced, flow.CoercedByDimension, flow.CoercedIfAlike} {
		edges, ok := c.operandsWith(id, coercion), true
		if coercion == flow.CoercedIfAlike && len(groups) > 0 && c.hidesColumns(groups[0].first, edges) {
			continue
		}
		if groups, ok = c.sort(id, groups, edges); !ok {
			return false
		}
	}
	if len(groups) == 0 {
		groups = append(groups, &group{unit: result.Unit})
	}
	result.Unit = c.withinBounds(id, groups[0].unit)
	groups[0].unit = result.Unit
	for _, g := range groups {
		for _, e := range g.members {
			if from, _ := c.aligned(c.unit(e.From), g.unit); !from.Equal(g.unit) && !c.convert(e, from, g.unit, result) {
				return false
			}
		}
	}
	return true
}

// hidesColumns reports whether an array that states no unit goes with places of
// several units. The one that it was found to have is then that of one place.
func (c *checker) hidesColumns(whole *flow.Edge, places []*flow.Edge) bool {
	q := c.g.QuantityOf(whole.From)
	return q != nil && c.g.IsOpen(q.Node) && slices.ContainsFunc(places, func(e *flow.Edge) bool {
		return !c.unit(e.From).Equal(c.unit(places[0].From))
	})
}

// sort puts each of some operands with one coercion into the group of its dimension.
func (c *checker) sort(id flow.ID, groups []*group, edges []*flow.Edge) (_ []*group, ok bool) {
	var stray *flow.Edge
	joined := false
	for _, e := range edges {
		unit := c.unit(e.From)
		i := slices.IndexFunc(groups, func(g *group) bool {
			_, alike := c.aligned(unit, g.unit)
			return alike
		})
		switch {
		case i >= 0:
			g := groups[i]
			from, _ := c.aligned(unit, g.unit)
			if g.unit, ok = c.meetOf(id, g.unit, from); !ok {
				c.mismatch(e, g.first.From, g.first.At)
				return nil, false
			}
			g.members, joined = append(g.members, e), true
		case !c.table.HasScale(unit) && e.Coercion != flow.Coerced:
		case e.Coercion == flow.CoercedIfAlike:
			stray = e
		case e.Coercion == flow.Coerced && !c.fitsBeside(groups, e):
			return nil, false
		default:
			groups = append(groups, &group{unit, e, []*flow.Edge{e}})
		}
	}
	// An array has some of the units of the places that it goes with.
	return groups, stray == nil || joined || !flow.IsCall(c.g.Nodes[id].At) || c.fitsBeside(groups, stray)
}

// fitsBeside reports whether an operand that joins no group may stand beside them.
func (c *checker) fitsBeside(groups []*group, e *flow.Edge) bool {
	i := slices.IndexFunc(groups, func(g *group) bool { return c.table.HasScale(g.unit) })
	if i < 0 || !c.table.HasScale(c.unit(e.From)) {
		return true
	}
	c.mismatch(e, groups[i].first.From, groups[i].first.At)
	return false
}

// withinBounds returns a unit made small enough for the scale bounds of a Meet.
func (c *checker) withinBounds(id flow.ID, unit units.Unit) units.Unit {
	for _, e := range c.g.Operands(id) {
		if e.Coercion != flow.ScaleBound || !c.Values[e.From].Known {
			continue
		}
		pull, hasRoot := c.unit(e.From).Root(int(e.Exp))
		pull, alike := c.aligned(pull, unit)
		switch {
		case !hasRoot || !alike || canDowncast(pull, unit) || c.table.IsWhole(pull, unit):
		case c.table.IsPlain(pull) && c.table.IsWhole(unit, pull):
			unit = pull
		default:
			if meet, ok := c.table.Meet(unit, pull); ok {
				unit = meet
			}
		}
	}
	return unit
}

// verifyLoosely checks an assignment that is not Unified.
func (c *checker) verifyLoosely(e *flow.Edge) {
	from, to := c.unit(e.From), c.unit(e.To)
	if !c.Values[e.From].Known || from.IsOne() || to.IsOne() {
		return
	}
	switch from, alike := c.aligned(from, to); {
	case alike && c.canConvert(e, from, to):
		c.convert(e, from, to, new(Value))
	case alike || c.table.HasScale(from) && c.table.HasScale(to):
		c.mismatch(e, e.To, nil)
	}
}
