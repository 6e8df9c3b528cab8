package scale

import (
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
	"mzu/units"
)

// rivalsOfDeclaration returns the other scales that an input, or the bare bounds of a domain, could be in.
func (r *reviewer) rivalsOfDeclaration(q *flow.Quantity) []units.Unit {
	switch {
	case !r.Values[q.Node].Known || !q.IsValue() || r.statesScale(q.Node):
	case r.isInput(q):
		return r.rivalsOfInput(q, q.Node)
	case !r.written.rivalled || !r.hasBareBounds(q):
	case r.isExact(q.Node):
		return []units.Unit{r.Values[q.Node].Unit, r.Meant[q.Node]}
	default:
		return r.rivalsNear(q.Node)
	}
	return nil
}

// isInput reports whether data, plain numbers or the solver give q its value.
func (r *reviewer) isInput(q *flow.Quantity) bool {
	switch {
	case q.Scope > flow.InLet || q.Split || q.Written != nil || r.g.Gives(q.Domain) || isGeneric(r.Values[q.Node].Unit):
		return false
	case q.Definition != 0:
		from := r.g.Edge(q.Definition).From
		return from != flow.Zero && r.isPlain(from)
	case !q.Field || !r.written.rivalled:
		return true
	}
	values := r.reach().inputs[q.Node] // a field has one from each declaration that is defined
	return len(values) < max(1, r.reach().sharers[q.Node]) || slices.ContainsFunc(values, func(v input) bool { return r.isPlain(v.node) })
}

// isPlain reports whether a node only gathers bare numbers, as the field of (lasts: 9) does.
func (r *reviewer) isPlain(id flow.ID) bool {
	n := &r.g.Nodes[id]
	return id.IsBare() || n.Op == flow.Meet && n.Count > 0 && !flow.IsCall(n.At) &&
		!slices.ContainsFunc(r.g.Operands(id), func(e flow.Edge) bool { return !r.isPlain(e.From) })
}

// hasBareBounds reports whether q has a domain whose numbers take its unit.
func (r *reviewer) hasBareBounds(q *flow.Quantity) bool {
	if q.Syntax == nil || q.Syntax.Domain == nil || r.g.Gives(q.Domain) || q.Type.Enum != nil || q.IsZeroOne() {
		return false
	}
	x, ok := syntax.Bare(q.Syntax.Domain).(*syntax.Range)
	return !ok || slices.ContainsFunc([]syntax.Expr{x.Lo, x.Hi}, func(bound syntax.Expr) bool {
		value, ok := types.Constant(syntax.Bare(bound))
		return bound != nil && !(ok && value == 0) && !strings.HasSuffix(r.g.Model.Text(bound.Where()), "infinity")
	})
}

// rivalsOfInput returns the other scales that an input, or a column of one, could be in.
// They are its own unit alone if that is in question, though no other is written.
func (r *reviewer) rivalsOfInput(q *flow.Quantity, id flow.ID) []units.Unit {
	unit := r.unitOf(id)
	// A float in euro/dollar is a rate of exchange. A count in it, or anything in euro/cent, is a slip.
	if a, b := r.unrelated(unit); a != nil && (q.Type.Kind == types.Int && len(unit.Factors()) == 2 || r.isCoin(a) != r.isCoin(b)) {
		return append(r.written.rivalsAnywhere(unit), unit)
	}
	if !r.written.rivalled && len(r.Upcasts) == 0 {
		return nil
	}
	rivals, near := r.written.rivalsAnywhere(unit), r.reach()
	switch wanted, isWanted := near.wanted[id]; {
	case near.all[id] == nil && len(r.Upcasts) > 0 && r.table.HasScale(unit): // ceil(hour, x) takes an x in any scale
		return append(r.nextSmaller(unit), rivals...)
	case isWanted && unit.IsOne() && q.Type.Kind == types.Float,
		isWanted && !unit.IsOne() && isPicked(q): // whole euros leave out most wages for some minutes
		return append([]units.Unit{wanted}, rivals...)
	case unit.IsOne():
		return r.rivalsOfFactor(q, id, rivals)
	}
	return rivals
}

