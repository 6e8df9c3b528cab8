package warn

import (
	"slices"
	"strings"

	"mzu/infer/internal/warn/bridge"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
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
var oddOneOut = rule{diag.OddOneOut, func(p *pass) hooks {
	return hooks{done: func(m *lowered) {
		if m.Graph.IsGenerated() {
			return
		}
		s := newSplits(m)
		reported := make(map[bridge.Run]bool) // one slip makes a bridge of each of its edges
		for _, b := range s.Bridges {
			if !reported[b.Part] && s.isInConstraint(s.edges[b.Edge]) && s.budget > 0 {
				reported[b.Part] = p.judgeBridge(s, b)
			}
		}
	}}
}}

// showUses adds notes on the other uses of a declaration.
func (s *splits) showUses(f *diag.Fault, quantity *flow.Quantity, odd *flow.Edge) {
	g, shown := s.Graph, 0
	s.budget -= len(s.edges) / 16
	for _, e := range s.edges {
		if shown == maxShown || g.Unscaled(e.From) != quantity.Node || e.To == odd.To || !s.isInConstraint(e) {
			continue
		}
		if other := s.partner(e); other != nil && g.Model.FileAt(e.At.Where().Start) != nil {
			f.Note(e.At.Where(), "here %s goes with %s", quantity.Name, other.Name)
			shown++
		}
	}
}

// judgeBridge reports a bridge if it is odd, and whether it is.
func (p *pass) judgeBridge(s *splits, b bridge.Bridge) bool {
	g, e := s.Graph, s.edges[b.Edge]
	uses, firm := s.support(b)
	odd, usual := g.QuantityOf(g.Unscaled(e.From)), s.partner(e)
	name := nameOf(e.At, odd)
	if uses < minUsesIfDiffer || name == nil || usual == nil || usual.Scope != flow.InModel || !g.IsOwn(e.At) || g.IsInString(e.At) || isJoiningIdiom(g, e) || isNamesake(odd, usual) {
		return false
	}
	near, far := s.halves(b)
	likes := slices.DeleteFunc(slices.Clone(far), func(other *flow.Quantity) bool { return !isLike(odd, other) })
	reason, alike := s.Compare(near, far)
	if len(likes) == 0 || reason == "" && (uses < minUsesAlone || !firm || alike) {
		return false
	}
	f := p.report(e.At, "the odd one out", "only this ties %s to %s, which the rest of the model keeps apart", odd.Name, usual.Name)
	if reason != "" {
		f.Message += ": " + reason
	}
	s.showUses(f, odd, e)
	s.showUses(f, usual, e)
	for _, like := range likes[:min(len(likes), maxFixes)] {
		f.Fixes = append(f.Fixes, p.replacing(name, like.Ident))
	}
	return true
}

// nameOf returns where an expression names a declaration of the model as its
// value, as x and x[i] and [x[i] | i in S] do, or nil.
func nameOf(x syntax.Node, q *flow.Quantity) *syntax.Ident {
	for q != nil && q.Scope == flow.InModel {
		switch n := syntax.Unparen(x).(type) {
		case *syntax.Ident:
			if n.Name != q.Name {
				return nil
			}
			return n
		case *syntax.Access:
			x = n.X
		case *syntax.Comprehension:
			x = n.Body
		case *syntax.Call: // sum(x)
			if len(n.Args) != 1 {
				return nil
			}
			x = n.Args[0].X
		case *syntax.Chain: // chosen[i] * x[i]
			for _, factor := range n.Links {
				if name := nameOf(factor.X, q); name != nil {
					return name
				}
			}
			return nil
		default:
			return nil
		}
	}
	return nil
}

// isLike reports whether a declaration could be written where another is.
func isLike(q, other *flow.Quantity) bool {
	return other.Scope == flow.InModel && !other.Index && !other.Field &&
		other.Type.Kind == q.Type.Kind && other.Type.Set == q.Type.Set && other.Type.Var == q.Type.Var && len(q.Dims) == len(other.Dims)
}

// isJoiningIdiom reports whether it is usual for a use like e alone to join two things.
func isJoiningIdiom(g *flow.Graph, e *flow.Edge) bool {
	to := &g.Nodes[e.To]
	if to.Op != flow.Meet {
		return false
	}
	// A range is only a bound, and sizes are compared and added to check or lay out the data.
	return flow.IsRange(to.At) || slices.ContainsFunc(g.Operands(e.To), func(side flow.Edge) bool {
		quantity := g.QuantityOf(side.From)
		defines := flow.IsEquality(to.At) && quantity == nil && side.From.HasUnit() && flow.IsCall(side.At) // total = sum(...)
		return defines || g.Nodes[side.From].Op == flow.Product && !isSelection(g, side.From) || quantity != nil && quantity.Sizes && nameOf(side.At, quantity) != nil
	})
}

func isSelection(g *flow.Graph, product flow.ID) bool {
	_, selects := g.Selected(product)
	return selects
}

// isNamesake reports whether two names differ only in their numbers, as x1 and x2 do.
func isNamesake(a, b *flow.Quantity) bool {
	return strings.TrimRight(a.Name, "0123456789") == strings.TrimRight(b.Name, "0123456789")
}
