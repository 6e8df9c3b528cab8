package equations

import (
	"cmp"
	"slices"
	"sort"

	"mzu/internal/core/flow"
	"mzu/solver"
	"mzu/units"
)

// Add adds the equation of an edge, and reports whether the edge now holds.
func (q *System) Add(e *flow.Edge) bool {
	// Generated models compare the same two names thousands of times.
	pair := [2]solver.Var{q.vars[e.From], q.vars[e.To]}
	isCommon := e.Kind == flow.Operand && q.comparesGlobals(e.To)
	if isCommon && q.held[pair] || q.rigour == Gradual && q.IsWithinStride(e) {
		return true
	}
	holds := q.try(q.ratio(e.From, e.To), edgeSource(e)) || q.areEqual(e.From, e.To)
	if isCommon {
		q.held[pair] = holds
	}
	return holds || e.Kind == flow.Restated && q.try(q.ratio(e.From, flow.One), edgeSource(e))
}

// IsWithinStride reports whether the equations so far make a term a position
// within the stride of another, so that it fits without an equation of its own.
func (q *System) IsWithinStride(e *flow.Edge) bool {
	return e.Kind == flow.Added && slices.ContainsFunc(q.g.Strides(e), func(stride flow.Stride) bool {
		ratio := Form{{Var: q.vars[e.From], Exp: -1}}
		for _, size := range stride.Sizes {
			ratio = append(ratio, solver.Term{Var: q.vars[size], Exp: 1})
		}
		return q.Has(stride.Product) && q.follows(ratio) && len(q.Ratio(e.From, stride.Product)) > 0
	})
}

// areEqual reports whether two nodes need no equation, as their units are of
// different families that convert all the same: litre and m^3.
func (q *System) areEqual(a, b flow.ID) bool {
	var factors []units.Factor
	for _, t := range q.Ratio(a, b) {
		if q.Basic(t) == nil {
			return false
		}
		factors = append(factors, units.Factor{Basic: q.Basic(t), Exp: int(t.Exp)})
	}
	ratio, err := units.Product(factors...)
	return err == nil && !ratio.IsOne() && !q.g.Strict && q.g.Model.Units.AreAlike(ratio, units.Unit{})
}

// IsOptional reports whether an edge can hold without its equation,
// so that all others should have their say first.
func IsOptional(e *flow.Edge) bool {
	return e.Kind == flow.Restated || e.Kind == flow.Angle || e.From.IsBare()
}

// take returns the edges of an owner that are not yet added, and forgets them.
func (q *System) take(owner flow.Owner) []*flow.Edge {
	edges := q.owned[owner]
	q.owned[owner] = nil
	return edges
}

// Pending returns the edges that are yet to be added, and forgets them: the
// model's, then each function's. Those of calls arise in [System.SolveCalls].
func (q *System) Pending() []*flow.Edge {
	edges := q.take(0)
	for owner := range q.g.Functions {
		edges = append(edges, q.take(flow.Owner(owner))...)
	}
	return edges
}

// Solve adds every equation that fits the earlier ones. Definitions come first
// and the rest in source order, so that a conflict falls on the use that a
// reader would blame.
func (q *System) Solve() {
	edges := q.take(0)
	defining := sort.Search(len(edges), func(i int) bool { return int(edges[i].Ref) > q.g.Defining })
	q.addRequired(edges[:defining])
	q.SolveCalls(q.addRequired)
	rest := edges[defining:]
	if calls := q.take(0); len(calls) > 0 {
		rest = append(rest, calls...)
		slices.SortStableFunc(rest, func(a, b *flow.Edge) int { return cmp.Compare(a.At.Where().End, b.At.Where().End) })
	}
	q.addRequired(rest)
	q.Choose()
}

// addRequired adds the edges that must hold, and leaves the optional ones for decide.
func (q *System) addRequired(edges []*flow.Edge) {
	for _, e := range edges {
		if IsOptional(e) || e.Kind == flow.Added && q.g.Strides(e) != nil || q.g.MayDiffer(e) {
			q.optional = append(q.optional, e)
		} else {
			q.Add(e)
		}
	}
}

func (q *System) addAll(edges []*flow.Edge) {
	for _, e := range edges {
		q.Add(e)
	}
}
