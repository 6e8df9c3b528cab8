package solver

// A System is a growing set of equations between products of unknowns and
// constants, together with their most general solution. The zero value is an
// empty System, ready for use.
//
// Every Var has a level: 0 for the outermost scope, more for the inside of a
// function. An unknown is only ever expressed by Vars of its own level or a
// lower one. So the unknowns of an inner level that are still free are exactly
// those over which the function can be generalised.
type System struct {
	nodes []node // the solution, by Var

	// Every accepted equation as it was given, for Why.
	equations []equation
	factors   []factor

	recording bool     // a Mark is open
	trail     []change // what Undo may have to restore

	work int // factors expanded so far; lets Why bound its own Systems

	// Buffers, kept so that the common equation allocates nothing.
	given, roots, reduced, rewritten Product
	stack                            []visit
}

// A node is what the solution says of one Var. A Var with another parent equals
// that parent. Any other is a root, and is defined, a constant, or free.
type node struct {
	def      *definition
	parent   Var
	level    int32
	basis    int32  // the node holds given this many of the first equations
	uses     uint16 // estimate of the definitions that depend on a free unknown
	constant bool
	detour   bool // it was the second choice of pivot; see isRunaway
}

// A definition is the product that an unknown equals. Its factors were free or
// constant when it was made, so definitions form no cycle. It is never
// modified, because the trail may share it.
type definition struct {
	factors []factor
	blocker Var // a Var below this one that overflowed last time, or noVar
}

const noVar Var = -1

// An equation says that a run of System.factors multiplies to 1.
type equation struct {
	source    int
	end       int32 // the run starts where the previous equation's ends
	redundant bool  // it followed from the earlier equations
}

// structural is the source of the equations that define fresh unknowns.
const structural = -1

// Unknown returns a new unknown of the given level.
func (s *System) Unknown(level int) Var { return s.newVar(level, false) }

// Constant returns a new constant of the given level. It differs from every
// product of other constants, and no unknown of a lower level can depend on it.
func (s *System) Constant(level int) Var { return s.newVar(level, true) }

// IsConstant reports whether v was made by [System.Constant].
func (s *System) IsConstant(v Var) bool { return s.nodes[v].constant }

// Level returns the level that v was made with.
func (s *System) Level(v Var) int { return int(s.nodes[v].level) }

func (s *System) newVar(level int, constant bool) Var {
	v := Var(len(s.nodes))
	s.nodes = append(roomFor(s.nodes, 1), node{parent: v, level: int32(level), constant: constant})
	return v
}

// record logs the equation p = 1.
func (s *System) record(p Product, source int, redundant bool) {
	s.factors = appendFactors(roomFor(s.factors, len(p)), p)
	s.equations = append(roomFor(s.equations, 1), equation{source, int32(len(s.factors)), redundant})
}

// start returns the index in s.factors at which equation e starts.
func (s *System) start(e int32) int32 {
	if e == 0 {
		return 0
	}
	return s.equations[e-1].end
}

// factorsOf returns the product that equation e sets to 1.
func (s *System) factorsOf(e int32) []factor {
	return s.factors[s.start(e):s.equations[e].end]
}

// now returns the basis of a fact that may rest on every equation so far.
func (s *System) now() int32 { return int32(len(s.equations)) }

// roomFor returns list with room for n more elements. It doubles where append
// would grow by a quarter, and so copy a long list five times over.
func roomFor[T any](list []T, n int) []T {
	if len(list)+n <= cap(list) {
		return list
	}
	return append(make([]T, 0, 2*len(list)+n), list...)
}
