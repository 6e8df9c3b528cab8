// Package scale knows that a mass may be in kg or in grams.
//
// The equations give an open declaration its dimension. [Choose] adds a scale,
// which the checker then takes as if it were written. [Review] says where that
// scale is a guess (guess.go), and where a conversion does not do what the
// modeller expects: it is made by hand as well (manual.go), comes after a
// rounding (late.go), or is missing inside a call (unchecked.go).
package scale

import (
	"maps"
	"slices"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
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

// With returns the union of two sets.
func (n Nodes) With(other Nodes) Nodes {
	union := make(Nodes)
	maps.Copy(union, n)
	maps.Copy(union, other)
	return union
}

type reviewer struct {
	Report
	*Choice
	strict  bool
	tallies []flow.Tally // in source order

	faultAt   map[place]*diag.Fault       // what is reported so far
	suspected map[syntax.Node]source.Span // by factor: the conversion that it is reported for
	radians   Nodes                       // the results of inverse trigonometry
	histories map[flow.ID]*history
	near      *reach // nil until needed
}

// A place has at most one report of each code.
type place struct {
	source.Span
	code diag.Code
}

// Review reviews a result that the checker found with the scales of a choice.
func Review(choice *Choice, checked *check.Result, strict bool) *Report {
	r := &reviewer{Report: Report{Result: *checked}, Choice: choice, strict: strict}
	if !r.g.Model.HasUnits() {
		return &r.Report
	}
	r.Faults, r.Warnings, r.Conversions = slices.Clone(r.Faults), slices.Clone(r.Warnings), slices.Clone(r.Conversions)
	r.histories, r.faultAt = make(map[flow.ID]*history), make(map[place]*diag.Fault)
	r.Unsettled, r.radians, r.suspected = make(Nodes), make(Nodes), make(map[syntax.Node]source.Span)
	for _, f := range slices.Concat(r.Faults, r.Warnings) {
		r.faultAt[place{f.Span, f.Code}] = f
	}
	r.tallies = slices.SortedStableFunc(slices.Values(r.g.Tallies), func(a, b flow.Tally) int { return int(a.At.Where().Start - b.At.Where().Start) })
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
func (r *reviewer) report(id flow.ID, at place, format string, args ...any) *diag.Fault {
	list := &r.Faults
	if r.faultAt[at] != nil {
		list = new(diag.List)
	} else if at.code.IsWarning() {
		list = &r.Warnings
	}
	f := list.Add(at.Span, at.code, format, args...)
	if r.faultAt[at] == nil {
		r.faultAt[at] = f
	}
	r.unsettle(id)
	return f
}

// unsettle adds a node to what is unsettled, with all that it is tied to up to a written unit.
func (r *reviewer) unsettle(id flow.ID) {
	for queue := []link{{node: id}}; len(queue) > 0; queue = queue[1:] {
		if id := queue[0].node; id.HasUnit() && !r.Unsettled[id] && !r.statesScale(id) {
			near := r.reach()
			r.Unsettled[id], queue = true, append(queue, slices.Concat(near.inputs[id], near.users[id], near.params[id])...)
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

func (r *reviewer) spell(u units.Unit) string { return r.g.Notation.Spell(u) }

// differ reports whether a factor other than 1, or an offset, leads from one unit to another.
func differ(table *unittable.Table, u, v units.Unit) bool {
	if u.Equal(v) {
		return false
	}
	factor, err := table.Ratio(u, v)
	return err == units.ErrOverflow || err == nil && factor.Num().Cmp(factor.Denom()) != 0 || table.Offset(u, v) != nil
}

// overlap reports whether two units have a family in common.
func overlap(table *unittable.Table, u, v units.Unit) bool {
	families := table.Families(v)
	return slices.ContainsFunc(table.Families(u), func(root *units.Basic) bool { return slices.Contains(families, root) })
}

// isNumber reports whether u has no dimension, as 1, percent and mg/kg have not.
func isNumber(table *unittable.Table, u units.Unit) bool {
	return u.IsOne() || !table.IsPlain(u) && table.AreAlike(u, units.Unit{})
}

func isGeneric(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return flow.IsVariable(f.Basic) })
}
