package check

// A body is written once, for whatever scale each call brings. So a number in
// it that has a unit variable means one thing in a call with hours, and another
// where those are converted to minutes. This file carries each such guess from
// a function to its calls, and on through the generic functions that make them.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// A guess is a place in a function that takes a unit made of its variables.
type guess struct {
	at   syntax.Node
	what string
	unit units.Unit
	// step marks the 1 that is added to reach the next value.
	step bool
	// apart marks two things that are never converted. The unit is their ratio.
	apart bool
}

// guesses returns those in the text of each function.
func (d *doubter) guesses() map[flow.Owner][]guess {
	all := make(map[flow.Owner][]guess)
	add := func(id flow.ID, g guess) {
		if owner := d.g.Nodes[id].Owner; hasVariable(g.unit) && len(all[owner]) < maxTraced {
			all[owner] = append(all[owner], g)
		}
	}
	for i := range d.g.Edges {
		e := &d.g.Edges[i]
		if s := d.g.QuantityOf(e.To); e.From == flow.Bare && (d.g.PassesUnit(e) || e.Grip == flow.Follows) && e.Kind != flow.Subscript && !d.strict {
			if what := "this number"; s == nil || s.Scope != flow.InResult {
				add(e.To, guess{at: e.At, what: what, unit: d.Values[e.To].Unit, step: isStep(e)})
			}
		}
		if e.Grip != flow.Firm && e.Grip != flow.Pulls && e.Kind < flow.Assigned && e.From.HasUnit() {
			first := d.Values[d.g.Operands(e.To)[0].From].Unit
			add(e.To, guess{at: e.At, unit: d.table.Quotient(d.Values[e.From].Unit, first), apart: true})
		}
	}
	for _, u := range d.g.Unchecked {
		for _, v := range u.Values[1:] {
			if !u.Power {
				add(v.Node(), guess{at: v.At, unit: d.table.Quotient(d.Values[v.Node()].Unit, d.Values[u.Values[0].Node()].Unit), apart: true})
			}
		}
	}
	for _, s := range d.g.Quantities {
		if s.Scope != flow.InLibrary && d.hasBareBounds(s) {
			add(s.Node, guess{at: s.Syntax.Domain, what: "this domain", unit: d.Values[s.Node].Unit})
		}
	}
	return all
}

// isStep reports whether an edge adds or takes away the integer 1. That is how
// people say "the next", in whatever scale.
func isStep(e *flow.Edge) bool {
	value, _ := flow.Constant(e.At)
	return e.Kind != flow.Operand && math.Abs(value) == 1 && e.Type().Kind == types.Int
}

// hasBareBounds reports whether s has a domain whose numbers take its unit.
func (d *doubter) hasBareBounds(s *flow.Quantity) bool {
	if s.Syntax == nil || s.Syntax.Domain == nil || d.g.Gives(s.Domain) || s.Type.Enum != nil {
		return false
	}
	r, ok := flow.Undressed(s.Syntax.Domain).(*syntax.Range)
	return !ok || slices.ContainsFunc([]syntax.Expr{r.Lo, r.Hi}, func(bound syntax.Expr) bool {
		if sign, ok := flow.Undressed(bound).(*syntax.Unary); ok {
			bound = sign.X
		}
		lit, isLit := flow.Undressed(bound).(*syntax.Lit)
		value, _ := flow.Constant(flow.Undressed(bound))
		return bound != nil && !(isLit && (lit.Kind == syntax.InfinityLit || value == 0))
	})
}

