package set

import (
	"slices"
	"strings"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
	"mzu/internal/lists"
	"mzu/units"
)

// respell returns the edit that makes a unit expression the product of some powers, in which a name may recur.
func respell(m *model.Model, u *syntax.Unit, kind flow.CoordKind, powers []unittable.Power) source.Edit {
	text := unittable.Fraction(powers)
	file := m.FileAt(u.Start).Source
	before, after := file.Text[:file.Offset(u.Start)], file.Text[file.Offset(u.End):]
	isAlone := strings.HasSuffix(strings.TrimSuffix(before, "!"), "/*@") && strings.HasPrefix(after, "*/")
	wouldFuse := after != "" && !strings.ContainsAny(after[:1], " \t\r\n:;,)]}")
	if kind != flow.Either || !isAlone && (unittable.IsCompound(text) || wouldFuse) {
		text = kind.String() + "(" + text + ")"
	}
	return source.Edit{Span: u.Span, Text: text}
}

func powersOf(m *model.Model, u *syntax.Unit) []unittable.Power {
	return lists.Map(u.Factors, func(f syntax.UnitFactor) unittable.Power {
		return unittable.Power{Name: m.Text(f.Name.Span), Exp: f.Power}
	})
}

// powers spells a unit in the place of an annotation, whose names it keeps for fine counts.
func (s *shifts) powers(unit units.Unit, old *syntax.Unit) []unittable.Power {
	fine := lists.Filter(old.Factors, func(f syntax.UnitFactor) bool { return slices.Contains(s.g.FineNames, f.Name) })
	powers := s.g.Notation.Powers(unit)
	for i, p := range powers {
		k := slices.IndexFunc(fine, func(f syntax.UnitFactor) bool { return f.Power == p.Exp })
		if s.g.Tokens[p.Basic] != nil && k >= 0 {
			powers[i].Name, fine = s.Model.Text(fine[k].Name.Span), slices.Delete(fine, k, k+1)
		} else if p.Basic != nil && p.Name == p.Basic.Name() {
			powers[i].Name = unittable.Quoted(p.Name)
		}
	}
	return powers
}
