package types

import (
	"slices"

	"mzu/internal/lang/syntax"
)

func (c *checker) unary(x *syntax.Unary) *Type {
	t := c.expr(x.X)
	switch result := c.ownOperator(x.Op, operator{x, 0}, t); {
	case result != nil:
		return result
	case x.Op == syntax.Not:
		return Basic(Bool).with(false, t.Var, false)
	case x.Op == syntax.Add:
		return t
	}
	return arithmetic(t, t, Int, true)
}

func (c *checker) chain(x *syntax.Chain) *Type {
	t := c.expr(x.Links[0].X)
	if t.Kind == Record && syntax.OpOf(x) == syntax.Concat && !c.redefines(syntax.Concat) {
		// A record for each part of the chain would take quadratic room.
		parts := []*Type{t}
		for _, link := range x.Links[1:] {
			parts = append(parts, c.expr(link.X))
		}
		if slices.ContainsFunc(parts, func(part *Type) bool { return part.Kind != Record }) {
			return unknown
		}
		return concat(parts...)
	}
	for i, link := range x.Links[1:] {
		u := c.expr(link.X)
		if own := c.ownOperator(link.Op, operator{x, i + 1}, t, u); own != nil {
			t = own
		} else {
			t = c.binary(link.Op, t, u)
		}
		c.types.set(link.Serial, x, t)
	}
	return t
}

// binary returns the type that a built-in operator gives.
func (c *checker) binary(op syntax.Op, t, u *Type) *Type {
	switch op {
	case syntax.Union, syntax.Diff, syntax.SymDiff, syntax.Intersect:
		return Join(t, u)
	case syntax.Default:
		t = Join(t, u)
		return t.with(t.Set, t.Var, u.Opt)
	case syntax.Add, syntax.Sub, syntax.Mul, syntax.Div:
		return arithmetic(t, u, Int, false)
	case syntax.WeakAdd, syntax.WeakSub, syntax.WeakMul, syntax.WeakDiv, syntax.Mod, syntax.Pow:
		return arithmetic(t, u, Int, true)
	case syntax.Quo, syntax.WeakQuo:
		return arithmetic(t, u, Float, op == syntax.WeakQuo)
	case syntax.Concat:
		switch kind := max(t.Kind, u.Kind); {
		case kind == String:
			return Basic(String)
		case kind == Array:
			return c.listOf(Join(t.Member(), u.Member()))
		case t.Kind == Record && u.Kind == Record:
			return concat(t, u)
		}
		return unknown
	}
	return Basic(Bool).with(false, t.Var || u.Var, false)
}

// arithmetic returns the type of a number of at least some kind that is computed
// from a t and a u. Only some operators pass absence on.
func arithmetic(t, u *Type, least Kind, mayBeAbsent bool) *Type {
	return Basic(max(least, min(max(t.Kind, u.Kind), Float))).with(false, t.Var || u.Var, mayBeAbsent && (t.Opt || u.Opt))
}

func (c *checker) redefines(op syntax.Op) bool {
	return c.operators != nil && c.Model.Functions[op.String()] != nil
}

// ownOperator returns the type that the model's own definition of an operator
// gives, or nil if none applies. One for plain numbers is the built-in at heart.
func (c *checker) ownOperator(op syntax.Op, at operator, operands ...*Type) *Type {
	if !c.redefines(op) || !slices.ContainsFunc(operands, func(t *Type) bool { return t.Kind > Float }) {
		return nil
	}
	args := positional(operands)
	f := c.bestOwn(c.overloadsOf(op.String()), false, args).Func
	if f == nil {
		return nil
	}
	c.operators[at] = f
	return c.result(f, args)
}

// QuotedOperator returns the built-in operator that a call such as '+'(a, b) means, or NoOp.
func (in *Info) QuotedOperator(x *syntax.Call) syntax.Op {
	if op := syntax.OpNamed(x.Name.Name); op != syntax.NoOp && len(x.Args) == 2 && in.Model.Functions[x.Name.Name] == nil {
		return op
	}
	return syntax.NoOp
}
