package annotate

// A strict check infers nothing, so what the gradual check lets adapt to its
// use must be written out.

import (
	"mzu/internal/core/flow"
)

// writeNumbers annotates each bare number that takes a unit from its use.
// A table whose columns differ has the unit 1, so what is read from it is one too.
func (w *writer) writeNumbers() {
	for _, c := range w.g.Columns {
		if t := (target{unit: w.UnitOf(c.Node)}); !t.unit.IsOne() {
			for _, read := range c.Reads {
				w.put(read, t, false, false)
			}
		}
	}
	for edge := range w.g.Edges {
		if e := &w.g.Edges[edge]; w.g.NeedsNumber(e) && w.Values[e.To].Known {
			if t, at := w.targetOf(e), w.g.NumberAt(e); at != nil && !t.unit.IsOne() {
				w.annotateBare(at, t)
			}
		}
	}
}

// castLoose casts the fine counts that meet a declaration which stands for any
// of them. No annotation can say that, so the declaration is written as coarse.
func (w *writer) castLoose() {
	for edge := range w.g.Edges {
		e := &w.g.Edges[edge]
		from, to := w.Values[e.From], w.Values[e.To]
		if !from.Loose && !to.Loose || !from.Known || w.g.IsCut(e) || !w.g.PassesUnit(e) || !w.g.IsCastable(e) {
			continue
		}
		t := target{unit: w.g.Coarsen(from.Unit, nil)}
		if !to.Loose && w.g.HasToken(to.Unit, nil) {
			t = w.targetOf(e)
		}
		if at := flow.Innermost(e.At); !t.unit.Equal(from.Unit) {
			t.reason = "a fine count is tied to a coarse one"
			w.put(at, t, true, !flow.IsAtom(at))
		}
	}
}
