package infer

// A model without units cannot have a unit error, but its names can contradict
// what it does. Only strong evidence makes a warning.

import (
	"slices"
	"strings"

	"mzu/internal/diag"
	"mzu/internal/flow"
	"mzu/internal/model"
	"mzu/internal/source"
	"mzu/internal/syntax"
)

// ignoreMark in a comment silences the warnings of its line.
const ignoreMark = "mzu: ignore"

func findWarnings(g *flow.Graph, h hints) diag.List {
	var list diag.List
	warnOfMixes(g, h, &list)
	warnOfSwaps(g, &list)
	return list
}

// suspects are the expressions that a warning is about. Inference casts them
// rather than believe them, so that the units it writes survive the fix.
type suspects map[source.Span]diag.Code

func suspectsOf(warnings diag.List) suspects {
	s := make(suspects)
	for _, f := range warnings {
		if s[f.Span] = f.Code; f.Code == diag.SwappedArguments {
			s[f.Notes[0].Span] = f.Code
		}
	}
	return s
}

func (s suspects) has(e *flow.Edge, code diag.Code) bool {
	return len(s) > 0 && e.Kind == flow.Operand && s[e.At.Where()] == code
}

// warnOfMixes reports a comparison of two things whose names clearly state
// different dimensions. It trusts only what stands in the comparison itself.
func warnOfMixes(g *flow.Graph, h hints, list *diag.List) {
	if len(h) < 2 {
		return
	}
	// stated[id] is a declaration with a clear hint whose unit id has.
	stated := make([]*flow.Slot, len(g.Nodes))
	objective := objectiveSums(g)
	for _, id := range g.Order() {
		switch n := &g.Nodes[id]; n.Op {
		case flow.Declared:
			if s := g.Slots[n.Ref]; h[s].clear && !s.Type.Set {
				stated[id] = s
			}
		case flow.View, flow.Subst:
			stated[id] = stated[n.Arg]
		case flow.Product:
			if selected, ok := g.Selected(id); ok {
				stated[id] = stated[selected]
			}
		case flow.Meet:
			if !n.Lenient && !objective[id] {
				stated[id] = meetHints(g, id, stated, h, list)
			}
		}
	}
}

func meetHints(g *flow.Graph, id flow.ID, stated []*flow.Slot, h hints, list *diag.List) *flow.Slot {
	var first *flow.Slot
	for _, e := range g.Operands(id) {
		switch s := stated[e.From]; {
		case s == nil || e.Index:
		case first == nil:
			first = s
		case h[s].dimension != h[first].dimension:
			if at := g.Nodes[id].At; isComparison(at) && !isEquality(at) || isCall(at) {
				f := list.Add(e.At.Where(), diag.SuspiciousMix, "%s looks like a %s, but is tied to %s, which looks like a %s",
					s.Name, h[s].dimension, first.Name, h[first].dimension)
				f.Label, f.Help = h[s].dimension+"?", "if this is meant, put `% "+ignoreMark+"` on the line"
				f.Note(first.Ident.Span, "%s suggests %s", h[first].origin(), h[first].dimension)
				f.Note(s.Ident.Span, "%s suggests %s", h[s].origin(), h[s].dimension)
			}
			return nil
		}
	}
	return first
}

func (h hint) origin() string {
	if h.commented {
		return "the comment on this"
	}
	return "this name"
}

func isCall(n syntax.Node) bool {
	_, ok := n.(*syntax.Call)
	return ok
}

// warnOfSwaps reports a call that takes an offset for its position, and that
// position for its offset.
func warnOfSwaps(g *flow.Graph, list *diag.List) {
	var steps map[step]bool
	for i := range g.Edges {
		e := &g.Edges[i]
		taken := g.SlotOf(e.From)
		if e.Like != flow.AnyCoord || e.Kind != flow.Operand || taken == nil {
			continue
		}
		if steps == nil {
			steps = make(map[step]bool)
			for _, s := range findSteps(g) {
				steps[s] = true
			}
		}
		for _, other := range g.Operands(e.To) {
			s := g.SlotOf(other.From)
			if other.Like != flow.AnyDelta || s == nil || steps[step{taken, s}] {
				continue
			}
			var evidence string
			switch {
			case steps[step{s, taken}]:
				evidence = "the model uses them the other way round"
			case namedAs(s).position && namedAs(taken).offset:
				evidence = "their names say the opposite"
			default:
				continue
			}
			f := list.Add(e.At.Where(), diag.SwappedArguments,
				"%s is passed as a position and %s as a length, but %s", taken.Name, s.Name, evidence)
			f.Label, f.Help = "a length?", "swap them; if this is meant, put `% "+ignoreMark+"` on the line"
			f.Note(other.At.Where(), "a position?")
		}
	}
}

// namedAs returns the meaning of the last word of a declaration's name.
func namedAs(s *flow.Slot) meaning {
	if words := wordsOf(ownName(s)); len(words) > 0 {
		return vocabulary()[words[len(words)-1]]
	}
	return meaning{}
}

// isIgnored reports whether a comment on its line silences a warning.
func isIgnored(m *model.Model, f *diag.Fault) bool {
	file := m.FileAt(f.Start)
	if file == nil || !f.Code.IsWarning() {
		return false
	}
	line := file.Source.Line(f.Start)
	i, _ := slices.BinarySearchFunc(file.Comments, line.Start, func(c source.Span, p source.Pos) int { return int(c.Start - p) })
	for ; i < len(file.Comments) && file.Comments[i].Start < line.End; i++ {
		if strings.Contains(file.Source.Slice(file.Comments[i]), ignoreMark) {
			return true
		}
	}
	return false
}
