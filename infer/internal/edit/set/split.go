package set

import (
	"slices"
	"strconv"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/revise"
	"mzu/infer/internal/propose/naming"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// Split returns a draft in which two declarations have different units. If they
// share one, the second gets a new unit, or the first if that takes fewer casts.
func Split(d *revise.Draft, p *annotate.Proposal, a, b *flow.Quantity) *revise.Draft {
	keepA, keepB := answer(a, coarseUnit(p, a)), answer(b, coarseUnit(p, b))
	switch {
	case !coarseUnit(p, a).Equal(coarseUnit(p, b)):
		return Set(d, p, []Answer{keepA, keepB})
	case hasFactor(coarseUnit(p, b), flow.IsVariable):
		return d.Refused(b.Ident.Start, "each call chooses the unit of %s", b.Name)
	}
	next := Set(d, p, []Answer{keepA, answer(b, freshUnit(p, b))})
	other := Set(d, p, []Answer{keepB, answer(a, freshUnit(p, a))})
	if other.Err == nil && (next.Err != nil || len(other.Casts()) < len(next.Casts())) {
		return other
	}
	return next
}

func answer(q *flow.Quantity, u units.Unit) Answer {
	return Answer{q, &syntax.Unit{Factors: lists.Map(u.Factors(), func(f units.Factor) syntax.UnitFactor {
		return syntax.UnitFactor{Name: &syntax.Ident{Name: f.Basic.Name()}, Power: f.Exp}
	})}}
}

// freshUnit calls a unit after a declaration.
func freshUnit(p *annotate.Proposal, q *flow.Quantity) units.Unit {
	g, stem := p.Solution.Graph(), strings.Trim(strings.ReplaceAll(q.Name, ".", "_"), "_")
	if !syntax.IsPlainName(stem) {
		stem = "quantity"
	}
	isTaken := func(name string) bool {
		_, isBuiltin := unittable.BuiltinDimension(name)
		return isBuiltin || g.Model.Units.Declares(name) || slices.ContainsFunc(g.FineNames, func(fine *syntax.Ident) bool { return fine.Name == name }) ||
			slices.ContainsFunc(p.Basis, func(u naming.Unit) bool { return u.Basic.Name() == name })
	}
	name := stem
	for n := 2; isTaken(name); n++ {
		name = stem + strconv.Itoa(n)
	}
	return units.Of(units.New(name))
}
