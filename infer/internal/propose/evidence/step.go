package evidence

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A Step is a position and a declared offset from it, as in
//
//	start[i] + length[i] <= start[j]
//	start[j] - start[i] >= length[i]
//
// The position occurs twice and cancels out, which no sum of amounts does.
// A level that accumulates does too, but then the two sides are equal.
type Step struct {
	Position, Offset *flow.Quantity
	// Level reports that it rises and falls, or is carried over exactly, as a stock is.
	Level bool
	At    flow.ID // the comparison
}

// maxStepTerms bounds the terms of a comparison that is read as a step.
const maxStepTerms = 8

// A signedTerm is a declaration on one side of a comparison, or the other.
type signedTerm struct {
	quantity *flow.Quantity
	sign     int
}

// Steps returns the steps of the model.
func (ev *Evidence) Steps() []Step { return ev.steps }

func findSteps(g *flow.Graph) []Step {
	var steps []Step
	var terms []signedTerm
	for id := range g.Nodes {
		if n := &g.Nodes[id]; n.Op != flow.Meet || n.Count != 2 || !flow.IsComparison(n.At) {
			continue
		}
		sides := g.Operands(flow.ID(id))
		terms = appendTerms(g, appendTerms(g, terms[:0], sides[0].From, +1), sides[1].From, -1)
		if len(terms) < 3 || len(terms) > maxStepTerms {
			continue
		}
		if position := cancelling(terms); position != nil {
			offsets := slices.DeleteFunc(terms, func(t signedTerm) bool { return t.quantity == position })
			level := flow.IsEquality(g.Nodes[id].At) || slices.ContainsFunc(offsets, func(t signedTerm) bool { return t.sign != offsets[0].sign })
			for _, t := range offsets {
				steps = append(steps, Step{position, t.quantity, level, flow.ID(id)})
			}
		}
	}
	return steps
}

// appendTerms appends the declarations that a sum adds and subtracts.
func appendTerms(g *flow.Graph, terms []signedTerm, id flow.ID, sign int) []signedTerm {
	if s := g.QuantityOf(id); s != nil {
		return append(terms, signedTerm{s, sign})
	}
	if n := &g.Nodes[id]; n.Op == flow.View {
		return appendTerms(g, terms, n.Arg, sign)
	} else if n.Op == flow.Meet {
		edges := g.Operands(id)
		for _, e := range edges {
			switch {
			case len(terms) > maxStepTerms:
				return terms
			case e.Kind == flow.Added, len(edges) == 1 && !e.Closed && !isAbs(n.At):
				terms = appendTerms(g, terms, e.From, sign)
			case e.Kind == flow.Taken:
				terms = appendTerms(g, terms, e.From, -sign)
			}
		}
	}
	return terms
}

// cancelling returns the one declaration that occurs just twice, with opposite signs.
func cancelling(terms []signedTerm) *flow.Quantity {
	var found *flow.Quantity
	for _, t := range terms {
		count, sum := 0, 0
		for _, u := range terms {
			if u.quantity == t.quantity {
				count, sum = count+1, sum+u.sign
			}
		}
		if count == 2 && sum == 0 && (found == nil || t.quantity.Type.Var && !found.Type.Var) {
			found = t.quantity
		}
	}
	return found
}

// isAbs reports whether n calls abs. To bound abs(a - b) is to balance two amounts as often as to space two positions.
func isAbs(n syntax.Node) bool {
	call, ok := n.(*syntax.Call)
	return ok && call.Name.Name == "abs"
}
