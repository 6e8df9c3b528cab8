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

// A firmness tells how readily a variable takes a smaller scale.
type firmness uint8

const (
	free       firmness = iota
	converting          // its own argument is then converted
	fixed
)

// findBounded lets each argument for a product bound the least firm of its variables, and returns these.
func (n *instantiation) findBounded() (bounded []*variable) {
	for i, p := range n.actuals {
		form := n.formOf(p.formal)
		if !n.stated || n.Strict || form.Plain || !p.hasUnit() || p.Kind == types.Float || p.index || p.coercion == ScaleBound {
			continue
		}
		best := &variable{firmness: fixed}
		for _, f := range form.Variables {
			if v := n.variable(f.Basic); v.firmness < best.firmness {
				best = v
			}
		}
		if best.firmness < fixed {
			best.bounds = append(best.bounds, &n.actuals[i])
			bounded = append(bounded, best)
		}
	}
	return bounded
}

// meetBounded returns the instance of a variable whose scale some actuals bound.
func (n *instantiation) meetBounded(v *variable) ID {
	isWaiting := func(f units.Factor) bool {
		other := n.variable(f.Basic)
		return other != v && other.node == Wild && other.bounds != nil
	}
	var bounds []operand
	for _, p := range v.bounds {
		if form := n.formOf(p.formal); !slices.ContainsFunc(form.Variables, isWaiting) {
			bound, rest := p.coerced(ScaleBound), n.compound(p.formal, v.Basic)
			bound.Node = n.product(p.at, part(p.Node, 1, n.At).coerced(ScaleBound), part(rest, -1, n.At).coerced(ScaleBound))
			bound.exp, bound.role = int32(powerOf(v.Basic, form.Variables)), Operand
			bounds = append(bounds, bound)
		}
	}
	if n.sharesScale(v) {
		return n.openMeet(n.At, bounds...)
	}
	return n.meetArguments(v, 0, bounds)
}

// sharesScale reports whether the only argument for a plain $u must leave the
// scale of $u open: one for $u/$v may need a smaller one.
// A smaller $v would only make that argument harder to convert.
func (n *instantiation) sharesScale(v *variable) bool {
	own := v.plain[0]
	return !n.Callee.IsBundled() && v.inProduct && !v.divides && v.arguments == 1 &&
		len(own) > 0 && own[0].hasUnit() && own[0].coercion == Unified
}
