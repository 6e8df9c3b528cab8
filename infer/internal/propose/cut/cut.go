// Package cut decides which uses are tricks, and so become casts.
//
// A model with no units always has the useless solution in which everything is
// unitless, and one weighted objective or flattened subscript can force it. So
// the equations are added one by one, those that say most first. One waits if
// it would merge two things that the evidence tells apart, or make a
// declaration unitless. In the end it is cast if such uses are the exception,
// and believed if they are the rule.
package cut

import (
	"cmp"
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
)

// A Cast is an edge that is left out, with the reason in a modeller's words.
type Cast struct {
	Edge   *flow.Edge
	Reason string
}

// A cutter adds the edges of one system.
type cutter struct {
	*equations.System
	g  *flow.Reading
	ev *evidence.Evidence
	Options
	groups groups
	casts  []Cast
}

// A tie is an edge that is yet to be added.
type tie struct {
	*flow.Edge
	kind   evidence.Tie
	source flow.ID // the node whose group the source is of
}

// Options say what the casts are for.
type Options struct {
	Strict   bool            // a strict check, which knows no idiom
	Believed evidence.Doubts // the uses that must not be cut
}

// Solve adds the edges of a new system, except for those that it cuts and returns.
func Solve(q *equations.System, ev *evidence.Evidence, o Options) []Cast {
	c := &cutter{System: q, g: q.Graph(), ev: ev, Options: o, groups: newGroups(q, ev)}
	// The whole model has a say in what is kept apart before any function is
	// generalised, since most constraints of some models are in predicates.
	var inFunctions, inModel []tie
	for _, t := range c.addPlain(q.Pending()) {
		if c.g.OwnerOf(t.Edge) == 0 {
			inModel = append(inModel, t)
		} else {
			inFunctions = append(inFunctions, t)
		}
	}
	c.addRest(inFunctions)
	q.SolveCalls(func(calls []*flow.Edge) { c.addRest(c.addPlain(calls)) })
	c.addRest(append(inModel, c.addPlain(q.Pending())...))
	q.Choose()
	slices.SortFunc(c.casts, func(a, b Cast) int { return cmp.Compare(a.Edge.Ref, b.Edge.Ref) })
	return c.casts
}

// addPlain adds the edges that only equate two things, and returns the rest.
func (c *cutter) addPlain(edges []*flow.Edge) (rest []tie) {
	plain := make([]tie, 0, len(edges))
	for _, e := range edges {
		t := tie{e, c.ev.Tie(&c.g.Graph, e), e.From}
		if t.kind == evidence.BigM {
			t.source = c.ev.BigM(e).Node
		}
		if c.Believed.Has(e) {
			t.kind = evidence.Certain
		}
		if c.g.Strides(e) != nil && t.kind == evidence.Used {
			t.kind = evidence.Flattened
		}
		hasProduct := c.g.IsProduct(e.From) || c.g.IsProduct(e.To)
		if equations.IsOptional(e) || c.g.Strides(e) != nil || t.kind >= evidence.Flattened || hasProduct && t.kind != evidence.Certain {
			rest = append(rest, t)
		} else {
			plain = append(plain, t)
		}
	}
	c.settle(c.addEach(plain, false))
	return rest
}

// addRest adds the edges with products, then the idioms.
func (c *cutter) addRest(ties []tie) {
	isOptional := func(t tie) bool { return t.kind == evidence.Certain }
	// An edge that can hold without its equation lets all others have their say.
	optional := slices.DeleteFunc(slices.Clone(ties), func(t tie) bool { return !isOptional(t) })
	c.settle(c.addEach(slices.DeleteFunc(ties, isOptional), true))
	c.addEach(optional, true)
}

// addEach adds the ties that do no harm, the strongest first, and returns the others.
func (c *cutter) addEach(ties []tie, products bool) (waiting []crossing) {
	turn := func(t tie) evidence.Tie {
		// What defines a declaration is judged once its own parts are joined.
		if t.kind == evidence.Declared && !flow.IsRange(t.At) && c.g.Nodes[c.g.Unscaled(t.From)].Op == flow.Meet && c.g.Nodes[t.To].Op == flow.Declared {
			return evidence.Used
		}
		return t.kind
	}
	slices.SortStableFunc(ties, func(a, b tie) int { return cmp.Compare(turn(a), turn(b)) })
	for _, t := range ties {
		if x, harms := c.harm(t, products); harms {
			waiting = append(waiting, x)
		} else {
			c.accept(t)
		}
	}
	return waiting
}

// accept adds an edge, or cuts it if it contradicts the others.
func (c *cutter) accept(t tie) {
	switch within := c.IsWithinStride(t.Edge); {
	case within && c.Strict:
		c.cut(t, evidence.Flattened.Reason())
	case within:
	case c.Add(t.Edge):
		c.groups.join(t)
	case t.kind != evidence.Certain:
		c.cut(t, t.kind.Reason())
	}
}

func (c *cutter) cut(t tie, reason string) {
	c.g.Cut(t.Edge)
	c.casts = append(c.casts, Cast{t.Edge, reason})
}
