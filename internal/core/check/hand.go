package check

// A plain factor changes no unit, so hours * 60 is still in hours, and would be
// multiplied by 60 again on its way to minutes. This file finds such factors.

import (
	"math"
	"math/big"
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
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
)

// A certainty is how surely a factor that equals a conversion's is meant as one.
type certainty uint8

const (
	unlikely certainty = iota // not at all: it has a unit
	possible                  // it bounds the value, or is under a line and has a name
	among                     // it is one of several plain factors, as in price * 15 div 100
	named                     // it multiplies, and has a name
	sure                      // it is all that a product does
)

// A hand is a constant that a value is multiplied by.
type hand struct {
	value     float64
	at        syntax.Node
	certainty certainty
}

func (h hand) isStep() bool {
	return h.value >= leastStep || h.value <= 1.0/leastStep || h.value != math.Trunc(h.value) && 1/h.value != math.Trunc(1/h.value)
}

func (h hand) times(other hand) hand {
	return hand{h.value * other.value, other.at, min(h.certainty, other.certainty)}
}

func (h hand) power(exp int32) hand {
	if h.value = math.Pow(h.value, float64(exp)); exp < 0 && h.certainty == named {
		h.certainty = possible
	}
	return h
}

func (h hand) isNear(value, tolerance float64) bool { return math.Abs(h.value/value-1) <= tolerance }

func (t *trace) addHand(h hand) {
	if h.value > 0 && h.value != 1 && len(t.hands) < maxTraced &&
		!slices.ContainsFunc(t.hands, func(other hand) bool { return other.value == h.value && other.certainty >= h.certainty }) {
		t.hands = append(t.hands, h)
	}
}

// constant returns the value of an edge's source, if it is arithmetic on
// literals and on names for such arithmetic.
func (c *checker) constant(e *flow.Edge, depth int) (hand, bool) {
	if value, ok := flow.Arithmetic(flow.Undressed(e.At)); ok && e.From.HasUnit() {
		return hand{value, e.At, unlikely}, c.Values[e.From].Unit.IsOne()
	} else if ok {
		return hand{value, e.At, sure}, true
	}
	if depth == maxSteps {
		return hand{}, false
	}
	if s := c.g.QuantityOf(e.From); s != nil && s.Definition != 0 && s.Dims == nil {
		h, ok := c.constant(c.g.Edge(s.Definition), maxSteps/2+depth/2+depth%2)
		if h.at, h.certainty = e.At, min(h.certainty, named); statesScale(s) {
			h.certainty, ok = unlikely, ok && s.Written.Unit.IsOne()
		}
		return h, ok
	}
	if c.g.Nodes[e.From].Op != flow.Product {
		return hand{}, false
	}
	total, edges := hand{1, e.At, sure}, c.g.Operands(e.From)
	for i := range edges {
		h, ok := c.constant(&edges[i], depth+1)
		if !ok || edges[i].Kind != flow.Factor {
			return hand{}, false
		}
		total = h.power(edges[i].Exp).times(total)
	}
	return total, true
}

// ownHands returns the constants of a Product: each alone, those that may be
// steps together, and all together.
func (c *checker) ownHands(id flow.ID) (hands []hand, others []*flow.Edge) {
	edges := c.g.Operands(id)
	all, steps := hand{value: 1, certainty: sure}, hand{value: 1, certainty: among}
	alone := true
	for i := range edges {
		e := &edges[i]
		h, ok := c.constant(e, 0)
		if !ok || e.Kind != flow.Factor {
			others, alone = append(others, e), alone && (e.From.IsBare() || !c.Values[e.From].Unit.IsOne())
			continue
		}
		h = h.power(e.Exp)
		if all = all.times(h); h.isStep() {
			steps = steps.times(h)
		}
		h.certainty = min(h.certainty, among)
		hands = append(hands, h)
	}
	if !alone {
		all.certainty = min(all.certainty, among)
	}
	if len(hands) == 0 {
		return nil, others
	}
	return append([]hand{all, steps}, hands...), others
}

// handsOf returns the constants of a Product, those below it, and what one of
// each comes to.
func (c *checker) handsOf(id flow.ID) []hand {
	var t trace
	own, others := c.ownHands(id)
	for _, h := range own {
		t.addHand(h)
	}
	own = t.hands
	for _, e := range others {
		for _, below := range c.trace(e.From).hands {
			below = below.power(e.Exp)
			t.addHand(below)
			for _, h := range own {
				if h.isStep() && below.isStep() {
					t.addHand(below.times(h))
				}
			}
		}
	}
	return t.hands
}

