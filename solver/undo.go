package solver

import "slices"

// A Mark is a moment in the life of a [System] that [System.Undo] can return to.
type Mark struct {
	equations int32
	trail     int
	outermost bool
}

// A change holds the node that v had before it was overwritten.
type change struct {
	v   Var
	old node
}

// Mark starts a trial. Marks nest. From the first Mark until its
// [System.Release], the System keeps a record of what it changes.
func (s *System) Mark() Mark {
	m := Mark{equations: s.now(), trail: len(s.trail), outermost: !s.recording}
	s.recording = true
	return m
}

// Undo forgets the equations added since m. Vars made since then stay valid,
// and are free again. The mark m can be used again; later marks cannot.
func (s *System) Undo(m Mark) {
	// A shortcut that rests only on older equations stays, or else every trial
	// would walk the same long chain again. An outer mark may still need its
	// change, so that stays too.
	changes := s.trail[m.trail:]
	for i, c := range slices.Backward(changes) {
		if s.nodes[c.v].basis > m.equations {
			s.nodes[c.v] = c.old
			changes[i].v = noVar
		}
	}
	kept := slices.DeleteFunc(changes, func(c change) bool { return c.v == noVar })
	s.trail = s.trail[:m.trail+len(kept)]
	s.factors = s.factors[:s.start(m.equations)]
	s.equations = s.equations[:m.equations]
}

// Release ends the trial that m started and keeps the equations as they are.
// Neither m nor a later mark can be used afterwards. Calling it is optional: it
// only saves the time and memory of keeping the record.
func (s *System) Release(m Mark) {
	if m.outermost {
		s.recording = false
		s.trail = slices.Delete(s.trail, 0, len(s.trail))
	}
}

// edit returns the node of v, to be changed in a way that rests on the first
// basis equations.
func (s *System) edit(v Var, basis int32) *node {
	n := &s.nodes[v]
	if s.recording {
		s.trail = append(roomFor(s.trail, 1), change{v, *n})
	}
	n.basis = max(n.basis, basis)
	return n
}
