package infer

import (
	"maps"
	"slices"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/claim"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/kind"
	"mzu/infer/internal/propose/merge"
	"mzu/infer/internal/propose/naming"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
)

// An ambition is how much a proposal tries. If the checker refuses one,
// a more modest one takes its place.
type ambition uint8

const (
	everything ambition = iota
	coarse              // no fine counts and no pins
	plain               // no coordinates either, unless signatures demand them
)

// infer checks the model and proposes units for it.
func (a *analysis) infer() {
	a.check(checking{})
	if !a.proposeStated(everything) && !a.propose(everything) && !a.hasErrors() {
		a.propose(coarse)
	}
}

// propose picks units, and reports whether the checker accepts them.
func (a *analysis) propose(aim ambition) bool {
	ev, questioned := a.evidence, evidence.QuestionedBy(a.faults)
	// What is not left open until its warning is settled has to be believed.
	var believed evidence.Questioned
	if a.writesAll() {
		believed = questioned
	}
	system, cuts := a.solveWithCuts(questioned, nil)
	if inside := cut.Inward(system.Graph(), cuts); len(inside) > 0 {
		if other, fewer := a.solveWithCuts(questioned, inside); len(fewer) < len(cuts) {
			system, cuts = other, fewer
		}
	}
	g, p := system.Graph(), &annotate.Proposal{Cuts: cuts, Stated: a.stated, Classes: system.Classes()}
	classes, merges := p.Classes, merge.Alike(system, p.Classes, ev, p.Cuts)
	if merges.Any {
		classes = system.Classes()
	}
	p.Basis = naming.Name(system, classes, ev, a.config.UnitNames)
	p.Open = claim.Choose(system, classes, p.Basis, p.Cuts, ev, claim.Options{
		All: a.writesAll(), NoNewUnits: a.config.Library && !a.config.All && !a.config.Strict,
		NoIndexes: a.omits(IndexSets), Merges: merges, Questioned: questioned,
	})
	var wanted func(*flow.Quantity) bool
	if aim == everything && !a.omits(FineCounts) {
		worth := kind.WorthRefining(g)
		wanted = func(q *flow.Quantity) bool { return worth[q] }
	}
	p.Solution = system.Complete(wanted)
	verified := scale.Review(p.Solution.Scales, check.Check(g, p.Solution, false), false)
	p.Values, p.Unsettled = verified.Values, verified.Unsettled
	maps.Copy(p.Unsettled, a.checked.Unsettled)
	p.CoordKinds = kind.Choose(g, p.Values, ev, kind.Options{
		Unsettled: a.config.Strict && !a.passesStrictly(),
		Plain:     aim == plain || a.omits(Coordinates), Believed: believed, Open: p.Open,
	})
	if a.config.Library && !a.config.Strict {
		p.CoordKinds.Widen(g, p.Values)
	}
	a.proposal, a.aim = p, aim
	return len(verified.Faults) == 0
}

// solveWithCuts returns the equations of the model, without the edges that are taken for tricks.
func (a *analysis) solveWithCuts(questioned evidence.Questioned, inside map[flow.EdgeRef]bool) (*equations.System, []cut.Cast) {
	rigour := equations.Gradual
	if a.config.Strict {
		rigour = equations.ForStrict
	}
	system := equations.New(a.graph, rigour)
	a.assumeStated(system)
	system.Wary = !a.writesAll()
	return system, cut.Solve(system, a.evidence, cut.Options{All: a.writesAll(), Questioned: questioned, Inside: inside})
}

// passesStrictly reports whether the model has units that a strict check accepts.
func (a *analysis) passesStrictly() bool {
	if !a.statesUnits() {
		return false
	}
	strict := analysis{graph: a.graph}
	strict.checkUnits(true)
	return !strict.faults.HasErrors()
}

func (a *analysis) writesAll() bool { return a.config.All || a.config.Strict || a.config.Library }

// omits reports whether a detail is left out. A strict check can do without fine counts alone.
func (a *analysis) omits(d Detail) bool {
	return slices.Contains(a.config.Without, d) && (!a.config.Strict || d == FineCounts)
}
