// Package flow turns a model into a graph of how its numbers flow.
//
// The graph is the one statement of MiniZinc's unit rules. A node stands for
// the unit of an expression or a declaration, and an edge says that one unit
// must fit another. Inference reads the edges as equations; the checker
// evaluates the nodes from the bottom up. Neither knows an operator by name.
//
// Names, base types and overloads come from package types. One walk of the
// syntax tree gives each number in a type its node.
package flow

import (
	"cmp"
	"iter"
	"sync/atomic"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// A Graph holds the units of a model and the rules between them.
// Nothing changes it once it is lowered; see [Reading].
type Graph struct {
	Options
	Model       *model.Model
	Notation    *unittable.Notation
	Info        *types.Info
	Nodes       []Node
	Edges       []Edge
	Quantities  []*Quantity
	Borrowed    []*Quantity // the fields of declarations such as `Job: j`, which share the nodes of the alias's fields
	Consts      []*Written
	Substs      [][]Replacement
	Functions   []*Function // by Owner; the first stands for the model itself
	Mentions    []Mention
	FineNames   []*syntax.Ident // the names in written units that stand for fine counts
	Pins        []*Pin          // those that a number with a unit subscripts
	Columns     []*Column       // that have units of their own
	Arrays      [][]Type        // the index sets of each declared array
	Choices     []Choice        // in the order of their nodes
	Objective   ID
	ObjectiveAt syntax.Expr // nil if there is none, or it states its unit
	Defining    int         // how many edges come from declarations, before any constraint
	Supplied    []string    // the definitions that the model calls and MiniZinc lacks
	Faults      diag.List

	// What a review of the scales needs.
	Unchecked []Unchecked
	Instances []Instance // those of callees first
	Tallies   []Tally
	Shown     []Value     // the numbers that become text
	Positions []Value     // the subscripts that have a unit where their index set has none
	Angles    []Value     // the results of functions that give radians
	Rounded   map[ID]bool // the floats that are made integers

	// Tokens describes the basic units that are fine counts.
	Tokens map[*units.Basic]*Token
	// Counts describes the basic units that count an enum.
	Counts map[*units.Basic]*types.Enum
	// Members gives the member of an enum that a node counts, where the count
	// may be taken as that member's fine one.
	Members map[ID]*Token
	// WrittenFine reports that the model itself writes a fine count.
	WrittenFine bool

	calls     []*Call       // of all Functions in turn
	strings   []source.Span // the outermost interpolations, in order
	objects   []Type        // by types.Object.Index
	tokens    map[tokenKey]*Token
	strides   map[EdgeRef][]Stride
	roomTaken *atomic.Bool // a Reading appends to Edges in place
	owners    []Owner      // by edge
	owner     Owner        // of the nodes and edges now being added
	// stated reports that the model states units. One that does not has no
	// scale and no conflict, and is spared the nodes that only serve those.
	stated bool
	cut    []bool             // by edge; only a Reading has any
	plain  map[*Quantity]bool // the declarations that must keep no unit
}

// An ID is an index into Graph.Nodes.
type ID int32

// The nodes that every graph starts with.
const (
	Wild     ID = iota // not a number, or one that mzu cannot see; fits anything
	Bare               // a bare number
	Zero               // the bare number 0, which is the same in every scale
	Flag               // a Boolean used as a number
	One                // the unit 1
	AnyCoord           // only a kind to be Like
	AnyDelta           // only a kind to be Like
	firstNode
)

// IsBare reports whether id is a number that takes its unit from its use.
func (id ID) IsBare() bool { return Bare <= id && id <= Flag }

// HasUnit reports whether id has a unit of its own.
func (id ID) HasUnit() bool { return id >= One }

// An Owner is an index into Graph.Functions; 0 is the model itself.
type Owner int32

// An Op tells how a node gets its unit.
type Op uint8

const (
	Builtin  Op = iota // one of the nodes from Wild to AnyDelta
	Declared           // Quantities[Ref]
	Const              // Consts[Ref]
	Meet               // the meet of its edges' sources; open if none has a unit
	Product            // the product of its edges' sources
	View               // the unit of Arg with the kind of Like
	Subst              // Arg, with the fine counts in Substs[Ref] replaced
	Coarse             // Arg, without the fine counts that mean nothing to a caller
	Result             // of a call of the result with the ID Ref; like Arg, once the call is bound
)

// A Node is the unit of an expression or a declaration.
type Node struct {
	Op Op
	// Lenient marks a Meet that is only shown. Its operands are converted if
	// they can be, and may otherwise differ.
	Lenient   bool
	Compares  bool // it is the Meet of the two sides of a comparison
	Owner     Owner
	Arg, Like ID    // Wild unless Op is View, Subst, Coarse or Result
	Ref       int32 // for Meet and Product, the first of Count edges
	Count     int32
	At        syntax.Node
}

// A CoordKind tells a coordinate from a difference.
type CoordKind = syntax.CoordKind

// The kinds.
const Either, Delta, Coord, Extent = syntax.Either, syntax.Delta, syntax.Coord, syntax.Extent

// Operands returns the edges of a Meet or a Product. Other nodes have none.
func (g *Graph) Operands(id ID) []Edge {
	if n := &g.Nodes[id]; n.Count > 0 {
		return g.Edges[n.Ref : n.Ref+n.Count]
	}
	return nil
}

// EachOperand yields the Operands in place.
func (g *Graph) EachOperand(id ID) iter.Seq2[int, *Edge] {
	return func(yield func(int, *Edge) bool) {
		edges := g.Operands(id)
		for i := range edges {
			if !yield(i, &edges[i]) {
				return
			}
		}
	}
}

// Source returns the one node that another has its unit from: its Arg or, for a
// declaration that states none, its domain or else its definition. It is Wild if there is none.
func (g *Graph) Source(id ID) ID {
	n := &g.Nodes[id]
	if n.Op == Declared && g.WrittenAt(id) == nil {
		q := g.Quantities[n.Ref]
		if e := cmp.Or(g.DomainOf(q), g.DefinitionOf(q)); e != nil {
			return e.From
		}
	}
	return n.Arg
}

// QuantityOf returns the declaration that a node reads, if that is all it does.
func (g *Graph) QuantityOf(id ID) *Quantity {
	for g.Nodes[id].Op == Subst {
		id = g.Nodes[id].Arg
	}
	if n := &g.Nodes[id]; n.Op == Declared {
		return g.Quantities[n.Ref]
	}
	return nil
}

// A Value is an expression with its type.
type Value struct {
	At   syntax.Node
	Type Type
}

// Node returns the unit of the number, or of each number in the array.
func (v Value) Node() ID { return v.Type.Member().Node }

// A Mention is a name or an annotation in the source, with its unit.
type Mention struct {
	source.Span
	Node ID
	Cast bool
}

func (g *Graph) node(n Node) ID {
	n.Owner = g.owner
	g.Nodes = append(g.Nodes, n)
	return ID(len(g.Nodes) - 1)
}

func (g *Graph) constant(w *Written, at syntax.Node) ID {
	g.Consts = append(g.Consts, w)
	return g.node(Node{Op: Const, Ref: int32(len(g.Consts) - 1), At: at})
}

// unit returns a node for a basic unit that no text states.
func (g *Graph) unit(b *units.Basic, at syntax.Node) ID {
	return g.constant(&Written{Unit: units.Of(b)}, at)
}

func (g *Graph) view(arg, like ID, at syntax.Node) ID {
	if !arg.HasUnit() {
		return arg
	}
	return g.node(Node{Op: View, Arg: arg, Like: like, At: at})
}
