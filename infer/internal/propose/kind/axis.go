package kind

// A unit has coordinates only on evidence of an axis: an annotation, a
// signature, a step, or in time a name such as start. A load or a stock is
// stepped too, but is a level.

import (
	"maps"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/units"
)

// axes are the units whose kinds are to be chosen.
type axes struct {
	units     map[*units.Basic]bool
	weights   map[*flow.Quantity]int
	positions map[*flow.Quantity][]diag.Note // the declarations that look like coordinates, and why
}

// A tally is what is known of one basic unit.
type tally struct {
	evidence.Profile
	stated, passed bool     // some coordinate of it is written; is demanded by a signature
	unfinished     bool     // some declaration of it is yet to be annotated
	awaited        bool     // it is passed for a parameter that is
	arguments      []*tally // for a unit variable, the units that calls give it
}

type axisFinder struct {
	axes
	g       *flow.Reading
	values  []check.Value
	ev      *evidence.Evidence
	tallies map[*units.Basic]*tally
}

func findAxes(g *flow.Reading, values []check.Value, ev *evidence.Evidence, o Options) axes {
	f := &axisFinder{
		axes{make(map[*units.Basic]bool), make(map[*flow.Quantity]int), make(map[*flow.Quantity][]diag.Note)},
		g, values, ev, make(map[*units.Basic]*tally),
	}
	for _, q := range g.Quantities {
		t := f.tallyOf(q.Node)
		t.Merge(ev.Profile(q))
		t.unfinished = t.unfinished || o.Unsettled || g.AwaitsUnit(q) || q.Split
	}
	for id, v := range values {
		if v.CoordKind == flow.Coord {
			f.tallyOf(flow.ID(id)).stated = true
		}
	}
	f.findPassed()
	// Once a unit is written throughout, the modeller has had their say on its kinds.
	for b, t := range f.tallies {
		f.units[b] = t.unfinished && (t.stated || t.passed) || t.passed && !t.stated
	}
	// A signature that is yet to be written must take the coordinates that calls pass it.
	for _, t := range f.tallies {
		for _, argument := range t.arguments {
			argument.awaited = argument.awaited || t.unfinished
		}
	}
	for b, t := range f.tallies {
		f.units[b] = f.units[b] || t.awaited && t.stated
	}
	if !o.Plain {
		f.readSignatures()
		f.readSteps()
		f.readGrids()
		f.readNames()
	}
	maps.DeleteFunc(f.units, func(b *units.Basic, isAxis bool) bool { return b == nil || !isAxis })
	if len(f.units) > 0 {
		for b := range f.tallies {
			if b != nil && flow.IsVariable(b) { // a call may bring it a coordinate
				f.units[b] = true
			}
		}
	}
	return f.axes
}

// basic returns the unit of a node if it is basic, or else nil.
func (f *axisFinder) basic(id flow.ID) *units.Basic {
	if v := &f.values[id]; v.Known && flow.IsBasic(v.Unit) {
		return v.Unit.Factors()[0].Basic
	}
	return nil
}

func (f *axisFinder) tallyOf(id flow.ID) *tally {
	b := f.basic(id)
	if f.tallies[b] == nil {
		f.tallies[b] = new(tally)
	}
	return f.tallies[b]
}

// dimension returns what the unit of a declaration measures, or "".
func (f *axisFinder) dimension(q *flow.Quantity) string {
	if written := f.g.Model.Units.Dimension(f.basic(q.Node)); written == "time" || written == "distance" {
		return written
	}
	if c := f.tallyOf(q.Node).Measure(); c != nil && (c.Clear || c.Role != lexicon.Extent) {
		return c.Word
	}
	return ""
}

// add notes a reason why q is a coordinate.
func (f *axisFinder) add(r evidence.Rule, q *flow.Quantity, at source.Span) {
	if r.Weight() == 0 {
		return
	}
	f.units[f.basic(q.Node)], f.weights[q] = true, f.weights[q]+r.Weight()
	f.positions[q] = append(f.positions[q], diag.Note{Span: at, Message: r.Reason()})
}

