package types

import (
	"fmt"
	"slices"
	"strings"

	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// An argument is the type of one, with its name if it is given by name.
type argument struct {
	*Type
	name string
}

func positional(types []*Type) []argument {
	return lists.Map(types, func(t *Type) argument { return argument{Type: t} })
}

// A cost says how far an argument is from a parameter's type.
type cost int

const (
	instCost     cost = 1       // par to var, or plain to optional
	genericCost  cost = 100     // a type variable
	coercionCost cost = 10_000  // bool to int, int to float, set to array
	noFit        cost = 1 << 24 // or more
)

// overloads are all that a called name may mean.
type overloads struct {
	name         string
	own, bundled []*Func           // the second is nil until it is needed
	index        map[label][]*Func // of the model's own, if there are many
	constructor  *Object           // or nil
}

func (c *checker) overloadsOf(name string) *overloads {
	set := c.overloads[name]
	if set == nil {
		set = &overloads{name: name, own: lists.Map(c.Model.Functions[name], c.funcOf)}
		if obj := c.Global(strings.TrimSuffix(name, inverseSuffix)); len(set.own) == 0 && obj != nil && obj.Class == Member {
			set.constructor = obj
		}
		c.overloads[name] = set
	}
	return set
}

func (c *checker) funcOf(decl *syntax.Func) *Func {
	const manyParams = 16
	if f := c.funcs[decl]; f != nil {
		return f
	}
	f := &Func{Syntax: decl, Bundled: decl.Start < 0}
	if len(decl.Params) > manyParams {
		f.byName = make(map[string]int, len(decl.Params))
	}
	for i, p := range decl.Params {
		if p.Value == nil {
			f.required++
		}
		if p.Name != nil && f.byName != nil {
			f.byName[p.Name.Name] = i
		}
	}
	c.funcs[decl] = f
	return f
}

// Signature returns a text that two overloads share if MiniZinc cannot tell them
// apart. It is sure unless the type of a parameter is not known.
func (f *Func) Signature() (text string, sure bool) {
	key, sure := []byte(f.Syntax.Name.Name), true
	var write func(t *Type)
	write = func(t *Type) {
		sure = sure && t.Kind != Unknown
		key = fmt.Append(key, "(", t.Kind, t.Set, t.Var, t.Opt, t.Name)
		if t.Enum != nil {
			key = append(key, t.Enum.Name...)
		}
		for _, dim := range t.Dims {
			write(dim)
		}
		for _, field := range t.Fields {
			key = append(key, field.Name...)
			write(field.Type)
		}
		if t.Elem != nil {
			write(t.Elem)
		}
		key = append(key, ')')
	}
	for i, p := range f.Syntax.Params {
		write(f.Params[i])
		for t := range syntax.All[*syntax.Type](p.Type) {
			key = append(key, t.Name...) // $T@$u has the type of a float, until it is erased
		}
	}
	return string(key), sure
}

// A choice is an overload with its cost.
type choice struct {
	*Func
	cost cost
	// unsure reports that others fit as well, only because an argument's type
	// is not known.
	unsure bool
}

// resolve picks the function that a call means, or nil if mzu cannot see it.
// A bundled signature stands for its par, var and optional forms alike.
func (c *checker) resolve(set *overloads, args []argument) *Func {
	best := c.bestOwn(set, false, args)
	if best.cost >= coercionCost {
		if set.bundled == nil {
			set.bundled = lists.Map(stdlib.Lookup(set.name), c.funcOf)
		}
		if bundled := c.best(set.bundled, true, args); bundled.cost/coercionCost < best.cost/coercionCost {
			best = bundled
		}
	}
	if best.Func == nil {
		// MiniZinc will refuse the call, but a swap of arguments often looks like
		// this, and the units say more about it than `var` does.
		best = c.bestOwn(set, true, args)
	}
	if best.unsure {
		return nil
	}
	return best.Func
}

// best picks among overloads. With anyInst, var and opt make no difference.
func (c *checker) best(funcs []*Func, anyInst bool, args []argument) choice {
	best := choice{cost: noFit}
	vague := slices.ContainsFunc(args, func(a argument) bool { return a.Kind == Unknown && !a.Opt && !a.Set })
	for _, f := range funcs {
		if !f.takes(args) {
			continue
		}
		c.declareFunc(f)
		if f.Result == nil {
			continue // its own signature calls it
		}
		var total cost
		for i, a := range args {
			total = min(noFit, total+fit(f.Params[f.ParamIndex(i, a.name)], a.Type, anyInst))
		}
		unsure := best.unsure || vague && total < noFit && best.Func != nil && !f.Bundled
		// A definition counts for more than a declaration of the same function.
		if total < best.cost || total == best.cost && total < noFit && best.Syntax.Body == nil && f.Syntax.Body != nil {
			best = choice{Func: f, cost: total}
		}
		best.unsure = unsure
		if unsure && best.cost == 0 {
			break
		}
	}
	return best
}

// takes reports whether the arguments give each parameter at most one value,
// and one to each that has no default.
func (f *Func) takes(args []argument) bool {
	missing := f.required
	if len(args) > len(f.Syntax.Params) || len(args) < missing {
		return false
	}
	for i, a := range args {
		at := f.ParamIndex(i, a.name)
		if at < 0 || at < i && args[at].name == "" {
			return false
		}
		if f.Syntax.Params[at].Value == nil {
			missing--
		}
	}
	return missing == 0
}

// fit returns the cost of passing an arg for a param.
func fit(param, arg *Type, anyInst bool) cost {
	switch {
	case arg.Kind == Unknown && !arg.Set, param.Kind == Unknown, param.Kind == Record && param == arg:
		return 0
	case param.Kind == Array:
		return fitArray(param, arg, anyInst)
	case param.Kind == Record:
		if arg.Kind != Record || len(arg.Fields) != len(param.Fields) {
			return noFit
		}
		var total cost
		for _, f := range param.Fields {
			i := arg.FieldIndex(f.Name)
			if i < 0 {
				return noFit
			}
			total = min(noFit, total+fit(f.Type, arg.Fields[i].Type, anyInst))
		}
		return total
	}
	total := fitBase(param, arg)
	if anyInst {
		return total
	}
	if arg.Var && !param.Var || arg.Opt && !param.Opt {
		return noFit
	}
	return total + instCost*cost(bit(param.Var != arg.Var)+bit(param.Opt != arg.Opt))
}

func fitArray(param, arg *Type, anyInst bool) cost {
	switch {
	case arg.Set && len(param.Dims) == 1:
		return coercionCost + fit(param.Elem, arg.with(false, false, false), anyInst)
	case arg.Kind != Array:
		return noFit
	case param.HasAnyRank():
		return genericCost + fit(param.Elem, arg.Elem, anyInst)
	case len(param.Dims) != len(arg.Dims) && arg.Dims[0].Kind != Generic:
		return noFit
	}
	return fit(param.Elem, arg.Elem, anyInst)
}

func fitBase(param, arg *Type) cost {
	switch {
	case param.Kind == Generic && param.Set && !arg.Set:
		return noFit
	case param.Kind == Generic && arg.Kind == Array:
		return coercionCost
	case param.Kind == Generic:
		return 2 * genericCost
	case param.Set != arg.Set:
		return noFit
	case arg.Kind == Unknown:
		return 0
	case arg.Kind == Generic:
		return coercionCost
	case arg.Kind > param.Kind, arg.Kind < param.Kind && !param.IsNumber():
		return noFit
	}
	total := coercionCost * cost(param.Kind-arg.Kind)
	switch {
	case param.Enum != nil && param.Enum.Generic:
		total += genericCost
	case param.Enum != nil && param.Enum != arg.Enum:
		total += coercionCost // MiniZinc would refuse, but mzu loses track of some enums
	case param.Enum != arg.Enum:
		total += genericCost + genericCost/2
	}
	return total
}
