package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
	"mzu/internal/lists"
)

// A Tally is a bare number that counts, as sum(on) and card(T) do. If it runs
// over periods, it is a number of periods, whatever it is compared with.
type Tally struct {
	At   syntax.Node
	Over []ID // the units of the index sets, or of the set's members
}

// noteTally records a call with the result t, if that is a Tally.
func (m *matcher) noteTally(t nodes) nodes {
	if m.stated && t.Node.IsBare() && slices.Contains([]string{"sum", "count", "card", "length"}, m.Callee.Name()) {
		over := lists.Filter(slices.Concat(m.standsFor("$X"), m.standsFor("$T")), Type.hasUnit)
		m.Tallies = append(m.Tallies, Tally{m.At, lists.Map(over, func(t Type) ID { return t.Node })})
	}
	return t
}