// doubtCalls reports the guesses that calls make in two scales.
func (d *doubter) doubtCalls() {
	if len(d.steps) > 0 {
		d.doubtDomains()
	}
	if len(d.g.Bound) == 0 || !d.solution.IsScaled() {
		return
	}
	passed := make(map[syntax.Node][]*step) // by call
	for _, s := range d.steps {
		if s.edge != nil && !s.from.Equal(s.to) {
			at := d.g.Nodes[s.edge.To].At
			passed[at] = append(passed[at], s)
		}
	}
	guesses := d.guesses()
	earlier := make(map[syntax.Node][]units.Unit) // by guess
	for _, call := range d.g.Bound {
		for _, g := range guesses[call.Callee.Owner] {
			var ok bool
			if g.unit, ok = d.instantiate(g.unit, call); !ok {
				continue
			}
			if hasVariable(g.unit) {
				if caller := call.Caller(); caller != call.Callee.Owner && len(guesses[caller]) < maxTraced {
					guesses[caller] = append(guesses[caller], g)
				}
			} else if d.doubtGuess(g, call, passed[call.At], earlier[g.at]); len(earlier[g.at]) < maxTraced && !slices.ContainsFunc(earlier[g.at], g.unit.Equal) {
				earlier[g.at] = append(earlier[g.at], g.unit)
			}
		}
	}
}

// instantiate returns a unit of the callee as it is at a call, if that is known.
func (d *doubter) instantiate(u units.Unit, call flow.Binding) (units.Unit, bool) {
	var result units.Unit
	for _, f := range u.Factors() {
		part := units.Of(f.Basic)
		if flow.IsVariable(f.Basic) {
			v := d.Values[call.Instance(f.Basic)]
			if part = v.Unit; !v.Known {
				return result, false
			}
		}
		part, _ = part.Pow(f.Exp)
		result = d.table.Times(result, part)
	}
	return result, true
}

func (d *doubter) doubtGuess(g guess, call flow.Binding, steps []*step, earlier []units.Unit) {
	name, one := call.Callee.Name(), units.Unit{}
	converted := slices.IndexFunc(steps, func(s *step) bool { return d.touches(g.unit, s.from, s.to) })
	other := slices.IndexFunc(earlier, func(u units.Unit) bool { return !g.step && d.table.AreAlike(u, g.unit) && !d.isSame(u, g.unit) })
	isRatio := d.table.HasTwoScales(g.unit) && d.table.AreAlike(g.unit, one) && !d.isSame(g.unit, one)
	var f *diag.Fault
	switch at := call.At.Where(); {
	case g.apart && isRatio:
		f = d.Warnings.Add(at, diag.UncheckedScale, "%s passes two scales on to a call that cannot convert them", name)
		f.Note(g.at.Where(), "passed on here").Help = "give the parameters one unit variable, so that they are converted"
		return
	case g.apart:
		return
	case converted >= 0:
		s := steps[converted]
		f = d.Warnings.Add(at, diag.AssumedScale, "a number in %s is taken to be in %s, as an argument is converted from %s", name, g.unit, s.from)
	case other >= 0:
		f = d.Warnings.Add(at, diag.AssumedScale, "a number in %s is taken to be in %s here, and in %s in another call", name, g.unit, earlier[other])
	case isRatio:
		f = d.Warnings.Add(at, diag.AssumedScale, "a number in %s is taken to be in %s, so nothing is converted", name, g.unit)
	default:
		return
	}
	f.Note(g.at.Where(), "%s has no unit of its own", g.what).Help = "pass it as an argument, or give the parameters a concrete unit"
}

// doubtDomains reports the declarations with bare bounds whose scale comes from
// a value that is converted on its way to them.
func (d *doubter) doubtDomains() {
	report := func(s *flow.Quantity, from units.Unit) {
		if unit := d.Values[s.Node].Unit; s.Written == nil && !hasVariable(unit) && d.hasBareBounds(s) && d.isNew(diag.AssumedScale, s.Syntax.Domain) {
			d.g.KeepPlain(s)
			d.Warnings.Add(s.Syntax.Domain.Where(), diag.AssumedScale, "the domain of %s is taken to be in %s, but it is given a value in %s", s.Name, unit, from).
				Help = "write its unit"
		}
	}
	for _, step := range d.steps {
		if step.edge != nil && step.edge.Kind == flow.Assigned && !step.from.Equal(step.to) {
			if s := d.g.QuantityOf(step.edge.Like); s != nil {
				report(s, step.from)
			}
		}
	}
	for _, s := range d.g.Quantities {
		if d.g.Gives(s.Definition) {
			if b := d.blends[d.g.Edge(s.Definition).From]; b.isMixed() {
				report(s, b.mixed[0])
			}
		}
	}
}
