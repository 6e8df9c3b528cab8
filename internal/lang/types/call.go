package types

import (
	"slices"
	"strings"

	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// A Func is one overload of a function of the model, or of a bundled one.
type Func struct {
	Syntax   *syntax.Func
	Params   []*Type
	Result   *Type // nil until the signature is checked
	Standard *Func // that it redefines, or nil; see [Options]
	Bundled  bool

	object   Object
	enums    map[string]*Enum // the $$E that its text names
	generic  bool             // its text names a $T or a $$E
	required int              // how many parameters have no default
	byName   map[string]int   // the parameters, if there are many
}

// Enum returns the $$E of a name, or nil.
func (f *Func) Enum(name string) *Enum { return f.enums[name] }

// ParamIndex returns the parameter that an argument is for, or -1. The argument
// has a name, or else "" and a position.
func (f *Func) ParamIndex(position int, name string) int {
	if name == "" {
		return position
	}
	if i, ok := f.byName[name]; ok {
		return i
	}
	return slices.IndexFunc(f.Syntax.Params, func(p *syntax.Decl) bool { return p.Name != nil && p.Name.Name == name })
}

// declareFunc checks a signature on its first use.
func (c *checker) declareFunc(f *Func) {
	if f.object.Type != nil {
		return
	}
	decl := f.Syntax
	f.object = Object{Ident: decl.Name, Type: unknown, Func: f, Class: Function}
	c.number(&f.object)
	c.apart(f, func() {
		f.Params = make([]*Type, len(decl.Params))
		for i, p := range decl.Params {
			f.Params[i] = c.typ(p.Type, unknown)
			c.declareLocal(Object{Ident: p.Name, Type: f.Params[i], Declared: p.Type}, Local{Decl: p, Owner: decl}, p.End)
		}
		c.ahead(decl.Result.Span, nil, func() { f.Result = c.typ(decl.Result, unknown) })
	})
	if f.Bundled {
		return
	}
	if c.Library {
		standard := c.best(lists.Map(stdlib.Redefined(decl.Name.Name), c.funcOf), true, positional(f.Params))
		if standard.cost < coercionCost {
			f.Standard = standard.Func
		}
	}
	c.Order = append(c.Order, &f.object)
}

// body checks all of a function but its signature.
func (c *checker) body(f *Func) {
	c.apart(f, func() {
		for _, p := range f.Syntax.Params {
			c.expr(p.Value)
			c.exprs(p.Anns)
			if param := c.ObjectOf(p.Name); param != nil {
				c.enter(param, p.End)
			}
		}
		c.exprs(f.Syntax.Anns)
		c.expr(f.Syntax.Body)
	})
}

func (c *checker) call(x *syntax.Call) *Type {
	if unit := c.Upcast(x); unit != nil {
		// The first argument may name a value, and be meant for another function.
		if first := unit.FirstName(); first != nil {
			c.bind(first, c.lookup(first))
		}
		if c.Upcast(x) != nil {
			t := c.expr(x.Args[1].X)
			c.unit(unit)
			if x.Name.Name == "float" {
				return t.mapLeaves(func(leaf *Type) *Type { return Basic(Float).with(leaf.Set, leaf.Var, leaf.Opt) })
			}
			return Basic(Int).with(false, t.Var, t.Opt)
		}
	}
	first := len(c.args)
	defer func() { c.args = c.args[:first] }()
	for _, a := range x.Args {
		arg := argument{Type: c.expr(a.X)}
		if a.Name != nil {
			arg.name = a.Name.Name
		}
		c.args = append(c.args, arg)
	}
	args, set := c.args[first:], c.overloadsOf(x.Name.Name)
	if set.constructor != nil && len(args) == 1 {
		t := c.bind(x.Name, set.constructor)
		if IsInverse(x) {
			t = Basic(Int)
		}
		return t.with(args[0].Set, args[0].Var, args[0].Opt)
	}
	if op := c.QuotedOperator(x); op != syntax.NoOp {
		return c.binary(op, args[0].Type, args[1].Type)
	}
	f := c.resolve(set, args)
	if f == nil {
		return unknown.widen(slices.ContainsFunc(args, func(a argument) bool { return a.Var }), false)
	}
	c.bind(x.Name, &f.object)
	return c.result(f, args)
}

const inverseSuffix = "^-1"

// IsInverse reports whether x is a call such as At^-1(slot), which undoes an enum's constructor.
func IsInverse(x *syntax.Call) bool { return strings.HasSuffix(x.Name.Name, inverseSuffix) }

// Upcast returns the U of ceil(U, e), floor(U, e), round(U, e) or float(U, e), or nil for any other call.
func (in *Info) Upcast(x *syntax.Call) *syntax.Unit {
	name := x.Name.Name
	if len(x.Args) != 2 || syntax.CallOf(x, "ceil", "floor", "round", "float") == nil || !in.Model.HasUnits() {
		return nil
	}
	unit, ok := syntax.AsUnit(x.Args[0].X)
	if ok && name == "float" {
		return unit
	}
	if !ok || len(unit.Factors) == 0 {
		return nil
	}
	if first := unit.FirstName(); in.ObjectOf(first) != nil && (!in.Model.Units.Declares(first.Name) || in.Model.Functions[name] != nil) {
		return nil
	}
	return unit
}

// An instance is one call of a function.
type instance struct {
	*Func
	args       []argument
	isVar, opt bool // some argument is
}

// result returns the type that a function gives for some arguments.
func (c *checker) result(f *Func, args []argument) *Type {
	if !f.generic && !f.Bundled {
		return f.Result
	}
	call := instance{Func: f, args: args}
	for _, a := range args {
		call.isVar, call.opt = call.isVar || a.Var, call.opt || a.Member().Opt
	}
	return call.substitute(f.Result)
}

// substitute returns a part of the result for this call. A bundled result that
// is written var or opt is so only if an argument is.
func (call *instance) substitute(t *Type) *Type {
	switch {
	case t.HasAnyRank():
		if bound := call.bound(t.Dims[0].Name); bound.Kind == Array {
			return arrayOf(bound.Dims, call.substitute(t.Elem))
		}
		return ListOf(call.substitute(t.Elem))
	case t.Kind == Array:
		dims := lists.Map(t.Dims, func(dim *Type) *Type { return call.substitute(dim).asInt() })
		return arrayOf(dims, call.substitute(t.Elem))
	case t.Kind == Record:
		return t.mapFields(func(f Field) *Type { return call.substitute(f.Type) })
	}
	opt := t.Opt && (call.opt || !call.Bundled)
	if t.Variable() == "" {
		return t.with(t.Set, t.Var && (call.isVar || !call.Bundled), opt)
	}
	bound := call.bound(t.Variable())
	if t.Kind == Int {
		bound = bound.asInt().widen(false, bound.Opt || !call.Bundled)
	}
	return bound.asSet(bound.Set || t.Set).mapLeaves(func(leaf *Type) *Type {
		return leaf.with(leaf.Set, t.Var && (call.isVar || leaf.Var), leaf.Opt)
	}).optional(opt && bound.Member().Opt)
}

// bound returns what a $T, $$E or $X stands for. For a $X that is an array of its dimensions.
func (call *instance) bound(variable string) *Type {
	bound := unknown
	var match func(param, arg *Type)
	match = func(param, arg *Type) {
		switch {
		case param.Variable() == variable && param.Set:
			bound = Join(bound, arg.Member())
		case param.Variable() == variable, param.HasAnyRank() && arg.Kind == Array && param.Dims[0].Name == variable:
			bound = Join(bound, arg)
		case len(param.Dims) == len(arg.Dims):
			for i, dim := range param.Dims {
				match(dim, arg.Dims[i])
			}
		}
		if param.Kind == Array {
			match(param.Elem, arg.Member())
		}
		for _, f := range param.Fields {
			match(f.Type, arg.field(f.Name))
		}
	}
	for i, a := range call.args {
		match(call.Params[call.ParamIndex(i, a.name)], a.Type)
	}
	return bound
}
