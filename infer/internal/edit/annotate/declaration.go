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
func (w *writer) writeDeclaration(s *flow.Quantity, always bool) {
	value := w.Values[s.Node]
	if s.Syntax == nil || !s.IsValue() || !w.g.CanAnnotate(s) || value.Loose && !w.Strict || s.Written != nil && s.Written.Syntax != nil {
		return
	}
	if w.WhyOpen(s, w.Options) != "" {
		return
	}
	t := target{unit: w.UnitOf(s.Node), coord: w.CoordKind(s.Node) == flow.Coord, extent: w.CoordKind(s.Node) == flow.Extent}
	t.delta = !w.Strict && flow.IsRange(s.Syntax.Domain) && w.needsKind(s)
	if s.Split && w.hasCoords(t.unit) { // some columns may be coordinates, and some differences
		t = target{unit: t.unit, extent: true}
	}
	if w.NoCoordKinds {
		t.coord, t.delta, t.extent = false, false, false
	}
	if hasUnitFromDomain(s) {
		always = always || t.coord && value.CoordKind != flow.Coord || t.extent || !w.Strict && w.needsKind(s)
	} else {
		always = always || w.Strict || !w.isRestatement(s)
		// A plain $u would also accept a coordinate.
		t.delta = t.delta || s.Written != nil && value.CoordKind == flow.Delta && !w.needsKind(s)
	}
	if always {
		w.declare(s, t)
	}
}

// hasCoords reports whether a declaration or a cast is to be a coordinate of a unit.
func (p *Proposal) hasCoords(u units.Unit) bool {
	return p.CoordKinds.IsAxis(u) || slices.ContainsFunc(p.CoordKinds.Casts, func(e *flow.Edge) bool { return p.UnitOf(e.From).Equal(u) }) ||
		slices.ContainsFunc(p.Values, func(v check.Value) bool { return v.CoordKind == flow.Coord && v.Unit.Equal(u) })
}

func hasUnitFromDomain(s *flow.Quantity) bool {
	return s.Syntax.Kind == syntax.DomainType && s.Domain != 0 && s.Written == nil
}

// declare annotates the type of a declaration.
func (w *writer) declare(s *flow.Quantity, t target) {
	if t.declared = s; s.Indexes != nil && !hasUnitFromDomain(s) {
		t.binders = w.binders(s, t.unit)
	}
	switch {
	case hasUnitFromDomain(s):
		w.restateDomain(s.Syntax.Domain, t)
	case s.Syntax.Kind == syntax.DomainType:
		w.stateDomain(s.Syntax.Domain, t)
	default:
		w.put(s.Syntax, t, false, false)
	}
}

// writeObjective states the objective's unit. Nothing is compared with the
// objective, so nothing else would notice the wrong quantity there.
func (w *writer) writeObjective() {
	at, v := w.g.ObjectiveAt, w.Values[w.g.Objective]
	// On an open declaration that would be a claim, and distance@distance says nothing.
	if s := w.g.QuantityOf(w.g.Objective); s != nil && !w.Strict && (w.WhyOpen(s, w.Options) != "" || strings.Contains(strings.ToLower(s.Name), v.Unit.String())) {
		return
	}
	_, statesUnit := at.(*syntax.Annotated)
	if at != nil && !statesUnit && flow.IsAtom(at) && w.g.IsOwn(at) && v.Known && !v.Unit.IsOne() && !v.Loose && !w.Unsettled[w.g.Objective] {
		w.put(at, target{unit: v.Unit}, false, false)
	}
}

// writeIndex annotates an index set that is open.
func (w *writer) writeIndex(s *flow.Quantity) {
	t := target{unit: w.UnitOf(s.Node)}
	switch {
	case s.Syntax == nil || !w.g.CanAnnotate(s) || w.Unsettled[s.Node]:
	case s.Written != nil:
		if s.Written.Syntax == nil { // from a standard signature
			w.put(s.Syntax, t, false, false)
		}
	case s.Scope == flow.InModel && w.g.IsOpen(s.Node) && (!t.unit.IsOne() || w.All && w.hasPositions),
		s.Scope >= flow.InParameters && w.Library && w.isShared(s):
		w.put(s.Syntax, t, false, false)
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

// isShared reports whether another part of a signature has the unit of s.
func (w *writer) isShared(s *flow.Quantity) bool {
	unit := w.UnitOf(s.Node)
	return !unit.IsOne() && slices.ContainsFunc(w.g.Functions[w.g.Nodes[s.Node].Owner].Quantities, func(other *flow.Quantity) bool {
		return other != s && w.UnitOf(other.Node).Equal(unit)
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

// needsKind reports whether saying that s is a difference would tell it from
// coordinates of its unit.
func (w *writer) needsKind(s *flow.Quantity) bool {
	coordKind := w.CoordKind(s.Node)
	return !w.NoCoordKinds && !s.Type.Set && w.CoordKinds.IsAxis(w.UnitOf(s.Node)) && (coordKind == flow.Delta || coordKind == flow.Either && w.All)
}

// isRestatement reports whether an annotation of s would say nothing, not even its kind.
func (w *writer) isRestatement(s *flow.Quantity) bool {
	return w.g.IsRestatement(s) && w.CoordKind(s.Node) < flow.Coord && !w.needsKind(s)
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
