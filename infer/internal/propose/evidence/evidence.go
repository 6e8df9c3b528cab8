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
	Steps []Step

	g         *flow.Graph
	facts     []facts                    // by quantity
	senses    map[string]lexicon.Sense   // by name
	objective map[flow.ID]bool           // the sums that make up the objective
	scaled    []bool                     // by node: tied to a written unit that has a scale; nil if none is
	formulas  []bool                     // by node: part of a bound or of a constant's definition
	finished  bool                       // every declaration has its unit, so no tie is in doubt
	offsets   map[[2]*flow.Quantity]bool // of the steps, with their positions
	mixedSums map[flow.ID]bool           // whether a sum has a product among its terms
}

// facts are what is known of one declaration.
type facts struct {
	clues       []lexicon.Clue
	uses        int // its mentions, but for those in the output, in the search and as the objective
	indexes     int // how many arrays have it as an index set
	subscripts  int // how often it is one
	products    []flow.ID
	subtracted  bool // the objective takes it off
	chooses     bool // its sum is 1
	coefficient bool // it is data that multiplies a decision
}

// Gather reads a model.
func Gather(g *flow.Graph) *Evidence {
	ev := &Evidence{
		g: g, facts: make([]facts, len(g.Quantities)), formulas: make([]bool, len(g.Nodes)), senses: make(map[string]lexicon.Sense),
		objective: make(map[flow.ID]bool), offsets: make(map[[2]*flow.Quantity]bool), mixedSums: make(map[flow.ID]bool),
	}
	ev.countUses()
	ev.readNames()
	ev.readOutput()
	ev.readSignatures()
	ev.readComparisons()
	ev.readProducts()
	ev.readObjective()
	ev.findFormulas()
	if g.Model.HasUnits() {
		ev.findScales()
		ev.finished = !slices.ContainsFunc(g.Quantities, g.Read().AwaitsUnit)
	}
	return ev
}

// of returns the facts of a declaration. Nothing is known or kept of nil.
func (ev *Evidence) of(q *flow.Quantity) *facts {
	if q == nil {
		return new(facts)
	}
	return &ev.facts[ev.g.Nodes[q.Node].Ref]
}

// Uses returns how often a declaration is named where that can tie it to another.
func (ev *Evidence) Uses(q *flow.Quantity) int { return ev.of(q).uses }

// countUses counts the mentions that can tie a declaration to another, and those as an index set or a subscript.
func (ev *Evidence) countUses() {
	g := ev.g
	var idle []source.Span
	for item := range g.Model.Items() {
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
	for _, m := range g.Mentions {
		i := sort.Search(len(idle), func(i int) bool { return idle[i].End > m.Start })
		w := g.WrittenAt(m.Node)
		isAnnotation := w != nil && w.Syntax != nil && w.Syntax.Span == m.Span
		if !isAnnotation && (i == len(idle) || !idle[i].Contains(m.Span)) {
			ev.of(g.QuantityOf(m.Node)).uses++
		}
	}
	for _, dim := range slices.Concat(g.Arrays...) {
		ev.of(g.QuantityOf(dim.Node)).indexes++
	}
	for _, pin := range g.Pins {
		for _, id := range pin.Subscripts {
			ev.of(g.QuantityOf(id)).subscripts++
		}
	}
	for e := range g.EachEdge(flow.Subscript) {
		ev.of(g.QuantityOf(e.From)).subscripts++
	}
}

// mentioned returns the top-level declaration that an expression names, or nil.
func (ev *Evidence) mentioned(x syntax.Node) *flow.Quantity {
	if obj := ev.g.Info.ObjectOf(x); obj != nil && obj.Local == nil && obj.Type != nil {
		return ev.g.QuantityOf(ev.g.TypeOf(obj).Member().Node)
	}
	return nil
}

// declared returns the declaration that a node only reads, views or scales, or nil.
func (ev *Evidence) declared(id flow.ID) *flow.Quantity { return ev.g.QuantityOf(ev.g.Unscaled(id)) }

// isConstant reports whether q is a single parameter of the model, or one set.
func isConstant(q *flow.Quantity) bool {
	return q.Scope == flow.InModel && q.Dims == nil && !q.Type.Var
}
