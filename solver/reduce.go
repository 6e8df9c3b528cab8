package solver

// The solution is a triangular substitution: binding an unknown touches none of
// the definitions that mention it. They are brought up to date when they are
// next read, and the result is stored, just as union-find compresses a path.

// Reduce returns p under the most general solution: a product of constants and
// free unknowns, some of which [System.Add] may have made. The result is empty
// exactly if p = 1 follows from the equations. The only error is [ErrOverflow].
func (s *System) Reduce(p Product) (Product, error) { return s.AppendReduced(nil, p) }

// AppendReduced appends the result of [System.Reduce] to dst.
func (s *System) AppendReduced(dst, p Product) (Product, error) {
	reduced, err := s.reduce(p)
	if err != nil {
		return dst, err
	}
	return append(dst, reduced...), nil
}

// reduce is Reduce, with a result that lasts until the next call.
func (s *System) reduce(p Product) (_ Product, err error) {
	if !inRange(p) {
		return nil, ErrOverflow
	}
	// Equal Vars cancel first, however long their definition is.
	s.roots = s.roots[:0]
	for _, t := range p {
		root, _ := s.find(t.Var)
		s.roots = append(s.roots, Term{root, t.Exp})
	}
	if s.roots, err = collect(s.roots); err != nil {
		return nil, err
	}
	s.reduced = s.reduced[:0]
	for _, t := range s.roots {
		if err := s.refresh(t.Var); err != nil {
			return nil, err
		}
		s.reduced = s.expand(s.reduced, t.Var, t.Exp)
	}
	s.reduced, err = collect(s.reduced)
	return s.reduced, err
}

// find returns the root that v equals, and the basis of that fact.
func (s *System) find(v Var) (root Var, basis int32) {
	for {
		parent := s.nodes[v].parent
		if parent == v {
			return v, basis
		}
		if above := s.nodes[parent]; above.parent != parent {
			s.edit(v, above.basis).parent = above.parent
		}
		basis = max(basis, s.nodes[v].basis)
		v = s.nodes[v].parent
	}
}

// expand appends root^exp to p, through the root's definition if it has one.
func (s *System) expand(p Product, root Var, exp int64) Product {
	def := s.nodes[root].def
	if def == nil {
		return append(p, Term{root, exp})
	}
	s.work += len(def.factors)
	for _, f := range def.factors {
		p = append(p, Term{f.v, int64(f.exp) * exp})
	}
	return p
}

// A visit is a stale definition on the stack of refresh.
type visit struct {
	v    Var
	next int32 // the factor to look at next; -1 stands for the blocker
}

// refresh rewrites the definition of root, if it has one, in constants and free
// unknowns. It keeps its own stack, as definitions can be a million deep.
func (s *System) refresh(root Var) error {
	s.stack = s.stack[:0]
	s.pushIfStale(root)
	for len(s.stack) > 0 {
		top := &s.stack[len(s.stack)-1]
		def, i := s.nodes[top.v].def, int(top.next)
		top.next++
		switch {
		case i < 0:
			if def.blocker != noVar {
				s.pushIfStale(def.blocker)
			}
		case i < len(def.factors):
			below, _ := s.find(def.factors[i].v)
			s.pushIfStale(below)
		default:
			v := top.v
			s.stack = s.stack[:len(s.stack)-1]
			if err := s.rewrite(v); err != nil {
				s.blockOn(v)
				return err
			}
		}
	}
	return nil
}

func (s *System) pushIfStale(root Var) {
	def := s.nodes[root].def
	if def == nil {
		return
	}
	for _, f := range def.factors {
		if n := &s.nodes[f.v]; n.parent != f.v || n.def != nil {
			s.stack = append(s.stack, visit{root, -1})
			return
		}
	}
}

// rewrite substitutes into the definition of v those of its factors, which must
// be up to date.
func (s *System) rewrite(v Var) (err error) {
	var basis int32
	s.rewritten = s.rewritten[:0]
	for _, f := range s.nodes[v].def.factors {
		root, found := s.find(f.v)
		basis = max(basis, found)
		if n := s.nodes[root]; n.def != nil {
			basis = max(basis, n.basis)
		}
		s.rewritten = s.expand(s.rewritten, root, int64(f.exp))
	}
	if s.rewritten, err = collect(s.rewritten); err != nil {
		return err
	}
	s.edit(v, basis).def = newDefinition(s.rewritten)
	return nil
}

// blockOn notes that the definitions on the stack wait for v, which overflows.
// They will try v first next time, and so fail again without the long descent.
func (s *System) blockOn(v Var) {
	for _, waiting := range s.stack {
		n := s.edit(waiting.v, s.now())
		n.def = &definition{n.def.factors, v}
	}
}

func newDefinition(p Product) *definition {
	return &definition{appendFactors(make([]factor, 0, len(p)), p), noVar}
}
