package fix

import (
	"math/bits"
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lists"
	"mzu/units"
)

// Points say how likely a guess is: ten more make it about three times as likely.
// They are whole, so that every machine ranks alike.
type points int

// Each of these is something that people do, or seldom do.
const (
	forgotten points = 25  // a real unit lacks a factor that the model has, such as its time step
	mending   points = 33  // for each doubling of the other messages that go, as one slip often causes several
	summing   points = 20  // two things that fit only when added were to be added
	scaling   points = 20  // a factor is one elsewhere too, or is the length of a step
	swapping  points = 16  // two parts that fit only when exchanged were exchanged
	closing   points = 16  // a slip is one name, so its unit explains the whole mismatch
	unused    points = 16  // what is declared is meant to be used
	matching  points = 16  // names that go together end alike, as size2 and cost2 do
	neglected points = 14  // a loop variable or a decision is mostly used more than once
	deciding  points = 10  // constraints are about decisions
	farther   points = -1  // for each doubling of the distance to the name's next mention
	distant   points = -3  // for each step from the fault, since a slip mostly shows where it is
	rivalled  points = -4  // for each doubling of the names that could stand there
	repeating points = -7  // a thing is seldom compared with itself
	undecided points = -11 // what has no unit fits anywhere, which says nothing for it
	elsewhere points = -14 // a slip is seldom in another item, or in a declaration
	otherSort points = -20 // a local name is mistaken for another, and a loop variable too
	abstract  points = -35 // a factor that is in no real unit is seldom forgotten
)

// habitual is what each habit counts, for each doubling of the references that share it.
var habitual = [numHabits]points{subscripted: 3, looping: 11, pairing: 4, phrasing: 10}

// maxGap is how far behind the best a guess may be, and still be worth showing.
const maxGap points = 40

func (p points) when(holds bool) points {
	if holds {
		return p
	}
	return 0
}

func doublings(count int) points { return points(bits.Len(uint(max(count, 0)))) }

// score weighs a name for the place of a suspect.
func (t *trials) score(s suspect, obj *types.Object, ratio units.Unit) points {
	beside := lists.Filter(t.survey.within(jointOf(s.path)), func(r *reference) bool { return r != s.reference })
	fit := func(obj *types.Object) points {
		matches := func(r *reference) bool { return r.to != obj && endAlike(r.Name, obj.Ident.Name) }
		return t.survey.suit(obj, s.reference) + matching.when(slices.ContainsFunc(beside, matches)) +
			farther*doublings(t.survey.distance(obj, s.Span))
	}
	return fit(obj) - fit(s.to) + distant*points(s.distance) +
		closing.when(t.closes(obj, s.to, ratio)) +
		unused.when(t.references(obj) == 0) +
		neglected.when(t.isNeglected(obj)) +
		deciding.when(obj.Type.Var && !s.to.Type.Var) +
		repeating.when(slices.ContainsFunc(beside, func(r *reference) bool { return r.to == obj })) +
		undecided.when(t.isOpen(obj)) +
		elsewhere.when(s.item != t.home) + elsewhere.when(syntax.Is[*syntax.Decl](s.item.Item)) +
		otherSort.when((obj.Local != nil) != (s.to.Local != nil)) +
		otherSort.when((obj.LoopsOver() != nil) != (s.to.LoopsOver() != nil))
}

// endAlike reports whether two names end in the same digit, or in the same letter after an underscore.
func endAlike(a, b string) bool {
	if len(a) < 2 || len(b) < 2 {
		return false
	}
	last := a[len(a)-1:]
	return strings.HasSuffix(b, last) && (last <= "9" || a[len(a)-2] == '_')
}

// isNeglected reports whether a local has one reference, or a decision at most one that can give it a value.
func (t *trials) isNeglected(obj *types.Object) bool {
	if obj.Local != nil || !obj.Type.Var || obj.Value != nil {
		return obj.Local != nil && len(obj.Local.Uses) == 1
	}
	mayDefine := func(r *reference) bool {
		return !syntax.Is[*syntax.Output](r.item.Item) && !syntax.Is[*syntax.Solve](r.item.Item)
	}
	all := t.survey.to[obj]
	return !slices.ContainsFunc(all[slices.IndexFunc(all, mayDefine)+1:], mayDefine)
}

// scoreFactor weighs a quantity as the factor that was forgotten. A product is
// likelier than a quotient, and stays linear with a parameter.
func (t *trials) scoreFactor(obj *types.Object, divides, isReal bool) points {
	isFactor := slices.ContainsFunc(t.survey.to[obj], func(r *reference) bool { return isProduct(r.path[len(r.path)-2]) })
	isStep := slices.ContainsFunc(lexicon.Words(obj.Ident.Name), func(word string) bool { return slices.Contains(stepWords, word) })
	return forgotten.when(isReal) + abstract.when(!isReal) + unused.when(t.references(obj) == 0) +
		scaling.when(isFactor || isStep) + otherSort.when(divides) + otherSort.when(obj.Type.Var)
}

// stepWords tell the length of a period from that of the whole horizon.
var stepWords = []string{"step", "timestep", "dt", "delta", "period", "interval", "slot", "resolution"}
