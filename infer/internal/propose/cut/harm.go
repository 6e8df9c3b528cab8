package cut

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/solver"
)

const (
	// maxNearby bounds the search around an edge for a declaration that its
	// equation would make unitless.
	maxNearby = 48

	// maxCasts is how many casts a reader will bear to keep two things apart.
	maxCasts = 12
)

// A crossing is a tie that would merge two groups, or make one unitless.
type crossing struct {
	tie
	reason string
}

// harm returns why a tie must wait, or "". Only with products can one collapse a unit.
func (c *cutter) harm(t tie, products bool) string {
	from, to := c.find(t.source), c.find(t.To)
	if t.rule == evidence.Certain || from == to && from != nil || c.IsWithinStride(t.Edge) {
		return ""
	}
	if from.isDeclared() && to.isDeclared() && !c.isHarmless(t, from, to) {
		difference := c.ev.Differ(&from.Profile, &to.Profile, t.rule.Weight()+1)
		weighsSize := t.isTerm() && (to.Size != nil || from.Size != nil && to.weighed)
		switch {
		case difference == "" && !weighsSize && t.rule != evidence.Suspect, !c.isFree(t):
		case difference == "":
			return t.rule.Reason()
		case t.rule.IsIdiom():
			return t.rule.Reason() + ": " + difference
		default:
			return difference
		}
	}
	switch {
	case !products || !c.g.IsCastable(t.Edge) || !c.collapses(t.Edge):
		return ""
	case t.rule.IsIdiom():
		return t.rule.Reason()
	}
	return "this product would force a unit to 1"
}

// isFree reports whether the units that are written leave a tie undecided.
func (c *cutter) isFree(t tie) bool {
	return slices.ContainsFunc(c.Ratio(t.source, t.To), func(f solver.Term) bool { return c.Basic(f) == nil })
}

// isHarmless reports whether one side of a tie has nothing to lose by it.
func (c *cutter) isHarmless(t tie, from, to *group) bool {
	switch t.rule {
	case evidence.BigM: // until it has taken a unit from an earlier use
		return from.Declarations == 1
	case evidence.ObjectiveTerm: // added as they are, a distance and a price are both costs
		x, y := from.Measure(), to.Measure()
		isFirst := !to.weighed && to.Declarations == 1 && y != nil && y.Noun == "cost" // a cost is whatever is minimised
		return to.Size == nil && from.Size == nil && x != nil && y != nil && (isFirst || mayBeCost(x, y) || mayBeCost(y, x))
	case evidence.WeightedTerm:
		return !to.weighed && to.Size == nil && (from.Measure() == nil || to.Measure() == nil) || c.hasOwnWeight(t)
	}
	return false
}

// hasOwnWeight reports whether a term has a named factor that nothing else
// gives a unit. That factor can convert it, as a price does.
func (c *cutter) hasOwnWeight(t tie) bool {
	return c.g.IsProduct(t.From) && slices.ContainsFunc(c.g.Operands(t.From), func(factor flow.Edge) bool {
		q := c.g.QuantityOf(factor.From)
		return q != nil && q.Scope == flow.InModel && !q.Type.Var && !q.Sizes && c.ev.Uses(q) == len(c.ev.Products(q)) &&
			slices.ContainsFunc(slices.Clone(c.Form(q.Node)), func(own solver.Term) bool {
				return slices.ContainsFunc(c.Ratio(t.From, t.To), func(f solver.Term) bool { return f.Var == own.Var })
			})
	})
}

// mayBeCost reports whether x could be an amount of the money that y is.
func mayBeCost(x, y *evidence.Sum) bool {
	return y.Word == "worth" && (!x.Clear || !y.Clear || x.Word == "distance")
}

// collapses reports whether the equation of an edge would make a declaration near it unitless.
func (c *cutter) collapses(e *flow.Edge) bool {
	residue := c.Ratio(e.From, e.To)
	queue := append(make([]flow.ID, 0, maxNearby), e.From, e.To)
	for i := 0; i < len(queue) && len(residue) > 0; i++ {
		n, operands := &c.g.Nodes[queue[i]], c.g.Operands(queue[i])
		if n.Op == flow.Declared && isPowerOf(c.Form(queue[i]), residue) && !c.IsLocal(residue) {
			return true
		}
		for _, operand := range operands[:min(len(operands), maxNearby-len(queue))] {
			queue = append(queue, operand.From)
		}
		if n.Arg != flow.Wild && len(queue) < maxNearby {
			queue = append(queue, n.Arg)
		}
	}
	return false
}

// isPowerOf reports whether p is 1 exactly when q is.
func isPowerOf(p, q equations.Form) bool {
	return slices.EqualFunc(p, q, func(a, b solver.Term) bool {
		return a.Var == b.Var && a.Exp*q[0].Exp == b.Exp*p[0].Exp
	})
}

// settle cuts the crossings. If each is to get a cast, it believes those that say the same too often.
// A table whose fields all go with one thing is of that thing.
func (c *cutter) settle(waiting []crossing) {
	says := func(x crossing) equations.Key { return equations.DirectionOf(c.Ratio(x.source, x.To)) }
	times := make(map[equations.Key]int)
	said, mixed := make(map[*flow.Quantity]equations.Key), make(map[*flow.Quantity]bool) // by table
	for _, x := range waiting {
		if c.All && !x.isTerm() {
			times[says(x)]++
		}
		if table := c.g.QuantityOf(x.source); x.rule == evidence.Column {
			last, ok := said[table]
			said[table] = says(x)
			mixed[table] = mixed[table] || ok && last != said[table]
		}
	}
	for _, x := range waiting {
		table := c.g.QuantityOf(x.source)
		isUniform := x.rule == evidence.Column && table.Dims != nil && table.Written == nil && !mixed[table] &&
			c.groupOf(x.source).Declarations == 1
		if key := says(x); key == "" || times[key] > maxCasts || isUniform {
			c.accept(x.tie)
		} else {
			c.cut(x.tie, x.reason)
		}
	}
}
