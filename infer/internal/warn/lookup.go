package warn

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// maxRank is more subscripts or parameters than are worth comparing in pairs.
const maxRank = 12

// A lookup is a use of values as subscripts.
type lookup struct {
	kind       lookupKind
	array      syntax.Expr // or the name of the function
	subscripts []syntax.Expr
	dims       []types.Dimension // one for each subscript
}

type lookupKind uint8

const (
	access   lookupKind = iota // x[i, j], row(x, i) and the like
	argument                   // for a parameter that has a domain or is a subscript; the sets of arrayNd, for its declaration
	filling                    // the loop variables of a comprehension, for the array that it fills
)

func (w *walker) lookUp(kind lookupKind, array syntax.Expr, subscripts []syntax.Expr, dims []types.Dimension) {
	if dims != nil && len(dims) == len(subscripts) && len(dims) <= maxRank {
		w.current = lookup{kind, array, subscripts, dims}
		w.hooks.lookup(&w.current)
	}
}

// lookUpInFilling is for the comprehension in array[S] of int: x = [e | i in S]
// or in array1d(S, [e | i in S]).
func (w *walker) lookUpInFilling(c *syntax.Comprehension) {
	var array syntax.Expr
	var dims []types.Dimension
	switch parent := w.parent().(type) {
	case *syntax.Decl:
		if parent.Name != nil && syntax.Bare(parent.Value) == c {
			array, dims = parent.Name, w.Dimensions(parent.Name)
		}
	case *syntax.Call:
		array = parent.Name
		for _, set := range types.ArraySets(parent) {
			dims = append(dims, w.Over(set.X))
		}
	}
	if dims == nil || c.Set || c.Keys != nil || slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return g.Where != nil }) {
		return
	}
	var loops []syntax.Expr
	for _, v := range w.loopsOf(c) {
		if w.TypeOf(v.LoopsOver()).Kind == types.Array { // its values say nothing of how many there are
			return
		}
		loops = append(loops, v.Ident)
	}
	w.lookUp(filling, array, loops, dims)
}

func (w *walker) lookUpInCall(call *syntax.Call) {
	if fn := w.Function(call); fn != nil {
		if dims := w.parameterSets(fn); dims != nil {
			w.lookUp(argument, call.Name, positional(call.Args), dims)
		}
		return
	}
	switch name, args := call.Name.Name, call.Args; {
	case w.model.Functions[name] != nil:
	case types.ArraySets(call) != nil:
		if decl, ok := w.parent().(*syntax.Decl); ok && decl.Name != nil {
			w.lookUp(argument, decl.Name, positional(types.ArraySets(call)), w.Dimensions(decl.Name))
		}
	case name == "row" && len(args) == 2:
		w.lookUpOne(args[0].X, args[1].X, 0, 2)
	case name == "col" && len(args) == 2:
		w.lookUpOne(args[0].X, args[1].X, 1, 2)
	case name == "element" && len(args) >= 2:
		w.lookUpOne(args[1].X, args[0].X, 0, 1)
	}
}

func (w *walker) lookUpOne(array, subscript syntax.Expr, dim, rank int) {
	if dims := w.Dimensions(array); len(dims) == rank {
		w.lookUp(access, array, []syntax.Expr{subscript}, dims[dim:dim+1])
	}
}

// parameterSets returns the set that a function expects each argument to be
// in, or nil if it expects nothing. A dimension has no Set if it is not known.
func (w *walker) parameterSets(fn *syntax.Func) []types.Dimension {
	dims, ok := w.parameters[fn]
	if ok || len(fn.Params) > maxRank {
		return dims
	}
	for i, param := range fn.Params {
		if d, ok := w.parameterSet(fn, param); ok && d.Set != nil && d.Sizes.IsKnown() && w.isGlobal(d.Set) {
			if dims == nil {
				dims = make([]types.Dimension, len(fn.Params))
			}
			dims[i] = d
		}
	}
	w.parameters[fn] = dims
	return dims
}

func (w *walker) parameterSet(fn *syntax.Func, param *syntax.Decl) (d types.Dimension, found bool) {
	switch {
	case param.Type.Kind == syntax.DomainType:
		return w.Over(param.Type.Domain), true
	case param.Type.Kind != syntax.IntType || param.Name == nil:
		return d, false
	}
	local := w.ObjectOf(param.Name)
	found = contains(fn.Body, func(n syntax.Node) bool {
		if x, ok := n.(*syntax.Access); ok {
			for i, subscript := range x.Subscripts {
				dims := w.Dimensions(x.X)
				if name := w.ObjectOf(subscript); name == local && len(dims) == len(x.Subscripts) {
					d = dims[i]
					return true
				}
			}
		}
		return false
	})
	return d, found
}

// indexSet names one of the sets of a lookup.
func (p *pass) indexSet(l *lookup, dim int) string {
	if set := l.dims[dim].Set; set != nil {
		return p.quote(set)
	}
	return "its own index set"
}
