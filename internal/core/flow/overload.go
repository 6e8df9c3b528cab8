package flow

import (
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// An argument is an operand of a call, with its name if it is given by name.
type argument struct {
	operand
	name string
}

// A cost says how far an argument is from a parameter's type.
type cost int

const (
	instCost     cost = 1       // par to var, or plain to optional
	genericCost  cost = 100     // a type variable
	coercionCost cost = 10_000  // bool to int, int to float, set to array
	noFit        cost = 1 << 24 // or more
)

// A choice is an overload with its cost.
type choice struct {
	*Function
	cost cost
	// unsure reports that others fit as well, only because an argument's type
	// is not known.
	unsure bool
}

// resolve picks the function that a call means, or nil if mzu cannot see it.
func (l *lowerer) resolve(name string, args []argument) *Function {
	best := l.bestOverload(l.Model.Functions[name], false, args)
	if best.cost >= coercionCost {
		if bundled := l.bestOverload(stdlib.Lookup(name), true, args); bundled.cost/coercionCost < best.cost/coercionCost {
			best = bundled
		}
	}
	if best.Function == nil {
		// MiniZinc will refuse the call, but a swap of arguments often looks like
		// this, and the units say more about it than `var` does.
		best = l.bestFit(l.Model.Functions[name], false, true, args)
	}
	if best.unsure {
		return nil
	}
	return best.Function
}

// bestOverload picks among overloads. A bundled signature stands for its par,
// var and optional forms alike.
func (l *lowerer) bestOverload(overloads []*syntax.Func, bundled bool, args []argument) choice {
	return l.bestFit(overloads, bundled, bundled, args)
}

func (l *lowerer) bestFit(overloads []*syntax.Func, bundled, anyInst bool, args []argument) choice {
	best := choice{cost: noFit}
	vague := false
	for _, a := range args {
		vague = vague || a.part.Kind == Unknown && !a.part.Opt && !a.part.Set
	}
	for _, decl := range overloads {
		if !takes(decl, args) {
			continue
		}
		f := l.signature(decl, bundled)
		if len(f.Params) != len(decl.Params) {
			continue // its own signature calls it
		}
		var total cost
		for i, a := range args {
			total = min(noFit, total+fit(f.Params[parameterIndex(decl, i, a.name)], a.part, anyInst))
		}
		unsure := best.unsure || vague && total < noFit && best.Function != nil && !bundled
		// A definition counts for more than a declaration of the same function.
		if total < best.cost || total == best.cost && total < noFit && best.Syntax.Body == nil && decl.Body != nil {
			best = choice{Function: f, cost: total}
		}
		best.unsure = unsure
	}
	return best
}

// takes reports whether the arguments give each parameter at most one value,
// and one to each that has no default.
func takes(decl *syntax.Func, args []argument) bool {
	if len(args) > len(decl.Params) {
		return false
	}
	missing := 0
	for _, p := range decl.Params {
		if p.Value == nil {
			missing++
		}
	}
	for i, a := range args {
		at := parameterIndex(decl, i, a.name)
		if at < 0 || at < i && args[at].name == "" {
			return false
		}
		if decl.Params[at].Value == nil {
			missing--
		}
	}
	return missing == 0
}

func parameterIndex(decl *syntax.Func, position int, name string) int {
	if name == "" {
		return position
	}
	for i, p := range decl.Params {
		if p.Name != nil && p.Name.Name == name {
			return i
		}
	}
	return -1
}

// fit returns the cost of passing an arg for a param.
// With anyInst, var and opt make no difference.
func fit(param, arg Type, anyInst bool) cost {
	switch {
	case arg.Kind == Unknown && !arg.Set || param.Kind == Unknown:
		return 0
	case param.Kind == Array:
		return fitArray(param, arg, anyInst)
	case param.Kind == Record:
		if arg.Kind != Record || len(arg.Fields) != len(param.Fields) {
			return noFit
		}
		var total cost
		for _, f := range param.Fields {
			field, ok := arg.field(f.Name)
			if !ok {
				return noFit
			}
			total = min(noFit, total+fit(f.Type, field, anyInst))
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
	for _, wider := range [...]bool{param.Var != arg.Var, param.Opt != arg.Opt} {
		if wider {
			total += instCost
		}
	}
	return total
}

func fitArray(param, arg Type, anyInst bool) cost {
	switch {
	case arg.Set && len(param.Dims) == 1:
		return coercionCost + fit(param.Elem, arg.member().asPar(), anyInst)
	case arg.Kind != Array:
		return noFit
	case param.Dims[0].Kind == Generic && len(param.Dims) == 1:
		return genericCost + fit(param.Elem, arg.Elem, anyInst)
	case len(param.Dims) != len(arg.Dims) && arg.Dims[0].Kind != Generic:
		return noFit
	}
	return fit(param.Elem, arg.Elem, anyInst)
}

func (t Type) asPar() Type {
	t.Var, t.Opt = false, false
	return t
}

func fitBase(param, arg Type) cost {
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
	case !param.isNumber() || !arg.isNumber():
		if param.Kind != arg.Kind {
			return noFit
		}
		return 0
	case arg.Kind > param.Kind:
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
