package types

import (
	"cmp"

	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// expr checks an expression, which may be nil, and returns its type.
func (c *checker) expr(x syntax.Expr) *Type {
	switch x := x.(type) {
	case nil:
		return unknown
	case *syntax.Lit:
		return literal(x)
	}
	if c.level == maxDepth {
		return c.tooDeep(x)
	}
	c.level++
	t := c.rawExpr(x)
	c.level--
	return t
}

// exprs checks some expressions, and returns the type that they have in common.
func (c *checker) exprs(list []syntax.Expr) *Type {
	t := unknown
	for _, x := range list {
		t = Join(t, c.expr(x))
	}
	return t
}

func (c *checker) rawExpr(x syntax.Expr) *Type {
	var t *Type
	switch x := x.(type) {
	case *syntax.Ident:
		return c.ident(x)
	case *syntax.Paren:
		return c.expr(x.X)
	case *syntax.WithAnns:
		c.exprs(x.Anns)
		return c.expr(x.X)
	case *syntax.Annotated:
		t = c.expr(x.X)
		c.unit(x.Unit)
		return t
	case *syntax.Chain:
		t = c.chain(x)
	case *syntax.Interpolation:
		c.exprs(x.Parts)
		t = Basic(String)
	case *syntax.Unary:
		t = c.unary(x)
	case *syntax.Range:
		t = Join(c.expr(x.Lo), c.expr(x.Hi))
		if t.Kind != Float {
			t = t.asInt().widen(t.Var, false)
		}
		t = t.asSet(true)
	case *syntax.Call:
		t = c.call(x)
	case *syntax.Access:
		t = c.access(x)
	case *syntax.Select:
		t = c.selection(x)
	case *syntax.SetLit:
		t = c.exprs(x.Elems).asSet(true)
	case *syntax.ArrayLit:
		t = c.arrayLit(x)
	case *syntax.RecordLit:
		fields := make([]Field, 0, len(x.Fields))
		for _, f := range x.Fields {
			fields = appendField(fields, f.Name, c.expr(f.X))
		}
		t = recordOf(fields)
	case *syntax.Comprehension:
		t = c.comprehension(x)
	case *syntax.If:
		undecided := c.exprs(x.Conds).Var
		t = Join(c.exprs(x.Thens), c.expr(x.Else)).widen(undecided, false)
	case *syntax.Let:
		t = c.let(x)
	}
	c.types.set(syntax.SerialOf(x), x, t)
	return t
}

func (c *checker) ident(x *syntax.Ident) *Type {
	obj := c.lookup(x)
	if obj != nil && obj.Local != nil {
		obj.Local.Uses = append(obj.Local.Uses, x)
	}
	t := c.bind(x, obj)
	if kind := cmp.Or(t.Elem, t).Kind; kind == Int || kind == Float {
		c.Numbers++
	}
	return t
}

func literal(x *syntax.Lit) *Type {
	switch x.Kind {
	case syntax.IntLit, syntax.InfinityLit:
		return Basic(Int)
	case syntax.FloatLit:
		return Basic(Float)
	case syntax.BoolLit:
		return Basic(Bool)
	case syntax.StringLit:
		return Basic(String)
	}
	return unknown.with(false, x.Kind == syntax.AnonymousLit, x.Kind == syntax.AbsentLit)
}

func (c *checker) arrayLit(x *syntax.ArrayLit) *Type {
	elem := c.exprs(x.Elems)
	if x.Dims <= 1 && x.Keys == nil {
		return c.listOf(elem)
	}
	dims := make([]*Type, max(x.Dims, 1))
	for i := range dims {
		dims[i] = Basic(Int)
		if i < len(x.Keys) {
			dims[i] = c.exprs(x.Keys[i]).asInt()
		}
	}
	return arrayOf(dims, elem)
}

// selection checks x.name, for a record or for an array of records.
func (c *checker) selection(x *syntax.Select) *Type {
	whole := c.expr(x.X)
	if obj := c.ObjectOf(x.X); obj != nil && obj.Local != nil && syntax.Is[*syntax.Ident](x.X) {
		obj.Local.selected = append(obj.Local.selected, x.Name.Name)
	}
	switch t := whole.Member().field(x.Name.Name).widen(false, whole.Member().Opt); {
	case whole.Kind != Array:
		return t
	case t.Kind != Array && t.Kind != Unknown:
		return arrayOf(whole.Dims, t)
	}
	return unknown
}

// access checks array[i, j]. A subscript that is a set takes a slice.
func (c *checker) access(x *syntax.Access) *Type {
	array := c.expr(x.X)
	if array.Set {
		array = c.listOf(array.Member())
	}
	var kept []*Type
	undecided, opt := false, false
	for i, subscript := range x.Subscripts {
		if t := c.expr(subscript); !t.Set {
			undecided, opt = undecided || t.Var, opt || t.Opt
		} else if i < len(array.Dims) {
			kept = append(kept, array.Dims[i])
		}
	}
	switch {
	case array.Kind != Array || len(array.Dims) != len(x.Subscripts):
		return unknown
	case kept != nil:
		return arrayOf(kept, array.Elem.widen(undecided, opt))
	}
	return array.Elem.widen(undecided, opt)
}

func (c *checker) comprehension(x *syntax.Comprehension) *Type {
	outer := c.innermost
	undecided := false // which elements there are depends on a decision
	for i := range x.Generators {
		g := &x.Generators[i]
		obj := Object{Type: c.expr(g.X)}
		switch t := obj.Type; {
		case g.Assign:
			obj.Value = g.X
		case t.Kind == Array:
			obj.Type = t.Elem
		default:
			obj.Type, undecided = t.with(false, false, false), undecided || t.Var
		}
		for _, obj.Ident = range g.Names {
			c.declareLocal(obj, Local{Generator: g, Owner: x}, g.X.Where().End)
		}
		undecided = c.expr(g.Where).Var || undecided
	}
	var dims []*Type
	var elem *Type
	head := x.Body.Where()
	if x.Keys != nil {
		head.Start = x.Keys[0].Where().Start
	}
	c.ahead(head, outer, func() {
		dims = lists.Map(x.Keys, func(key syntax.Expr) *Type { return c.expr(key).asInt() })
		elem = c.expr(x.Body)
	})
	c.leave(outer)
	switch {
	case x.Set:
		return elem.with(true, elem.Var || undecided, elem.Opt)
	case x.Keys == nil:
		return c.listOf(elem.widen(undecided, undecided))
	}
	return arrayOf(dims, elem.widen(undecided, undecided))
}

func (c *checker) let(x *syntax.Let) *Type {
	outer := c.innermost
	for _, item := range x.Items {
		if d, ok := item.(*syntax.Decl); ok {
			obj := Object{Ident: d.Name, Declared: d.Type, Value: d.Value, Type: c.declaration(d.Type, d.Value)}
			if !d.Type.NeedsValue() {
				c.expr(d.Value)
			}
			c.exprs(d.Anns)
			c.declareLocal(obj, Local{Decl: d, Owner: x}, d.End)
		} else {
			c.checkItem(item)
		}
	}
	defer c.leave(outer)
	return c.expr(x.Body)
}
