package flow

// In int_times(sack, 2, both), with the sack in kg and both in grams, $u must
// be grams, though its own argument is in kg: an integer never goes up. So an
// argument for a product such as $u*$v pulls one of its variables down to the
// scale that it needs, and is then converted like any other.

import (
	"slices"

	"mzu/internal/lang/types"
	"mzu/units"
)

// pulledVariables returns, for each port, the variable that it pulls, or nil.
func (c *Call) pulledVariables(g *Graph, forms []Form) []*units.Basic {
	if !g.stated || g.Strict {
		return nil
	}
	var pulled []*units.Basic
	for i, p := range c.ports {
		if forms[i].Plain || !p.part.Node.HasUnit() || p.part.Kind == types.Float || p.index || p.grip == Pulls {
			continue
		}
		best := 0
		for _, f := range forms[i].Variables {
			if ease := c.ease(f.Basic, forms); f.Exp > 0 && ease > best {
				if pulled == nil {
					pulled = make([]*units.Basic, len(forms))
				}
				pulled[i], best = f.Basic, ease
			}
		}
	}
	return pulled
}

// ease tells how readily a variable takes a smaller scale, with 0 for not at all.
func (c *Call) ease(v *units.Basic, forms []Form) int {
	const converting, free = 1, 2
	if c.instanceOf(v) != Wild {
		return 0
	}
	ease := free
	for i, form := range forms {
		switch p, power := c.ports[i], form.power(v); {
		case power < 0 || power > 0 && (p.index || p.place > 0 || form.Plain && !p.part.Node.HasUnit()):
			return 0
		case power > 0 && form.Plain:
			ease = converting
		}
	}
	return ease
}

// meetPulled returns the instance of a variable that some ports pull.
func (c *Call) meetPulled(g *Graph, v *units.Basic, forms []Form, passed []bool, pulled []*units.Basic) ID {
	isWaiting := func(f units.Factor) bool {
		return f.Basic != v && c.instanceOf(f.Basic) == Wild && slices.Contains(pulled, f.Basic)
	}
	var pulls []operand
	for i, p := range c.ports {
		if pulled[i] == v && !slices.ContainsFunc(forms[i].Variables, isWaiting) {
			rest := c.part(c.compound(g, p.quantity, forms[i], v)).held(Pulls)
			pull := p.held(Pulls)
			pull.part.Node = g.product([]operand{c.part(p.part.Node).held(Pulls), rest}, []int32{1, -1}, p.at)
			pull.exp, pull.role = int32(forms[i].power(v)), Operand
			pulls = append(pulls, pull)
		}
	}
	for i, form := range forms {
		if form.Plain && form.Variables[0].Basic == v && c.sharesScale(forms, i) {
			return g.openMeet(pulls, c.At)
		}
	}
	return c.meetArguments(g, v, 0, forms, passed, pulls)
}
