package set

// Every unit of the model is to be multiplied by its shift: new/old for a
// declaration that has an answer, and 1 for those that no answer touches. Shifts
// obey the same equations as units, so a rate or an area follows its factors.
// The equations are added from the firmest to the weakest, and an edge whose
// equation does not hold by then needs a cast.

import (
	"cmp"
	"slices"
	"sort"

	"mzu/infer/internal/edit/revise"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/solver"
	"mzu/units"
)

// A link says that two places have one shift. A place is a node, or a factor as its product sees it.
type link struct {
	from, to int
	cost     int64      // of doing without it
	isWhole  bool       // the cast would be on a record, for one of its fields
	edge     *flow.Edge // on which a cast would undo it; nil if none can, or it is a cast already
}

// fixed is a place whose shift is 1.
const fixed = int(flow.One)

// shifts are the equations for one draft.
type shifts struct {
	*revise.Draft
	g *flow.Reading

	olds        []units.Unit // by place
	links       []link
	products    []solver.Product // over places
	factors     map[*flow.Quantity]bool
	namedRanges map[flow.ID]bool // the ranges that define sets
	staying     []int            // the places at both ends of a conversion

	classes []*class
	cuts    []link
	price   int64 // of the cuts

	solver solver.System // whose first variables are the places
	// Each name is a basic unit of a family of its own here, as a shift converts nothing.
	named     map[string]*units.Basic
	constants map[*units.Basic]solver.Var
	basics    map[solver.Var]*units.Basic
}

// solved returns the shifts that some answers call for.
func solved(d *revise.Draft, answers []Answer) *shifts {
	s := &shifts{
		Draft: d, g: d.Solved.Solution.Graph(), factors: make(map[*flow.Quantity]bool), namedRanges: make(map[flow.ID]bool),
		named: make(map[string]*units.Basic), constants: make(map[*units.Basic]solver.Var), basics: make(map[solver.Var]*units.Basic),
	}
	for _, v := range d.Solved.Values {
		s.olds = append(s.olds, s.byName(v.Unit))
	}
	for _, q := range s.g.Quantities {
		if e := s.g.DefinitionOf(q); e != nil && q.Type.Set && flow.IsRange(e.At) {
			s.namedRanges[e.From] = true
		}
	}
	stating := make(map[*syntax.Unit]int)
	for id := range s.g.Nodes {
		switch w := s.g.WrittenAt(flow.ID(id)); {
		case w == nil, w.Syntax == nil && s.g.Nodes[id].Op == flow.Const && hasFactor(w.Unit, flow.IsVariable):
		case w.Syntax == nil || w.Rule != syntax.NoRule || !s.g.IsOwn(w.Syntax):
			s.join(id, fixed)
		default:
			stating[w.Syntax] = cmp.Or(stating[w.Syntax], id)
			s.join(id, stating[w.Syntax])
		}
		s.addNode(flow.ID(id))
	}
	converted := make(map[syntax.Node]bool)
	for _, c := range d.Conversions {
		converted[c.At] = true
	}
	for e := range s.g.EachEdge() {
		s.addEdge(e, converted[e.At])
	}
	for _, c := range castsOf(d) {
		if c.from.HasUnit() && c.to.HasUnit() && s.olds[c.from].Equal(s.olds[c.to]) {
			s.links = append(s.links, link{from: int(c.from), to: int(c.to), cost: castCost})
		}
	}
	s.addClasses(answers)
	s.solve()
	return s
}

// byName returns a unit of the model in the basic units of the shifts, without fine counts.
func (s *shifts) byName(u units.Unit) units.Unit {
	return substituted(s.g.Coarsen(u, nil), func(b *units.Basic) units.Unit {
		if !flow.IsVariable(b) {
			b = s.basic(b.Name())
		}
		return units.Of(b)
	})
}

