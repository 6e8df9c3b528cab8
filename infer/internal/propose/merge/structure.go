package merge

// What the structure of a model says is alike, whatever it is called.

import (
	"cmp"
	"fmt"
	"slices"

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
			m.Merge(c.Table.Node, c.Node, diag.Note{Span: c.Reads[0].Span, Message: "all columns of " + c.Table.Name + " that are read have one unit"})
		}
	}
}

// mergeHeadings gives one unit to the constants that pick the columns of one table.
func (m *merger) mergeHeadings() {
	g := m.Graph()
	for _, pin := range g.Pins {
		var first *flow.Quantity
		for _, id := range pin.Subscripts {
			if q := g.QuantityOf(id); m.ev.IsHeading(q) && q.Written == nil {
				if first = cmp.Or(first, q); len(m.Ratio(id, first.Node)) == 2 {
					why := diag.Note{Span: pin.Range.Span, Message: fmt.Sprintf(evidence.Headings.Reason(), q.Name, first.Name)}
					m.merge(evidence.Headings, nil, id, first.Node, why)
				}
			}
		}
	}
}

// mergeMembers gives the constants that name the members of a range its unit.
func (m *merger) mergeMembers() {
	for _, set := range m.Graph().Quantities {
		for _, q := range m.ev.NamedMembers(set) {
			if q.Written == nil && m.ev.Uses(q) <= 1 && m.mayMerge(q.Node, set.Node) {
				why := diag.Note{Span: q.Ident.Span, Message: fmt.Sprintf(evidence.NamedMember.Reason(), q.Name, set.Name)}
				m.merge(evidence.NamedMember, nil, q.Node, set.Node, why)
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
		things, nouns := of[m.Graph().QuantityOf(c.Things)], k.Nouns()
		isAlike := things != nil && evidence.Alike(&k.Profile, &things.Profile)
		if !isAlike && len(nouns) > 0 && (nouns[0].Role == lexicon.Thing || nouns[0].Defines()) && nouns[0].Dimension == "" && !nouns[0].IsVague() {
			continue
		}
		// Two limits on one array of choices are tied by it, so only one can be written.
		isRival := m.cast[k.Form[0].Var] && !slices.ContainsFunc(k.Quantities, m.ev.IsYesOrNo)
		rule := evidence.CountOf
		if k.Indexes || !isRival && (isAlike || !c.Quantity.Type.Var && c.Quantity.Definition == 0) {
			rule = evidence.LimitOnCount
		}
		m.merge(rule, k, c.Quantity.Node, c.Things, diag.Note{Span: c.At.Span, Message: fmt.Sprintf(rule.Reason(), c.Quantity.Name)})
	}
}

// mayCount reports whether nothing else gives the class of a count a unit, or keeps it from that of its things.
func (m *merger) mayCount(k *evidence.Class, c evidence.Count) bool {
	isFree := len(k.Form) == 1 && m.Basic(k.Form[0]) == nil && !m.isFactor(k) && (k.Measure() == nil || k.Measure().Word == lexicon.Load)
	return isFree && (!k.Indexes || k.Size == c.Quantity) && c.Things.HasUnit() && m.Has(c.Things) && m.mayMerge(c.Quantity.Node, c.Things)
}
