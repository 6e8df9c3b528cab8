package split

// Every unit of the model is to be multiplied by some power of new/old, its
// shift: 1 for the declaration that moves, 0 for the one that stays and for all
// that is not measured in the old unit. Shifts obey the same equations as units,
// so an area takes the sum of those of its sides. An edge whose equation cannot
// hold needs a cast. Which to give up is a minimum cut, in which a product of
// three or more such units is left for the equations to settle.

import (
	"slices"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/solver"
	"mzu/units"
)

// A tie says that two places have one shift. A place is a node, or a factor as its product sees it.
type tie struct {
	from, to int
	edge     *flow.Edge // on which a cast would undo it, or nil
}

// shifts are the equations for one old unit.
type shifts struct {
	g      *flow.Reading
	values []check.Value
	old    units.Unit

	places int
	ties   []tie
	sums   []solver.Product // over places
	alike  []tie            // what the sums say of two places alone: that both move, or neither

	solver solver.System
	vars   []solver.Var // by place
	ratio  solver.Var
}

// fixed is a place whose shift is 0.
const fixed = int(flow.One)

func newShifts(g *flow.Reading, values []check.Value, old units.Unit, conversions []check.Conversion) *shifts {
	s := &shifts{g: g, values: values, old: old, places: len(g.Nodes)}
	stating := make(map[*syntax.Unit]int)
	for id := range g.Nodes {
		if w := g.WrittenAt(flow.ID(id)); w != nil {
			s.addWritten(id, w, stating)
		}
		s.addNode(flow.ID(id))
	}
	converted := make(map[syntax.Node]bool)
	for _, c := range conversions {
		converted[c.At] = true
	}
	for i := range g.Edges {
		s.addEdge(&g.Edges[i], converted[g.Edges[i].At])
	}
	return s
}

// writtenAt returns the unit that a node states, or nil.
func (s *shifts) join(a, b int) { s.ties = append(s.ties, tie{from: a, to: b}) }

func (s *shifts) addWritten(id int, w *flow.Written, stating map[*syntax.Unit]int) {
	switch other, ok := stating[w.Syntax]; {
	case w.Syntax == nil || w.Rule != syntax.NoRule || !s.g.IsOwn(w.Syntax) || !s.involves(flow.ID(id)):
		s.join(id, fixed)
	case ok:
		s.join(id, other)
	default:
		stating[w.Syntax] = id
	}
}

// involves reports whether the unit of a node is made with the old one.
func (s *shifts) involves(id flow.ID) bool {
	unit := s.g.Coarsen(s.values[id].Unit, nil)
	if s.old.IsOne() {
		return unit.IsOne()
	}
	return !slices.ContainsFunc(s.old.Factors(), func(f units.Factor) bool { return !hasBasic(unit, f.Basic) })
}

func hasBasic(u units.Unit, b *units.Basic) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return f.Basic == b })
}

func (s *shifts) agree(a, b flow.ID) bool {
	return s.g.Coarsen(s.values[a].Unit, nil).Equal(s.g.Coarsen(s.values[b].Unit, nil))
}

func (s *shifts) addNode(id flow.ID) {
	switch n := &s.g.Nodes[id]; {
	case n.Op == flow.Product:
		s.addProduct(id)
	case n.Op != flow.View && n.Op != flow.Subst && n.Op != flow.Coarse && n.Op != flow.Result || !n.Arg.HasUnit():
	case s.g.ChoiceAt(id) != nil && !s.agree(id, n.Arg):
		s.join(int(id), fixed)
	default:
		s.join(int(id), int(n.Arg))
	}
}

func (s *shifts) addProduct(id flow.ID) {
	sum := solver.Product{{Var: solver.Var(id), Exp: -1}}
	var involved []int
	if s.involves(id) {
		involved = append(involved, int(id))
	}
	operands := s.g.Operands(id)
	for i := range operands {
		e, place := &operands[i], s.places
		if !e.From.HasUnit() {
			continue
		}
		s.places++
		s.tieEdge(e, place, e.Kind == flow.Factor)
		if sum = append(sum, solver.Term{Var: solver.Var(place), Exp: int64(e.Exp)}); s.involves(e.From) {
			involved = append(involved, place)
		}
	}
	if s.sums = append(s.sums, sum); len(involved) == 2 {
		s.alike = append(s.alike, tie{from: involved[0], to: involved[1]})
	}
}

