package revise

import (
	"slices"

	"mzu/internal/lang/diag"
	"mzu/internal/lang/source"
	"mzu/internal/lists"
)

// Verified refuses the draft unless it has no error, and erases to exactly what the first text does.
func (d *Draft) Verified() *Draft { return d.keeping(d.First) }

// keeping is like Verified, for the text of any earlier draft.
func (d *Draft) keeping(earlier *Draft) *Draft {
	if d.Err != nil {
		return d
	}
	// What is wrong with the text can also hide a conversion, so one that is gone is blamed last.
	before, after := earlier.conversions(), d.conversions()
	if c := firstMissing(after, before); c.factor != "" {
		return d.First.Refused(c.at, "a conversion by %s would appear here, and change what the model computes", c.factor)
	}
	if f := d.FirstError(); f != nil {
		return d.Refused(f.Start, "this would be an error: %s", f.Message)
	}
	if c := firstMissing(before, after); c.factor != "" {
		return d.First.Refused(c.at, "the conversion by %s here would go, and change what the model computes", c.factor)
	}
	was, is := earlier.Erasure(), d.Erasure()
	for i, f := range earlier.Model.Files {
		if f.Source.Apply(was[i]) != d.Model.Files[i].Source.Apply(is[i]) {
			return d.Refused(nowhere, "the text that MiniZinc reads in %s would change", f.Source.Name)
		}
	}
	return d
}

// extending is like keeping, and also refuses a draft that has more warnings of some kind.
func (d *Draft) extending(earlier *Draft) *Draft {
	type warning struct {
		code diag.Code
		at   source.Pos
	}
	d = d.keeping(earlier)
	known, gained := make(map[warning]bool), make(map[diag.Code]int)
	for _, f := range earlier.Faults {
		known[warning{f.Code, earlier.Origin(f.Span).Start}], gained[f.Code] = true, gained[f.Code]-1
	}
	for _, f := range d.Faults {
		gained[f.Code]++
	}
	for _, f := range d.Faults {
		if gained[f.Code] > 0 && !known[warning{f.Code, d.Origin(f.Span).Start}] {
			return d.Refused(f.Start, "this would get a warning: %s", f.Message)
		}
	}
	return d
}

// A conversion is a factor that erasure inserts. It is known by where it starts
// in the first text, as an annotation that is added or removed moves its end.
type conversion struct {
	at     source.Pos
	factor string
}

func (d *Draft) conversions() (list []conversion) {
	for _, down := range d.Conversions {
		list = append(list, conversion{d.Origin(down.At.Where()).Start, down.Factor.RatString()})
	}
	for _, up := range d.Upcasts {
		list = append(list, conversion{d.Origin(up.Call.Span).Start, up.Factor.RatString()})
	}
	slices.SortStableFunc(list, func(a, b conversion) int { return int(a.at - b.at) })
	return list
}

// firstMissing returns the first conversion of a list that others lacks, or else the zero one.
func firstMissing(list, others []conversion) conversion {
	has := make(map[conversion]bool, len(others))
	for _, c := range others {
		has[c] = true
	}
	return lists.Find(list, func(c conversion) bool { return !has[c] })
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
