// Package scale knows that a mass may be in kg or in grams.
//
// The equations give an open declaration its dimension. [Choose] adds a scale,
// which the checker then takes as if it were written. [Review] says where that
// scale is a guess (guess.go), and where a conversion does not do what the
// modeller expects: it is made by hand as well (manual.go), comes after a
// rounding (late.go), or is missing inside a call (unchecked.go).
package scale

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// A Report is the checker's result after the review of its scales.
type Report struct {
	check.Result
	Guesses []Guess
	// Unsettled is what is tied to something that is reported. A unit that is
	// written there would hide the report.
	Unsettled Nodes
}

// Nodes is a set of nodes.
type Nodes map[flow.ID]bool

type reviewer struct {
	Report
	*Choice
	strict  bool
	tallies []flow.Tally // in source order

	faultAt   map[place]*diag.Fault       // what is reported so far
	suspected map[syntax.Node]source.Span // by factor: the conversion that it is reported for
	radians   Nodes                       // the results of inverse trigonometry
	histories map[flow.ID]*history
	reach     func() *reach
	mixed     func() map[flow.Owner]bool // the functions that one call gives two scales
}

// A place has at most one report of each code.
type place struct {
	source.Span
	code diag.Code
}

// Review reviews a result that the checker found with the scales of a choice.
func Review(choice *Choice, checked *check.Result, strict bool) *Report {
	if !choice.g.Model.HasUnits() {
		return &Report{Result: *checked}
	}
	r := &reviewer{Report: Report{Result: *checked, Unsettled: make(Nodes)}, Choice: choice, strict: strict, radians: make(Nodes),
		faultAt: make(map[place]*diag.Fault), suspected: make(map[syntax.Node]source.Span), histories: make(map[flow.ID]*history)}
	r.Faults, r.Warnings, r.Conversions = slices.Clone(r.Faults), slices.Clone(r.Warnings), slices.Clone(r.Conversions)
	r.reach, r.mixed = sync.OnceValue(r.findReach), sync.OnceValue(r.findMixed)
	r.tallies = slices.SortedStableFunc(slices.Values(r.g.Tallies), func(a, b flow.Tally) int {
		return cmp.Compare(a.At.Where().Start, b.At.Where().Start)
	})
	for _, f := range slices.Concat(r.Faults, r.Warnings) {
		r.faultAt[place{f.Span, f.Code}] = f
	}
	for _, v := range r.g.Angles {
		r.radians[v.Node()] = true
	}
	for _, q := range r.g.Quantities {
		if q.Scope == flow.InResult {
			r.history(q.Node) // a recursion is best entered at its result
		}
	}
	r.reviewAngles()
	r.findManualFactors()
	r.findLateConversions()
	r.findUncheckedCalls()
	r.findAbsentShares()
	if !strict {
		r.findGuesses()
	}
	r.refuseInComments()
	maps.DeleteFunc(r.Unsettled, func(id flow.ID, _ bool) bool { return isGeneric(r.Values[id].Unit) })
	for _, id := range r.Plain {
		r.Unsettled[id] = true
	}
	return &r.Report
}

// report adds a fault about a node. If one like it stands at that place already,
// what the caller adds to the result is lost.
func (r *reviewer) report(id flow.ID, at syntax.Node, code diag.Code, format string, args ...any) *diag.Fault {
	r.unsettle(id)
	list, key := &r.Faults, place{at.Where(), code}
	if r.faultAt[key] != nil {
		return new(diag.Fault)
	}
	if code.IsWarning() {
		list = &r.Warnings
	}
	r.faultAt[key] = list.Add(key.Span, code, format, args...)
	return r.faultAt[key]
}

// unsettle adds a node to what is unsettled, with all that it is tied to up to a written unit.
func (r *reviewer) unsettle(id flow.ID) {
	for queue := []flow.ID{id}; len(queue) > 0; queue = queue[1:] {
		if id := queue[0]; id.HasUnit() && !r.Unsettled[id] && !r.statesScale(id) {
			r.Unsettled[id] = true
			queue = append(queue, slices.Concat(r.reach().users[id], r.reach().params[id])...)
			for _, input := range r.reach().inputs[id] {
				queue = append(queue, input.node)
			}
		}
	}
}

// refuseInComments reports the conversions of a model that the stock compiler
// can run as it is, since that would skip them.
func (r *reviewer) refuseInComments() {
	if len(r.Conversions) == 0 || len(r.Upcasts) > 0 || r.g.Model.HasInlineUnits() {
		return
	}
	for _, conversion := range r.Conversions {
		r.Faults.Add(conversion.At.Where(), diag.CommentsConvert,
			"this needs the factor %s, but the units are in comments, so MiniZinc would not apply it", check.FactorText(conversion.Factor)).
			Help = "write the factor with its unit, or write units inline and use `mzu run`"
	}
}

// statesScale reports whether the modeller has said what scale a node is in.
func (r *reviewer) statesScale(id flow.ID) bool {
	switch n := &r.g.Nodes[id]; n.Op {
	case flow.Declared:
		q := r.g.Quantities[n.Ref]
		return q.Written != nil && !isGeneric(q.Written.Unit) || r.strict && q.IsStrictlyUnitless()
	case flow.Const, flow.Coarse:
		return !isGeneric(r.Values[id].Unit)
	}
	return false
}

// unitOf returns the unit that a modeller would say that a node has. For a Meet
// that the checker has refused, that is the one of its first operand.
func (r *reviewer) unitOf(id flow.ID) units.Unit {
	if operands := r.g.Operands(id); !r.Values[id].Known && r.g.Nodes[id].Op == flow.Meet {
		if i := slices.IndexFunc(operands, func(e flow.Edge) bool { return r.Values[e.From].Known }); i >= 0 {
			id = operands[i].From
		}
	}
	unit, ok := r.Meant[id]
	if !ok {
		unit = r.Values[id].Unit
	}
	return r.g.Coarsen(unit, nil)
}

func (r *reviewer) spell(u units.Unit) string { return r.g.Notation.Spell(u) }

func isGeneric(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return flow.IsVariable(f.Basic) })
}
