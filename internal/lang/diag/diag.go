// Package diag defines the faults that mzu reports.
package diag

import (
	"fmt"
	"slices"
	"sync"

	"mzu/internal/lang/source"
)

// A Code names a kind of fault. Scripts rely on codes: never change one.
type Code string

// The codes of errors.
const (
	Syntax             Code = "syntax"
	Limit              Code = "limit"
	UnknownUnit        Code = "unknown-unit"
	BadUnit            Code = "bad-unit"
	UnitMismatch       Code = "unit-mismatch"
	Coordinate         Code = "coordinate"
	FineCount          Code = "fine-count"
	MixedScales        Code = "mixed-scales"
	AmbiguousScale     Code = "ambiguous-scale"
	ConvertedTwice     Code = "converted-twice"
	CannotConvert      Code = "cannot-convert"
	CommentsConvert    Code = "comment-conversion"
	AlikeOverloads     Code = "alike-overloads"
	AssumedScale       Code = "assumed-scale"
	LateConversion     Code = "late-conversion"
	UncheckedScale     Code = "unchecked-scale"
	LargeFactor        Code = "large-factor"
	MissingInclude     Code = "missing-include"
	MisplacedInclude   Code = "misplaced-include"
	LineEnds           Code = "line-ends"
	OldGrouping        Code = "old-grouping"
	SuspiciousMix      Code = "suspicious-mix"
	SwappedArguments   Code = "swapped-arguments"
	SwappedSubscripts  Code = "swapped-subscripts"
	WrongIndexSet      Code = "wrong-index-set"
	GeneratorOrder     Code = "generator-order"
	OutOfRange         Code = "out-of-range"
	BooleanSubscript   Code = "boolean-subscript"
	SelfComparison     Code = "self-comparison"
	RepeatedOperand    Code = "repeated-operand"
	UnusedLoopVariable Code = "unused-loop-variable"
	UnusedParameter    Code = "unused-parameter"
	OddOneOut          Code = "odd-one-out"
	MixedMembers       Code = "mixed-members"
	IdleObjective      Code = "idle-objective"
	StatedScale        Code = "stated-scale"
	FilteredList       Code = "filtered-list"
	UnguardedGenerator Code = "unguarded-generator"
	EnumAsNumber       Code = "enum-as-number"
	IntegerQuotient    Code = "integer-quotient"
	ImpossibleBody     Code = "impossible-body"
	ExistsImplication  Code = "exists-implication"
	ChainedImplication Code = "chained-implication"
	UnlinkedDecisions  Code = "unlinked-decisions"
)

// A Kind describes one code.
type Kind struct {
	Code    Code
	Warning bool
	Summary string
}

