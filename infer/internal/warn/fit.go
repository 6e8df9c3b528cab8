package warn

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A fit is how a subscript suits an index set.
type fit uint8

const (
	cannotTell fit = iota
	related        // they come from one size, or a number is in a range of numbers
	lucky          // they do not, but the values that the model gives its sizes agree
	foreign
)

func (w *walker) fit(subscript syntax.Expr, d *types.Dimension) fit {
	switch sizes := w.Sizes(subscript); {
	case sizes.Shares(d.Sizes):
		return related
	case !d.Sizes.IsKnown() && (!d.Sizes.IsNumber() || d.Set == nil):
	case sizes.IsKnown() && w.Within(w.Reach(subscript), d.Interval):
		return lucky
	case sizes.IsKnown():
		return foreign
	case sizes.IsNumber() && d.Sizes.IsNumber() && w.Within(w.Reach(subscript), d.Interval):
		return related
	}
	return cannotTell
}

// rangeOf returns the set that a value ranges over, or nil unless a generator
// or a domain states it. A slice ranges over itself.
func (w *walker) rangeOf(value syntax.Expr) syntax.Expr {
	if w.TypeOf(value).Set {
		return value
	}
	defined := value
	if s := w.Sum(value); len(s.Terms) == 1 && s.Terms[0].IsValue() && s.Terms[0].Times == 1 {
		defined = s.Terms[0].X
	}
	for _, x := range [...]syntax.Expr{value, defined} {
		if set := w.ObjectOf(x).LoopsOver(); set != nil {
			return syntax.Bare(set)
		}
		if t := w.DeclaredType(x); t != nil && t.Kind == syntax.DomainType {
			return syntax.Bare(t.Domain)
		}
	}
	return nil
}

// suits reports whether a loop variable runs over a dimension's set, or one that is related.
func (w *walker) suits(loop *types.Object, d types.Dimension) bool {
	over := w.Over(loop.LoopsOver())
	return over.Sizes.Shares(d.Sizes) || w.Equal(over.Interval, d.Interval)
}
