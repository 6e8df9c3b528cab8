package evidence

import (
	"slices"
	"sort"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// Questioned holds the places at which warnings say that a use joins the wrong
// things, in order. No cast may replace such a use, as it would hide the slip.
type Questioned []source.Span

// QuestionedBy returns the uses that some faults question.
func QuestionedBy(faults diag.List) Questioned {
	var d Questioned
	for _, f := range faults {
		switch f.Code {
		case diag.SwappedArguments:
			d = append(d, f.Span, f.Notes[0].Span)
		case diag.SuspiciousMix:
			d = append(d, f.Operands[0])
		case diag.OddOneOut, diag.StatedScale, diag.SwappedSubscripts, diag.WrongIndexSet:
			d = append(d, f.Span)
		}
	}
	slices.SortFunc(d, func(a, b source.Span) int { return int(a.Start - b.Start) })
	return d
}

// Has reports whether the source of an edge is questioned, or is the first or last part of what is.
func (d Questioned) Has(e *flow.Edge) bool {
	if len(d) == 0 {
		return false
	}
	at := e.At.Where()
	i := sort.Search(len(d), func(i int) bool { return d[i].Start > at.Start }) - 1
	return i >= 0 && (d[i] == at || e.Kind == flow.Subscript && d[i].Contains(at) && (d[i].Start == at.Start || d[i].End == at.End))
}
