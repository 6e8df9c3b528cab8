package types

// A generated model may have an overload for each of thousands of enums or
// records, and a call of each. So many overloads are filed by what their
// parameters are called, and a call tries first those that are filed as its
// arguments are. Any other needs a coercion at least.

import (
	"slices"
	"strings"

	"mzu/internal/lists"
)

// manyOverloads is more than are worth trying one by one.
const manyOverloads = 16

// A label is the enum or the field names of the members of a parameter's type.
// A parameter of another type has the zero label.
type label struct {
	param  int
	enum   *Enum
	fields string
}

func labelOf(param int, t *Type) label {
	for t.Kind == Array {
		t = t.Elem
	}
	if t.Fields == nil && (t.Enum == nil || t.Enum.Generic) {
		return label{}
	}
	names := lists.Map(t.Fields, func(f Field) string { return f.Name })
	slices.Sort(names)
	return label{param, t.Enum, strings.Join(names, " ")}
}

// bestOwn picks among the model's own overloads.
func (c *checker) bestOwn(set *overloads, anyInst bool, args []argument) choice {
	if set.index == nil && len(set.own) > manyOverloads {
		set.index = c.newIndex(set.own)
	}
	isVague := func(a argument) bool { return a.name != "" || a.Member().Kind == Unknown }
	if set.index != nil && !slices.ContainsFunc(args, isVague) {
		likely := slices.Clone(set.index[label{}])
		for i, a := range args {
			likely = append(likely, set.index[labelOf(i, a.Type)]...)
		}
		slices.SortFunc(likely, func(f, g *Func) int { return f.Syntax.Compare(g.Syntax.Span) })
		if best := c.best(slices.Compact(likely), anyInst, args); best.cost < coercionCost {
			return best
		}
	}
	return c.best(set.own, anyInst, args)
}

// newIndex files each overload under whichever of its labels has the fewest so far.
// It returns nil while the signature of one is being checked.
func (c *checker) newIndex(funcs []*Func) map[label][]*Func {
	index := make(map[label][]*Func)
	for _, f := range funcs {
		c.declareFunc(f)
		if f.Result == nil {
			return nil
		}
		var rarest label
		for i, t := range f.Params {
			l := labelOf(i, t)
			if l != (label{}) && f.Syntax.Params[i].Value == nil && (rarest == label{} || len(index[l]) < len(index[rarest])) {
				rarest = l
			}
		}
		index[rarest] = append(index[rarest], f)
	}
	return index
}
