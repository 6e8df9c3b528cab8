package warn

import (
	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
)

// Evidence is what the rules ask of a model beyond its graph: what its numbers seem to be.
type Evidence interface {
	// Meaning returns the best clue to what a declaration is, or nil.
	Meaning(*flow.Quantity) *lexicon.Clue
	// IsNamed reports whether the model's own words give a declaration a role.
	IsNamed(*flow.Quantity, lexicon.Role) bool
	// Uses returns how often a declaration is named where that can tie it to another.
	Uses(*flow.Quantity) int
	// IsOffsetFrom reports whether some comparison adds an offset to a position.
	IsOffsetFrom(offset, position *flow.Quantity) bool
	// Compare returns why two groups are surely different things, or else whether they are called alike.
	Compare(a, b []*flow.Quantity) (difference string, alike bool)

	// Objective returns the objective and its declaration if it is a mere name, or else nil.
	Objective() (*syntax.Ident, *flow.Quantity)
	// InObjective reports whether a node is one of the sums that make up the objective.
	InObjective(flow.ID) bool
	// InFormula reports whether a node is arithmetic in a bound or in the definition of a constant.
	InFormula(flow.ID) bool
}
