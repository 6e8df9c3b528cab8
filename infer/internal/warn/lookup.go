package warn

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// maxRank is more subscripts or parameters than are worth comparing in pairs.
const maxRank = 12

// A subscript is a value with the index set that it is to be in. A lookup has one for each dimension.
type subscript struct {
	x syntax.Expr
	*types.Dimension
	array syntax.Expr // or the name of the function
	kind  lookupKind
}

type lookupKind uint8

const (
	access   lookupKind = iota // x[i, j], row(x, i) and the like
	argument                   // for a parameter that has a domain or is a subscript; the sets of arrayNd, for its declaration
	filling                    // the loop variables of a comprehension, for the array that it fills
)

// lookupIn returns the subscripts that the node being visited gives, if any.
func (p *pass) lookupIn(n syntax.Node) []subscript {
	switch n := n.(type) {
	case *syntax.Access:
		return p.lookUp(access, n.X, p.Dimensions(n.X), n.Subscripts...)
	case *syntax.Call:
		return p.lookupInCall(n)
	case *syntax.Comprehension:
		return p.lookupInFilling(n)
	}
	return nil
}

func (p *pass) lookUp(kind lookupKind, array syntax.Expr, dims []types.Dimension, values ...syntax.Expr) []subscript {
	if len(dims) != len(values) || len(dims) > maxRank {
		return nil
	}
	p.lookup = p.lookup[:0]
	for i, x := range values {
		p.lookup = append(p.lookup, subscript{x, &dims[i], array, kind})
	}
	return p.lookup
}

// lookupInFilling is for the comprehension in array[S] of int: x = [e | i in S]
// or in array1d(S, [e | i in S]).
func (p *pass) lookupInFilling(c *syntax.Comprehension) []subscript {
	var array syntax.Expr
	var dims []types.Dimension
	switch parent := p.parent().(type) {
	case *syntax.Decl:
		if parent.Name != nil && syntax.Bare(parent.Value) == c {
			array, dims = parent.Name, p.Dimensions(parent.Name)
		}
	case *syntax.Call:
		array = parent.Name
		for _, set := range types.ArraySets(parent) {
			dims = append(dims, p.Over(set.X))
		}
	}
	if dims == nil || c.Set || c.Keys != nil || slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return g.Where != nil }) {
		return nil
	}
	loops := p.loopsOf(c)
	if slices.ContainsFunc(loops, p.isOverArray) {
		return nil
	}
	return p.lookUp(filling, array, dims, lists.Map(loops, func(v *types.Object) syntax.Expr { return v.Ident })...)
}

func (p *pass) lookupInCall(call *syntax.Call) []subscript {
	if fn := p.Function(call); fn != nil {
		return p.lookUp(argument, call.Name, p.parameterSets(fn), positional(call.Args)...)
	}
	one := func(array, x syntax.Expr, dim, rank int) []subscript {
		if dims := p.Dimensions(array); len(dims) == rank {
			return []subscript{{x, &dims[dim], array, access}}
		}
		return nil
	}
	switch name, args := call.Name.Name, call.Args; {
	case p.Model.Functions[name] != nil:
	case types.ArraySets(call) != nil:
		if decl, ok := p.parent().(*syntax.Decl); ok && decl.Name != nil {
			return p.lookUp(argument, decl.Name, p.Dimensions(decl.Name), positional(types.ArraySets(call))...)
		}
	case name == "row" && len(args) == 2:
		return one(args[0].X, args[1].X, 0, 2)
	case name == "col" && len(args) == 2:
		return one(args[0].X, args[1].X, 1, 2)
	case name == "element" && len(args) >= 2:
		return one(args[1].X, args[0].X, 0, 1)
	}
	return nil
}

// parameterSets returns the set that a function expects each argument to be in.
// A dimension has no Set if it is not known.
func (p *pass) parameterSets(fn *syntax.Func) []types.Dimension {
	if p.parameters[fn] == nil && len(fn.Params) <= maxRank {
		p.parameters[fn] = make([]types.Dimension, len(fn.Params))
		for i, param := range fn.Params {
			if d := p.parameterSet(fn, param); d.Set != nil && d.Sizes.IsKnown() && p.isGlobal(d.Set) {
				p.parameters[fn][i] = d
			}
		}
	}
	return p.parameters[fn]
}

// parameterSet returns the domain of a parameter, or the first index set that it is a subscript for.
func (p *pass) parameterSet(fn *syntax.Func, param *syntax.Decl) (none types.Dimension) {
	if param.Type.Kind == syntax.DomainType {
		return p.Over(param.Type.Domain)
	}
	if param.Type.Kind == syntax.IntType && param.Name != nil {
		for x := range syntax.All[*syntax.Access](fn.Body) {
			i := slices.IndexFunc(x.Subscripts, func(s syntax.Expr) bool { return p.ObjectOf(s) == p.ObjectOf(param.Name) })
			if dims := p.Dimensions(x.X); i >= 0 && len(dims) == len(x.Subscripts) {
				return dims[i]
			}
		}
	}
	return none
}

// indexSet names the set of a subscript.
func (p *pass) indexSet(s subscript) string {
	if s.Set == nil {
		return "its own index set"
	}
	return p.quote(s.Set)
}
