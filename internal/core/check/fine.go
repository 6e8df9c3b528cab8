package check

import (
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/syntax"
)

// isUniform reports whether the elements that an edge uses together have one unit.
func (c *checker) isUniform(e *flow.Edge) bool {
	v := c.Values[e.From]
	if !e.Closed || v.Loose || !c.g.HasToken(v.Unit, func(t *flow.Token) bool { return t.Varies }) {
		return true
	}
	f := c.report(e.At, diag.FineCount, "each element has a unit of its own, %q, so they cannot be combined", v.Unit)
	f.Label, f.Help = c.spell(v.Unit), "a fine count never becomes a coarse one by itself; cast the elements with @!"
	c.noteOrigin(f, e.From)
	return false
}

// countsSameMember reports whether the source of an edge and another node agree
// on the member that they count. The count of a member fits its fine count and
// the coarse one, but not the fine count of another.
func (c *checker) countsSameMember(other flow.ID, e *flow.Edge) bool {
	if len(c.g.Members) == 0 {
		return true
	}
	for _, pair := range [...][2]flow.ID{{other, e.From}, {e.From, other}} {
		member, unit := c.g.MemberOf(pair[0]), c.unit(pair[1])
		if member == nil || !c.g.HasToken(unit, func(t *flow.Token) bool { return isOtherMember(member, t, e.At) }) {
			continue
		}
		var f *diag.Fault
		if member.Varies {
			f = c.report(e.At, diag.FineCount, "these count the members of %s in order, but the values that are counted are in another", member.Enum.Name)
			f.Help = "list the values in the order of the enum, or pick the count of each by its subscript"
		} else {
			f = c.report(e.At, diag.FineCount, "unit mismatch: expected a count of %q, but got %q", member.Basic.Name(), unit)
			f.Help = "check that both name the same member"
		}
		c.noteOrigin(f, pair[1])
		return false
	}
	return true
}

// isOtherMember reports whether the fine count t, of the expression at, is
// surely not that of a member.
func isOtherMember(member, t *flow.Token, at syntax.Node) bool {
	if t.Enum != member.Enum || t.Varies && syntax.Is[*syntax.Comprehension](syntax.Unparen(at)) {
		return false
	}
	return t != member && t.Varies == member.Varies && (!member.Varies || member.Dim < 0)
}
