package fix

// The guesses that change units, and leave the model's names as they are.

import (
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/infer/internal/edit/misfit"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

// mismatchFixes returns the slips undone, then the ways to state that the mix is meant, and apart from these a cast.
func (t *trials) mismatchFixes() (passed, casts []guess) {
	stated, casting := t.Offers(t.fault)
	// These few are tried first, as the search for a slip can spend the budget.
	passed, casts = t.passing(append(t.upcasts(t.fault), stated...), maxOffered), t.passing(casting, 1)
	var rate []guess
	for _, way := range t.Ways(t.fault) {
		if passed == nil && rate == nil && t.DropsFactor(way) {
			rate = t.passing([]diag.Fix{t.rate(way)}, 1)
		}
	}
	slips := t.slips()
	if slices.ContainsFunc(slips, func(g guess) bool { return g.isFactor }) {
		rate = nil // the model has a name for it
	}
	return slices.Concat(slips, passed, rate), casts
}

// upcasts rounds to a larger unit. That has no comment form, and MiniZinc must still read such a model.
func (f *finder) upcasts(fault *diag.Fault) (fixes []diag.Fix) {
	e := f.Edge(fault)
	if e == nil || f.Comments || e.Kind < flow.Assigned || e.Index {
		return nil
	}
	from, to := f.Solved.Values[e.From], f.Solved.Values[e.To]
	if !to.Known || to.Unit.Equal(from.Unit) || !f.model.Units.AreAlike(from.Unit, to.Unit) {
		return nil
	}
	at, unit := flow.Innermost(e.At).Where(), f.Solved.Solution.Graph().Spell(e.To, to.Unit)
	for _, way := range [...][2]string{{"ceil", "up to"}, {"floor", "down to"}, {"round", "to the nearest"}} {
		fixes = append(fixes, diag.Fix{
			Title: fmt.Sprintf("round %s %s %s", f.quote(at), way[1], unit),
			Edits: []source.Edit{source.Insertion(at.Start, way[0]+"("+unit+", "), source.Insertion(at.End, ")")},
		})
	}
	return fixes
}

func (f *finder) unknownUnitFixes(fault *diag.Fault) []diag.Fix {
	file, name := f.model.FileAt(fault.Start), f.model.Text(fault.Span)
	if file.Data || strings.HasPrefix(name, "$") {
		return fault.Fixes
	}
	item := func(title, text string) diag.Fix {
		return diag.Fix{Title: title, Edits: []source.Edit{annotate.Item(file, text, f.Comments)}}
	}
	if _, ok := unittable.BuiltinDimension(name); ok {
		return []diag.Fix{item("include units.mzn", `include "units.mzn"`)}
	}
	if declaration, ok := f.model.Units.Prefixed(name); ok {
		return append(slices.Clone(fault.Fixes), item("declare `"+declaration+"`", declaration))
	}
	return append(slices.Clone(fault.Fixes), item("declare the unit "+name, "unit type "+name))
}

// scaleFixes gives a number or a declaration each of the units that it is likely to be in.
func (f *finder) scaleFixes(fault *diag.Fault) (fixes []diag.Fix) {
	i := slices.IndexFunc(f.Guesses, func(g scale.Guess) bool { return g.Fault == fault })
	if i < 0 {
		return nil
	}
	guess := f.Guesses[i]
	for _, unit := range guess.Likely {
		if e := guess.Edge; e != nil {
			fixes = append(fixes, f.Number(e, unit))
			continue
		}
		q := guess.Quantity
		edits := f.Solved.Edits(f.Solved.Declare(q, unit, flow.Either), f.Comments)
		fixes = append(fixes, diag.Fix{Title: fmt.Sprintf("declare %s in %s", q.Name, f.Graph.Notation.Spell(unit)), Edits: edits})
	}
	return fixes
}

// factorFixes removes a factor that converts by hand.
func (f *finder) factorFixes(fault *diag.Fault) []diag.Fix {
	if f.Comments || len(fault.Notes) == 0 { // in comments, nothing would insert it
		return nil
	}
	factor := fault.Notes[0].Span
	for _, n := range slices.Backward(f.index.pathTo(factor)) {
		product, ok := n.(*syntax.Chain)
		if !ok {
			continue
		}
		at := factor
		switch i := slices.IndexFunc(product.Links, func(l syntax.Link) bool { return l.X.Where() == factor }); {
		case i < 0:
			continue
		case i > 0:
			at.Start = product.Gap(i).Start
		case syntax.OpOf(product) == syntax.Mul:
			at.End = product.Gap(1).End
		default:
			return nil
		}
		return []diag.Fix{{Title: "remove the factor " + f.quote(factor) + ", which mzu inserts", Edits: []source.Edit{{Span: at}}}}
	}
	return nil
}

// conversionFixes writes out the conversion of a single number.
func (f *finder) conversionFixes(fault *diag.Fault) []diag.Fix {
	if e := f.Edge(fault); e != nil {
		return []diag.Fix{f.rate(misfit.Way{{Edge: e, Unit: f.Solved.UnitOf(e.To)}})}
	}
	return nil
}
