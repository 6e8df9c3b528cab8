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

// A note says for each setting of its neighbours whether a variable is true.
type note struct {
	variable   int32
	neighbours scope
	isTrue     uint64
}

// An eliminator solves one part after another, reusing its memory.
type eliminator struct {
	network
	gone  []bool // by variable
	notes []note
	known valuation // the solution at whose values variables are held

	// waiting[n] has variables to look at, with n neighbours or more when last seen.
	waiting [maxNeighbours + 1][]int32
}

// load starts on p. The known solution may be nil if no variable will be held.
func (e *eliminator) load(p part, known valuation) {
	e.reset(len(p.origin), len(p.clauses))
	e.notes, e.gone = roomFor(e.notes[:0], len(p.origin)), e.gone[:0]
	e.known, e.waiting[0] = slices.Clone(known), e.waiting[0][:0]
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
	e.addVariable()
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

// runHolding eliminates every variable. Whenever it is stuck, it holds the next
// one in order. Which ones it holds, and returns, does not depend on their values.
func (e *eliminator) runHolding(order []int32) (held []int32) {
	for ; !e.run(); order = order[1:] {
		if v := order[0]; !e.gone[v] {
			e.hold(v)
			held = append(held, v)
		}
	}
	return held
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
