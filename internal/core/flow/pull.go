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

// findPulled finds the variable that each port pulls, if any.
func (n *instantiation) findPulled() {
	if !n.g.stated || n.g.Strict {
		return
	}
	var eases table[*units.Basic, ease]
	for i, p := range n.ports {
		if n.forms[i].Plain || !p.part.Node.HasUnit() || p.part.Kind == types.Float || p.index || p.grip == Pulls {
			continue
		}
		best := fixed
		for _, f := range n.forms[i].Variables {
			if eases.get(f.Basic) == 0 {
				eases.add(f.Basic, n.ease(f.Basic))
			}
			if f.Exp > 0 && eases.get(f.Basic) > best {
				if n.pulled == nil {
					n.pulled = make([]*units.Basic, len(n.ports))
				}
				n.pulled[i], best = f.Basic, eases.get(f.Basic)
			}
		}
		if best > fixed {
			n.isPulled.add(n.pulled[i], true)
		}
	}
}

// An ease tells how readily a variable takes a smaller scale.
type ease uint8

const (
	fixed      ease = iota + 1
	converting      // its own argument is then converted
	free
)

func (n *instantiation) ease(v *units.Basic) ease {
	if n.instances.get(v) != Wild {
		return fixed
	}
	ease := free
	for _, i := range n.portsWith(v, anyPlace) {
		switch p, form := n.ports[i], n.forms[i]; {
		case form.power(v) < 0 || form.power(v) > 0 && (p.index || p.place > 0 || form.Plain && !p.part.Node.HasUnit()):
			return fixed
		case form.is(v):
			ease = converting
		}
	}
	return ease
}

// meetPulled returns the instance of a variable that some ports pull.
func (n *instantiation) meetPulled(v *units.Basic) ID {
	isWaiting := func(f units.Factor) bool {
		return f.Basic != v && n.instances.get(f.Basic) == Wild && n.isPulled.get(f.Basic)
	}
	var pulls []operand
	for _, i := range n.portsWith(v, anyPlace) {
		if p, form := n.ports[i], n.forms[i]; n.pulled[i] == v && !slices.ContainsFunc(form.Variables, isWaiting) {
			rest := n.part(n.compound(n.g, p.quantity, form, v)).held(Pulls)
			pull := p.held(Pulls)
			pull.part.Node = n.g.product([]operand{n.part(p.part.Node).held(Pulls), rest}, []int32{1, -1}, p.at)
			pull.exp, pull.role = int32(form.power(v)), Operand
			pulls = append(pulls, pull)
		}
	}
	if slices.ContainsFunc(n.portsWith(v, anyPlace), func(i int) bool { return n.forms[i].is(v) && n.sharesScale(i) }) {
		return n.g.openMeet(pulls, n.At)
	}
	return n.meetArguments(v, 0, pulls)
}
