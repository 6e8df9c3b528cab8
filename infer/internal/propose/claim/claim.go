// Package claim decides which of the inferred units are known well enough to write.
//
// A written unit claims that its declarations differ from all that have
// another, and a wrong claim rejects the modeller's next correct line. So a
// unit is written only if the findings for it reach the margin, after paying
// for the casts that it needs. The others stay open: their declarations are
// still inferred and checked, and take the unit of whatever ties them to the rest.
package claim

import (
	"cmp"
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/merge"
	"mzu/infer/internal/propose/naming"
	"mzu/internal/core/flow"
	"mzu/internal/lists"
	"mzu/solver"
	"mzu/units"
)

const (
	// oneKind is why nothing is written in a model such as a puzzle.
	oneKind = "all numbers of the model are of one kind and measure nothing, so a unit would tell nothing apart"

	tooLittle = "too little ties it to the rest of the model, so a later constraint may show that it has another unit"
)

// Open is what is not to be written. In the zero Open, nothing is.
type Open struct {
	all        string                  // why every unit is open, or ""
	units      map[*units.Basic]string // with the reason
	quantities map[*flow.Quantity]string
	spared     map[flow.EdgeRef]bool
}

// Why returns why a declaration is open whatever its unit, or "".
func (o Open) Why(q *flow.Quantity) string { return o.quantities[q] }

// WhyAll returns why every unit is open, or "".
func (o Open) WhyAll() string { return o.all }

// Spares reports whether an edge that is cut passes the check without a cast.
func (o Open) Spares(e *flow.Edge) bool { return o.all != "" || o.spared[e.Ref] }

// Reason returns why a unit is open, or "" if it is known.
func (o Open) Reason(u units.Unit) string {
	for _, f := range u.Factors() {
		if reason := o.units[f.Basic]; reason != "" {
			return reason
		}
	}
	return o.all
}

// Options say how much to claim.
type Options struct {
	All       bool // whatever the evidence
	NoIndexes bool // no unit that only numbers things
	// NoNewUnits suits a library, where only a global can need one.
	NoNewUnits bool
	Merges     merge.Result
	// Questioned keeps the units at both ends of a use open, until its line is mended or marked.
	Questioned evidence.Questioned
}

type claimer struct {
	*equations.System
	Options
	Open
	ev        *evidence.Evidence
	objective *flow.Quantity       // or nil
	support   map[*units.Basic]int // for each unit of the basis
	inRate    map[*units.Basic]bool
	numbers   map[*units.Basic]bool // the units of index sets
}

// Choose returns what stays open in a named system, given its classes and the edges that were cut.
func Choose(q *equations.System, list []*equations.Class, basis []naming.Unit, cuts []cut.Cast, ev *evidence.Evidence, o Options) Open {
	c := &claimer{
		System: q, Options: o, ev: ev,
		support: make(map[*units.Basic]int, len(basis)), inRate: make(map[*units.Basic]bool), numbers: make(map[*units.Basic]bool),
		Open: Open{units: make(map[*units.Basic]string), quantities: make(map[*flow.Quantity]string), spared: make(map[flow.EdgeRef]bool)},
	}
	_, c.objective = ev.Objective()
	for _, u := range basis {
		if o.NoIndexes && u.Class.Indexes && u.Class.Measure() == nil {
			c.units[u.Basic] = "it numbers an array, and such units are left out"
		} else if o.NoNewUnits && u.New {
			c.units[u.Basic] = "it has the unit of a global, which the model that uses the library decides"
		}
	}
	if !o.All {
		classes := ev.Classes(list)
		c.judge(classes, basis, cuts)
		c.withhold()
		if c.isOneKind(classes) {
			return Open{all: oneKind}
		}
	}
	c.payForCasts(cuts)
	return c.Open
}

// judge opens the declarations and the units that too little speaks for.
func (c *claimer) judge(classes []*evidence.Class, basis []naming.Unit, cuts []cut.Cast) {
	members := make(map[*units.Basic][]*flow.Quantity) // naming may have made two classes one
	for _, k := range classes {
		if form := c.Form(k.Node()); len(form) == 1 {
			b := c.Basic(form[0])
			c.numbers[b] = c.numbers[b] || k.Indexes
			if form[0].Exp == 1 {
				members[b] = append(members[b], k.Quantities...)
			}
		}
	}
	for _, k := range classes {
		c.judgeMembers(k)
	}
	for _, x := range cuts {
		for _, t := range c.Reduce(x.Ratio) {
			c.inRate[c.Basic(t)] = c.inRate[c.Basic(t)] || x.Tie == evidence.LiteralFactor
		}
	}
	measured := writtenDimensions(c.Graph())
	for _, u := range basis {
		quantities := u.Class.Quantities
		if len(members[u.Basic]) > len(quantities) {
			quantities = members[u.Basic]
		}
		p := c.ev.Profile(lists.Filter(quantities, func(q *flow.Quantity) bool { return !c.Merges.Guessed[q] })...)
		c.support[u.Basic] = c.supportOf(u, quantities, &p)
		if m := p.Measure(); c.support[u.Basic] < evidence.Margin {
			c.units[u.Basic] = cmp.Or(c.units[u.Basic], tooLittle)
		} else if m != nil && m.Clear && lexicon.IsDimension(m.Word) {
			if measured[m.Word] && !u.Class.Indexes {
				c.units[u.Basic] = cmp.Or(c.units[u.Basic], "another unit measures "+m.Word+" too, and nothing says that the two differ")
			}
			measured[m.Word] = true
		}
	}
}

