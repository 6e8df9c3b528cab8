package infer

import (
	"slices"
	"strings"

	"mzu/internal/flow"
	"mzu/internal/source"
)

// maxCommentWords is how much of a comment describes the declaration.
// What comes later tends to speak of other things.
const maxCommentWords = 6

// A hint is the dimension that a declaration's name or comment suggests.
type hint struct {
	dimension string
	clear     bool // enough to warn about
	commented bool // from the comment, not the name
}

// hints holds the declarations that have one.
type hints map[*flow.Slot]hint

func findHints(g *flow.Graph) hints {
	h := make(hints)
	for _, s := range g.Slots {
		if s.Scope == flow.InLibrary || s.Index {
			continue
		}
		found, vetoed := hintIn(wordsOf(ownName(s)))
		if found.dimension == "" && !vetoed && s.Scope == flow.InModel {
			if found, _ = hintIn(commentWords(g, s)); !found.clear {
				continue
			}
			found.commented = true
		}
		if found.dimension != "" {
			h[s] = found
		}
	}
	return h
}

// ownName returns a declaration's name, or the last part of a field's.
func ownName(s *flow.Slot) string { return s.Ident.Name }

// hintIn returns the one dimension that some words name.
func hintIn(words []string) (h hint, vetoed bool) {
	for _, word := range words {
		switch m := vocabulary()[word]; {
		case m.veto, m.clear && h.clear && m.dimension != h.dimension:
			return hint{}, true
		case m.dimension != "" && (m.clear || !h.clear):
			h = hint{dimension: m.dimension, clear: m.clear}
		}
	}
	return h, false
}

// vote returns the dimension that the members of a class suggest, or "".
// It takes a fair share of them, and a larger one to rename an index set.
func (h hints) vote(k *class) string {
	var best string
	var votes map[string]int
	for _, s := range k.slots {
		if found, ok := h[s]; ok && (found.clear || !k.indexes) {
			if votes == nil {
				votes = make(map[string]int)
			}
			votes[found.dimension] += 1 + 2*rank(found.clear) + rank(!found.commented)
			if votes[found.dimension] > votes[best] {
				best = found.dimension
			}
		}
	}
	if needed := len(k.slots); votes[best] < needed/3 || k.indexes && votes[best] <= needed {
		return ""
	}
	return best
}

// commentWords returns the first words of the comment on a declaration: the
// one that ends its line, or else one that has the line above to itself.
func commentWords(g *flow.Graph, s *flow.Slot) []string {
	f := g.Model.FileAt(s.Ident.Start)
	if f == nil || len(f.Comments) == 0 {
		return nil
	}
	between := func(from, to source.Pos) string {
		const near = 400 // bytes; more is not one declaration's line
		if to-from > near {
			return "\n\n"
		}
		return f.Source.Slice(source.Span{Start: from, End: to})
	}
	i, _ := slices.BinarySearchFunc(f.Comments, s.Ident.Start, func(c source.Span, p source.Pos) int { return int(c.Start - p) })
	var comment source.Span
	if i < len(f.Comments) {
		// A comment after two declarations belongs to neither for sure.
		if gap := between(s.Ident.End, f.Comments[i].Start); !strings.Contains(gap, "\n") && strings.Count(gap, ";") <= 1 {
			comment = f.Comments[i]
		}
	}
	if comment.Start == 0 && i > 0 {
		above := f.Comments[i-1]
		gap := between(above.End, s.Ident.Start)
		if strings.Count(gap, "\n") == 1 && !strings.Contains(gap, ";") &&
			strings.TrimSpace(between(f.Source.Line(above.Start).Start, above.Start)) == "" {
			comment = above
		}
	}
	if comment.Start == 0 {
		return nil
	}
	text := f.Source.Slice(comment)
	if strings.Contains(text, ";") { // code that is commented out
		return nil
	}
	words := wordsOf(text[:min(len(text), 20*maxCommentWords)])
	return words[:min(len(words), maxCommentWords)]
}
