// Package stated reads the scales that a plain model states, and follows them
// through its arithmetic.
//
// People put scales in names, in comments and in printed text:
//
//	int: drive_hours;
//	int: pause;          % in minutes
//	output ["\(shift) min"];
//
// Where two of them meet, the model needs a factor. It may have the right one,
// as in 60 * drive_hours + pause, or it has a [Clash]. Scales that clash nowhere
// are an [Agreement], from which inference proposes real units.
//
// The units and their factors are those of units.mzn. A word counts only where
// it can mean nothing else: load_min, second_start, m and n_days state no scale.
package stated

import (
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Statement is a place where a model gives the scale of a declaration.
type Statement struct {
	Phrase
	Quantity *flow.Quantity // or nil for a text or a written unit
	Index    int            // of the quantity, in any graph of the model
	At       source.Span
	Source   string // as the subject of a sentence: "the comment on pause"

	shown syntax.Expr // what a text stands beside, with its node
	node  flow.ID
}

// Note returns the statement as a remark on its place.
func (s *Statement) Note() diag.Note {
	return diag.Note{Span: s.At, Message: s.Source + " says " + s.Phrase.String()}
}

// Scales are the scales that one model states.
type Scales struct {
	g          *flow.Graph
	statements []*Statement // in the order of the declarations
	written    []units.Unit // the real units that the model writes, if it has statements
	converts   bool         // two of them are scales of one thing, so they do not count as statements
	labels     []*Statement // on what is more than a declaration, or has a statement already
}

// Read finds the statements of a model.
func Read(g *flow.Graph) *Scales {
	s := &Scales{g: g}
	if g.IsGenerated() {
		return s
	}
	spelledOut := map[string]bool{"": true} // by dimension; "" is the habit of a statement that needs none
	for _, q := range g.Quantities {
		if st := s.statementOn(q); st != nil {
			s.statements = append(s.statements, st)
			if st.habit == "" {
				spelledOut[builtins()[strings.ToLower(st.of)].dimension] = true
			}
		}
	}
	stated := make(map[*flow.Quantity]bool)
	s.statements = slices.DeleteFunc(s.statements, func(st *Statement) bool {
		stated[st.Quantity] = spelledOut[st.habit]
		return !spelledOut[st.habit]
	})
	for _, l := range labelled(g) {
		if q := g.QuantityOf(l.node); q == nil || stated[q] {
			s.labels = append(s.labels, l)
		} else if isAmount(q) && !isCount(q) {
			s.statements = append(s.statements, s.statement(l.Phrase, q, l.At, "the text printed with "))
			stated[q] = true
		}
	}
	s.tellCents()
	if len(s.statements) > 0 { // else nothing can clash or agree
		s.readWritten()
	}
	return s
}

func isAmount(q *flow.Quantity) bool { return q.IsValue() && !q.Type.Set && q.Type.Enum == nil }

// isCount reports whether q only says how many there are of something, as
// n_days does, and a size called weeks.
func isCount(q *flow.Quantity) bool {
	words := lexicon.Words(q.Ident.Name)
	sense := lexicon.Read(words)
	return sense.Counts && !sense.Per || q.Sizes && len(words) == 1 && !sense.IsMeasure()
}

// statementOn returns what the name of q and the comment on it say, or nil.
func (s *Scales) statementOn(q *flow.Quantity) *Statement {
	if !isAmount(q) {
		return nil
	}
	named := readName(q.Ident.Name)
	commented, at := s.readCommentOn(q)
	phrase, _ := named.with(commented)
	switch {
	case phrase.isEmpty() || isCount(q):
		return nil
	case named.isEmpty():
		return s.statement(phrase, q, at, "the comment on ")
	}
	return s.statement(phrase, q, q.Ident.Span, "the name ")
}

func (s *Scales) statement(p Phrase, q *flow.Quantity, at source.Span, from string) *Statement {
	return &Statement{Phrase: p, Quantity: q, Index: int(s.g.Nodes[q.Node].Ref), At: at, Source: from + q.Name}
}

func (s *Scales) readCommentOn(q *flow.Quantity) (Phrase, source.Span) {
	m := s.g.Model
	words, at := lexicon.CommentOn(m, q.Ident)
	// A comment after two fields or locals belongs to the second.
	gap := source.Span{Start: q.Ident.End, End: max(q.Ident.End, at.Start)}
	isAnothers := (q.Field || q.Scope == flow.InLet) && strings.Contains(m.Text(gap), ":")
	if q.Scope > flow.InLet || isAnothers || words == nil && !strings.ContainsAny(m.Text(at), "$€£[(") {
		return Phrase{}, at
	}
	isName := func(text string) bool { return m.Globals[text] != nil || m.Globals[strings.ToUpper(text)] != nil }
	return readComment(m.Text(at), lexicon.ReadName(q.Ident.Name), isName), at
}

// tellCents makes cents those of the euro, if that is the model's currency.
func (s *Scales) tellCents() {
	byUnit := make(map[string][]*Statement)
	for _, st := range slices.Concat(s.statements, s.labels) {
		byUnit[st.of] = append(byUnit[st.of], st)
	}
	if byUnit["euro"] != nil && byUnit["dollar"] == nil {
		for _, st := range byUnit["cent"] {
			st.of = "eurocent"
		}
	}
}

func (s *Scales) readWritten() {
	table, seen := s.g.Model.Units, make(map[*units.Basic]bool)
	for _, u := range s.g.Notation.Units() {
		for _, f := range table.Concrete(u).Factors() {
			if !seen[f.Basic] {
				seen[f.Basic] = true
				s.written = append(s.written, units.Of(f.Basic))
			}
		}
	}
	s.converts = table.HasAlike(s.written)
}
