package evidence

import (
	"slices"
	"strings"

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

// IsOffsetFrom reports whether the model has a step of an offset from a position.
func (ev *Evidence) IsOffsetFrom(offset, position *flow.Quantity) bool {
	if ev.offsets == nil {
		ev.offsets = make(map[[2]*flow.Quantity]bool)
		for _, s := range ev.steps {
			ev.offsets[[2]*flow.Quantity{s.Offset, s.Position}] = true
		}
	}
	return ev.offsets[[2]*flow.Quantity{offset, position}]
}

func findSteps(g *flow.Graph) []Step {
	var steps []Step
	var terms []signedTerm
	for id := range g.Nodes {
		if n := &g.Nodes[id]; !n.Compares || n.Count != 2 {
			continue
		}
		sides := g.Operands(flow.ID(id))
		terms = appendTerms(g, appendTerms(g, terms[:0], sides[0].From, +1), sides[1].From, -1)
		if len(terms) < 3 || len(terms) > maxStepTerms {
			continue
		}
		if position, other := cancelling(terms); position != nil {
			offsets := slices.DeleteFunc(terms, func(t signedTerm) bool { return t.quantity == position || t.quantity == other })
			level := flow.IsEquality(g.Nodes[id].At) || slices.ContainsFunc(offsets, func(t signedTerm) bool { return t.sign != offsets[0].sign })
			for _, t := range offsets {
				steps = append(steps, Step{position, t.quantity, level, flow.ID(id)})
				if other != position {
					steps = append(steps, Step{other, t.quantity, level, flow.ID(id)})
				}
			}
		}
	}
	return steps
}

// appendTerms appends the declarations that a sum adds and subtracts.
func appendTerms(g *flow.Graph, terms []signedTerm, id flow.ID, sign int) []signedTerm {
	if q := g.QuantityOf(id); q != nil {
		return append(terms, signedTerm{q, sign})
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

// cancelling returns the one declaration that occurs just twice, with opposite
// signs. Two parameters such as s1 and s2 count as one.
func cancelling(terms []signedTerm) (found, other *flow.Quantity) {
	for _, t := range terms {
		count, sum, last := 0, 0, t.quantity
		for _, u := range terms {
			if u.quantity == t.quantity || areNamesakes(u.quantity, t.quantity) {
				if count, sum = count+1, sum+u.sign; u.quantity != t.quantity {
					last = u.quantity
				}
			}
		}
		if count == 2 && sum == 0 && (found == nil || t.quantity.Type.Var && !found.Type.Var) {
			found, other = t.quantity, last
		}
	}
	return found, other
}

// areNamesakes reports whether the names of two parameters differ only in their last character.
func areNamesakes(a, b *flow.Quantity) bool {
	stem := a.Name[:len(a.Name)-1]
	return a.Scope == flow.InParameters && b.Scope == flow.InParameters && stem != "" && len(a.Name) == len(b.Name) && strings.HasPrefix(b.Name, stem)
}

// isAbs reports whether n calls abs. To bound abs(a - b) is to balance two amounts as often as to space two positions.
func isAbs(n syntax.Node) bool {
	call, ok := n.(*syntax.Call)
	return ok && call.Name.Name == "abs"
}
