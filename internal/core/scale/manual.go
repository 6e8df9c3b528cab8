package scale

// A plain factor changes no unit, so hours * 60 is still in hours, and would be
// multiplied by 60 again on its way to minutes. This file finds such factors.

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

const (
	// leastStep tells a step between two scales from a plain multiple:
	// people double and treble, but a week has seven days.
	leastStep = 7

	// A factor within exactly of a conversion's is that factor, written to a
	// few digits. One within roughly may be, as 1.6 km to the mile is.
	exactly, roughly = 1e-4, 1e-2

	// maxScales bounds the units of a family that a factor is tried against.
	maxScales = 64
	// maxNames bounds the names that are followed to the value of a constant.
	maxNames = 6
)

// A certainty is how surely a factor that equals a conversion's is meant as one.
type certainty uint8

const (
	doubtful certainty = iota // it bounds the value, or is under a line and has a name
	among                     // it is one of several plain factors, as in price * 15 div 100
	named                     // it multiplies, and has a name
	sure                      // it is all that a product does
)

// A factor is a constant without a unit that a value is multiplied by.
type factor struct {
	value     float64
	at        syntax.Node
	certainty certainty
}

func (f factor) isStep() bool {
	return f.value >= leastStep || f.value <= 1.0/leastStep || f.value != math.Trunc(f.value) && 1/f.value != math.Trunc(1/f.value)
}

func (f factor) times(other factor) factor {
	return factor{f.value * other.value, other.at, min(f.certainty, other.certainty)}
}

func (f factor) power(exp int32) factor {
	f.value = math.Pow(f.value, float64(exp))
	if exp < 0 && f.certainty == named {
		f.certainty = doubtful
	}
	return f
}

func (f factor) isNear(value, tolerance float64) bool { return math.Abs(f.value/value-1) <= tolerance }

// addFactors adds those factors that are new, with no more than some certainty.
func (h *history) addFactors(most certainty, factors ...factor) {
	for _, f := range factors {
		f.certainty = min(f.certainty, most)
		covers := func(other factor) bool { return other.value == f.value && other.certainty >= f.certainty }
		if f.value > 0 && f.value != 1 && len(h.factors) < maxHistory && !slices.ContainsFunc(h.factors, covers) {
			h.factors = append(h.factors, f)
		}
	}
}

// constant returns the source of an edge, if it is arithmetic on bare literals
// and on names for such arithmetic.
func (r *reviewer) constant(e *flow.Edge, depth int) (factor, bool) {
	switch q := r.g.QuantityOf(e.From); {
	case !e.From.HasUnit():
		value, ok := types.Arithmetic(syntax.Bare(e.At))
		return factor{value, e.At, sure}, ok
	case depth == maxNames || r.statesScale(e.From):
	case q != nil && q.Definition != 0 && q.Dims == nil:
		f, ok := r.constant(r.g.Edge(q.Definition), depth+1)
		return factor{f.value, e.At, min(f.certainty, named)}, ok
	case r.g.Nodes[e.From].Op == flow.Product:
		total := factor{1, e.At, sure}
		for _, operand := range r.g.EachOperand(e.From) {
			f, ok := r.constant(operand, depth+1)
			if !ok || operand.Kind != flow.Factor {
				return f, false
			}
			total = f.power(operand.Exp).times(total)
		}
		return total, true
	}
	return factor{}, false
}

// ownFactors returns the constants of a Product, and its other operands. The
// constants come all together, those that may be steps together, and each alone.
func (r *reviewer) ownFactors(id flow.ID) (own []factor, others []*flow.Edge) {
	all, steps := factor{value: 1, certainty: sure}, factor{value: 1, certainty: among}
	for _, e := range r.g.EachOperand(id) {
		f, ok := r.constant(e, 0)
		if !ok || e.Kind != flow.Factor {
			others = append(others, e)
			if e.From.HasUnit() && r.Values[e.From].Unit.IsOne() {
				all.certainty = min(all.certainty, among)
			}
			continue
		}
		f = f.power(e.Exp)
		all = all.times(f)
		if f.isStep() {
			steps = steps.times(f)
		}
		own = append(own, factor{f.value, f.at, min(f.certainty, among)})
	}
	if own != nil {
		own = append([]factor{all, steps}, own...)
	}
	return own, others
}

