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

// harm reports whether a tie must wait. Only with products can one collapse a unit.
func (c *cutter) harm(t tie, products bool) (crossing, bool) {
	from, to := c.groups.find(t.source), c.groups.find(t.To)
	if t.rule == evidence.Certain || from == to && from != nil || c.IsWithinStride(t.Edge) {
		return crossing{}, false
	}
	if from != nil && to != nil && from.isDeclared() && to.isDeclared() && !c.isHarmless(t, from, to) {
		if d := c.ev.Differ(&from.Profile, &to.Profile); d.Weight > t.rule.Weight() && c.isFree(t) {
			reason := d.String()
			if t.rule.IsIdiom() {
				reason = t.rule.Reason() + ": " + reason
			}
			return crossing{t, reason}, true
		}
		if t.rule == evidence.Suspect && c.isFree(t) {
			return crossing{t, t.rule.Reason()}, true
		}
		if isTerm(t) && (to.Size != nil || from.Size != nil && to.weighed) && c.isFree(t) {
			return crossing{t, t.rule.Reason()}, true
		}
	}
	if products && c.g.IsCastable(t.Edge) {
		if c.collapses(t.Edge) {
			reason := "this product would force a unit to 1"
			if t.rule.IsIdiom() {
				reason = t.rule.Reason()
			}
			return crossing{t, reason}, true
		}
	}
	return crossing{}, false
}

func isTerm(t tie) bool { return t.rule >= evidence.ObjectiveTerm }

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
	if len(residue) == 0 {
		return false
	}
	queue := append(make([]flow.ID, 0, maxNearby), e.From, e.To)
	for i := 0; i < len(queue); i++ {
		switch n := &c.g.Nodes[queue[i]]; n.Op {
		case flow.Declared:
			if form := c.Form(queue[i]); isPowerOf(form, residue) && !c.IsLocal(form) {
				return true
			}
		case flow.Meet, flow.Product:
			operands := c.g.Operands(queue[i])
			for _, operand := range operands[:min(len(operands), max(0, maxNearby-len(queue)))] {
				queue = append(queue, operand.From)
			}
		case flow.View, flow.Subst, flow.Coarse, flow.Result:
			if len(queue) < maxNearby {
				queue = append(queue, n.Arg)
			}
		}
	}
	return false
}

// isPowerOf reports whether p is 1 exactly when q is.
func isPowerOf(p, q equations.Form) bool {
	return len(p) > 0 && slices.EqualFunc(p, q, func(a, b solver.Term) bool {
		return a.Var == b.Var && a.Exp*q[0].Exp == b.Exp*p[0].Exp
	})
}

// settle cuts the crossings. If each is to get a cast, it believes those that say the same too often.
// A table whose fields all go with one thing is of that thing.
func (c *cutter) settle(waiting []crossing) {
	says := func(x crossing) equations.Key { return equations.DirectionOf(c.Ratio(x.source, x.To)) }
	times := make(map[equations.Key]int)
	fields := make(map[flow.ID]map[equations.Key]bool) // by table
	for _, x := range waiting {
		if c.All && !isTerm(x.tie) {
			times[says(x)]++
		}
		if table := c.g.QuantityOf(x.source); x.rule == evidence.Column && table.Dims != nil {
			if fields[table.Node] == nil {
				fields[table.Node] = make(map[equations.Key]bool)
			}
			fields[table.Node][says(x)] = true
		}
	}
	for _, x := range waiting {
		isUniform := x.rule == evidence.Column && len(fields[c.g.QuantityOf(x.source).Node]) == 1 && c.groups.of(x.source).Declarations == 1 && c.g.QuantityOf(x.source).Written == nil
		if key := says(x); key == "" || times[key] > maxCasts || isUniform {
			c.accept(x.tie)
		} else {
			c.cut(x.tie, x.reason)
		}
	}
}
