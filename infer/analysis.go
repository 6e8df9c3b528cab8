package infer

import (
	"slices"

	"mzu/internal/check"
	"mzu/internal/diag"
	"mzu/internal/erase"
	"mzu/internal/flow"
	"mzu/internal/model"
	"mzu/internal/source"
	"mzu/internal/syntax"
	"mzu/units"
)

// An analysis is one model on its way through the stages.
type analysis struct {
	config   Config
	model    *model.Model
	faults   diag.List
	suspects suspects

	checked  check.Result // of the model as it is written
	proposal *proposal    // nil after Check

	slots        []*flow.Slot // the listed declarations, in source order
	declarations []Declaration
}

// A proposal is the units that inference would write.
type proposal struct {
	*solution
	aim     ambition
	classes []*class
	created []*units.Basic // the units that need declaring
	values  []check.Value
	cuts
	natures natures
}

// An ambition is how much a proposal tries. If the checker refuses one,
// a more modest one takes its place.
type ambition uint8

const (
	everything ambition = iota
	coarse              // no fine counts and no pins; casts even inside strings
	plain               // no coordinates either, unless signatures demand them
)

func (a *analysis) lower(strict bool) *flow.Graph {
	return flow.Lower(a.model, flow.Options{Library: a.config.Library, Strict: strict})
}

// optionsFor returns how to lower the model for a proposal.
func (a *analysis) optionsFor(aim ambition) flow.Options {
	tidy := aim == everything && !a.config.Strict
	return flow.Options{Library: a.config.Library, Strict: a.config.Strict, Pins: tidy, Strings: tidy}
}

// check finds the faults of the model as it is written.
func (a *analysis) check(strict bool) {
	g := a.lower(strict)
	if a.statesUnits() {
		a.checkUnits(g, strict)
	} else {
		a.warn(g, findHints(g))
	}
}

// statesUnits reports whether the model can have a unit error.
func (a *analysis) statesUnits() bool { return a.model.HasUnits() || a.config.Library }

func (a *analysis) checkUnits(g *flow.Graph, strict bool) {
	r := gradual
	if strict {
		r = fullyStrict
	}
	q := newEquations(g, r)
	q.solveAsWritten()
	a.faults = g.Faults
	a.checked = *check.Check(g, complete(q, fineIfNeeded, &a.faults), strict)
	a.faults, a.checked.Values = append(a.faults, a.checked.Faults...), nil
}

func (a *analysis) warn(g *flow.Graph, h hints) {
	warnings := slices.DeleteFunc(findWarnings(g, h), func(f *diag.Fault) bool { return isIgnored(a.model, f) })
	a.faults, a.suspects = append(g.Faults, warnings...), suspectsOf(warnings)
}

// infer checks the model and proposes units for it.
func (a *analysis) infer(first ambition) {
	// Solving extends a graph, so each stage that solves needs its own.
	if a.statesUnits() {
		a.checkUnits(a.lower(false), false)
	}
	g := flow.Lower(a.model, a.optionsFor(first))
	h := findHints(g)
	if !a.statesUnits() {
		a.warn(g, h)
	}
	if !a.propose(g, h, first) && first == everything && !a.hasErrors() {
		g = flow.Lower(a.model, a.optionsFor(coarse))
		a.propose(g, findHints(g), coarse)
	}
}

// propose picks units, and reports whether the checker accepts them.
func (a *analysis) propose(g *flow.Graph, h hints, aim ambition) bool {
	r := gradual
	if a.config.Strict {
		r = forStrict
	}
	q := newEquations(g, r)
	p := &proposal{aim: aim, cuts: q.solveApart(h, a.suspects)}
	p.classes = q.classify(h)
	p.created = q.name(p.classes, h)
	fine := fineIfPossible
	if aim != everything {
		fine = fineIfNeeded
	} else if a.config.Strict {
		fine = fineIfStrict
	}
	var faults diag.List
	p.solution = complete(q, fine, &faults)
	verified := check.Check(g, p.solution, false)
	p.values = verified.Values
	p.natures = chooseNatures(g, p.values, a.suspects, a.config.Strict, aim)
	a.proposal = p
	return len(verified.Faults) == 0
}

func (a *analysis) hasErrors() bool { return a.model.Faults.HasErrors() || a.faults.HasErrors() }

func (a *analysis) style() Style {
	switch {
	case a.config.Style != "":
		return a.config.Style
	case a.model.HasUnits() && !a.model.HasInlineUnits() && len(a.checked.Upcasts) == 0:
		return Comments
	}
	return Inline
}

// erasure returns the edits that make each file plain MiniZinc.
func (a *analysis) erasure() [][]source.Edit {
	files := make([]*syntax.File, len(a.model.Files))
	for i, f := range a.model.Files {
		files[i] = f.File
	}
	return erase.Edits(files, a.checked.Conversions, a.checked.Upcasts)
}

// allFaults returns the faults to report, in source order.
func (a *analysis) allFaults() diag.List {
	all := slices.Concat(a.model.Faults, a.faults)
	// A unit may be declared in the very item that does not parse.
	broken := slices.ContainsFunc(a.model.Files, func(f *model.File) bool { return len(f.Errors) > 0 })
	all = slices.DeleteFunc(all, func(f *diag.Fault) bool {
		return broken && f.Code == diag.UnknownUnit || isIgnored(a.model, f)
	})
	slices.SortStableFunc(all, func(f, g *diag.Fault) int { return int(f.Start - g.Start) })
	return slices.CompactFunc(all, func(f, g *diag.Fault) bool { return f.Span == g.Span && f.Message == g.Message })
}
