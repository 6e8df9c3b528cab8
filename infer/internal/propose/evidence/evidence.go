// Package evidence finds and weighs the reasons for which two numbers of a model
// are alike or differ, beyond what its equations force.
//
// A [lexicon.Clue] is a place where the model says what a declaration is: its name, its
// comment, the output, a signature. Each [Rule] makes one kind of finding, and
// [Rules] holds all their weights. A [Profile] adds up the findings on a group
// of declarations, and [Evidence.Differ] compares two groups:
//
//	int: n_jobs;  % number of jobs     job 15 + 13
//	array[1..n_jobs] of int: dur;      time 10, duration 7
//
// The package decides nothing. The stages that do all hold these sums against
// each other, or against the one [Margin].
package evidence

import (
	"slices"
	"sort"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Evidence is what one model tells of its numbers.
type Evidence struct {
	g         *flow.Graph
	facts     []facts                          // by quantity
	objective map[flow.ID]bool                 // the sums that make up the objective
	scaled    []bool                           // by node: tied to a written unit that has a scale; nil if none is
	formulas  []bool                           // by node: part of a bound or of a constant's definition
	globals   map[*syntax.Ident]*flow.Quantity // nil until it is needed
	finished  bool                             // every declaration has its unit, so no tie is in doubt
	steps     []Step
	offsets   map[[2]*flow.Quantity]bool // of the steps, with their positions; nil until it is needed
	mixedSums map[flow.ID]bool           // whether a sum has a product among its terms
}

// facts are what is known of one declaration.
type facts struct {
	clues       []lexicon.Clue
	uses        int // its mentions, but for those in the output, in the search and as the objective
	indexes     int // how many arrays have it as an index set
	products    []flow.ID
	subtracted  bool // the objective takes it off
	heading     bool
	chooses     bool // its sum is 1
	coefficient bool // it is data that multiplies a decision
}

// Gather reads a model.
func Gather(g *flow.Graph) *Evidence {
	ev := &Evidence{g: g, facts: make([]facts, len(g.Quantities)), objective: objectiveSums(g), mixedSums: make(map[flow.ID]bool)}
	ev.readNames()
	ev.readOutput()
	ev.readSignatures()
	ev.countUses()
	ev.countArrays()
	ev.findHeadings()
	ev.findChoices()
	ev.findProducts()
	ev.findFormulas()
	ev.steps = findSteps(g)
	for _, s := range ev.steps {
		if !s.Level {
			ev.note(s.Position, lexicon.Sense{Noun: "start", Dimension: "time"}, lexicon.Offset, g.Nodes[s.At].At.Where())
		}
	}
	ev.readObjective()
	if g.Model.HasUnits() {
		ev.findScales()
		ev.finished = !slices.ContainsFunc(g.Quantities, g.Read().AwaitsUnit)
	}
	return ev
}

func (ev *Evidence) of(q *flow.Quantity) *facts { return &ev.facts[ev.g.Nodes[q.Node].Ref] }

// Uses returns how often a declaration is named where that can tie it to another.
func (ev *Evidence) Uses(q *flow.Quantity) int { return ev.of(q).uses }

func (ev *Evidence) countArrays() {
	for _, dims := range ev.g.Arrays {
		for _, dim := range dims {
			if q := ev.g.QuantityOf(dim.Node); q != nil {
				ev.of(q).indexes++
			}
		}
	}
}

// countUses counts the mentions that can tie a declaration to another.
func (ev *Evidence) countUses() {
	var idle []source.Span
	for item := range ev.g.Model.Items() {
		switch item := item.(type) {
		case *syntax.Output:
			idle = append(idle, item.Span)
		case *syntax.Solve:
			for _, annotation := range item.Anns {
				idle = append(idle, annotation.Where())
			}
			if name, ok := syntax.Bare(item.Objective).(*syntax.Ident); ok {
				idle = append(idle, name.Span)
			}
		}
	}
	for _, m := range ev.g.Mentions {
		i := sort.Search(len(idle), func(i int) bool { return idle[i].End > m.Start })
		if q := ev.g.QuantityOf(m.Node); q != nil && (i == len(idle) || !idle[i].Contains(m.Span)) && (q.Written == nil || q.Written.Syntax == nil || q.Written.Syntax.Span != m.Span) {
			ev.of(q).uses++
		}
	}
}

// mentioned returns the top-level declaration that an expression names, or nil.
func (ev *Evidence) mentioned(x syntax.Node) *flow.Quantity {
	object := ev.g.Info.ObjectOf(x)
	if object == nil {
		return nil
	}
	if ev.globals == nil {
		ev.globals = make(map[*syntax.Ident]*flow.Quantity)
		for _, q := range ev.g.Quantities {
			if q.Scope == flow.InModel && !q.Index && !q.Field {
				ev.globals[q.Ident] = q
			}
		}
	}
	return ev.globals[object.Ident]
}
