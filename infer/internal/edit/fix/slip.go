package fix

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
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

// A likeness is what a trial can tell of a replacement.
type likeness struct {
	at    *reference
	units string
}

// slips returns the likeliest guesses that pass: a wrong name or operator, a swap, or a forgotten factor.
func (t *trials) slips() (finalists []guess) {
	if t.survey == nil || !t.survey.span.Contains(t.home.Where()) {
		t.survey, t.left = surveyAround(t.info, t.index, t.home), t.left-maxSurveyed/2
	}
	path := t.index.pathTo(t.fault.Span)
	if len(path) == 0 {
		return nil
	}
	swapped := make(map[syntax.Node]bool)
	guesses := append(t.swaps(path, swapped), t.operators(jointOf(path))...)
	var ratio units.Unit // by which the two sides differ
	for _, way := range slices.Backward(t.Ways(t.fault)) {
		guesses, ratio = append(guesses, t.missing(way)...), t.over(way[0].Unit, t.Solved.UnitOf(way[0].Edge.From))
	}
	for _, s := range t.suspects(jointOf(path)) {
		more := t.replacements(s, ratio)
		if s.distance < nearby {
			more = append(more, t.swaps(s.path[len(s.path)-2:], swapped)...)
		}
		guesses, t.left = append(guesses, more...), t.left-guessCost*len(more)
		if len(guesses) > maxGuesses {
			break
		}
	}
	slices.SortStableFunc(guesses, byRank)
	failed := make(map[likeness]bool)
	for i := 0; i < len(guesses) && len(finalists) < maxFinalists && t.left > 0; i++ {
		if g := &guesses[i]; g.alike.at == nil || !failed[g.alike] {
			outcome := t.try(g)
			if failed[g.alike] = outcome == fails; outcome == mends {
				finalists = append(finalists, *g)
			}
		}
	}
	slices.SortStableFunc(finalists, byRank)
	if finalists = finalists[:min(len(finalists), maxSlips)]; len(finalists) > 0 {
		least := finalists[0].score - maxGap
		finalists = slices.DeleteFunc(finalists, func(g guess) bool { return g.score < least })
	}
	t.locate(finalists)
	return finalists
}

func byRank(a, b guess) int { return cmp.Or(byFlaws(a, b), cmp.Compare(b.score, a.score)) }

func byFlaws(a, b guess) int { return cmp.Compare(min(a.flaws, 1), min(b.flaws, 1)) }

// locate adds its place to the title of each fix that is not on the fault's line, or has a namesake.
func (t *trials) locate(fixes []guess) {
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
}

// maxSwapped bounds the subscripts or arguments whose pairs are tried.
const maxSwapped = 12

// swaps returns a guess for each exchange of two subscripts or arguments in the
// innermost node of a path that has several, unless that is done. In a long call,
// one of the two must hold the fault.
func (t *trials) swaps(path []syntax.Node, done map[syntax.Node]bool) (guesses []guess) {
	var parts []syntax.Expr
	for k := len(path) - 2; k >= 0 && len(parts) < 2; k-- {
		switch holder := path[k].(type) {
		case *syntax.Access:
			parts = holder.Subscripts
		case *syntax.Call:
			parts = lists.Map(holder.Args, func(arg syntax.Field) syntax.Expr { return arg.X })
		}
	}
	if len(parts) < 2 || done[parts[0]] {
		return nil
	}
	done[parts[0]] = true
	for j, b := range parts[:min(len(parts), maxSwapped)] {
		for _, a := range parts[:j] {
			if holds := a.Where().Contains(t.fault.Span) || b.Where().Contains(t.fault.Span); holds || len(parts) <= maxPartners {
				isBare := len(t.survey.within(a)) == 0 || len(t.survey.within(b)) == 0
				score := swapping + undecided.when(isBare) + elsewhere.when(!holds)
				guesses = append(guesses, guess{Fix: t.model.Swap(a, b), score: score})
			}
		}
	}
	return guesses
}

// operators returns a guess for each +, - or * near the fault that was to be another of these.
func (t *trials) operators(joint syntax.Node) (guesses []guess) {
	signs := [...]syntax.Op{syntax.Add, syntax.Sub, syntax.Mul}
	syntax.Inspect(joint, func(n syntax.Node) bool {
		c, ok := n.(*syntax.Chain)
		for i := 1; ok && i < min(len(c.Links), maxTerms); i++ {
			old, gap := c.Links[i].Op, c.Gap(i)
			if !slices.Contains(signs[:], old) || strings.TrimSpace(t.model.Text(gap)) != old.String() {
				continue
			}
			at := gap.Start + source.Pos(strings.Index(t.model.Text(gap), old.String()))
			for _, op := range signs {
				// Between + and -, only coordinates can tell.
				if op != old && (old == syntax.Mul || op == syntax.Mul && t.isBound(c, joint) || op != syntax.Mul && t.fault.Code == diag.Coordinate) {
					guesses = append(guesses, guess{score: summing.when(old == syntax.Mul && op == syntax.Add), Fix: diag.Fix{
						Title: fmt.Sprintf("replace %s with %s", old, op),
						Edits: []source.Edit{{Span: source.Span{Start: at, End: at + 1}, Text: op.String()}},
					}})
				}
			}
		}
		return len(guesses) < maxSwapped
	})
	return guesses
}

// isBound reports whether a sum meets something with a unit of its own. If not, any product would pass for it.
func (t *trials) isBound(sum *syntax.Chain, joint syntax.Node) bool {
	if decl, ok := joint.(*syntax.Decl); ok {
		return decl.Type.Unit != nil || decl.Type.Domain != nil
	}
	return len(sum.Links) > 2 || slices.ContainsFunc(t.survey.within(joint), func(r *reference) bool {
		return !sum.Contains(r.Span) && carries(r, joint, false) && !t.isOpen(r.to)
	})
}

func (f *finder) quote(n syntax.Node) string { return f.model.Quote(n.Where()) }