// Kinds lists every code.
func Kinds() []Kind {
	return []Kind{
		{Syntax, false, "The text does not parse."},
		{Limit, false, "The model exceeds one of mzu's limits."},
		{UnknownUnit, false, "A unit or dimension is not declared."},
		{BadUnit, false, "A unit is declared or written in a way that has no meaning."},
		{UnitMismatch, false, "Two things that must have one unit have different ones."},
		{Coordinate, false, "A coordinate is used as a difference, or the reverse."},
		{FineCount, false, "Counts of different members of an enum are combined."},
		{MixedScales, false, "A product holds two scales of one unit."},
		{AmbiguousScale, false, "A number or declaration could be in either of two scales."},
		{ConvertedTwice, false, "A value is converted by hand and by its units."},
		{CannotConvert, false, "A conversion cannot be written in MiniZinc."},
		{CommentsConvert, false, "A model with its units in comments needs a conversion."},
		{AlikeOverloads, false, "Two definitions of a function differ only in their units."},
		{AssumedScale, true, "A conversion rests on a guess about a value that has no written unit."},
		{LateConversion, true, "A value is converted after it is rounded, or a range after it has become a set."},
		{UncheckedScale, true, "A scale matters where mzu cannot convert."},
		{LargeFactor, true, "A conversion takes a number past the 32 bits that many solvers hold."},
		{MissingInclude, true, "An included file is not found."},
		{MisplacedInclude, true, "An included file lies where MiniZinc does not look for it."},
		{LineEnds, true, "Lines end with a carriage return alone, which ends no comment."},
		{OldGrouping, true, "Brackets in comments group what MiniZinc grouped only before 2.9."},
		{SuspiciousMix, true, "Two things whose names state different dimensions are tied together."},
		{SwappedArguments, true, "The arguments of a global constraint fit only when swapped."},
		{SwappedSubscripts, true, "Two subscripts fit their index sets only when swapped."},
		{WrongIndexSet, true, "A subscript ranges over another set than the array's."},
		{GeneratorOrder, true, "Generators run in another order than the dimensions that they fill."},
		{OutOfRange, true, "A subscript leaves its array, and nothing guards it."},
		{BooleanSubscript, true, "A Boolean is used as a subscript."},
		{SelfComparison, true, "A value is compared with itself, or cancels itself."},
		{RepeatedOperand, true, "Two operands, branches or constraints that should differ are alike."},
		{UnusedLoopVariable, true, "A loop variable is not used where it seems to be meant."},
		{UnusedParameter, true, "A parameter is never used, and another name seems to stand in its place."},
		{OddOneOut, true, "One use alone ties together two things that the rest of the model keeps apart."},
		{MixedMembers, true, "The values of two members are joined, where the model elsewhere takes those of one."},
		{IdleObjective, true, "No decision can change the objective."},
		{StatedScale, true, "Two scales that names, comments or printed text state meet with no factor, or with the wrong one."},
		{FilteredList, true, "A list that a decision filters is measured or subscripted as if it were shorter."},
		{UnguardedGenerator, true, "A condition on a decision does not keep the next generator from being evaluated."},
		{EnumAsNumber, true, "A member of an enum is used as a number, which is not the one that it is built on."},
		{IntegerQuotient, true, "An integer is made equal to a quotient that is not rounded."},
		{ImpossibleBody, true, "The body of a loop cannot hold for the values that its generators give."},
		{ExistsImplication, true, "An implication under exists holds as soon as one condition fails."},
		{ChainedImplication, true, "Two implications are joined without brackets, and group in another way than they read."},
		{UnlinkedDecisions, true, "No constraint ties some decisions to the objective, the output or the other decisions."},
	}
}

// IsWarning reports whether faults of this kind leave the model valid.
func (c Code) IsWarning() bool { return warnings()[c] }

var warnings = sync.OnceValue(func() map[Code]bool {
	codes := make(map[Code]bool)
	for _, k := range Kinds() {
		codes[k.Code] = k.Warning
	}
	return codes
})

// A Fault is an error or a warning at a place in the source.
type Fault struct {
	source.Span
	Code    Code
	Message string
	Label   string // a few words to put beside the span
	Notes   []Note
	Help    string
	Fixes   []Fix // the likeliest first

	Operands []source.Span // that are at odds, if the span is one name in the first
}

// A Fix is a change to the source that would remove a fault.
type Fix struct {
	Title string
	Edits []source.Edit
}

// A Note is a remark about another place.
type Note struct {
	source.Span
	Message string
}

// A List collects faults.
type List []*Fault

// Add appends a fault and returns it, so that the caller can say more.
func (l *List) Add(at source.Span, code Code, format string, args ...any) *Fault {
	f := &Fault{Span: at, Code: code, Message: fmt.Sprintf(format, args...)}
	*l = append(*l, f)
	return f
}

// HasErrors reports whether any fault is more than a warning.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(f *Fault) bool { return !f.Code.IsWarning() })
}

// Note adds a remark about another place.
func (f *Fault) Note(at source.Span, format string, args ...any) *Fault {
	f.Notes = append(f.Notes, Note{at, fmt.Sprintf(format, args...)})
	return f
}
