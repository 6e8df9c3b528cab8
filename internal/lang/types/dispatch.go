package types

// A generated model may have an overload for each of thousands of enums or
// records, and a call of each. So many overloads are filed by what their
// parameters are called, and a call tries first those that are filed as its
// arguments are. Any other needs a coercion at least.

import (
	"slices"
	"strings"
)

// manyOverloads is more than are worth trying one by one.
const manyOverloads = 16

// An overloadIndex holds the positions of some overloads in their list, by the
// label of the parameter in which they differ most.
type overloadIndex struct {
	param   int
	byLabel map[label][]int
}

// A label is the enum or the field names of a type's members. Other types have the zero label.
type label struct {
	enum   *Enum
	fields string
}

func labelOf(t *Type) label {
	for t.Kind == Array {
		t = t.Elem
	}
	if t.Enum != nil && !t.Enum.Generic {
		return label{enum: t.Enum}
	}
	names := make([]string, len(t.Fields))
	for i, f := range t.Fields {
		names[i] = f.Name
	}
	slices.Sort(names)
	return label{fields: strings.Join(names, " ")}
}

// bestOwn picks among the model's own overloads.
func (c *checker) bestOwn(set *overloads, anyInst bool, args []argument) choice {
	if set.index == nil && len(set.own) > manyOverloads {
		set.index = c.newIndex(set.own)
	}
	isVague := func(a argument) bool { return a.name != "" || a.Member().Kind == Unknown }
	if x := set.index; x != nil && x.param < len(args) && !slices.ContainsFunc(args, isVague) {
		likely := x.byLabel[label{}]
		if own := labelOf(args[x.param].Type); own != (label{}) {
			likely = slices.Sorted(slices.Values(slices.Concat(likely, x.byLabel[own])))
		}
		funcs := make([]*Func, len(likely))
		for i, at := range likely {
			funcs[i] = set.own[at]
		}
		if best := c.best(funcs, anyInst, args); best.cost < coercionCost {
			return best
		}
	}
	return c.best(set.own, anyInst, args)
}

// newIndex returns the index of some overloads, or nil while the signature of one is being checked.
func (c *checker) newIndex(funcs []*Func) *overloadIndex {
	const maxParams = 8 // that are compared
	for _, f := range funcs {
		if c.declareFunc(f); f.Result == nil {
			return nil
		}
	}
	best := new(overloadIndex)
	for param := range maxParams {
		byLabel := make(map[label][]int)
		for i, f := range funcs {
			var l label
			if param < len(f.Params) {
				l = labelOf(f.Params[param])
			}
			byLabel[l] = append(byLabel[l], i)
		}
		if len(byLabel) > len(best.byLabel) {
			best = &overloadIndex{param, byLabel}
		}
	}
	return best
}