func (s *shifts) basic(name string) *units.Basic {
	if s.named[name] == nil {
		s.named[name] = units.New(name)
	}
	return s.named[name]
}

// substituted returns a unit with another in the place of each factor.
func substituted(u units.Unit, by func(*units.Basic) units.Unit) units.Unit {
	var factors []units.Factor
	for _, f := range u.Factors() {
		power, _ := by(f.Basic).Pow(f.Exp)
		factors = append(factors, power.Factors()...)
	}
	u, _ = units.Product(factors...) // after an overflow, the draft fails its check
	return u
}

func hasFactor(u units.Unit, is func(*units.Basic) bool) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return is(f.Basic) })
}

func (s *shifts) join(a, b int) { s.links = append(s.links, link{from: a, to: b, cost: firm}) }

func (s *shifts) newPlace(old units.Unit) int {
	s.olds = append(s.olds, old)
	return len(s.olds) - 1
}

func (s *shifts) addNode(id flow.ID) {
	switch n := &s.g.Nodes[id]; {
	case n.Op == flow.Product:
		s.addProduct(id)
	case !n.Arg.HasUnit():
	case s.g.ChoiceAt(id) != nil && !s.olds[id].Equal(s.olds[n.Arg]):
		s.join(int(id), fixed)
	default:
		s.join(int(id), int(n.Arg))
	}
}

func (s *shifts) addProduct(id flow.ID) {
	product := solver.Product{{Var: solver.Var(id), Exp: -1}}
	for _, e := range s.g.EachOperand(id) {
		if e.From.HasUnit() {
			place := s.newPlace(s.olds[e.From])
			s.linkEdge(e, place)
			product = append(product, solver.Term{Var: solver.Var(place), Exp: int64(e.Exp)})
			s.factors[s.g.QuantityOf(e.From)] = true
		}
	}
	s.products = append(s.products, product)
}

func (s *shifts) addEdge(e *flow.Edge, converted bool) {
	values := s.Solved.Values
	switch {
	case !e.From.HasUnit() || !e.To.HasUnit() || !values[e.From].Known || !values[e.To].Known:
	case converted || e.Kind == flow.Upcast && !s.olds[e.From].Equal(s.olds[e.To]):
		s.staying = append(s.staying, int(e.From), int(e.To))
	case !s.g.PassesUnit(e) && e.Kind != flow.Unitless && e.Kind != flow.Restated && e.Kind != flow.Angle:
	case s.olds[e.From].Equal(s.olds[e.To]):
		s.linkEdge(e, int(e.To))
	default:
		s.addStride(e)
	}
}

// addStride links a term of a flattened subscript to the sizes within which it is a position.
func (s *shifts) addStride(e *flow.Edge) {
	for _, stride := range s.g.Strides(e) {
		var unit units.Unit
		product := solver.Product{{Var: solver.Var(len(s.olds)), Exp: -1}}
		for _, size := range stride.Sizes {
			unit, _ = unit.Mul(s.olds[size]) // what overflows is not the term's unit
			product = append(product, solver.Term{Var: solver.Var(size), Exp: 1})
		}
		if unit.Equal(s.olds[e.From]) {
			s.products = append(s.products, product)
			s.linkEdge(e, s.newPlace(unit))
			return
		}
	}
}

// linkEdge links the source of an edge to a place. A field is cast where a literal
// gives it; elsewhere its whole record must be cast to fit anything.
func (s *shifts) linkEdge(e *flow.Edge, to int) {
	at := s.g.NumberAt(e)
	if !s.g.IsOwn(e.At) || e.Index || e.Coercion != flow.Unified || e.Kind == flow.Part || e.Kind == flow.Upcast {
		s.join(int(e.From), to)
		return
	}
	l := link{from: int(e.From), to: to, cost: s.cost(e), edge: e, isWhole: at == nil}
	if at == nil {
		l.cost += setCost
	} else if at != e.At {
		l.edge = new(*e)
		l.edge.At = at
	}
	s.links = append(s.links, l)
}

