package evidence

// A Rule is one way in which a model shows what its numbers are.
type Rule uint8

// Margin is the weight from which findings are believed: a unit gets the name
// that they suggest, two things are merged for good, a unit is written.
const Margin = 10

const (
	// Ties: how a use joins two things. They are added in this order, and one
	// waits if the findings that its two sides differ weigh more than it does.
	Certain Rule = iota
	Declared
	NamedRange
	Subscript
	Used
	Listed
	Formula
	Column
	Bound
	Tally
	Suspect
	Flattened
	Number
	GridDistance
	LiteralFactor
	BigM
	ObjectiveTerm
	WeightedTerm

	// That two groups of declarations differ.
	TwoSizes
	TwoSets
	TwoMeasures
	ThingAndMeasure
	ProductOfSizes
	SizeAndNoun
	TwoClasses
	TwoWords
	Untied

	// That two groups are alike, though nothing ties them.
	OneMeasure
	OneHint
	OneNoun
	OneNounTwoSizes
	CountOf
	LimitOnCount
	Headings
	NamedMember

	// What a declaration measures.
	MeasureInName
	MeasureInText
	HintInName
	HintInText
	MeasureInSignature
	Stepped

	// What its unit is called.
	SetName
	CountInText
	NounInName
	WordInName
	NounInText
	KnownNoun
	IndexesArray

	// That a class has a unit of its own, which is worth writing. The last two count against it.
	NumbersArray
	IsMeasured
	IsNamed
	IsInput
	InRate
	Declaration
	Use
	CountsChoices
	Cast

	// That a declaration is a coordinate, a difference or an extent.
	PassedAsPosition
	OffsetFollows
	OnGrid
	PositionInName
	PositionInText
	AmountInName
	ExtentInName
	BoundsPositions
)

// Rules gives each rule its weight, and its reason in a modeller's words.
// A rule that weighs nothing finds nothing.
var Rules = [...]struct {
	Weight int
	Reason string
}{
	Certain:       {1000, "it ties two different units together"},
	Declared:      {28, "it ties two different units together"},
	NamedRange:    {13, "it is the size of another set"},
	Subscript:     {24, "it is a position in another index set"},
	Used:          {20, "it ties two different units together"},
	Listed:        {11, "it is listed with values of another unit"},
	Formula:       {8, "it is a number in a formula for something else"},
	Column:        {3, "it is one field of a table whose fields differ"},
	Bound:         {8, "it is a loose bound in another unit"},
	Tally:         {3, "it adds up choices that count something else too"},
	Suspect:       {1, "a warning questions it"},
	Flattened:     {5, "it is added to a product of another unit, as in a flattened subscript"},
	Number:        {11, "it is used as a plain number"},
	GridDistance:  {5, "it is a distance along one axis of a grid"},
	LiteralFactor: {5, "its factor is a rate"},
	BigM:          {3, "it is a big-M term"},
	ObjectiveTerm: {11, "the objective weighs different units"},
	WeightedTerm:  {3, "the objective weighs different units"},

	TwoSizes:        {30, "%s and %s number different things"},
	TwoSets:         {26, "%s and %s are named for different things"},
	TwoMeasures:     {14, "%s and %s suggest different measures"},
	ThingAndMeasure: {12, "%s numbers things, and %s suggests a measure"},
	ProductOfSizes:  {9, "a size multiplies it, as a number of terms"},
	SizeAndNoun:     {9, "%s and %s suggest different things"},
	TwoClasses:      {9, "each is tied to others, and nothing else ties the two"},
	TwoWords:        {6, "%s and %s have no word in common"},
	Untied:          {4, "nothing else ties the two"},

	OneMeasure:      {10, "%s and %s both suggest %s, so they are taken to have one unit"},
	OneHint:         {5, "%s and %s both hint at %s, so they are taken to have one unit"},
	OneNoun:         {5, "%s and %s both suggest %s, so they are taken to have one unit"},
	OneNounTwoSizes: {10, "%s and %s both count %s, so they are taken to have one unit"},
	CountOf:         {5, "%s counts what this numbers, so the two are taken to have one unit"},
	LimitOnCount:    {10, "%s limits a count of what this numbers, so the two are taken to have one unit"},
	NamedMember:     {10, "%s names a member of %s, so the two are taken to have one unit"},
	Headings:        {10, "%s and %s are both positions in this set"},

	MeasureInName:      {10, "%s suggests %s"},
	MeasureInText:      {10, "%s suggests %s"},
	HintInName:         {5, "%s hints at %s"},
	HintInText:         {3, "%s hints at %s"},
	MeasureInSignature: {5, "%s hints at %s"},
	Stepped:            {5, "%s is a position that an offset follows, which hints at %s"},

	SetName:      {12, "%s says that it numbers each %s"},
	CountInText:  {10, "%s says that it counts each %s"},
	NounInName:   {4, "%s has the noun %s"},
	WordInName:   {2, "%s has the word %s"},
	NounInText:   {3, "%s has the noun %s"},
	KnownNoun:    {3, ""},
	IndexesArray: {1, ""},

	NumbersArray:  {8, ""},
	IsMeasured:    {8, ""},
	IsNamed:       {3, ""},
	IsInput:       {4, ""},
	InRate:        {9, ""},
	Declaration:   {3, ""},
	Use:           {2, ""},
	CountsChoices: {30, ""},
	Cast:          {3, ""},

	PassedAsPosition: {35, "it is passed as a position here"},
	OffsetFollows:    {35, "an offset leads from one to another here"},
	OnGrid:           {35, "a distance on a grid is measured from it here"},
	PositionInName:   {35, "its name suggests a position"},
	PositionInText:   {9, "this text suggests a position"},
	BoundsPositions:  {5, ""},
	AmountInName:     {9, ""},
	ExtentInName:     {35, ""},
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

// Reason returns the rule in words. It may have verbs for its subjects.
func (r Rule) Reason() string { return Rules[r].Reason }

// IsIdiom reports whether a tie joins different things as often as not.
func (r Rule) IsIdiom() bool { return r > Used }
