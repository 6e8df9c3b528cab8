package naming

// An enum's count is the natural unit for a number of its members, so naming
// gives it out before any new unit.

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

func (n *namer) nameCounts(classes []*evidence.Class) {
	for _, k := range classes {
		if !k.Indexes && !isMeasured(k) {
			n.nameCount(k)
		}
	}
	for _, k := range classes {
		if !isMeasured(k) {
			n.nameTotal(k, classes)
		}
	}
	for _, k := range classes {
		if !k.Indexes && !isMeasured(k) {
			n.nameSize(k)
		}
		n.settleSwitch(k)
	}
}

// count gives a node the count of an enum, on account of the declaration q of a class.
func (n *namer) count(id flow.ID, count *units.Basic, k *evidence.Class, q *flow.Quantity) {
	why := diag.Note{Span: q.Ident.Span, Message: q.Name + " suggests a count of " + count.Name()}
	if n.Name(n.Var(id), count, why) {
		n.whole[count] = true
		n.units = append(n.units, Unit{Basic: count, Class: k})
	}
}

// settleSwitch leaves yes-or-no decisions unitless if they only select. With a
// unit of their own, all that they multiply would be so much for each.
func (n *namer) settleSwitch(k *evidence.Class) {
	q := k.Quantities[0]
	isFactor := func(q *flow.Quantity) bool { return n.ev.Products(q) != nil }
	isAmount := func(q *flow.Quantity) bool { return !n.ev.IsYesOrNo(q) && (!q.Type.Var || n.ev.Meaning(q) != nil) }
	if k.Has(n.ev.IsYesOrNo) && !k.Has(isAmount) && !k.Indexes && (k.IsFactor || k.Has(isFactor)) && n.isNameable(q.Node) {
		n.Name(n.Var(q.Node), nil, diag.Note{Span: q.Ident.Span, Message: q.Name + " only switches terms on and off"})
	}
}

// nameCount gives an enum's count to a class of decisions on how many of each
// member to take: ones that multiply something, or are 0 or 1.
func (n *namer) nameCount(k *evidence.Class) {
	for _, q := range k.Quantities {
		if !q.Type.Var || q.Type.Set || q.Type.Kind != types.Int || q.Field || n.ev.Products(q) == nil && !q.IsZeroOne() {
			continue
		}
		for _, dim := range q.Dims {
			if n.canCount(dim.Enum) && n.countsMembers(k, q, dim.Enum) && n.isNameable(q.Node) {
				n.count(q.Node, dim.Enum.Count, k, q)
				return
			}
		}
	}
}

// countsMembers reports whether an array over an enum says how many there are
// of each member. What is ordered from each supplier is no number of suppliers.
func (n *namer) countsMembers(k *evidence.Class, q *flow.Quantity, enum *types.Enum) bool {
	member := lexicon.ReadName(enum.Name)
	switch {
	case lexicon.IsGoods(member.Noun), slices.ContainsFunc(k.Nouns(), func(c evidence.Sum) bool { return c.Word == member.Noun }):
		return len(q.Dims) == 1 || !q.IsZeroOne()
	case len(q.Dims) > 1:
		return false
	}
	return q.IsZeroOne() || member.Role == lexicon.Unknown && k.Thing() == nil
}

// nameSize gives an enum's count to a class that holds card(ENUM).
func (n *namer) nameSize(k *evidence.Class) {
	for _, q := range k.Quantities {
		set := n.g.Info.ObjectOf(syntax.CallOf(n.g.DefiningExpr(q), "card").Only())
		if set != nil && set.Class == types.EnumSet && n.canCount(set.Type.Enum) && n.isNameable(q.Node) {
			n.count(q.Node, set.Type.Enum.Count, k, q)
		}
	}
}

// nameTotal gives an enum's count to the total of a rate that is indexed by
// it: usage[p, r] * made[p] is so many of the resource r.
func (n *namer) nameTotal(k *evidence.Class, classes []*evidence.Class) {
	for _, q := range k.Quantities {
		total := n.timesCount(q)
		for _, dim := range q.Dims {
			if total != flow.Wild && q.Type.Kind == types.Int && n.canCount(dim.Enum) &&
				lexicon.IsGoods(lexicon.ReadName(dim.Enum.Name).Noun) && n.isNameable(total) && !n.isHinted(total, classes) {
				n.count(total, dim.Enum.Count, k, q)
			}
		}
	}
}

// isHinted reports whether names suggest a dimension for a node's unit.
func (n *namer) isHinted(id flow.ID, classes []*evidence.Class) bool {
	form := slices.Clone(n.Form(id))
	return slices.ContainsFunc(classes, func(k *evidence.Class) bool { return isMeasured(k) && slices.Equal(n.Form(k.Node()), form) })
}

// canCount reports whether an enum, which may be nil, has a count that its name stands for and that no class has yet.
func (n *namer) canCount(enum *types.Enum) bool {
	if enum == nil || enum.Generic || n.whole[enum.Count] {
		return false
	}
	u, _ := n.g.Model.Units.Lookup(enum.Count.Name())
	return unittable.Basic(u) == enum.Count
}

// timesCount returns a product of an array with the count of one of its index enums, or Wild.
func (n *namer) timesCount(q *flow.Quantity) flow.ID {
	for _, id := range n.ev.Products(q) {
		if q.IsRefinable() && n.Has(id) && slices.ContainsFunc(q.Dims, func(dim flow.Type) bool {
			rest := n.Ratio(id, q.Node)
			return dim.Enum != nil && len(rest) == 1 && rest[0].Exp == 1 && dim.Enum.Count == n.Basic(rest[0])
		}) {
			return id
		}
	}
	return flow.Wild
}

// isMeasured reports whether names say that a class is more than so many of something.
func isMeasured(k *evidence.Class) bool {
	return k.Measure() != nil && k.Measure().Word != lexicon.Load
}
