package types

import (
	"strings"

	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
	"mzu/units"
)

// declaration returns the type of a declaration. It checks the value, which may
// be nil, only if the type needs it.
func (c *checker) declaration(t *syntax.Type, value syntax.Expr) *Type {
	if t.NeedsValue() {
		return c.typ(t, c.expr(value))
	}
	return c.typ(t, unknown)
}

// typ returns the type that t states. What it leaves open comes from the type of the value.
func (c *checker) typ(t *syntax.Type, value *Type) *Type {
	if c.level == maxDepth {
		return c.tooDeep(t)
	}
	c.level++
	result := c.typWithoutInst(t, value).widen(t.Var, t.Opt)
	c.unit(t.Unit)
	c.level--
	return result
}

var basicKinds = [...]Kind{
	syntax.BoolType: Bool, syntax.IntType: Int, syntax.FloatType: Float, syntax.StringType: String, syntax.AnnType: Ann,
}

func (c *checker) typWithoutInst(t *syntax.Type, value *Type) *Type {
	switch t.Kind {
	case syntax.AnyType:
		return value
	case syntax.VarType:
		return c.typeVariable(t)
	case syntax.DomainType:
		return c.domain(t.Domain)
	case syntax.SetType:
		c.expr(t.Card)
		return c.typ(t.Elem, unknown).asSet(true)
	case syntax.ArrayType:
		return c.array(t, value)
	case syntax.TupleType, syntax.RecordType:
		var fields []Field
		for _, f := range t.Fields {
			fields = appendField(fields, f.Name, c.typ(f.Type, unknown))
		}
		return recordOf(fields)
	case syntax.ConcatType:
		return concat(lists.Map(t.Fields, func(f *syntax.Decl) *Type { return c.typ(f.Type, unknown) })...)
	}
	return Basic(basicKinds[t.Kind])
}

// domain returns the type of a member of a domain, or the one that an alias stands for.
func (c *checker) domain(x syntax.Expr) *Type {
	t := c.expr(x)
	if obj := c.ObjectOf(x); obj == nil || obj.Class != Alias {
		if t.Kind >= Array {
			return unknown
		}
		t = t.with(false, false, false)
	}
	if stated, ok := x.(*syntax.Annotated); ok && !stated.Cast && t.Kind == Unknown {
		return Join(t, Basic(Int)) // only a number has a unit
	}
	return t
}

// typeVariable returns a $T or a $$E. With a unit, these are any number and any integer.
func (c *checker) typeVariable(t *syntax.Type) *Type {
	switch isEnum := strings.HasPrefix(t.Name, "$$"); {
	case c.function == nil:
		return unknown
	case isEnum && t.Unit != nil:
		c.declareEnum(t.Name)
		return Basic(Int)
	case isEnum:
		return &Type{Kind: Int, Enum: c.declareEnum(t.Name), Parts: noParts}
	case t.Unit != nil:
		return Basic(Float)
	}
	c.function.generic = true
	return &Type{Kind: Generic, Var: t.Any, Opt: t.Any, Parts: &Parts{Name: t.Name}}
}

// declareEnum returns a $$E of the current function.
func (c *checker) declareEnum(name string) *Enum {
	f := c.function
	if f.enums == nil {
		f.enums, f.generic = make(map[string]*Enum), true
	}
	if f.enums[name] == nil {
		f.enums[name] = &Enum{Name: name, Count: units.New(name), Generic: true}
	}
	return f.enums[name]
}

func (c *checker) array(t *syntax.Type, value *Type) *Type {
	outer := c.innermost
	dims := make([]*Type, len(t.Indexes))
	for i, index := range t.Indexes {
		dims[i] = c.typ(index.Set, unknown)
		switch isOpen := index.Set.IsOpenIndex(); {
		case isOpen && len(value.Dims) == len(dims):
			dims[i] = value.Dims[i]
		case isOpen || index.Set.Kind == syntax.DomainType:
			dims[i] = dims[i].asInt()
			if !isOpen && (c.function == nil || c.function.Result != nil) {
				c.indexSets = append(c.indexSets, index.Set)
			}
		}
		c.declareLocal(Object{Ident: index.Name, Type: dims[i], Declared: index.Set}, Local{Owner: t}, index.Set.End)
	}
	elem := c.typ(t.Elem, value.Member())
	c.leave(outer)
	if len(dims) == 1 && dims[0] == oneDim[0] {
		return c.listOf(elem)
	}
	return arrayOf(dims, elem)
}

// listOf is like ListOf, and shares the lists of plain numbers.
func (c *checker) listOf(elem *Type) *Type {
	if elem.Parts != noParts || elem.Enum != nil {
		return ListOf(elem)
	}
	if c.lists[elem] == nil {
		c.lists[elem] = ListOf(elem)
	}
	return c.lists[elem]
}

// unit binds the names in a unit, which may be nil, that stand for values, as
// the p of a fine count does. They do not count as uses.
func (c *checker) unit(u *syntax.Unit) {
	if u == nil {
		return
	}
	for _, f := range u.Factors {
		if name := f.Name.Name; strings.HasPrefix(name, "$$") && c.function != nil {
			c.declareEnum(name)
		} else if !c.Model.Units.Declares(name) || c.Model.Units.GivesWay(name) {
			c.bind(f.Name, c.lookup(f.Name))
		}
	}
}
