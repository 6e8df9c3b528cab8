package evidence

// Modellers name the columns of a table by constants:
//
//	int: WEIGHT = 1; int: PRICE = 2;
//	item[i, WEIGHT]
//
// Such a heading says what its column holds, but is itself only a position.

import (
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// findHeadings makes each heading a field, whatever it is called.
func (ev *Evidence) findHeadings() {
	g := ev.g
	subscripts := make(map[*flow.Quantity]int)
	count := func(id flow.ID) {
		if s := g.QuantityOf(id); s != nil && isNumeral(g, s) {
			subscripts[s]++
		}
	}
	for _, pin := range g.Pins {
		for _, id := range pin.Subscripts {
			count(id)
		}
	}
	for i := range g.Edges {
		if e := &g.Edges[i]; e.Kind == flow.Subscript {
			count(e.From)
		}
	}
	for s, n := range subscripts {
		if f := ev.of(s); n == f.uses {
			f.heading = true
			f.clues = []Clue{{lexicon.Sense{Noun: "field", Qualifier: firstWord(s), Role: lexicon.Unknown}, Name, s.Ident.Span, s}}
		}
	}
}

// isNumeral reports whether s is a constant of the model that a literal defines.
func isNumeral(g *flow.Graph, s *flow.Quantity) bool {
	if s.Scope != flow.InModel || s.Dims != nil || s.Type.Var || s.Type.Set || s.Definition == 0 {
		return false
	}
	_, isLiteral := g.Edge(s.Definition).At.(*syntax.Lit)
	return isLiteral
}

// firstWord returns the table that a heading such as clue_row is named for, or "".
func firstWord(s *flow.Quantity) string {
	if words := lexicon.Words(s.Name); len(words) > 1 {
		return words[0]
	}
	return ""
}

// IsHeading reports whether a declaration only picks a column or a row of some array.
func (ev *Evidence) IsHeading(s *flow.Quantity) bool { return ev.of(s).heading }
