package evidence

import (
	"math"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// Tie returns the way in which an edge joins two things. The edge may be one that a call has added to g.
func (ev *Evidence) Tie(g *flow.Graph, e *flow.Edge) Rule {
	if ev.finished || ev.isNamedMember(g, e) || ev.hasScale(e.From) || ev.hasScale(e.To) || isRetyped(g, e.From) {
		return Certain
	}
	if r := ev.tie(g, e); r.Weight() > 0 || r <= Used {
		return r
	}
	return Used
}

func (ev *Evidence) tie(g *flow.Graph, e *flow.Edge) Rule {
	to, from := &g.Nodes[e.To], g.QuantityOf(e.From)
	isTerm := to.Op == flow.Meet && e.Kind != flow.Operand
	switch {
	case e.Kind == flow.Unitless || e.Kind == flow.Angle || isNumberParameter(g, e.To):
		return Number
	case int(e.Ref) > len(ev.g.Edges):
		return Used
	case from != nil && (ev.readsField(from, e.At) || isTable(to.At) && from.Dims == nil):
		return Column
	case isTerm && ev.objective[e.To] && g.Nodes[e.From].Op == flow.Product && ev.Selected(e.From) == e.From:
		return WeightedTerm
	case isTerm && ev.objective[e.To]:
		return ObjectiveTerm
	case ev.isBigM(e):
		return BigM
	case hasLiteralRate(g, e.From):
		return LiteralFactor
	case g.IsGridTerm(e):
		return GridDistance
	case to.Op == flow.Declared && ev.isRangeOf(e) && ev.rangeOf(g.QuantityOf(e.To)) != nil:
		return NamedRange
	case to.Op == flow.Declared && ev.isRangeOf(e), flow.IsRange(to.At) && ev.formulas[e.From] && g.IsProduct(e.From):
		return Bound
	case (g.IsProduct(e.From) || g.IsProduct(e.To)) && !ev.formulas[e.From]:
		return Used
	case e.IsTerm() && isShifted(g, e):
		return Declared
	case isTerm && ev.hasProduct(e.To):
		return Flattened
	case e.Kind == flow.Restated || ev.formulas[e.To] || ev.formulas[e.From] && to.Op == flow.Declared:
		return Formula
	case isTerm && ev.declared(e.From) != nil && ev.declared(e.From).Sizes: // as in node - n_customers
		return Formula
	case from != nil && from.IsZeroOne() && to.Op == flow.Meet:
		return Tally
	case to.Op == flow.Meet && isConcatenation(to.At):
		return Listed
	case e.Kind == flow.Subscript:
		return Subscript
	case flow.IsRange(to.At) && to.Count == 2 && g.Operands(e.To)[0].From.HasUnit():
		return Used
	case e.Kind == flow.Assigned && to.Op == flow.Declared, flow.IsRange(to.At):
		return Declared
	}
	return Used
}

// isNamedMember reports whether an edge lists a named constant in a set, as in {west, east}.
func (ev *Evidence) isNamedMember(g *flow.Graph, e *flow.Edge) (ok bool) {
	if syntax.Is[*syntax.SetLit](g.Nodes[e.To].At) {
		_, ok = ev.numeral(g.QuantityOf(e.From))
	}
	return ok
}

// isRetyped reports whether a node is a product to which a rate or a cast gives the unit that is meant.
func isRetyped(g *flow.Graph, id flow.ID) bool {
	return g.Nodes[id].Op == flow.Product && slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool {
		return g.Nodes[e.From].Op == flow.Const || isRetyped(g, e.From)
	})
}

// hasLiteralRate reports whether a node is one thing times a number, as in
// 24 * days. Its double or its half is no other thing.
func hasLiteralRate(g *flow.Graph, id flow.ID) bool {
	return g.Nodes[id].Op == flow.Product && !g.IsProduct(id) && slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool {
		value, ok := types.Arithmetic(e.At)
		return ok && !slices.Contains([]float64{0, 0.5, 1, 2}, math.Abs(value))
	})
}

