package set

// Where one unit gets several answers, each place that has it goes to the side
// of one of them. The sides are minimum cuts: of the uses that join two sides,
// and of the declarations that are parted from others with the same words.

import (
	"cmp"
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lists"
	"mzu/solver"
)

// What it costs to part two places.
const (
	castCost   = 1 << 10
	rateCost   = castCost / 4     // a literal explains the use, as in 7 * weeks
	idiomCost  = castCost * 3 / 4 // such a use joins different things as often as not
	setCost    = castCost * 16    // a named range is what its size counts
	rangeCost  = castCost * 4     // a domain or a range says what a thing is, and is no mere use
	stringCost = castCost * 256   // other tools would take a comment in a string for text
	wordCost   = castCost / 4
)

func (k *class) sideOf(place int) *goal { return cmp.Or(k.sides[place], k.main) }

func (k *class) parts(l link) bool { return k.sideOf(l.from) != k.sideOf(l.to) }

func (s *shifts) cost(e *flow.Edge) int64 {
	cost, terms := int64(castCost), s.g.Operands(e.To)
	switch from, declared := &s.g.Nodes[e.From], s.g.QuantityOf(e.To); {
	case s.Comments && s.g.IsInString(e.At):
		return stringCost
	case from.Op == flow.Product && slices.ContainsFunc(s.g.Operands(e.From), func(f flow.Edge) bool { return f.From == flow.Bare }):
		return rateCost
	case e.IsTerm() && len(terms) == 2 && (terms[0].From.IsBare() || terms[1].From.IsBare()):
		return setCost // n - 1 is what n is, so its use is the one to cast
	case s.Evidence.Tie(&s.g.Graph, e).IsIdiom():
		cost = idiomCost
	case s.namedRanges[e.From] && e.Kind == flow.Assigned, s.namedRanges[e.To] && e.Kind == flow.Operand:
		cost = setCost
	case e.Kind == flow.Operand && flow.IsRange(s.g.Nodes[e.To].At), e.Kind == flow.Restated, declared != nil && declared.Domain == e.Ref:
		cost = rangeCost
	}
	if !flow.IsAtom(flow.Innermost(e.At)) {
		cost++ // it may need brackets
	}
	return cost
}

// divide finds the sides of a class. Each is the least that must go with its answer.
func (s *shifts) divide(k *class) {
	var heads []*goal
	for _, g := range k.goals {
		if !slices.ContainsFunc(heads, func(h *goal) bool { return h.unit.Equal(g.unit) }) {
			heads = append(heads, g)
		}
	}
	k.main = heads[0]
	if len(heads) == 1 {
		return
	}
	k.sides = make(map[int]*goal)
	largest := 0
	for _, head := range heads {
		size, isInside := 0, s.network(k, head).side(len(s.olds), len(s.olds)+1)
		for place := range s.olds {
			if isInside(place) && k.sides[place] == nil {
				k.sides[place], size = head, size+1
			}
		}
		if head.unit.Equal(k.old) {
			size = len(s.olds)
		}
		if size > largest {
			k.main, largest = head, size
		}
	}
}

// network returns the places of a class, followed by a vertex for one side and a vertex for the others.
func (s *shifts) network(k *class, head *goal) *network {
	n := newNetwork(len(s.olds) + 2)
	involves := func(place int) bool { return s.olds[place].Equal(k.old) || overlap(s.olds[place], k.old) }
	for _, l := range s.links {
		if involves(l.from) {
			n.link(l.from, l.to, l.cost)
		}
	}
	// Two parts of a product move together. Three or more are left to the equations.
	for _, p := range s.products {
		if p := lists.Filter(p, func(t solver.Term) bool { return involves(int(t.Var)) }); len(p) == 2 {
			n.link(int(p[0].Var), int(p[1].Var), firm)
		}
	}
	for _, place := range s.staying {
		n.link(place, fixed, firm)
	}
	words := make(map[string]int)
	call := func(vertex int, name string) {
		for _, word := range lexicon.Words(name) {
			if words[word] == 0 {
				words[word] = n.vertex()
			}
			n.link(vertex, words[word], wordCost)
		}
	}
	for _, g := range k.goals {
		side := len(s.olds)
		if !g.unit.Equal(head.unit) {
			side++
		}
		n.link(side, int(g.node), firm)
		if g.unit.Equal(k.old) {
			n.link(side, fixed, firm)
		}
		call(side, g.unit.String())
	}
	for _, q := range s.g.Quantities {
		if q.IsValue() && s.olds[q.Node].Equal(k.old) {
			call(int(q.Node), q.Name)
			if clue := s.Evidence.Meaning(q); clue != nil {
				call(int(q.Node), clue.Noun+" "+strings.TrimSuffix(clue.Dimension, lexicon.Space)) // a width is no height
			}
		}
	}
	return n
}
