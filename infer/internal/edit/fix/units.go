package fix

// The guesses that change units, and leave the model's names as they are.

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/edit/annotate"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// unitFixes returns the guesses for a mismatch that is meant: upcasts and units on numbers, and the ways to cast.
func (f *finder) unitFixes(fault *diag.Fault) (stated, casts []diag.Fix) {
	e := f.edge(fault)
	if e == nil {
		return nil, nil
	}
	if edit, cast, ok := f.annotationAsCast(fault); ok {
		return nil, []diag.Fix{f.castFix([]source.Edit{edit}, []annotate.Mark{cast})}
	}
	var numbers []diag.Fix
	for _, way := range f.retypings(fault, e) {
		if !f.isCastable(way) {
			continue
		}
		if edits, cast := f.retype(way); len(cast) == 0 {
			numbers = append(numbers, f.numberFix(edits))
		}
		if edits, cast := f.retype(f.asCasts(way)); len(cast) > 0 && !way[0].Edge.From.IsBare() {
			casts = append(casts, f.castFix(edits, cast))
		}
	}
	return append(f.upcasts(e), numbers...), casts
}

// retype returns the edits that carry out some retypings, and the casts among them.
func (f *finder) retype(list []annotate.Retyping) ([]source.Edit, []annotate.Mark) {
	marks := f.Solved.Retype(list)
	return f.Solved.Edits(marks, f.Comments), annotate.CastsIn(marks)
}

func (f *finder) castFix(edits []source.Edit, casts []annotate.Mark) diag.Fix {
	title := fmt.Sprintf("if the mix is meant, cast %s to %s", f.quote(casts[0].At), casts[0].Unit)
	if len(casts) > 1 {
		title += fmt.Sprintf(", and %d more", len(casts)-1)
	}
	return diag.Fix{Title: title, Edits: edits}
}

// numberFix names the edits that give a number its unit.
func (f *finder) numberFix(edits []source.Edit) diag.Fix {
	if len(edits) == 0 {
		return diag.Fix{}
	}
	last := edits[len(edits)-1]
	unit := last.Text[strings.LastIndex(last.Text, "@")+1:]
	unit = strings.TrimSuffix(unit, "*/")
	if strings.HasPrefix(unit, "(") {
		unit = unit[1 : len(unit)-1]
	}
	what := "the numbers"
	if path := pathTo(f.model, source.Span{Start: last.Start - 1, End: last.Start}); len(edits) == 1 && len(path) > 0 {
		what = f.quote(path[len(path)-1])
	}
	return diag.Fix{Title: fmt.Sprintf("give %s the unit %s", what, unit), Edits: edits}
}

// upcasts rounds to a larger unit. That has no comment form, and MiniZinc must still read such a model.
func (f *finder) upcasts(e *flow.Edge) []diag.Fix {
	from, to := f.Solved.Values[e.From], f.Solved.Values[e.To]
	_, err := units.Downcast(to.Unit, from.Unit)
	if f.Comments || e.Kind < flow.Assigned || e.Index || !to.Known || to.Unit.Equal(from.Unit) || errors.Is(err, units.ErrNoDowncast) {
		return nil
	}
	var fixes []diag.Fix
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
			edits, _ := f.retype([]annotate.Retyping{f.retyping(e, check.Value{Unit: unit, CoordKind: f.kindAt(e)})})
			fixes = append(fixes, f.numberFix(edits))
			continue
		}
		s := guess.Quantity
		edits := f.Solved.Edits(f.Solved.Declare(s, unit, flow.Either), f.Comments)
		fixes = append(fixes, diag.Fix{Title: fmt.Sprintf("declare %s in %s", s.Name, f.Graph.Notation.Spell(unit)), Edits: edits})
	}
	return fixes
}

// kindAt returns the kind of what an operand meets.
func (f *finder) kindAt(e *flow.Edge) flow.CoordKind {
	if sides := f.sides(e.To); len(sides) > 0 {
		return sides[0].value.CoordKind
	}
	return flow.Either
}

// factorFixes removes a factor that converts by hand.
func (f *finder) factorFixes(fault *diag.Fault) []diag.Fix {
	if f.Comments || len(fault.Notes) == 0 { // in comments, nothing would insert it
		return nil
	}
	factor := fault.Notes[0].Span
	path := pathTo(f.model, factor)
	for _, n := range slices.Backward(path) {
		product, ok := n.(*syntax.Chain)
		if !ok {
			continue
		}
		at := factor
		switch i := slices.IndexFunc(product.Links, func(l syntax.Link) bool { return l.X.Where() == factor }); {
		case i < 0:
			continue
		case i > 0:
			at.Start = product.Links[i-1].X.Where().End
		case product.Links[1].Op == syntax.Mul:
			at.End = product.Links[1].X.Where().Start
		default:
			return nil
		}
		return []diag.Fix{{Title: "remove the factor " + f.quote(factor) + ", which mzu inserts", Edits: []source.Edit{{Span: at}}}}
	}
	return nil
}

// conversionFixes writes out the conversion of a single number.
func (f *finder) conversionFixes(fault *diag.Fault) []diag.Fix {
	e := f.edge(fault)
	i := slices.IndexFunc(f.Conversions, func(c check.Conversion) bool { return c.At.Where() == fault.Span })
	if e == nil || i < 0 || !f.Conversions[i].Factor.IsInt() || !f.Graph.TakesCast(e) {
		return nil
	}
	if t := e.Type(); t.Kind >= types.Array || t.Set || t.Opt || f.Solved.Values[e.From].CoordKind == flow.Coord {
		return nil
	}
	before, after := "(", ""
	if !flow.IsAtom(e.At) {
		before, after = "((", ")"
	}
	factor, unit := f.Conversions[i].Factor.RatString(), f.Graph.Spell(e.To, f.Solved.UnitOf(e.To))
	return []diag.Fix{{
		Title: fmt.Sprintf("multiply %s by %s, and cast it to %s", f.quote(e.At), factor, unit),
		Edits: []source.Edit{source.Insertion(fault.Start, before), source.Insertion(fault.End, fmt.Sprintf("%s * %s)/*@!%s*/", after, factor, unit))},
	}}
}
