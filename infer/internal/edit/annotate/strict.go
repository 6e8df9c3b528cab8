package annotate

// A strict check infers nothing, so what the gradual check lets adapt to its
// use must be written out.

// writeNumbers annotates each bare number that takes a unit from its use.
// A table whose columns differ has the unit 1, so what is read from it is one too.
func (w *writer) writeNumbers() {
	for _, c := range w.g.Columns {
		if t := (target{unit: w.UnitOf(c.Node)}); !t.unit.IsOne() {
			for _, read := range c.Reads {
				w.annotate(read, t)
			}
		}
	}
	for e := range w.g.EachEdge() {
		if w.g.NeedsNumber(e) && w.Values[e.To].Known {
			if t, at := w.targetOf(e), w.g.NumberAt(e); at != nil && !t.unit.IsOne() {
				w.annotateBare(at, t)
			}
		}
	}
}

// castLoose casts the fine counts that meet a declaration which stands for any
// of them. No annotation can say that, so the declaration is written as coarse.
func (w *writer) castLoose() {
	for e := range w.g.EachEdge() {
		from, to := w.Values[e.From], w.Values[e.To]
		if !from.Loose && !to.Loose || !from.Known || w.g.IsCut(e) || !w.g.PassesUnit(e) || !w.g.IsCastable(e) {
			continue
		}
		t := target{unit: w.g.Coarsen(from.Unit, nil)}
		if !to.Loose && w.g.HasToken(to.Unit, nil) {
			t = w.targetOf(e)
		}
		if !t.unit.Equal(from.Unit) {
			t.reason = "a fine count is tied to a coarse one"
			w.castWhole(e.At, t)
		}
	}
}
