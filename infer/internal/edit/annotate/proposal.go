// Package annotate turns a proposal into text.
//
// It only inserts text, and only text that erasure removes whole. It can
// therefore add no brackets, except as a last resort inside comments, so an
// annotation goes on an atom: a name, a literal, a call, or anything that has
// brackets already.
package annotate

import (
	"mzu/infer/internal/equations"
	"mzu/infer/internal/propose/claim"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/kind"
	"mzu/infer/internal/propose/naming"
	"mzu/infer/internal/stated"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/core/scale"
	"mzu/units"
)

// A Proposal is the units that inference would write: what each stage decided.
type Proposal struct {
	Solution   *equations.Solution
	Classes    []*equations.Class // as the model leaves them, before any is merged or named
	Cuts       []cut.Cast
	Basis      []naming.Unit
	Stated     *stated.Agreement // or nil
	Open       claim.Open
	Unsettled  scale.Nodes
	Values     []check.Value // by node
	CoordKinds kind.CoordKinds
}

// Options say how to write.
type Options struct {
	Comments     bool // in the comment style
	All          bool // the open declarations too
	Strict       bool // and all else that a strict check needs
	Pins         bool // on bare index sets too
	Library      bool // the index sets of signatures too
	NoCoordKinds bool // no coord, delta or extent

	// Claimed reports whether to write a unit though it is open. It may be nil.
	Claimed func(*units.Basic) bool
	// Withheld is a unit to treat as open, or nil.
	Withheld *units.Basic
}

// UnitOf returns the unit of a node, or the equations' guess if an error or an
// unseen function hides it from the checker.
func (p *Proposal) UnitOf(id flow.ID) units.Unit {
	if v := p.Values[id]; v.Known {
		return v.Unit
	}
	unit, _ := p.Solution.Unit(id)
	return unit
}

// CoordKind returns the kind that a node has or is to have.
func (p *Proposal) CoordKind(id flow.ID) flow.CoordKind {
	switch v := p.Values[id]; {
	case v.CoordKind == flow.Coord:
		return flow.Coord
	case v.Extent:
		return flow.Extent
	}
	return p.CoordKinds.Of(id)
}

// Describe writes the unit of a node as a modeller would.
func (p *Proposal) Describe(id flow.ID) string {
	t := target{unit: p.UnitOf(id), binders: p.binders(p.Solution.Graph().QuantityOf(id), p.UnitOf(id))}
	text, _ := p.spell(id, t)
	return p.CoordKind(id).Marked(text)
}

// WhyOpen returns why a declaration's unit is not to be written, or "" if it is.
func (p *Proposal) WhyOpen(q *flow.Quantity, o Options) string {
	unit, coordKind := p.UnitOf(q.Node), p.CoordKind(q.Node)
	// Only a range can state a unit and leave the kind open.
	statesKind := !q.Type.Set && q.Syntax != nil && !flow.IsRange(q.Syntax.Domain)
	switch {
	case q.Written != nil:
	case p.Unsettled[q.Node]:
		return "its scale is in question, which only a unit that you write can settle"
	case p.Solution.Graph().UnseenBy(q) != "":
		return "it may depend on " + p.Solution.Graph().UnseenBy(q) + ", which mzu cannot see"
	case q.Split && (o.Strict || unit.IsOne() || statesKind && !o.All):
		return "each of its columns has a unit of its own"
	case p.whyUnknown(unit, o) != "":
		return p.whyUnknown(unit, o)
	case o.NoCoordKinds && statesKind && (coordKind != flow.Delta || len(p.CoordKinds.Casts) > 0) && p.hasCoords(unit):
		return "it may be a coordinate, and those are left out"
	case o.All, p.Stated.Needs(q):
	case p.Open.Why(q) != "":
		return p.Open.Why(q)
	case unit.IsOne():
		return "nothing says what it measures"
	case statesKind && p.CoordKinds.IsAxis(unit) && coordKind == flow.Either && q.Scope <= flow.InLet && p.Solution.Graph().IsOpen(q.Node):
		return "nothing says whether it is a coordinate or a difference"
	}
	return ""
}

// whyUnknown returns why a unit is not to be written, or "" if it is.
func (p *Proposal) whyUnknown(u units.Unit, o Options) string {
	for _, f := range u.Factors() {
		if f.Basic == o.Withheld {
			return "it does not read back"
		}
		if reason := p.Open.Reason(units.Of(f.Basic)); reason != "" && (o.Claimed == nil || !o.Claimed(f.Basic)) {
			return reason
		}
	}
	return ""
}
