package fix

// Where a cast would drop a factor, the fix is that factor: a quantity of the
// model that has the unit that is lacking, as in draw[t] * step, or else a rate.

import (
	"fmt"
	"math/big"
	"strings"

	"mzu/infer/internal/edit/misfit"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// scaled returns the fix that multiplies or divides the operands of a way by a factor.
func (f *finder) scaled(way misfit.Way, factor string, divide, float bool) (fix diag.Fix) {
	var terms []string
	for _, r := range way {
		x, op := termOf(r.Edge), " * "
		t := f.info.TypeOf(x)
		if !t.IsNumber() || t.Set || t.Opt || !f.Graph.TakesCast(r.Edge) {
			return diag.Fix{}
		}
		if divide && (float || t.Kind == types.Float) {
			op = " / "
		} else if divide {
			op = " div "
		}
		if !flow.IsAtom(x) && !isProduct(x) {
			fix.Edits, op = append(fix.Edits, source.Insertion(x.Where().Start, "(")), ")"+op
		}
		fix.Edits, terms = append(fix.Edits, source.Insertion(x.Where().End, op+factor)), append(terms, f.quote(x))
	}
	verb := "multiply"
	if divide {
		verb = "divide"
	}
	fix.Title = fmt.Sprintf("%s %s by %s", verb, strings.Join(terms, " and "), strings.NewReplacer("/*", "", "*/", "").Replace(factor))
	return fix
}

func isProduct(n syntax.Node) bool {
	return syntax.Mul <= syntax.OpOf(n) && syntax.OpOf(n) <= syntax.WeakDiv
}

// termOf returns what to scale for an edge. In a sum over a loop, that is each term, as each may have its own factor.
func termOf(e *flow.Edge) syntax.Node {
	x := flow.Innermost(e.At)
	if list := syntax.CallOf(x, "sum").Only(); list != nil {
		x = list
	}
	if list, ok := x.(*syntax.Comprehension); ok {
		return flow.Innermost(list.Body)
	}
	return x
}

// missing returns a guess for each quantity that has the unit that a way lacks, or its inverse.
func (t *trials) missing(way misfit.Way) (guesses []guess) {
	table, coarse := t.model.Units, func(u units.Unit) units.Unit { return t.Graph.Coarsen(u, nil) }
	from, to := coarse(t.Solved.UnitOf(way[0].Edge.From)), coarse(way[0].Unit)
	if len(way) > maxTerms || way[0].Edge.From.IsBare() || table.AreAlike(from, to) {
		return nil
	}
	visible := t.survey.visible(termOf(way[0].Edge).Where().Start)
	for _, obj := range visible {
		number := t.Graph.TypeOf(obj).Member()
		if obj.Class != types.Variable || obj.Declared == nil || !number.IsNumber() || obj.Type.Set || number.Set || number.Enum != nil {
			continue
		}
		unit := coarse(t.Solved.UnitOf(number.Node))
		divide := table.AreAlike(from, table.Times(to, unit))
		if !divide && !table.AreAlike(table.Times(from, unit), to) {
			continue
		}
		if factor, ok := t.element(obj, visible); ok {
			fix := t.scaled(way, factor, divide, number.Kind == types.Float)
			guesses = append(guesses, guess{Fix: fix, isFactor: true, score: t.scoreFactor(obj, divide, t.DropsFactor(way))})
		}
	}
	return guesses
}

// element names a number, or the element of an array that the innermost loops over its index sets select.
func (t *trials) element(obj *types.Object, visible []*types.Object) (text string, ok bool) {
	var subscripts []string
	for _, index := range obj.Declared.Indexes {
		loop := lists.Find(visible, func(v *types.Object) bool {
			return v.LoopsOver() != nil && t.info.Same(v.LoopsOver(), index.Set.Domain)
		})
		if loop == nil && len(obj.Declared.Indexes) == 1 { // a trial tells whether the innermost loop will do, as over 2..n
			loop = lists.Find(visible, func(v *types.Object) bool { return v.LoopsOver() != nil })
		}
		if loop == nil {
			return "", false
		}
		subscripts = append(subscripts, t.model.Text(loop.Ident.Span))
	}
	text = t.model.Text(obj.Ident.Span)
	if subscripts != nil {
		text += "[" + strings.Join(subscripts, ", ") + "]"
	}
	return text, true
}

// rate returns the fix that writes the factor of a way as a number with a unit, or one with no edits.
func (f *finder) rate(way misfit.Way) diag.Fix {
	table := f.model.Units
	from, to := f.Solved.UnitOf(way[0].Edge.From), way[0].Unit
	factor, condition := factorBetween(table, from, to)
	unit := table.Quotient(to, from)
	if factor == nil { // as the time step is, from kW to kWh
		factor, condition, unit = big.NewRat(1, 1), ", if that is meant", table.Multiply(to, table.Quotient(units.Unit{}, from))
	}
	inverse := table.Quotient(units.Unit{}, unit)
	divide := !factor.IsInt() || flow.IsBasic(inverse)
	if divide {
		factor, unit = new(big.Rat).Inv(factor), inverse
	}
	if !factor.IsInt() || factor.Num().BitLen() == 1 && !flow.IsBasic(unit) {
		return diag.Fix{}
	}
	mark := "@" + unittable.Atom(f.Graph.Notation.Spell(unit))
	if f.Comments {
		mark = "/*" + mark + "*/"
	}
	fix := f.scaled(way, factor.RatString()+mark, divide, false)
	fix.Title += condition
	return fix
}

// factorBetween returns how many of one unit make another, or nil. Between years
// and days it takes the usual factor, and says so.
func factorBetween(table *unittable.Table, from, to units.Unit) (factor *big.Rat, condition string) {
	const daysInYear = 365
	factor, _ = table.Ratio(from, to)
	day, hasDays := table.Lookup("day")
	year, hasYears := table.Lookup("year")
	if factor != nil || !hasDays || !hasYears {
		return factor, ""
	}
	condition = fmt.Sprintf(", if a year has %d days", daysInYear)
	if factor, _ = table.Ratio(table.Times(from, day), table.Times(to, year)); factor != nil {
		return new(big.Rat).Mul(factor, big.NewRat(daysInYear, 1)), condition
	}
	if factor, _ = table.Ratio(table.Times(from, year), table.Times(to, day)); factor != nil {
		return new(big.Rat).Mul(factor, big.NewRat(1, daysInYear)), condition
	}
	return nil, ""
}
