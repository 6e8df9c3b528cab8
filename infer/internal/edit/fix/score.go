package fix

import (
	"math/bits"
	"slices"

	"mzu/units"
)

// Points say how likely a guess is. They are whole, so that every machine ranks alike.
type points int

// Each of these is something that people do, or seldom do.
const (
	swapping  points = 80  // two parts that fit only when exchanged were exchanged
	closing   points = 30  // a slip is one name, so its unit explains the whole mismatch
	unused    points = 20  // what is declared is meant to be used
	mending   points = 20  // one slip often causes several messages
	habitual  points = 5   // for each doubling of the uses that are alike; see likeness.go
	distant   points = -7  // for each step from the fault, since a slip mostly shows where it is
	elsewhere points = -15 // and least of all in another item
	repeating points = -10 // a thing is seldom compared with itself
	idle      points = -20 // a constraint is about a decision, and does not lose its last one
	undecided points = -15 // a name with no unit fits anywhere, which says nothing for it
	otherSort points = -15 // a loop variable is mistaken for another, and seldom for a declaration
)

// maxGap is how far behind the best a guess may be, and still be worth showing.
const maxGap points = 50

// score weighs a name for the place of a suspect.
func (t *trials) score(s suspect, n *name, ratio units.Unit) points {
	score := t.survey.habits.suit(n, s.use) - t.survey.habits.suit(s.name, s.use) + distant*points(s.distance)
	add := func(p points, holds bool) {
		if holds {
			score += p
		}
	}
	add(closing, t.closes(n, s.name, ratio))
	add(elsewhere, s.item != t.home)
	add(unused, len(n.uses) == 0)
	beside := t.survey.usesIn(jointOf(s.path).Where())
	add(repeating, slices.ContainsFunc(beside, func(u *use) bool { return u.name == n }))
	add(idle, s.name.isDecision() && !n.isDecision() && !slices.ContainsFunc(beside, func(u *use) bool { return u != s.use && u.name.isDecision() }))
	add(undecided, isOpen(t.Solved.Solution.Graph(), n.typ))
	add(otherSort, n.isLoopVariable() != s.name.isLoopVariable())
	return score
}

func (o outcome) score() points { return mending * (doublings(o.errors) + points(o.warnings)) }

func doublings(count int) points { return points(bits.Len(uint(max(count, 0)))) }
