package check

// An erased model must compile, and mean the same, in MiniZinc 2.6 and 2.10.
// This file reports the conversions that would not.

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// holdsOptionalSets reports whether a type has an array of optional sets in it.
// MiniZinc fails to build one by a comprehension if a set is absent.
func holdsOptionalSets(t *types.Type) bool {
	if t.Kind == types.Array {
		return t.Elem.Set && t.Elem.Opt || holdsOptionalSets(t.Elem)
	}
	return slices.ContainsFunc(t.Fields, func(f types.Field) bool { return holdsOptionalSets(f.Type) })
}

// isEndless reports whether converting x would list a set that has no end. A
// range that is written out converts by its bounds, so only a named one counts.
func (c *checker) isEndless(x syntax.Node, named bool) bool {
	some := func(named bool, parts ...syntax.Expr) bool {
		return slices.ContainsFunc(parts, func(part syntax.Expr) bool { return c.isEndless(part, named) })
	}
	switch x := syntax.Bare(x).(type) {
	case *syntax.Range:
		return named && (isInfinite(x.Lo) || isInfinite(x.Hi))
	case *syntax.Ident:
		obj := c.g.Info.ObjectOf(x)
		return obj != nil && c.namesEndless(obj.Ident, obj.Value, obj.LoopsOver())
	case *syntax.ArrayLit:
		return some(named, x.Elems...)
	case *syntax.Comprehension:
		return !x.Set && some(named, x.Body)
	case *syntax.Access:
		return some(true, x.X)
	case *syntax.If:
		return some(true, x.Thens...) || some(true, x.Else)
	case *syntax.Let:
		return some(true, x.Body)
	case *syntax.Select:
		whole := x.X
		if obj := c.g.Info.ObjectOf(whole); obj != nil {
			whole = obj.Value
		}
		record, _ := syntax.Bare(whole).(*syntax.RecordLit)
		i := c.g.Info.TypeOf(x.X).FieldIndex(x.Name.Name)
		return record != nil && 0 <= i && i < len(record.Fields) && some(true, record.Fields[i].X)
	case *syntax.Call:
		if f := c.g.Info.Function(x); f != nil && f.Body != nil {
			return c.namesEndless(f.Name, f.Body)
		}
		return some(true, syntax.CallOf(x, "deopt", "array_union", "array1d").Only())
	case *syntax.Chain:
		endless := false
		for _, link := range x.Links {
			switch own := some(true, link.X); link.Op {
			case syntax.Intersect:
				endless = endless && own
			case syntax.Diff:
				endless = endless && !own
			default:
				endless = endless || own
			}
		}
		return endless
	}
	return false
}

// namesEndless reports whether a declared name stands for an endless set: one of
// some values or, if it is a parameter, of what the calls pass for it.
func (c *checker) namesEndless(name *syntax.Ident, values ...syntax.Expr) bool {
	if _, known := c.endless[name]; !known {
		c.endless[name] = false // for a recursive definition
		c.endless[name] = slices.ContainsFunc(append(values, c.arguments()[name]...), func(x syntax.Expr) bool {
			return c.isEndless(x, true)
		})
	}
	return c.endless[name]
}

// argumentsByParameter returns what the calls of the model's functions pass by position.
func (c *checker) argumentsByParameter() map[*syntax.Ident][]syntax.Expr {
	arguments := make(map[*syntax.Ident][]syntax.Expr)
	for call := range c.g.EachCall() {
		x, ok := call.At.(*syntax.Call)
		for i, param := range call.Callee.Syntax.Params {
			if ok && param.Value == nil && i < len(x.Args) && x.Args[i].Name == nil {
				arguments[param.Name] = append(arguments[param.Name], x.Args[i].X)
			}
		}
	}
	return arguments
}

// isInfinite reports whether a bound of a range is infinity, or is left out.
func isInfinite(bound syntax.Node) bool {
	switch x := syntax.Bare(bound).(type) {
	case *syntax.Unary:
		return isInfinite(x.X)
	case *syntax.Lit:
		return x.Kind == syntax.InfinityLit
	}
	return bound == nil
}

// checkGroupings reports each -a^2 and a union b intersect c that a conversion puts
// brackets in or around. MiniZinc 2.6 groups these from the left and 2.10 does not,
// except in a domain, and there only until it meets a bracket.
func (c *checker) checkGroupings() {
	if len(c.Conversions) == 0 {
		return
	}
	ends := make(map[source.Pos]source.Pos) // of the longest conversion, by its start
	for _, conversion := range c.Conversions {
		at := conversion.At.Where()
		ends[at.Start] = max(ends[at.Start], at.End)
	}
	var convertedTo, domainTo source.Pos
	c.g.Model.Inspect(func(n syntax.Node) bool {
		at := n.Where()
		convertedTo = max(convertedTo, ends[at.Start])
		if t, ok := n.(*syntax.Type); ok && t.Domain != nil {
			domainTo = max(domainTo, t.Domain.Where().End)
		}
		if inner := regrouped(n); inner != nil && (at.End <= convertedTo || ends[inner.Start] >= inner.End) {
			code := diag.OldGrouping
			if at.End <= domainTo {
				code = diag.CannotConvert
			}
			c.report(n, code, "this is converted, but MiniZinc 2.6 and 2.10 do not always group it alike").
				Help = "write brackets around what you mean, such as (" + c.g.Model.Text(inner.Span) + ")"
		}
		return true
	})
}

// regrouped returns the a^2 of -a^2 or the b intersect c of a union b intersect c,
// or nil. An odd power is the same either way.
func regrouped(n syntax.Node) *syntax.Chain {
	switch n := n.(type) {
	case *syntax.Unary:
		if power, ok := n.X.(*syntax.Chain); ok && n.Op == syntax.Sub && power.Links[1].Op == syntax.Pow {
			if exponent, isConstant := types.Constant(power.Links[1].X); !isConstant || int64(exponent)%2 == 0 {
				return power
			}
		}
	case *syntax.Chain:
		for _, link := range n.Links {
			bindsLess := link.Op == syntax.Union || link.Op == syntax.Diff || link.Op == syntax.SymDiff
			if bindsLess && syntax.OpOf(link.X) == syntax.Intersect {
				return link.X.(*syntax.Chain)
			}
		}
	}
	return nil
}
