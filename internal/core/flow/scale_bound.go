package flow

// In int_times(sack, 2, both), with the sack in kg and both in grams, $u must
// be grams, though its own argument is in kg: an integer never goes up. So an
// argument for a product such as $u*$v sets an upper bound on the scale of one
// of its variables, and is then converted like any other.

import (
	"slices"

	"mzu/internal/lang/types"
	"mzu/units"
)

// findBounded finds the variable whose scale each actual bounds, if any.
func (n *instantiation) findBounded() {
	if !n.g.stated || n.g.Strict {
		return
	}
	var eases table[*units.Basic, ease]
	for i, p := range n.actuals {
		if n.forms[i].Plain || !p.part.Node.HasUnit() || p.part.Kind == types.Float || p.index || p.coercion == ScaleBound {
			continue
		}
		best := fixed
		for _, f := range n.forms[i].Variables {
			if eases.get(f.Basic) == 0 {
				eases.add(f.Basic, n.ease(f.Basic))
			}
			if f.Exp > 0 && eases.get(f.Basic) > best {
				if n.bounded == nil {
					n.bounded = make([]*units.Basic, len(n.actuals))
				}
				n.bounded[i], best = f.Basic, eases.get(f.Basic)
			}
		}
		if best > fixed {
			n.isBounded.add(n.bounded[i], true)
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
	for _, i := range n.actualsWith(v, anyPlace) {
		switch p, form := n.actuals[i], n.forms[i]; {
		case form.power(v) < 0 || form.power(v) > 0 && (p.index || p.place > 0 || form.Plain && !p.part.Node.HasUnit()):
			return fixed
		case form.is(v):
			ease = converting
		}
	}
	return ease
}

// meetBounded returns the instance of a variable whose scale some actuals bound.
func (n *instantiation) meetBounded(v *units.Basic) ID {
	isWaiting := func(f units.Factor) bool {
		return f.Basic != v && n.instances.get(f.Basic) == Wild && n.isBounded.get(f.Basic)
	}
	var bounds []operand
	for _, i := range n.actualsWith(v, anyPlace) {
		if p, form := n.actuals[i], n.forms[i]; n.bounded[i] == v && !slices.ContainsFunc(form.Variables, isWaiting) {
			rest := n.part(n.compound(n.g, p.quantity, form, v)).coerced(ScaleBound)
			bound := p.coerced(ScaleBound)
			bound.part.Node = n.g.product([]operand{n.part(p.part.Node).coerced(ScaleBound), rest}, []int32{1, -1}, p.at)
			bound.exp, bound.role = int32(form.power(v)), Operand
			bounds = append(bounds, bound)
		}
	}
	if slices.ContainsFunc(n.actualsWith(v, anyPlace), func(i int) bool { return n.forms[i].is(v) && n.sharesScale(i) }) {
		return n.g.openMeet(bounds, n.At)
	}
	return n.meetArguments(v, 0, bounds)
}
