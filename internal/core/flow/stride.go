package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// In (row-1)*width + column, the column is a position within a block of width.
// It has the unit of width, not that of the product, and yet the sum is right:
// it numbers the cells. So a term also fits a sum if it has the unit of the
// sizes that another term is multiplied by. Those sizes are called a stride.

// maxFlattened bounds the terms of a sum that is read so: one for each dimension, and a constant.
const maxFlattened = 5

// A Stride is the factors of a Product that are sizes of index sets.
type Stride struct {
	Product ID
	Sizes   []ID
}

// Strides returns those of the other terms of the sum that an edge adds to.
func (g *Graph) Strides(e *Edge) []Stride { return g.strides[e.Ref] }

// findSizes marks the declarations that the size of an index set comes from.
func (g *Graph) findSizes() {
	for obj := range g.Info.IndexSizes() {
		if q := g.QuantityOf(g.TypeOf(obj).Node); q != nil && obj.Local == nil {
			q.Sizes = true
		}
	}
}

func (g *Graph) findStrides() {
	g.strides = make(map[EdgeRef][]Stride)
	bounds := make(map[ID]bool)
	for _, q := range g.Quantities {
		if e := g.DomainOf(q); e != nil && syntax.Is[*syntax.Range](e.At) && g.Nodes[e.From].Op == Meet {
			if ends := g.Operands(e.From); len(ends) == 2 && ends[0].From == Bare {
				bounds[ends[1].From] = true // the n of var 1..n
			}
		}
	}
	for term := range g.EachEdge(Added) {
		if g.Nodes[term.From].Op != Product || g.Nodes[term.To].Count > maxFlattened {
			continue
		}
		stride := Stride{Product: term.From}
		for _, factor := range g.Operands(term.From) {
			if factor.Exp == 1 && (g.isSize(factor.From) || bounds[factor.From]) {
				stride.Sizes = append(stride.Sizes, factor.From)
			}
		}
		for _, other := range g.Operands(term.To) {
			if stride.Sizes != nil && other.Ref != term.Ref && other.Kind == Added && other.From.HasUnit() && other.Type().Kind != types.Float {
				g.strides[other.Ref] = append(g.strides[other.Ref], stride)
			}
		}
	}
}

// isSize reports whether a node is the size of an index set, give or take a number.
func (g *Graph) isSize(id ID) bool {
	if n := &g.Nodes[id]; n.Op == Meet && n.Count == 2 && g.Operands(id)[1].From.IsBare() {
		id = g.Operands(id)[0].From
	}
	q := g.QuantityOf(id)
	return q != nil && q.Sizes && !q.Type.Set // a member of an index set is no size
}
