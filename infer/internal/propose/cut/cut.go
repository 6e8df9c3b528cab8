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
	"mzu/internal/lists"
)

// A Cast is an edge that is left out, with the reason in a modeller's words.
type Cast struct {
	Edge   *flow.Edge
	Reason string
	Tie    evidence.Rule
	Ratio  equations.Form // of its two sides, before any class is merged or named
}

// IsSuspect reports whether a warning questions the edge, so that a cast would hide a slip.
func (c Cast) IsSuspect() bool { return c.Tie == evidence.Suspect }

// A cutter adds the edges of one system.
type cutter struct {
	*equations.System
	g  *flow.Reading
	ev *evidence.Evidence
	Options
	groups  []*group         // by variable
	strides map[flow.ID]bool // the sizes that flatten a subscript
	casts   []Cast
}

// A tie is an edge that is yet to be added.
type tie struct {
	*flow.Edge
	rule   evidence.Rule
	source flow.ID // the node whose group the source is of
}

func (t tie) isTerm() bool { return t.rule >= evidence.ObjectiveTerm }

// Options say what the casts are for.
type Options struct {
	All bool // every unit will be written, so each cut needs a cast
	// Questioned uses are cut, so that their two sides stay apart. If all is written, they are believed.
	Questioned evidence.Questioned
	Inside     map[flow.EdgeRef]bool // the uses to cut in any case; see [Inward]
}

// Solve adds the edges of a new system, except for those that it cuts and returns.
func Solve(q *equations.System, ev *evidence.Evidence, o Options) []Cast {
	c := &cutter{System: q, g: q.Graph(), ev: ev, Options: o, strides: make(map[flow.ID]bool)}
	c.startGroups()
	c.settleSwitches()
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
	c.keepSizesFromCounts()
	q.Choose()
	var casts []Cast
	for _, x := range c.casts {
		// Other uses may have tied the two sides after all.
		x.Ratio = q.Ratio(x.Edge.From, x.Edge.To)
		if len(x.Ratio) > 0 {
			casts = append(casts, x)
			c.g.Cut(x.Edge)
		}
	}
	slices.SortFunc(casts, func(a, b Cast) int { return cmp.Compare(a.Edge.Ref, b.Edge.Ref) })
	return casts
}

// settleSwitches makes each 0..1 factor a plain number, so that what it
// switches on is not so much for each. That does not hold for one that counts
// the members of an enum, or where a written unit says otherwise.
func (c *cutter) settleSwitches() {
	isRate := func(e flow.Edge) bool {
		q := c.g.QuantityOf(e.From)
		return q != nil && q.Written != nil && !flow.IsBasic(q.Written.Unit)
	}
	hasRate := flow.OncePerNode(func(id flow.ID) bool { return slices.ContainsFunc(c.g.Operands(id), isRate) })
	plain := make(map[flow.ID]bool)
	for e := range c.g.EachEdge(flow.Factor) {
		if c.g.Nodes[e.From].Op == flow.View && !hasRate(e.To) {
			q := c.g.QuantityOf(c.g.Nodes[e.From].Arg)
			isFree := q == nil || q.Written == nil && q.Scope <= flow.InLet && (len(q.Dims) != 1 || q.Dims[0].Enum == nil)
			plain[e.From] = isFree && c.ev.Tie(&c.g.Graph, e) != evidence.Certain
		}
	}
	c.Decide(func(choice *flow.Choice) flow.ID {
		if plain[choice.Node] && choice.Kind == flow.Switching && slices.Contains(choice.Options, flow.One) {
			return flow.One
		}
		return flow.Wild
	})
}

// keepSizesFromCounts leaves a count open if it is tied to a size. The side of
// a board may bound the number of pieces, but is no number of pieces.
func (c *cutter) keepSizesFromCounts() {
	c.Decide(func(choice *flow.Choice) flow.ID {
		if g := c.find(choice.Node); choice.Kind == flow.Counting && g != nil && g.Size != nil && !c.g.Strict {
			return choice.Open
		}
		return flow.Wild
	})
}

