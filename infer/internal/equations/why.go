package equations

import (
	"fmt"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/solver"
)

const (
	// maxChainInMessage keeps a message short. `mzu explain` gives the whole chain.
	maxChainInMessage = 6

	// maxQuoted is how many characters of an expression a note quotes.
	maxQuoted = 40
)

// Explain returns the places that give a node its unit or, given another, that
// tie the two together. It returns none if nothing does.
func (q *System) Explain(id flow.ID, other ...flow.ID) []diag.Note {
	switch {
	case !q.Has(id):
	case len(other) == 0:
		return q.chain(Form{{Var: q.vars[id], Exp: 1}})
	case q.Has(other[0]) && q.follows(q.ratio(id, other[0])):
		return q.chain(q.ratio(id, other[0]))
	}
	return nil
}

// Why implements check.Solution.
func (q *System) Why(id flow.ID) []diag.Note {
	notes := q.Explain(id)
	if len(notes) > maxChainInMessage {
		// The last note is where the unit is written.
		notes = append(notes[:maxChainInMessage-1], notes[len(notes)-1])
	}
	return notes
}

// chain returns the places that decide a product, one for each step.
func (q *System) chain(p solver.Product) []diag.Note {
	var notes []diag.Note
	for _, source := range q.solver.Why(p) {
		var note diag.Note
		switch {
		case source >= firstAssumed:
			notes = append(notes, q.assumed[source-firstAssumed])
			continue
		case source%2 == 0:
			note = q.edgeNote(q.g.Edge(flow.EdgeRef(source / 2)))
		default:
			note = q.declarationNote(q.g.QuantityOf(flow.ID(source / 2)))
		}
		// The steps within one expression are told by the outermost.
		if q.g.Model.FileAt(note.Start) == nil || len(notes) > 0 && notes[len(notes)-1].Contains(note.Span) {
			continue
		}
		for len(notes) > 0 && note.Contains(notes[len(notes)-1].Span) {
			notes = notes[:len(notes)-1]
		}
		notes = append(notes, note)
	}
	return notes
}

func (q *System) declarationNote(s *flow.Quantity) diag.Note {
	switch {
	case s.Written != nil && s.Written.Syntax != nil:
		return diag.Note{Span: s.Written.Syntax.Span, Message: s.Name + " is declared in " + q.quote(s.Written.Syntax) + " here"}
	case s.Written != nil:
		return diag.Note{Span: s.Ident.Span, Message: s.Name + " has its unit from the standard signature"}
	case q.rigour == Strict:
		return diag.Note{Span: s.Ident.Span, Message: s.Name + " is declared with no unit here"}
	}
	return diag.Note{Span: s.Ident.Span, Message: "nothing written fixes this unit, so it is named after " + s.Name}
}

func (q *System) edgeNote(e *flow.Edge) diag.Note {
	to := &q.g.Nodes[e.To]
	note := diag.Note{Span: e.At.Where()}
	subject := q.quote(e.At)
	if e.Index {
		subject = "the index set of " + subject
	}
	s := q.g.QuantityOf(e.To)
	switch {
	case to.Op == flow.Meet:
		note.Span, note.Message = to.At.Where(), q.meetMessage(e.To)
	case e.Kind == flow.Subscript:
		note.Message = subject + " is a subscript, so it has the unit of the index set"
	case e.To == flow.One:
		note.Message = subject + " must be unitless"
	case s != nil && s.Domain == e.Ref:
		note.Message = subject + " is the domain of " + s.Name
	case s != nil:
		note.Message = subject + " defines " + s.Name
	case syntax.Is[*syntax.Call](to.At):
		note.Message = subject + " is passed to " + to.At.(*syntax.Call).Name.Name
	default:
		note.Message = subject + " must have the unit of " + q.quote(to.At)
	}
	return note
}

func (q *System) meetMessage(id flow.ID) string {
	switch at := q.g.Nodes[id].At.(type) {
	case *syntax.Call:
		return "the signature of " + at.Name.Name + " ties these together"
	case *syntax.Range:
		return "the bounds of a range have one unit"
	case *syntax.If:
		return "the branches have one unit"
	case *syntax.ArrayLit, *syntax.SetLit:
		return "the elements have one unit"
	}
	if operands := q.g.Operands(id); operands[0].Kind != flow.Operand {
		return "the terms of a sum have one unit"
	} else if len(operands) == 2 {
		return fmt.Sprintf("%s and %s have one unit", q.quote(operands[0].At), q.quote(operands[1].At))
	}
	return "the operands have one unit"
}

// quote returns the text of a node on one short line.
func (q *System) quote(n syntax.Node) string {
	text := q.g.Model.Text(n.Where())
	words := strings.Fields(strings.ToValidUTF8(text[:min(len(text), 8*maxQuoted)], ""))
	short := []rune(strings.Join(words, " "))
	if len(short) > maxQuoted {
		return string(short[:maxQuoted-3]) + "..."
	}
	return string(short)
}
