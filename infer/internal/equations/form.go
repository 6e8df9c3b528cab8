package equations

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/solver"
	"mzu/units"
)

// A Form is what the equations so far make of a unit: a product of constants,
// which are basic units, and of unknowns that are still free.
type Form = solver.Product

// MaxNamedFactors is the longest unit worth a name of its own. Naming a longer
// one would make the units of its factors long instead.
const MaxNamedFactors = 4

// Has reports whether a node takes part in the equations.
func (q *System) Has(id flow.ID) bool { return q.vars[id] != noVar }

// Form returns the form of a node's unit. It lasts until the next call.
func (q *System) Form(id flow.ID) Form {
	if !q.Has(id) {
		return nil
	}
	q.glanced, _ = q.solver.AppendReduced(q.glanced[:0], Form{{Var: q.vars[id], Exp: 1}}) // the checker reports an overflow
	return q.glanced
}

func (q *System) formCopy(id flow.ID) Form { return slices.Clone(q.Form(id)) }

// Ratio returns the form of one node's unit over another's, which is empty if they are equal.
func (q *System) Ratio(a, b flow.ID) Form { return q.Reduce(q.ratio(a, b)) }

// Reduce returns what the equations so far make of an earlier form.
func (q *System) Reduce(earlier Form) Form {
	form, _ := q.solver.Reduce(earlier)
	return form
}

// Basic returns the unit that a factor of a form is, or nil if it is free.
func (q *System) Basic(t solver.Term) *units.Basic {
	if int(t.Var) < len(q.basics) {
		return q.basics[t.Var]
	}
	return nil
}

// Uses reports whether the system knows a unit of b's family.
func (q *System) Uses(b *units.Basic) bool {
	_, used := q.constants[b.Family()]
	return used
}

// IsLocal reports whether a unit means something only inside a function.
func (q *System) IsLocal(form Form) bool {
	return slices.ContainsFunc(form, func(t solver.Term) bool { return q.solver.Level(t.Var) > 0 })
}

// follows reports whether the equations so far make a product 1.
func (q *System) follows(p solver.Product) bool {
	rest, err := q.solver.Reduce(p)
	return err == nil && len(rest) == 0
}
