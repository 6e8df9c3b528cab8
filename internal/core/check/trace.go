package check

// A conversion is right only if the value is in the scale that its unit says.
// A trace lists what lies below a node that could make it otherwise. It ends at
// a written unit, which is the modeller's word.

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// maxTraced bounds each list of a trace. One finding is enough to report a
// conversion, so the lists need only hold several kinds of them.
const maxTraced = 32

type trace struct {
	hands    []hand
	doubts   []doubt
	written  bool // a written unit lies below
	complete bool
}

// A doubtKind is a reason not to trust a change of scale.
type doubtKind uint8

const (
	number     doubtKind = iota // a bare number took the scale beside it
	bound                       // the same, as the bound of a range
	open                        // a declaration took its scale from its uses
	multiplier                  // an open declaration is taken for a plain factor
	divisor                     // the same, under the line
	rounded                     // by div, ceil, floor or round
	ranged                      // a set holds all that lies between two bounds
	converted                   // a product has converted its factors
	ratio                       // a quotient such as hours over days is made a plain number
	angle                       // the result of a function that gives radians
	adapted                     // a call has converted its argument to suit the use of its result
)

// A doubt concerns the conversions that change some family of its unit.
type doubt struct {
	kind     doubtKind
	at       syntax.Node
	unit     units.Unit
	quantity *flow.Quantity // that is open
	node     flow.ID        // that is converted, a ratio or an angle
	step     *step          // of an argument that is adapted
}

func (d doubt) is(other doubt) bool { return d.kind == other.kind && d.at == other.at }

func (t *trace) add(d doubt) {
	alike := 0
	for _, other := range t.doubts {
		if d.is(other) {
			return
		} else if other.kind == d.kind && other.unit.Equal(d.unit) {
			alike++
		}
	}
	if alike < maxTraced/4 && len(t.doubts) < maxTraced {
		t.doubts = append(t.doubts, d)
	}
}

func (t *trace) include(other *trace) {
	t.written = t.written || other.written
	for _, h := range other.hands {
		t.addHand(h)
	}
	for _, d := range other.doubts {
		t.add(d)
	}
}

func (t *trace) includeRanges(other *trace) {
	for _, d := range other.doubts {
		if d.kind == ranged {
			t.add(d)
		}
	}
}

// valuesOf returns what a parameter or a field is given, which no one value defines.
func (c *checker) valuesOf(s *flow.Quantity) []flow.ID {
	if c.given == nil {
		c.given = make(map[*flow.Quantity][]flow.ID)
		for _, call := range c.g.Bound {
			call.Ties(func(id flow.ID, s *flow.Quantity) { c.given[s] = append(c.given[s], id) })
		}
		for i := range c.g.Edges {
			e := &c.g.Edges[i]
			if field := c.g.QuantityOf(e.To); field != nil && field.Field && e.Kind == flow.Assigned && !c.g.IsCut(e) {
				c.given[field] = append(c.given[field], e.From)
			}
		}
	}
	return c.given[s]
}

// A walk is the tracing of one node and all that it needs.
type walk struct {
	depth  int
	done   []flow.ID
	cyclic bool // some trace was read before it was complete
}

// trace returns the trace of a node.
func (c *checker) trace(id flow.ID) *trace {
	if t := c.traces[id]; t != nil {
		c.walk.cyclic = c.walk.cyclic || !t.complete
		return t
	}
	if c.traces == nil {
		c.traces = make(map[flow.ID]*trace)
	}
	t := new(trace)
	c.traces[id] = t
	c.walk.depth++
	c.fill(t, id)
	t.complete, c.walk.done = true, append(c.walk.done, id)
	if c.walk.depth--; c.walk.depth == 0 {
		w := c.walk
		c.walk = walk{}
		for i := 0; w.cyclic && i < len(w.done); i++ {
			c.fill(c.traces[w.done[i]], w.done[i])
		}
	}
	return t
}

// fill adds to the trace of a node what those of its inputs hold.
func (c *checker) fill(t *trace, id flow.ID) {
	switch n := &c.g.Nodes[id]; n.Op {
	case flow.Declared:
		c.traceDeclared(t, c.g.Quantities[n.Ref])
	case flow.Const:
		t.written = !hasVariable(c.Values[id].Unit)
		if at := flow.Undressed(n.At); at != n.At && holdsRange(at) {
			t.add(doubt{kind: ranged, at: at})
		}
	case flow.Meet:
		c.traceMeet(t, id)
	case flow.Product:
		c.traceProduct(t, id)
	case flow.View, flow.Subst, flow.Coarse, flow.Result:
		t.include(c.trace(n.Arg))
		if n.Op == flow.Result {
			t.include(c.trace(flow.ID(n.Ref)))
		}
		if c.g.Rounded[id] {
			t.add(doubt{kind: rounded, at: n.At, unit: c.Values[id].Unit})
		}
		if slices.ContainsFunc(c.g.Angles, func(v flow.Value) bool { return v.Node() == id }) {
			t.add(doubt{kind: angle, at: n.At, node: id})
		}
	}
}

// statesScale reports whether the modeller has said what scale a declaration is in.
func statesScale(s *flow.Quantity) bool { return s.Written != nil && !hasVariable(s.Written.Unit) }

func hasVariable(u units.Unit) bool {
	return slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return flow.IsVariable(f.Basic) })
}

