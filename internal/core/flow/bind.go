package flow

// A bundled signature is bound to a call on the spot. The signature of a
// model's function may have to be inferred first, so its calls wait for Bind.

import (
	"iter"
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// A Call is one call of a function.
type Call struct {
	Callee *Function
	At     syntax.Node

	actuals []actual
	results []result
	counts  []count
	given   []Instance // that do not come from the actuals
	caller  Owner
	hasWild bool // some argument is wild
}

// An actual is a number that is passed for a formal, which is a quantity of the signature.
type actual struct {
	operand
	formal  *Quantity
	counted *Token // the member of which it is a count, or nil
	place   int    // which of the units of a $u[k] it has
}

type result struct {
	node   ID
	formal *Quantity
}

// A count says that the callee's $$E is an enum of the caller.
type count struct{ variable, enum *units.Basic }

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

func powerOf(b *units.Basic, factors []units.Factor) int {
	return lists.Find(factors, func(f units.Factor) bool { return f.Basic == b }).Exp
}

func (g *Graph) writtenForm(w *Written) *Form {
	if w.Bad {
		return &Form{Free: true}
	}
	return &Form{Variables: variablesOf(g.Coarsen(w.Unit, nil)), Plain: IsVariable(unittable.Basic(w.Unit))}
}

func variablesOf(u units.Unit) []units.Factor {
	return lists.Filter(u.Factors(), func(f units.Factor) bool { return IsVariable(f.Basic) })
}

// IsInstance reports whether a node is the unit of a parameter at a call.
func (g *Graph) IsInstance(id ID) bool { return g.Nodes[id].Op == View }

// EachCall yields the calls of the model's own functions.
func (g *Graph) EachCall() iter.Seq[*Call] { return slices.Values(g.calls) }

// EachFormal calls f for each argument and result of c, with the callee's quantity.
func (c *Call) EachFormal(f func(ID, *Quantity)) {
	for _, p := range c.actuals {
		if p.coercion != ScaleBound {
			f(p.Node, p.formal)
		}
	}
	for _, r := range c.results {
		f(r.node, r.formal)
	}
}

// Bind adds the nodes and edges of a call, and returns its Result nodes. It
// needs the forms that are inferred so far for the quantities that state no unit.
func (r *Reading) Bind(c *Call, inferred map[*Quantity]Form) (results []ID) {
	r.unshare()
	r.owner = c.caller
	n := r.instantiation(c, inferred)
	n.record = r.stated
	n.pass()
	n.record = false
	for _, result := range c.results {
		arg := n.instance(result.formal)
		results = append(results, result.node)
		r.Nodes[result.node].Arg = arg
	}
	return results
}
