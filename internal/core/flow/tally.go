package flow

import (
	"slices"

	"mzu/internal/lang/syntax"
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
		tally := Tally{At: m.At}
		for _, over := range slices.Concat(m.standsFor("$X"), m.standsFor("$T")) {
			if over.hasUnit() {
				tally.Over = append(tally.Over, over.Node)
			}
		}
		m.Tallies = append(m.Tallies, tally)
	}
	return t
}
