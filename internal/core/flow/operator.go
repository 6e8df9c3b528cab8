package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A rule is what a binary operator does with units.
type rule uint8

const (
	logical    rule = iota // nothing
	comparison             // its operands meet, and it gives a Boolean
	membership             // the same, for a value and a collection
	combining              // it gives the meet of its operands
	additive
	multiplying
	remainder
	power
	joining
)

func ruleOf(op syntax.Op) rule {
	switch op {
	case syntax.Less, syntax.LessEq, syntax.Greater, syntax.GreaterEq, syntax.Equal, syntax.NotEqual,
		syntax.WeakEqual, syntax.WeakNotEqual, syntax.Subset, syntax.Superset:
		return comparison
	case syntax.In:
		return membership
	case syntax.Union, syntax.Diff, syntax.SymDiff, syntax.Intersect, syntax.Default:
		return combining
	case syntax.Add, syntax.Sub, syntax.WeakAdd, syntax.WeakSub:
		return additive
	case syntax.Mul, syntax.Quo, syntax.Div, syntax.WeakMul, syntax.WeakQuo, syntax.WeakDiv:
		return multiplying
	case syntax.Mod:
		return remainder
	case syntax.Pow:
		return power
	case syntax.Concat:
		return joining
	}
	return logical
}

func (l *lowerer) unary(x *syntax.Unary) nodes {
	switch o, own := l.operand(x.X), l.Info.Operator(x, 0); {
	case own != nil:
		return l.instantiate(l.signature(own), []argument{{operand: o}}, x)
	case x.Op == syntax.Not:
		return leaf(Flag)
	case x.Op == syntax.Add || o.part.Node == Zero:
		return o.part.nodes
	default:
		return leaf(l.product([]operand{o}, []int32{1}, x))
	}
}

// chain lowers a run of operators. Neighbours with one rule make one node.
func (l *lowerer) chain(x *syntax.Chain) nodes {
	if l.isConnective(x) {
		for _, link := range x.Links {
			l.expr(link.X)
		}
		return leaf(Flag)
	}
	var operands []operand
	if last := len(l.spare) - 1; last >= 0 {
		operands, l.spare = l.spare[last], l.spare[:last]
	}
	operands = append(operands[:0], l.operand(x.Links[0].X))
	for first := 1; first < len(x.Links); {
		r, own := ruleOf(x.Links[first].Op), l.Info.Operator(x, first)
		end := first + 1
		for own == nil && r.isFlat() && end < len(x.Links) && ruleOf(x.Links[end].Op) == r && l.Info.Operator(x, end) == nil {
			end++
		}
		for _, link := range x.Links[first:end] {
			operands = append(operands, l.operand(link.X))
		}
		var at syntax.Node = x
		if end < len(x.Links) {
			at = x.Through(end - 1)
		}
		t := Type{Type: l.Info.TypeThrough(x, end-1)}
		if own != nil {
			t.nodes = l.instantiate(l.signature(own), []argument{{operand: operands[0]}, {operand: operands[1]}}, at)
		} else {
			t.nodes = l.apply(r, operands, x.Links[first:end], at)
		}
		operands, first = append(operands[:0], newOperand(at, t)), end
	}
	l.spare = append(l.spare, operands)
	return operands[0].part.nodes
}

// isConnective reports whether a chain only joins truth values, and so needs no operands.
func (l *lowerer) isConnective(x *syntax.Chain) bool {
	for i, link := range x.Links[1:] {
		if ruleOf(link.Op) != logical || l.Info.Operator(x, i+1) != nil {
			return false
		}
	}
	return true
}

// isFlat reports whether a rule takes any number of operands at once.
func (r rule) isFlat() bool {
	return r == combining || r == additive || r == multiplying || r == joining
}

// apply applies a rule. Each operand but the first has a link with its operator.
func (l *lowerer) apply(r rule, operands []operand, links []syntax.Link, at syntax.Node) nodes {
	switch r {
	case combining:
		return l.meet(operands, at)
	case additive:
		return leaf(l.sum(operands, links, at))
	case multiplying:
		return leaf(l.multiply(operands, links, at))
	case remainder:
		return leaf(l.remainder(operands[0], operands[1], at))
	case power:
		return leaf(l.power(operands[0], operands[1], at))
	case joining:
		return l.join(operands, at)
	case membership:
		collection := operands[1]
		l.meet([]operand{operands[0], collection.with(collection.part.Member())}, at)
	case comparison:
		l.meet(operands, at)
	}
	return leaf(Flag)
}

func (l *lowerer) sum(operands []operand, links []syntax.Link, at syntax.Node) ID {
	for i := range operands {
		o := &operands[i]
		o.role = Added
		if i > 0 && (links[i-1].Op == syntax.Sub || links[i-1].Op == syntax.WeakSub) {
			o.role = Taken
		}
	}
	if len(operands) == 2 && operands[1].part.Node == Flag && operands[1].role == Taken && isOne(operands[0].at) {
		return Flag
	}
	return l.meetNode(operands, at)
}

func (l *lowerer) multiply(operands []operand, links []syntax.Link, at syntax.Node) ID {
	powers := append(make([]int32, 0, 4), 1)
	for i, link := range links {
		if link.Op == syntax.Mul || link.Op == syntax.WeakMul {
			powers = append(powers, 1)
			continue
		}
		powers = append(powers, -1)
		if divisor := &operands[i+1]; l.stated && (link.Op == syntax.Quo || link.Op == syntax.WeakQuo) {
			divisor.whole = types.Join(divisor.whole, types.Basic(types.Float)) // so that an integer divisor tells of div
		}
	}
	return l.switchedProduct(operands, powers, at)
}

// join lowers ++ of strings, arrays, records or tuples.
func (l *lowerer) join(operands []operand, at syntax.Node) nodes {
	var kind types.Kind
	for _, o := range operands {
		kind = max(kind, o.part.Kind)
	}
	switch kind {
	case types.Record:
		var fields []nodes
		for _, o := range operands {
			for _, f := range o.part.Fields {
				if fields = append(fields, o.part.Field(f.Name).nodes); len(fields) > types.MaxSize {
					return nodes{}
				}
			}
		}
		return recordOf(fields)
	case types.Array:
		for i, o := range operands {
			operands[i] = o.with(o.part.Member())
		}
		return listOf(l.meet(operands, at))
	}
	return nodes{}
}

// IsOffset reports whether the i'th operand of a sum is a bare number that
// must be a difference. One that is added is; in a subtraction, 100 - start
// and start - 100 both make sense with either kind.
func IsOffset(sum []Edge, i int) bool {
	return sum[i].From.IsBare() && sum[min(max(i, 1), len(sum)-1)].Kind == Added
}
