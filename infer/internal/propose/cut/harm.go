package cut

import (
	"cmp"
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

	// maxRounds bounds how often the waiting edges are weighed afresh.
	maxRounds = 8

	// usesPerCast is how many uses a thing must have for each that is taken for a trick.
	usesPerCast = 2

	// maxCasts is how many casts a reader will bear to keep two things apart.
	maxCasts = 12
)

// A crossing is a tie that would merge two groups, or make one unitless.
type crossing struct {
	tie
	reason string
	groups [2]*group // twice the same for one that would be unitless
}

// harm reports whether a tie must wait. Only with products can one collapse a unit.
func (c *cutter) harm(t tie, products bool) (crossing, bool) {
	from, to := c.groups.find(t.source), c.groups.find(t.To)
	if t.kind == evidence.Certain || from == to && from != nil || c.IsWithinStride(t.Edge) {
		return crossing{}, false
	}
	if from != nil && to != nil && from.isDeclared() && to.isDeclared() && !c.hasOwnWeight(t) {
		if reason := differ(from, to, t); reason != "" {
			return crossing{t, reason, [2]*group{from, to}}, true
		}
	}
	if products {
		if lost := c.collapsed(t.Edge); lost != nil {
			reason := "this product would force a unit to 1"
			if t.kind.IsIdiom() {
				reason = t.kind.Reason()
			}
			return crossing{t, reason, [2]*group{lost, lost}}, true
		}
	}
	return crossing{}, false
}

// hasOwnWeight reports whether a tie is a term of the objective with a named
// factor that nothing else gives a unit. That factor can convert it, as a price does.
func (c *cutter) hasOwnWeight(t tie) bool {
	return t.kind == evidence.Weighted && c.g.IsProduct(t.From) && slices.ContainsFunc(c.g.Operands(t.From), func(factor flow.Edge) bool {
		s := c.g.QuantityOf(factor.From)
		return s != nil && s.Scope == flow.InModel && !s.Type.Var && !s.Sizes && c.ev.Uses(s) == len(c.ev.Products(s))
	})
}

// differ returns why two groups are different things despite a tie from the first to the second, or "".
func differ(from, to *group, t tie) string {
	reason := evidence.Differ(&from.Portrait, &to.Portrait)
	switch t.kind {
	case evidence.Subscript, evidence.Used:
		// Names alone do not overrule a plain use: that may be the model's bug.
		if from.Size == nil || to.Size == nil {
			return ""
		}
		return reason
	case evidence.Objective:
		// Added as they are, a distance and a price are both costs.
		if to.Size != nil || from.Size != nil && to.weighed {
			return t.kind.Reason()
		}
		if x, y := from.Measure(), to.Measure(); x == nil || y == nil || mayBeCost(x, y) || mayBeCost(y, x) {
			return ""
		}
	case evidence.Weighted:
		if to.weighed || to.Size != nil {
			return t.kind.Reason()
		}
	case evidence.Formula, evidence.Bound:
		// What bounds or sizes another thing is a number of things.
		if (from.Size != nil || from.Sizes) && (to.Sizes || to.Declarations > 0) {
			reason = cmp.Or(reason, evidence.CalledDifferently(&from.Portrait, &to.Portrait))
		}
		if from.isManifold() && to.Declarations > 0 {
			reason = cmp.Or(reason, "a size multiplies it, as a number of terms")
		}
	case evidence.BigM:
		if from.Declarations > 1 { // it has taken a unit from an earlier use
			return t.kind.Reason()
		}
	}
	if reason != "" && t.kind.IsIdiom() {
		return t.kind.Reason() + ": " + reason
	}
	return reason
}

// mayBeCost reports whether x could be an amount of the money that y is.
func mayBeCost(x, y *evidence.Clue) bool {
	return y.Dimension == "worth" && (!x.Clear || !y.Clear || x.Dimension == "distance")
}

// collapsed returns the group of a declaration near an edge that its equation would make unitless, or nil.
func (c *cutter) collapsed(e *flow.Edge) *group {
	residue := c.Ratio(e.From, e.To)
	if len(residue) == 0 {
		return nil
	}
	queue := append(make([]flow.ID, 0, maxNearby), e.From, e.To)
	for i := 0; i < len(queue); i++ {
		switch n := &c.g.Nodes[queue[i]]; n.Op {
		case flow.Declared:
			if form := c.Form(queue[i]); isPowerOf(form, residue) && !c.IsLocal(form) {
				return c.groups.of(queue[i])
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
	return nil
}

// isPowerOf reports whether p is 1 exactly when q is.
func isPowerOf(p, q equations.Form) bool {
	return len(p) > 0 && slices.EqualFunc(p, q, func(a, b solver.Term) bool {
		return a.Var == b.Var && a.Exp*q[0].Exp == b.Exp*p[0].Exp
	})
}

// settle believes the crossings that say the same too often to be tricks, and cuts the others.
func (c *cutter) settle(waiting []crossing) {
	for before, round := -1, 0; before != len(waiting) && round < maxRounds; round++ {
		before = len(waiting)
		keys := make([]equations.Key, len(waiting))
		casts := make(map[equations.Key]int)
		for i, x := range waiting {
			// An objective is always worth its casts.
			if keys[i] = c.says(x); x.kind < evidence.Objective {
				casts[keys[i]]++
			}
		}
		var still []crossing
		for i, x := range waiting {
			// What one acceptance makes of another crossing is weighed in the next round.
			if now := c.says(x); now == "" || now == keys[i] && !x.isWorth(casts[now]) {
				c.accept(x.tie)
			} else {
				still = append(still, x)
			}
		}
		waiting = still
	}
	for _, x := range waiting {
		c.cut(x.tie, x.reason)
	}
}

// says returns a key for what a crossing's equation says beyond the others; "" for nothing.
func (c *cutter) says(x crossing) equations.Key { return equations.DirectionOf(c.Ratio(x.From, x.To)) }

// isWorth reports whether so many casts would be the exception among the uses of both groups.
func (x crossing) isWorth(casts int) bool {
	return casts <= maxCasts && (x.groups[0].root().isManifold() || !slices.ContainsFunc(x.groups[:], func(g *group) bool {
		return g.root().Declarations > 0 && usesPerCast*casts > g.root().Uses
	}))
}