// A suspicion is a hand that may do what a change of scale does.
type suspicion struct {
	hand
	exact    bool
	factor   *big.Rat
	from, to units.Unit
}

// suspect returns the hand that most looks like the way from one unit to another.
func (c *checker) suspect(hands []hand, from, to units.Unit) (s suspicion, found bool) {
	if len(hands) == 0 {
		return s, false
	}
	factor, err := c.table.Ratio(from, to)
	if err != nil || isOne(factor) {
		return s, false
	}
	value, _ := factor.Float64()
	inverse := new(big.Rat).Inv(factor)
	s = suspicion{factor: factor, from: from, to: to}
	for _, h := range hands {
		switch {
		case h.certainty == unlikely:
		case h.isNear(value, 1e-12) || !factor.IsInt() && h.isNear(value, exactly):
			if !s.exact || h.certainty > s.certainty {
				s.hand, s.exact, found = h, true, true
			}
		case !found && (!factor.IsInt() && !inverse.IsInt() && h.isNear(value, roughly) || h.isStep() && c.isPartOfTheWay(h, from, to, value)):
			s.hand, found = h, true
		}
	}
	return s, found
}

// isPartOfTheWay reports whether a hand takes one of the scales that change to
// another unit of its family, and no further than the whole factor does.
func (c *checker) isPartOfTheWay(h hand, from, to units.Unit, whole float64) bool {
	if share := math.Log(h.value) / math.Log(whole); share < 0 || share > 1 && flow.IsBasic(from) {
		return false
	}
	for _, f := range c.table.Quotient(from, to).Factors() {
		scales := c.table.Scales(f.Basic)
		own, _ := units.Product(f)
		for _, scale := range scales[:min(len(scales), maxScales)] {
			other, _ := units.Product(units.Factor{Basic: scale, Exp: f.Exp})
			if factor, err := c.table.Ratio(own, other); err == nil && c.overlap(from, own) {
				if value, _ := factor.Float64(); h.isNear(value, 1e-12) {
					return true
				}
			}
		}
	}
	return false
}

// reportHand reports a suspicion about the expression at.
func (c *checker) reportHand(at syntax.Node, s suspicion, isError bool) {
	verb, again, factor := "multiplied", "multiplies", s.factor
	if factor.Cmp(big.NewRat(1, 1)) < 0 {
		verb, again, factor = "scaled", "divides", new(big.Rat).Inv(factor)
	}
	text := c.g.Model.Text(s.at.Where())
	var f *diag.Fault
	if isError {
		f = c.Faults.Add(at.Where(), diag.ConvertedTwice,
			"this would be converted twice: it is %s by %.40s, and going from %q to %q %s by %s again", verb, text, s.from, s.to, again, factor.RatString())
		f.Help = "remove the factor, and mzu inserts it; or keep it, and cast the result with @!"
		f.Note(s.at.Where(), "converted by hand here")
	} else {
		f = c.Warnings.Add(at.Where(), diag.AssumedScale,
			"%.40s looks like a conversion, but is taken for a plain number; going from %q to %q %s by %s", text, s.from, s.to, again, factor.RatString())
		f.Help = "if it converts, remove it or cast the result with @!; if not, give it the unit @1"
		if s := c.quantityAt(s.at); s != nil {
			c.g.KeepPlain(s)
		}
	}
	f.Label = "still in " + s.from.String()
}

// quantityAt returns the declaration that a name in the source stands for, or nil.
func (c *checker) quantityAt(name syntax.Node) *flow.Quantity {
	if c.named == nil {
		c.named = make(map[source.Span]flow.ID, len(c.g.Mentions))
		for _, m := range c.g.Mentions {
			c.named[m.Span] = m.Node
		}
	}
	return c.g.QuantityOf(c.named[name.Where()])
}

// refusesHand reports an integer that cannot go up to a unit, if it is divided
// by hand as though it had.
func (c *checker) refusesHand(e *flow.Edge, from, to units.Unit) bool {
	if !c.table.AreAlike(from, to) {
		return false
	}
	s, ok := c.suspect(c.trace(e.From).hands, from, to)
	if ok = ok && s.exact; ok {
		f := c.Faults.Add(e.At.Where(), diag.UnitMismatch, "unit mismatch: expected %q, but got %q, as scaling by %.40s changes no unit", to, from, c.g.Model.Text(s.at.Where()))
		f.Label, f.Help = from.String(), "remove the factor and round with floor("+Atom(to)+", ...), ceil or round; or cast the result with @!"
	}
	return ok
}
