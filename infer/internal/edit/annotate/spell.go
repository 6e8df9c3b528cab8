package annotate

import (
	"cmp"
	"slices"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/units"
)

// binders returns, for each dimension of a declaration, the name of the fine
// count that a unit has for it: the p of `p of PRODUCT`, or "".
func (p *Proposal) binders(q *flow.Quantity, u units.Unit) []string {
	g := p.Solution.Graph()
	if q == nil || !g.HasToken(u, nil) {
		return nil
	}
	names := make([]string, len(q.Dims))
	for d, index := range q.Indexes {
		if index.Fine != nil {
			names[d] = index.Fine.Name
		}
	}
	isTaken := func(name string) bool {
		return slices.Contains(names, name) ||
			slices.ContainsFunc(g.Notation.Powers(u), func(p unittable.Power) bool { return p.Name == name })
	}
	for _, f := range u.Factors() {
		t := g.Tokens[f.Basic]
		if t == nil || !t.Varies || t.Dim < 0 || t.Dim >= len(names) || q.Dims[t.Dim].Enum != t.Enum || names[t.Dim] != "" {
			continue
		}
		name := "e"
		if words := lexicon.Words(t.Enum.Name); len(words) > 0 {
			name = words[0][:1]
		}
		for isTaken(name) {
			name += name[:1]
		}
		names[t.Dim] = name
	}
	return names
}

// spell writes a unit, and reports whether an annotation could state it so.
// If the node has an annotation, that tells how to spell it.
func (p *Proposal) spell(node flow.ID, target target) (text string, ok bool) {
	g, binders := p.Solution.Graph(), target.binders
	ok, isRenamed := true, false
	powers := g.Notation.Powers(target.unit)
	for i, power := range powers {
		switch t := g.Tokens[power.Basic]; {
		case t != nil && t.Varies && 0 <= t.Dim && t.Dim < len(binders) && binders[t.Dim] != "":
			powers[i].Name, isRenamed = binders[t.Dim], true
		case t != nil:
			ok = ok && !t.Varies && syntax.IsPlainName(power.Name) && !g.Model.Units.Declares(power.Name)
		case power.Basic != nil && power.Name == power.Basic.Name() && unittable.Quoted(power.Name) != power.Name:
			powers[i].Name, isRenamed = unittable.Quoted(power.Name), true
		}
		ok = ok && max(power.Exp, -power.Exp) <= syntax.MaxExponent
	}
	if isRenamed || len(g.Notation.Units()) == 0 {
		text = unittable.Fraction(powers)
	} else {
		text = g.Spell(node, target.unit)
	}
	text = cmp.Or(p.Stated.Spelling(target.unit), text)
	if target.kind == flow.Delta {
		return "delta(" + text + ")", ok
	}
	return target.kind.Marked(text), ok
}
