package annotate

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// writeCasts casts the edges that are cut, and those of the wrong kind.
func (w *writer) writeCasts() {
	for x, rate := range w.g.Rates {
		w.annotate(x, target{unit: rate})
	}
	for _, e := range w.CoordKinds.Casts {
		t := target{unit: w.UnitOf(e.From), kind: w.CoordKinds.At(e), reason: "a coordinate is used as a difference"}
		if t.kind == flow.Coord {
			t.reason = "a difference is used as a coordinate"
		}
		if w.g.IsCastable(e) && !w.NoCoordKinds {
			w.castWhole(e.At, t)
		}
	}
	for _, c := range w.Cuts {
		e := c.Edge
		isClaimed := func(id flow.ID) bool {
			return w.Claimed != nil && !w.UnitOf(id).IsOne() && w.Open.Reason(w.UnitOf(id)) != "" && w.isKnown(w.UnitOf(id))
		}
		if c.IsSuspect() || w.Open.Spares(e) && !isClaimed(e.From) && !isClaimed(e.To) {
			continue
		}
		t := w.targetOf(e)
		t.reason, t.any = c.Reason, !w.isKnown(t.unit) || t.kind == flow.Coord && w.NoCoordKinds
		w.cast(e.At, e.From, t)
	}
	if w.Strict && w.g.WrittenFine {
		w.castLoose()
	}
}

func (w *writer) targetOf(e *flow.Edge) target {
	t := target{unit: w.UnitOf(e.To), kind: w.CoordKinds.At(e)}
	if q := w.g.QuantityOf(e.To); q != nil && q.Written != nil {
		t.binders = w.binders(q, t.unit) // a definition can name them
	}
	return t
}

// cast gives x, whose node is id, another unit. Where x is no atom, it changes
// the operands: each term of a sum, or one factor of a product.
func (w *writer) cast(x syntax.Node, id flow.ID, t target) {
	x = flow.Innermost(x)
	for w.g.Nodes[id].Op == flow.Subst {
		id = w.g.Nodes[id].Arg
	}
	switch n := &w.g.Nodes[id]; {
	case flow.IsAtom(x) || t.kind == flow.Coord || isRegrouped(x) || n.At == nil || n.At.Where() != x.Where():
		w.castWhole(x, t)
	case n.Op == flow.Meet:
		for _, e := range w.g.Operands(id) {
			if e.From.HasUnit() {
				w.cast(e.At, e.From, t)
			} else if e.From.IsBare() && w.Strict {
				w.annotateBare(e.At, target{unit: t.unit})
			}
		}
	case n.Op != flow.Product || !w.castFactor(id, t):
		w.castWhole(x, t)
	}
}

// isRegrouped reports whether MiniZinc 2.6 groups x in another way than 2.10,
// as it does -a^2, so that brackets in comments can go only around all of it.
func isRegrouped(x syntax.Node) bool {
	sign, ok := x.(*syntax.Unary)
	return ok && (syntax.OpOf(sign.X) == syntax.Pow || isRegrouped(sign.X))
}

// castFactor gives a product another unit through one factor, and reports
// whether it has a suitable one. A number is best: it becomes a rate.
func (w *writer) castFactor(id flow.ID, t target) bool {
	var chosen *flow.Edge
	for _, e := range w.g.EachOperand(id) {
		if (e.Exp == 1 || e.Exp == -1) && e.From != flow.Flag && (chosen == nil || factorRank(e) <= factorRank(chosen)) {
			chosen = e
		}
	}
	// The left operand of mod is tied to the right one, so it cannot change alone.
	if chosen == nil || w.g.Nodes[id].Count == 1 && chosen.At.Where().End != w.g.Nodes[id].At.Where().End {
		return false
	}
	// new factor = old factor * (new product / old product)^exp
	table := w.g.Model.Units
	unit, err := table.Quotient(t.unit, w.UnitOf(id)).Pow(int(chosen.Exp))
	if chosen.From.HasUnit() {
		unit = table.Times(unit, w.UnitOf(chosen.From))
	}
	_, ok := w.spell(flow.Wild, target{unit: unit})
	t.unit = unit
	t.any = t.any || !w.isKnown(unit) || !w.All && !isSimple(unit)
	if !t.any && (err != nil || !ok) {
		return false
	}
	if chosen.From.HasUnit() {
		w.cast(chosen.At, chosen.From, t)
		return true
	}
	if !t.any { // a unit on a number is a rate, which is checked as any other
		t.reason = ""
	}
	w.annotateBare(chosen.At, t)
	return true
}

// isSimple reports whether a unit is 1, basic, or one basic unit for each of another.
func isSimple(u units.Unit) bool {
	f := u.Factors()
	return u.IsOne() || flow.IsBasic(u) || len(f) == 2 && f[0].Exp*f[1].Exp == -1
}

// factorRank orders factors by how well they take a cast; lower is better.
func factorRank(e *flow.Edge) int {
	return 8*rank(!flow.IsAtom(e.At)) + 4*rank(e.From.HasUnit() || e.Type().Var) + 2*rank(e.Exp < 0) + rank(e.Type().Var)
}

// annotateBare gives a unit to an expression that is a bare number.
func (w *writer) annotateBare(x syntax.Node, t target) {
	x = flow.Innermost(x)
	if syntax.Is[*syntax.Range](x) {
		t.kind = flow.Either
	}
	if parts := carriers(x); parts != nil && t.kind != flow.Coord {
		for _, part := range parts {
			w.annotateBare(part, t)
		}
		return
	}
	w.put(x, t, t.reason != "")
}

// carriers returns the operands that give an expression of bare numbers its unit,
// or nil if it takes none from them.
func carriers(x syntax.Node) (parts []syntax.Expr) {
	switch x := x.(type) {
	case *syntax.Range:
		return slices.DeleteFunc([]syntax.Expr{x.Lo, x.Hi}, func(bound syntax.Expr) bool { return bound == nil })
	case *syntax.Unary:
		if x.Op != syntax.Not && !isRegrouped(x) {
			return append(parts, x.X)
		}
	case *syntax.Chain:
		op := syntax.OpOf(x)
		for i, link := range x.Links {
			if syntax.Union <= op && op <= syntax.WeakSub || op == syntax.Concat || op == syntax.Default || i == 0 && syntax.Mul <= op && op <= syntax.WeakDiv {
				parts = append(parts, link.X)
			}
		}
	}
	return parts
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}
