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

// A distance tells how far a reference is from a fault.
type distance uint8

const (
	joined    distance = iota // its unit is one of those that meet
	declaring                 // it gives its unit to a local that is joined
	tied                      // it meets, in another place, an open name that is joined
	nearby                    // it is only in the same item
)

// A suspect is a reference that may be the slip.
type suspect struct {
	*reference
	distance distance
}

// maxSuspects bounds the references that are looked at for one fault.
const maxSuspects = 150

// suspects returns the references that may have caused a fault, the nearest first.
func (t *trials) suspects(joint syntax.Node) []suspect {
	s, fault := t.survey, t.fault
	var list []suspect
	seen := make(map[*reference]bool)
	add := func(r *reference, d distance) {
		if !seen[r] && len(list) < maxSuspects {
			seen[r], list = true, append(list, suspect{r, d})
		}
	}
	addCarriers := func(n syntax.Node, d distance) {
		for _, r := range s.within(n) {
			if carries(r, n, fault.Code == diag.FineCount) {
				add(r, d)
			}
		}
	}
	addCarriers(fault.Span, joined)
	addCarriers(joint, joined)
	followed := make(map[*types.Object]bool)
	for i := 0; i < len(list); i++ {
		n, d := list[i].to, list[i].distance
		if followed[n] {
			continue
		}
		followed[n] = true
		switch {
		case n.Local != nil && n.Local.Generator != nil:
			addCarriers(n.Local.Generator.X, max(d, declaring))
		case s.DeclOf(n) != nil:
			addCarriers(s.DeclOf(n), max(d, declaring))
		}
		if t.isOpen(n) {
			for _, r := range s.to[n] {
				addCarriers(jointOf(r.path), tied)
			}
		}
	}
	for _, note := range fault.Notes {
		addCarriers(note.Span, tied)
	}
	for _, r := range s.within(t.home) {
		add(r, nearby)
	}
	return list
}

// isOpen reports whether inference gives a name some of its units.
func (f *finder) isOpen(obj *types.Object) bool {
	return isOpen(f.Solved.Solution.Graph(), f.Graph.TypeOf(obj))
}

func isOpen(g *flow.Reading, t flow.Type) bool {
	if t.Kind == types.Array {
		return isOpen(g, t.Member()) || slices.ContainsFunc(t.IndexSets(), func(dim flow.Type) bool { return isOpen(g, dim) })
	}
	first := g.QuantityOf(t.Node)
	for q := first; q != nil && q.Written == nil; {
		if g.DomainOf(q) == nil {
			return g.DefinitionOf(q) == nil
		}
		q = g.QuantityOf(g.DomainOf(q).From)
		if q == first {
			break
		}
	}
	return false
}

// carries reports whether a reference has a say in the unit of a node that holds it.
// A subscript has none, except on fine counts or if it is the node's own.
func carries(r *reference, n syntax.Node, fine bool) bool {
	has := true
	for i := len(r.path) - 2; has && i >= 0 && n.Where().Contains(r.path[i].Where()); i-- {
		switch part := r.path[i+1]; holder := r.path[i].(type) {
		case *syntax.Access:
			has = holder.X == part || holder == n || fine
		case *syntax.Comprehension:
			has = holder.Body == part
		case *syntax.If:
			has = !slices.Contains(holder.Conds, part.(syntax.Expr))
		}
	}
	return has
}

// jointOf returns the node at which the unit of the innermost node of a path
// last meets another: a comparison, a subscripted array, a call or a declaration.
func jointOf(path []syntax.Node) syntax.Node {
	joint := path[len(path)-1]
	for i, part := range slices.Backward(path[1:]) {
		switch holder := path[i].(type) {
		case *syntax.Access:
			if holder.X != part {
				return holder
			}
		case *syntax.Chain:
			if syntax.OpOf(holder) <= syntax.And {
				return joint
			}
			if flow.IsRelation(holder) {
				return holder
			}
		case *syntax.Comprehension:
			if holder.Body != part {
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
