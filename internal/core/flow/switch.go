package flow

// A 0..1 integer that multiplies a term switches it on, as a Boolean does, and
// so is a plain number there. But it may also be a count, as the chosen items
// of a knapsack are, and then the term is so much for each. So such a factor is
// a Choice between the two, and a bare number that it switches stays bare.

import (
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
		return x.Lo != nil && x.Hi != nil && !x.OpenLo && !x.OpenHi && isZero(x.Lo) && isOne(x.Hi)
	case *syntax.SetLit:
		return len(x.Elems) == 2 && isZero(x.Elems[0]) && isOne(x.Elems[1])
	}
	return false
}

func isZero(x syntax.Node) bool {
	value, ok := types.Constant(syntax.Bare(x))
	return ok && value == 0
}

func isOne(x syntax.Node) bool {
	value, ok := types.Constant(syntax.Bare(x))
	return ok && value == 1
}

// switchedProduct is like product, and lets 0..1 integers be plain numbers.
func (l *lowerer) switchedProduct(operands []operand, powers []int32, at syntax.Node) ID {
	if !l.hasSwitch {
		return l.product(operands, powers, at)
	}
	var switches []int
	numbers, others := 0, 0
	for i, o := range operands {
		switch id := o.part.Node; {
		case id == Bare:
			numbers++
		case id.IsBare():
		case powers[i] == 1 && l.isSwitch(id):
			switches = append(switches, i)
		default:
			others++
		}
	}
	if len(switches) > 0 && numbers > 0 && others == 0 {
		return l.switchedNumber(operands, powers, at)
	}
	for _, i := range switches {
		operands[i].part.Node = l.switchFactor(operands[i])
	}
	return l.product(operands, powers, at)
}

// switchedNumber returns the node of a product such as 500 * open.
func (l *lowerer) switchedNumber(operands []operand, powers []int32, at syntax.Node) ID {
	if !l.stated {
		return Bare
	}
	product := l.product(operands, powers, at)
	number := l.openMeet([]operand{newOperand(at, bareInt)}, at)
	return l.choice(Choice{Options: []ID{product}, Open: number}, product, at)
}

// switchFactor returns the node of a switch that multiplies something with a unit.
func (l *lowerer) switchFactor(o operand) ID {
	id := o.part.Node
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
	case Meet, Product:
		found := false
		for _, e := range g.Operands(id) {
			if !e.From.IsBare() && !g.isSwitch(e.From) {
				return false
			}
			found = found || e.From.HasUnit()
		}
		return found
	}
	return false
}

// eachSwitch calls f for the declarations that make a node a switch.
func (g *Graph) eachSwitch(id ID, f func(*Quantity)) {
	switch n := &g.Nodes[id]; n.Op {
	case Declared:
		f(g.Quantities[n.Ref])
	case View, Subst:
		g.eachSwitch(n.Arg, f)
	case Meet, Product:
		for _, e := range g.Operands(id) {
			g.eachSwitch(e.From, f)
		}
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
		return len(terms) == 2 && terms[1].Kind == Taken && isOne(terms[0].At) && g.isFlag(terms[1].From)
	}
	return id == Flag
}
