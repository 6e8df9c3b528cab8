package equations

// A function's unknowns are one level deeper than the model's. Once its body
// is solved, those that are still free can be anything, so they become its
// unit variables, and each call instantiates them afresh. Callees come before
// their callers; functions that call each other are solved together.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/solver"
	"mzu/units"
)

// SolveCalls binds the calls in each function, has add take its pending edges,
// and generalises it. Then it binds the model's calls, whose edges are pending.
func (q *System) SolveCalls(add func(edges []*flow.Edge)) {
	outer := q.optional
	for _, group := range callOrder(&q.g.Graph) {
		var edges []*flow.Edge
		for _, f := range group {
			q.bindCalls(f)
			edges = append(edges, q.take(f.Owner)...)
		}
		q.optional = nil
		add(edges)
		q.decide(group...)
		q.generalise(group)
	}
	q.optional = outer
	q.bindCalls(q.g.Functions[0])
}

func (q *System) bindCalls(caller *flow.Function) {
	for _, call := range caller.Calls {
		results := q.g.Bind(call, q.forms)
		q.catchUp()
		for _, id := range results {
			if arg := q.g.Nodes[id].Arg; q.Has(arg) {
				q.try(q.ratio(id, arg), structural)
			}
		}
	}
}

// generalise turns the free unknowns of some functions' signatures into unit
// variables, so that as many parameters as possible get a plain one.
func (q *System) generalise(group []*flow.Function) {
	// Values get the first names; an index set's variable is seldom written.
	var values, indexes []*flow.Quantity
	taken, count := make(map[string]bool), 0
	for _, f := range group {
		for _, v := range f.Variables {
			taken[v.Name()] = true
		}
		for _, s := range f.Quantities {
			if s.Written == nil && s.Index {
				indexes = append(indexes, s)
			} else if s.Written == nil {
				values = append(values, s)
			}
		}
	}
	quantities := append(values, indexes...)
	isLocal := func(t solver.Term) bool { return q.solver.Level(t.Var) > 0 && !q.solver.IsConstant(t.Var) }
	equate := func(v solver.Var, s *flow.Quantity) {
		for taken[variableName(count)] {
			count++
		}
		q.try(q.over(v, units.New(variableName(count))), nodeSource(s.Node))
		count++
	}
	name := func(s *flow.Quantity) {
		isSolvable := func(t solver.Term) bool { return isLocal(t) && (t.Exp == 1 || t.Exp == -1) }
		if form := q.Form(s.Node); len(form) <= MaxNamedFactors && slices.ContainsFunc(form, isSolvable) {
			equate(q.vars[s.Node], s)
		}
	}
	for _, s := range quantities {
		if s.Scope == flow.InResult {
			// With a variable of its own, the result of k * v would lose the scale of v.
			for _, local := range q.g.Functions[q.g.Nodes[s.Node].Owner].Locals {
				if q.g.IsOpen(local.Node) && q.shareUnknown(local.Node, s.Node) {
					name(local)
				}
			}
		}
		name(s)
	}
	for _, s := range quantities {
		for _, t := range q.formCopy(s.Node) {
			if isLocal(t) {
				equate(t.Var, s)
			}
		}
		q.forms[s] = q.inferredForm(s)
	}
}

// shareUnknown reports whether the units of two nodes depend on one unknown.
func (q *System) shareUnknown(a, b flow.ID) bool {
	other := q.formCopy(b)
	return slices.ContainsFunc(q.Form(a), func(t solver.Term) bool {
		return !q.solver.IsConstant(t.Var) && slices.ContainsFunc(other, func(u solver.Term) bool { return u.Var == t.Var })
	})
}

func (q *System) inferredForm(s *flow.Quantity) flow.Form {
	p := q.Form(s.Node)
	// Like a bare index set, one that only plain numbers subscript fits any.
	form := flow.Form{Free: s.Index && len(p) == 0}
	for _, t := range p {
		if q.solver.Level(t.Var) > 0 && q.solver.IsConstant(t.Var) {
			form.Variables = append(form.Variables, units.Factor{Basic: q.Basic(t), Exp: int(t.Exp)})
		}
	}
	// A count is chosen by the caller's enum, not by the meet of the arguments.
	form.Plain = len(p) == 1 && len(form.Variables) == 1 && p[0].Exp == 1 && q.g.Counts[form.Variables[0].Basic] == nil
	return form
}

// variableName returns the n'th of $u, $v, $w and so on, shortest first.
func variableName(n int) string {
	const letters = "uvwxyzabcdefghijklmnopqrst"
	if n < 0 {
		return "$"
	}
	return variableName(n/len(letters)-1) + letters[n%len(letters):][:1]
}
