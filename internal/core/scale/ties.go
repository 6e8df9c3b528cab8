package scale

import (
	"mzu/internal/core/flow"
	"mzu/units"
)

// An evidence is the most that written units say about a group.
type evidence uint8

const (
	untied  evidence = iota
	rounded          // ceil(hour, x) takes an x in any scale
	tied
)

// ties sorts the nodes that state no scale into groups that depend on each other.
type ties struct {
	groups flow.Partition

	// These are by the root of a group.
	evidence map[flow.ID]evidence
	finer    map[flow.ID]units.Unit // the exact unit of an integer product that it is converted to
	named    Nodes                  // one of its declarations is reported

	counts  Nodes           // the n of each 1..n, and what a count defines
	sharers map[flow.ID]int // by the field of an alias: how many declarations have it
}

// ties returns the groups, which it finds on the first call.
func (r *reviewer) ties() *ties {
	if r.tied != nil {
		return r.tied
	}
	t := &ties{groups: flow.NewPartition(len(r.g.Nodes)), evidence: make(map[flow.ID]evidence), finer: make(map[flow.ID]units.Unit),
		named: make(Nodes), counts: make(Nodes), sharers: make(map[flow.ID]int)}
	r.tied = t
	r.eachLink(func(from, to flow.ID) {
		if !r.statesScale(from) && !r.statesScale(to) {
			t.groups.Join(from, to)
		}
	})
	r.eachLink(func(from, to flow.ID) {
		said := tied
		if n := &r.g.Nodes[to]; r.hasScale(from) {
			from = to
		} else if !r.hasScale(to) {
			return
		} else if n.Op == flow.Const && flow.IsCall(n.At) {
			said = rounded
		}
		root := t.groups.Find(from)
		t.evidence[root] = max(t.evidence[root], said)
	})
	for _, s := range r.Steps {
		if _, isExact := r.Meant[s.Node]; s.Edge != nil && !isExact && !r.statesScale(s.Node) {
			if _, isExact = r.Meant[s.Edge.To]; isExact {
				t.finer[t.groups.Find(s.Node)] = s.To
			}
		}
	}
	for i := range r.g.Edges {
		if e := &r.g.Edges[i]; r.startsRange(e) && r.g.Nodes[e.To].Count == 2 {
			t.counts[r.g.Operands(e.To)[1].From] = true
		} else if e.Kind == flow.Assigned && e.From.IsBare() && r.tallyIn(e.At) != nil {
			t.counts[e.To] = true
		}
	}
	for _, s := range r.g.Borrowed {
		t.sharers[s.Node]++
	}
	return t
}

func (r *reviewer) eachLink(f func(from, to flow.ID)) {
	for to, inputs := range r.reach().inputs {
		for _, from := range inputs {
			f(from.node, flow.ID(to))
		}
	}
}

// hasScale reports whether a node states a unit that could come in another scale.
func (r *reviewer) hasScale(id flow.ID) bool {
	unit := r.Values[id].Unit
	return r.statesScale(id) && (unit.IsOne() || !r.table.Concrete(unit).IsOne())
}

// tiedTo returns the groups of some nodes, without what is generic.
func (r *reviewer) tiedTo(nodes []flow.ID) Nodes {
	groups, roots, tied := r.ties().groups, make(Nodes), make(Nodes)
	for _, id := range nodes {
		roots[groups.Find(id)] = id.HasUnit() && !r.statesScale(id)
	}
	for i := range r.g.Nodes {
		if id := flow.ID(i); roots[groups.Find(id)] && !isGeneric(r.Values[id].Unit) {
			tied[id] = true
		}
	}
	return tied
}
