package flow

import (
	"iter"
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// An EdgeKind tells how the source of an edge must fit its target.
type EdgeKind uint8

const (
	Void      EdgeKind = iota // not at all
	Operand                   // of a Meet, with the kind of Like
	Added                     // operand of a Meet that is a sum
	Taken                     // subtracted operand of a Meet that is a sum
	Factor                    // of a Product, to the power Exp; not a coordinate
	Part                      // of a Product that only computes a unit
	Assigned                  // is downcast to the target, with the kind of Like
	Subscript                 // equals the target
	Unitless                  // equals the target, which is One
	Restated                  // equals the target or is unitless
	Angle                     // equals the target, which is One, or is an angle
	Upcast                    // the target can be downcast to it
)

// A Coercion tells whether an edge is an equation. One that is not concerns only
// the units that have a scale, and says when its source is converted.
type Coercion uint8

const (
	Unified            Coercion = iota
	Coerced                     // always, and refused if it has another dimension
	CoercedIfAlike              // if a Unified or Coerced operand has its dimension
	CoercedByDimension          // to the meet of the operands of its dimension
	ScaleBound                  // never, but the meet must be small enough for it; its power is Exp
)

// An Edge says that the unit From must fit the unit To.
type Edge struct {
	From, To ID
	Like     ID // the node whose kind From must share; Wild for none
	Exp      int32
	Ref      EdgeRef // of this edge
	Kind     EdgeKind
	Coercion Coercion
	// Index marks a From that is an array's index set. It is never converted,
	// and fits anything if it is bare.
	Index bool
	// Closed marks the elements of an array that are used together, so that
	// no fine count may tell them apart.
	Closed bool
	At     syntax.Node // the expression that From is, or is part of
	whole  *types.Type
	path   *Path
}

// Type returns the base type of the expression e.At.
func (e *Edge) Type() *types.Type { return e.whole }

// Path returns the fields that lead from e.At to the number, or nil.
func (e *Edge) Path() *Path { return e.path }

// A Path is a chain of field names, innermost first.
type Path struct {
	Name  string
	Outer *Path
}

// An EdgeRef is an index into Graph.Edges plus one, or 0 for no edge.
type EdgeRef int32

// Edge returns the edge that a nonzero reference names.
func (g *Graph) Edge(r EdgeRef) *Edge { return &g.Edges[r-1] }

// Gives reports whether there is such an edge and it brings a unit.
func (g *Graph) Gives(r EdgeRef) bool {
	if r == 0 {
		return false
	}
	e := g.Edge(r)
	return e.Kind != Void && e.Coercion == Unified && e.From.HasUnit() && !g.IsCut(e)
}

// OwnerOf returns the function in whose text an edge stands.
func (g *Graph) OwnerOf(e *Edge) Owner { return g.owners[e.Ref-1] }

// PassesUnit reports whether the source of an edge must fit the unit of its target.
func (g *Graph) PassesUnit(e *Edge) bool {
	switch e.Kind {
	case Operand, Added, Taken, Assigned, Subscript, Upcast:
		return e.Coercion == Unified && !g.Nodes[e.To].Lenient
	}
	return false
}

// IsFloat reports whether the number at the end of the Path is a float.
func (e *Edge) IsFloat() bool { return e.path.in(e.whole).Kind == types.Float }

// in returns the type of the field that a path leads to, past any arrays.
func (p *Path) in(t *types.Type) *types.Type {
	if p != nil {
		t = Type{Type: p.Outer.in(t)}.Field(p.Name).Type
	}
	for t.Kind == types.Array {
		t = t.Elem
	}
	return t
}

// EachEdge yields the edges of some kinds, or all if no kind is given.
func (g *Graph) EachEdge(kinds ...EdgeKind) iter.Seq[*Edge] {
	return func(yield func(*Edge) bool) {
		for i := range g.Edges {
			if e := &g.Edges[i]; (kinds == nil || slices.Contains(kinds, e.Kind)) && !yield(e) {
				return
			}
		}
	}
}

// IsTerm reports whether e is an operand of a sum.
func (e *Edge) IsTerm() bool { return e.Kind == Added || e.Kind == Taken }

// Relates reports whether e sets its two ends side by side, as a factor does not.
func (e *Edge) Relates() bool { return e.Kind != Void && e.Kind != Factor && e.Kind != Part }

// DomainOf returns the edge of the domain of q, if that brings a unit; or else nil. q may be nil.
func (g *Graph) DomainOf(q *Quantity) *Edge {
	if q == nil || !g.Gives(q.Domain) {
		return nil
	}
	return g.Edge(q.Domain)
}

// DefinitionOf is like DomainOf, for the value that defines q.
func (g *Graph) DefinitionOf(q *Quantity) *Edge {
	if q == nil || !g.Gives(q.Definition) {
		return nil
	}
	return g.Edge(q.Definition)
}

// DefiningExpr returns the expression that defines q, with or without a unit; or else nil. q may be nil.
func (g *Graph) DefiningExpr(q *Quantity) syntax.Node {
	if q == nil || q.Definition == 0 {
		return nil
	}
	return g.Edge(q.Definition).At
}
