package evidence

import "fmt"

// A Rule is one way in which a model shows what its numbers are.
type Rule uint8

// Margin is the weight from which findings are believed: a unit gets the name
// that they suggest, two things are merged for good, a unit is written.
const Margin = 10

var (
	// Ties: how a use joins two things. They are added in this order, and one
	// waits if the findings that its two sides differ weigh more than it does.
	Certain       = rule(1000, "it ties two different units together")
	Declared      = rule(28, "it ties two different units together")
	NamedRange    = rule(13, "it is the size of another set")
	Subscript     = rule(24, "it is a position in another index set")
	Used          = rule(20, "it ties two different units together")
	Listed        = rule(11, "it is listed with values of another unit")
	Formula       = rule(8, "it is a number in a formula for something else")
	Column        = rule(3, "it is one field of a table whose fields differ")
	Bound         = rule(8, "it is a loose bound in another unit")
	Tally         = rule(3, "it adds up choices that count something else too")
	Suspect       = rule(1, "a warning questions it")
	Flattened     = rule(5, "it is added to a product of another unit, as in a flattened subscript")
	Number        = rule(11, "it is used as a plain number")
	GridDistance  = rule(5, "it is a distance along one axis of a grid")
	LiteralFactor = rule(5, "its factor is a rate")
	BigM          = rule(3, "it is a big-M term")
	ObjectiveTerm = rule(11, "the objective weighs different units")
	WeightedTerm  = rule(3, "the objective weighs different units")

	// That two groups of declarations differ.
	TwoSizes        = rule(30, "%s and %s number different things")
	TwoSets         = rule(26, "%s and %s are named for different things")
	TwoMeasures     = rule(14, "%s and %s suggest different measures")
	ThingAndMeasure = rule(12, "%s numbers things, and %s suggests a measure")
	ProductOfSizes  = rule(9, "a size multiplies it, as a number of terms")
	SizeAndNoun     = rule(9, "%s and %s suggest different things")
	TwoClasses      = rule(9, "each is tied to others, and nothing else ties the two")
	TwoWords        = rule(6, "%s and %s have no word in common")
	Untied          = rule(4, "nothing else ties the two")

	// That two groups are alike, though nothing ties them.
	OneMeasure      = rule(10, "%s and %s both suggest %s, so they are taken to have one unit")
	OneHint         = rule(5, "%s and %s both hint at %s, so they are taken to have one unit")
	OneNoun         = rule(5, "%s and %s both suggest %s, so they are taken to have one unit")
	OneNounTwoSizes = rule(10, "%s and %s both count %s, so they are taken to have one unit")
	CountOf         = rule(5, "%s counts what this numbers, so the two are taken to have one unit")
	LimitOnCount    = rule(10, "%s limits a count of what this numbers, so the two are taken to have one unit")
	Headings        = rule(10, "%s and %s are both positions in this set")
	NamedMember     = rule(10, "%s names a member of %s, so the two are taken to have one unit")

	// What a declaration measures.
	MeasureInName      = rule(10, "%s suggests %s")
	MeasureInText      = rule(10, "%s suggests %s")
	HintInName         = rule(5, "%s hints at %s")
	HintInText         = rule(3, "%s hints at %s")
	MeasureInSignature = rule(5, "%s hints at %s")
	Stepped            = rule(5, "%s is a position that an offset follows, which hints at %s")

	// What its unit is called.
	SetName      = rule(12, "%s says that it numbers each %s")
	CountInText  = rule(10, "%s says that it counts each %s")
	NounInName   = rule(4, "%s has the noun %s")
	WordInName   = rule(2, "%s has the word %s")
	NounInText   = rule(3, "%s has the noun %s")
	KnownNoun    = rule(3, "")
	IndexesArray = rule(1, "")

	// That a class has a unit of its own, which is worth writing. The last two count against it.
	NumbersArray  = rule(8, "")
	IsMeasured    = rule(8, "")
	IsNamed       = rule(3, "")
	IsInput       = rule(4, "")
	InRate        = rule(9, "")
	Declaration   = rule(3, "")
	Use           = rule(2, "")
	CountsChoices = rule(30, "")
	Cast          = rule(3, "")

	// That a declaration is a coordinate, a difference or an extent.
	PassedAsPosition = rule(35, "it is passed as a position here")
	OffsetFollows    = rule(35, "an offset leads from one to another here")
	OnGrid           = rule(35, "a distance on a grid is measured from it here")
	PositionInName   = rule(35, "its name suggests a position")
	PositionInText   = rule(9, "this text suggests a position")
	AmountInName     = rule(9, "")
	ExtentInName     = rule(35, "")
	BoundsPositions  = rule(5, "")

	// What a kind costs. A single number that bounds coordinates is a makespan or a
	// horizon, unless evidence makes it one of them. An array is seldom of extents.
	KindCast         = rule(10, "")
	CastForSignature = rule(12, "") // it makes a coordinate where a signature wants one
	CastInBrackets   = rule(25, "")
	ScalarExtent     = rule(2, "")
	ScalarCoord      = rule(4, "")
	ArrayExtent      = rule(25, "")
)

// Rules holds each rule's weight, and its reason in a modeller's words.
// A rule that weighs nothing finds nothing.
var Rules []entry

type entry struct {
	Weight int
	Reason string
}

// rule enters a rule in the table. Rules are numbered in the order of their declarations.
func rule(weight int, reason string) Rule {
	Rules = append(Rules, entry{weight, reason})
	return Rule(len(Rules) - 1)
}

// Weight returns how much a finding of the rule counts.
func (r Rule) Weight() int { return Rules[r].Weight }

// If returns the weight of the rule if it applies, and else 0.
func (r Rule) If(applies bool) int {
	if applies {
		return r.Weight()
	}
	return 0
}

// Reason returns the rule in words, for the subjects that it speaks of.
func (r Rule) Reason(subjects ...any) string { return fmt.Sprintf(Rules[r].Reason, subjects...) }

// IsIdiom reports whether a tie joins different things as often as not.
func (r Rule) IsIdiom() bool { return r > Used }
