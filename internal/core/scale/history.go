package scale

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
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
	at   syntax.Node
	unit units.Unit
}

// history returns that of a node. Within a recursion it holds what is known so far.
func (r *reviewer) history(id flow.ID) *history {
	if !id.HasUnit() || r.statesScale(id) {
		return &blank
	} else if h := r.histories[id]; h != nil {
		return h
	}
	if len(r.histories) == 0 { // a recursion is best entered at its result
		r.histories[flow.Wild] = &blank
		for _, q := range r.g.Quantities {
			if q.Scope == flow.InResult {
				r.history(q.Node)
			}
		}
		return r.history(id)
	}
	h, n := new(history), &r.g.Nodes[id]
	r.histories[id] = h
	var inputs []flow.ID
	switch n.Op {
	case flow.Declared:
		if q := r.g.Quantities[n.Ref]; r.g.Gives(q.Definition) {
			inputs = append(inputs, r.g.Edge(q.Definition).From)
		} else if r.g.Gives(q.Domain) { // what bounds a value says less than what defines it
			for _, f := range r.history(r.g.Edge(q.Domain).From).factors {
				h.addFactor(factor{f.value, f.at, doubtful})
			}
		} else {
			h.openFactor = q.Scope <= flow.InLet && q.Type.Kind == types.Float && r.Values[id].Unit.IsOne()
		}
	case flow.Meet, flow.Product:
		for _, e := range r.g.Operands(id) {
			if e.From.HasUnit() && e.Coercion != flow.ScaleBound && !r.g.IsCut(&e) {
				inputs = append(inputs, e.From)
			}
		}
	case flow.Result:
		inputs = append(inputs, n.Arg, flow.ID(n.Ref))
	case flow.View, flow.Subst, flow.Coarse:
		inputs = append(inputs, n.Arg)
	}
	for _, input := range inputs {
		below := r.history(input)
		h.roundings, h.angles = extend(h.roundings, below.roundings), extend(h.angles, below.angles)
		h.openFactor = h.openFactor || below.openFactor
		for i := 0; n.Op != flow.Product && i < len(below.factors); i++ {
			h.addFactor(below.factors[i])
		}
	}
	if n.Op == flow.Product {
		r.addFactors(h, id)
	}
	if h.roundings = extend(h.roundings, r.roundingsAt(id)); r.radians[id] {
		h.angles = append(h.angles, id)
	}
	return h
}

func extend[T any](list, more []T) []T {
	if len(list) == 0 {
		return slices.Clip(more)
	}
	return append(list, more[:max(0, min(len(more), maxHistory-len(list)))]...)
}
