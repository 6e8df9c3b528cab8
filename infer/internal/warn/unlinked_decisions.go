package warn

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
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
func (p *pass) unlinkedDecisions() {
	if len(p.Model.Faults) > 0 || p.graph.IsGenerated() {
		return
	}
	l := &linker{p, flow.NewPartition(p.Objects + 1), make(map[syntax.Node]flow.ID), make([]bool, p.Objects+1), 0}
	for i := range p.Globals {
		if l.groupOf(p.Globals[i].Ident) != 0 {
			l.count++
		}
	}
	var results flow.ID // the group of the objective and the output
	var solve *syntax.Solve
	hasOutput := false
	for item := range p.Model.Items() {
		if l.count <= 1 {
			return // all are tied, whatever else the model says
		}
		switch item := item.(type) {
		case *syntax.Constraint:
			l.linkConjuncts(item.X, 0)
		case *syntax.Output:
			hasOutput, results = true, l.link(item, results)
		case *syntax.Solve:
			solve, results = item, l.link(item.Objective, results)
		case *syntax.Decl:
			obj := p.ObjectOf(item.Name)
			if obj == nil {
				continue
			}
			group := l.link(item.Name, 0)
			if obj.Type.Var {
				group = l.link(obj.Value, group)
			}
			if item.HasAnnotation("add_to_output", "output") {
				hasOutput, results = true, l.join(results, group)
			}
		}
	}
	isFree := !l.constrained[l.groups.Find(results)]
	_, objective := p.evidence.Objective()
	isIdle := objective != nil && objective.Definition == 0 && isFree // which has its own warning
	if solve == nil || results == 0 || isIdle || !isFree && (solve.Objective == nil || !hasOutput) {
		return
	}
	for d := range model.ItemsOf[*syntax.Decl](p.Model) {
		if group := l.groupOf(d.Name); group != l.groups.Find(results) && l.constrained[group] && p.graph.IsOwn(d) {
			l.constrained[group] = false // one warning for each
			p.report(d.Name, "tied to nothing", "no constraint ties %s to the objective, the output or the decisions in them", d.Name.Name)
		}
	}
}

// A linker sorts the top-level decisions into groups that constraints tie together.
// It names a group by one of its members, and none by 0.
type linker struct {
	*pass
	groups      flow.Partition
	through     map[syntax.Node]flow.ID // the group that a function or a parameter's definition mentions
	constrained []bool                  // by the member that stands for a group
	count       int                     // of the groups
}

// groupOf returns the group of a name, which has none unless it is a top-level decision.
func (l *linker) groupOf(name *syntax.Ident) flow.ID {
	obj := l.ObjectOf(name)
	if obj == nil || obj.Local != nil || obj.Class != types.Variable || !obj.Type.Var || obj.Value != nil && !l.TypeOf(obj.Value).Var {
		return 0
	}
	return l.groups.Find(flow.ID(obj.Index + 1))
}

// linkConjuncts links each part of a constraint by itself, and to the group of its generators.
func (l *linker) linkConjuncts(all syntax.Expr, group flow.ID) {
	for x := range syntax.Operands(all, syntax.And) {
		if list := l.argumentOf(syntax.Bare(x), "forall"); list != nil {
			l.linkConjuncts(list, group)
		} else if c, ok := syntax.Bare(x).(*syntax.Comprehension); ok {
			inner := group
			for _, g := range c.Generators {
				inner = l.link(g.Where, l.link(g.X, inner))
			}
			l.linkConjuncts(c.Body, inner)
		} else if linked := l.link(syntax.Bare(x), group); linked != 0 {
			l.constrained[l.groups.Find(linked)] = true
		}
	}
}

// link joins the decisions that x mentions to a group, and returns that.
func (l *linker) link(x syntax.Node, group flow.ID) flow.ID {
	syntax.Inspect(x, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			if own := l.groupOf(n); own != 0 {
				group = l.join(group, own)
			} else if obj := l.ObjectOf(n); obj != nil && obj.Local == nil && obj.Value != nil {
				group = l.join(group, mentionedBy(l, obj.Value))
			}
			group = l.join(group, mentionedBy(l, l.Model.Functions[n.Name]...)) // a function without parameters needs no brackets
		case *syntax.Call:
			group = l.join(group, mentionedBy(l, l.Model.Functions[n.Name.Name]...))
		}
		return true
	})
	return group
}

// mentionedBy returns the group that the definitions of one name mention. The first stands for all.
func mentionedBy[N syntax.Node](l *linker, definitions ...N) flow.ID {
	if len(definitions) == 0 {
		return 0
	}
	first := definitions[0]
	if _, ok := l.through[first]; !ok {
		l.through[first] = 0 // ends a recursion
		for _, definition := range definitions {
			l.through[first] = l.link(definition, l.through[first])
		}
	}
	return l.through[first]
}

func (l *linker) join(a, b flow.ID) flow.ID {
	if a != 0 && b != 0 {
		if a, b = l.groups.Find(a), l.groups.Find(b); a != b {
			l.count--
		}
		l.groups.Join(a, b)
		l.constrained[b] = l.constrained[a] || l.constrained[b]
	}
	return max(a, b)
}
