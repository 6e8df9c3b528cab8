package warn

// Whether a condition holds can sometimes be told without any data, once one
// name stands for another: seat[a] != seat[b] fails if b is a.

import (
	"cmp"
	"maps"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
)

// A substitution gives some locals the values of expressions.
type substitution struct {
	*pass
	values map[*types.Object]syntax.Expr
}

// maxSubstituted bounds the locals that have values, and so the calls that are followed.
const maxSubstituted = 16

// apply returns a copy of x with the values in the place of the locals. It leaves
// alone what declares names of its own.
func (s substitution) apply(x syntax.Expr) syntax.Expr {
	switch n := syntax.Bare(x).(type) {
	case *syntax.Ident:
		return cmp.Or(s.values[s.ObjectOf(n)], x)
	case *syntax.Unary:
		return &syntax.Unary{Span: n.Span, Serial: n.Serial, Op: n.Op, X: s.apply(n.X)}
	case *syntax.Select:
		return &syntax.Select{Span: n.Span, X: s.apply(n.X), Name: n.Name}
	case *syntax.Chain:
		copied := &syntax.Chain{Span: n.Span, Links: slices.Clone(n.Links)}
		for i, link := range n.Links {
			copied.Links[i].X = s.apply(link.X)
		}
		return copied
	case *syntax.Access:
		return &syntax.Access{Span: n.Span, Serial: n.Serial, X: s.apply(n.X), Subscripts: lists.Map(n.Subscripts, s.apply)}
	case *syntax.Call:
		copied := &syntax.Call{Span: n.Span, Serial: n.Serial, Name: n.Name, Args: slices.Clone(n.Args)}
		for i, arg := range n.Args {
			copied.Args[i].X = s.apply(arg.X)
		}
		if s.argumentOf(n, "abs") != nil {
			if value, known := s.Sum(copied.Only()).Value(); known && value == 0 {
				return &syntax.Lit{Kind: syntax.IntLit, Text: "0"}
			}
		}
		return copied
	}
	return x
}

// allows reports whether the substitution leaves conditions as they were: each
// is unchanged, or holds, or has become one of the others.
func (s substitution) allows(conditions []syntax.Expr) bool {
	return !slices.ContainsFunc(conditions, func(c syntax.Expr) bool {
		changed := s.apply(c)
		isKept := !syntax.Contains(c, func(name *syntax.Ident) bool { return s.values[s.ObjectOf(name)] != nil }) ||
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
	fn := s.Function(call)
	if fn != nil && positional(call.Args) != nil && len(s.values) < maxSubstituted && fn.Len() < maxGuardBytes {
		inner := substitution{s.pass, maps.Clone(s.values)}
		for i, param := range fn.Params {
			if param.Name == nil || s.values[s.ObjectOf(param.Name)] != nil { // it calls itself
				return either
			}
			inner.values[s.ObjectOf(param.Name)] = s.apply(call.Args[i].X)
		}
		return inner.truthOf(fn.Body)
	}
	pair, ok := s.argumentOf(call, "alldifferent", "all_different").(*syntax.ArrayLit)
	if ok && len(pair.Elems) == 2 && s.Same(s.apply(pair.Elems[0]), s.apply(pair.Elems[1])) {
		return fails
	}
	c, ok := s.argumentOf(call, "forall").(*syntax.Comprehension)
	if ok && !slices.ContainsFunc(c.Generators, func(g syntax.Generator) bool { return g.Where != nil || !s.isGlobal(g.X) }) {
		return s.truthOf(c.Body)
	}
	return either
}

func (p *pass) truthOfComparison(x syntax.Expr) truth {
	d, op := p.difference(x)
	value, known := d.Value()
	if !known && len(d.Terms) > 0 {
		// Lengths that all push one way decide it too.
		value = d.Terms[0].Times
		known = value*d.Constant >= 0 && !slices.ContainsFunc(d.Terms, func(t types.Term) bool { return t.Times*value < 0 || !p.isPositive(t) })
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
func (p *pass) isPositive(t types.Term) bool {
	if lo, known := p.Reach(t.X).Lo.Value(); known && lo > 0 && t.IsValue() {
		return true
	}
	name := t.X
	if element, ok := t.X.(*syntax.Access); ok && len(element.Subscripts) == 1 {
		name = element.X
	}
	obj := p.ObjectOf(name)
	return obj != nil && t.IsValue() && !obj.Type.Var && obj.Local == nil &&
		(name != t.X || lexicon.ReadName(obj.Ident.Name).Role == lexicon.Amount)
}

// difference returns left - right and the operator of a comparison, or NoOp for anything else.
func (p *pass) difference(x syntax.Expr) (types.Sum, syntax.Op) {
	c, ok := syntax.Bare(x).(*syntax.Chain)
	if !ok || c.Links[1].Op < syntax.Less || c.Links[1].Op > syntax.NotEqual {
		return types.Sum{}, syntax.NoOp
	}
	return p.Add(p.Sum(c.Links[0].X), -1, p.Sum(c.Links[1].X)), c.Links[1].Op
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
