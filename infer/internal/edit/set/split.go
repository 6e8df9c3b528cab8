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
	"mzu/units"
)

// Split returns a draft in which two declarations have different units. If they
// share one, the second gets a new unit, or the first if that takes fewer casts.
func Split(d *revise.Draft, p *annotate.Proposal, a, b *flow.Quantity) (*revise.Draft, error) {
	unitOf := func(q *flow.Quantity) units.Unit { return p.Solution.Graph().Coarsen(p.UnitOf(q.Node), nil) }
	switch {
	case !unitOf(a).Equal(unitOf(b)):
		return Set(d, p, []Answer{answer(a, unitOf(a)), answer(b, unitOf(b))})
	case hasFactor(unitOf(b), flow.IsVariable):
		return nil, d.Refuse(b.Ident.Span, "each call chooses the unit of %s", b.Name)
	}
	next, err := Set(d, p, []Answer{answer(a, unitOf(a)), answer(b, freshUnit(p, b))})
	other, failure := Set(d, p, []Answer{answer(b, unitOf(b)), answer(a, freshUnit(p, a))})
	if failure == nil && (err != nil || len(other.Casts()) < len(next.Casts())) {
		return other, nil
	}
	return next, err
}

func answer(q *flow.Quantity, u units.Unit) Answer {
	a := Answer{q, new(syntax.Unit)}
	for _, f := range u.Factors() {
		a.Unit.Factors = append(a.Unit.Factors, syntax.UnitFactor{Name: &syntax.Ident{Name: f.Basic.Name()}, Power: f.Exp})
	}
	return a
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
