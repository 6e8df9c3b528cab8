package warn

// Whether a condition holds can sometimes be told without any data, once one
// name stands for another: seat[a] != seat[b] fails if b is a.

import (
	"maps"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A substitution gives some locals the values of expressions.
type substitution struct {
	*walker
	values map[*types.Object]syntax.Expr
}

// maxSubstituted bounds the locals that have values, and so the calls that are followed.
const maxSubstituted = 16

// apply returns a copy of x with the values in the place of the locals. It leaves
// alone what declares names of its own.
func (s substitution) apply(x syntax.Expr) syntax.Expr {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Ident:
		if value := s.values[s.ObjectOf(x)]; value != nil {
			return value
		}
	case *syntax.Unary:
		copied := *x
		copied.X = s.apply(x.X)
		return &copied
	case *syntax.Select:
		copied := *x
		copied.X = s.apply(x.X)
		return &copied
	case *syntax.Chain:
		copied := *x
		copied.Links = slices.Clone(x.Links)
		for i, link := range x.Links {
			copied.Links[i].X = s.apply(link.X)
		}
		return &copied
	case *syntax.Access:
		copied := *x
		copied.X, copied.Subscripts = s.apply(x.X), slices.Clone(x.Subscripts)
		for i, subscript := range x.Subscripts {
			copied.Subscripts[i] = s.apply(subscript)
		}
		return &copied
	case *syntax.Call:
		copied := *x
		copied.Args = slices.Clone(x.Args)
		for i, arg := range x.Args {
			copied.Args[i].X = s.apply(arg.X)
		}
		if s.isStandard(x, "abs") && len(x.Args) == 1 {
			if value, known := s.Sum(copied.Args[0].X).Value(); known && value == 0 {
				return &syntax.Lit{Kind: syntax.IntLit, Text: "0"}
			}
		}
		return &copied
	}
	return x
}

// allows reports whether the substitution leaves conditions as they were: each
// is unchanged, or holds, or has become one of the others.
func (s substitution) allows(conditions []syntax.Expr) bool {
	return !slices.ContainsFunc(conditions, func(c syntax.Expr) bool {
		changed := s.apply(c)
		isKept := !contains(c, func(n syntax.Node) bool { return s.values[s.ObjectOf(n)] != nil }) ||
			!s.Same(c, changed) && slices.ContainsFunc(conditions, func(other syntax.Expr) bool { return s.Same(other, changed) })
		return !isKept && s.truthOf(c) != holds
	})
}

// truthOf returns whether x holds or fails, or else either.
func (s substitution) truthOf(x syntax.Expr) truth {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Unary:
		return -s.truthOf(x.X)
	case *syntax.Call:
		return s.truthOfCall(x)
	case *syntax.If:
		if len(x.Conds) == 1 && s.truthOf(x.Conds[0]) == holds {
			return s.truthOf(x.Thens[0])
		}
	case *syntax.Chain:
		if !isConnective(x.Links[1].Op) {
			return s.truthOfComparison(s.apply(x))
		}
		t := s.truthOf(x.Links[0].X)
		for _, link := range x.Links[1:] {
			switch u := s.truthOf(link.X); link.Op {
			case syntax.And:
				t = min(t, u)
			case syntax.Or:
				t = max(t, u)
			case syntax.Implies:
				t = max(-t, u)
			default:
				t = either
			}
		}
		return t
	}
	return either
}

// truthOfCall looks into a predicate of the model, and into an inner forall.
func (s substitution) truthOfCall(call *syntax.Call) truth {
	if fn := s.Function(call); fn != nil && positional(call.Args) != nil && len(s.values) < maxSubstituted && fn.Body != nil && fn.End-fn.Start < maxGuardBytes {
		inner := substitution{s.walker, maps.Clone(s.values)}
		for i, param := range fn.Params {
			if param.Name == nil || s.values[s.ObjectOf(param.Name)] != nil { // it calls itself
				return either
			}
			inner.values[s.ObjectOf(param.Name)] = s.apply(call.Args[i].X)
		}
		return inner.truthOf(fn.Body)
	}
	if len(call.Args) == 1 && s.isStandard(call, "alldifferent", "all_different") {
		if pair, ok := call.Args[0].X.(*syntax.ArrayLit); ok && len(pair.Elems) == 2 && s.Same(s.apply(pair.Elems[0]), s.apply(pair.Elems[1])) {
			return fails
		}
	}
	if len(call.Args) == 1 && s.isStandard(call, "forall") {
		c, ok := call.Args[0].X.(*syntax.Comprehension)
		if ok && !slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return g.Where != nil || !s.isGlobal(g.X) }) {
			return s.truthOf(c.Body)
		}
	}
	return either
}

func (w *walker) truthOfComparison(x syntax.Expr) truth {
	d, op := w.difference(x)
	value, known := d.Value()
	if !known && len(d.Terms) > 0 {
		// Lengths that all push one way decide it too.
		value = d.Terms[0].Times
		known = value*d.Constant >= 0 && !slices.ContainsFunc(d.Terms, func(t types.Term) bool { return t.Times*value < 0 || !w.isPositive(t) })
	}
	switch {
	case op == syntax.NoOp || !known:
		return either
	case compares(value, op):
		return holds
	}
	return fails
}

// isPositive reports whether a term is a length: by its domain, as the data of
// one member, or by its name. An entry of a table such as gap[a, a] may well be 0.
func (w *walker) isPositive(t types.Term) bool {
	if lo, known := w.Reach(t.X).Lo.Value(); known && lo > 0 && t.IsValue() {
		return true
	}
	name := t.X
	if element, ok := t.X.(*syntax.Access); ok && len(element.Subscripts) == 1 {
		name = element.X
	}
	obj := w.ObjectOf(name)
	return obj != nil && t.IsValue() && !obj.Type.Var && obj.Local == nil &&
		(name != t.X || lexicon.ReadName(obj.Ident.Name).Role == lexicon.Amount)
}

// difference returns left - right and the operator of a comparison, or NoOp for anything else.
func (w *walker) difference(x syntax.Expr) (types.Sum, syntax.Op) {
	c, ok := syntax.Bare(x).(*syntax.Chain)
	if !ok || c.Links[1].Op < syntax.Less || c.Links[1].Op > syntax.NotEqual {
		return types.Sum{}, syntax.NoOp
	}
	return w.Add(w.Sum(c.Links[0].X), -1, w.Sum(c.Links[1].X)), c.Links[1].Op
}

// compares reports whether `value op 0` holds.
func compares(value int64, op syntax.Op) bool {
	switch {
	case value < 0:
		return op == syntax.Less || op == syntax.LessEq || op == syntax.NotEqual
	case value > 0:
		return op == syntax.Greater || op == syntax.GreaterEq || op == syntax.NotEqual
	}
	return op == syntax.LessEq || op == syntax.GreaterEq || op == syntax.Equal
}
