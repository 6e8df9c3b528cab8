package solver

// A variable with few neighbours can be taken out of a problem without loss:
// for each setting of the neighbours, note its better value and what that
// costs. The costs form a table over the neighbours, which replaces everything
// that mentioned the variable. Chains, trees and stars vanish altogether this
// way, in linear time, and reading the notes backwards gives their optimum.
//
// Where only well-connected variables remain, holding some of them at their
// values in a known solution lets the elimination go on. The result is the best
// solution that agrees with the known one on those.

import "slices"

const (
	// maxNeighbours makes the note on an eliminated variable fit in a uint64.
	maxNeighbours = 6

	// A clause with more literals than maxWidth is cut into a chain of pieces of
	// pieceWidth, which leaves their variables room for other neighbours.
	maxWidth   = 4
	pieceWidth = 3
)

// A scope is a small sorted set of variables. In the index of a row of a table,
// bit i is the value of the scope's variable i.
type scope struct {
	size      int32
	variables [maxNeighbours]int32
}

func (s *scope) list() []int32 { return s.variables[:s.size] }

// insert adds v to the set, and reports false if there is no room.
func (s *scope) insert(v int32) bool {
	i := s.size
	for i > 0 && s.variables[i-1] >= v {
		i--
	}
	if i < s.size && s.variables[i] == v {
		return true
	}
	if s.size == maxNeighbours {
		return false
	}
	s.size++
	copy(s.variables[i+1:s.size], s.variables[i:])
	s.variables[i] = v
	return true
}

// A table gives a cost for each setting of its scope.
type table struct {
	scope
	start   int32 // of its rows in eliminator.rows
	retired bool
}

// A note says for each setting of its neighbours whether a variable is true.
type note struct {
	variable   int32
	neighbours scope
	isTrue     uint64
}

// An eliminator solves one part after another, reusing its memory.
type eliminator struct {
	tables   []table
	rows     []cost
	byScope  map[scope]int32 // the live tables; one for each scope bounds a variable's share
	tablesOf [][]int32       // by variable; retired tables are dropped on sight
	gone     []bool          // by variable
	notes    []note
	known    valuation // the solution at whose values variables are held

	// waiting[n] has variables to look at, with n neighbours or more when last seen.
	waiting [maxNeighbours + 1][]int32
}

// load starts on p. The known solution may be nil if no variable will be held.
func (e *eliminator) load(p part, known valuation) {
	if e.byScope == nil {
		e.byScope = make(map[scope]int32, len(p.clauses))
	}
	// Clearing the map would cost as much as the largest part, for every part.
	for _, t := range e.tables {
		if !t.retired {
			delete(e.byScope, t.scope)
		}
	}
	e.tables, e.rows, e.notes = e.tables[:0], e.rows[:0], e.notes[:0]
	e.tablesOf, e.gone = e.tablesOf[:0], e.gone[:0]
	e.known = slices.Clone(known)
	for range p.origin {
		e.newVariable()
	}
	for _, c := range p.clauses {
		e.addClause(c)
	}
}

func (e *eliminator) newVariable() int32 {
	v := len(e.gone)
	e.gone = append(e.gone, false)
	e.tablesOf = roomFor(e.tablesOf, 1)[:v+1]
	e.tablesOf[v] = e.tablesOf[v][:0]
	e.waiting[0] = append(e.waiting[0], int32(v))
	return int32(v)
}

// addClause cuts a long clause into pieces from the end. A new variable stands
// for each piece, and takes its place in what remains.
func (e *eliminator) addClause(c clause) {
	if len(c.lits) <= maxWidth {
		e.addShortClause(c.lits, c.weight)
		return
	}
	lits := slices.Clone(c.lits)
	for len(lits) > pieceWidth {
		cut := len(lits) - (pieceWidth - 1)
		link := positive(e.newVariable())
		if e.known != nil {
			e.known = append(e.known, slices.ContainsFunc(lits[cut:], e.known.holds))
		}
		e.addShortClause(append(lits[cut:], link.Not()), hard())
		lits = append(lits[:cut], link)
	}
	e.addShortClause(lits, c.weight)
}

// addShortClause needs its literals sorted.
func (e *eliminator) addShortClause(lits []Lit, weight cost) {
	s, broken := scope{size: int32(len(lits))}, 0
	for i, l := range lits {
		s.variables[i] = l.variable()
		if l.negated() {
			broken |= 1 << i
		}
	}
	e.rowsFor(s)[broken] += weight
}

