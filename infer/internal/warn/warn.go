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

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A rule finds the warnings of one code.
type rule struct {
	code diag.Code
	// start begins a run on one model, and returns what the rule wants to see.
	start func(*pass) hooks
}

// A Search is the rules at work on one model.
type Search struct {
	walker *walker
	passes []pass
	walked chan error // a panic of the walk, or nil
}

// Start begins to walk the model's own files. The walk needs only the
// types, so it runs beside the caller, who can lower and check the model meanwhile.
func Start(info *types.Info) *Search {
	w := &walker{Info: info.Fork(), model: info.Model, parameters: make(map[*syntax.Func][]types.Dimension)}
	s := &Search{walker: w, passes: make([]pass, len(rules)), walked: make(chan error, 1)}
	for i, r := range rules {
		s.passes[i] = pass{walker: w, code: r.code}
		w.hooks = w.hooks.then(r.start(&s.passes[i]))
	}
	go func() {
		// A panic here would end a language server, which recovers from its own.
		defer func() {
			if cause := recover(); cause != nil {
				s.walked <- fmt.Errorf("%v\n%s", cause, debug.Stack())
			}
			close(s.walked)
		}()
		w.walk()
	}()
	return s
}

// Finish returns the warnings, but for lines on which one of the known faults
// is an error. It includes those that are silenced, so that silencing one
// brings up no other for the same slip.
func (s *Search) Finish(g *flow.Graph, ev Evidence, known diag.List) diag.List {
	if err := <-s.walked; err != nil {
		panic(err)
	}
	s.walker.hooks.done(&lowered{g, ev})
	var all diag.List
	for _, p := range s.passes {
		all = merge(all, p.found)
	}
	return withoutErrorLines(g.Model, all, known)
}

func withoutErrorLines(m *model.Model, warnings, known diag.List) diag.List {
	line := func(f *diag.Fault) source.Span { return m.FileAt(f.Start).Source.Line(f.Start) }
	wrong := make(map[source.Span]bool)
	for _, f := range known {
		if len(warnings) > 0 && !f.Code.IsWarning() && m.FileAt(f.Start) != nil {
			wrong[line(f)] = true
		}
	}
	return slices.DeleteFunc(warnings, func(f *diag.Fault) bool { return wrong[line(f)] })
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
