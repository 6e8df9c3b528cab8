package kind

// A unit has coordinates only on evidence of an axis: an annotation, a
// signature, a step, or in time a name such as start. A load or a stock is
// stepped too, but is a level.

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A candidate is a basic unit that may be an axis, with what is known of it.
type candidate struct {
	evidence.Profile
	isAxis         bool         // its kinds are to be chosen
	stated, passed bool         // some coordinate of it is written; is demanded by a signature
	unfinished     bool         // some declaration of it is yet to be annotated
	awaited        bool         // it is passed for a parameter that is
	arguments      []*candidate // for a unit variable, the units that calls give it
}

// basic returns the unit of a node if it is basic, or else nil.
func (p *picker) basic(id flow.ID) *units.Basic {
	if !p.values[id].Known {
		return nil
	}
	return unittable.Basic(p.values[id].Unit)
}

// candidateOf returns the candidate of a node's unit. Those that are not basic share one.
func (p *picker) candidateOf(id flow.ID) *candidate {
	b := p.basic(id)
	if p.candidates[b] == nil {
		p.candidates[b] = new(candidate)
	}
	return p.candidates[b]
}

// findAxes marks the units that may have coordinates, and reports whether there are any.
func (p *picker) findAxes() (found bool) {
	for _, q := range p.g.Quantities {
		t := p.candidateOf(q.Node)
		t.Merge(p.ev.Profile(q))
		t.unfinished = t.unfinished || p.Unsettled || p.g.AwaitsUnit(q) || q.Split
	}
	for id, v := range p.values {
		if v.CoordKind == flow.Coord {
			p.candidateOf(flow.ID(id)).stated = true
		}
	}
	p.findPassed()
	// Once a unit is written throughout, the modeller has had their say on its kinds.
	// But a signature that is yet to be written must take the coordinates that calls pass it.
	for _, t := range p.candidates {
		t.isAxis = t.passed && !t.stated || t.stated && (t.unfinished || t.awaited)
	}
	if !p.Plain {
		p.readSignatures()
		p.readSteps()
		p.readGrids()
		p.readNames()
	}
	for b, t := range p.candidates {
		found = found || b != nil && t.isAxis
		t.isAxis = b != nil && t.isAxis || flow.IsVariable(b) // a call may bring it a coordinate
	}
	return found
}

// dimension returns what the unit of a declaration measures, or "".
func (p *picker) dimension(q *flow.Quantity) string {
	if written := p.g.Model.Units.Dimension(p.basic(q.Node)); written == "time" || written == "distance" {
		return written
	}
	if c := p.candidateOf(q.Node).Measure(); c != nil && (c.Clear || c.Role != lexicon.Extent) {
		return c.Word
	}
	return ""
}

// add notes a reason why q is a coordinate.
func (p *picker) add(r evidence.Rule, q *flow.Quantity, at source.Span) {
	if r.Weight() > 0 {
		p.candidateOf(q.Node).isAxis = true
		p.bounds[p.ev.UpperBound(q)] = true
		p.weights[q] += r.Weight()
		p.reasons[q] = append(p.reasons[q], diag.Note{Span: at, Message: r.Reason()})
	}
}

// findPassed marks the units that are passed as positions, also by way of the model's own functions.
func (p *picker) findPassed() {
	var demanded []*candidate
	for e := range p.g.EachEdge() {
		isArgument := flow.IsVariable(p.basic(e.Like)) && p.basic(e.To) != nil
		if isArgument {
			variable, argument := p.candidateOf(e.Like), p.candidateOf(e.To)
			variable.arguments = append(variable.arguments, argument)
			argument.awaited = argument.awaited || variable.unfinished
		}
		if e.Like == flow.AnyCoord || isArgument && p.values[e.Like].CoordKind == flow.Coord {
			demanded = append(demanded, p.candidateOf(e.To))
		}
	}
	for ; len(demanded) > 0; demanded = demanded[1:] {
		if t := demanded[0]; !t.passed {
			t.passed, demanded = true, append(demanded, t.arguments...)
		}
	}
}

func (p *picker) readSignatures() {
	for e := range p.g.EachEdge() {
		if q := p.g.QuantityOf(e.From); e.Like == flow.AnyCoord && q != nil && p.candidateOf(e.To).isAxis && p.weights[q] == 0 &&
			(q.Dims != nil || q.Type.Var && p.ev.Role(q) != lexicon.Extent) && !p.ev.IsNamed(q, lexicon.Amount) {
			p.add(evidence.PassedAsPosition, q, e.At.Where())
		}
	}
}

func (p *picker) readSteps() {
	seen, levels := make(map[*flow.Quantity]bool), make(map[*flow.Quantity]bool)
	for _, step := range p.ev.Steps {
		levels[step.Position] = levels[step.Position] || step.Level
	}
	for _, step := range p.ev.Steps {
		q, t := step.Position, p.candidateOf(step.Position.Node)
		if seen[q] || p.basic(q.Node) == nil || !t.isAxis && (!t.unfinished || p.ev.Role(q) == lexicon.Amount) {
			continue
		}
		dimension := p.dimension(q)
		if p.ev.Role(q) == lexicon.Position || slices.Contains([]string{"time", "distance", lexicon.Space}, dimension) || !levels[q] && dimension == "" {
			seen[q] = true
			p.add(evidence.OffsetFollows, q, step.At)
		}
	}
}

// readGrids takes the decisions in a distance on a grid for positions, also where a function takes it.
func (p *picker) readGrids() {
	apart := make(map[*flow.Quantity]bool)
	add := func(q *flow.Quantity, e *flow.Edge) {
		if q != nil && q.Scope == flow.InModel && q.Type.Var && p.basic(q.Node) != nil && p.candidateOf(q.Node).unfinished && p.weights[q] == 0 {
			p.add(evidence.OnGrid, q, e.At.Where())
		}
	}
	for e := range p.g.EachEdge(flow.Added) {
		if !p.g.IsGridTerm(e) {
			continue
		}
		id := p.g.Unscaled(e.From)
		for len(p.g.Operands(id)) == 1 { // abs, or a square
			id = p.g.Unscaled(p.g.Operands(id)[0].From)
		}
		for _, end := range p.g.Operands(id) {
			if q := p.g.QuantityOf(end.From); q != nil && p.g.Nodes[id].Op == flow.Meet {
				apart[q] = true
				add(q, e)
			}
		}
	}
	for e := range p.g.EachEdge() {
		if apart[p.g.QuantityOf(e.Like)] {
			add(p.g.QuantityOf(e.From), e)
		}
	}
}

func (p *picker) readNames() {
	for _, q := range p.g.Quantities {
		t := p.candidateOf(q.Node)
		// Data for each pair of things is what lies between the two.
		isOverPairs := len(q.Dims) == 2 && !q.Type.Var && p.basic(q.Dims[0].Node) != nil && p.basic(q.Dims[0].Node) == p.basic(q.Dims[1].Node)
		switch c := p.ev.Meaning(q); {
		case p.basic(q.Node) == nil || q.Type.Set || !t.unfinished || !p.ev.IsNamed(q, lexicon.Position) || isOverPairs:
		case c.Source == lexicon.Name && (t.isAxis || p.dimension(q) == "time" || q.Scope == flow.InParameters && c.Dimension == "time" ||
			c.Dimension == lexicon.Space || c.Noun == "coordinate" || c.Noun == "slot"):
			p.add(evidence.PositionInName, q, c.At)
		case t.isAxis:
			p.add(evidence.PositionInText, q, c.At)
		}
	}
}
