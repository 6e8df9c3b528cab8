package annotate

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// writeCasts casts the edges that are cut, and those of the wrong kind.
func (w *writer) writeCasts() {
	for x, rate := range w.g.Rates {
		w.put(x, target{unit: rate}, false, false)
	}
	for _, e := range w.CoordKinds.Casts {
		t := target{unit: w.UnitOf(e.From), coord: w.CoordKinds.IsCoordAt(e)}
		if t.reason = "a coordinate is used as a difference"; t.coord {
			t.reason = "a difference is used as a coordinate"
		}
		if at := flow.Innermost(e.At); w.g.IsCastable(e) && !w.NoCoordKinds {
			w.put(at, t, true, !flow.IsAtom(at))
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
		t.reason, t.any = c.Reason, !w.isKnown(t.unit) || t.coord && w.NoCoordKinds
		w.cast(e.At, e.From, t)
	}
	if w.Strict && w.g.WrittenFine {
		w.castLoose()
	}
}

func (w *writer) targetOf(e *flow.Edge) target {
	to := e.To
	t := target{unit: w.UnitOf(to), coord: w.CoordKinds.IsCoordAt(e)}
	if q := w.g.QuantityOf(to); q != nil && q.Written != nil {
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
	n := &w.g.Nodes[id]
	switch {
	case flow.IsAtom(x):
		w.put(x, t, true, false)
	case t.coord || isRegrouped(x) || n.At == nil || n.At.Where() != x.Where():
		w.put(x, t, true, true)
	case n.Op == flow.Meet:
		for _, e := range w.g.Operands(id) {
			if e.From.HasUnit() {
				w.cast(e.At, e.From, t)
			} else if e.From.IsBare() && w.Strict {
				w.annotateBare(e.At, target{unit: t.unit})
			}
		}
	case n.Op != flow.Product || !w.castFactor(id, t):
		w.put(x, t, true, true)
	}
}

// isRegrouped reports whether MiniZinc 2.6 groups x in another way than 2.10,
// as it does -a^2, so that brackets in comments can go only around all of it.
func isRegrouped(x syntax.Node) bool {
	if sign, ok := x.(*syntax.Unary); ok {
		power, ok := sign.X.(*syntax.Chain)
		return ok && power.Links[1].Op == syntax.Pow || isRegrouped(sign.X)
	}
	return false
}

// castFactor gives a product another unit through one factor, and reports
// whether it has a suitable one. A number is best: it becomes a rate.
func (w *writer) castFactor(id flow.ID, t target) bool {
	var chosen *flow.Edge
	edges := w.g.Operands(id)
	for i := range edges {
		if e := &edges[i]; abs(int64(e.Exp)) == 1 && e.From != flow.Flag && (chosen == nil || factorRank(e) <= factorRank(chosen)) {
			chosen = e
		}
	}
	// The left operand of mod is tied to the right one, so it cannot change alone.
	if chosen == nil || len(edges) == 1 && chosen.At.Where().End != w.g.Nodes[id].At.Where().End {
		return false
	}
	// new factor = old factor * (new product / old product)^exp
	table := w.g.Model.Units
	unit, err := table.Quotient(t.unit, w.UnitOf(id)).Pow(int(chosen.Exp))
	if chosen.From.HasUnit() {
		unit = table.Times(unit, w.UnitOf(chosen.From))
	}
	_, ok := w.spell(target{unit: unit})
	if t.any = t.any || !w.isKnown(unit) || !w.All && !isSimple(unit); !t.any && (err != nil || !ok) {
		return false
	}
	if t.unit = unit; chosen.From.HasUnit() {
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
	switch n := x.(type) {
	case *syntax.Range:
		t.coord = false
		for _, bound := range [...]syntax.Expr{n.Lo, n.Hi} {
			if bound != nil {
				w.annotateBare(bound, t)
			}
		}
		return
	case *syntax.Unary:
		if n.Op != syntax.Not && !t.coord && !isRegrouped(n) {
			w.annotateBare(n.X, t)
			return
		}
	case *syntax.Chain:
		if links := carriers(n); links != nil && !t.coord {
			for _, link := range links {
				w.annotateBare(link.X, t)
			}
			return
		}
	}
	w.put(x, t, t.reason != "", !flow.IsAtom(x))
}

// carriers returns the operands that give a chain of bare numbers its unit,
// or nil if it takes none from them.
func carriers(x *syntax.Chain) []syntax.Link {
	switch op := x.Links[1].Op; {
	case syntax.Union <= op && op <= syntax.WeakSub, op == syntax.Concat, op == syntax.Default:
		return x.Links
	case syntax.Mul <= op && op <= syntax.WeakDiv:
		return x.Links[:1]
	}
	return nil
}

func rank(later bool) int {
	if later {
		return 1
	}
	return 0
}

func abs(n int64) int64 { return max(n, -n) }
