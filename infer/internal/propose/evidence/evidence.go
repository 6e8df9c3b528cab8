// Package evidence gathers the reasons for which two numbers of a model are
// alike or differ, beyond what its equations force.
//
// There are three kinds. A [Clue] is what the model calls a declaration: in its
// name, its comment, the output, or the signature that it is passed to. A [Tie]
// is how much one use says that two things have one unit: a comparison does, a
// weighted objective does not. A [Portrait] sums up a group of declarations,
// and [Differ] compares two of those.
//
// The package decides nothing. Casts, merges, names and coordinates are all
// chosen from it, and each reason is put in words that explain can show.
package evidence

import (
	"sort"

	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// Evidence is what one model tells of its numbers.
type Evidence struct {
	g         *flow.Graph
	facts     []facts                   // by quantity
	goal      *syntax.Solve             // nil if there is no objective
	objective map[flow.ID]bool          // the sums that make up the objective
	written   []bool                    // by node: tied to a written unit; nil if none is
	formulas  []bool                    // by node: part of a bound or of a constant's definition
	globals   map[string]*flow.Quantity // nil until it is needed
	steps     []Step
	mixedSums map[flow.ID]bool // whether a sum has a product among its terms
}

// facts are what is known of one declaration.
type facts struct {
	clues       []Clue
	uses        int // its mentions, but for those in the output, in the search and as the objective
	indexes     int // how many arrays have it as an index set
	products    []flow.ID
	added       bool // it is a term of a sum
	stepped     bool
	heading     bool
	coefficient bool // it is data that multiplies a decision
}

// Gather reads a model.
func Gather(g *flow.Graph) *Evidence {
	ev := &Evidence{g: g, facts: make([]facts, len(g.Quantities)), goal: goal(g), objective: objectiveSums(g), mixedSums: make(map[flow.ID]bool)}
	ev.readNames()
	ev.readOutput()
	ev.readSignatures()
	ev.countUses()
	ev.countArrays()
	ev.findHeadings()
	ev.findProducts()
	ev.findFormulas()
	ev.steps = findSteps(g)
	for _, s := range ev.steps {
		ev.of(s.Position).stepped = ev.of(s.Position).stepped || !s.Equal
	}
	if g.Model.HasUnits() {
		ev.findWritten()
	}
	return ev
}

func (ev *Evidence) of(s *flow.Quantity) *facts { return &ev.facts[ev.g.Nodes[s.Node].Ref] }

// Uses returns how often a declaration is named where that can tie it to another.
func (ev *Evidence) Uses(s *flow.Quantity) int { return ev.of(s).uses }

func (ev *Evidence) countArrays() {
	for _, dims := range ev.g.Arrays {
		for _, dim := range dims {
			if s := ev.g.QuantityOf(dim.Node); s != nil {
				ev.of(s).indexes++
			}
		}
	}
}

// countUses counts the mentions that can tie a declaration to another.
func (ev *Evidence) countUses() {
	var idle []source.Span
	for _, f := range ev.g.Model.Files {
		for _, item := range f.Items {
			switch item := item.(type) {
			case *syntax.Output:
				idle = append(idle, item.Span)
			case *syntax.Solve:
				for _, annotation := range item.Anns {
					idle = append(idle, annotation.Where())
				}
				if name, _ := ev.Objective(); name != nil && item.Contains(name.Span) {
					idle = append(idle, name.Span)
				}
			}
		}
	}
	for _, m := range ev.g.Mentions {
		i := sort.Search(len(idle), func(i int) bool { return idle[i].End > m.Start })
		if s := ev.g.QuantityOf(m.Node); s != nil && (i == len(idle) || !idle[i].Contains(m.Span)) && (s.Written == nil || s.Written.Syntax == nil || s.Written.Syntax.Span != m.Span) {
			ev.of(s).uses++
		}
	}
}
