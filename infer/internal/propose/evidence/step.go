package evidence

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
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
	Position *flow.Quantity
	// Level reports that it rises and falls, or is carried over exactly, as a stock is.
	Level bool
	At    source.Span // the comparison
}

// maxStepTerms bounds the terms of a comparison that is read as a step.
const maxStepTerms = 8

// A signedTerm is a declaration on one side of a comparison, or the other.
type signedTerm struct {
	quantity *flow.Quantity
	sign     int
}

// IsOffsetFrom reports whether the model has a step of an offset from a position.
func (ev *Evidence) IsOffsetFrom(offset, position *flow.Quantity) bool {
	return ev.offsets[[2]*flow.Quantity{offset, position}]
}

func (ev *Evidence) readComparisons() {
	var terms []signedTerm
	for id := range flow.ID(len(ev.g.Nodes)) {
		if n := &ev.g.Nodes[id]; n.Compares && n.Count == 2 {
			sides := ev.g.Operands(id)
			ev.readChoice(syntax.OpOf(n.At), &sides[0], &sides[1])
			terms = appendTerms(ev.g, appendTerms(ev.g, terms[:0], sides[0].From, +1), sides[1].From, -1)
			if 3 <= len(terms) && len(terms) <= maxStepTerms {
				ev.readStep(n.At, terms)
			}
		}
	}
}

func (ev *Evidence) readStep(comparison syntax.Node, terms []signedTerm) {
	positions, level := cancelling(terms), flow.IsEquality(comparison)
	offsets := slices.DeleteFunc(terms, func(t signedTerm) bool { return slices.Contains(positions, t.quantity) })
	for _, position := range positions {
		for _, t := range offsets {
			ev.offsets[[2]*flow.Quantity{t.quantity, position}] = true
			level = level || t.sign != offsets[0].sign
		}
		ev.Steps = append(ev.Steps, Step{position, level, comparison.Where()})
		if !level {
			ev.note(position, lexicon.Sense{Noun: "start", Dimension: "time"}, lexicon.Offset, comparison.Where())
		}
	}
}

// appendTerms appends the declarations that a sum adds and subtracts.
func appendTerms(g *flow.Graph, terms []signedTerm, id flow.ID, sign int) []signedTerm {
	id = g.Viewed(id)
	if q := g.QuantityOf(id); q != nil {
		return append(terms, signedTerm{q, sign})
	}
	// To bound abs(a - b) is to balance two amounts as often as to space two positions.
	n := &g.Nodes[id]
	isWrapper := n.Op == flow.Meet && n.Count == 1 && syntax.CallOf(n.At, "abs") == nil
	for _, e := range g.EachOperand(id) {
		if e.Kind == flow.Added || isWrapper && !e.Closed {
			terms = appendTerms(g, terms, e.From, sign)
		} else if e.Kind == flow.Taken {
			terms = appendTerms(g, terms, e.From, -sign)
		}
	}
	return terms
}

// cancelling returns the one declaration that occurs just twice, with opposite
// signs, or two parameters such as s1 and s2 that do so between them.
func cancelling(terms []signedTerm) (found []*flow.Quantity) {
	for _, t := range terms {
		same := make([]signedTerm, 0, maxStepTerms)
		for _, u := range terms {
			if u.quantity == t.quantity || areNamesakes(u.quantity, t.quantity) {
				same = append(same, u)
			}
		}
		if len(same) == 2 && same[0].sign != same[1].sign && (found == nil || t.quantity.Type.Var && !found[0].Type.Var) {
			found = slices.Compact([]*flow.Quantity{same[0].quantity, same[1].quantity})
		}
	}
	return found
}

// areNamesakes reports whether the names of two parameters differ only in their last character.
func areNamesakes(a, b *flow.Quantity) bool {
	return a.Scope == flow.InParameters && b.Scope == flow.InParameters && len(a.Name) > 1 && a.Name[:len(a.Name)-1] == b.Name[:len(b.Name)-1]
}