// solve finds each shift and the links to cut, or refuses an answer that no cast allows.
func (s *shifts) solve() {
	for range s.olds {
		s.solver.Unknown(0)
	}
	s.fix(fixed, units.Unit{})
	for _, p := range s.products {
		s.holds(p)
	}
	for _, l := range s.links {
		if l.cost == firm {
			s.equate(l)
		}
	}
	for _, k := range s.classes {
		for _, g := range k.goals {
			if q := g.quantity; !s.fix(int(g.node), g.unit) && q != nil {
				s.Draft = s.Refused(q.Ident.Start, "what ties %s to another unit takes no cast: a shared type or a library", q.Name)
				return
			}
		}
	}
	keep := func(is func(*flow.Quantity) bool) {
		for _, q := range s.g.Quantities {
			if is(q) {
				s.fix(int(q.Node), s.likely(int(q.Node)))
			}
		}
	}
	keep(s.isAnchor)
	turn := func(l link) int64 {
		switch {
		case slices.ContainsFunc(s.classes, func(k *class) bool { return k.parts(l) }):
			return 2*firm - l.cost
		case l.edge != nil && l.edge.Kind == flow.Factor: // the writer knows best which factor to cast
			return 0
		}
		return firm - l.cost
	}
	slices.SortStableFunc(s.links, func(a, b link) int { return cmp.Compare(turn(a), turn(b)) })
	add := func(links []link) {
		for _, l := range links {
			if !s.equate(l) {
				s.cuts = append(s.cuts, l)
				s.price += l.cost
			}
		}
	}
	weak := sort.Search(len(s.links), func(i int) bool { return turn(s.links[i]) > firm-castCost })
	add(s.links[:weak])
	// Of two factors, the decision keeps its unit, and the data becomes a rate. None does so for a mere idiom.
	isBasic := func(q *flow.Quantity) bool { return flow.IsBasic(s.olds[q.Node]) && isSettled(s.Draft, q.Node) }
	keep(func(q *flow.Quantity) bool { return q.Type.Var && isBasic(q) })
	keep(isBasic)
	add(s.links[weak:])
	keep(func(q *flow.Quantity) bool { return q.Type.Var })
	for place := range s.olds {
		s.fix(place, s.likely(place))
	}
}

func (s *shifts) holds(p solver.Product) bool { return s.solver.Add(p, 0) == nil }

func (s *shifts) equate(l link) bool {
	return s.holds(solver.Product{{Var: solver.Var(l.from), Exp: 1}, {Var: solver.Var(l.to), Exp: -1}})
}

// fix gives a place a new unit, if it can have it.
func (s *shifts) fix(place int, unit units.Unit) bool {
	return s.holds(s.times(s.times(solver.Product{{Var: solver.Var(place), Exp: 1}}, s.olds[place], 1), unit, -1))
}

// times returns a product times a power of a unit.
func (s *shifts) times(p solver.Product, u units.Unit, exp int) solver.Product {
	for _, f := range u.Factors() {
		v, ok := s.constants[f.Basic]
		if !ok {
			v = s.solver.Constant(0)
			s.constants[f.Basic], s.basics[v] = v, f.Basic
		}
		p = append(p, solver.Term{Var: v, Exp: int64(exp * f.Exp)})
	}
	return p
}

// unitOf returns the new unit of a place, once the shifts are solved.
func (s *shifts) unitOf(place int) units.Unit {
	p, _ := s.solver.Reduce(s.times(solver.Product{{Var: solver.Var(place), Exp: 1}}, s.olds[place], 1))
	var factors []units.Factor
	for _, t := range p {
		if b := s.basics[t.Var]; b != nil {
			factors = append(factors, units.Factor{Basic: b, Exp: int(t.Exp)})
		}
	}
	u, _ := units.Product(factors...) // after an overflow, the draft fails its check
	return u
}
