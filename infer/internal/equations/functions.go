package equations

// A function's unknowns are one level deeper than the model's. Once its body
// is solved, those that are still free can be anything, so they become its
// unit variables, and each call instantiates them afresh. Callees come before
// their callers; functions that call each other are solved together.

import (
	"cmp"
	"slices"

	"mzu/internal/core/flow"
	"mzu/solver"
	"mzu/units"
)

// SolveCalls binds the calls in each function, has add take its pending edges,
// and generalises it. Then it binds the model's calls, whose edges are pending.
func (q *System) SolveCalls(add func(edges []*flow.Edge)) {
	q.solveCalls(func(edges []*flow.Edge) []*flow.Edge {
		add(edges)
		return nil
	})
}

// solveCalls is like SolveCalls, but add may leave the optional edges, and
// return them.
func (q *System) solveCalls(add func(edges []*flow.Edge) []*flow.Edge) {
	for _, group := range callOrder(&q.g.Graph) {
		var edges []*flow.Edge
		for _, f := range group {
			q.bindCalls(f)
			edges = append(edges, q.take(f.Owner)...)
		}
		waiting := add(edges)
		var choices []*flow.Choice
		for _, f := range group {
			choices = append(choices, q.takeChoices(f.Owner)...)
		}
		q.decide(choices, waiting)
		q.generalise(group)
	}
	q.bindCalls(q.g.Functions[0])
}

func (q *System) bindCalls(caller *flow.Function) {
	for _, call := range caller.Calls {
		results := q.g.Bind(call, q.forms)
		q.catchUp()
		for _, id := range results {
			if arg := q.g.Nodes[id].Arg; q.vars[arg] != noVar {
				q.try(q.ratio(id, arg), structural)
			}
		}
	}
}


// generalise turns the free unknowns of some functions' signatures into unit
// variables, so that as many parameters as possible get a plain one.
func (q *System) generalise(group []*flow.Function) {
	var quantities []*flow.Quantity
	names := variableNames{taken: make(map[string]bool)}
	for _, f := range group {
		for _, v := range f.Variables {
			names.taken[v.Name()] = true
		}
		for _, s := range f.Quantities {
			if s.Written == nil {
				quantities = append(quantities, s)
			}
		}
	}
	// Values get the first names; an index set's variable is seldom written.
	slices.SortStableFunc(quantities, func(a, b *flow.Quantity) int { return cmp.Compare(rank(a.Index), rank(b.Index)) })
	isLocal := func(t solver.Term) bool { return q.solver.Level(t.Var) > 0 && !q.solver.IsConstant(t.Var) }
	name := func(s *flow.Quantity) {
		form := q.formCopy(s.Node)
		if len(form) <= MaxNamedFactors && slices.ContainsFunc(form, func(t solver.Term) bool { return isLocal(t) && abs(t.Exp) == 1 }) {
			q.equate(q.vars[s.Node], units.New(names.next()), nodeSource(s.Node))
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
				q.equate(t.Var, units.New(names.next()), nodeSource(s.Node))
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

// equate makes a variable equal to a basic unit, if it can be.
func (q *System) equate(v solver.Var, b *units.Basic, source int) bool {
	return q.try(solver.Product{{Var: v, Exp: 1}, {Var: q.constant(b), Exp: -1}}, source)
}

func (q *System) inferredForm(s *flow.Quantity) flow.Form {
	p := q.formCopy(s.Node)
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

// variableNames hands out $u, $v, $w and so on.
type variableNames struct {
	taken map[string]bool
	count int
}

func (v *variableNames) next() string {
	for {
		name := "$" + lettersFor("uvwxyzabcdefghijklmnopqrst", v.count)
		if v.count++; !v.taken[name] {
			return name
		}
	}
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

func abs(n int64) int64 { return max(n, -n) }

// lettersFor returns the n'th word over an alphabet, shortest first.
func lettersFor(alphabet string, n int) string {
	last := alphabet[n%len(alphabet):][:1]
	if n < len(alphabet) {
		return last
	}
	return lettersFor(alphabet, n/len(alphabet)-1) + last
}
