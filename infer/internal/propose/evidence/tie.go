package evidence

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// A Tie is the way in which an edge joins two things. Later ones say less.
type Tie uint8

const (
	// Certain is a tie that written units decide, or that no cast could undo.
	Certain Tie = iota

	// These say that the two have one unit.
	Declared  // a domain or a definition
	Subscript // and its index set
	Used      // added, compared or passed together

	// These are idioms, which join different things as often as not.
	Listed    // in one array literal
	Formula   // in the arithmetic of a constant or a bound, which computes mere numbers
	Bound     // a range as a domain, which may be any that is large enough
	Flattened // added to a product, as in (row-1)*width + column
	Number    // used as a pure number
	BigM
	Objective // a term of it
	Weighted  // a term of it with a factor
)

// IsIdiom reports whether the tie is no evidence that the two are alike.
func (t Tie) IsIdiom() bool { return t > Used }

// Reason says why a tie of this kind may need a cast.
func (t Tie) Reason() string {
	switch t {
	case Subscript:
		return "it is a position in another index set"
	case Listed:
		return "it is listed with values of another unit"
	case Formula:
		return "it is a number in a formula for something else"
	case Bound:
		return "it is a loose bound in another unit"
	case Flattened:
		return "it is added to a product of another unit, as in a flattened subscript"
	case Number:
		return "it is used as a plain number"
	case BigM:
		return "it is a big-M term"
	case Objective, Weighted:
		return "the objective weighs different units"
	}
	return "it ties two different units together"
}

// Tie returns the kind of an edge, which may be one that a call has added to g.
func (ev *Evidence) Tie(g *flow.Graph, e *flow.Edge) Tie {
	to := &g.Nodes[e.To]
	isTerm := to.Op == flow.Meet && e.Kind != flow.Operand
	switch {
	case !g.IsCastable(e) || ev.isWritten(e.From) || ev.isWritten(e.To):
		return Certain
	case e.Kind == flow.Unitless || e.Kind == flow.Angle || isNumberParameter(g, e.To):
		return Number
	case int(e.Ref) > len(ev.g.Edges):
		return Used
	case isTerm && ev.objective[e.To] && g.Nodes[e.From].Op == flow.Product:
		return Weighted
	case isTerm && ev.objective[e.To]:
		return Objective
	case ev.BigM(e) != nil:
		return BigM
	case to.Op == flow.Declared && ev.isBound(e), flow.IsRange(to.At) && ev.formulas[e.From] && g.IsProduct(e.From):
		return Bound
	case (g.IsProduct(e.From) || g.IsProduct(e.To)) && !ev.formulas[e.From]:
		return Used
	case (e.Kind == flow.Added || e.Kind == flow.Taken) && isShifted(g, e):
		return Declared
	case isTerm && ev.hasProduct(e.To):
		return Flattened
	case e.Kind == flow.Restated || ev.formulas[e.To] || ev.formulas[e.From] && to.Op == flow.Declared:
		return Formula
	case to.Op == flow.Meet && isConcatenation(to.At):
		return Listed
	case e.Kind == flow.Subscript:
		return Subscript
	case e.Kind == flow.Assigned && to.Op == flow.Declared, flow.IsRange(to.At):
		return Declared
	}
	return Used
}

// isShifted reports whether an edge is the n of n - 1, which joins it to nothing yet.
func isShifted(g *flow.Graph, e *flow.Edge) bool {
	terms := g.Operands(e.To)
	return len(terms) == 2 && !g.IsProduct(e.From) && (terms[0].From.IsBare() || terms[1].From.IsBare())
}

func (ev *Evidence) hasProduct(sum flow.ID) bool {
	has, ok := ev.mixedSums[sum]
	if !ok {
		has = slices.ContainsFunc(ev.g.Operands(sum), func(e flow.Edge) bool { return ev.g.IsProduct(e.From) })
		ev.mixedSums[sum] = has
	}
	return has
}

// BigM returns the constant of an edge that is one, times a yes-or-no decision,
// and is added to something or compared with it. For any other it returns nil.
func (ev *Evidence) BigM(e *flow.Edge) *flow.Quantity {
	if n := &ev.g.Nodes[e.From]; n.Op != flow.Product || n.Count != 2 || ev.g.Nodes[e.To].Op != flow.Meet {
		return nil
	}
	factors := ev.g.Operands(e.From)
	for i, f := range factors {
		if s := ev.g.QuantityOf(f.From); s != nil && !s.Type.Var && s.Dims == nil && f.Exp == 1 && ev.isSwitch(&factors[1-i]) {
			return s
		}
	}
	return nil
}

// isSwitch reports whether a factor is b or 1 - b, for a yes-or-no decision b.
func (ev *Evidence) isSwitch(f *flow.Edge) bool {
	id := ev.g.Unscaled(f.From)
	if n := &ev.g.Nodes[id]; n.Op == flow.Meet && n.Count == 2 && ev.g.Operands(id)[0].From.IsBare() {
		id = ev.g.Operands(id)[1].From
	}
	s := ev.g.QuantityOf(id)
	return f.Type().Var && (id.IsBare() || s != nil && s.IsZeroOne())
}

// isBound reports whether an edge is a domain written as a range.
func (ev *Evidence) isBound(e *flow.Edge) bool {
	s := ev.g.QuantityOf(e.To)
	return flow.IsRange(e.At) && (s.Domain == e.Ref || s.Definition == e.Ref && !s.Sizes)
}

func isConcatenation(x syntax.Node) bool {
	switch x := x.(type) {
	case *syntax.ArrayLit:
		return true
	case *syntax.Chain:
		return x.Links[1].Op == syntax.Concat
	}
	return false
}

// findFormulas marks the arithmetic in domains and in the definitions of single constants.
func (ev *Evidence) findFormulas() {
	g := ev.g
	ev.formulas = make([]bool, len(g.Nodes))
	var queue []flow.ID
	for _, s := range g.Quantities {
		if g.Gives(s.Domain) {
			queue = append(queue, g.Edge(s.Domain).From)
		}
		if g.Gives(s.Definition) && s.Scope == flow.InModel && !s.Type.Var && s.Dims == nil && (!s.Type.Set || flow.IsRange(g.Edge(s.Definition).At)) {
			queue = append(queue, g.Edge(s.Definition).From)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		id := queue[0]
		if g.Nodes[id].Op == flow.View {
			id = g.Nodes[id].Arg
		}
		if n := &g.Nodes[id]; (n.Op == flow.Meet || n.Op == flow.Product) && !ev.formulas[id] {
			operands := g.Operands(id)
			ev.formulas[id] = !flow.IsRange(n.At) && !isConcatenation(n.At)
			for _, e := range operands {
				queue = append(queue, e.From)
			}
		}
	}
}

// isNumberParameter reports whether a node is a parameter that takes a pure number, as that of log does.
func isNumberParameter(g *flow.Graph, id flow.ID) bool {
	if n := &g.Nodes[id]; n.Op == flow.View && g.Nodes[n.Arg].Op == flow.Coarse {
		s := g.QuantityOf(g.Nodes[n.Arg].Arg)
		return s != nil && s.Written != nil && s.Written.Unit.IsOne()
	}
	return false
}

// InFormula reports whether a node is arithmetic in a bound or in the definition of a constant.
func (ev *Evidence) InFormula(id flow.ID) bool { return ev.formulas[id] }
