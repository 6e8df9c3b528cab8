package revise

import (
	"math/big"
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
)

// Verify fails unless the draft has no error, and erases to exactly what the first text does.
func (d *Draft) Verify() error { return d.keeps(d.First) }

// keeps is like Verify, for the text of any earlier draft.
func (d *Draft) keeps(earlier *Draft) error {
	// What is wrong with the text can also hide a conversion, so one that is gone is blamed last.
	before, after := earlier.conversions(), d.conversions()
	if c := firstMissing(after, before); c != nil {
		return d.First.Refuse(c.Span, "a conversion by %s would appear here, and change what the model computes", c.factor)
	}
	if f := d.FirstError(); f != nil {
		return d.Refuse(f.Span, "this would be an error: %s", f.Message)
	}
	if c := firstMissing(before, after); c != nil {
		return d.First.Refuse(c.Span, "the conversion by %s here would go, and change what the model computes", c.factor)
	}
	was, is := earlier.Erasure(), d.Erasure()
	for i, f := range earlier.Model.Files {
		if f.Source.Apply(was[i]) != d.Model.Files[i].Source.Apply(is[i]) {
			return d.Refuse(source.Span{}, "the text that MiniZinc reads in %s would change", f.Source.Name)
		}
	}
	return nil
}

// extends is like keeps, and also fails if the draft has more warnings of some kind.
func (d *Draft) extends(earlier *Draft) error {
	if err := d.keeps(earlier); err != nil {
		return err
	}
	type warning struct {
		code diag.Code
		at   source.Pos
	}
	known, gained := make(map[warning]bool), make(map[diag.Code]int)
	for _, f := range earlier.Faults {
		known[warning{f.Code, earlier.Origin(f.Span).Start}], gained[f.Code] = true, gained[f.Code]-1
	}
	for _, f := range d.Faults {
		gained[f.Code]++
	}
	for _, f := range d.Faults {
		if gained[f.Code] > 0 && !known[warning{f.Code, d.Origin(f.Span).Start}] {
			return d.Refuse(f.Span, "this would get a warning: %s", f.Message)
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

func (d *Draft) conversions() []conversion {
	var list []conversion
	add := func(at source.Span, factor *big.Rat) {
		list = append(list, conversion{d.Origin(at), factor.RatString()})
	}
	for _, down := range d.Conversions {
		add(down.At.Where(), down.Factor)
	}
	for _, up := range d.Upcasts {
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

// maxTrials bounds how often [Most] has a model checked.
const maxTrials = 128

// Most returns as many of some changes as try accepts together, the earlier
// first. It tries them all, and halves what is refused.
func Most[Change any](changes []Change, try func([]Change) bool) (taken []Change) {
	groups := [][]Change{changes}
	for trial := 0; trial < maxTrials && len(groups) > 0 && len(changes) > 0; trial++ {
		group := groups[len(groups)-1]
		groups = groups[:len(groups)-1]
		if more := slices.Concat(taken, group); try(more) {
			taken = more
		} else if half := len(group) / 2; half > 0 {
			groups = append(groups, group[half:], group[:half])
		}
	}
	return taken
}
