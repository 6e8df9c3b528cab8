package warn

import (
	"slices"
	"strings"

	"mzu/infer/internal/warn/bridge"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

const (
	// How often each of the two things must be used apart from the other: if
	// nothing else says that they differ, and if something does.
	minUsesAlone    = 4
	minUsesIfDiffer = 2

	// maxPortrayed bounds the declarations that are looked at for one model.
	maxPortrayed = 1 << 16

	// maxShown is how many other uses of each thing a warning shows.
	maxShown = 2
)

// oddOneOut reports a use that alone ties together two things which the rest of
// the model keeps apart:
//
//	start[j] + length[j] <= finish     % and more such uses of times
//	load[m] <= capacity[m]             % and more such uses of loads
//	load[m] + length[j] <= capacity[m]
//
// There must be another name of the same shape that would fit. Definitions and
// objectives are left alone, as it is their job to join two things in one place.
func (p *pass) oddOneOut() {
	if p.graph.IsGenerated() {
		return
	}
	s := newSplits(p)
	reported := make(map[bridge.Run]bool) // one slip makes a bridge of each of its edges
	for _, b := range s.Bridges {
		if !reported[b.Part] && s.isInConstraint(s.edges[b.Edge]) && s.budget > 0 {
			reported[b.Part] = s.judge(b)
		}
	}
}

// judge reports a bridge if it is odd, and whether it is.
func (s *splits) judge(b bridge.Bridge) bool {
	g, e := s.graph, s.edges[b.Edge]
	uses, firm := s.support(b)
	odd, usual := g.QuantityOf(g.Unscaled(e.From)), s.partner(e)
	name := nameOf(e.At, odd)
	if uses < minUsesIfDiffer || name == nil || usual == nil || usual.Scope != flow.InModel ||
		!g.IsOwn(e.At) || g.IsInString(e.At) || isJoiningIdiom(g, e) || isNamesake(odd, usual) {
		return false
	}
	near, far := s.halves(b)
	reason, alike := s.evidence.Compare(near, far)
	likes := lists.Filter(far, func(other *flow.Quantity) bool { return isLike(odd, other) })
	if len(likes) == 0 || reason == "" && (uses < minUsesAlone || !firm || alike) {
		return false
	}
	f := s.report(e.At, "the odd one out", "only this ties %s to %s, which the rest of the model keeps apart", odd.Name, usual.Name)
	if reason != "" {
		f.Message += ": " + reason
	}
	s.showUses(f, odd, e)
	s.showUses(f, usual, e)
	for _, like := range likes[:min(len(likes), maxFixes)] {
		f.Fixes = append(f.Fixes, s.replacing(name, like.Ident))
	}
	return true
}

// showUses adds notes on the other uses of a declaration.
func (s *splits) showUses(f *diag.Fault, q *flow.Quantity, odd *flow.Edge) {
	most := len(f.Notes) + maxShown
	s.budget -= len(s.edges) / 16
	for _, e := range s.edges {
		if len(f.Notes) < most && s.graph.Unscaled(e.From) == q.Node && e.To != odd.To && s.isInConstraint(e) &&
			s.partner(e) != nil && s.Model.FileAt(e.At.Where().Start) != nil {
			f.Note(e.At.Where(), "here %s goes with %s", q.Name, s.partner(e).Name)
		}
	}
}

// nameOf returns where an expression names a declaration of the model as its
// value, as x and x[i] and [x[i] | i in S] do, or nil.
func nameOf(x syntax.Node, q *flow.Quantity) (name *syntax.Ident) {
	switch x := syntax.Unparen(x).(type) {
	case *syntax.Ident:
		if q != nil && q.Scope == flow.InModel && x.Name == q.Name {
			return x
		}
	case *syntax.Access:
		return nameOf(x.X, q)
	case *syntax.Comprehension:
		return nameOf(x.Body, q)
	case *syntax.Call: // sum(x)
		return nameOf(x.Only(), q)
	case *syntax.Chain: // chosen[i] * x[i]
		for i := 0; i < len(x.Links) && name == nil; i++ {
			name = nameOf(x.Links[i].X, q)
		}
	}
	return name
}

// isLike reports whether a declaration could be written where another is.
func isLike(q, other *flow.Quantity) bool {
	return other.Scope == flow.InModel && !other.Index && !other.Field &&
		other.Type.Kind == q.Type.Kind && other.Type.Set == q.Type.Set && other.Type.Var == q.Type.Var && len(q.Dims) == len(other.Dims)
}

// isJoiningIdiom reports whether it is usual for a use like e alone to join two things.
func isJoiningIdiom(g *flow.Graph, e *flow.Edge) bool {
	to := &g.Nodes[e.To]
	// A range is only a bound, and sizes are compared and added to check or lay out the data.
	return to.Op == flow.Meet && (flow.IsRange(to.At) || slices.ContainsFunc(g.Operands(e.To), func(side flow.Edge) bool {
		q := g.QuantityOf(side.From)
		_, selects := g.Selected(side.From)
		defines := flow.IsEquality(to.At) && q == nil && side.From.HasUnit() && flow.IsCall(side.At) // total = sum(...)
		return defines || g.Nodes[side.From].Op == flow.Product && !selects || nameOf(side.At, q) != nil && q.Sizes
	}))
}

// isNamesake reports whether two names differ only in their numbers, as x1 and x2 do.
func isNamesake(a, b *flow.Quantity) bool {
	return strings.TrimRight(a.Name, "0123456789") == strings.TrimRight(b.Name, "0123456789")
}
