package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

func (l *lowerer) unary(x *syntax.Unary) nodes {
	switch o, own := l.operand(x.X), l.Info.Operator(x, 0); {
	case own != nil:
		return l.instantiate(l.signature(own), x, o)
	case x.Op == syntax.Not:
		return leaf(Flag)
	case x.Op == syntax.Add || o.Node == Zero:
		return o.nodes
	default:
		return leaf(l.product(x, o.pow(1)))
	}
}

// chain lowers a run of operators, which have one precedence.
func (l *lowerer) chain(x *syntax.Chain) nodes {
	if l.isConnective(x) {
		for _, link := range x.Links {
			l.expr(link.X)
		}
		return leaf(Flag)
	}
	l.pushTyped(x.Links[0].X, l.expr(x.Links[0].X))
	for first, end := 1, 2; ; first, end = end, end+1 {
		for end < len(x.Links) && l.isFlat(x, first) && l.isFlat(x, end) {
			end++
		}
		for _, link := range x.Links[first:end] {
			l.pushTyped(link.X, l.expr(link.X))
		}
		operands := l.stack[l.base:]
		var at syntax.Node = x
		if end < len(x.Links) {
			at = x.Through(end - 1)
		}
		t := Type{Type: l.Info.TypeThrough(x, end-1)}
		if own := l.Info.Operator(x, first); own != nil {
			t.nodes = l.instantiate(l.signature(own), at, operands...)
		} else {
			t.nodes = l.apply(x.Links[first:end], at, operands)
		}
		if end == len(x.Links) {
			return t.nodes
		}
		l.stack = append(l.stack[:l.base], newOperand(at, t))
	}
}

// isConnective reports whether a chain only joins truth values, and so needs no operands.
func (l *lowerer) isConnective(x *syntax.Chain) bool {
	for i, link := range x.Links {
		if link.Op >= syntax.Less || l.Info.Operator(x, i) != nil {
			return false
		}
	}
	return true
}

// isFlat reports whether the i'th operator of a chain makes one node with its neighbours.
func (l *lowerer) isFlat(x *syntax.Chain, i int) bool {
	return x.Links[i].Op != syntax.Mod && x.Links[i].Op != syntax.Pow && l.Info.Operator(x, i) == nil
}

// apply applies built-in operators. Each operand but the first has a link with its operator.
func (l *lowerer) apply(links []syntax.Link, at syntax.Node, operands []operand) nodes {
	switch op := links[0].Op; op {
	case syntax.Union, syntax.Diff, syntax.SymDiff, syntax.Intersect, syntax.Default:
		return l.meet(at, operands...)
	case syntax.Add, syntax.Sub, syntax.WeakAdd, syntax.WeakSub:
		return leaf(l.sum(operands, links, at))
	case syntax.Mul, syntax.Quo, syntax.Div, syntax.WeakMul, syntax.WeakQuo, syntax.WeakDiv:
		return leaf(l.multiply(operands, links, at))
	case syntax.Mod:
		return leaf(l.remainder(operands[0], operands[1], at))
	case syntax.Pow:
		return leaf(l.power(operands[0], operands[1], at))
	case syntax.Concat:
		return l.join(operands, at)
	case syntax.In:
		l.meet(at, operands[0], operands[1].member())
	default:
		if op >= syntax.Less { // a comparison, and no connective
			l.meet(at, operands...)
		}
	}
	return leaf(Flag)
}

func (l *lowerer) sum(operands []operand, links []syntax.Link, at syntax.Node) ID {
	for i := range operands {
		operands[i].role = Added
		if i > 0 && (links[i-1].Op == syntax.Sub || links[i-1].Op == syntax.WeakSub) {
			operands[i].role = Taken
		}
	}
	if len(operands) == 2 && operands[1].Node == Flag && operands[1].role == Taken && hasValue(operands[0].at, 1) {
		return Flag
	}
	return l.meetNode(at, operands)
}

func (l *lowerer) multiply(operands []operand, links []syntax.Link, at syntax.Node) ID {
	operands[0].role, operands[0].exp = Factor, 1
	for i, link := range links {
		o := &operands[i+1]
		o.role, o.exp = Factor, -1
		if link.Op == syntax.Mul || link.Op == syntax.WeakMul {
			o.exp = 1
		} else if l.stated && (link.Op == syntax.Quo || link.Op == syntax.WeakQuo) {
			o.whole = types.Join(o.whole, types.Basic(types.Float)) // so that an integer divisor tells of div
		}
	}
	return l.switchedProduct(operands, at)
}

// join lowers ++ of strings, arrays, records or tuples.
func (l *lowerer) join(operands []operand, at syntax.Node) nodes {
	var kind types.Kind
	for _, o := range operands {
		kind = max(kind, o.Kind)
	}
	switch kind {
	case types.Record:
		var fields []nodes
		for _, o := range operands {
			for _, f := range o.Fields {
				if fields = append(fields, o.Field(f.Name).nodes); len(fields) > types.MaxSize {
					return nodes{}
				}
			}
		}
		return recordOf(fields)
	case types.Array:
		return listOf(l.meet(at, lists.Map(operands, operand.member)...))
	}
	return nodes{}
}

// IsOffset reports whether the i'th operand of a sum is a bare number that
// must be a difference. One that is added is; in a subtraction, 100 - start
// and start - 100 both make sense with either kind.
func IsOffset(sum []Edge, i int) bool {
	return sum[i].From.IsBare() && sum[min(max(i, 1), len(sum)-1)].Kind == Added
}