// multiply adds the constants of a Product, those below it, and what one of each comes to.
func (r *reviewer) multiply(h *history, id flow.ID) {
	own, others := r.ownFactors(id)
	h.addFactors(sure, own...)
	own = h.factors
	for _, e := range others {
		for _, below := range r.history(e.From).factors {
			below = below.power(e.Exp)
			h.addFactors(sure, below)
			for _, f := range own {
				if f.isStep() && below.isStep() {
					h.addFactors(sure, below.times(f))
				}
			}
		}
	}
}

// A suspect is a factor that may do what a change of scale does.
type suspect struct {
	factor
	exact    bool
	from, to units.Unit
}

// suspect returns the factor that most looks like the way from one unit to another, or nil.
func (r *reviewer) suspect(factors []factor, from, to units.Unit) (s *suspect) {
	needed := r.table.Size(from, to)
	if needed == 0 || needed == 1 {
		return nil
	}
	isWhole := r.table.IsWhole(from, to)
	isRound := isWhole || r.table.IsWhole(to, from)
	for _, f := range factors {
		switch {
		case f.isNear(needed, 1e-12) || !isWhole && f.isNear(needed, exactly):
			if s == nil || !s.exact || f.certainty > s.certainty {
				s = &suspect{f, true, from, to}
			}
		case s == nil && (!isRound && f.isNear(needed, roughly) || f.isStep() && r.isPartOfTheWay(f, from, to)):
			s = &suspect{f, false, from, to}
		}
	}
	return s
}

// isPartOfTheWay reports whether a factor takes one of the scales that change to
// another unit of its family, and no further than the whole conversion does.
func (r *reviewer) isPartOfTheWay(f factor, from, to units.Unit) bool {
	if share := math.Log(f.value) / math.Log(r.table.Size(from, to)); share < 0 || share > 1 && flow.IsBasic(from) {
		return false
	}
	return slices.ContainsFunc(r.table.Quotient(from, to).Factors(), func(changed units.Factor) bool {
		own, scales := unitFor(changed), r.table.Scales(changed.Basic)
		return r.table.Overlap(from, own) && slices.ContainsFunc(scales[:min(len(scales), maxScales)], func(scale *units.Basic) bool {
			return f.isNear(r.table.Size(own, unittable.Raised(units.Of(scale), changed.Exp)), 1e-12)
		})
	})
}

// findManualFactors holds each step against the factors of what it converts, of
// what that meets, and of the product that it is a factor of.
func (r *reviewer) findManualFactors() {
	met, within := make(map[flow.ID]bool), make(map[flow.ID]check.Step)
	for _, s := range r.Steps {
		if found := r.suspect(r.history(s.Node).factors, s.From, s.To); found != nil {
			// Who multiplies a value by the very factor that it needs means that factor.
			isImplicit := s.Edge != nil && s.Edge.Kind != flow.Upcast
			if isImplicit && found.certainty != doubtful || s.Edge == nil && found.certainty == among {
				found.certainty = sure
			}
			r.reportManual(s.Edge, s.Node, s.Place, found)
		}
		if s.Edge == nil {
			within[s.Node] = s
		} else if s.Edge.Kind < flow.Assigned && !met[s.Edge.To] {
			met[s.Edge.To] = true
			for _, e := range r.g.EachOperand(s.Edge.To) {
				if found := r.suspect(r.history(e.From).factors, r.Values[e.From].Unit, s.From); found != nil && r.brings(e) {
					r.reportManual(e, e.From, e.At, found)
				}
			}
		}
	}
	for e := range r.g.EachEdge() {
		if s, ok := within[e.From]; ok && e.Kind == flow.Factor {
			own, _ := r.ownFactors(e.To)
			if found := r.suspect(own, s.From, s.To); found != nil {
				r.reportManual(nil, e.To, r.g.Nodes[e.To].At, found)
			}
		} else if e.Kind == flow.Assigned && len(r.Faults) > 0 {
			r.explainRefusal(e)
		}
	}
}

