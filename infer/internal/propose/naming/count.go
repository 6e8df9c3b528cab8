package naming

// An enum's count is the natural unit for a number of its members, so naming
// gives it out before any new unit.

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/solver"
	"mzu/units"
)

func (n *namer) nameCounts(classes []*class) {
	for _, k := range classes {
		n.nameCount(k)
	}
	for _, k := range classes {
		n.nameTotal(k, classes)
	}
	factors := make(map[solver.Var]bool)
	for _, k := range classes {
		for _, t := range k.Form[:min(len(k.Form), equations.MaxNamedFactors)] {
			factors[t.Var] = factors[t.Var] || len(k.Form) > 1
		}
	}
	for _, k := range classes {
		n.nameSize(k)
		n.settleSwitch(k, factors)
	}
}

// count gives a node the count of an enum, on account of the declaration q of a class.
func (n *namer) count(id flow.ID, count *units.Basic, k *class, q *flow.Quantity) {
	why := diag.Note{Span: q.Ident.Span, Message: q.Name + " suggests a count of " + count.Name()}
	if n.Name(n.Var(id), count, why) {
		n.whole[count] = true
		n.units = append(n.units, Unit{Basic: count, Class: k.Class})
	}
}

// settleSwitch leaves yes-or-no decisions unitless if they only select. With a
// unit of their own, all that they multiply would be so much for each.
func (n *namer) settleSwitch(k *class, factors map[solver.Var]bool) {
	q := k.Quantities[0]
	isFactor := func(q *flow.Quantity) bool { return n.ev.Products(q) != nil }
	isAmount := func(q *flow.Quantity) bool { return !n.ev.IsYesOrNo(q) && (!q.Type.Var || n.ev.Meaning(q) != nil) }
	if slices.ContainsFunc(k.Quantities, n.ev.IsYesOrNo) && !slices.ContainsFunc(k.Quantities, isAmount) && !k.Indexes && (factors[k.Form[0].Var] || slices.ContainsFunc(k.Quantities, isFactor)) && n.isNameable(q.Node) {
		n.Name(n.Var(q.Node), nil, diag.Note{Span: q.Ident.Span, Message: q.Name + " only switches terms on and off"})
	}
}

// nameCount gives an enum's count to a class of decisions on how many of each
// member to take: ones that multiply something, or are 0 or 1.
func (n *namer) nameCount(k *class) {
	if k.Indexes || k.isMeasured() {
		return
	}
	for _, q := range k.Quantities {
		if !q.Type.Var || q.Type.Set || q.Type.Kind != types.Int || q.Field || n.ev.Products(q) == nil && !q.IsZeroOne() {
			continue
		}
		for _, dim := range q.Dims {
			if n.canCount(dim) && n.countsMembers(k, q, dim.Enum) && n.isNameable(q.Node) {
				n.count(q.Node, dim.Enum.Count, k, q)
				return
			}
		}
	}
}

// countsMembers reports whether an array over an enum says how many there are
// of each member. What is ordered from each supplier is no number of suppliers.
func (n *namer) countsMembers(k *class, q *flow.Quantity, enum *types.Enum) bool {
	member := nounOf(enum)
	nouns := k.Nouns()
	switch {
	case lexicon.IsGoods(member.Noun), slices.ContainsFunc(nouns, func(c evidence.Sum) bool { return c.Word == member.Noun }):
		return len(q.Dims) == 1 || !q.IsZeroOne()
	case len(q.Dims) > 1:
		return false
	}
	return q.IsZeroOne() || member.Role == lexicon.Unknown && k.Thing() == nil
}

func nounOf(enum *types.Enum) lexicon.Sense { return lexicon.ReadName(enum.Name) }

// nameSize gives an enum's count to a class that holds card(ENUM).
func (n *namer) nameSize(k *class) {
	if k.Indexes || k.isMeasured() {
		return
	}
	for _, q := range k.Quantities {
		if count := n.sizeDefining(q); count != nil && !n.whole[count] && n.isNameable(q.Node) {
			n.count(q.Node, count, k, q)
		}
	}
}

// sizeDefining returns the count of the enum whose card defines q, or nil.
func (n *namer) sizeDefining(q *flow.Quantity) *units.Basic {
	if q.Definition == 0 {
		return nil
	}
	call, ok := n.g.Edge(q.Definition).At.(*syntax.Call)
	if !ok || call.Name.Name != "card" || len(call.Args) != 1 {
		return nil
	}
	if name, ok := call.Args[0].X.(*syntax.Ident); ok {
		if u, ok := n.g.Model.Units.Lookup(name.Name); ok && flow.IsBasic(u) && n.g.Counts[u.Factors()[0].Basic] != nil {
			return u.Factors()[0].Basic
		}
	}
	return nil
}

// nameTotal gives an enum's count to the total of a rate that is indexed by
// it: usage[p, r] * made[p] is so many of the resource r.
func (n *namer) nameTotal(k *class, classes []*class) {
	if k.isMeasured() {
		return
	}
	for _, q := range k.Quantities {
		total, ok := n.timesCount(q)
		if !ok || q.Type.Kind != types.Int {
			continue
		}
		for _, dim := range q.Dims {
			if n.canCount(dim) && lexicon.IsGoods(nounOf(dim.Enum).Noun) && n.isNameable(total) && !n.isHinted(total, classes) {
				n.count(total, dim.Enum.Count, k, q)
			}
		}
	}
}

// isHinted reports whether names suggest a dimension for a node's unit.
func (n *namer) isHinted(id flow.ID, classes []*class) bool {
	form := slices.Clone(n.Form(id))
	return slices.ContainsFunc(classes, func(k *class) bool {
		return k.isMeasured() && slices.Equal(n.Form(k.Quantities[0].Node), form)
	})
}

// canCount reports whether an index set is an enum whose count is not yet the unit of a class.
func (n *namer) canCount(dim flow.Type) bool {
	return dim.Enum != nil && !dim.Enum.Generic && !n.whole[dim.Enum.Count] && n.spells(dim.Enum.Count)
}

// spells reports whether the name of b stands for b in the model.
func (n *namer) spells(b *units.Basic) bool {
	u, ok := n.g.Model.Units.Lookup(b.Name())
	return ok && u.Equal(units.Of(b))
}

// timesCount returns a product of an array with the count of one of its index enums.
func (n *namer) timesCount(q *flow.Quantity) (flow.ID, bool) {
	if !q.IsRefinable() {
		return flow.Wild, false
	}
	for _, id := range n.ev.Products(q) {
		if !n.Has(id) {
			continue
		}
		rest := n.Ratio(id, q.Node)
		if len(rest) == 1 && rest[0].Exp == 1 && slices.ContainsFunc(q.Dims, func(dim flow.Type) bool {
			return dim.Enum != nil && dim.Enum.Count == n.Basic(rest[0])
		}) {
			return id, true
		}
	}
	return flow.Wild, false
}

// isMeasured reports whether names say that a class is more than so many of something.
func (k *class) isMeasured() bool { return k.measure != nil && k.measure.Word != lexicon.Load }
