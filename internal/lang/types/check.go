package types

import (
	"cmp"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
)

// maxDepth bounds the walk. The parser limits the nesting of one expression,
// but a type can need the next declaration's, and so on through a whole file.
const maxDepth = 50_000

// Options say how to read a model.
type Options struct {
	// Library asks for the standard function that each function redefines.
	Library bool
}

// A checker holds the state of the walk that fills an Info.
type checker struct {
	*Info
	Options
	overloads map[string]*overloads
	funcs     map[*syntax.Func]*Func
	locals    map[string]*Object // the last of each name that has entered, in any item
	lists     map[*Type]*Type    // the arrays from 1 on, by their element
	args      []argument         // of the calls being checked

	context
	level int // of the walk
}

// A context is what an expression's place makes visible.
type context struct {
	innermost *Object // or nil
	function  *Func   // or nil
}

// Check finds the facts of a model.
func Check(m *model.Model, options Options) *Info {
	c := &checker{
		Info: &Info{
			Model: m, Objects: len(m.Globals), Globals: make([]Object, len(m.Globals)),
			objects: newTable[*Object](m.Serials.Names), types: newTable[*Type](m.Serials.Others),
		},
		Options: options, funcs: map[*syntax.Func]*Func{}, overloads: map[string]*overloads{},
		locals: map[string]*Object{}, lists: map[*Type]*Type{},
	}
	for name := range m.Functions {
		if syntax.OpNamed(name) != syntax.NoOp {
			c.operators = make(map[operator]*Func)
		}
	}
	c.collectGlobals()
	for item := range m.Items() {
		switch item := item.(type) {
		case *syntax.Decl, *syntax.Alias, *syntax.Enum:
			c.bind(syntax.NameOf(item), c.Global(syntax.NameOf(item).Name))
		case *syntax.Func:
			c.declareFunc(c.funcOf(item))
		}
	}
	for item := range m.Items() {
		c.checkItem(item)
	}
	slices.SortStableFunc(c.borders, func(a, b border) int { return cmp.Compare(a.from, b.from) })
	return c.Info
}

// collectGlobals makes the objects of the top-level names. Only enums and their
// members get their types here, as these need no others.
func (c *checker) collectGlobals() {
	enums := make(map[*syntax.Enum]*Type)
	for _, g := range c.Model.Globals {
		obj := &c.Globals[g.Index]
		obj.Ident, obj.Index, obj.Value = g.Name, int32(g.Index), g.Value
		switch item := g.Item.(type) {
		case *syntax.Decl:
			obj.Declared = item.Type
		case *syntax.Alias:
			obj.Declared, obj.Class = item.Type, Alias
		case *syntax.Enum:
			if enums[item] == nil {
				enum := &Enum{Name: item.Name.Name, Count: c.Model.Units.Count(item), Syntax: item, Cases: item.Cases}
				enums[item] = &Type{Kind: Int, Enum: enum, Parts: noParts}
			}
			obj.Type, obj.Class = enums[item].asSet(!g.Member), EnumSet
			if g.Member {
				obj.Class = Member
			}
		}
	}
}

// declareGlobal gives a top-level name its type. One that needs itself sees Unknown.
func (c *checker) declareGlobal(obj *Object) {
	obj.Type = unknown
	c.apart(nil, func() { obj.Type = c.declaration(obj.Declared, obj.Value) })
	c.Order = append(c.Order, obj)
}

// checkItem checks an item, but for what its declaration has needed.
func (c *checker) checkItem(item syntax.Item) {
	switch item := item.(type) {
	case *syntax.Decl:
		c.checkRest(item.Name, item.Type, item.Value)
		c.exprs(item.Anns)
	case *syntax.Alias:
		c.checkRest(item.Name, item.Type, nil)
	case *syntax.Assign:
		obj := c.Global(item.Name.Name)
		c.bind(item.Name, obj)
		if obj != nil && obj.Class == EnumSet {
			obj.Type.Enum.Cases = []syntax.Expr{item.Value}
		}
		c.checkRest(item.Name, nil, item.Value)
	case *syntax.Enum:
		c.exprs(item.Cases)
	case *syntax.Func:
		c.body(c.funcOf(item))
	case *syntax.Constraint:
		c.exprs(item.Anns)
		c.expr(item.X)
	case *syntax.Solve:
		c.expr(item.Objective)
		c.exprs(item.Anns)
	case *syntax.Output:
		c.exprs(item.Anns)
		c.expr(item.X)
	}
}

// checkRest checks a type and a value, either of which may be nil, unless
// declareGlobal has. A name may be declared or given a value twice.
func (c *checker) checkRest(name *syntax.Ident, t *syntax.Type, value syntax.Expr) {
	obj := c.ObjectOf(name)
	if t != nil && (obj == nil || obj.Declared != t) {
		c.typ(t, unknown)
	}
	if obj == nil || obj.Value != value || obj.Declared == nil || !obj.Declared.NeedsValue() {
		c.expr(value)
	}
}

// apart runs f outside the scope of the expression being checked.
func (c *checker) apart(function *Func, f func()) {
	outer := c.context
	c.context = context{function: function}
	f()
	c.leave(nil)
	c.context = outer
}

// tooDeep reports the first place where the walk reaches maxDepth, and returns its type.
func (c *checker) tooDeep(at syntax.Node) *Type {
	if c.Faults == nil && at.Where().Start > 0 {
		c.Faults.Add(at.Where(), diag.Limit, "declarations depend on later ones deeper than the limit of %d levels", maxDepth)
	}
	return unknown
}
