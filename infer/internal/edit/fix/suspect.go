package fix

// A mismatch shows where two units meet, but the slip may lie wherever one of
// them comes from: in the set that a loop variable runs over, in a definition,
// or in another line that gave an open declaration its unit.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A distance tells how far a use is from a fault.
type distance uint8

const (
	joined    distance = iota // its unit is one of those that meet
	declaring                 // it gives its unit to a local that is joined
	tied                      // it meets, in another place, an open name that is joined
	nearby                    // it is only in the same item
)

// A suspect is a use that may be the slip.
type suspect struct {
	*use
	distance distance
}

// maxSuspects bounds the uses that are looked at for one fault.
const maxSuspects = 150

// suspects returns the uses that may have caused a fault, the nearest first.
func (s *survey) suspects(g *flow.Reading, fault *diag.Fault, joint syntax.Node) []suspect {
	var list []suspect
	seen := make(map[*use]bool)
	add := func(u *use, d distance) {
		if !seen[u] && len(list) < maxSuspects {
			seen[u], list = true, append(list, suspect{u, d})
		}
	}
	addCarriers := func(n syntax.Node, d distance) {
		for _, u := range s.usesIn(n.Where()) {
			if carries(u, n, fault.Code == diag.FineCount) {
				add(u, d)
			}
		}
	}
	addCarriers(fault.Span, joined)
	addCarriers(joint, joined)
	followed := make(map[*name]bool)
	for i := 0; i < len(list); i++ {
		n, d := list[i].name, list[i].distance
		if followed[n] {
			continue
		}
		followed[n] = true
		switch {
		case n.local != nil && n.local.Local.Generator != nil:
			addCarriers(n.local.Local.Generator.X, max(d, declaring))
		case n.decl != nil:
			addCarriers(n.decl, max(d, declaring))
		}
		if isOpen(g, n.typ) {
			for _, u := range n.uses {
				addCarriers(jointOf(u.path), tied)
			}
		}
	}
	for _, note := range fault.Notes {
		addCarriers(note.Span, tied)
	}
	for _, u := range s.usesIn(s.index.at(fault.Start).Where()) {
		add(u, nearby)
	}
	return list
}

// isOpen reports whether inference gives a type some of its units.
func isOpen(g *flow.Reading, t flow.Type) bool {
	if t.Kind == types.Array {
		return isOpen(g, t.Member()) || slices.ContainsFunc(t.IndexSets(), func(dim flow.Type) bool { return isOpen(g, dim) })
	}
	for id := t.Node; id.HasUnit(); {
		s := g.QuantityOf(id)
		switch {
		case s == nil || s.Written != nil:
			return false
		case g.Gives(s.Domain):
			id = g.Edge(s.Domain).From
		default:
			return !g.Gives(s.Definition)
		}
		if id == t.Node {
			break
		}
	}
	return false
}

// carries reports whether a use has a say in the unit of a node that holds it.
// A subscript has none, except on fine counts or if it is the node's own.
func carries(u *use, n syntax.Node, fine bool) bool {
	for i := len(u.path) - 2; i >= 0 && n.Where().Contains(u.path[i].Where()); i-- {
		part := u.path[i+1]
		switch holder := u.path[i].(type) {
		case *syntax.Access:
			if holder.X != part && holder != n && !fine {
				return false
			}
		case *syntax.Comprehension:
			if holder.Body != part {
				return false
			}
		case *syntax.If:
			if slices.ContainsFunc(holder.Conds, func(x syntax.Expr) bool { return x == part }) {
				return false
			}
		}
	}
	return true
}

// jointOf returns the node at which the unit of the innermost node of a path
// last meets another: a comparison, a subscripted array, a call or a declaration.
func jointOf(path []syntax.Node) syntax.Node {
	joint := path[len(path)-1]
	for i := len(path) - 2; i >= 0; i-- {
		switch holder := path[i].(type) {
		case *syntax.Access:
			if holder.X != path[i+1] {
				return holder
			}
		case *syntax.Chain:
			if op := holder.Links[1].Op; op <= syntax.And {
				return joint
			} else if op <= syntax.Superset {
				return holder
			}
		case *syntax.Comprehension:
			if holder.Body != path[i+1] {
				return joint
			}
		case *syntax.Decl:
			return holder
		case *syntax.Constraint, *syntax.Solve, *syntax.Output, *syntax.Func:
			return joint
		}
		joint = path[i]
	}
	return joint
}
