// Package flow turns a model into a graph of how its numbers flow.
//
// The graph is the one statement of MiniZinc's unit rules. A node stands for
// the unit of an expression or a declaration, and an edge says that one unit
// must fit another. Inference reads the edges as equations; the checker
// evaluates the nodes from the bottom up. Neither knows an operator by name.
//
// One walk of the syntax tree resolves names, finds base types, picks
// overloads and builds the graph, since each of these needs the others.
package flow

import (
	"mzu/internal/diag"
	"mzu/internal/model"
	"mzu/internal/source"
	"mzu/internal/syntax"
	"mzu/units"
)

// A Graph holds the units of a model and the rules that tie them together.
type Graph struct {
	Model        *model.Model
	Nodes        []Node
	Edges        []Edge
	Slots        []*Slot
	Consts       []*Written
	Substs       [][]Replacement
	Functions    []*Function // by Owner; the first stands for the model itself
	Mentions     []Mention   // only with Options.Mentions
	MentionCount int         // how often the text names something that has a unit
	Arrays       [][]Type    // the index sets of each declared array
	Objective    ID
	ObjectiveAt  syntax.Expr // nil if there is none, or it states its unit
	Defining     int         // how many edges come from declarations, before any constraint
	Faults       diag.List

	// Tokens describes the basic units that are fine counts.
	Tokens map[*units.Basic]*Token
	// Counts describes the basic units that count an enum.
	Counts map[*units.Basic]*Enum
	// WrittenFine reports that the model itself writes a fine count.
	WrittenFine bool

	strings []source.Span // the outermost interpolations, in order
	owner   Owner         // of the nodes and edges now being added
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
	AnyCoord           // only a nature to be Like
	AnyDelta           // only a nature to be Like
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
	Declared           // Slots[Ref]
	Const              // Consts[Ref]
	Meet               // the meet of its edges' sources; open if none has a unit
	Product            // the product of its edges' sources
	View               // the unit of Arg with the nature of Like
	Subst              // Arg, with the fine counts in Substs[Ref] replaced
	Coarse             // Arg, without the fine counts that mean nothing to a caller
	Result             // the result of a call; like Arg, once the call is bound
)

// A Node is the unit of an expression or a declaration.
type Node struct {
	Op Op
	// Lenient marks a Meet that is only shown. Its operands are converted if
	// they can be, and may otherwise differ.
	Lenient   bool
	Owner     Owner
	Arg, Like ID
	Ref       int32 // for Meet and Product, the first of Count edges
	Count     int32
	At        syntax.Node
}

// A Nature tells a coordinate from a difference.
type Nature uint8

const (
	Either Nature = iota // not stated
	Delta
	Coord
)

// An EdgeKind tells how the source of an edge must fit its target.
type EdgeKind uint8

const (
	Void      EdgeKind = iota // not at all
	Operand                   // of a Meet, with the nature of Like
	Added                     // operand of a Meet that is a sum
	Taken                     // subtracted operand of a Meet that is a sum
	Factor                    // of a Product, to the power Exp; not a coordinate
	Part                      // of a Product that only computes a unit
	Assigned                  // is downcast to the target, with the nature of Like
	Subscript                 // equals the target
	Unitless                  // equals the target, which is One
	Restated                  // equals the target or is unitless
	Angle                     // equals the target, which is One, or is an angle
	Upcast                    // the target can be downcast to it
)

// An Edge says that the unit From must fit the unit To.
type Edge struct {
	From, To ID
	Like     ID // the node whose nature From must share; Wild for none
	Exp      int32
	Owner    Owner
	Kind     EdgeKind
	// Index marks a From that is an array's index set. It is never converted,
	// and fits anything if it is bare.
	Index bool
	// Closed marks the elements of an array that are used together, so that
	// no fine count may tell them apart.
	Closed bool
	// Cut marks an edge that inference has decided to replace by a cast.
	Cut  bool
	At   syntax.Node // the expression that From is, or is part of
	site *site
}

// A site is the type of an edge's expression, and the way to the number in it.
type site struct {
	whole Type
	path  *Path
}

// The sites of single numbers, by whether they are floats and decisions.
var plainSites = [2][2]site{
	{{whole: Type{Kind: Int}}, {whole: Type{Kind: Int, Var: true}}},
	{{whole: Type{Kind: Float}}, {whole: Type{Kind: Float, Var: true}}},
}

func newSite(whole Type, path *Path) *site {
	if whole.Parts != nil || whole.Set || whole.Opt {
		return &site{whole, path}
	}
	sites := &plainSites[0]
	if whole.Kind == Float {
		sites = &plainSites[1]
	}
	if whole.Var {
		return &sites[1]
	}
	return &sites[0]
}

// Type returns the base type of the expression e.At.
func (e *Edge) Type() Type { return e.site.whole }

// Path returns the fields that lead from e.At to the number, or nil.
func (e *Edge) Path() *Path { return e.site.path }

// A Path is a chain of field names, innermost first.
type Path struct {
	Name  string
	Outer *Path
}

// Operands returns the edges of a Meet or a Product.
func (g *Graph) Operands(id ID) []Edge {
	n := &g.Nodes[id]
	return g.Edges[n.Ref : n.Ref+n.Count]
}

// SlotOf returns the declaration that a node reads, if that is all it does.
func (g *Graph) SlotOf(id ID) *Slot {
	for g.Nodes[id].Op == Subst {
		id = g.Nodes[id].Arg
	}
	if n := &g.Nodes[id]; n.Op == Declared {
		return g.Slots[n.Ref]
	}
	return nil
}

// IsOpen reports whether nothing below a node gives it a unit,
// so that only a solution can.
func (g *Graph) IsOpen(id ID) bool {
	switch n := &g.Nodes[id]; n.Op {
	case Declared:
		s := g.Slots[n.Ref]
		return s.Written == nil && !g.Gives(s.Domain) && !g.Gives(s.Definition)
	case Meet:
		for i := range n.Count {
			if g.Gives(EdgeRef(n.Ref + i + 1)) {
				return false
			}
		}
		return true
	}
	return false
}

// An EdgeRef is an index into Graph.Edges plus one, or 0 for no edge.
type EdgeRef int32

// Edge returns the edge that a nonzero reference names.
func (g *Graph) Edge(r EdgeRef) *Edge { return &g.Edges[r-1] }

// Gives reports whether there is such an edge and it brings a unit.
func (g *Graph) Gives(r EdgeRef) bool {
	return r != 0 && g.Edge(r).Kind != Void && !g.Edge(r).Cut && g.Edge(r).From.HasUnit()
}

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

func (g *Graph) edge(e Edge) EdgeRef {
	e.Owner = g.owner
	g.Edges = append(g.Edges, e)
	return EdgeRef(len(g.Edges))
}

func (g *Graph) constant(w *Written, at syntax.Node) ID {
	g.Consts = append(g.Consts, w)
	return g.node(Node{Op: Const, Ref: int32(len(g.Consts) - 1), At: at})
}

func (g *Graph) view(arg, like ID, at syntax.Node) ID {
	if !arg.HasUnit() {
		return arg
	}
	return g.node(Node{Op: View, Arg: arg, Like: like, At: at})
}