// addPlain adds the edges that only equate two things, and returns the rest.
func (c *cutter) addPlain(edges []*flow.Edge) (rest []tie) {
	plain := make([]tie, 0, len(edges))
	for _, e := range edges {
		t := tie{e, c.ev.Tie(&c.g.Graph, e), c.ev.Selected(e.From)}
		if choice := c.g.ChoiceAt(t.source); choice != nil && choice.Kind == flow.Each {
			t.source = choice.Options[0]
		}
		switch isQuestioned := c.Questioned.Has(e); {
		case !c.g.TakesCast(e), c.All && (isQuestioned || !c.g.IsCastable(e)):
			t.rule = evidence.Certain
		case isQuestioned && t.rule != evidence.Certain && evidence.Suspect.Weight() > 0:
			t.rule = evidence.Suspect
		}
		isStrided := c.g.Strides(e) != nil
		if isStrided && t.rule == evidence.Used {
			t.rule = evidence.Flattened
		}
		switch {
		case c.Inside[e.Ref]:
			c.cut(t, "the calls of this function pass different things")
		case t.rule == evidence.GridDistance && c.g.MayDiffer(e):
		case equations.IsOptional(e), isStrided, t.rule >= evidence.Flattened,
			t.rule != evidence.Certain && (c.g.IsProduct(t.source) || c.g.IsProduct(e.To) || c.awaitsCall(e)):
			rest = append(rest, t)
		default:
			plain = append(plain, t)
		}
	}
	c.addEach(plain, false)
	return rest
}

// awaitsCall reports whether an edge brings the result of a call that is not yet bound.
func (c *cutter) awaitsCall(e *flow.Edge) bool {
	n := &c.g.Nodes[c.g.Unscaled(e.From)]
	return n.Op == flow.Result && n.Arg == flow.Wild
}

// addRest adds the edges with products, then the idioms.
func (c *cutter) addRest(ties []tie) {
	c.addEach(lists.Filter(ties, func(t tie) bool { return t.rule != evidence.Certain }), true)
	// An edge that can hold without its equation lets all others have their say.
	c.addEach(lists.Filter(ties, func(t tie) bool { return t.rule == evidence.Certain }), true)
}

// addEach adds the ties that do no harm, the strongest first, and settles the others.
func (c *cutter) addEach(ties []tie, products bool) {
	turn := func(t tie) evidence.Rule {
		// What defines a declaration is judged once its own parts are joined.
		if t.rule == evidence.Declared && !flow.IsRange(t.At) && c.g.Nodes[t.To].Op == flow.Declared &&
			c.g.Nodes[c.g.Unscaled(t.From)].Op == flow.Meet {
			return evidence.Used
		}
		if t.Kind == flow.Restated && t.rule == evidence.Formula { // the period of mod, before a product can use it
			return evidence.Subscript
		}
		return t.rule
	}
	slices.SortStableFunc(ties, func(a, b tie) int { return cmp.Compare(turn(a), turn(b)) })
	var waiting []crossing
	for _, t := range ties {
		if reason := c.harm(t, products); reason != "" {
			waiting = append(waiting, crossing{t, reason})
		} else {
			c.accept(t)
		}
	}
	c.settle(waiting)
}

// accept adds an edge, or cuts it if it contradicts the others.
func (c *cutter) accept(t tie) {
	switch within := c.IsWithinStride(t.Edge); {
	case within && c.g.Strict: // which knows no idiom
		c.cut(t, evidence.Flattened.Reason())
	case within:
	case c.Add(t.Edge):
		c.join(t)
	case t.rule != evidence.Certain && c.g.IsCastable(t.Edge):
		c.cut(t, t.rule.Reason())
	}
}

func (c *cutter) cut(t tie, reason string) {
	c.casts = append(c.casts, Cast{Edge: t.Edge, Reason: reason, Tie: t.rule})
}
