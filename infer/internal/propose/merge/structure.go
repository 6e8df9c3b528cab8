package merge

// What the structure of a model says is alike, whatever it is called.

import (
	"cmp"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

// mergeColumns gives a table the unit of its columns, if they all have one.
func (m *merger) mergeColumns() {
	first, mixed := make(map[*flow.Quantity]flow.ID), make(map[*flow.Quantity]bool)
	for _, c := range m.Graph().Columns {
		first[c.Table] = cmp.Or(first[c.Table], c.Node)
		mixed[c.Table] = mixed[c.Table] || len(m.Ratio(c.Node, first[c.Table])) > 0
	}
	for _, c := range m.Graph().Columns {
		if !mixed[c.Table] && c.Node == first[c.Table] {
			m.Merge(c.Table.Node, c.Node, diag.Note{Span: c.Reads[0].Span, Message: "all columns of " + c.Table.Name + " that are read have one unit"})
		}
	}
}

// mergeHeadings gives one unit to the constants that pick the columns of one table.
func (m *merger) mergeHeadings(r *Result) {
	g := m.Graph()
	for _, pin := range g.Pins {
		var first *flow.Quantity
		for _, id := range pin.Subscripts {
			s := g.QuantityOf(id)
			if s == nil || !m.ev.IsHeading(s) || s.Written != nil {
				continue
			}
			if first = cmp.Or(first, s); len(m.Ratio(id, first.Node)) == 2 {
				why := diag.Note{Span: pin.Range.Span, Message: s.Name + " and " + first.Name + " are both positions in this set"}
				r.Any = m.Merge(id, first.Node, why) || r.Any
			}
		}
	}
}

// mergeCounts gives a number of things the unit of those things.
func (m *merger) mergeCounts(list []*class, r *Result) {
	of := make(map[*flow.Quantity]*class)
	for _, k := range list {
		for _, s := range k.Quantities {
			of[s] = k
		}
	}
	for _, c := range m.ev.Counts() {
		k, things := of[c.Quantity], of[m.Graph().QuantityOf(c.Things)]
		if k == nil || r.Guessed[c.Quantity] || !m.mayCount(k, c) || things != nil && evidence.CalledDifferently(&k.Portrait, &things.Portrait) != "" {
			continue
		}
		why := diag.Note{Span: c.At.Span, Message: c.Quantity.Name + " counts what this numbers, so the two are taken to have one unit"}
		if m.Merge(c.Quantity.Node, c.Things, why) {
			r.Any = true
			for _, s := range k.Quantities {
				r.Guessed[s] = !k.Indexes
			}
		}
	}
}

// mayCount reports whether nothing else gives the class of a count a unit, or keeps it from that of its things.
func (m *merger) mayCount(k *class, c evidence.Count) bool {
	isFree := len(k.Form) == 1 && m.Basic(k.Form[0]) == nil && !m.isFactor(k) && m.ev.Dimension(k.Class) == nil
	if !isFree || k.Indexes && k.Size != c.Quantity || !c.Things.HasUnit() || !m.Has(c.Things) || m.hasScale(c.Things) {
		return false
	}
	ratio := m.Ratio(c.Quantity.Node, c.Things)
	return len(ratio) == 2 && !m.apart[equations.DirectionOf(ratio)]
}
