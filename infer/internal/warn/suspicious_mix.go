package warn

import (
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
	"mzu/units"
)

// suspiciousMix reports two things that are compared, added or passed together
// while their names clearly state different dimensions:
//
//	sum(i in ITEM)(packed[i] * price[i]) <= max_weight
//
// It trusts only the names in the expression itself. An equation may well say
// that a cost is a distance, and an objective may weigh anything. Of the two
// names, the odd one is that which another would best replace.
func (p *pass) suspiciousMix() {
	g := p.graph
	x := &mixes{pass: p, stated: make([]*lexicon.Clue, len(g.Nodes)), called: make(map[string][]*flow.Quantity)}
	for _, q := range g.Quantities {
		if c := p.evidence.Meaning(q); c != nil && c.Clear && !q.Type.Set && !hasRealUnit(g, q) {
			x.stated[q.Node] = c
			if len(x.called[c.Dimension]) < maxCalled {
				x.called[c.Dimension] = append(x.called[c.Dimension], q)
			}
		}
	}
	// An expression's node comes after those of its parts.
	for id := range flow.ID(len(g.Nodes)) {
		switch n := &g.Nodes[id]; n.Op {
		case flow.View, flow.Subst:
			x.stated[id] = x.stated[n.Arg]
		case flow.Product:
			if selected, ok := g.Selected(id); ok {
				x.stated[id] = x.stated[selected]
			}
		case flow.Meet:
			if !n.Lenient && !p.evidence.InObjective(id) && !p.evidence.InFormula(id) {
				x.stated[id] = x.meet(id)
			}
		}
	}
	for _, pair := range x.clashes {
		x.reportClash(pair[0], pair[1])
	}
}

// maxCalled is how many declarations of one dimension are candidates for a name.
const maxCalled = 64

// mixes is the state of suspiciousMix.
type mixes struct {
	*pass
	stated  []*lexicon.Clue             // by node: a clear clue to its unit
	called  map[string][]*flow.Quantity // by the dimension that they state
	clashes [][2]*flow.Edge
	sound   []syntax.Node    // the comparisons whose sides state one dimension
	said    map[wording]bool // in those; nil until it is needed
}

// A wording is a name in a phrase.
type wording struct {
	phrase *syntax.Ident
	name   string
}

// hasRealUnit reports whether q is written in a unit such as minute, which says more than its name.
func hasRealUnit(g *flow.Graph, q *flow.Quantity) bool {
	return q.Written != nil && slices.ContainsFunc(q.Written.Unit.Factors(), func(f units.Factor) bool {
		dimension := g.Model.Units.Dimension(f.Basic)
		return dimension != "" && dimension != f.Basic.Name()
	})
}

// meet returns a clue on which the operands of a node agree, or nil.
func (x *mixes) meet(id flow.ID) (clue *lexicon.Clue) {
	var first *flow.Edge
	at := x.graph.Nodes[id].At
	for _, e := range x.graph.EachOperand(id) {
		switch c := x.stated[e.From]; {
		case c == nil || e.Index:
		case first == nil:
			first, clue = e, c
		case c.Dimension != clue.Dimension:
			isOrdered := flow.IsComparison(at) && !flow.IsEquality(at)
			if (isOrdered || flow.IsCall(at) || e.Kind != flow.Operand && !isTravel(clue, c)) && x.graph.IsOwn(e.At) {
				x.clashes = append(x.clashes, [2]*flow.Edge{first, e})
			}
			return nil
		case flow.IsComparison(at):
			x.sound = append(x.sound, at)
		}
	}
	return clue
}

// isTravel reports whether two clues are to a time and a distance, which routing models add as if at speed 1.
func isTravel(a, b *lexicon.Clue) bool {
	return min(a.Dimension, b.Dimension) == "distance" && max(a.Dimension, b.Dimension) == "time"
}

// A replacement is a declaration that may be meant where an operand names another.
type replacement struct {
	operand *flow.Edge
	name    *syntax.Ident
	by      *flow.Quantity
	faults  int // what speaks against it
}

