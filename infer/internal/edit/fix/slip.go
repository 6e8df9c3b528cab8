package fix

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

const (
	// maxSlips is how many corrections of names are worth choosing from.
	maxSlips = 3
	// maxFinalists is how many are tried out before those are chosen.
	maxFinalists = 6
	// maxGuesses is how many are weighed for one fault, and guessCost what each takes from the budget.
	maxGuesses, guessCost = 3000, 5
)

// A guess is a slip that may have been made, with its undoing.
type guess struct {
	diag.Fix
	score points
	// Guesses that are alike give the same units to the same place, so one trial rules out all.
	alike likeness
}

type likeness struct {
	at    *use
	units string
}

// slips returns the fixes that undo a wrong name or a swap.
func (t *trials) slips() []diag.Fix {
	if t.survey == nil || !t.survey.span.Contains(t.home.Where()) {
		t.survey, t.left = surveyAround(t.Graph, t.index, t.home), t.left-maxSurveyed/2
	}
	path := pathTo(t.model, t.fault.Span)
	if len(path) == 0 {
		return nil
	}
	guesses := append(t.swaps(path), t.signs(path)...)
	ratio := t.ratio()
	for _, s := range t.survey.suspects(t.Solved.Solution.Graph(), t.fault, jointOf(path)) {
		more := t.replacements(s, ratio)
		guesses, t.left = append(guesses, more...), t.left-guessCost*len(more)
		if len(guesses) > maxGuesses {
			break
		}
	}
	byScore := func(a, b guess) int { return cmp.Compare(b.score, a.score) }
	slices.SortStableFunc(guesses, byScore)
	var finalists []guess
	failed := make(map[likeness]bool)
	for _, g := range guesses {
		if len(finalists) == maxFinalists || t.left <= 0 {
			break
		}
		if g.alike.at != nil && failed[g.alike] {
			continue
		}
		o, ok := t.try(g.Edits)
		if failed[g.alike] = !ok; ok {
			g.score += o.score()
			finalists = append(finalists, g)
		}
	}
	slices.SortStableFunc(finalists, byScore)
	var fixes []diag.Fix
	for _, g := range finalists[:min(len(finalists), maxSlips)] {
		if g.score >= finalists[0].score-maxGap {
			fixes = append(fixes, g.Fix)
		}
	}
	return t.located(fixes)
}

// located adds its place to the title of each fix that is not on the fault's line, or has a namesake.
func (t *trials) located(fixes []diag.Fix) []diag.Fix {
	titles := make(map[string]int)
	for _, f := range fixes {
		titles[f.Title]++
	}
	home := t.model.FileAt(t.fault.Start).Source
	for i, f := range fixes {
		at := f.Edits[0].Start
		file := t.model.FileAt(at).Source
		switch line, column := file.Position(at); {
		case file != home:
			fixes[i].Title += fmt.Sprintf(" at %s:%d:%d", filepath.Base(file.Name), line, column)
		case titles[f.Title] > 1 || !home.Line(t.fault.Start).Contains(f.Edits[0].Span):
			fixes[i].Title += fmt.Sprintf(" at %d:%d", line, column)
		}
	}
	return fixes
}

// ratio returns by what the two units of the fault differ.
func (t *trials) ratio() units.Unit {
	e := t.edge(t.fault)
	if e == nil {
		return units.Unit{}
	}
	ways := t.retypings(t.fault, e)
	if len(ways) == 0 {
		return units.Unit{}
	}
	return t.over(ways[0][0].Unit, t.Solved.Values[ways[0][0].Edge.From].Unit)
}

// over returns the quotient of two units, whatever their scales and fine counts.
func (f *finder) over(u, v units.Unit) units.Unit {
	var factors []units.Factor
	for i, unit := range [...]units.Unit{u, v} {
		for _, factor := range f.Graph.Coarsen(unit, nil).Factors() {
			factors = append(factors, units.Factor{Basic: factor.Basic.Family(), Exp: (1 - 2*i) * factor.Exp})
		}
	}
	quotient, _ := units.Product(factors...) // on an overflow it is 1, which tells nothing
	return quotient
}

// leaves returns the nodes of a type's numbers and index sets.
func leaves(t flow.Type) []flow.ID {
	var nodes []flow.ID
	switch t.Kind {
	case types.Array:
		for i := range t.Dims {
			nodes = append(nodes, t.Dim(i).Node)
		}
		return append(nodes, leaves(t.Member())...)
	case types.Record:
		for _, field := range t.Fields {
			nodes = append(nodes, leaves(t.Field(field.Name))...)
		}
		return nodes
	}
	return []flow.ID{t.Node}
}

// replacements returns a guess for each name that could stand in the place of a suspect.
func (t *trials) replacements(s suspect, ratio units.Unit) []guess {
	var guesses []guess
	for _, n := range t.survey.visible(s.use) {
		if n != s.name && mayReplace(n, s.use) {
			guesses = append(guesses, guess{
				Fix:   diag.Fix{Title: t.replacing(s.use, n), Edits: []source.Edit{{Span: s.Span, Text: n.text}}},
				score: t.score(s, n, ratio), alike: likeness{s.use, t.unitsOf(n)},
			})
		}
	}
	return guesses
}