// rivalsOfFactor returns those of an input that is taken for a plain number:
// the shares, a ratio of two scales, and what would cancel with its product.
func (r *reviewer) rivalsOfFactor(q *flow.Quantity, id flow.ID, shares []units.Unit) (rivals []units.Unit) {
	if q.IsZeroOne() || q.Sizes || q.Type.Enum != nil || q.Definition != 0 && r.tallyIn(r.g.DefiningExpr(q)) != nil {
		return nil // it counts
	}
	if unit, ok := r.reach().beside[id]; ok && len(r.written.rivalsAnywhere(unit)) > 0 {
		return append([]units.Unit{unit}, r.written.rivalsAnywhere(unit)...)
	}
	products := lists.Filter(r.reach().users[id], func(user flow.ID) bool {
		return r.g.Nodes[user].Op == flow.Product && len(r.q.Form(id)) > 0 // nothing tells its dimension
	})
	near := r.reach().all[id]
	if near != nil {
		for _, product := range products {
			rivals = append(rivals, r.written.cancelling(r.unitOf(product))...)
		}
		rivals = append(rivals, shares...)
	}
	if isPicked(q) {
		return distinct(rivals)
	}
	rivals = append(rivals, r.written.ratio(near, func(units.Unit) []units.Unit { return near })...)
	if rivals == nil {
		rivals = r.written.ratio(near, r.written.related)
	}
	if rivals == nil {
		return r.rivalsOfPair(products)
	}
	return distinct(rivals)
}

// isPicked reports whether q is a whole number that the solver picks. With no unit it is a count, and no ratio of scales.
func isPicked(q *flow.Quantity) bool { return q.Type.Kind == types.Int && q.Type.Var }

// rivalsOfPair returns those of an input that multiplies another, where only their product
// has a unit. The two may hide scales that cancel, as euro/hour and minute do.
func (r *reviewer) rivalsOfPair(products []flow.ID) []units.Unit {
	isOtherInput := func(e flow.Edge) bool {
		other := r.g.QuantityOf(e.From)
		return other != nil && r.isInput(other) && !other.IsZeroOne() && !r.unitOf(e.From).IsOne()
	}
	pair := lists.Find(products, func(id flow.ID) bool { return slices.ContainsFunc(r.g.Operands(id), isOtherInput) })
	if pair == flow.Wild {
		return nil
	}
	for _, a := range r.written.related(units.Unit{}) {
		if others := r.written.instead(a); len(others) > 0 {
			product, b := r.unitOf(pair), others[0]
			return []units.Unit{a, b, r.table.Quotient(product, a), r.table.Quotient(product, b)}
		}
	}
	return nil
}

// nextSmaller returns the scale below a basic unit, or else the unit itself.
func (r *reviewer) nextSmaller(unit units.Unit) []units.Unit {
	best := unit
	for _, b := range r.table.Scales(unit.Factors()[0].Basic) {
		scale := units.Of(b)
		if r.table.Size(unit, scale) > 1 && r.table.IsWhole(unit, scale) && (best.Equal(unit) || r.table.IsWhole(scale, best)) {
			best = scale
		}
	}
	return []units.Unit{best}
}

// unrelated returns two units above and below the line of u that measure the
// same, and that no factor joins. They are nil if there are none.
func (r *reviewer) unrelated(u units.Unit) (above, below *units.Basic) {
	factors := r.table.Concrete(u).Factors()
	for _, f := range factors {
		for _, g := range factors {
			if f.Exp > 0 && g.Exp < 0 && r.table.LackFactor(units.Of(f.Basic), units.Of(g.Basic)) {
				return f.Basic, g.Basic
			}
		}
	}
	return nil, nil
}

// isCoin reports whether b is the small change of a currency.
func (r *reviewer) isCoin(b *units.Basic) bool {
	return r.table.Dimension(b) == "worth" && b == b.Family() && len(r.table.Scales(b)) > 1
}

func (r *reviewer) nameCoin(b *units.Basic) string {
	if r.isCoin(b) {
		return b.Name() + " (of the " + r.table.Scales(b)[1].Name() + ")"
	}
	return b.Name()
}