// isShifted reports whether an edge is the n of n - 1, which joins it to nothing yet.
func isShifted(g *flow.Graph, e *flow.Edge) bool {
	terms := g.Operands(e.To)
	return len(terms) == 2 && !g.IsProduct(e.From) && (terms[0].From.IsBare() || terms[1].From.IsBare())
}

func (ev *Evidence) hasProduct(sum flow.ID) bool {
	has, ok := ev.mixedSums[sum]
	if !ok {
		has = slices.ContainsFunc(ev.g.Operands(sum), func(e flow.Edge) bool { return ev.g.IsProduct(ev.Selected(e.From)) })
		ev.mixedSums[sum] = has
	}
	return has
}

// Selected returns the factor that a product only switches on and off, or else the node itself.
func (ev *Evidence) Selected(id flow.ID) flow.ID {
	if int(id) < len(ev.g.Nodes) && ev.g.Nodes[id].Op == flow.Product {
		if factor, ok := ev.g.Selected(id); ok && factor.HasUnit() {
			return factor
		}
	}
	return id
}

// isBigM reports whether an edge adds or compares a constant that is switched on and off.
func (ev *Evidence) isBigM(e *flow.Edge) bool {
	q := ev.g.QuantityOf(ev.Selected(e.From))
	return q != nil && q.Node != e.From && ev.g.Nodes[e.From].Op == flow.Product && !q.Type.Var && q.Dims == nil && ev.g.Nodes[e.To].Op == flow.Meet
}

// isRangeOf reports whether an edge is a range that is the domain or the definition of its target.
func (ev *Evidence) isRangeOf(e *flow.Edge) bool {
	q := ev.g.QuantityOf(e.To)
	if q.Written != nil && q.Syntax != nil && flow.IsRange(q.Syntax.Domain) && q.Syntax.Domain.Where().Contains(e.At.Where()) {
		return true // a range that states a unit has an edge for each end
	}
	return flow.IsRange(e.At) && (q.Domain == e.Ref || q.Definition == e.Ref)
}

func isConcatenation(x syntax.Node) bool {
	return syntax.Is[*syntax.ArrayLit](x) || syntax.OpOf(x) == syntax.Concat
}

// findFormulas marks the arithmetic in domains and in the definitions of single constants.
func (ev *Evidence) findFormulas() {
	for _, q := range ev.g.Quantities {
		if e := ev.g.DomainOf(q); e != nil {
			ev.markFormula(e.From)
		}
		if e := ev.g.DefinitionOf(q); e != nil && isConstant(q) && (!q.Type.Set || flow.IsRange(e.At)) {
			ev.markFormula(e.From)
		}
	}
}

func (ev *Evidence) markFormula(id flow.ID) {
	if ev.g.Nodes[id].Op == flow.View {
		id = ev.g.Nodes[id].Arg
	}
	if n := &ev.g.Nodes[id]; (n.Op == flow.Meet || n.Op == flow.Product) && !ev.formulas[id] {
		ev.formulas[id] = !flow.IsRange(n.At) && !isConcatenation(n.At)
		for _, e := range ev.g.Operands(id) {
			ev.markFormula(e.From)
		}
	}
}

// isNumberParameter reports whether a node is a parameter that takes a pure number, as that of log does.
func isNumberParameter(g *flow.Graph, id flow.ID) bool {
	if n := &g.Nodes[id]; n.Op == flow.View && g.Nodes[n.Arg].Op == flow.Coarse {
		q := g.QuantityOf(g.Nodes[n.Arg].Arg)
		return q != nil && q.Written != nil && q.Written.Unit.IsOne()
	}
	return false
}

// InFormula reports whether a node is arithmetic in a bound or in the definition of a constant.
func (ev *Evidence) InFormula(id flow.ID) bool { return ev.formulas[id] }

// HasNumber reports whether a node is a product with a number that can carry a rate.
func HasNumber(g *flow.Graph, id flow.ID) bool {
	return g.Nodes[id].Op == flow.Product && slices.ContainsFunc(g.Operands(id), func(e flow.Edge) bool { return e.From == flow.Bare })
}