// findPassed marks the units that are passed as positions, also by way of the model's own functions.
func (f *axisFinder) findPassed() {
	var demanded []*tally
	for i := range f.g.Edges {
		e := &f.g.Edges[i]
		b := f.basic(e.Like)
		isArgument := b != nil && flow.IsVariable(b) && f.basic(e.To) != nil
		if isArgument {
			f.tallyOf(e.Like).arguments = append(f.tallyOf(e.Like).arguments, f.tallyOf(e.To))
		}
		if e.Like == flow.AnyCoord || isArgument && f.values[e.Like].CoordKind == flow.Coord {
			demanded = append(demanded, f.tallyOf(e.To))
		}
	}
	for ; len(demanded) > 0; demanded = demanded[1:] {
		if t := demanded[0]; !t.passed {
			t.passed, demanded = true, append(demanded, t.arguments...)
		}
	}
}

func (f *axisFinder) readSignatures() {
	for i := range f.g.Edges {
		if e := &f.g.Edges[i]; e.Like == flow.AnyCoord && f.units[f.basic(e.To)] {
			if q := f.g.QuantityOf(e.From); q != nil && (q.Dims != nil || q.Type.Var && f.ev.Role(q) != lexicon.Extent) && f.positions[q] == nil && !f.ev.IsNamed(q, lexicon.Amount) {
				f.add(evidence.PassedAsPosition, q, e.At.Where())
			}
		}
	}
}

func (f *axisFinder) readSteps() {
	seen, levels := make(map[*flow.Quantity]bool), make(map[*flow.Quantity]bool)
	for _, step := range f.ev.Steps() {
		levels[step.Position] = levels[step.Position] || step.Level
	}
	for _, step := range f.ev.Steps() {
		q := step.Position
		b := f.basic(q.Node)
		if seen[q] || b == nil || !f.units[b] && (!f.tallies[b].unfinished || f.ev.Role(q) == lexicon.Amount) {
			continue
		}
		dimension := f.dimension(q)
		if f.ev.Role(q) == lexicon.Position || slices.Contains([]string{"time", "distance", lexicon.Space}, dimension) || !levels[q] && dimension == "" {
			seen[q] = true
			f.add(evidence.OffsetFollows, q, f.g.Nodes[step.At].At.Where())
		}
	}
}

// readGrids takes the decisions in a distance on a grid for positions, also where a function takes it.
func (f *axisFinder) readGrids() {
	apart := make(map[*flow.Quantity]bool)
	add := func(q *flow.Quantity, e *flow.Edge) {
		if q != nil && q.Scope == flow.InModel && q.Type.Var && f.basic(q.Node) != nil && f.tallyOf(q.Node).unfinished && f.positions[q] == nil {
			f.add(evidence.OnGrid, q, e.At.Where())
		}
	}
	for i := range f.g.Edges {
		e := &f.g.Edges[i]
		if !f.g.IsGridTerm(e) {
			continue
		}
		id := f.g.Unscaled(e.From)
		for op := f.g.Nodes[id].Op; (op == flow.Meet || op == flow.Product) && f.g.Nodes[id].Count == 1; op = f.g.Nodes[id].Op {
			id = f.g.Unscaled(f.g.Operands(id)[0].From)
		}
		if f.g.Nodes[id].Op == flow.Meet {
			for _, end := range f.g.Operands(id) {
				apart[f.g.QuantityOf(end.From)] = true
				add(f.g.QuantityOf(end.From), e)
			}
		}
	}
	for i := range f.g.Edges {
		if e := &f.g.Edges[i]; len(apart) > 0 && f.g.QuantityOf(e.Like) != nil && apart[f.g.QuantityOf(e.Like)] {
			add(f.g.QuantityOf(e.From), e)
		}
	}
}

// isOverPairs reports whether q is data for each pair of things, which is what lies between the two.
func (f *axisFinder) isOverPairs(q *flow.Quantity) bool {
	return len(q.Dims) == 2 && !q.Type.Var && f.basic(q.Dims[0].Node) != nil && f.basic(q.Dims[0].Node) == f.basic(q.Dims[1].Node)
}

func (f *axisFinder) readNames() {
	for _, q := range f.g.Quantities {
		b := f.basic(q.Node)
		if b == nil || q.Type.Set || !f.tallies[b].unfinished || !f.ev.IsNamed(q, lexicon.Position) || f.isOverPairs(q) {
			continue
		}
		switch c := f.ev.Meaning(q); {
		case c.Source == lexicon.Name && (f.units[b] || f.dimension(q) == "time" || q.Scope == flow.InParameters && c.Dimension == "time" || c.Dimension == lexicon.Space || c.Noun == "coordinate" || c.Noun == "slot"):
			f.add(evidence.PositionInName, q, c.At)
		case f.units[b]:
			f.add(evidence.PositionInText, q, c.At)
		}
	}
}
