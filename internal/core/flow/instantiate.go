package flow

// A call instantiates the unit variables of its callee. A variable that is the
// whole unit of some parameters becomes the meet of their arguments; any other
// parameter, and the result, get the declared unit with each variable swapped
// for its instance.

import (
	"cmp"
	"slices"

	"mzu/units"
)

// An instantiation finds what the variables of one call stand for.
type instantiation struct {
	*Graph
	*Call
	inferred  map[*Quantity]Form
	variables map[*units.Basic]*variable
	record    bool // in Graph.Instances
}

// A variable is a unit variable at one call.
type variable struct {
	*units.Basic
	plain     [][]*actual  // by place: those whose whole unit it is, until they meet
	room      [1][]*actual // for the one place that most have
	bounds    []*actual    // that bound its scale
	node      ID           // its instance, or Wild until it has one
	arguments int32        // how many have it for their whole unit, in any place
	firmness  firmness
	inProduct bool // it is part of a larger unit
	divides   bool // it has a negative power there
}

func (g *Graph) instantiation(c *Call, inferred map[*Quantity]Form) *instantiation {
	return &instantiation{Graph: g, Call: c, inferred: inferred, variables: make(map[*units.Basic]*variable)}
}

func (n *instantiation) variable(b *units.Basic) *variable {
	v := n.variables[b]
	if v == nil {
		v = &variable{Basic: b}
		v.plain = v.room[:]
		n.variables[b] = v
	}
	return v
}

// set gives a variable an instance. Of several, the first counts.
func (n *instantiation) set(v *variable, id ID) {
	v.node = cmp.Or(v.node, id)
	if n.record && id.HasUnit() {
		n.Instances = append(n.Instances, Instance{n.Callee.Owner, v.Basic, id})
	}
}

// instanceOf makes an unknown unit for a variable that no argument has fixed.
func (n *instantiation) instanceOf(b *units.Basic) ID {
	v := n.variable(b)
	if v.node == Wild {
		n.set(v, n.openMeet(n.At))
	}
	return v.node
}

func (n *instantiation) formOf(q *Quantity) Form {
	if q.form != nil {
		return *q.form
	}
	if form, ok := n.inferred[q]; ok {
		return form
	}
	return Form{Free: q.Index} // a recursive call shares the unit that is being inferred
}

// pass instantiates the variables and passes each argument.
func (n *instantiation) pass() {
	for _, i := range n.given {
		n.set(n.variable(i.Variable), i.Node)
	}
	for _, c := range n.counts {
		if v := n.variable(c.variable); v.node == Wild {
			n.set(v, n.unit(c.enum, n.At))
		}
	}
	for i := range n.actuals {
		n.file(&n.actuals[i])
	}
	bounded := n.findBounded()
	for _, p := range n.actuals {
		if form := n.formOf(p.formal); form.Plain && n.isPending(p, form) {
			if v := n.variable(form.Variables[0].Basic); (v.node == Wild || p.place > 0) && v.bounds == nil && !n.sharesScale(v) {
				n.set(v, n.meetArguments(v, p.place, nil))
			}
		}
	}
	for _, v := range bounded {
		if v.node == Wild {
			n.set(v, n.meetBounded(v))
		}
	}
	for _, p := range n.actuals {
		if form := n.formOf(p.formal); n.isPending(p, form) {
			n.assign(p, form)
		}
	}
}

// file notes an actual under each variable of its parameter.
func (n *instantiation) file(p *actual) {
	form := n.formOf(p.formal)
	for _, f := range form.Variables {
		v := n.variable(f.Basic)
		v.inProduct = v.inProduct || !form.Plain
		v.divides = v.divides || f.Exp < 0
		if v.node != Wild || v.divides || p.index || p.place > 0 || form.Plain && !p.hasUnit() {
			v.firmness = fixed
		}
		if form.Plain {
			for len(v.plain) <= p.place {
				v.plain = append(v.plain, nil)
			}
			v.plain[p.place] = append(v.plain[p.place], p)
			v.firmness = max(v.firmness, converting)
			if p.coercion != ScaleBound {
				v.arguments++
			}
		}
	}
}

