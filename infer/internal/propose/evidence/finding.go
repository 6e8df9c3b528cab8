package evidence

import (
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// A Finding is what one rule makes of one clue: that a declaration measures a
// dimension, or that its unit may be called by a word.
type Finding struct {
	Rule   Rule
	Word   string
	Weight int
	*lexicon.Clue
}

// Measures reports whether the word of the finding is a dimension.
func (f Finding) Measures() bool { return f.Rule < SetName }

// Defines reports whether the finding is on the set or the number of some things.
func (f Finding) Defines() bool { return f.Rule == SetName || f.Rule == CountInText }

// Spelling returns the word as the declaration's own name has it, or "".
func (f Finding) Spelling() string {
	switch {
	case f.Source != lexicon.Name && f.Rule != NounInName || f.Measures() || f.Short && !f.IsPart:
		return ""
	case f.Word == f.Noun:
		return f.Spelled
	}
	return f.Word
}

// Note puts the finding in words.
func (f Finding) Note() diag.Note {
	return diag.Note{Span: f.At, Message: f.Rule.Reason(f.Clue, f.Word)}
}

// appendFindings appends what the clues to a declaration say of its unit.
func (ev *Evidence) appendFindings(found []Finding, q *flow.Quantity) []Finding {
	facts := ev.of(q)
	for i := range facts.clues {
		c := &facts.clues[i]
		add := func(r Rule, word string, bonus int) {
			weight := r.Weight() + bonus
			// A flag is named for a condition, and a local for a step in a calculation.
			if q.Scope != flow.InModel || ev.IsYesOrNo(q) || r >= SetName && c.IsVague() && word == c.Noun {
				weight /= 3
			}
			if r.Weight() > 0 && word != "" && weight > 0 {
				found = append(found, Finding{r, word, weight, c})
			}
		}
		if c.Role != lexicon.Rate {
			add(measureRule(c), c.Dimension, 0)
		}
		if c.Source == lexicon.Signature && strings.EqualFold(q.Name, c.Noun) { // the x of diffn
			add(NounInName, c.Noun, KnownNoun.Weight())
		}
		// In gain - penalty, what is taken off does not name the whole.
		if c.Source >= lexicon.Signature || facts.subtracted {
			continue
		}
		rule, isKnown := ev.nounRule(c), c.Role != lexicon.Unknown && !c.Short
		if rule != SetName && rule != CountInText && lexicon.IsWhole(c.Noun) { // a board holds no boards
			continue
		}
		add(rule, c.Noun, KnownNoun.If(isKnown)+IndexesArray.If(rule == SetName && c.Qualifier == "")*facts.indexes)
		if c.Source == lexicon.Name {
			add(WordInName, c.Qualifier, 0)
		}
	}
	return found
}

func measureRule(c *lexicon.Clue) Rule {
	switch {
	case c.Source == lexicon.Offset:
		return Stepped
	case c.Source == lexicon.Signature:
		return MeasureInSignature
	case c.Source == lexicon.Name && c.Clear:
		return MeasureInName
	case c.Source == lexicon.Name:
		return HintInName
	case c.Clear:
		return MeasureInText
	}
	return HintInText
}

func (ev *Evidence) nounRule(c *lexicon.Clue) Rule {
	q := c.Quantity
	mayCount := isConstant(q) && !c.Per
	switch {
	case c.Source == lexicon.Name && mayCount && (q.Sizes || ev.rangeOf(q) != nil || c.Counts && c.Role == lexicon.Thing):
		return SetName
	case c.Source == lexicon.Name:
		return NounInName
	case c.Source == lexicon.Comment && mayCount && (c.Counts || q.Sizes && c.Role == lexicon.Thing):
		return CountInText
	}
	return NounInText
}

// rangeOf returns the lo..hi that defines a set, or nil. q may be nil.
func (ev *Evidence) rangeOf(q *flow.Quantity) *syntax.Range {
	r, _ := ev.g.DefiningExpr(q).(*syntax.Range)
	if r != nil && (!q.Type.Set || q.Dims != nil) {
		return nil
	}
	return r
}

// maxListed is how many findings a reader wants to see.
const maxListed = 4

// Explain lists the weightiest findings on some declarations that share a unit.
func (ev *Evidence) Explain(quantities []*flow.Quantity) (notes []diag.Note) {
	var all []Finding
	for _, q := range quantities {
		if q.Scope <= flow.InLet {
			all = ev.appendFindings(all, q)
		}
	}
	slices.SortStableFunc(all, func(a, b Finding) int { return b.Weight - a.Weight })
	for _, f := range all[:min(len(all), maxListed)] {
		notes = append(notes, diag.Note{Span: f.At, Message: fmt.Sprintf("%s (evidence +%d)", f.Note().Message, f.Weight)})
	}
	return notes
}