// unitsOf describes all that a trial can tell about a name.
func (t *trials) unitsOf(n *name) string {
	if isOpen(t.Solved.Solution.Graph(), n.typ) || n.typ.Enum != nil {
		return n.ident
	}
	var text strings.Builder
	for _, id := range leaves(n.typ) {
		v := t.Solved.Values[id]
		fmt.Fprint(&text, v.Unit, v.CoordKind, v.Known, " ")
	}
	return text.String() + fmt.Sprint(n.typ.Var)
}

// closes reports whether one name differs from another just as the two sides of the fault do.
func (t *trials) closes(n, old *name, ratio units.Unit) bool {
	olds := leaves(old.typ)
	for i, id := range leaves(n.typ) {
		v, w := t.Solved.Values[id], t.Solved.Values[olds[i]]
		if d := t.over(v.Unit, w.Unit); ratio.IsOne() {
			if d.IsOne() && (v.CoordKind != w.CoordKind || !v.Unit.Equal(w.Unit)) {
				return true
			}
		} else if d.Equal(ratio) || t.over(units.Unit{}, d).Equal(ratio) {
			return true
		}
	}
	return false
}

// mayReplace reports whether a name has the shape of another, and can be named in its place.
func mayReplace(n *name, u *use) bool {
	got, want := asPar(n.typ.Type), asPar(u.name.typ.Type)
	if got.Kind == types.Int { // a trial tells whether another enum will do
		got.Enum = want.Enum
	}
	if got.Kind == types.Unknown || !standsFor(got, want) {
		return false
	}
	if n.decl != nil && slices.ContainsFunc(n.decl.Anns, isOutputOnly) {
		return false
	}
	return n.symbol == nil || u.item.declares == nil || !needs(n.symbol, u.item.declares, make(map[*symbol]bool))
}

func isOutputOnly(annotation syntax.Expr) bool {
	name, ok := annotation.(*syntax.Ident)
	return ok && name.Name == "output_only"
}

// replacing words a replacement, with the subscripted array or the generator that it is in.
func (t *trials) replacing(u *use, n *name) string {
	title := "replace " + u.name.text + " with " + n.text
	for i := len(u.path) - 2; i >= 0; i-- {
		switch holder := u.path[i].(type) {
		case *syntax.Access:
			return title + " in " + t.quote(holder)
		case *syntax.Comprehension:
			for _, g := range holder.Generators {
				if g.X == u.path[i+1] {
					return title + " in " + t.quote(source.Span{Start: g.Names[0].Start, End: g.X.Where().End})
				}
			}
		}
	}
	return title
}

// maxSwapped bounds the subscripts or arguments whose pairs are tried.
const maxSwapped = 12

// swaps returns a guess for each exchange of a subscript or an argument that holds the fault with another.
func (t *trials) swaps(path []syntax.Node) []guess {
	var guesses []guess
	for _, holder := range slices.Backward(path) {
		var parts []syntax.Expr
		switch holder := holder.(type) {
		case *syntax.Access:
			parts = holder.Subscripts
		case *syntax.Call:
			for _, arg := range holder.Args {
				parts = append(parts, arg.X)
			}
		}
		i := slices.IndexFunc(parts, func(x syntax.Expr) bool { return x.Where().Contains(t.fault.Span) })
		if i < 0 || len(parts) < 2 {
			continue
		}
		for j := range min(len(parts), maxSwapped) {
			if a, b := parts[min(i, j)].Where(), parts[max(i, j)].Where(); i != j {
				guesses = append(guesses, guess{score: swapping, Fix: diag.Fix{
					Title: fmt.Sprintf("swap %s and %s", t.quote(a), t.quote(b)),
					Edits: []source.Edit{{Span: a, Text: t.model.Text(b)}, {Span: b, Text: t.model.Text(a)}},
				}})
			}
		}
		break
	}
	return guesses
}

// signs returns the guess that a coordinate which is added was to be subtracted, or the reverse.
func (t *trials) signs(path []syntax.Node) []guess {
	for _, holder := range slices.Backward(path) {
		sum, ok := holder.(*syntax.Chain)
		if !ok || t.fault.Code != diag.Coordinate {
			continue
		}
		i := slices.IndexFunc(sum.Links, func(l syntax.Link) bool { return l.X.Where() == t.fault.Span })
		if i < 1 {
			continue
		}
		gap := source.Span{Start: sum.Links[i-1].X.Where().End, End: t.fault.Start}
		old := strings.TrimSpace(t.model.Text(gap))
		if new, isSign := map[string]string{"+": "-", "-": "+"}[old]; isSign {
			gap.Start += source.Pos(strings.Index(t.model.Text(gap), old))
			edit := source.Edit{Span: source.Span{Start: gap.Start, End: gap.Start + 1}, Text: new}
			return []guess{{score: closing, Fix: diag.Fix{Title: "replace " + old + " with " + new, Edits: []source.Edit{edit}}}}
		}
	}
	return nil
}

func (f *finder) quote(n syntax.Node) string { return f.model.Quote(n.Where()) }
