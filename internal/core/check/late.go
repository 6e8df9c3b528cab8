package check

// Converting multiplies, so it cannot bring back what rounding has cut off, or
// what lies between the members of a set.

import (
	"slices"

	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

func (d *doubter) roundedFirst(doubt doubt, s *step) {
	if d.isNew(diag.LateConversion, doubt.at) {
		d.keepOpen(doubt, s.node)
		whole := "a whole " + s.from.String()
		if s.from.IsOne() {
			whole = "a whole number"
		}
		f := d.Warnings.Add(doubt.at.Where(), diag.LateConversion, "this is rounded to %s, and only then converted to %s", whole, s.to)
		f.Help = "convert first, as in floor(" + Atom(s.to) + ", a / b); if " + whole + " is meant, assign it to a declaration in that unit"
		f.Note(s.place.Where(), "converted here")
	}
}

func (d *doubter) rangedFirst(doubt doubt, s *step) {
	if d.isNew(diag.LateConversion, s.place) {
		f := d.Warnings.Add(s.place.Where(), diag.LateConversion, "this range in %s becomes a set in %s with holes, as only its members are converted", s.from, s.to)
		f.Help = "for all that lies between its bounds, write min(S)..max(S); for its members alone, {m | m in S}"
		f.Note(doubt.at.Where(), "the range is here")
	}
}

// isWrittenOut reports whether each set in x is converted bound by bound, or
// is listed member by member.
func isWrittenOut(x syntax.Node) bool {
	switch x := flow.Undressed(x).(type) {
	case *syntax.Range, *syntax.SetLit:
		return true
	case *syntax.ArrayLit:
		return !slices.ContainsFunc(x.Elems, func(elem syntax.Expr) bool { return !isWrittenOut(elem) })
	case *syntax.Comprehension:
		return x.Set || isWrittenOut(x.Body)
	}
	return false
}
