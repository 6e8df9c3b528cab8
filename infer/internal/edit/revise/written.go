package revise

import (
	"slices"
	"strings"

	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/unittable"
)

// A Written is a unit expression in the text.
type Written struct {
	*syntax.Unit
	In          syntax.Node // a type, an annotation, an upcast or a unit item
	IsDimension bool
}

// Written returns the unit expressions of a model, in order.
func (c *Checked) Written() (list []Written) {
	c.Graph.Model.Inspect(func(n syntax.Node) bool {
		for i, u := range syntax.UnitsOf(n) {
			list = append(list, Written{u, n, syntax.Is[*syntax.Dimension](n) || syntax.Is[*syntax.UnitDecl](n) && i == 0})
		}
		if call, ok := n.(*syntax.Call); ok && c.Graph.Info.Upcast(call) != nil {
			list = append(list, Written{Unit: c.Graph.Info.Upcast(call), In: n})
		}
		return true
	})
	slices.SortStableFunc(list, func(a, b Written) int { return int(a.Start - b.Start) })
	return list
}

// Respell returns the edit that makes a unit expression the product of some
// powers, in which a name may recur. What stands around the whole is kept.
func Respell(m *model.Model, u *syntax.Unit, powers []unittable.Power) source.Edit {
	text := unittable.Fraction(powers)
	file := m.FileAt(u.Start).Source
	before, after := file.Text[:file.Offset(u.Start)], file.Text[file.Offset(u.End):]
	isAlone := strings.HasSuffix(strings.TrimSuffix(before, "!"), "/*@") && strings.HasPrefix(after, "*/")
	switch {
	case u.Coord:
		text = "coord(" + text + ")"
	case u.Delta:
		text = "delta(" + text + ")"
	case u.Extent:
		text = "extent(" + text + ")"
	case !isAlone && (unittable.IsCompound(text) || after != "" && !strings.ContainsAny(after[:1], " \t\r\n:;,)]}")):
		text = "(" + text + ")"
	}
	return source.Edit{Span: u.Span, Text: text}
}
