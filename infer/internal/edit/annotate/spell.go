package annotate

import (
	"slices"
	"strings"

	"mzu/infer/internal/lexicon"
	"mzu/internal/core/check"
	"mzu/internal/core/flow"
	"mzu/internal/lang/syntax"
	"mzu/units"
)

// binders returns, for each dimension of a declaration, the name of the fine
// count that a unit has for it: the p of `p of PRODUCT`, or "".
func (p *Proposal) binders(s *flow.Quantity, u units.Unit) []string {
	if s == nil || !p.Solution.Graph().HasToken(u, nil) {
		return nil
	}
	names := make([]string, len(s.Dims))
	for d, index := range s.Indexes {
		if index.Fine != nil {
			names[d] = index.Fine.Name
		}
	}
	isTaken := func(name string) bool {
		return slices.Contains(names, name) ||
			slices.ContainsFunc(u.Factors(), func(f units.Factor) bool { return f.Basic.Name() == name })
	}
	for _, f := range u.Factors() {
		t := p.Solution.Graph().Tokens[f.Basic]
		if t == nil || !t.Varies || t.Dim < 0 || t.Dim >= len(names) || s.Dims[t.Dim].Enum != t.Enum || names[t.Dim] != "" {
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
func (p *Proposal) spell(target target) (text string, ok bool) {
	u, binders := target.unit, target.binders
	ok = true
	powers := make([]check.Power, len(u.Factors()))
	for i, f := range u.Factors() {
		name := f.Basic.Name()
		switch t := p.Solution.Graph().Tokens[f.Basic]; {
		case t != nil && t.Varies && 0 <= t.Dim && t.Dim < len(binders) && binders[t.Dim] != "":
			name = binders[t.Dim]
		case t != nil:
			ok = ok && !t.Varies && syntax.IsPlainName(name) && !p.Solution.Graph().Model.Units.Declares(name)
		case !flow.IsVariable(f.Basic) && !syntax.IsPlainName(name):
			name = "'" + name + "'"
		}
		ok = ok && abs(int64(f.Exp)) <= syntax.MaxExponent
		powers[i] = check.Power{Name: name, Exp: f.Exp}
	}
	switch text = check.Fraction(powers); {
	case target.coord:
		text = "coord(" + text + ")"
	case target.extent:
		text = "extent(" + text + ")"
	case target.delta:
		text = "delta(" + text + ")"
	}
	return text, ok
}

// isCompound reports whether a spelled unit needs brackets after an @.
func isCompound(unit string) bool { return strings.ContainsAny(unit, "*/^") }
