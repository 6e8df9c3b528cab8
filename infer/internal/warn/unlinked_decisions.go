package warn

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// unlinkedDecisions reports decisions that no constraint ties to the objective,
// the output or the other decisions. The constraint that defines them is missing:
//
//	constraint forall(j in JOB)(finish[j] <= deadline);
//	solve maximize sum(start);
//
// The solver meets the constraints on them apart from the rest, so these limit nothing.
// A model that only satisfies, or that prints every decision, may have several
// parts on purpose. It gets the warning only if its results are in no constraint.
var unlinkedDecisions = rule{diag.UnlinkedDecisions, func(p *pass) hooks {
	return hooks{done: func(m *lowered) {
		if len(p.model.Faults) > 0 || m.Graph.IsGenerated() {
			return
		}
		l := &linker{walker: p.walker, groups: flow.NewPartition(p.Objects + 1), through: make(map[syntax.Node]flow.ID), constrained: make([]bool, p.Objects+1)}
		l.linkItems()
		for id, is := range l.constrained {
			root := l.groups.Find(flow.ID(id))
			l.constrained[root] = l.constrained[root] || is
		}
		results := l.groups.Find(l.results)
		isFree := !l.constrained[results]
		_, objective := m.Objective()
		isIdle := objective != nil && objective.Definition == 0 && isFree // which has its own warning
		if l.solve == nil || l.results == 0 || isIdle || !isFree && (l.solve.Objective == nil || !l.hasOutput) {
			return
		}
		for item := range p.model.Items() {
			if d, ok := item.(*syntax.Decl); ok && p.isTopDecision(p.ObjectOf(d.Name)) && m.Graph.IsOwn(d) {
				if group := l.groups.Find(idOf(p.ObjectOf(d.Name))); group != results && l.constrained[group] {
					l.constrained[group] = false // one warning for each
					p.report(d.Name, "tied to nothing", "no constraint ties %s to the objective, the output or the decisions in them", d.Name.Name)
				}
			}
		}
	}}
}}

// A linker sorts the top-level decisions into groups that constraints tie together.
// It names a group by one of its members, and none by 0.
type linker struct {
	*walker
	groups      flow.Partition
	through     map[syntax.Node]flow.ID // the group that a function or a parameter's definition mentions
	results     flow.ID                 // the group of the objective and the output
	constrained []bool                  // by member
	solve       *syntax.Solve
	hasOutput   bool
}

func idOf(obj *types.Object) flow.ID { return flow.ID(obj.Index + 1) }

func (l *linker) linkItems() {
	for item := range l.model.Items() {
		switch item := item.(type) {
		case *syntax.Constraint:
			l.linkConjuncts(item.X, 0)
		case *syntax.Output:
			l.hasOutput, l.results = true, l.link(item, l.results)
		case *syntax.Solve:
			l.solve, l.results = item, l.link(item.Objective, l.results)
		case *syntax.Decl:
			obj := l.ObjectOf(item.Name)
			if obj == nil {
				continue
			}
			group := l.link(item.Name, 0)
			if obj.Type.Var {
				group = l.link(obj.Value, group)
			}
			if isAnnotated(item, "add_to_output", "output") {
				l.hasOutput, l.results = true, l.join(l.results, group)
			}
		}
	}
}

// linkConjuncts links each part of a constraint by itself, and to the group of its generators.
func (l *linker) linkConjuncts(x syntax.Expr, group flow.ID) {
	switch x := syntax.Bare(x).(type) {
	case *syntax.Chain:
		if x.Links[1].Op == syntax.And {
			for _, link := range x.Links {
				l.linkConjuncts(link.X, group)
			}
			return
		}
	case *syntax.Call:
		if len(x.Args) == 1 && l.isStandard(x, "forall") {
			l.linkConjuncts(x.Args[0].X, group)
			return
		}
	case *syntax.Comprehension:
		for _, g := range x.Generators {
			group = l.link(g.Where, l.link(g.X, group))
		}
		l.linkConjuncts(x.Body, group)
		return
	}
	if group = l.link(x, group); group != 0 {
		l.constrained[group] = true
	}
}

func (w *walker) isTopDecision(obj *types.Object) bool {
	return obj != nil && obj.Local == nil && obj.Class == types.Variable && obj.Type.Var && (obj.Value == nil || w.TypeOf(obj.Value).Var)
}

// link joins the decisions that x mentions to a group, and returns that.
func (l *linker) link(x syntax.Node, group flow.ID) flow.ID {
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			if obj := l.ObjectOf(n); l.isTopDecision(obj) {
				group = l.join(group, idOf(obj))
			} else if obj != nil && obj.Local == nil && obj.Value != nil {
				group = l.join(group, l.mentionedBy(obj.Value))
			}
			group = l.join(group, l.calledAs(n.Name)) // a function without parameters needs no brackets
		case *syntax.Call:
			group = l.join(group, l.calledAs(n.Name.Name))
		}
		return true
	})
	return group
}

// calledAs returns the group that the overloads of a name mention. The first stands for all.
func (l *linker) calledAs(name string) flow.ID {
	overloads := l.model.Functions[name]
	if overloads == nil {
		return 0
	}
	if _, ok := l.through[overloads[0]]; !ok {
		var group flow.ID
		for _, fn := range overloads {
			group = l.join(group, l.mentionedBy(fn))
		}
		l.through[overloads[0]] = group
	}
	return l.through[overloads[0]]
}

func (l *linker) mentionedBy(n syntax.Node) flow.ID {
	if _, ok := l.through[n]; !ok {
		l.through[n] = 0 // ends a recursion
		l.through[n] = l.link(n, 0)
	}
	return l.through[n]
}

func (l *linker) join(a, b flow.ID) flow.ID {
	if a != 0 && b != 0 {
		l.groups.Join(a, b)
	}
	return max(a, b)
}
