// Package merge gives one unit to things that are alike, though no constraint
// ties them: a waiting time and a duration, or a list of depots and the nodes.
//
// That nothing ties two things is no evidence that they differ. Were each to
// get a unit of its own, the first constraint on both would be an error.
package merge

import (
	"fmt"
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/solver"
)

// A Result says what was merged.
type Result struct {
	Any bool
	// Guessed holds the declarations that were merged on a word alone. Their
	// unit is worth showing, but not writing.
	Guessed map[*flow.Quantity]bool
}

type class struct {
	*equations.Class
	evidence.Portrait
}

func (k *class) node() flow.ID { return k.Quantities[0].Node }

type merger struct {
	*equations.System
	ev      *evidence.Evidence
	apart   map[equations.Key]bool // the ratios that must not become 1
	factors []bool                 // by Var: compound units hold it
}

// Alike merges the classes of a solved system that the evidence says are
// alike, unless casts keep them apart.
func Alike(q *equations.System, classes []*equations.Class, ev *evidence.Evidence, casts []cut.Cast) (r Result) {
	r.Guessed = make(map[*flow.Quantity]bool)
	m := &merger{q, ev, make(map[equations.Key]bool), nil}
	for _, c := range casts {
		m.apart[equations.DirectionOf(q.Ratio(c.Edge.From, c.Edge.To))] = true
	}
	if !q.Graph().Strict { // where such a table has the unit 1
		m.mergeColumns()
	}
	list := make([]*class, len(classes))
	for i, k := range classes {
		list[i] = &class{k, ev.Portray(k.Quantities...)}
		if len(k.Form) == 2 { // a rate, which a merge would make a pure number
			m.apart[equations.DirectionOf(k.Form)] = true
		}
		if len(k.Form) > 1 {
			for _, t := range k.Form {
				if missing := int(t.Var) + 1 - len(m.factors); missing > 0 {
					m.factors = append(m.factors, make([]bool, missing)...)
				}
				m.factors[t.Var] = true
			}
		}
	}
	// Index sets lead, then the most used.
	slices.SortStableFunc(list, func(a, b *class) int {
		if a.Indexes != b.Indexes && a.Indexes {
			return -1
		} else if a.Indexes != b.Indexes {
			return +1
		}
		return b.Uses - a.Uses
	})
	m.mergeHeadings(&r)
	m.mergeCounts(list, &r)
	leaders := make(map[string]leader)
	for _, k := range list {
		if ev.IsRate(k.Quantities) || r.Guessed[k.Quantities[0]] {
			continue
		}
		for _, topic := range m.topics(k) {
			if first, ok := leaders[topic.word]; !ok {
				leaders[topic.word] = leader{k, topic.clue}
			} else if !k.Indexes && m.merge(k, topic, first) {
				r.Any = true
				for _, s := range k.Quantities {
					r.Guessed[s] = !topic.sure
				}
				break
			}
		}
	}
	return r
}

// A topic is a dimension or a kind of thing, with the clue that states it.
type topic struct {
	word string
	clue *evidence.Clue
	sure bool
}

// A leader is the first class of a topic.
type leader struct {
	*class
	clue *evidence.Clue
}

// topics returns what a class is about.
func (m *merger) topics(k *class) []topic {
	var topics []topic
	measure := m.ev.Dimension(k.Class)
	if measure != nil && (measure.Clear || measure.Source == evidence.Name) {
		topics = append(topics, topic{measure.Dimension, measure, measure.Clear})
	}
	if nouns := m.ev.Nouns(k.Class); len(nouns) > 0 && nouns[0].IsSure() && (measure == nil || measure.Role == lexicon.Thing || k.Indexes) {
		if c := nouns[0].Clue; k.Indexes || !c.Short && !c.Per && (c.Source == evidence.Name || c.Counts) {
			topics = append(topics, topic{nouns[0].Word, c, false})
		}
	}
	return topics
}

func (m *merger) merge(k *class, t topic, first leader) bool {
	ratio := m.Ratio(k.node(), first.node())
	isSimple := len(ratio) == 2 && slices.ContainsFunc(ratio, func(t solver.Term) bool { return m.Basic(t) == nil }) && ratio[0].Exp*ratio[1].Exp == -1
	switch {
	case !isSimple, m.isListOf(t, first), m.isFactor(k) && !t.sure, m.hasScale(first.node()), m.hasScale(k.node()):
		return false
	case m.apart[equations.DirectionOf(ratio)], evidence.Differ(&k.Portrait, &first.Portrait) != "":
		return false
	}
	why := fmt.Sprintf("%s and %s both suggest %s, so they are taken to have one unit", t.clue, first.clue, t.word)
	return m.Merge(t.clue.Quantity.Node, first.clue.Quantity.Node, diag.Note{Span: t.clue.At, Message: why})
}

// isFactor reports whether other units are made of that of a class, and would rest on a guess about it.
func (m *merger) isFactor(k *class) bool {
	return slices.ContainsFunc(k.Form, func(t solver.Term) bool { return int(t.Var) < len(m.factors) && m.factors[t.Var] })
}

// hasScale reports whether a node has a real unit such as minute. No name can
// say that another time is in minutes too.
func (m *merger) hasScale(id flow.ID) bool {
	return slices.ContainsFunc(m.Form(id), func(t solver.Term) bool {
		b := m.Basic(t)
		return b != nil && m.Graph().Model.Units.Dimension(b) != b.Name()
	})
}

// isListOf reports whether a clue is an array that is named for its index, as shifts[s] is.
func (m *merger) isListOf(t topic, first leader) bool {
	return !t.sure && !t.clue.Counts && slices.ContainsFunc(t.clue.Quantity.Dims, func(dim flow.Type) bool {
		return dim.Node.HasUnit() && m.Has(dim.Node) && len(m.Ratio(dim.Node, first.node())) == 0
	})
}
