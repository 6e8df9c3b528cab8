package revise

import (
	"slices"

	"mzu/internal/lang/syntax"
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