func (s *shifts) addEdge(e *flow.Edge, converted bool) {
	states := e.Kind == flow.Unitless || e.Kind == flow.Restated || e.Kind == flow.Angle
	switch {
	case !e.From.HasUnit() || !e.To.HasUnit() || !s.values[e.From].Known || !s.values[e.To].Known:
	case converted || e.Kind == flow.Upcast: // a new unit has no scales
		s.join(int(e.From), fixed)
		s.join(int(e.To), fixed)
	case !s.g.PassesUnit(e) && !states:
	case s.agree(e.From, e.To):
		s.tieEdge(e, int(e.To), true)
	case states:
		s.tieEdge(e, fixed, true)
	case s.g.Strides(e) != nil:
		s.tieEdge(e, s.stride(e), true)
	}
}

// stride returns a place for the sizes within which a term of a flattened subscript is a position.
func (s *shifts) stride(e *flow.Edge) int {
	for _, stride := range s.g.Strides(e) {
		var unit units.Unit
		sum := solver.Product{{Var: solver.Var(s.places), Exp: -1}}
		for _, size := range stride.Sizes {
			unit, _ = unit.Mul(s.values[size].Unit) // what overflows is not the term's unit
			sum = append(sum, solver.Term{Var: solver.Var(size), Exp: 1})
		}
		switch {
		case !unit.Equal(s.values[e.From].Unit):
		case len(stride.Sizes) == 1:
			return int(stride.Sizes[0])
		default:
			s.sums, s.places = append(s.sums, sum), s.places+1
			return s.places - 1
		}
	}
	return fixed
}

func (s *shifts) tieEdge(e *flow.Edge, to int, isUse bool) {
	t := tie{from: int(e.From), to: to}
	if isUse && s.g.Graph.TakesCast(e) {
		t.edge = e
	}
	s.ties = append(s.ties, t)
}

// solve returns the ties to cut so that one node moves and another stays, and reports whether there are such.
func (s *shifts) solve(stays, moves flow.ID) (cuts []tie, ok bool) {
	s.ratio = s.solver.Constant(0)
	for range s.places {
		s.vars = append(s.vars, s.solver.Unknown(0))
	}
	s.holds(solver.Product{{Var: s.vars[fixed], Exp: 1}})
	s.holds(solver.Product{{Var: s.vars[moves], Exp: 1}, {Var: s.ratio, Exp: -1}})
	s.join(int(stays), fixed)
	for _, sum := range s.sums {
		for i := range sum {
			sum[i].Var = s.vars[sum[i].Var]
		}
		if !s.holds(sum) {
			return nil, false
		}
	}
	side := s.cheapestSide(int(moves))
	turn := func(t tie) int {
		switch {
		case t.edge == nil:
			return 0
		case side[t.from] != side[t.to]:
			return 3
		case t.edge.Kind == flow.Factor:
			return 1
		}
		return 2
	}
	slices.SortStableFunc(s.ties, func(a, b tie) int { return turn(a) - turn(b) })
	for _, t := range s.ties {
		if s.equate(t.from, t.to) {
			continue
		}
		if cuts = append(cuts, t); t.edge == nil {
			return nil, false
		}
	}
	// What need not move stays, and first of all what is declared.
	for _, quantity := range s.g.Quantities {
		s.equate(int(quantity.Node), fixed)
	}
	for place := range s.places {
		s.equate(place, fixed)
	}
	return cuts, true
}

func (s *shifts) cheapestSide(moves int) []bool {
	n := newNetwork(s.places)
	for _, t := range slices.Concat(s.ties, s.alike) {
		n.link(t.from, t.to, s.cost(t))
	}
	return n.side(moves, fixed)
}

// cost counts casts. Of as many, those read best that leave domains and index sets alone, and need no brackets.
func (s *shifts) cost(t tie) int64 {
	const cast = 1 << 12
	switch {
	case t.edge == nil:
		return firm
	case int(t.edge.Ref) <= s.g.Defining && flow.IsRange(s.g.Nodes[t.edge.To].At), t.edge.Kind == flow.Restated:
		return cast + 2
	case !flow.IsAtom(flow.Innermost(t.edge.At)):
		return cast + 1
	}
	return cast
}

func (s *shifts) holds(p solver.Product) bool { return s.solver.Add(p, 0) == nil }

func (s *shifts) equate(a, b int) bool {
	return s.holds(solver.Product{{Var: s.vars[a], Exp: 1}, {Var: s.vars[b], Exp: -1}})
}

// of returns the shift of a place, once they are solved.
func (s *shifts) of(place int) int {
	p, _ := s.solver.Reduce(solver.Product{{Var: s.vars[place], Exp: 1}}) // after an overflow, the draft fails its check
	if i := slices.IndexFunc(p, func(t solver.Term) bool { return t.Var == s.ratio }); i >= 0 {
		return int(p[i].Exp)
	}
	return 0
}
