package syntax

// maxSlab is the most values that a slab allocates at once. Slabs start small
// and double, so that a short file does not pay for a long one's speed.
const maxSlab = 2048

// A slab hands out values from larger allocations. A generated model has
// millions of small nodes, all of which live as long as its tree. Later stages
// mostly wait for memory, and less so if a node is taken before those within it.
type slab[T any] struct {
	free []T
	size int // of the last allocation
}

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		if n > maxSlab/4 {
			return make([]T, n)
		}
		s.size = min(2*max(s.size, n, 4), maxSlab)
		s.free = make([]T, s.size)
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

func (s *slab[T]) new(v T) *T {
	p := &s.take(1)[0]
	*p = v
	return p
}

// A stack gathers the elements of nested lists whose lengths are not yet known.
type stack[T any] struct {
	open []T
	done slab[T]
}

// begin starts a list, and returns the argument for finish.
func (s *stack[T]) begin() int { return len(s.open) }

func (s *stack[T]) push(v T) { s.open = append(s.open, v) }

// finish returns all that was pushed since begin, or nil if nothing was.
func (s *stack[T]) finish(begin int) []T { return s.finishIn(nil, begin) }

// finishIn is like finish, but uses list if that has the right length.
func (s *stack[T]) finishIn(list []T, begin int) []T {
	if n := len(s.open) - begin; n != len(list) {
		list = s.done.take(n)
	}
	copy(list, s.open[begin:])
	s.open = s.open[:begin]
	return list
}
