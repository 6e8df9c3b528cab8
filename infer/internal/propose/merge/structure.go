package merge

// What the structure of a model says is alike, whatever it is called.

import (
	"cmp"

	"mzu/infer/internal/lexicon"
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
			why := "all columns of " + c.Table.Name + " that are read have one unit"
			m.Merge(c.Table.Node, c.Node, diag.Note{Span: c.Reads[0].Span, Message: why})
		}
	}
}

// mergeHeadings gives one unit to the constants that pick the columns of one table.
func (m *merger) mergeHeadings() {
	for _, pin := range m.Graph().Pins {
		var first *flow.Quantity
		for _, id := range pin.Subscripts {
			q := m.Graph().QuantityOf(id)
			if !m.ev.IsHeading(q) || q.Written != nil {
				continue
			}
			first = cmp.Or(first, q)
			if len(m.Ratio(id, first.Node)) == 2 {
				m.merge(evidence.Headings, nil, id, first.Node, pin.Range.Span, q.Name, first.Name)
			}
		}
	}
}

// mergeMembers gives the constants that name the members of a range its unit.
func (m *merger) mergeMembers() {
	for _, set := range m.Graph().Quantities {
		for _, q := range m.ev.NamedMembers(set) {
			if q.Written == nil && m.ev.Uses(q) <= 1 && m.mayMerge(q.Node, set.Node) {
				m.merge(evidence.NamedMember, nil, q.Node, set.Node, q.Ident.Span, q.Name, set.Name)
			}
		}
	}
}

// mergeCounts gives a number of things the unit of those things.
func (m *merger) mergeCounts(list []*evidence.Class) {
	of := make(map[*flow.Quantity]*evidence.Class)
	for _, k := range list {
		for _, q := range k.Quantities {
			of[q] = k
		}
	}
	for _, c := range m.ev.Counts() {
		k := of[c.Quantity]
		if k == nil || m.Guessed[c.Quantity] || !m.mayCount(k, c) {
			continue
		}
		// A number of crossings is no number of the edges that cross.
		things, noun := of[m.Graph().QuantityOf(c.Things)], k.Noun()
		isAlike := things != nil && evidence.Alike(&k.Profile, &things.Profile)
		if !isAlike && noun != nil && (noun.Role == lexicon.Thing || noun.Defines()) && noun.Dimension == "" {
			continue
		}
		// Two limits on one array of choices are tied by it, so only one can be written.
		isRival := m.cast[k.Form[0].Var] && !k.Has(m.ev.IsYesOrNo)
		rule := evidence.CountOf
		if k.Indexes || !isRival && (isAlike || !c.Quantity.Type.Var && c.Quantity.Definition == 0) {
			rule = evidence.LimitOnCount
		}
		m.merge(rule, k, c.Quantity.Node, c.Things, c.At.Span, c.Quantity.Name)
	}
}

// mayCount reports whether nothing else gives the class of a count a unit, or keeps it from that of its things.
func (m *merger) mayCount(k *evidence.Class, c evidence.Count) bool {
	isFree := m.Basic(k.Form[0]) == nil && !k.IsFactor && (k.Measure() == nil || k.Measure().Word == lexicon.Load)
	return isFree && (!k.Indexes || k.Size == c.Quantity) && m.Has(c.Things) && m.mayMerge(c.Quantity.Node, c.Things)
}
