package revise

import (
	"slices"
	"strings"

	"mzu/internal/core/flow"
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
func (c *Checked) Written() []Written {
	var list []Written
	add := func(in syntax.Node, u *syntax.Unit, isDimension bool) {
		if u != nil {
			list = append(list, Written{u, in, isDimension})
		}
	}
	upcasts := make(map[syntax.Node]bool)
	for _, e := range c.Graph.Edges {
		if e.Kind == flow.Upcast {
			upcasts[c.Graph.Nodes[e.To].At] = true
		}
	}
	for item := range c.Graph.Model.Items() {
		syntax.Inspect(item, func(n syntax.Node) bool {
			switch n := n.(type) {
			case *syntax.Type:
				add(n, n.Unit, false)
			case *syntax.Annotated:
				add(n, n.Unit, false)
			case *syntax.Dimension:
				add(n, n.Def, true)
			case *syntax.UnitDecl:
				add(n, n.Dim, true)
				add(n, n.Def, false)
			case *syntax.Call:
				if upcasts[n] {
					u, _ := syntax.AsUnit(n.Args[0].X)
					add(n, u, false)
				}
			}
			return true
		})
	}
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
