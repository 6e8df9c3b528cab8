package warn

import (
	"slices"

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
func (p *pass) filteredList(n syntax.Node) {
	const note = "this depends on a decision, so it only makes elements absent"
	switch n := n.(type) {
	case *syntax.Call:
		list := p.argumentOf(n, "length")
		// It is right as a bound, as in 1..length(x) - 1.
		if filter := p.filterOf(list, maxAliases); filter != nil && !slices.ContainsFunc(p.path, syntax.Is[*syntax.Range]) {
			f := p.report(n, "never changes", "the length of %s also counts what its condition leaves out", p.quote(list)).
				Note(filter.Where(), note)
			if c, ok := syntax.Bare(list).(*syntax.Comprehension); ok {
				f.Fixes = oneFix("count the elements with sum", source.Edit{Span: n.Name.Span, Text: "sum"}, source.Edit{Span: c.Body.Where(), Text: "1"})
			}
		}
	case *syntax.Access:
		if len(n.Subscripts) != 1 || !p.TypeOf(n).Opt {
			return
		}
		list := p.ObjectOf(n.X)
		keepsPlaces := list != nil && (statesIndexSet(list) || p.ObjectOf(n.Subscripts[0]).LoopsOver() != nil)
		if filter := p.filterOf(n.X, maxAliases); filter != nil && !keepsPlaces && !p.expectsAbsence(n) {
			p.report(n, "may be absent", "the places in %s also count what its condition leaves out", p.quote(n.X)).
				Note(filter.Where(), note)
		}
	}
}

// maxAliases is through how many names a definition is followed.
const maxAliases = 4

// filterOf returns the decision that filters a list, or nil.
func (p *pass) filterOf(list syntax.Expr, names int) syntax.Expr {
	switch x := syntax.Bare(list).(type) {
	case *syntax.Ident:
		if obj := p.ObjectOf(x); obj != nil && names > 0 {
			return p.filterOf(obj.Value, names-1)
		}
	case *syntax.Call:
		if fn := p.Function(x); fn != nil && names > 0 {
			return p.filterOf(fn.Body, names-1)
		}
	case *syntax.Chain:
		for _, link := range x.Links[:min(len(x.Links), maxTerms)] {
			if filter := p.filterOf(link.X, names); filter != nil && x.Links[1].Op == syntax.Concat {
				return filter
			}
		}
	case *syntax.Comprehension:
		for _, g := range x.Generators {
			switch {
			case x.Set || x.Keys != nil || p.isFixed(x):
			case p.isDecision(g.Where):
				return g.Where
			case !g.Assign && p.TypeOf(g.X).Set && p.isDecision(g.X):
				return g.X
			}
		}
	}
	return nil
}

func statesIndexSet(obj *types.Object) bool {
	return obj.Declared != nil && slices.ContainsFunc(obj.Declared.Indexes, func(i syntax.Index) bool { return i.Set.Kind == syntax.DomainType })
}

// expectsAbsence reports whether the model asks if the element being visited occurs.
func (p *pass) expectsAbsence(element syntax.Expr) bool {
	asks := func(n syntax.Node) bool { return p.Same(p.argumentOf(n, "occurs", "absent"), element) }
	return p.hasDefault() || asks(p.parent()) || p.isGuarded(func(g guard) bool { return syntax.Contains(g.x, asks) })
}