// rowsFor returns the rows of the table over s, which it makes if need be.
func (e *eliminator) rowsFor(s scope) []cost {
	t, ok := e.byScope[s]
	if !ok {
		t = int32(len(e.tables))
		e.byScope[s] = t
		e.tables = append(roomFor(e.tables, 1), table{scope: s, start: int32(len(e.rows))})
		e.rows = append(roomFor(e.rows, 1<<s.size), make([]cost, 1<<s.size)...)
		for _, v := range s.list() {
			e.tablesOf[v] = append(e.tablesOf[v], t)
		}
	}
	return e.rows[e.tables[t].start:][:1<<s.size]
}

// run eliminates variables, those with the fewest neighbours first, and reports
// whether none is left.
func (e *eliminator) run() bool {
	for n := int32(0); n <= maxNeighbours; {
		if len(e.waiting[n]) == 0 {
			n++
			continue
		}
		v := pop(&e.waiting[n])
		if e.gone[v] {
			continue
		}
		switch neighbours, few := e.neighbours(v); {
		case !few:
		case neighbours.size > n:
			e.waiting[neighbours.size] = append(e.waiting[neighbours.size], v)
		default:
			e.eliminate(v, neighbours)
			n = 0
		}
	}
	return len(e.notes) == len(e.gone)
}

// neighbours returns the variables that share a table with v, if they are few.
func (e *eliminator) neighbours(v int32) (s scope, few bool) {
	list := &e.tablesOf[v]
	for i := len(*list) - 1; i >= 0; i-- {
		t := &e.tables[(*list)[i]]
		if t.retired {
			(*list)[i] = (*list)[len(*list)-1]
			pop(list)
			continue
		}
		for _, u := range t.list() {
			if u != v && !s.insert(u) {
				return s, false
			}
		}
	}
	return s, true
}

func (e *eliminator) eliminate(v int32, neighbours scope) {
	var ifFalse, ifTrue [1 << maxNeighbours]cost
	for _, t := range e.tablesOf[v] {
		e.retire(t, v, neighbours, ifFalse[:], ifTrue[:])
	}
	n := note{variable: v, neighbours: neighbours}
	rows := e.rowsFor(neighbours)
	for row := range rows {
		if ifTrue[row] < ifFalse[row] {
			n.isTrue |= 1 << row
		}
		rows[row] += min(ifFalse[row], ifTrue[row])
	}
	e.waiting[0] = append(e.waiting[0], neighbours.list()...)
	e.finish(n)
}

// hold removes v by giving it its known value.
func (e *eliminator) hold(v int32) {
	for _, t := range e.tablesOf[v] {
		if e.tables[t].retired {
			continue
		}
		var others scope
		for _, u := range e.tables[t].list() {
			if u != v {
				others.insert(u)
			}
		}
		var unused [1 << maxNeighbours]cost
		if rows := e.rowsFor(others); e.known[v] {
			e.retire(t, v, others, unused[:], rows)
		} else {
			e.retire(t, v, others, rows, unused[:])
		}
		e.waiting[0] = append(e.waiting[0], others.list()...)
	}
	n := note{variable: v}
	if e.known[v] {
		n.isTrue = 1
	}
	e.finish(n)
}

// retire removes table i, and adds its costs with v false and with v true to
// rows over others, which must include the rest of its scope.
func (e *eliminator) retire(i, v int32, others scope, ifFalse, ifTrue []cost) {
	t := &e.tables[i]
	t.retired = true
	delete(e.byScope, t.scope)
	bit := func(v int32) int32 {
		if at := slices.Index(t.list(), v); at >= 0 {
			return 1 << at
		}
		return 0
	}
	var index [1 << maxNeighbours]int32 // by row over others: the row of t with v false
	for j, u := range others.list() {
		step := bit(u)
		for row := range 1 << j {
			index[1<<j+row] = index[row] + step
		}
	}
	rows, step := e.rows[t.start:], bit(v)
	for row, at := range index[:1<<others.size] {
		ifFalse[row] += rows[at]
		ifTrue[row] += rows[at+step]
	}
}

func (e *eliminator) finish(n note) {
	e.gone[n.variable] = true
	e.notes = append(roomFor(e.notes, 1), n)
}

// solution returns the best values, once every variable is gone.
func (e *eliminator) solution() valuation {
	values := make(valuation, len(e.gone))
	for _, n := range slices.Backward(e.notes) {
		row := 0
		for i, u := range n.neighbours.list() {
			if values[u] {
				row |= 1 << i
			}
		}
		values[n.variable] = n.isTrue>>row&1 == 1
	}
	return values
}
