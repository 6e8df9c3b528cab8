package flow

import (
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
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

func (l *lowerer) unary(x *syntax.Unary) Type {
	t := l.expr(x.X)
	if l.isOverloaded(x.Op) {
		if t, ok := l.overloadedOperator(x.Op, []operand{newOperand(x.X, t)}, x); ok {
			return t
		}
	}
	switch {
	case x.Op == syntax.Not:
		return boolType.withInst(t.Var, false)
	case x.Op == syntax.Add || t.Node == Zero:
		return t
	}
	return arithmetic(t).withNode(l.product([]operand{newOperand(x.X, t)}, []int32{1}, x))
}

// chain lowers a run of operators. Neighbours with one rule make one node.
func (l *lowerer) chain(x *syntax.Chain) Type {
	if l.isConnective(x) {
		isVar := false
		for _, link := range x.Links {
			isVar = l.expr(link.X).Var || isVar
		}
		return boolType.withInst(isVar, false)
	}
	var operands []operand
	if last := len(l.spare) - 1; last >= 0 {
		operands, l.spare = l.spare[last], l.spare[:last]
	}
	operands = append(operands[:0], l.operand(x.Links[0].X))
	for first := 1; first < len(x.Links); {
		op := x.Links[first].Op
		r, overloaded := ruleOf(op), l.isOverloaded(op)
		end := first + 1
		for !overloaded && r.isFlat() && end < len(x.Links) && ruleOf(x.Links[end].Op) == r && !l.isOverloaded(x.Links[end].Op) {
			end++
		}
		for _, link := range x.Links[first:end] {
			operands = append(operands, l.operand(link.X))
		}
		var at syntax.Node = x
		if end < len(x.Links) {
			at = source.Span{Start: x.Start, End: x.Links[end-1].X.Where().End}
		}
		var t Type
		if overloaded {
			t, overloaded = l.overloadedOperator(op, operands, at)
		}
		if !overloaded {
			t = l.apply(r, operands, x.Links[first:end], at)
		}
		operands, first = append(operands[:0], newOperand(at, t)), end
	}
	l.spare = append(l.spare, operands)
	return operands[0].part
}

// isConnective reports whether a chain only joins truth values, and so needs no operands.
func (l *lowerer) isConnective(x *syntax.Chain) bool {
	for _, link := range x.Links[1:] {
		if ruleOf(link.Op) != logical || l.isOverloaded(link.Op) {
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
func (l *lowerer) apply(r rule, operands []operand, links []syntax.Link, at syntax.Node) Type {
	switch r {
	case combining:
		t := l.meet(operands, at)
		if links[0].Op == syntax.Default {
			t.Opt = operands[len(operands)-1].part.Opt
		}
		return t
	case additive:
		return l.sum(operands, links, at)
	case multiplying:
		return l.multiply(operands, links, at)
	case remainder:
		return l.remainder(operands[0], operands[1], at)
	case power:
		return l.power(operands[0], operands[1], at)
	case joining:
		return l.join(operands, at)
	case membership:
		collection := operands[1]
		l.meet([]operand{operands[0], collection.with(collection.part.member())}, at)
	case comparison:
		l.meet(operands, at)
	}
	return boolType.withInst(operands[0].part.Var || operands[1].part.Var, false)
}

// arithmetic returns the type of a number computed from a t.
func arithmetic(t Type) Type {
	return Type{Base: Base{Kind: max(Int, min(t.Kind, Float)), Var: t.Var, Opt: t.Opt}}
}

func (l *lowerer) sum(operands []operand, links []syntax.Link, at syntax.Node) Type {
	var t Type
	for i := range operands {
		o := &operands[i]
		t = joinScalars(t, o.part)
		o.role = Added
		if i > 0 && (links[i-1].Op == syntax.Sub || links[i-1].Op == syntax.WeakSub) {
			o.role = Taken
		}
	}
	// Only the weak operators pass absence on.
	t.Opt = t.Opt && (links[0].Op == syntax.WeakAdd || links[0].Op == syntax.WeakSub)
	if len(operands) == 2 && operands[1].part.Node == Flag && operands[1].role == Taken && isOne(operands[0].at) {
		return arithmetic(t).withNode(Flag)
	}
	return arithmetic(t).withNode(l.meetNode(operands, at))
}

func (l *lowerer) multiply(operands []operand, links []syntax.Link, at syntax.Node) Type {
	t, weak := operands[0].part, false
	powers := append(make([]int32, 0, 4), 1)
	for i, link := range links {
		t = joinScalars(t, operands[i+1].part)
		weak = weak || link.Op >= syntax.WeakMul
		if link.Op == syntax.Mul || link.Op == syntax.WeakMul {
			powers = append(powers, 1)
			continue
		}
		powers = append(powers, -1)
		if link.Op == syntax.Quo || link.Op == syntax.WeakQuo {
			t.Kind = Float
			if l.stated {
				operands[i+1].whole.Kind = Float // so that an integer divisor tells of div
			}
		}
	}
	t.Opt = t.Opt && weak
	return arithmetic(t).withNode(l.switchedProduct(operands, powers, at))
}

// join lowers ++ of strings, arrays, records or tuples.
func (l *lowerer) join(operands []operand, at syntax.Node) Type {
	var kind Kind
	for _, o := range operands {
		kind = max(kind, o.part.Kind)
	}
	switch kind {
	case String:
		return stringType
	case Record:
		var fields []Field
		for _, o := range operands {
			if o.part.Kind != Record || len(fields) > maxTypeSize {
				return Type{}
			}
			fields = appendFields(fields, o.part.Fields)
		}
		return recordOf(fields)
	case Array:
		for i, o := range operands {
			operands[i] = o.with(o.part.member())
		}
		return listOf(l.meet(operands, at))
	}
	return Type{}
}

func (l *lowerer) isOverloaded(op syntax.Op) bool {
	return l.overloads&(1<<op) != 0
}

// findOverloads returns a bit for each operator that a model defines.
func findOverloads(m *model.Model) (bits uint64) {
	for op := syntax.Equiv; op <= syntax.Default; op++ {
		if m.Functions[op.String()] != nil {
			bits |= 1 << op
		}
	}
	return bits
}

// overloadedOperator calls the model's own definition of an operator. One for
// plain numbers is the built-in operator at heart, and keeps its rule.
func (l *lowerer) overloadedOperator(op syntax.Op, operands []operand, at syntax.Node) (Type, bool) {
	args := make([]argument, len(operands))
	plain := true
	for i, o := range operands {
		args[i].operand = o
		plain = plain && (o.part.isNumber() || o.part.Kind == Unknown)
	}
	if best := l.bestOverload(l.Model.Functions[op.String()], false, args); best.Function != nil && !plain {
		return l.instantiate(best.Function, args, at), true
	}
	return Type{}, false
}

// quotedOperator lowers a call such as '+'(a, b).
func (l *lowerer) quotedOperator(x *syntax.Call, args []argument) (Type, bool) {
	if name := x.Name.Name; len(args) == 2 && !syntax.IsPlainName(name) && l.Model.Functions[name] == nil {
		for op := syntax.Equiv; op <= syntax.Default; op++ {
			if op.String() == name {
				return l.apply(ruleOf(op), []operand{args[0].operand, args[1].operand}, []syntax.Link{{Op: op}}, x), true
			}
		}
	}
	return Type{}, false
}

// IsOffset reports whether the i'th operand of a sum is a bare number that
// must be a difference. One that is added is; in a subtraction, 100 - start
// and start - 100 both make sense with either kind.
func IsOffset(sum []Edge, i int) bool {
	return sum[i].From.IsBare() && sum[min(max(i, 1), len(sum)-1)].Kind == Added
}
