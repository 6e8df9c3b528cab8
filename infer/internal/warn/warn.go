// Package warn finds the places where a model contradicts itself. It needs no
// units, and looks through those that are written.
//
// Each rule is one file, which gives its reason and examples. To add one, write
// the file, list the rule in rules.go, and enter its code in package diag.
// A false alarm costs more than a miss, so a rule that cannot tell stays quiet.
package warn

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"slices"
	"sort"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// Evidence is what the rules ask of a model beyond its graph: what its numbers seem to be.
type Evidence interface {
	// Meaning returns the best clue to what a declaration is, or nil.
	Meaning(*flow.Quantity) *lexicon.Clue
	// IsNamed reports whether the model's own words give a declaration a role.
	IsNamed(*flow.Quantity, lexicon.Role) bool
	// Uses returns how often a declaration is named where that can tie it to another.
	Uses(*flow.Quantity) int
	// IsOffsetFrom reports whether some comparison adds an offset to a position.
	IsOffsetFrom(offset, position *flow.Quantity) bool
	// Compare returns why two groups are surely different things, or else whether they are called alike.
	Compare(a, b []*flow.Quantity) (difference string, alike bool)

	// Objective returns the objective and its declaration if it is a mere name, or else nil.
	Objective() (*syntax.Ident, *flow.Quantity)
	// InObjective reports whether a node is one of the sums that make up the objective.
	InObjective(flow.ID) bool
	// InFormula reports whether a node is arithmetic in a bound or in the definition of a constant.
	InFormula(flow.ID) bool
}

// A Search is the rules at work on one model.
type Search struct {
	pass   *pass
	walked chan error // a panic of the walk, or nil
}

// Start begins to walk the model's own files. The walk needs only the
// types, so it runs beside the caller, who can lower and check the model meanwhile.
func Start(info *types.Info) *Search {
	s := &Search{newPass(info.Fork()), make(chan error, 1)}
	go func() {
		// A panic here would end a language server, which recovers from its own.
		defer func() {
			if cause := recover(); cause != nil {
				s.walked <- fmt.Errorf("%v\n%s", cause, debug.Stack())
			}
			close(s.walked)
		}()
		s.pass.walk()
	}()
	return s
}

// Finish returns the warnings, but for lines on which one of the known faults
// is an error. It includes those that are silenced, so that silencing one
// brings up no other for the same slip.
func (s *Search) Finish(g *flow.Graph, ev Evidence, known diag.List) (all diag.List) {
	if err := <-s.walked; err != nil {
		panic(err)
	}
	p := s.pass
	p.graph, p.evidence = g, ev
	for _, p.rule = range p.rules {
		if p.rule.done != nil {
			p.rule.done()
		}
		all = merge(all, p.rule.found)
	}
	wrong := make(map[source.Span]bool)
	for _, f := range known {
		if len(all) > 0 && !f.Code.IsWarning() {
			wrong[lineAt(p.Model, f.Start)] = true
		}
	}
	return slices.DeleteFunc(all, func(f *diag.Fault) bool { return wrong[lineAt(p.Model, f.Start)] })
}

// lineAt returns the line that holds a position, which is zero if no file does.
func lineAt(m *model.Model, at source.Pos) source.Span {
	if file := m.FileAt(at); file != nil {
		return file.Source.Line(at)
	}
	return source.Span{}
}

// merge adds the warnings of a rule to those of earlier rules, and returns
// them in source order. One slip gets one warning: a later one is dropped if it
// points into an earlier one, or would be fixed there.
func merge(earlier, later diag.List) diag.List {
	later = slices.DeleteFunc(later, func(f *diag.Fault) bool {
		return covers(earlier, f.Span) || len(f.Fixes) > 0 && covers(earlier, f.Fixes[0].Edits[0].Span)
	})
	all := append(earlier, later...)
	slices.SortStableFunc(all, func(f, g *diag.Fault) int { return cmp.Compare(f.Start, g.Start) })
	return all
}

// covers reports whether the last warning to start before a span holds it, or is next to it and about it.
func covers(sorted diag.List, at source.Span) bool {
	i := sort.Search(len(sorted), func(i int) bool { return sorted[i].Start > at.Start })
	isAbout := func(f *diag.Fault) bool { return slices.Contains(f.Operands, at) }
	return i > 0 && sorted[i-1].Contains(at) || slices.ContainsFunc(sorted[max(i-1, 0):min(i+1, len(sorted))], isAbout)
}
