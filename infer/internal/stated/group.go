package stated

// Scales meet in groups. The three names of shift_minutes = drive_hours + pause_minutes
// are one group, so that one slip gets one warning and one fix.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A term is one of the things that must have one scale.
type term struct {
	*value
	at    syntax.Node
	node  flow.ID
	fixed bool // no factor can be written on it, as it is a declaration or a text
}

func (t term) side() Side { return Side{t.at, t.spelled(), t.origin} }

// A group is the terms of a comparison, a sum or a definition, with those of the sums within it.
type group struct {
	terms []term
	// weighed marks an objective, whose numbers are weights and need convert nothing.
	weighed bool
	meeting Meeting
}

// groups returns every place where scales meet.
func (e *evaluation) groups() []group {
	var groups []group
	inner := make(map[flow.ID]bool) // the Meets that are part of a group
	add := func(target *value, at syntax.Node, source term, meeting Meeting) {
		if target.kind == scaled {
			terms := e.appendTerms([]term{{value: target, at: at, fixed: true}}, source, inner)
			groups = append(groups, group{terms: terms, meeting: meeting})
		}
	}
	for edge := range e.g.EachEdge(flow.Assigned) {
		switch q := e.g.QuantityOf(edge.To); {
		case edge.Index || edge.Coercion != flow.Unified:
		case q == nil:
			add(&e.values[edge.To], e.g.Nodes[edge.To].At, e.termOf(edge), AsEquals)
		case edge.Ref == q.Domain && e.size(e.values[edge.From].unit, e.values[edge.To].unit) <= 1:
			// A domain in a smaller unit is only a generous bound.
		case isList(edge.At) && !e.isStated(q.Node): // of things to search on or to show, which may differ
			inner[edge.From] = true
		case e.known[q.Node].kind == scaled || q.Written != nil:
			add(&e.values[q.Node], q.Ident, e.termOf(edge), AsEquals)
		}
	}
	places := make(map[*syntax.Ident]int) // of each parameter in its list
	for _, f := range e.g.Functions[1:] {
		for i, param := range f.Syntax.Params {
			places[param.Name] = i
		}
	}
	for c := range e.g.EachCall() {
		call, ok := c.At.(*syntax.Call)
		c.EachFormal(func(id flow.ID, q *flow.Quantity) {
			i, isParam := places[q.Ident]
			if ok && !q.Index && isParam && i < len(call.Args) && call.Args[i].Name == nil {
				add(&e.values[q.Node], q.Ident, term{value: &e.values[id], at: call.Args[i].X, node: id}, AsEquals)
			}
		})
	}
	for _, l := range e.labels {
		if u, ok := l.In(e.table); ok && e.written == nil {
			add(&value{kind: scaled, unit: u, origin: l}, l.At, term{value: &e.values[l.node], at: l.shown, node: l.node}, InText)
		}
	}
	for id := flow.ID(len(e.g.Nodes) - 1); id.HasUnit(); id-- {
		if n := &e.g.Nodes[id]; n.Op == flow.Meet && e.values[id].mixed && !inner[id] && !n.Lenient {
			groups = append(groups, group{terms: e.termsOf(id, inner), weighed: e.isWeighed(id)})
		}
	}
	return slices.DeleteFunc(groups, func(g group) bool { return len(g.terms) < 2 })
}

// isWeighed reports whether a Meet is the objective or defines it, under a name that states no scale.
func (e *evaluation) isWeighed(id flow.ID) bool {
	isNamed := flow.IsComparison(e.g.Nodes[id].At) && anyOperand(e.g, id, e.isStated)
	return !isNamed && (e.weighs(id) || anyOperand(e.g, id, e.weighs))
}

// isStated reports whether a node is a declaration that has a statement of its own.
func (e *evaluation) isStated(id flow.ID) bool {
	v, q := &e.values[id], e.g.QuantityOf(id)
	return q != nil && v.kind == scaled && v.origin.Quantity == q
}

func isList(x syntax.Node) bool {
	return syntax.Is[*syntax.ArrayLit](x) || syntax.OpOf(x) == syntax.Concat
}

func (e *evaluation) termOf(edge *flow.Edge) term {
	return term{value: &e.values[edge.From], at: edge.At, node: edge.From, fixed: edge.Path() != nil}
}

// termsOf returns the operands of a Meet that have a scale. Given a set of
// inner Meets, it takes those that are mixed apart, and adds them to the set.
func (e *evaluation) termsOf(id flow.ID, inner map[flow.ID]bool) (terms []term) {
	for _, edge := range e.g.EachOperand(id) {
		if !edge.Index && e.g.PassesUnit(edge) {
			terms = e.appendTerms(terms, e.termOf(edge), inner)
		}
	}
	return terms
}

func (e *evaluation) appendTerms(terms []term, t term, inner map[flow.ID]bool) []term {
	id := e.g.Viewed(t.node)
	if n := &e.g.Nodes[id]; inner != nil && t.mixed && n.Op == flow.Meet && t.at.Where().Contains(n.At.Where()) {
		inner[id] = true
		return append(terms, e.termsOf(id, inner)...)
	}
	if t.kind == scaled {
		terms = append(terms, t)
	}
	return terms
}

// finest returns the term that others are to be converted to: the one in the
// smallest unit, which needs no division. Of those it is the least multiplied.
func (e *evaluation) finest(terms []term) term {
	best := terms[0]
	for _, t := range terms {
		size := e.size(t.unit, best.unit)
		if 0 < size && size < 1 || size == 1 && math.Abs(math.Log(t.times())) < math.Abs(math.Log(best.times())) {
			best = t
		}
	}
	return best
}

// targetOf returns the term of a group whose scale the others are to have.
func (e *evaluation) targetOf(g group) term {
	if g.terms[0].fixed {
		return g.terms[0]
	}
	return e.finest(g.terms)
}
