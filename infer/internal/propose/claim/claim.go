// Package claim decides which of the inferred units are known well enough to write.
//
// A written unit claims that its declarations differ from all that have
// another, and a wrong claim rejects the modeller's next correct line. So a
// unit is written only if the findings for it reach the margin, after paying
// for the casts that it needs. The others stay open: their declarations are
// still inferred and checked, and take the unit of whatever ties them to the rest.
package claim

import (
	"slices"

	"mzu/infer/internal/equations"
	"mzu/infer/internal/lexicon"
	"mzu/infer/internal/propose/cut"
	"mzu/infer/internal/propose/evidence"
	"mzu/infer/internal/propose/merge"
	"mzu/infer/internal/propose/naming"
	"mzu/internal/core/flow"
	"mzu/solver"
	"mzu/units"
)

// oneKind is why nothing is written in a model such as a puzzle.
const oneKind = "all numbers of the model are of one kind and measure nothing, so a unit would tell nothing apart"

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
func Choose(q *equations.System, classes []*equations.Class, basis []naming.Unit, cuts []cut.Cast, ev *evidence.Evidence, o Options) Open {
	c := &claimer{System: q, Options: o, ev: ev, support: make(map[*units.Basic]int, len(basis)), inRate: make(map[*units.Basic]bool), numbers: make(map[*units.Basic]bool)}
	_, c.objective = ev.Objective()
	c.Open = Open{units: make(map[*units.Basic]string), quantities: make(map[*flow.Quantity]string), spared: make(map[flow.EdgeRef]bool)}
	for _, u := range basis {
		if p := ev.Profile(u.Class.Quantities...); o.NoIndexes && u.Class.Indexes && p.Measure() == nil {
			c.units[u.Basic] = "it numbers an array, and such units are left out"
		} else if o.NoNewUnits && u.New {
			c.units[u.Basic] = "it has the unit of a global, which the model that uses the library decides"
		}
	}
	if !o.All {
		members := make(map[*units.Basic][]*flow.Quantity) // naming may have made two classes one
		for _, k := range classes {
			if form := c.Form(k.Quantities[0].Node); len(form) == 1 {
				b := c.Basic(form[0])
				if c.numbers[b] = c.numbers[b] || k.Indexes; form[0].Exp == 1 {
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
		c.judgeUnits(basis, members)
		c.withhold()
		if c.isOneKind(classes) {
			return Open{all: oneKind}
		}
	}
	c.payForCasts(cuts)
	return c.Open
}

// leave opens a unit of the basis, unless it is open already.
func (c *claimer) leave(b *units.Basic, reason string) {
	if _, isNew := c.support[b]; isNew && c.units[b] == "" {
		c.units[b] = reason
	}
}

// judgeMembers opens the declarations of a class that its unit says too much of.
// The uses of a rate speak for the units that it is made of.
func (c *claimer) judgeMembers(k *equations.Class) {
	form := slices.Clone(c.Form(k.Quantities[0].Node))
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
func (c *claimer) mayBeCompound(k *equations.Class, form equations.Form) bool {
	if k.Indexes {
		return false
	}
	p := c.ev.Profile(k.Quantities...)
	degree := 0
	for _, t := range form {
		degree += int(max(t.Exp, -t.Exp))
	}
	if c.ev.IsRate(k.Quantities) || slices.Contains(k.Quantities, c.objective) && p.Measure() == nil {
		return degree <= 3
	}
	if m := p.Measure(); m != nil && (m.Word == "area" || m.Word == "volume") {
		return true
	}
	// The square of a size is a number of cells, or of pairs.
	return degree <= 2 && p.Measure() == nil && p.Thing() == nil && !slices.ContainsFunc(form, func(t solver.Term) bool { return c.numbers[c.Basic(t)] })
}

// judgeUnits opens the units that too little speaks for.
func (c *claimer) judgeUnits(basis []naming.Unit, members map[*units.Basic][]*flow.Quantity) {
	measured := writtenDimensions(c.Graph())
	for _, u := range basis {
		if list := members[u.Basic]; len(list) > len(u.Class.Quantities) {
			u.Class = &equations.Class{Quantities: list, Indexes: u.Class.Indexes}
		}
		p := c.ev.Profile(slices.DeleteFunc(slices.Clone(u.Class.Quantities), func(q *flow.Quantity) bool { return c.Merges.Guessed[q] })...)
		m := p.Measure()
		isMeasured := m != nil && lexicon.IsDimension(m.Word)
		if c.support[u.Basic] = c.supportOf(u, &p); c.support[u.Basic] < evidence.Margin {
			c.leave(u.Basic, "too little ties it to the rest of the model, so a later constraint may show that it has another unit")
		} else if isMeasured && m.Clear && !u.Class.Indexes && measured[m.Word] {
			c.leave(u.Basic, "another unit measures "+m.Word+" too, and nothing says that the two differ")
		} else if isMeasured && m.Clear {
			measured[m.Word] = true
		}
	}
}

// isOneKind reports whether a plain model has just one class of numbers, which measures nothing.
func (c *claimer) isOneKind(classes []*equations.Class) bool {
	kinds := 0
	for _, k := range classes {
		if p := c.ev.Profile(k.Quantities...); p.Declarations > 0 || p.Uses > 0 && k.Indexes {
			if kinds++; kinds > 1 || p.Measure() != nil {
				return false
			}
		}
	}
	return kinds == 1 && !c.Graph().Model.HasUnits() && len(c.Graph().Counts) == 0
}

// supportOf adds up the findings that a unit is one of its own.
func (c *claimer) supportOf(u naming.Unit, p *evidence.Profile) int {
	isInput := func(q *flow.Quantity) bool {
		return q.Scope == flow.InModel && !q.Type.Var && q.Definition == 0 && !q.Index
	}
	m, nouns, uses := p.Measure(), p.Nouns(), p.Uses
	if uses > 0 && slices.Contains(u.Class.Quantities, c.objective) {
		uses++
	}
	isMeasured := m != nil && lexicon.IsDimension(m.Word) && m.Total >= evidence.Margin
	isNamed := !u.New || len(nouns) > 0 && !nouns[0].IsVague() && (nouns[0].Role != lexicon.Unknown || nouns[0].Defines())
	if p.Declarations == 0 && u.New {
		return 0
	}
	// What limits a sum of choices counts things that some index set may number already.
	isChoice := func(q *flow.Quantity) bool { return q.Type.Var && q.IsZeroOne() }
	countsChoices := u.New && !u.Class.Indexes && !isMeasured && p.Thing() == nil && !c.inRate[u.Basic] && slices.ContainsFunc(u.Class.Quantities, isChoice)
	return -evidence.CountsChoices.If(countsChoices) + evidence.NumbersArray.If(u.Class.Indexes) + evidence.IsMeasured.If(isMeasured) +
		evidence.IsNamed.If(isNamed && !isMeasured) + evidence.IsInput.If(!isMeasured && slices.ContainsFunc(u.Class.Quantities, isInput)) +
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
	if len(c.Questioned) == 0 {
		return
	}
	for i := range c.Graph().Edges {
		if e := &c.Graph().Edges[i]; c.Questioned.Has(e) {
			for _, id := range [...]flow.ID{e.From, e.To} {
				for _, t := range c.Form(id) {
					if _, isNew := c.support[c.Basic(t)]; isNew {
						c.units[c.Basic(t)] = "a warning questions one of its uses"
					}
				}
			}
		}
	}
}
