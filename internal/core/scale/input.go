package scale

import (
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// rivalsOfDeclaration returns the other scales that an input, or the bare bounds of a domain, could be in.
func (r *reviewer) rivalsOfDeclaration(s *flow.Quantity) []units.Unit {
	switch meant, isExact := r.Meant[s.Node]; {
	case !r.Values[s.Node].Known || !s.IsValue() || r.statesScale(s.Node):
	case r.isInput(s):
		return r.rivalsOfInput(s, s.Node)
	case !r.written.rivalled || !r.hasBareBounds(s):
	case isExact:
		return []units.Unit{r.Values[s.Node].Unit, meant}
	default:
		return r.rivalsNear(s.Node)
	}
	return nil
}

// isInput reports whether data, plain numbers or the solver give s its value.
func (r *reviewer) isInput(s *flow.Quantity) bool {
	switch {
	case s.Scope > flow.InLet || s.Split || s.Written != nil || r.g.Gives(s.Domain) || isGeneric(r.Values[s.Node].Unit):
		return false
	case s.Definition != 0:
		from := r.g.Edge(s.Definition).From
		return from != flow.Zero && r.isPlain(from)
	case !s.Field || !r.written.rivalled:
		return true
	}
	near := r.reach() // a field has a value from each declaration that is defined
	values := near.inputs[s.Node]
	return len(values) < max(1, near.sharers[s.Node]) || slices.ContainsFunc(values, func(l link) bool { return r.isPlain(l.node) })
}

// isPlain reports whether a node only gathers bare numbers, as the field of (lasts: 9) does.
func (r *reviewer) isPlain(id flow.ID) bool {
	n := &r.g.Nodes[id]
	return id.IsBare() || n.Op == flow.Meet && n.Count > 0 && !flow.IsCall(n.At) &&
		!slices.ContainsFunc(r.g.Operands(id), func(e flow.Edge) bool { return !r.isPlain(e.From) })
}

// hasBareBounds reports whether s has a domain whose numbers take its unit.
func (r *reviewer) hasBareBounds(s *flow.Quantity) bool {
	if s.Syntax == nil || s.Syntax.Domain == nil || r.g.Gives(s.Domain) || s.Type.Enum != nil || s.IsZeroOne() {
		return false
	}
	x, ok := syntax.Bare(s.Syntax.Domain).(*syntax.Range)
	return !ok || slices.ContainsFunc([]syntax.Expr{x.Lo, x.Hi}, func(bound syntax.Expr) bool {
		value, ok := types.Constant(syntax.Bare(bound))
		return bound != nil && !(ok && value == 0) && !strings.HasSuffix(r.g.Model.Text(bound.Where()), "infinity")
	})
}

// rivalsOfInput returns the other scales that an input, or a column of one, could be in.
// They are its own unit alone if that is in question, though no other is written.
func (r *reviewer) rivalsOfInput(s *flow.Quantity, id flow.ID) []units.Unit {
	unit := r.unitOf(id)
	// A float in euro/dollar is a rate of exchange. A count in it, or anything in euro/cent, is a slip.
	if a, b := r.unrelated(unit); a != nil && (s.Type.Kind == types.Int && len(unit.Factors()) == 2 || r.isCoin(a) != r.isCoin(b)) {
		return append(r.written.rivalsAnywhere(unit), unit)
	}
	if !r.written.rivalled && len(r.Upcasts) == 0 {
		return nil
	}
	rivals, near := r.written.rivalsAnywhere(unit), r.reach()
	switch wanted, isWanted := near.wanted[id]; {
	case unit.IsOne() && isWanted && s.Type.Kind == types.Float:
		return append([]units.Unit{wanted}, rivals...)
	case unit.IsOne():
		return r.rivalsOfFactor(s, id, rivals)
	case near.all[id] == nil && len(r.Upcasts) > 0 && r.table.HasScale(unit): // ceil(hour, x) takes an x in any scale
		return append(r.nextSmaller(unit), rivals...)
	case isWanted && s.Type.Kind == types.Int && s.Type.Var: // whole euros leave out most wages for some minutes
		return append([]units.Unit{wanted}, rivals...)
	}
	return rivals
}

// rivalsOfFactor returns those of an input that is taken for a plain number:
// the shares, a ratio of two scales, and what would cancel with its product.
func (r *reviewer) rivalsOfFactor(s *flow.Quantity, id flow.ID, shares []units.Unit) []units.Unit {
	near := r.reach().all[id]
	isCount := s.IsZeroOne() || s.Sizes || s.Type.Enum != nil || s.Definition != 0 && r.tallyIn(r.g.Edge(s.Definition).At) != nil
	if isCount {
		return nil
	}
	if unit, ok := r.reach().beside[id]; ok && len(r.written.rivalsAnywhere(unit)) > 0 {
		return append([]units.Unit{unit}, r.written.rivalsAnywhere(unit)...)
	}
	if near == nil {
		return r.rivalsOfPair(s, id)
	}
	var rivals []units.Unit
	for _, user := range r.reach().users[id] {
		if r.g.Nodes[user.node].Op == flow.Product && len(r.q.Form(id)) > 0 { // nothing tells its dimension
			rivals = append(rivals, r.written.cancelling(r.unitOf(user.node))...)
		}
	}
	if rivals = distinct(append(rivals, shares...)); isPicked(s) {
		return rivals
	}
	ratio, ok := r.written.ratio(near, false)
	if !ok && rivals == nil {
		ratio, ok = r.written.ratio(near, true)
	}
	if ok {
		return distinct(append(rivals, ratio))
	} else if rivals == nil {
		return r.rivalsOfPair(s, id)
	}
	return rivals
}

// isPicked reports whether s is a whole number that the solver picks. With no unit it is a count, and no ratio of scales.
func isPicked(s *flow.Quantity) bool { return s.Type.Kind == types.Int && s.Type.Var }

// rivalsOfPair returns those of an input that multiplies another, where only their product
// has a unit. The two may hide scales that cancel, as euro/hour and minute do.
func (r *reviewer) rivalsOfPair(s *flow.Quantity, id flow.ID) []units.Unit {
	isOtherInput := func(e flow.Edge) bool {
		other := r.g.QuantityOf(e.From)
		return e.From != id && other != nil && r.isInput(other) && !other.IsZeroOne() && !r.unitOf(e.From).IsOne()
	}
	for _, user := range r.reach().users[id] {
		if isPicked(s) || len(r.q.Form(id)) == 0 || r.g.Nodes[user.node].Op != flow.Product || !slices.ContainsFunc(r.g.Operands(user.node), isOtherInput) {
			continue
		}
		for _, a := range r.written.related(units.Unit{}) {
			if others := r.written.instead(a); len(others) > 0 {
				product, b := r.unitOf(user.node), others[0]
				return []units.Unit{a, b, r.table.Quotient(product, a), r.table.Quotient(product, b)}
			}
		}
	}
	return nil
}

// nextSmaller returns the scale below a basic unit, or else the unit itself.
func (r *reviewer) nextSmaller(unit units.Unit) []units.Unit {
	best := unit
	for _, b := range r.table.Scales(unit.Factors()[0].Basic) {
		if scale := units.Of(b); differ(r.table, unit, scale) && r.table.IsWhole(unit, scale) && (best.Equal(unit) || r.table.IsWhole(scale, best)) {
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
			if f.Exp > 0 && g.Exp < 0 && r.table.Dimension(f.Basic) == r.table.Dimension(g.Basic) && !r.table.AreAlike(units.Of(f.Basic), units.Of(g.Basic)) {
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