// judgeMembers opens the declarations of a class that its unit says too much of.
// The uses of a rate speak for the units that it is made of.
func (c *claimer) judgeMembers(k *evidence.Class) {
	form := c.Form(k.Node())
	isCompound := len(form) > 1 || len(form) == 1 && form[0].Exp != 1
	isAbstract := !slices.ContainsFunc(form, c.HasScale)
	isStrange := isCompound && isAbstract && !c.mayBeCompound(k, form)
	for _, t := range form {
		c.inRate[c.Basic(t)] = c.inRate[c.Basic(t)] || isCompound && !isStrange
	}
	for _, q := range k.Quantities {
		switch {
		case c.Merges.Guessed[q]:
			c.quantities[q] = "only a word suggests its unit"
		case isStrange:
			c.quantities[q] = "nothing says that it is a rate or a product of measures"
		case q.IsZeroOne() && isAbstract && len(form) == 1 && c.Graph().Counts[c.Basic(form[0])] == nil:
			c.quantities[q] = "it is 0 or 1, which fits any unit"
		}
	}
}

// mayBeCompound reports whether a modeller would call the unit of a class a rate or a product.
func (c *claimer) mayBeCompound(k *evidence.Class, form equations.Form) bool {
	m, degree := k.Measure(), 0
	for _, t := range form {
		degree += int(max(t.Exp, -t.Exp))
	}
	switch {
	case k.Indexes:
		return false
	case k.IsRate, m == nil && slices.Contains(k.Quantities, c.objective):
		return degree <= 3
	case m != nil:
		return m.Word == "area" || m.Word == "volume"
	}
	// The square of a size is a number of cells, or of pairs.
	return degree <= 2 && k.Thing() == nil && !slices.ContainsFunc(form, func(t solver.Term) bool { return c.numbers[c.Basic(t)] })
}

// isOneKind reports whether a plain model has just one class of numbers, which measures nothing.
func (c *claimer) isOneKind(classes []*evidence.Class) bool {
	kinds := 0
	for _, k := range classes {
		if k.Declarations > 0 || k.Uses > 0 && k.Indexes {
			if kinds++; k.Measure() != nil {
				return false
			}
		}
	}
	return kinds == 1 && !c.Graph().Model.HasUnits() && len(c.Graph().Counts) == 0
}

// supportOf adds up the findings that a unit is one of its own.
func (c *claimer) supportOf(u naming.Unit, quantities []*flow.Quantity, p *evidence.Profile) int {
	isInput := func(q *flow.Quantity) bool {
		return q.Scope == flow.InModel && !q.Type.Var && q.Definition == 0 && !q.Index
	}
	m, noun, uses := p.Measure(), p.Noun(), p.Uses
	if uses > 0 && slices.Contains(quantities, c.objective) {
		uses++
	}
	isMeasured := m != nil && lexicon.IsDimension(m.Word) && m.Total >= evidence.Margin
	isNamed := !u.New || noun != nil && (noun.Role != lexicon.Unknown || noun.Defines())
	if p.Declarations == 0 && u.New {
		return 0
	}
	// What limits a sum of choices counts things that some index set may number already.
	isChoice := func(q *flow.Quantity) bool { return q.Type.Var && q.IsZeroOne() }
	countsChoices := u.New && !u.Class.Indexes && !isMeasured && p.Thing() == nil && !c.inRate[u.Basic] && slices.ContainsFunc(quantities, isChoice)
	return -evidence.CountsChoices.If(countsChoices) + evidence.NumbersArray.If(u.Class.Indexes) + evidence.IsMeasured.If(isMeasured) +
		evidence.IsNamed.If(isNamed && !isMeasured) + evidence.IsInput.If(!isMeasured && slices.ContainsFunc(quantities, isInput)) +
		evidence.Declaration.Weight()*(p.Declarations-1) + evidence.Use.Weight()*uses + evidence.InRate.If(c.inRate[u.Basic])
}

// writtenDimensions returns the dimensions of the units that a model states.
func writtenDimensions(g *flow.Reading) map[string]bool {
	dimensions := make(map[string]bool)
	for _, q := range g.Quantities {
		if q.Written != nil && q.Scope != flow.InLibrary {
			for _, f := range q.Written.Unit.Factors() {
				dimensions[g.Model.Units.Dimension(f.Basic)] = true
			}
		}
	}
	return dimensions
}

// withhold opens the new units at both ends of each questioned use.
func (c *claimer) withhold() {
	for e := range c.Graph().EachEdge() {
		if !c.Questioned.Has(e) {
			continue
		}
		for _, t := range append(slices.Clone(c.Form(e.From)), c.Form(e.To)...) {
			if _, isNew := c.support[c.Basic(t)]; isNew {
				c.units[c.Basic(t)] = "a warning questions one of its uses"
			}
		}
	}
}