func (c *checker) traceDeclared(t *trace, s *flow.Quantity) {
	var definition *flow.Edge
	if s.Definition != 0 && !c.g.IsCut(c.g.Edge(s.Definition)) {
		definition = c.g.Edge(s.Definition)
	}
	if s.Type.Set && definition != nil {
		if holdsRange(flow.Undressed(definition.At)) {
			t.add(doubt{kind: ranged, at: definition.At})
		}
		t.includeRanges(c.trace(definition.From))
	}
	if s.Type.Set && (s.Scope == flow.InParameters || s.Field) {
		for _, id := range c.valuesOf(s) {
			t.includeRanges(c.trace(id))
		}
	}
	switch {
	case statesScale(s) || c.strict && s.IsStrictlyUnitless():
		t.written = true
	case c.g.Gives(s.Domain):
		// What bounds a value says less about it than what defines it.
		domain := c.trace(c.g.Edge(s.Domain).From)
		if t.written = domain.written; !t.written && definition != nil {
			t.include(c.trace(definition.From))
		}
		for _, h := range domain.hands {
			h.certainty = min(h.certainty, possible)
			t.addHand(h)
		}
		for _, d := range domain.doubts {
			if value, ok := flow.Constant(d.at); d.kind == bound && !(ok && math.Abs(value) == 1) {
				d.kind = number // a range may start at 1 in any scale
			}
			if d.kind == open || d.kind == number {
				t.add(d)
			}
		}
	case c.g.Gives(s.Definition):
		t.include(c.trace(definition.From))
	case s.Scope <= flow.InLet && s.Written == nil && !s.Index:
		unit := c.Values[s.Node].Unit
		isCount := definition != nil && flow.IsCall(definition.At)
		if !unit.IsOne() || !s.IsZeroOne() && !isCount {
			t.add(doubt{kind: open, at: s.Ident, unit: unit, quantity: s})
		}
		if s.Field {
			for _, id := range c.valuesOf(s) {
				t.include(c.trace(id))
			}
			t.written = false // it is still open
		}
	}
}

// holdsRange reports whether x is a range, or a literal with one among its elements.
func holdsRange(x syntax.Node) bool {
	switch x := x.(type) {
	case *syntax.ArrayLit:
		return slices.ContainsFunc(x.Elems, func(elem syntax.Expr) bool { return holdsRange(flow.Undressed(elem)) })
	case *syntax.Comprehension:
		return !x.Set && holdsRange(flow.Undressed(x.Body))
	}
	return flow.IsRange(x)
}

func (c *checker) traceMeet(t *trace, id flow.ID) {
	at, edges := c.g.Nodes[id].At, c.g.Operands(id)
	if c.g.IsOpen(id) {
		c.traceInstance(t, id)
	}
	if flow.IsRange(at) {
		t.add(doubt{kind: ranged, at: at})
	}
	if i := slices.IndexFunc(c.g.Columns, func(k *flow.Column) bool { return len(edges) == 0 && k.Node == id }); i >= 0 {
		table := c.g.Columns[i].Table
		t.add(doubt{kind: open, at: table.Ident, unit: c.Values[id].Unit, quantity: table})
	}
	for i := range edges {
		switch e := &edges[i]; {
		case c.g.IsCut(e) || e.Grip == flow.Pulls:
		case e.From != flow.Bare && e.From != flow.Flag:
			t.include(c.trace(e.From))
		case c.strict || c.meant(id).IsOne():
		case flow.IsRange(at):
			t.add(doubt{kind: bound, at: e.At, unit: c.meant(id)})
		default:
			t.add(doubt{kind: number, at: e.At, unit: c.meant(id)})
		}
	}
}

func (c *checker) traceProduct(t *trace, id flow.ID) {
	edges := c.g.Operands(id)
	t.hands = c.handsOf(id)
	var held, soFar units.Unit // every family that the factors have; their product
	for _, e := range edges {
		for _, f := range c.Values[e.From].Unit.Factors() {
			if part := units.Of(f.Basic); !c.table.AreAlike(part, units.Unit{}) && !c.overlap(held, part) {
				held = c.table.Times(held, part)
			}
		}
	}
	for i := range edges {
		e := &edges[i]
		below := c.trace(e.From)
		t.written = t.written || below.written
		for _, d := range below.doubts {
			if d.kind == open && (d.unit.IsOne() || hasVariable(d.unit) && e.Kind == flow.Factor) && !held.IsOne() {
				if d.kind, d.unit = multiplier, held; e.Exp < 0 {
					d.kind = divisor
				}
			}
			if d.kind != ratio || held.IsOne() {
				t.add(d)
			}
		}
		own, _ := c.meant(e.From).Pow(int(e.Exp))
		if soFar = c.table.Multiply(soFar, own); c.isRounding(e) {
			t.add(doubt{kind: rounded, at: c.g.Nodes[id].At, unit: soFar})
		}
	}
	for _, s := range c.within[id] {
		t.add(doubt{kind: converted, at: s.place, node: id})
		if s.to.IsOne() && c.table.HasTwoScales(s.from) && !c.table.IsWhole(s.from, s.to) {
			t.add(doubt{kind: ratio, at: s.place, unit: s.from, node: id})
		}
	}
}

func (c *checker) overlap(u, v units.Unit) bool {
	families := c.table.Families(v)
	return slices.ContainsFunc(c.table.Families(u), func(root *units.Basic) bool { return slices.Contains(families, root) })
}

// touches reports whether going from one unit to another changes the scale of
// some family of u. A unit variable may stand for any.
func (c *checker) touches(u, from, to units.Unit) bool {
	return hasVariable(u) || c.overlap(u, c.table.Quotient(from, to))
}
