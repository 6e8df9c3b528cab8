package warn

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// filteredList reports the length of a list that a decision filters, and a
// place in it. MiniZinc keeps each element, and makes those that fail absent:
//
//	length([d | d in DAY where trucks[d] > 0]) <= 2
//	[d | d in DAY where trucks[d] > 0][1] >= 3
//
// A loop over all of the list is right, and so is a place in a list whose declaration
// states its index set.
var filteredList = rule{diag.FilteredList, func(p *pass) hooks {
	return hooks{
		call: func(call *syntax.Call) {
			if !p.isStandard(call, "length") || len(call.Args) != 1 || p.isInRange() {
				return
			}
			list := call.Args[0].X
			if filter := p.filterOf(list, maxAliases); filter != nil {
				f := p.report(call, "never changes", "the length of %s also counts what its condition leaves out", p.quote(list)).
					Note(filter.Where(), "this depends on a decision, so it only makes elements absent")
				if c, ok := syntax.Bare(list).(*syntax.Comprehension); ok && c.Keys == nil {
					f.Fixes = oneFix("count the elements with sum", source.Edit{Span: call.Name.Span, Text: "sum"}, source.Edit{Span: c.Body.Where(), Text: "1"})
				}
			}
		},
		access: func(x *syntax.Access) {
			if len(x.Subscripts) != 1 || !p.TypeOf(x).Opt {
				return
			}
			list := p.ObjectOf(x.X)
			keepsPlaces := list != nil && (statesIndexSet(list) || p.ObjectOf(x.Subscripts[0]).LoopsOver() != nil)
			if filter := p.filterOf(x.X, maxAliases); filter != nil && !keepsPlaces && !p.expectsAbsence(x) {
				p.report(x, "may be absent", "the places in %s also count what its condition leaves out", p.quote(x.X)).
					Note(filter.Where(), "this depends on a decision, so it only makes elements absent")
			}
		},
	}
}}

// maxAliases is through how many names a definition is followed.
const maxAliases = 4

// filterOf returns the decision that filters a list, or nil.
func (w *walker) filterOf(list syntax.Expr, names int) syntax.Expr {
	switch x := syntax.Bare(list).(type) {
	case *syntax.Ident:
		if obj := w.ObjectOf(x); obj != nil && names > 0 {
			return w.filterOf(obj.Value, names-1)
		}
	case *syntax.Call:
		if fn := w.Function(x); fn != nil && names > 0 {
			return w.filterOf(fn.Body, names-1)
		}
	case *syntax.Chain:
		for _, link := range x.Links[:min(len(x.Links), maxTerms)] {
			if filter := w.filterOf(link.X, names); filter != nil && x.Links[1].Op == syntax.Concat {
				return filter
			}
		}
	case *syntax.Comprehension:
		for _, g := range x.Generators {
			switch {
			case x.Set || x.Keys != nil || w.isFixed(x):
			case w.isDecision(g.Where):
				return g.Where
			case !g.Assign && w.TypeOf(g.X).Set && w.isDecision(g.X):
				return g.X
			}
		}
	}
	return nil
}

func statesIndexSet(obj *types.Object) bool {
	return obj.Declared != nil && slices.ContainsFunc(obj.Declared.Indexes, func(i syntax.Index) bool { return i.Set.Kind == syntax.DomainType })
}

// isInRange reports whether the node being visited is a bound, as in 1..length(x) - 1.
func (w *walker) isInRange() bool {
	return slices.ContainsFunc(w.path, flow.IsRange)
}

// expectsAbsence reports whether the model asks if the element being visited occurs.
func (w *walker) expectsAbsence(element syntax.Expr) bool {
	asks := func(n syntax.Node) bool {
		call, ok := n.(*syntax.Call)
		return ok && len(call.Args) == 1 && w.isStandard(call, "occurs", "absent") && w.Same(call.Args[0].X, element)
	}
	return w.hasDefault() || asks(w.parent()) || w.isGuarded(func(g guard) bool { return contains(g.x, asks) })
}
