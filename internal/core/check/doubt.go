package check

// Every conversion is either certain or reported. This file holds each against
// the trace of what it converts, and of what that meets: had the other side been
// in another scale, it would not have been converted.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// maxPartners bounds the scales of one Meet that each operand is held against.
const maxPartners = 4

// A doubter reports what is doubtful about the steps of a checker.
type doubter struct {
	*checker
	reported map[finding]source.Span // with the place of the conversion
	anchors  *anchors                // nil until needed
}

type finding struct {
	code diag.Code
	at   syntax.Node
}

func (c *checker) doubt() {
	d := &doubter{checker: c, reported: make(map[finding]source.Span)}
	steps := slices.Clone(c.steps)
	d.convertAngles()
	met := make(map[flow.ID]bool)
	for _, s := range steps {
		if s.edge != nil && s.edge.Kind == flow.Upcast {
			d.doubtUpcast(s)
		}
		if s.from.Equal(s.to) {
			continue
		}
		d.doubtStep(s)
		if s.edge != nil && s.edge.Kind < flow.Assigned && !met[s.edge.To] {
			met[s.edge.To] = true
			d.doubtPartners(s.edge.To)
		}
	}
	if len(c.within) > 0 {
		d.doubtProducts()
	}
	d.doubtAdapted()
	d.doubtCalls()
	d.doubtUnchecked()
	d.doubtCounts()
	d.doubtShown()
}

// isNew reports whether a finding is yet to be reported, and notes that it is now.
func (d *doubter) isNew(code diag.Code, at syntax.Node) bool {
	_, seen := d.reported[finding{code, at}]
	d.reported[finding{code, at}] = at.Where()
	return !seen
}

func (d *doubter) doubtStep(s *step) {
	t := d.trace(s.node)
	if suspicion, ok := d.suspect(t.hands, s.from, s.to); ok {
		// Who multiplies a value by the very factor that it needs means that factor.
		least := among
		if s.edge != nil && s.edge.Kind == flow.Upcast {
			least = sure
		} else if s.edge == nil && suspicion.certainty == named {
			suspicion.certainty = possible
		}
		d.convertedByHand(s.edge, s.node, s.place, suspicion, least)
		return
	}
	factor, _ := d.table.Ratio(s.from, s.to)
	isDown := factor != nil && factor.Num().Cmp(factor.Denom()) > 0
	isSet := leafOf(s.Conversion).Set
	for _, doubt := range t.doubts {
		switch touched := d.touches(doubt.unit, s.from, s.to); doubt.kind {
		case number, bound, open, multiplier, divisor:
			if touched && (doubt.kind != bound || isSet) {
				d.assumed(doubt, s.node, s, s.Shape.Float && d.g.QuantityOf(s.node) == doubt.quantity)
			}
		case rounded:
			isOwn := s.edge == nil && doubt.at == s.place
			if isDown && !isOwn && (touched || doubt.unit.IsOne() && s.from.IsOne()) {
				d.roundedFirst(doubt, s)
			}
		case ranged:
			if isSet && !leafOf(s.Conversion).Float && !isWrittenOut(s.At) {
				d.rangedFirst(doubt, s)
			}
		}
	}
}

// convertedByHand reports a suspicion about the source of an edge, which may be nil.
func (d *doubter) convertedByHand(e *flow.Edge, id flow.ID, at syntax.Node, s suspicion, least certainty) {
	key := finding{diag.ConvertedTwice, s.at}
	if inner, seen := d.reported[key]; seen && (at.Where().Contains(inner) || inner.Contains(at.Where())) {
		return
	}
	d.reported[key] = at.Where()
	d.keepPlain(id, func(t *trace) bool { return slices.ContainsFunc(t.hands, func(h hand) bool { return h.at == s.at }) })
	if e == nil || !s.exact || !d.isLooseCall(e) {
		d.reportHand(at, s, s.exact && s.certainty >= least)
		return
	}
	// Such a call takes its arguments as they are if the modeller has seen to them.
	for _, other := range d.steps {
		if other.edge != nil && (other.edge == e || other.edge.To == e.To && e.Kind < flow.Assigned) {
			other.drop()
		}
	}
	d.Warnings.Add(at.Where(), diag.UncheckedScale, "this is still in %s, but looks converted to %s by hand, so it is passed as it is", s.from, s.to).
		Help = "remove the factor, and mzu inserts it; or keep it, and cast the result with @!"
}

