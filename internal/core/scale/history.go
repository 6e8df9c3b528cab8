package scale

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/types"
	"mzu/units"
)

// maxHistory bounds each list of a history. One finding is enough to report a conversion.
const maxHistory = 16

// A history is what has been done to a value since a unit was last written on it.
type history struct {
	factors    []factor
	roundings  []rounding
	angles     []flow.ID // the results in radians that it is made of
	openFactor bool      // it is made of an open float that has no dimension
}

// blank is the history of a value that has a written unit.
var blank history

// A rounding is a div, ceil, floor or round that leaves a whole number of a unit.
type rounding struct {
	node flow.ID
	unit units.Unit
}

// history returns that of a node. Within a recursion it holds what is known so far.
func (r *reviewer) history(id flow.ID) *history {
	if !id.HasUnit() || r.statesScale(id) {
		return &blank
	}
	if h := r.histories[id]; h != nil {
		return h
	}
	h, n := new(history), &r.g.Nodes[id]
	r.histories[id] = h
	inherit := func(input flow.ID) {
		below := r.history(input)
		h.roundings, h.angles = extend(h.roundings, below.roundings), extend(h.angles, below.angles)
		h.openFactor = h.openFactor || below.openFactor
		if n.Op != flow.Product {
			h.addFactors(sure, below.factors...)
		}
	}
	inherit(n.Arg)
	for _, e := range r.g.EachOperand(id) {
		if r.brings(e) {
			inherit(e.From)
		}
	}
	switch q := r.g.QuantityOf(id); {
	case n.Op == flow.Product:
		r.multiply(h, id)
	case n.Op == flow.Result:
		inherit(flow.ID(n.Ref))
	case n.Op != flow.Declared:
	case r.g.DefinitionOf(q) != nil:
		inherit(r.g.DefinitionOf(q).From)
	case r.g.DomainOf(q) != nil: // what bounds a value says less than what defines it
		h.addFactors(doubtful, r.history(r.g.DomainOf(q).From).factors...)
	default:
		h.openFactor = q.Scope <= flow.InLet && q.Type.Kind == types.Float && r.Values[id].Unit.IsOne()
	}
	h.roundings = extend(h.roundings, r.roundingsAt(id))
	if r.radians[id] {
		h.angles = append(h.angles, id)
	}
	return h
}

// brings reports whether an edge brings a value, and not only a bound on its scale.
func (r *reviewer) brings(e *flow.Edge) bool { return e.Coercion != flow.ScaleBound && !r.g.IsCut(e) }

func extend[T any](list, more []T) []T {
	if len(list) == 0 {
		return slices.Clip(more)
	}
	return append(list, more[:max(0, min(len(more), maxHistory-len(list)))]...)
}