// isPending reports whether an actual must fit its parameter, and is part of no meet yet.
func (n *instantiation) isPending(p actual, form Form) bool {
	return p.coercion != ScaleBound && !form.Free && (!form.Plain || n.variable(form.Variables[0].Basic).plain[p.place] != nil)
}

// meetArguments returns the meet of the arguments that are passed for a plain v
// in one place, and of some scale bounds.
func (n *instantiation) meetArguments(v *variable, place int, bounds []operand) ID {
	operands := make([]operand, 0, 4)
	for _, p := range v.plain[place] {
		operands = append(operands, p.operand)
		if p.like != Wild {
			operands[len(operands)-1].like = n.kindOf(p.formal, Bare)
		}
	}
	v.plain[place] = nil
	switch {
	case len(bounds) > 0:
	case slices.ContainsFunc(operands, operand.hasUnit):
		return n.closeSum(n.meetNode(n.At, operands), operands, n.At)
	case n.Callee.IsBundled() && !n.hasWild && !v.inProduct:
		return Bare
	}
	return n.openMeet(n.At, append(operands, bounds...)...)
}

// assign passes an argument that is not part of a meet.
func (n *instantiation) assign(p actual, form Form) {
	// Only a unit that a caller can choose must hold for all elements alike.
	p.closed = p.closed && len(form.Variables) > 0 && !n.takesFine(p.formal, form)
	if to := n.instance(p.formal); to.HasUnit() {
		if p.counted != nil {
			to = n.view(to, to, n.At)
			n.Members[to] = p.counted
		}
		n.link(p.operand, to, Assigned, n.kindOf(p.formal, Wild))
	}
}

// takesFine reports whether a parameter has a fine count, or an inferred count that may be one.
func (g *Graph) takesFine(q *Quantity, form Form) bool {
	if q.Written != nil {
		return g.HasToken(q.Written.Unit, nil)
	}
	return slices.ContainsFunc(form.Variables, func(f units.Factor) bool { return g.Counts[f.Basic] != nil })
}

// kindOf returns the node whose kind a quantity demands. Where a bundled
// signature leaves the kind open, that is alike.
func (c *Call) kindOf(q *Quantity, alike ID) ID {
	switch {
	case !c.Callee.IsBundled():
		return q.Node
	case q.Written.CoordKind == Coord:
		return AnyCoord
	case q.Written.CoordKind == Delta && !q.Type.Set:
		return AnyDelta
	case q.Written.CoordKind == Extent:
		return Wild
	}
	return alike
}

// instance returns the unit that a quantity of the callee has at this call.
func (n *instantiation) instance(q *Quantity) ID {
	switch form, like := n.formOf(q), n.kindOf(q, Bare); {
	case form.Free:
		return Wild
	case form.Plain && like == Bare:
		return n.instanceOf(form.Variables[0].Basic)
	case form.Plain:
		return n.view(n.instanceOf(form.Variables[0].Basic), like, n.At)
	}
	return n.view(n.compound(q, nil), n.kindOf(q, Wild), n.At)
}

// compound returns the unit of a quantity with each variable swapped for its
// instance, or left out if it is without.
func (n *instantiation) compound(q *Quantity, without *units.Basic) ID {
	return n.swap(n.node(Node{Op: Coarse, Arg: q.Node, At: n.At}), n.formOf(q).Variables, without)
}

func (n *instantiation) swap(id ID, variables []units.Factor, without *units.Basic) ID {
	if len(variables) == 0 {
		return id
	}
	// The variables go first, so that an instance never meets its variable.
	parts := []operand{part(id, 1, n.At)}
	for _, f := range variables {
		parts = append(parts, part(n.unit(f.Basic, n.At), -f.Exp, n.At))
	}
	for _, f := range variables {
		if f.Basic != without {
			parts = append(parts, part(n.instanceOf(f.Basic), f.Exp, n.At))
		}
	}
	return n.product(n.At, parts...)
}