// reportManual reports a suspect in the expression at, which may be the source of an edge.
func (r *reviewer) reportManual(e *flow.Edge, id flow.ID, at syntax.Node, s *suspect) {
	if other, seen := r.suspected[s.at]; seen && (at.Where().Contains(other) || other.Contains(at.Where())) {
		return
	}
	r.suspected[s.at] = at.Where()
	verb, again := "multiplied", "multiplies"
	needed, _ := r.table.Ratio(s.from, s.to)
	if r.table.Size(s.from, s.to) < 1 {
		verb, again, needed = "scaled", "divides", new(big.Rat).Inv(needed)
	}
	text, from, to := r.g.Model.Text(s.at.Where()), r.spell(s.from), r.spell(s.to)
	var f *diag.Fault
	switch {
	case s.exact && e != nil && r.isLooseCall(e):
		// Such a call takes its arguments as they are if the modeller has seen to them.
		isPassed := func(at syntax.Node) bool {
			return at == e.At || e.Kind < flow.Assigned && slices.ContainsFunc(r.g.Operands(e.To), func(other flow.Edge) bool { return other.At == at })
		}
		r.Conversions = slices.DeleteFunc(r.Conversions, func(c check.Conversion) bool { return isPassed(c.At) })
		f = r.report(id, at, diag.UncheckedScale, "this is still in %s, but looks converted to %s by hand, so it is passed as it is", from, to)
	case s.exact && s.certainty == sure:
		f = r.report(id, at, diag.ConvertedTwice,
			"this would be converted twice: it is %s by %.40s, and going from %q to %q %s by %s again", verb, text, from, to, again, needed.RatString())
		f.Note(s.at.Where(), "converted by hand here")
	default:
		f = r.report(id, at, diag.AssumedScale,
			"%.40s looks like a conversion, but is taken for a plain number; going from %q to %q %s by %s", text, from, to, again, needed.RatString())
		f.Help = "if it converts, remove it or cast the result with @!; if not, give it the unit @1"
	}
	f.Label = "still in " + from
	f.Help = cmp.Or(f.Help, "remove the factor, and mzu inserts it; or keep it, and cast the result with @!")
}

// isLooseCall reports whether an edge passes an argument that is not Unified, or meets one.
func (r *reviewer) isLooseCall(e *flow.Edge) bool {
	isLoose := func(e flow.Edge) bool { return e.Coercion != flow.Unified && e.Coercion != flow.ScaleBound }
	if e.Kind >= flow.Assigned {
		return isLoose(*e)
	}
	return flow.IsCall(r.g.Nodes[e.To].At) && slices.ContainsFunc(r.g.Operands(e.To), isLoose)
}

// explainRefusal rewords the mismatch of an integer that cannot go up to a unit,
// if it is divided by hand as though it had.
func (r *reviewer) explainRefusal(e *flow.Edge) {
	at := place{e.At.Where(), diag.UnitMismatch}
	if r.faultAt[at] == nil {
		return
	}
	if s := r.suspect(r.history(e.From).factors, r.Values[e.From].Unit, r.Values[e.To].Unit); s != nil && s.exact {
		r.Faults = slices.DeleteFunc(r.Faults, func(f *diag.Fault) bool { return f == r.faultAt[at] })
		delete(r.faultAt, at)
		text, from, to := r.g.Model.Text(s.at.Where()), r.spell(s.from), r.spell(s.to)
		f := r.report(e.From, at, at.code, "unit mismatch: expected %q, but got %q, as scaling by %.40s changes no unit", to, from, text)
		f.Label = from
		f.Help = "remove the factor and round with floor(" + unittable.Atom(to) + ", ...), ceil or round; or cast the result with @!"
	}
}
