// Package merge gives one unit to things that are alike, though no constraint
// ties them: a waiting time and a duration, or a list of depots and the nodes.
//
// That nothing ties two things is no evidence that they differ. Were each to
// get a unit of its own, the first constraint on both would be an error.
package merge

import (
	"cmp"
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/solver"
)

// A Result says what was merged.
type Result struct {
	Any bool
	// Guessed holds the declarations that were merged on a finding below the
	// margin. Their unit is worth showing, but not writing.
	Guessed map[*flow.Quantity]bool
	Guesses map[solver.Var]bool // the unknowns that they had
}

type merger struct {
	*equations.System
	Result
	ev    *evidence.Evidence
	apart map[equations.Key]bool // the ratios that must not become 1
	cast  map[solver.Var]bool    // the unknowns on one side of a cut
}

// Alike merges the classes of a solved system that the evidence says are
// alike, unless casts keep them apart.
func Alike(q *equations.System, classes []*equations.Class, ev *evidence.Evidence, casts []cut.Cast) Result {
	m := &merger{
		System: q, ev: ev, Result: Result{Guessed: make(map[*flow.Quantity]bool), Guesses: make(map[solver.Var]bool)},
		apart: make(map[equations.Key]bool), cast: make(map[solver.Var]bool),
	}
	for _, c := range casts {
		m.apart[equations.DirectionOf(c.Ratio)] = true
		for _, t := range c.Ratio {
			m.cast[t.Var] = true
		}
	}
	if !q.Graph().Strict { // where such a table has the unit 1
		m.mergeColumns()
	}
	list := ev.Classes(classes)
	for _, k := range list {
		if len(k.Form) == 2 { // a rate, which a merge would make a pure number
			m.apart[equations.DirectionOf(k.Form)] = true
		}
	}
	// Index sets lead, then the most used.
	slices.SortStableFunc(list, func(a, b *evidence.Class) int {
		return cmp.Or(evidence.NumbersArray.If(b.Indexes)-evidence.NumbersArray.If(a.Indexes), b.Uses-a.Uses)
	})
	m.mergeHeadings()
	m.mergeMembers()
	m.mergeCounts(list)
	type key struct {
		word        string
		isDimension bool
	}
	leaders := make(map[key]topic)
	for _, k := range list {
		if k.IsRate || m.Guessed[k.Quantities[0]] {
			continue
		}
		for _, t := range topics(k) {
			if first, ok := leaders[key{t.Word, t.Measures()}]; !ok {
				leaders[key{t.Word, t.Measures()}] = t
			} else if m.mergeTopics(t, first) {
				break
			}
		}
	}
	return m.Result
}

// A topic is a dimension or a kind of thing that a class is about.
type topic struct {
	*evidence.Class
	*evidence.Sum
	rule evidence.Rule // by which it joins an earlier class of that topic
}

func topics(k *evidence.Class) (list []topic) {
	measure := k.Measure()
	switch {
	case measure == nil || measure.Word == lexicon.Space || k.Indexes && measure.Word != "time":
	case measure.Clear:
		list = append(list, topic{k, measure, evidence.OneMeasure})
	case measure.Source == lexicon.Name:
		list = append(list, topic{k, measure, evidence.OneHint})
	}
	switch n := k.Noun(); {
	case n == nil || n.Word != n.Noun || n.Per, len(list) > 0 && measure.Role != lexicon.Thing && !k.Indexes:
	case k.Indexes && n.Defines():
		list = append(list, topic{k, n, evidence.OneNounTwoSizes})
	case (n.Role != lexicon.Unknown || n.Counts) && (k.Indexes || !n.Short && (n.Source == lexicon.Name || n.Counts)):
		list = append(list, topic{k, n, evidence.OneNoun})
	}
	return list
}

func (m *merger) mergeTopics(t, first topic) bool {
	ratio := m.Ratio(t.Node(), first.Node())
	switch {
	case t.Indexes && (t.rule != evidence.OneNounTwoSizes || t.Qualifier != first.Qualifier), // home_teams and away_teams
		t.Indexes && (isNumbered(t.Quantity) || isNumbered(first.Quantity)), // size1 and size2
		!m.mayMerge(t.Node(), first.Node()), m.hasScale(t.Node()),
		ratio[0].Exp*ratio[1].Exp != -1, m.Basic(ratio[0]) != nil && m.Basic(ratio[1]) != nil,
		// No other unit may rest on a guess.
		t.rule.Weight() < evidence.Margin && (t.IsFactor || m.isListOf(t, first)),
		m.ev.Differ(&t.Profile, &first.Profile, evidence.Margin) != "":
		return false
	}
	return m.merge(t.rule, t.Class, t.Quantity.Node, first.Quantity.Node, t.At, t.Clue, first.Clue, t.Word)
}

// mayMerge reports whether a node differs from another by just two units, and nothing keeps it from taking that one.
func (m *merger) mayMerge(id, with flow.ID) bool {
	ratio := m.Ratio(id, with)
	return len(ratio) == 2 && !m.apart[equations.DirectionOf(ratio)] && !m.hasScale(with)
}

// merge gives a node the unit of another on account of a rule, and with it its class, which may be nil.
func (m *merger) merge(r evidence.Rule, k *evidence.Class, id, with flow.ID, at source.Span, subjects ...any) bool {
	if r.Weight() == 0 || !m.Merge(id, with, diag.Note{Span: at, Message: r.Reason(subjects...)}) {
		return false
	}
	if k != nil && r.Weight() < evidence.Margin {
		m.Guesses[k.Form[0].Var] = true
		for _, q := range k.Quantities {
			m.Guessed[q] = true
		}
	}
	m.Any = true
	return true
}

func isNumbered(q *flow.Quantity) bool { return syntax.IsDigit(q.Name[len(q.Name)-1]) }

// hasScale reports whether a node has a real unit such as minute. No name can
// say that another time is in minutes too.
func (m *merger) hasScale(id flow.ID) bool { return slices.ContainsFunc(m.Form(id), m.HasScale) }

// isListOf reports whether a topic is from an array that is named for its index, as shifts[s] is.
func (m *merger) isListOf(t, first topic) bool {
	return !t.Counts && slices.ContainsFunc(t.Quantity.Dims, func(dim flow.Type) bool {
		return dim.Node.HasUnit() && m.Has(dim.Node) && len(m.Ratio(dim.Node, first.Node())) == 0
	})
}