// isLooseCall reports whether an edge passes an argument that is not held firmly, or meets one.
func (d *doubter) isLooseCall(e *flow.Edge) bool {
	isLoose := func(e flow.Edge) bool { return e.Grip != flow.Firm && e.Grip != flow.Pulls }
	if e.Kind >= flow.Assigned {
		return isLoose(*e)
	}
	return flow.IsCall(d.g.Nodes[e.To].At) && slices.ContainsFunc(d.g.Operands(e.To), isLoose)
}

// doubtPartners holds the operands of a Meet against the scales of the others.
func (d *doubter) doubtPartners(id flow.ID) {
	edges := d.g.Operands(id)
	var partners []*step
	for _, e := range edges {
		s := d.stepOf[e.Ref]
		if s != nil && len(partners) < maxPartners && !slices.ContainsFunc(partners, func(p *step) bool { return p.from.Equal(s.from) }) {
			partners = append(partners, s)
		}
	}
	for i := range edges {
		e := &edges[i]
		t := d.trace(e.From)
		for _, p := range partners {
			own, alike := d.aligned(d.Values[e.From].Unit, p.from)
			switch {
			case p.edge == e || p.from.Equal(p.to) || d.g.IsCut(e):
			case e.From == flow.Bare && e.Grip != flow.Firm && !d.strict:
				d.assumed(doubt{kind: number, at: e.At, unit: p.to}, id, p, false)
			case alike && !own.Equal(p.from):
				d.doubtPartner(e, t, own, p)
			}
		}
	}
}

func (d *doubter) doubtPartner(e *flow.Edge, t *trace, own units.Unit, p *step) {
	if suspicion, ok := d.suspect(t.hands, own, p.from); ok && e.Grip != flow.Pulls {
		d.convertedByHand(e, e.From, e.At, suspicion, sure)
		return
	}
	for _, doubt := range t.doubts {
		if (doubt.kind == number || doubt.kind == open || doubt.kind == divisor) && d.touches(doubt.unit, own, p.from) {
			d.assumed(doubt, e.From, p, false)
		}
	}
}

// doubtUpcast reports an upcast of something that has its scale from the upcast alone.
func (d *doubter) doubtUpcast(s *step) {
	t := d.trace(s.node)
	if !s.from.Equal(s.to) || d.strict || t.written || s.node == flow.Zero || s.node == flow.Wild || hasVariable(s.to) || !d.hasScale(s.to) {
		return
	}
	help := "write its unit; if it is in " + s.to.String() + " already, round it without naming one"
	if s.node.IsBare() {
		d.Warnings.Add(s.place.Where(), diag.AssumedScale, "this number is taken to be in %s already, so it is not converted", s.to).Help = help
	}
	for _, doubt := range t.doubts {
		if doubt.kind == open && !doubt.unit.IsOne() && !d.isAnchored(doubt.quantity) && d.isNew(diag.AssumedScale, doubt.at) {
			d.keepOpen(doubt, s.node)
			f := d.Warnings.Add(doubt.at.Where(), diag.AssumedScale, "%s is taken to be in %s already, so it is not converted", doubt.quantity.Name, doubt.unit)
			f.Note(s.place.Where(), "it is rounded to %s here", s.to).Help = help
		}
	}
}

// assumed reports a guess below a node that a step rests on.
func (d *doubter) assumed(doubt doubt, id flow.ID, s *step, evenIfAnchored bool) {
	if doubt.quantity != nil && !evenIfAnchored && d.isAnchored(doubt.quantity) || !d.isNew(diag.AssumedScale, doubt.at) {
		return
	}
	d.keepOpen(doubt, id)
	if hasVariable(doubt.unit) {
		doubt.unit = s.from
	}
	scales := differingScales(s.from, s.to)
	var f *diag.Fault
	switch doubt.kind {
	case multiplier, divisor:
		f = d.Warnings.Add(doubt.at.Where(), diag.AssumedScale, "%s is taken for a plain number, but may relate two scales", doubt.quantity.Name)
		f.Help = "write its unit: @1 if it is a plain number"
		if flow.IsBasic(scales[0]) && flow.IsBasic(scales[1]) {
			f.Help += ", or a ratio such as @(" + scales[1].String() + "/" + scales[0].String() + ")"
		}
	case open:
		f = d.Warnings.Add(doubt.at.Where(), diag.AssumedScale, "%s is taken to be in %s, but another scale is near", doubt.quantity.Name, doubt.unit)
		f.Help = "write its unit"
	default:
		f = d.Warnings.Add(doubt.at.Where(), diag.AssumedScale, "this number is taken to be in %s, but another scale is near", doubt.unit)
		f.Help = "write its unit, as in " + example(doubt.at) + "@" + Atom(doubt.unit)
	}
	f.Note(s.place.Where(), "this goes from %s to %s", s.from, s.to)
}
