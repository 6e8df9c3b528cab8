package flow

// A call instantiates the unit variables of its callee. A variable that is the
// whole unit of some parameters becomes the meet of their arguments; any other
// parameter, and the result, get the declared unit with each variable swapped
// for its instance. A bundled signature is bound on the spot. The signature of
// a model's function may have to be inferred first, so its calls wait for Bind.

import (
	"iter"
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Call is one call of a function.
type Call struct {
	Callee *Function
	At     syntax.Node

	owner     Owner
	actuals   []actual
	results   []result
	counts    []count
	unseen    bool // some argument is wild
	instances instances
}

// An actual is a number that is passed for a formal, which is a quantity of the signature.
type actual struct {
	operand
	quantity *Quantity
	member   *Token // of which it is a count, or nil
	place    int    // which of the units of a $u[k] it has
}

type result struct {
	node     ID
	quantity *Quantity
}

// A count says that the callee's $$E is an enum of the caller.
type count struct{ variable, enum *units.Basic }

// instances give the unit that each variable stands for, which is Wild until it has one.
type instances = table[*units.Basic, ID]

// An Instance is the unit that a variable of one of the model's functions has at a call.
type Instance struct {
	Callee   Owner
	Variable *units.Basic
	Node     ID
}

// A Form tells how the unit of a parameter or a result depends on the
// function's unit variables.
type Form struct {
	Variables []units.Factor
	Plain     bool // the unit is one variable and nothing else
	Free      bool // the quantity demands nothing of a caller
}

// is reports whether the unit is v and nothing else.
func (form Form) is(v *units.Basic) bool { return form.Plain && form.Variables[0].Basic == v }

func (form Form) power(v *units.Basic) int {
	if i := slices.IndexFunc(form.Variables, func(f units.Factor) bool { return f.Basic == v }); i >= 0 {
		return form.Variables[i].Exp
	}
	return 0
}

// WrittenForm returns the form of a quantity that states its unit.
func (g *Graph) WrittenForm(q *Quantity) Form {
	w := q.Written
	if w.Bad {
		return Form{Free: true}
	}
	var form Form
	for _, f := range g.Coarsen(w.Unit, nil).Factors() {
		if IsVariable(f.Basic) {
			form.Variables = append(form.Variables, f)
		}
	}
	form.Plain = IsBasic(w.Unit) && IsVariable(w.Unit.Factors()[0].Basic)
	return form
}

// IsInstance reports whether a node is the unit of a parameter at a call.
func (g *Graph) IsInstance(id ID) bool { return g.Nodes[id].Op == View }

// EachFormal calls f for each argument and result of c, with the callee's quantity.
func (c *Call) EachFormal(f func(ID, *Quantity)) {
	for _, p := range c.actuals {
		if p.coercion != ScaleBound {
			f(p.part.Node, p.quantity)
		}
	}
	for _, r := range c.results {
		f(r.node, r.quantity)
	}
}

// Bind adds the nodes and edges of a call, and returns its Result nodes.
func (r *Reading) Bind(call *Call, formOf func(*Quantity) Form) []ID {
	r.unshare()
	g, c := &r.Graph, new(*call) // the instances belong to this Reading
	g.owner, c.instances = c.owner, c.instances.clone()
	c.bindVariables(g, formOf)
	for _, i := range c.instances.entries {
		if g.stated && i.value.HasUnit() {
			g.Instances = append(g.Instances, Instance{c.Callee.Owner, i.key, i.value})
		}
	}
	nodes := make([]ID, len(c.results))
	for i, result := range c.results {
		arg := c.instance(g, result.quantity, formOf(result.quantity))
		nodes[i], g.Nodes[result.node].Arg = result.node, arg
	}
	return nodes
}

// kindOf returns the node whose kind a quantity demands. Where a bundled
// signature leaves the kind open, that is alike.
func (c *Call) kindOf(q *Quantity, alike ID) ID {
	if !c.Callee.IsBundled() {
		return q.Node
	}
	switch {
	case q.Written.CoordKind == Coord:
		return AnyCoord
	case q.Written.CoordKind == Delta && !q.Type.Set:
		return AnyDelta
	case q.Written.CoordKind == Extent:
		return Wild
	}
	return alike
}

// instantiate is like instanceOf, but makes an unknown unit for a variable
// that no argument has fixed.
func (c *Call) instantiate(g *Graph, v *units.Basic) ID {
	id := c.instances.get(v)
	if id == Wild {
		id = g.openMeet(nil, c.At)
		c.instances.add(v, id)
	}
	return id
}

// instance returns the unit that a quantity of the callee has at this call.
func (c *Call) instance(g *Graph, q *Quantity, form Form) ID {
	like := c.kindOf(q, Bare)
	switch {
	case form.Free:
		return Wild
	case form.Plain && like == Bare:
		return c.instantiate(g, form.Variables[0].Basic)
	case form.Plain:
		return g.view(c.instantiate(g, form.Variables[0].Basic), like, c.At)
	}
	return g.view(c.compound(g, q, form, nil), c.kindOf(q, Wild), c.At)
}

// compound returns the unit of a quantity with each variable swapped for its
// instance, or left out if it is without.
func (c *Call) compound(g *Graph, q *Quantity, form Form, without *units.Basic) ID {
	return c.swapVariables(g, g.node(Node{Op: Coarse, Arg: q.Node, At: c.At}), form, without)
}

func (c *Call) swapVariables(g *Graph, id ID, form Form, without *units.Basic) ID {
	if len(form.Variables) > 0 {
		// The variables go first, so that an instance never meets its variable.
		parts, powers := []operand{c.part(id)}, []int32{1}
		for _, f := range form.Variables {
			parts = append(parts, c.part(g.unit(f.Basic, c.At)))
			powers = append(powers, int32(-f.Exp))
		}
		for _, f := range form.Variables {
			if f.Basic != without {
				parts, powers = append(parts, c.part(c.instantiate(g, f.Basic))), append(powers, int32(f.Exp))
			}
		}
		id = g.product(parts, powers, c.At)
	}
	return id
}

func (c *Call) part(id ID) operand { return partOperand(id, c.At) }

// EachCall yields the calls of the model's own functions.
func (g *Graph) EachCall() iter.Seq[*Call] {
	return func(yield func(*Call) bool) {
		for _, f := range g.Functions {
			for _, call := range f.Calls {
				if !yield(call) {
					return
				}
			}
		}
	}
}
