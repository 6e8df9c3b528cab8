package annotate

// What corrections write, beside a proposal.

import (
	"mzu/internal/core/flow"
	"mzu/internal/lists"
	"mzu/units"
)

// A Retyping gives the source of an edge another unit.
type Retyping struct {
	Edge  *flow.Edge
	Unit  units.Unit
	Coord bool
	Any   bool // it is cast to fit any unit instead
	// Reason says why it is cast. With none, a bare number gets an annotation instead.
	Reason string
}

// Retype returns the marks that carry out some retypings: one for each.
// The proposal needs only a solution and its values.
func (p *Proposal) Retype(list []Retyping) []Mark {
	w := newWriter(p, Options{All: true})
	for _, r := range list {
		e := r.Edge
		t := target{unit: r.Unit, reason: r.Reason, binders: w.targetOf(e).binders}
		if r.Coord {
			t.kind = flow.Coord
		}
		_, canSpell := w.spell(flow.Wild, t)
		t.any = r.Any || !canSpell
		switch {
		case e.From.IsBare() && !t.any:
			w.annotateBare(e.At, t)
		case r.Any || w.castsSeveral(e.From):
			w.castWhole(e.At, t)
		default:
			w.cast(e.At, e.From, t)
		}
	}
	return w.sorted()
}

// castsSeveral reports whether a node is a sum or the like of which more than one operand has a unit.
func (w *writer) castsSeveral(id flow.ID) bool {
	if w.g.Nodes[id].Op != flow.Meet {
		return false
	}
	operands := lists.Filter(w.g.Operands(id), func(e flow.Edge) bool { return e.From.HasUnit() })
	return len(operands) != 1 || w.castsSeveral(operands[0].From)
}

// Declare returns the marks that give a declaration a unit. With the kind
// Either, they state a kind only where the type can do no other.
func (p *Proposal) Declare(q *flow.Quantity, unit units.Unit, kind flow.CoordKind) []Mark {
	w := newWriter(p, Options{All: true})
	if q.Syntax == nil || !w.g.IsOwn(q.Ident) {
		return nil
	}
	if kind == flow.Delta && !flow.IsRange(q.Syntax.Domain) {
		kind = flow.Either
	}
	t := target{unit: unit, kind: kind}
	w.declare(q, t)
	if len(w.marks) == 0 && q.Syntax.Domain != nil { // as in 0..n-1, which has no atom to annotate
		w.annotate(q.Syntax.Domain, t)
	}
	return w.sorted()
}
