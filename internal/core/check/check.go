// Package check verifies a model's units from the bottom up.
//
// It does no solving. It takes the units that inference chose for what the
// model leaves open as if they were written, computes the unit of every
// expression from its parts, and reports each edge that does not fit. So it is
// the only source of unit errors, and every run tests the solver with code
// that is not the solver. On the way it records the conversions to erase.
package check

import (
	"math/big"
	"slices"
	"sync"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A Solution gives units to the nodes that the model leaves open.
type Solution interface {
	// Unit returns the unit of a node. If loose, it may also hold fine counts
	// where the unit has coarse ones.
	Unit(id flow.ID) (unit units.Unit, loose bool)
	// Why returns the places that give an open node its unit.
	Why(id flow.ID) []diag.Note
	// IsScaled reports whether some unit comes in more than one scale.
	IsScaled() bool
}

// A Result is what the checker found.
type Result struct {
	Values      []Value // by node
	Conversions []Conversion
	Upcasts     []Upcast
	Faults      diag.List
	Warnings    diag.List
	// Plain lists the nodes on which a written unit would change a conversion, or hide a warning.
	Plain []flow.ID

	Steps []Step
	// Angles are the steps between degrees and radians. They are not among the
	// Conversions, as the model may make them by hand.
	Angles []Step
	// Meant holds what a modeller would say, where that is not the unit of a
	// node: an integer wage in euro/hour times minutes is in euro.
	Meant map[flow.ID]units.Unit
}

// A Value is what is known about the number that a node stands for.
type Value struct {
	Unit      units.Unit
	CoordKind flow.CoordKind
	Known     bool
	Extent    bool // CoordKind is Either because a written extent makes it so
	Loose     bool // a coarse count in Unit may be a fine one

	failed     bool // an error below is reported, so nothing more is due
	stated     bool // some written unit contributes to it
	fractional bool // a conversion below made an integer a float
}

var failure = Value{failed: true}

// maxPasses bounds the evaluations of a recursive definition. Each takes the
// scale that the last one gave it, and that can only get smaller.
const maxPasses = 8

type checker struct {
	Result
	g           *flow.Reading
	table       *unittable.Table
	solution    Solution
	strict      bool
	factors     []units.Factor // room for product to work in
	lastProduct units.Unit
	answers     [numTraits]answer

	// These stay empty unless two scales meet.
	steps       []*Step
	byEdge      []*Step
	within      map[flow.ID][]*Step // those that a Product makes among its factors
	blends      map[flow.ID]blend
	multiples   map[flow.ID]*big.Int
	enlarged    map[flow.ID]units.Unit // the meet of the operands, by each Meet that has a larger unit
	usual       map[string]string      // by unit
	endless     map[*syntax.Ident]bool // by the name of a declaration
	statesKinds *bool                  // some temperature is declared in coord or delta; nil until needed

	// These are found on first use.
	ranging, reused func() map[flow.ID]bool
	arguments       func() map[*syntax.Ident][]syntax.Expr
}

// Check evaluates a graph. If strict, whatever states no unit has the unit 1.
func Check(g *flow.Reading, solution Solution, strict bool) *Result {
	c := &checker{g: g, table: g.Model.Units, solution: solution, strict: strict, usual: make(map[string]string)}
	c.ranging, c.reused = sync.OnceValue(c.rangingInstances), sync.OnceValue(c.reusedInCalls)
	c.endless, c.arguments = make(map[*syntax.Ident]bool), sync.OnceValue(c.argumentsByParameter)
	c.evaluateAll()
	for e := range g.EachEdge() {
		if e.Kind >= flow.Assigned && c.Values[e.To].Known && !c.g.IsCut(e) {
			c.verify(e)
		}
	}
	c.convertAngles()
	c.enlargePositions()
	c.warnOfCoarseDecisions()
	c.warnOfOverflow()
	c.keepPlain()
	c.Steps, c.Conversions = make([]Step, 0, len(c.steps)), slices.Grow(c.Conversions, len(c.steps))
	for _, s := range c.steps {
		if !s.From.Equal(s.To) {
			c.Steps = append(c.Steps, *s)
		}
		if s.At != nil && !s.isIdle() {
			c.Conversions = append(c.Conversions, s.Conversion)
		}
	}
	c.checkGroupings()
	c.Meant = make(map[flow.ID]units.Unit)
	for id, b := range c.blends {
		if !b.rest.IsOne() {
			c.Meant[id] = c.meant(id)
		}
	}
	return &c.Result
}

// evaluateAll finds the value of each node.
func (c *checker) evaluateAll() {
	c.Values = make([]Value, len(c.g.Nodes))
	order, cyclic := c.g.OrderWithCycles()
	c.evaluateIn(order)
	for pass := 1; cyclic && c.solution.IsScaled() && len(c.Faults) == 0; pass++ {
		before := slices.Clone(c.Values)
		c.evaluateIn(order)
		i := slices.IndexFunc(c.g.Quantities, func(q *flow.Quantity) bool { return !before[q.Node].Unit.Equal(c.unit(q.Node)) })
		if i < 0 {
			break
		}
		if q := c.g.Quantities[i]; pass == maxPasses {
			c.report(q.Ident, diag.AmbiguousScale, "the scale of %s depends on itself", q.Name).Help = "write its unit"
		}
	}
}

func (c *checker) evaluateIn(order []flow.ID) {
	c.Faults, c.Warnings, c.steps, c.byEdge = nil, nil, nil, nil
	clear(c.answers[:])
	c.within, c.blends = make(map[flow.ID][]*Step), make(map[flow.ID]blend)
	c.multiples, c.enlarged = make(map[flow.ID]*big.Int), make(map[flow.ID]units.Unit)
	for _, id := range order {
		v := c.evaluate(id)
		if !flow.IsBasic(v.Unit) {
			v.CoordKind, v.Extent = flow.Either, false
		}
		v.Extent = v.Extent && v.CoordKind == flow.Either
		if c.Values[id] = v; len(c.blends) > 0 {
			c.passBlend(id)
		}
	}
}

func (c *checker) unit(id flow.ID) units.Unit { return c.Values[id].Unit }

func (c *checker) evaluate(id flow.ID) Value {
	switch n := &c.g.Nodes[id]; n.Op {
	case flow.Declared:
		return c.declared(c.g.Quantities[n.Ref])
	case flow.Const:
		return written(c.g.Consts[n.Ref])
	case flow.Meet:
		return c.meet(id)
	case flow.Product:
		return c.product(id)
	case flow.View:
		return c.view(id)
	case flow.Subst:
		return c.substitute(id)
	case flow.Coarse: // hides from a caller the fine counts that only the callee can name
		v := c.Values[n.Arg]
		v.Loose = v.Loose || c.g.HasToken(v.Unit, func(t *flow.Token) bool { return !t.IsShared() })
		v.Unit = c.g.Coarsen(v.Unit, (*flow.Token).IsShared)
		return v
	case flow.Result:
		return c.Values[n.Arg]
	}
	return Value{Known: id == flow.One || c.strict && id.IsBare()}
}

func written(w *flow.Written) Value {
	if w.Bad {
		return failure
	}
	if w.CoordKind == flow.Extent {
		return Value{Unit: w.Unit, Extent: true, Known: true}
	}
	return Value{Unit: w.Unit, CoordKind: w.CoordKind, Known: true, stated: w.CoordKind != flow.Either}
}

func (c *checker) solved(id flow.ID) Value {
	unit, loose := c.solution.Unit(id)
	return Value{Unit: unit, Loose: loose, Known: true}
}

func (c *checker) declared(q *flow.Quantity) (v Value) {
	if q.Written == nil {
		v = c.inherited(q)
	} else if v = written(q.Written); q.LeavesKind() {
		v.CoordKind, v.stated = c.unstatedKind(), c.strict
	}
	// A set says that its members are coordinates, or says nothing.
	if (q.Type.Set || q.Index) && v.CoordKind == flow.Delta {
		v.CoordKind = flow.Either
	}
	return v
}

// inherited returns the value of a declaration that states no unit.
func (c *checker) inherited(q *flow.Quantity) Value {
	if v, ok := c.source(q.Domain); ok {
		v.Extent = false
		if v.stated = c.strict || v.CoordKind == flow.Coord; v.CoordKind != flow.Coord {
			v.CoordKind = c.unstatedKind()
		}
		return v
	}
	if c.strict && !q.Any && !q.Index {
		return Value{Known: true, stated: true}
	}
	v, ok := c.source(q.Definition)
	if !ok {
		return c.solved(q.Node)
	}
	if !q.Any {
		v.CoordKind, v.Extent, v.stated, v.fractional = flow.Either, false, false, false
	}
	return v
}

func (c *checker) unstatedKind() flow.CoordKind {
	if c.strict {
		return flow.Delta
	}
	return flow.Either
}

// definition returns the edge that defines what a node reads, or nil.
func (c *checker) definition(id flow.ID) *flow.Edge { return c.g.DefinitionOf(c.g.QuantityOf(id)) }

// source returns the value that an edge brings, if it brings any.
func (c *checker) source(r flow.EdgeRef) (Value, bool) {
	if r == 0 || c.g.IsCut(c.g.Edge(r)) {
		return Value{}, false
	}
	v := c.Values[c.g.Edge(r).From]
	return v, v.Known || v.failed
}

func (c *checker) view(id flow.ID) Value {
	n := &c.g.Nodes[id]
	v := c.Values[n.Arg]
	if n.Like == flow.Wild && v.CoordKind == flow.Coord {
		v.stated = false // or a product would take it for a difference
	}
	v.fractional = v.fractional && !c.g.Rounded[id]
	v.CoordKind, v.Extent = c.kindOf(n.Like), c.Values[n.Like].Extent
	if c.g.Nodes[n.Like].Op == flow.Builtin && !v.stated {
		v.CoordKind = flow.Either // a signature alone must not cause an error
	}
	return v
}

func (c *checker) substitute(id flow.ID) Value {
	n := &c.g.Nodes[id]
	v := c.Values[n.Arg]
	v.Unit = c.g.Replace(v.Unit, func(t *flow.Token) (*units.Basic, bool) {
		for _, r := range c.g.Substs[n.Ref] {
			switch {
			case r.From != t:
			case r.To != nil:
				return r.To.Basic, true
			case len(c.g.Dropped(id)) > 0:
				return nil, true
			default:
				return t.Enum.Count, true
			}
		}
		return nil, false
	})
	return v
}

// comparable returns two units, made coarse if either value is loose.
func (c *checker) comparable(a, b Value) (units.Unit, units.Unit) {
	if a.Loose || b.Loose {
		return c.g.Coarsen(a.Unit, nil), c.g.Coarsen(b.Unit, nil)
	}
	return a.Unit, b.Unit
}
