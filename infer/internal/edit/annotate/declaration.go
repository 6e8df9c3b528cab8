package annotate

import (
	"slices"
	"strings"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// writeDeclaration annotates a declaration, unless it already has its unit
// from its text or from what it is made of.
func (w *writer) writeDeclaration(q *flow.Quantity, always bool) {
	value := w.Values[q.Node]
	isWritten := q.Written != nil && q.Written.Syntax != nil
	if q.Syntax == nil || !w.g.CanAnnotate(q) || isWritten || value.Loose && !w.Strict || w.WhyOpen(q, w.Options) != "" {
		return
	}
	t, needsKind := target{unit: w.UnitOf(q.Node)}, w.needsKind(q)
	switch kind := w.CoordKind(q.Node); {
	case w.NoCoordKinds:
	case q.Split && w.hasCoords(t.unit): // some columns may be coordinates, and some differences
		t.kind = flow.Extent
	case kind >= flow.Coord:
		t.kind = kind
	case needsKind && !w.Strict && flow.IsRange(q.Syntax.Domain):
		t.kind = flow.Delta
	}
	if t.kind == flow.Either && q.Written != nil && value.CoordKind == flow.Delta && !needsKind {
		t.kind = flow.Delta // a plain $u would also accept a coordinate
	}
	// A restatement would say nothing, not even its kind.
	isNews := w.Strict || !w.g.IsRestatement(q) || w.CoordKind(q.Node) >= flow.Coord || needsKind
	if hasUnitFromDomain(q) {
		isNews = t.kind == flow.Coord && value.CoordKind != flow.Coord || t.kind == flow.Extent || !w.Strict && needsKind
	}
	if always || isNews {
		w.declare(q, t)
	}
}

// hasCoords reports whether a declaration or a cast is to be a coordinate of a unit.
func (p *Proposal) hasCoords(u units.Unit) bool {
	return p.CoordKinds.IsAxis(u) || slices.ContainsFunc(p.CoordKinds.Casts, func(e *flow.Edge) bool { return p.UnitOf(e.From).Equal(u) }) ||
		slices.ContainsFunc(p.Values, func(v check.Value) bool { return v.CoordKind == flow.Coord && v.Unit.Equal(u) })
}

func hasUnitFromDomain(q *flow.Quantity) bool {
	return q.Syntax.Kind == syntax.DomainType && q.Domain != 0 && q.Written == nil
}

// declare annotates the type of a declaration.
func (w *writer) declare(q *flow.Quantity, t target) {
	t.declared = q
	if q.Indexes != nil && !hasUnitFromDomain(q) {
		t.binders = w.binders(q, t.unit)
	}
	switch {
	case hasUnitFromDomain(q):
		// Only a coordinate or an extent is worth brackets.
		if at := placeIn(q.Syntax.Domain, t.kind); isPlainAtom(at) || t.kind >= flow.Coord {
			w.annotate(at, t)
		}
	case q.Syntax.Kind == syntax.DomainType:
		w.stateDomain(q.Syntax.Domain, t)
	default:
		w.annotate(q.Syntax, t)
	}
}

// writeObjective states the objective's unit. Nothing is compared with the
// objective, so nothing else would notice the wrong quantity there.
func (w *writer) writeObjective() {
	at, v := w.g.ObjectiveAt, w.Values[w.g.Objective]
	// On an open declaration that would be a claim, and distance@distance says nothing.
	q := w.g.QuantityOf(w.g.Objective)
	if q != nil && !w.Strict && (w.WhyOpen(q, w.Options) != "" || strings.Contains(strings.ToLower(q.Name), v.Unit.String())) {
		return
	}
	if !syntax.Is[*syntax.Annotated](at) && flow.IsAtom(at) && w.g.IsOwn(at) &&
		v.Known && !v.Unit.IsOne() && !v.Loose && !w.Unsettled[w.g.Objective] {
		w.annotate(at, target{unit: v.Unit})
	}
}

// writeIndex annotates an index set that is open.
func (w *writer) writeIndex(q *flow.Quantity, statesOne bool) {
	unit := w.UnitOf(q.Node)
	isWanted := q.Scope == flow.InModel && w.g.IsOpen(q.Node) && (!unit.IsOne() || statesOne) ||
		q.Scope >= flow.InParameters && w.Library && w.isShared(q)
	if q.Written != nil {
		isWanted = q.Written.Syntax == nil // from a standard signature
	}
	if isWanted && q.Syntax != nil && w.g.CanAnnotate(q) && !w.Unsettled[q.Node] {
		w.annotate(q.Syntax, target{unit: unit})
	}
}

// writePin annotates a bare index set with the unit that all its subscripts have.
func (w *writer) writePin(pin *flow.Pin) {
	unit := w.Values[pin.Subscripts[0]].Unit
	differs := func(id flow.ID) bool { return !w.Values[id].Unit.Equal(unit) || w.Unsettled[id] }
	if flow.IsBasic(unit) && !flow.IsVariable(unittable.Basic(unit)) && !slices.ContainsFunc(pin.Subscripts, differs) && w.g.IsOwn(pin.Range) {
		w.stateDomain(pin.Range, target{unit: unit})
	}
}

// isShared reports whether another part of a signature has the unit of q.
func (w *writer) isShared(q *flow.Quantity) bool {
	unit := w.UnitOf(q.Node)
	return !unit.IsOne() && slices.ContainsFunc(w.g.Functions[w.g.Nodes[q.Node].Owner].Quantities, func(other *flow.Quantity) bool {
		return other != q && w.UnitOf(other.Node).Equal(unit)
	})
}

// binderEdits returns the `p of` for each fine count of a declaration that lacks it.
func (w *writer) binderEdits(t target) (edits []source.Edit) {
	for d, name := range t.binders {
		index := t.declared.Indexes[d]
		if name == "" || index.Fine != nil {
			continue
		}
		at, text := index.Set.Start, name+" of "
		if index.Name != nil {
			at = index.Name.Start
		}
		if w.Comments {
			text = inserted(name+" of", true)
		}
		edits = append(edits, source.Insertion(at, text))
	}
	return edits
}

// needsKind reports whether saying that q is a difference would tell it from
// coordinates of its unit.
func (w *writer) needsKind(q *flow.Quantity) bool {
	coordKind := w.CoordKind(q.Node)
	return !w.NoCoordKinds && !q.Type.Set && w.CoordKinds.IsAxis(w.UnitOf(q.Node)) && (coordKind == flow.Delta || coordKind == flow.Either && w.All)
}

// stateDomain annotates a domain that has no unit yet.
func (w *writer) stateDomain(domain syntax.Expr, t target) {
	r, _ := domain.(*syntax.Range)
	switch {
	case r == nil || r.Lo == nil || r.Hi == nil || flow.IsAtom(r.Hi) || t.kind != flow.Either:
		w.annotate(placeIn(domain, t.kind), t)
	// A bound that fits any unit by a cast is no bare number.
	case w.g.Model.IsMarked(r.Lo.Where()):
		w.annotate(domain, t)
	case w.g.Model.IsMarked(r.Hi.Where()):
		w.annotateBare(r.Lo, t)
	default:
		w.annotateBare(r, t)
	}
}

// placeIn returns the part of a domain on which an annotation states the unit and
// the kind of its declaration. That is all of it unless a bound will do.
func placeIn(domain syntax.Expr, kind flow.CoordKind) syntax.Expr {
	switch r, _ := domain.(*syntax.Range); {
	case r == nil || r.Lo == nil || r.Hi == nil:
	case isPlainAtom(r.Hi) && (kind != flow.Either || !isAnnotated(r.Lo)):
		return r.Hi
	case isPlainAtom(r.Lo) && kind != flow.Either:
		return r.Lo
	}
	return domain
}

func isAnnotated(x syntax.Node) bool {
	a, ok := x.(*syntax.Annotated)
	return ok && !a.Cast
}

func isPlainAtom(x syntax.Node) bool { return flow.IsAtom(x) && !isAnnotated(x) }
