package check

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
)

// doubtProducts looks at what is done with the products that convert their factors.
func (d *doubter) doubtProducts() {
	for i := range d.g.Nodes {
		switch id := flow.ID(i); d.g.Nodes[id].Op {
		case flow.Product:
			d.doubtOuterFactors(id)
		case flow.Meet:
			if i := slices.IndexFunc(d.g.Operands(id), func(e flow.Edge) bool { return e.From == flow.Bare }); i >= 0 && d.Values[id].Unit.IsOne() {
				d.doubtRatios(id)
			}
		}
	}
}

// doubtOuterFactors holds the plain factors of a product against the conversions below it.
func (d *doubter) doubtOuterFactors(id flow.ID) {
	t := d.trace(id)
	hands, _ := d.ownHands(id)
	for _, inner := range t.doubts {
		if inner.kind != converted || inner.node == id {
			continue
		}
		s := d.within[inner.node][0]
		if suspicion, ok := d.suspect(hands, s.from, s.to); ok {
			d.convertedByHand(nil, id, d.g.Nodes[id].At, suspicion, sure)
			continue
		}
		for _, outer := range t.doubts {
			if (outer.kind == multiplier || outer.kind == divisor) && d.table.HasTwoScales(s.from) {
				d.assumed(outer, id, s, false)
			}
		}
	}
}

// doubtRatios reports the quotients below a node that nothing gives a unit.
func (d *doubter) doubtRatios(id flow.ID) {
	for _, doubt := range d.trace(id).doubts {
		if doubt.kind == ratio && d.isNew(diag.AssumedScale, doubt.at) {
			d.keepPlain(id, func(t *trace) bool { return slices.ContainsFunc(t.doubts, doubt.is) })
			d.Warnings.Add(doubt.at.Where(), diag.AssumedScale, "this is taken for a plain number, but may be meant in %s", doubt.unit).
				Help = "assign it to a declaration with the unit @1 or @" + Atom(doubt.unit)
		}
	}
}

// doubtShown reports the numbers that become text in a unit that nobody chose.
func (d *doubter) doubtShown() {
	for id := range d.blends {
		if s := d.g.QuantityOf(id); s != nil {
			d.g.KeepPlain(s) // a bare number would take the written unit, rest and all
		}
	}
	for _, v := range d.g.Shown {
		if id := v.Node(); !d.blends[id].rest.IsOne() {
			meant := Atom(d.meant(id))
			d.Warnings.Add(v.At.Where(), diag.AssumedScale, "this is shown in %s, not in %s", d.Values[id].Unit, d.meant(id)).
				Help = "round it with ceil(" + meant + ", ...), floor or round, or assign it to a float@" + meant
		} else if len(d.within) > 0 && d.Values[id].Unit.IsOne() {
			d.doubtRatios(id)
		}
	}
}
