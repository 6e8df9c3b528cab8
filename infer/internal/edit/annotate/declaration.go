package annotate

import (
	"slices"
	"strings"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// writeDeclaration annotates a declaration, unless it already has its unit
// from its text or from what it is made of.
func (w *writer) writeDeclaration(q *flow.Quantity, always bool) {
	value := w.Values[q.Node]
	if q.Syntax == nil || !q.IsValue() || !w.g.CanAnnotate(q) || value.Loose && !w.Strict || q.Written != nil && q.Written.Syntax != nil {
		return
	}
	if w.WhyOpen(q, w.Options) != "" {
		return
	}
	t := target{unit: w.UnitOf(q.Node), coord: w.CoordKind(q.Node) == flow.Coord, extent: w.CoordKind(q.Node) == flow.Extent}
	t.delta = !w.Strict && flow.IsRange(q.Syntax.Domain) && w.needsKind(q)
	if q.Split && w.hasCoords(t.unit) { // some columns may be coordinates, and some differences
		t = target{unit: t.unit, extent: true}
	}
	if w.NoCoordKinds {
		t.coord, t.delta, t.extent = false, false, false
	}
	if hasUnitFromDomain(q) {
		always = always || t.coord && value.CoordKind != flow.Coord || t.extent || !w.Strict && w.needsKind(q)
	} else {
		always = always || w.Strict || !w.isRestatement(q)
		// A plain $u would also accept a coordinate.
		t.delta = t.delta || q.Written != nil && value.CoordKind == flow.Delta && !w.needsKind(q)
	}
	if always {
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
	if t.declared = q; q.Indexes != nil && !hasUnitFromDomain(q) {
		t.binders = w.binders(q, t.unit)
	}
	switch {
	case hasUnitFromDomain(q):
		w.restateDomain(q.Syntax.Domain, t)
	case q.Syntax.Kind == syntax.DomainType:
		w.stateDomain(q.Syntax.Domain, t)
	default:
		w.put(q.Syntax, t, false, false)
	}
}

// writeObjective states the objective's unit. Nothing is compared with the
// objective, so nothing else would notice the wrong quantity there.
func (w *writer) writeObjective() {
	at, v := w.g.ObjectiveAt, w.Values[w.g.Objective]
	// On an open declaration that would be a claim, and distance@distance says nothing.
	if q := w.g.QuantityOf(w.g.Objective); q != nil && !w.Strict && (w.WhyOpen(q, w.Options) != "" || strings.Contains(strings.ToLower(q.Name), v.Unit.String())) {
		return
	}
	_, statesUnit := at.(*syntax.Annotated)
	if at != nil && !statesUnit && flow.IsAtom(at) && w.g.IsOwn(at) && v.Known && !v.Unit.IsOne() && !v.Loose && !w.Unsettled[w.g.Objective] {
		w.put(at, target{unit: v.Unit}, false, false)
	}
}

// writeIndex annotates an index set that is open.
func (w *writer) writeIndex(q *flow.Quantity) {
	t := target{unit: w.UnitOf(q.Node)}
	switch {
	case q.Syntax == nil || !w.g.CanAnnotate(q) || w.Unsettled[q.Node]:
	case q.Written != nil:
		if q.Written.Syntax == nil { // from a standard signature
			w.put(q.Syntax, t, false, false)
		}
	case q.Scope == flow.InModel && w.g.IsOpen(q.Node) && (!t.unit.IsOne() || w.All && w.hasPositions),
		q.Scope >= flow.InParameters && w.Library && w.isShared(q):
		w.put(q.Syntax, t, false, false)
	}
}

// writePin annotates a bare index set with the unit that all its subscripts have.
func (w *writer) writePin(pin *flow.Pin) {
	unit := w.Values[pin.Subscripts[0]].Unit
	differs := func(id flow.ID) bool { return !w.Values[id].Unit.Equal(unit) || w.Unsettled[id] }
	if flow.IsBasic(unit) && !flow.IsVariable(unit.Factors()[0].Basic) && !slices.ContainsFunc(pin.Subscripts, differs) && w.g.IsOwn(pin.Range) {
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
			text = w.inserted(name + " of")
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

// isRestatement reports whether an annotation of q would say nothing, not even its kind.
func (w *writer) isRestatement(q *flow.Quantity) bool {
	return w.g.IsRestatement(q) && w.CoordKind(q.Node) < flow.Coord && !w.needsKind(q)
}

// stateDomain annotates a domain that has no unit yet.
func (w *writer) stateDomain(domain syntax.Expr, t target) {
	r, _ := domain.(*syntax.Range)
	switch {
	case r == nil || r.Lo == nil || r.Hi == nil || flow.IsAtom(r.Hi) || t.statesKind():
		if !w.restateDomain(domain, t) {
			w.put(domain, t, false, true)
		}
	// A bound that fits any unit by a cast is no bare number.
	case w.g.Model.IsMarked(r.Lo.Where()):
		w.put(domain, t, false, true)
	case w.g.Model.IsMarked(r.Hi.Where()):
		w.annotateBare(r.Lo, t)
	default:
		w.annotateBare(r, t)
	}
}

// restateDomain annotates a domain in one of the ways that state the unit and
// the kind of its declaration, and reports whether there is one.
func (w *writer) restateDomain(domain syntax.Expr, t target) bool {
	at := domain
	if r, ok := domain.(*syntax.Range); ok && r.Lo != nil && r.Hi != nil {
		switch {
		case isPlainAtom(r.Hi) && (t.statesKind() || !isAnnotated(r.Lo)):
			at = r.Hi
		case isPlainAtom(r.Lo) && t.statesKind():
			at = r.Lo
		}
	}
	switch {
	case isPlainAtom(at):
		w.put(at, t, false, false)
	case t.coord || t.extent:
		w.put(domain, t, false, true)
	default:
		return false
	}
	return true
}

func isAnnotated(x syntax.Expr) bool {
	a, ok := x.(*syntax.Annotated)
	return ok && !a.Cast
}

func isPlainAtom(x syntax.Expr) bool { return flow.IsAtom(x) && !isAnnotated(x) }