func (x *mixes) reportClash(usual, odd *flow.Edge) {
	all := append(x.replacements(odd, usual), x.replacements(usual, odd)...)
	slices.SortStableFunc(all, func(a, b replacement) int { return a.faults - b.faults })
	if len(all) > 0 && all[0].operand == usual || len(all) == 0 && x.agreeing(usual) < x.agreeing(odd) {
		usual, odd = odd, usual
	}
	c, other, at := x.stated[odd.From], x.stated[usual.From], odd.At
	if name := mentionOf(c.Quantity, at); name != nil {
		at = name
	}
	f := x.report(at, c.Dimension+"?", "%s looks like a %s, but is tied to %s, which looks like a %s",
		c.Quantity.Name, c.Dimension, other.Quantity.Name, other.Dimension).
		Note(c.At, "%s suggests %s", c, c.Dimension).
		Note(other.At, "%s suggests %s", other, other.Dimension)
	f.Operands = []source.Span{odd.At.Where(), usual.At.Where()}
	for _, r := range all[:min(len(all), maxFixes)] {
		f.Fixes = append(f.Fixes, x.replacing(r.name, r.by.Ident))
	}
}

// replacements returns the ways to give one operand the dimension of another.
func (x *mixes) replacements(operand, other *flow.Edge) (list []replacement) {
	old, wanted := x.stated[operand.From].Quantity, x.stated[other.From]
	name, fixed := mentionOf(old, operand.At), *old // a parameter may stand for a decision that is compared with another
	if other.Type().Var {
		fixed.Type.Type = types.Basic(old.Type.Kind)
	}
	for _, by := range x.called[wanted.Dimension] {
		if name == nil || !isLike(old, by) && !isLike(&fixed, by) || old.Field || by == wanted.Quantity && by.Dims == nil {
			continue
		}
		r := replacement{operand: operand, name: name, by: by}
		for _, speaksAgainst := range [...]bool{
			x.agreeing(operand) > x.agreeing(other),
			by == wanted.Quantity,
			x.evidence.Uses(by) > 0,                    // what is declared is meant to be used
			x.evidence.Uses(old) == 1 && !old.Type.Var, // a decision may be there only to be shown
			x.repeats(r),
			!slices.EqualFunc(old.Indexes, by.Indexes, func(a, b syntax.Index) bool { return x.Same(a.Set.Domain, b.Set.Domain) }),
		} {
			if speaksAgainst {
				r.faults++
			}
		}
		list = append(list, r)
	}
	return list
}

// agreeing counts the operands near one that state its dimension.
func (x *mixes) agreeing(operand *flow.Edge) (count int) {
	all := x.graph.Operands(operand.To)
	for _, e := range all[:min(len(all), maxTerms)] {
		if c := x.stated[e.From]; c != nil && c.Dimension == x.stated[operand.From].Dimension {
			count++
		}
	}
	return count
}

// repeats reports whether a replacement would write a comparison that the model has already.
func (x *mixes) repeats(r replacement) bool {
	const maxLength = 400 // nobody copies a longer one
	isShort := func(c syntax.Node) bool { return c.Where().Len() <= maxLength }
	if x.said == nil {
		x.said = make(map[wording]bool)
		for _, c := range lists.Filter(x.sound, isShort) {
			for name := range syntax.All[*syntax.Ident](c) {
				x.said[wording{x.Phrase(c, name), name.Name}] = true
			}
		}
	}
	at := x.graph.Nodes[r.operand.To].At
	return isShort(at) && x.said[wording{x.Phrase(at, r.name), r.by.Name}]
}

// mentionOf returns the first place where an expression names a declaration or a field, or nil.
func mentionOf(q *flow.Quantity, in syntax.Node) *syntax.Ident {
	for x := range syntax.All[syntax.Expr](in) {
		if field, ok := x.(*syntax.Select); ok {
			x = field.Name
		}
		if name, ok := x.(*syntax.Ident); ok && name.Name == q.Ident.Name {
			return name
		}
	}
	return nil
}
