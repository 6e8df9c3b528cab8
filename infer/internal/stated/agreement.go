package stated

// Where the stated scales and the model's own factors agree, they can be written
// as units, with each factor as a rate:
//
//	shift_minutes = 60@(minute/hour) * drive_hours + pause_minutes
//
// Inference gets each scale as a basic unit that has nothing to do with the
// others. So whatever it finds holds without any conversion, and the model
// computes what it did. Only the written text makes them units of units.mzn.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
	"mzu/units"
)

// An Agreement is the units that the statements of a model give it.
type Agreement struct {
	Units  []Claim                    // of declarations
	Counts []int                      // the declarations, by their index, that only say how many of those there are
	Rates  map[syntax.Expr]units.Unit // of numbers

	e         *evaluation
	basics    map[string]*units.Basic // by name
	compounds []Claim                 // one of Units for each compound unit
	needed    map[*flow.Quantity]bool // see Needs
	refused   map[string]bool         // the dimensions that are left to inference
}

// A Claim is a statement with its unit.
type Claim struct {
	*Statement
	Unit units.Unit
}

// Agreement returns the units of the dimensions in which nothing clashes, or nil if there
// are none. A model that writes a real unit has none, as it could need a conversion.
func (s *Scales) Agreement(weighs func(flow.ID) bool) *Agreement {
	if !slices.ContainsFunc(s.statements, func(st *Statement) bool { return st.of != "" }) || s.written != nil {
		return nil
	}
	return s.evaluate(weighs).agreement(make(map[string]bool))
}

// agreement leaves out the dimensions that are refused, and adds to them those that it must refuse itself.
func (e *evaluation) agreement(refused map[string]bool) *Agreement {
	a := &Agreement{Rates: make(map[syntax.Expr]units.Unit), e: e, basics: make(map[string]*units.Basic), refused: refused}
	before := len(refused)
	a.findRates()
	for _, st := range e.statements {
		a.claim(st)
	}
	if len(refused) > before {
		return e.agreement(refused)
	}
	if a.Units == nil {
		return nil
	}
	a.findCounts()
	return a
}

// claim adds a statement that gives the whole unit of its declaration. In
// minutes_per_job and hours_per_day, only the model can tell if that is a rate.
func (a *Agreement) claim(st *Statement) {
	u, ok := st.In(a.e.table)
	switch {
	case !ok || a.isRefused(u):
	case st.rough || st.Quantity.Written != nil || !a.e.g.CanAnnotate(st.Quantity):
		a.refuse(names(u)...)
	case st.of != "" && !st.each && a.e.withoutCalendar(u).Equal(u):
		c := Claim{st, a.unrelated(u)}
		a.Units = append(a.Units, c)
		if len(u.Factors()) > 1 && a.Spelling(c.Unit) == "" {
			a.compounds = append(a.compounds, c)
		}
	}
}

// findCounts finds the make of make * wood_kg. The wood is in kg as it is stated,
// and not in kg for each, so what multiplies it is a plain number.
func (a *Agreement) findCounts() {
	g := a.e.g
	claimed := make(map[*flow.Quantity]bool)
	for _, c := range a.Units {
		claimed[c.Quantity] = true
	}
	isUnclaimed := func(id flow.ID) bool { return a.e.values[id].kind == scaled && !claimed[g.QuantityOf(id)] }
	for e := range g.EachEdge(flow.Factor) {
		q := g.QuantityOf(e.From)
		isCount := q != nil && a.e.values[q.Node].kind == count && q.Type.Kind == types.Int && !q.Sizes && !q.IsZeroOne()
		if isCount && q.Written == nil && a.e.values[e.To].kind == scaled && !anyOperand(g, e.To, isUnclaimed) {
			a.Counts = append(a.Counts, int(g.Nodes[q.Node].Ref))
		}
	}
}

// unrelated returns a built-in unit with a basic unit of its own for each scale.
func (a *Agreement) unrelated(u units.Unit) units.Unit {
	factors := slices.Clone(u.Factors())
	for i, f := range factors {
		name := f.Basic.Name()
		if a.basics[name] == nil {
			a.basics[name] = units.New(name)
		}
		factors[i].Basic = a.basics[name]
	}
	u, _ = units.Product(factors...)
	return u
}

// refuse leaves the dimensions of some scales to inference.
func (a *Agreement) refuse(scales ...string) {
	for _, name := range scales {
		a.refused[a.e.table.DimensionOf(name)] = true
	}
}

func (a *Agreement) isRefused(u units.Unit) bool {
	return slices.ContainsFunc(names(u), func(name string) bool { return a.refused[a.e.table.DimensionOf(name)] })
}

// IsBuiltin reports whether b stands for a unit of units.mzn, as one that inference
// has called day does beside a stated day. a may be nil.
func (a *Agreement) IsBuiltin(b *units.Basic) bool { return a != nil && a.basics[b.Name()] != nil }

// Spelling returns a unit as a statement words it, such as kWh, or "". a may be nil.
func (a *Agreement) Spelling(u units.Unit) string {
	if a != nil {
		if i := slices.IndexFunc(a.compounds, func(c Claim) bool { return c.Unit.Equal(u) }); i >= 0 {
			return a.compounds[i].Phrase.String()
		}
	}
	return ""
}
