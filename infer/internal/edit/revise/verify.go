package revise

import (
	"math/big"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// Verify fails unless the draft has no error, and erases to exactly what the first text does.
func (d *Draft) Verify() error {
	// What is wrong with the text can also hide a conversion, so one that is gone is blamed last.
	before, after := conversionsOf(d.first, func(at source.Span) source.Span { return at }), conversionsOf(d.Checked, d.Origin)
	if c := firstMissing(after, before); c != nil {
		return &Refusal{c.Span, "a conversion by " + c.factor + " would appear here, and change what the model computes"}
	}
	if f := d.FirstError(); f != nil {
		return d.Refuse(f.Span, "this would be an error: %s", f.Message)
	}
	if c := firstMissing(before, after); c != nil {
		return &Refusal{c.Span, "the conversion by " + c.factor + " here would go, and change what the model computes"}
	}
	was, is := d.first.Erasure(), d.Erasure()
	for i, f := range d.first.Graph.Model.Files {
		if f.Source.Apply(was[i]) != d.Model.Files[i].Source.Apply(is[i]) {
			return &Refusal{Reason: "the text that MiniZinc reads in " + f.Source.Name + " would change"}
		}
	}
	return nil
}

// FirstError returns nil if there is none.
func (c *Checked) FirstError() *diag.Fault {
	if i := slices.IndexFunc(c.Faults, func(f *diag.Fault) bool { return !f.Code.IsWarning() }); i >= 0 {
		return c.Faults[i]
	}
	return nil
}

// A conversion is a factor that erasure inserts, at its place in the first text.
type conversion struct {
	source.Span
	factor string
}

func conversionsOf(c *Checked, origin func(source.Span) source.Span) []conversion {
	var list []conversion
	add := func(at source.Span, factor *big.Rat) { list = append(list, conversion{origin(at), factor.RatString()}) }
	for _, down := range c.Conversions {
		add(down.At.Where(), down.Factor)
	}
	for _, up := range c.Upcasts {
		add(up.Call.Where(), up.Factor)
	}
	slices.SortStableFunc(list, func(a, b conversion) int { return int(a.Start - b.Start) })
	return list
}

// firstMissing returns the first conversion of a list that others lacks, or nil.
func firstMissing(list, others []conversion) *conversion {
	// An annotation that is added or removed moves the end of an expression.
	key := func(c conversion) conversion { c.End = c.Start; return c }
	has := make(map[conversion]bool, len(others))
	for _, c := range others {
		has[key(c)] = true
	}
	if i := slices.IndexFunc(list, func(c conversion) bool { return !has[key(c)] }); i >= 0 {
		return &list[i]
	}
	return nil
}
