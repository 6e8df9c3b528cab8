package flow

import (
	"slices"

	"mzu/units"
)

// An instantiation finds what the variables of one call stand for.
type instantiation struct {
	*Call
	g         *Graph
	forms     []Form         // by actual
	passed    []bool         // by actual
	bounded   []*units.Basic // by actual: the variable whose scale it bounds, or nil
	isBounded table[*units.Basic, bool]
	inProduct table[*units.Basic, bool] // the variable is part of a larger unit
	actualsBy map[variablePlace][]int   // nil if there are few
}

// A variablePlace is a variable in one of the places of a $u[k], or in anyPlace.
type variablePlace struct {
	variable *units.Basic
	place    int
}

const anyPlace = -1

var allOfFew = func() (all [few]int) {
	for i := range all {
		all[i] = i
	}
	return all
}()

// actualsWith returns the actuals whose units have a variable in a place, and perhaps others.
func (n *instantiation) actualsWith(v *units.Basic, place int) []int {
	if n.actualsBy == nil {
		return allOfFew[:len(n.actuals)]
	}
	return n.actualsBy[variablePlace{v, place}]
}

// bindVariables instantiates the variables and passes each argument.
func (c *Call) bindVariables(g *Graph, formOf func(*Quantity) Form) {
	for _, n := range c.counts {
		if c.instances.get(n.variable) == Wild {
			c.instances.add(n.variable, g.unit(n.enum, c.At))
		}
	}
	n := instantiation{Call: c, g: g, forms: make([]Form, len(c.actuals)), passed: make([]bool, len(c.actuals))}
	if len(c.actuals) > few {
		n.actualsBy = make(map[variablePlace][]int)
	}
	for i, p := range c.actuals {
		n.forms[i] = formOf(p.quantity)
		for _, f := range n.forms[i].Variables {
			if !n.forms[i].Plain {
				n.inProduct.add(f.Basic, true)
			}
			if all, own := (variablePlace{f.Basic, anyPlace}), (variablePlace{f.Basic, p.place}); n.actualsBy != nil {
				n.actualsBy[all], n.actualsBy[own] = append(n.actualsBy[all], i), append(n.actualsBy[own], i)
			}
		}
	}
	n.findBounded()
	n.meetVariables()
	n.passRest()
}

// meetVariables gives an instance to each variable that is the whole unit of a
// parameter, and then to those that have a scale bound.
func (n *instantiation) meetVariables() {
	for i, form := range n.forms {
		p := &n.actuals[i]
		if !form.Plain || n.passed[i] || p.coercion == ScaleBound || n.sharesScale(i) {
			continue
		}
		if v := form.Variables[0].Basic; (n.instances.get(v) == Wild || p.place > 0) && !n.isBounded.get(v) {
			n.instances.add(v, n.meetArguments(v, p.place, nil))
		}
	}
	for _, v := range n.bounded {
		if v != nil && n.instances.get(v) == Wild {
			n.instances.add(v, n.meetBounded(v))
		}
	}
}

// passRest assigns each argument that is not part of a meet to its parameter.
func (n *instantiation) passRest() {
	g := n.g
	for i, p := range n.actuals {
		form := n.forms[i]
		if n.passed[i] || form.Free || p.coercion == ScaleBound {
			continue
		}
		// Only a unit that a caller can choose must hold for all elements alike.
		p.closed = p.closed && len(form.Variables) > 0 && !g.takesFine(p.quantity, form)
		if to := n.instance(g, p.quantity, form); to.HasUnit() {
			if p.member != nil {
				to = g.view(to, to, n.At)
				g.Members[to] = p.member
			}
			g.edge(p.edgeTo(to, Assigned, n.kindOf(p.quantity, Wild)))
		}
	}
}

// sharesScale reports whether the i'th argument, the only one for a plain $u,
// must leave the scale of $u open: one for $u/$v may need a smaller one.
// A smaller $v would only make that argument harder to convert.
func (n *instantiation) sharesScale(i int) bool {
	if n.Callee.IsBundled() || !n.actuals[i].part.Node.HasUnit() || n.actuals[i].coercion != Unified {
		return false
	}
	v := n.forms[i].Variables[0].Basic
	for _, j := range n.actualsWith(v, anyPlace) {
		if power := n.forms[j].power(v); power < 0 || power > 0 && n.forms[j].Plain && j != i && n.actuals[j].coercion != ScaleBound {
			return false
		}
	}
	return n.inProduct.get(v)
}

// takesFine reports whether a parameter has a fine count, or an inferred count that may be one.
func (g *Graph) takesFine(q *Quantity, form Form) bool {
	if q.Written != nil {
		return g.HasToken(q.Written.Unit, nil)
	}
	return slices.ContainsFunc(form.Variables, func(f units.Factor) bool { return g.Counts[f.Basic] != nil })
}

// meetArguments returns the instance of v: the meet of the arguments that are
// passed for a plain v in one place, which it marks as passed, and of its scale bounds.
func (n *instantiation) meetArguments(v *units.Basic, place int, bounds []operand) ID {
	operands, bare := make([]operand, 0, 4), true
	for _, i := range n.actualsWith(v, place) {
		if p := n.actuals[i]; n.forms[i].is(v) && p.place == place {
			if p.like != Wild {
				p.like = n.kindOf(p.quantity, Bare)
			}
			operands, n.passed[i] = append(operands, p.operand), true
			bare = bare && p.part.Node.IsBare()
		}
	}
	switch {
	case len(bounds) > 0:
	case !bare:
		return n.g.closeSum(n.g.meetNode(operands, n.At), operands, n.At)
	case n.Callee.IsBundled() && !n.unseen && !n.inProduct.get(v):
		return Bare
	}
	return n.g.openMeet(append(operands, bounds...), n.At)
}
