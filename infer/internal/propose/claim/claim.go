// Package claim decides which of the inferred units are known well enough to write.
//
// A written unit claims that its declarations differ from all that have
// another, and a wrong claim rejects the modeller's next correct line. So a
// unit is written only if there is evidence of what it is. The others stay
// open: their declarations are still inferred and checked, and take the unit of
// whatever a later constraint ties them to.
package claim

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/naming"
	"mzu/internal/core/flow"
	"mzu/units"
)

// How often constraints must use some declarations before it says something
// that none has tied them to another unit. The less the model's words tell, the more.
const (
	minUsesOfMeasure = 1 // a time, a mass
	minUsesOfThing   = 2 // a number of trucks, a demand
	minUsesOfUnknown = 5 // the letters of a puzzle
)

const thin = "too little ties it to the rest of the model, so a later constraint may show that it has another unit"

// Open is what is not to be written.
type Open struct {
	units   map[*units.Basic]string // with the reason
	guessed map[*flow.Quantity]bool
}

// IsGuessed reports whether a declaration shares a unit only because of a word.
func (o Open) IsGuessed(s *flow.Quantity) bool { return o.guessed[s] }

// IsAll reports whether nothing is known of a unit.
func (o Open) IsAll(u units.Unit) bool {
	return !slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return o.units[f.Basic] == "" })
}

// Reason returns why a unit is open, or "" if it is known.
func (o Open) Reason(u units.Unit) string {
	for _, f := range u.Factors() {
		if reason := o.units[f.Basic]; reason != "" {
			return reason
		}
	}
	return ""
}

// Options say how much to claim.
type Options struct {
	All       bool // whatever the evidence
	NoIndexes bool // no unit that only numbers things
	// NoNewUnits suits a library, where only a global can need one.
	NoNewUnits bool
	// Guessed holds the declarations that share a unit on a word alone.
	Guessed map[*flow.Quantity]bool
	// Doubts keep the units at both ends of a use open, until its line is mended or marked.
	Doubts evidence.Doubts
}

// Choose returns what stays open in a named system.
func Choose(q *equations.System, basis []naming.Unit, ev *evidence.Evidence, o Options) Open {
	open := make(map[*units.Basic]string)
	measured := writtenDimensions(q.Graph())
	for _, u := range basis {
		if o.NoIndexes && u.Class.Indexes && ev.Dimension(u.Class) == nil {
			open[u.Basic] = "it numbers an array, and such units are left out"
		} else if o.NoNewUnits && u.New {
			open[u.Basic] = "it has the unit of a global, which the model that uses the library decides"
		} else if reason := weakness(u, ev, o.Guessed, measured); reason != "" && !o.All {
			open[u.Basic] = reason
		}
	}
	if !o.All {
		withhold(q, basis, o.Doubts, open)
	}
	return Open{open, o.Guessed}
}

// writtenDimensions returns the dimensions of the units that a model states.
func writtenDimensions(g *flow.Reading) map[string]bool {
	dimensions := make(map[string]bool)
	for _, s := range g.Quantities {
		if s.Written != nil && s.Scope != flow.InLibrary {
			for _, f := range s.Written.Unit.Factors() {
				dimensions[g.Model.Units.Dimension(f.Basic)] = true
			}
		}
	}
	return dimensions
}

// weakness returns why a unit may turn out to be another, or "" if it is known.
// It adds the unit's dimension to those that are measured.
func weakness(u naming.Unit, ev *evidence.Evidence, guessed map[*flow.Quantity]bool, measured map[string]bool) string {
	p := ev.Portray(slices.DeleteFunc(slices.Clone(u.Class.Quantities), func(s *flow.Quantity) bool { return guessed[s] })...)
	if u.Class.Indexes && (p.Size != nil || p.Declarations > 0) {
		return ""
	}
	if c := ev.Dimension(u.Class); c != nil && c.Dimension != lexicon.Load {
		if p.Uses < minUsesOfMeasure {
			return thin
		}
		if measured[c.Dimension] {
			return "another unit measures " + c.Dimension + " too, and nothing says that the two differ"
		}
		measured[c.Dimension] = true
		return ""
	}
	switch {
	case p.Declarations == 0 || p.Uses < minUsesOfThing || p.Uses < minUsesOfUnknown && isAnonymous(u, ev):
		return thin
	case isOfSwitches(u.Class.Quantities, ev) && isAnonymous(u, ev):
		return "it is of values that are 0 or 1, and nothing says what they count"
	}
	return ""
}

// isOfSwitches reports whether some declarations are 0 or 1, and at most single totals of those.
func isOfSwitches(quantities []*flow.Quantity, ev *evidence.Evidence) bool {
	return slices.ContainsFunc(quantities, ev.IsYesOrNo) &&
		!slices.ContainsFunc(quantities, func(s *flow.Quantity) bool { return s.Dims != nil && !ev.IsYesOrNo(s) })
}

// isAnonymous reports whether a unit has no data from outside the model, and no word, index set or enum says what they are.
func isAnonymous(u naming.Unit, ev *evidence.Evidence) bool {
	isData := func(s *flow.Quantity) bool { return s.Scope == flow.InModel && !s.Type.Var && s.Definition == 0 }
	if !u.New || u.Class.Indexes || slices.ContainsFunc(u.Class.Quantities, isData) || ev.Dimension(u.Class) != nil {
		return false
	}
	nouns := ev.Nouns(u.Class)
	return len(nouns) == 0 || !nouns[0].IsKnown()
}

// withhold opens the new units at both ends of each doubted use.
func withhold(q *equations.System, basis []naming.Unit, doubts evidence.Doubts, open map[*units.Basic]string) {
	if len(doubts) == 0 {
		return
	}
	doubted := make(map[*units.Basic]bool)
	for i := range q.Graph().Edges {
		if e := &q.Graph().Edges[i]; doubts.Has(e) {
			for _, id := range [...]flow.ID{e.From, e.To} {
				for _, t := range q.Form(id) {
					doubted[q.Basic(t)] = true
				}
			}
		}
	}
	for _, u := range basis {
		if doubted[u.Basic] {
			open[u.Basic] = "a warning questions one of its uses"
		}
	}
}
