package warn

import (
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

// swappedArguments reports a call that takes a length for its position, and
// that position for its length. Their names or the rest of the model tell which is which:
//
//	disjunctive(duration, start)
func (p *pass) swappedArguments() {
	g, ev := p.graph, p.evidence
	for e := range g.EachEdge(flow.Operand) {
		if e.Like != flow.AnyCoord || g.QuantityOf(e.From) == nil || !g.IsOwn(e.At) {
			continue
		}
		for _, other := range g.Operands(e.To) {
			position, length := g.QuantityOf(e.From), g.QuantityOf(other.From)
			why := "their names say the opposite"
			switch {
			case other.Like != flow.AnyDelta || length == nil || ev.IsOffsetFrom(length, position):
				continue
			case ev.IsOffsetFrom(position, length):
				why = "the model uses them the other way round"
			case !ev.IsNamed(length, lexicon.Position) || !ev.IsNamed(position, lexicon.Amount):
				continue
			}
			f := p.report(e.At, "a length?", "%s is passed as a position and %s as a length, but %s", position.Name, length.Name, why)
			f.Note(other.At.Where(), "a position?").Fixes = []diag.Fix{p.Model.Swap(e.At, other.At)}
		}
	}
}
