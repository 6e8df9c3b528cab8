package annotate

// What corrections write, beside a proposal.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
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
		t := target{unit: r.Unit, coord: r.Coord, reason: r.Reason, binders: w.targetOf(e).binders}
		_, canSpell := w.spell(t)
		t.any = r.Any || !canSpell
		switch at := flow.Innermost(e.At); {
		case r.Any:
			w.put(at, t, true, !flow.IsAtom(at))
		case e.From.IsBare() && canSpell:
			w.annotateBare(at, t)
		case !flow.IsAtom(at) && w.castsSeveral(e.From):
			w.put(at, t, true, true)
		default:
			w.cast(at, e.From, t)
		}
	}
	return w.sorted()
}

// castsSeveral reports whether a node is a sum or the like of which more than one operand has a unit.
func (w *writer) castsSeveral(id flow.ID) bool {
	if w.g.Nodes[id].Op != flow.Meet {
		return false
	}
	operands := slices.DeleteFunc(slices.Clone(w.g.Operands(id)), func(e flow.Edge) bool { return !e.From.HasUnit() })
	return len(operands) != 1 || w.castsSeveral(operands[0].From)
}

// Declare returns the marks that give a declaration a unit. With the kind
// Either, they state a kind only where the type can do no other.
func (p *Proposal) Declare(q *flow.Quantity, unit units.Unit, kind flow.CoordKind) []Mark {
	w := newWriter(p, Options{All: true})
	if q.Syntax == nil || !w.g.IsOwn(q.Ident) {
		return nil
	}
	t := target{unit: unit, coord: kind == flow.Coord, extent: kind == flow.Extent, delta: kind == flow.Delta && flow.IsRange(q.Syntax.Domain)}
	if w.declare(q, t); len(w.marks) == 0 && q.Syntax.Domain != nil { // as in 0..n-1, which has no atom to annotate
		w.put(q.Syntax.Domain, t, false, true)
	}
	return w.sorted()
}

// Item returns the insertion of a unit item, given without its semicolon:
// before a file's other unit items, but below the include of units.mzn.
func Item(f *model.File, item string, comments bool) source.Edit {
	text := (&writer{Options: Options{Comments: comments}}).inserted(item + ";")
	var at source.Pos
	var ownLine bool
	if i := slices.IndexFunc(f.Items, isUnitDeclaration); i >= 0 || !slices.ContainsFunc(f.Items, isNoInclude) {
		start := f.Items[max(i, 0)].Where().Start
		if mark, ok := f.MarkAt(start); ok {
			start = mark.Start
		}
		if at, ownLine = lineStart(f.Source, start); !ownLine {
			at = start
		}
	} else {
		at, ownLine = placeForItems(f)
	}
	if ownLine {
		text += f.Source.Newline()
	}
	return source.Insertion(at, text)
}

func isUnitDeclaration(item syntax.Item) bool { return DeclaredBy(item) != nil }

func isNoInclude(item syntax.Item) bool {
	_, isInclude := item.(*syntax.Include)
	return !isInclude
}
