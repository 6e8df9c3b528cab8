package scale

// The rule: something with no written unit is reported if the model writes
// another scale that it could be in. For an input that is any scale in the model,
// since its data may come in any. For a number it is one that comes near.

import (
	"cmp"
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// A Guess is a declaration or a number whose scale is reported.
type Guess struct {
	Fault    *diag.Fault
	Quantity *flow.Quantity // nil for a number
	Edge     *flow.Edge     // that brings the number; nil for a declaration
	Likely   []units.Unit   // the likeliest first
}

func (r *reviewer) findGuesses() {
	for _, q := range r.g.Quantities {
		r.guess(Guess{Quantity: q}, q.Node, r.rivalsOfDeclaration(q))
	}
	for _, c := range r.g.Columns {
		r.guess(Guess{Quantity: c.Table}, c.Node, r.rivalsOfInput(c.Table, c.Node))
	}
	for e := range r.g.EachEdge() {
		if r.takesUnit(e) {
			r.guess(Guess{Edge: e}, e.To, r.rivalsOfNumber(e))
		} else if factor, shares := r.limitOfShare(e); factor != nil {
			r.guess(Guess{Edge: factor}, flow.One, shares)
			r.unsettle(e.To)
		}
	}
}

// guess reports a declaration or a number with the node id, if it has rivals.
// It is an error if it meets two scales itself, as then no choice is safe.
func (r *reviewer) guess(g Guess, id flow.ID, rivals []units.Unit) {
	meets, isConflict := r.conflicts[id]
	isConflict = isConflict && (g.Edge == nil || g.Edge == numberIn(r.g, id))
	if rivals == nil && !isConflict {
		return
	}
	r.unsettle(id)
	unit := r.unitOf(id)
	name, at, isLikely := r.subject(g, id)
	g.Likely = r.rateOf(g.Quantity, rivals)
	if isLikely {
		g.Likely = append(g.Likely, unit)
	}
	g.Likely = append(g.Likely, rivals...)
	if !isGeneric(unit) {
		g.Likely = append(g.Likely, unit)
	}
	g.Fault = cmp.Or(r.faultAt[place{at, diag.AmbiguousScale}], r.faultAt[place{at, diag.AssumedScale}])
	switch {
	case g.Fault != nil && g.Quantity != nil:
		return // it is named already
	case g.Fault != nil:
	case isConflict:
		a, b := r.spell(meets[0].unit), r.spell(meets[1].unit)
		g.Fault = r.report(id, at, diag.AmbiguousScale, "is %s in %s or in %s?", name, a, b)
		g.Fault.Note(meets[0].edge.At.Where(), "it meets %s here", a).Note(meets[1].edge.At.Where(), "it meets %s here", b)
		g.Fault.Label, g.Fault.Help = a+" or "+b, "write its unit"
		if r.table.AreAlike(meets[0].unit, unit) { // or else the two are only a part of its unit
			g.Likely = slices.Insert(g.Likely, 0, meets[0].unit, meets[1].unit)
		}
	default:
		message, help := r.describe(name, unit, rivals)
		g.Fault = r.report(id, at, diag.AssumedScale, "%s", message)
		g.Fault.Help = help
	}
	g.Likely = distinct(g.Likely)
	r.Guesses = append(r.Guesses, g)
}

// subject names what is guessed, and reports whether people would write the unit that mzu took for it.
func (r *reviewer) subject(g Guess, id flow.ID) (name string, at source.Span, isLikely bool) {
	unit := r.unitOf(id)
	isLikely = r.written.has(unit) && r.Values[id].Known && !unit.IsOne()
	if q := g.Quantity; q != nil {
		return q.Name, q.Ident.Span, isLikely || unit.IsOne() && q.Type.Kind == types.Int
	}
	if r.tallyIn(g.Edge.At) != nil {
		return "this count", g.Edge.At.Where(), false
	}
	return "this number", g.Edge.At.Where(), isLikely
}

// rateOf returns the ratio of two scales, if any, in which the value of q is exactly 1,
// as 1000 is in m/km. It is a rival or the inverse of one. q may be nil.
func (r *reviewer) rateOf(q *flow.Quantity, rivals []units.Unit) []units.Unit {
	value, _ := types.Arithmetic(r.g.DefiningExpr(q))
	for _, rival := range rivals {
		for _, rate := range [...]units.Unit{rival, unittable.Raised(rival, -1)} {
			if value != 0 && r.table.Size(units.Unit{}, rate) == value && r.table.HasTwoScales(rate) {
				return []units.Unit{rate}
			}
		}
	}
	return nil
}

// describe says what something is taken to be in, and what else it could be in.
func (r *reviewer) describe(name string, unit units.Unit, rivals []units.Unit) (message, help string) {
	const mostNamed = 3
	others := lists.Filter(rivals, func(u units.Unit) bool { return !u.Equal(unit) })
	list := strings.Join(lists.Map(others[:min(len(others), mostNamed)], r.spell), " or ")
	taken := name + " is taken to be in " + r.spell(unit)
	switch a, b := r.unrelated(unit); {
	case isGeneric(unit):
		return name + " takes the unit of each call, and so could be in " + list,
			"pass it as an argument, or give the parameters a concrete unit"
	case a != nil && slices.ContainsFunc(rivals, unit.Equal):
		return taken + ", as no factor leads from " + r.nameCoin(b) + " to " + r.nameCoin(a),
			"use one of the two throughout, or write its unit if it is a rate between them"
	case others == nil:
		return taken + " already, so it is not converted", "write its unit"
	case unit.IsOne():
		return name + " is taken for a plain number, but could be in " + list, "write its unit; that of a plain number is @1"
	}
	return taken + ", but could be in " + list, "write its unit"
}
