package flow

// A 0..1 integer that multiplies a term switches it on, as a Boolean does, and
// so is a plain number there. But it may also be a count, as the chosen items
// of a knapsack are, and then the term is so much for each. So such a factor is
// a Choice between the two, and a bare number that it switches stays bare.

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// noteSwitch records whether a declaration with a domain is a 0..1 integer.
func (l *lowerer) noteSwitch(q *Quantity) {
	q.zeroOne = q.Type.Kind == types.Int && !q.Type.Set && l.isZeroOne(q.Syntax.Domain)
	isQuantity := q.Written != nil && l.Model.Units.HasScale(q.Written.Unit)
	q.switches = q.zeroOne && !isQuantity && !l.Strict
	l.hasSwitch = l.hasSwitch || q.switches
}

func (l *lowerer) isZeroOne(domain syntax.Expr) bool {
	switch x := l.Info.Definition(domain).(type) {
	case *syntax.Range:
		return !x.OpenLo && !x.OpenHi && hasValue(x.Lo, 0) && hasValue(x.Hi, 1)
	case *syntax.SetLit:
		return len(x.Elems) == 2 && hasValue(x.Elems[0], 0) && hasValue(x.Elems[1], 1)
	}
	return false
}

// hasValue reports whether x is a certain number, with or without a unit.
func hasValue(x syntax.Node, want float64) bool {
	value, ok := types.Constant(syntax.Bare(x))
	return ok && value == want
}

// switchedProduct is like product, and lets 0..1 integers be plain numbers.
func (l *lowerer) switchedProduct(operands []operand, at syntax.Node) ID {
	isSwitch := func(o operand) bool { return o.exp == 1 && l.isSwitch(o.Node) }
	isNumber := func(o operand) bool { return o.Node == Bare }
	isOther := func(o operand) bool { return !o.Node.IsBare() && !isSwitch(o) }
	switch {
	case !l.hasSwitch || !slices.ContainsFunc(operands, isSwitch):
	case !slices.ContainsFunc(operands, isNumber) || slices.ContainsFunc(operands, isOther):
		for i, o := range operands {
			if isSwitch(o) {
				operands[i].Node = l.switchFactor(o)
			}
		}
	case !l.stated:
		return Bare
	default: // such as 500 * open
		product := l.product(at, operands...)
		return l.choice(Choice{Options: []ID{product}, Open: l.openMeet(at, newOperand(at, number(Bare)))}, product, at)
	}
	return l.product(at, operands...)
}

// switchFactor returns the node of a switch that multiplies something with a unit.
func (l *lowerer) switchFactor(o operand) ID {
	id := o.Node
	if c := l.ChoiceAt(id); c != nil {
		id = c.Options[0] // a bare factor has the unit 1, not any
	}
	return l.choice(Choice{Options: []ID{id, One}}, id, o.at)
}

// isSwitch reports whether a node is made of 0..1 integers and bare numbers.
func (g *Graph) isSwitch(id ID) bool {
	switch n := &g.Nodes[id]; n.Op {
	case Declared:
		return g.Quantities[n.Ref].switches
	case View, Subst:
		if c := g.ChoiceAt(id); c != nil {
			return c.Kind == Switching
		}
		return g.isSwitch(n.Arg)
	}
	return slices.ContainsFunc(g.Operands(id), func(e Edge) bool { return e.From.HasUnit() }) &&
		!slices.ContainsFunc(g.Operands(id), func(e Edge) bool { return !e.From.IsBare() && !g.isSwitch(e.From) })
}

// keepPlain bars an annotation on the declarations that make a node a switch.
// With a unit such as kg written on it, it would be a quantity.
func (r *Reading) keepPlain(id ID) {
	if q := r.QuantityOf(r.Viewed(id)); q != nil {
		r.plain[q] = true
	}
	for _, e := range r.Operands(r.Viewed(id)) {
		r.keepPlain(e.From)
	}
}

// isFlag reports whether a node is b or 1 - b, for a Boolean or a 0..1 integer b.
func (g *Graph) isFlag(id ID) bool {
	switch n := &g.Nodes[id]; n.Op {
	case Declared:
		return g.Quantities[n.Ref].switches
	case View, Subst:
		if c := g.ChoiceAt(id); c != nil {
			return g.isFlag(c.Options[0])
		}
		return g.isFlag(n.Arg)
	case Meet:
		terms := g.Operands(id)
		return len(terms) == 2 && terms[1].Kind == Taken && hasValue(terms[0].At, 1) && g.isFlag(terms[1].From)
	}
	return id == Flag
}
