package evidence

import (
	"cmp"
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// describingWords is how much of a comment or a label says what a declaration
// is. What comes later tends to speak of other things.
const describingWords = 7

// Meaning returns the first clue to a declaration that the lexicon understands, or nil.
func (ev *Evidence) Meaning(q *flow.Quantity) *lexicon.Clue {
	for i, c := range ev.of(q).clues {
		if c.Role != lexicon.Unknown || c.Counts && c.Noun != "" {
			return &ev.of(q).clues[i]
		}
	}
	return nil
}

// Role returns the role that the clues give a declaration.
func (ev *Evidence) Role(q *flow.Quantity) lexicon.Role {
	if c := ev.Meaning(q); c != nil {
		return c.Role
	}
	return lexicon.Unknown
}

// IsNamed reports whether the model's own words, and no signature, give a declaration a role.
func (ev *Evidence) IsNamed(q *flow.Quantity, role lexicon.Role) bool {
	c := ev.Meaning(q)
	return c != nil && c.Role == role && c.Source != lexicon.Signature
}

// note records a clue, unless it says nothing new or is of a heading. The most trusted come first.
func (ev *Evidence) note(q *flow.Quantity, sense lexicon.Sense, from lexicon.Source, at source.Span) {
	f := ev.of(q)
	saysSame := func(c lexicon.Clue) bool { return c.Source == from && c.Dimension == sense.Dimension }
	if (sense.Noun != "" || sense.Per) && !ev.IsHeading(q) && !slices.ContainsFunc(f.clues, saysSame) {
		f.clues = append(f.clues, lexicon.Clue{Sense: sense, Source: from, At: at, Quantity: q})
	}
}

// readName is [lexicon.ReadName] with a memory, as generated models number one name thousands of times.
func (ev *Evidence) readName(id *syntax.Ident) lexicon.Sense {
	name := strings.TrimRight(id.Name, "0123456789_")
	if _, ok := ev.senses[name]; !ok {
		ev.senses[name] = lexicon.ReadName(name)
	}
	return ev.senses[name]
}

func (ev *Evidence) readNames() {
	for _, q := range ev.g.Quantities {
		if !q.IsValue() {
			continue
		}
		sense := ev.readName(q.Ident)
		var remark lexicon.Sense
		var at source.Span
		if q.Scope == flow.InModel {
			var words []string
			words, at = lexicon.CommentOn(ev.g.Model, q.Ident)
			remark = lexicon.ReadProse(words[:min(len(words), describingWords)])
		}
		if remark.Per && remark.Role == lexicon.Rate && sense.IsMeasure() { // cost; % cost per unit distance
			sense.Role, sense.Clear = lexicon.Rate, false
		}
		ev.note(q, sense, lexicon.Name, q.Ident.Span)
		ev.note(q, remark, lexicon.Comment, at)
	}
}

// readOutput finds labels, as in "cost: \(z)" and ["cost: ", show(z)].
func (ev *Evidence) readOutput() {
	for _, v := range lexicon.Shown(ev.g.Model) {
		ev.readLabel(v.Before, v.X)
	}
}

func (ev *Evidence) readLabel(label source.Span, shown syntax.Expr) {
	if access, ok := shown.(*syntax.Access); ok {
		shown = access.X
	}
	text := ev.g.Model.Text(label)
	for _, separator := range [...]string{`\n`, `\t`, ",", ";"} {
		if i := strings.LastIndex(text, separator); i >= 0 {
			text = text[i+len(separator):]
		}
	}
	// In "x = array1d(1..", the name is not that of the size which follows.
	if q, words := ev.mentioned(shown), lexicon.Words(text); q != nil && len(words) <= describingWords && !strings.Contains(text, "..") {
		ev.note(q, lexicon.ReadProse(words), lexicon.Output, label)
	}
}

// readSignatures lends an argument the name of the standard parameter that
// takes it: what cumulative gets for its duration is a duration.
func (ev *Evidence) readSignatures() {
	for e := range ev.g.EachEdge() {
		call, ok := ev.g.Nodes[e.To].At.(*syntax.Call)
		if !ok || e.Index || len(call.Args) < 2 {
			continue
		}
		q, callee := ev.g.QuantityOf(e.From), ev.g.Info.Callee(call)
		at := slices.IndexFunc(call.Args, func(a syntax.Field) bool { return a.X == e.At })
		if q == nil || at < 0 || callee == nil || !callee.Bundled || at >= len(callee.Syntax.Params) {
			continue
		}
		name := cmp.Or(call.Args[at].Name, callee.Syntax.Params[at].Name)
		if name == nil {
			continue
		}
		if sense := ev.readName(name); sense.IsMeasure() || lexicon.IsAxis(sense.Noun) {
			sense.Clear = false // a packing may well use cumulative
			ev.note(q, sense, lexicon.Signature, e.At.Where())
		}
	}
}
