package types

import "mzu/internal/lang/syntax"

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
	for i := 1; i < len(x.Links); i++ {
		link := &x.Links[i]
		u := c.expr(link.X)
		if own := c.ownOperator(link.Op, operator{x, i}, t, u); own != nil {
			t = own
		} else if link.Op == syntax.Concat && t.Kind == Record && c.redefined&(1<<link.Op) == 0 {
			return c.concatRecords(x, i, t, u)
		} else {
			t = c.binary(link.Op, t, u)
		}
		c.recordThrough(x, i, t)
	}
	return t
}

func (c *checker) recordThrough(x *syntax.Chain, i int, t *Type) {
	if serial := x.Links[i].Serial; serial != 0 {
		c.types.numbered[serial] = t
	} else {
		c.types.rest[x.Through(i)] = t
	}
}

// concatRecords checks the rest of t ++ u ++ ..., where u is the i'th link. A
// record for each part of the chain would take quadratic room.
func (c *checker) concatRecords(x *syntax.Chain, i int, t, u *Type) *Type {
	fields, known := concatFields(concatFields(nil, t.Fields), u.Fields), u.Kind == Record
	for _, link := range x.Links[i+1:] {
		u = c.expr(link.X)
		if known = known && u.Kind == Record && len(fields) <= MaxSize; known {
			fields = concatFields(fields, u.Fields)
		}
	}
	if t = unknown; known {
		t = recordOf(fields)
	}
	c.recordThrough(x, len(x.Links)-1, t)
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
			return recordOf(concatFields(concatFields(nil, t.Fields), u.Fields))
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

// ownOperator returns the type that the model's own definition of an operator
// gives, or nil if none applies. One for plain numbers is the built-in at heart.
func (c *checker) ownOperator(op syntax.Op, at operator, operands ...*Type) *Type {
	if c.redefined&(1<<op) == 0 {
		return nil
	}
	args, plain := make([]argument, len(operands)), true
	for i, t := range operands {
		args[i].Type, plain = t, plain && t.Kind <= Float
	}
	if plain {
		return nil
	}
	f := c.bestOwn(c.overloadsOf(op.String()), false, args).Func
	if f == nil {
		return nil
	}
	c.operators[at] = f
	return c.result(f, args)
}

// QuotedOperator returns the built-in operator that a call such as '+'(a, b) means, or NoOp.
func (in *Info) QuotedOperator(x *syntax.Call) syntax.Op {
	if name := x.Name.Name; len(x.Args) == 2 && !syntax.IsPlainName(name) && in.Model.Functions[name] == nil {
		for op := syntax.Equiv; op <= syntax.Default; op++ {
			if op.String() == name {
				return op
			}
		}
	}
	return syntax.NoOp
}
