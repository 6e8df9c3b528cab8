package flow

// A table has a unit for each column, and a lexicographic order one for each
// place. A signature says so with $u[k]. An array that has a name has one unit
// throughout, so this matters only for an argument that is written out, which
// is taken apart.

import (
	"slices"
	"strings"

	"mzu/internal/lang/syntax"
)

// namesPlace reports whether the unit of a type has a $u[name].
func namesPlace(t *syntax.Type, name string) bool {
	if t.Kind == syntax.SetType {
		t = t.Elem
	}
	return t.Unit != nil && slices.ContainsFunc(t.Unit.Factors, func(f syntax.UnitFactor) bool {
		return f.Place != nil && f.Place.Name == name
	})
}

// unshaped returns the list that array2d(R, C, list) or its kin gives index sets to, or else x.
func unshaped(x syntax.Node) syntax.Node {
	if call, ok := syntax.Unparen(x).(*syntax.Call); ok && len(call.Args) > 0 && strings.HasPrefix(call.Name.Name, "array") {
		x = call.Args[len(call.Args)-1].X
	}
	return syntax.Unparen(x)
}

// literalOf returns the literal that holds the elements of x, or nil.
func literalOf(x syntax.Node) *syntax.ArrayLit {
	list, _ := unshaped(x).(*syntax.ArrayLit)
	return list
}

// takeApart returns the elements of a literal, the operands of ++ or the
// branches of a conditional, which then need not share a unit. For anything
// else it returns o, as one of its elements.
func (l *lowerer) takeApart(o operand) []operand {
	o = o.member()
	id, list := o.Node, literalOf(o.at)
	for l.Nodes[id].Op == Subst && l.Nodes[id].At == syntax.Unparen(o.at) {
		id = l.Nodes[id].Arg
	}
	n := l.Nodes[id]
	switch isGathered := n.gathers() && (n.At == unshaped(o.at) || n.At == bodyOf(o.at)); {
	case o.path != nil || !id.HasUnit():
		return []operand{o}
	case list != nil && len(list.Elems) == 1 && !isGathered:
		return []operand{newOperand(list.Elems[0], o.Type)}
	case !isGathered:
		return []operand{o}
	}
	edges := l.Operands(id)
	l.dissolve(id)
	var parts []operand
	for _, e := range edges {
		part := newOperand(e.At, Type{Type: e.whole}).member()
		part.Node = e.From
		if n.At != list {
			parts = append(parts, l.takeApart(part)...)
			continue
		}
		for list.Elems[len(parts)] != part.at { // one that mzu cannot see has no edge
			parts = append(parts, newOperand(list.Elems[len(parts)], unknown))
		}
		l.relax(part)
		parts = append(parts, part)
	}
	for n.At == list && len(parts) < len(list.Elems) {
		parts = append(parts, newOperand(list.Elems[len(parts)], unknown))
	}
	return parts
}

// bodyOf returns the body of a comprehension, or nil.
func bodyOf(x syntax.Node) syntax.Node {
	if built, ok := unshaped(x).(*syntax.Comprehension); ok {
		return syntax.Unparen(built.Body)
	}
	return nil
}

// A layout is the parts of an argument for a $u[k].
type layout struct {
	formal *Quantity
	parts  []operand
	places int // how many the parts fill; 0 if that is not known
	stride int // how many parts in a row have one place
}

// layOut finds the places of the parts of an argument.
func (m *matcher) layOut(p actual, parts []operand) layout {
	y := layout{formal: p.formal, parts: parts, stride: 1}
	switch width, rank := m.widthOf(p.at), len(p.formal.Dims); {
	case bodyOf(p.at) != nil || isConditional(p.at):
	case rank == 1:
		y.places = len(parts)
	case literalOf(p.at) == nil || width == 0 || len(parts)%width != 0:
	case int(p.formal.Written.Place) == rank:
		y.places = width
	default:
		y.places, y.stride = len(parts)/width, width
	}
	return y
}

func isConditional(x syntax.Node) bool { return syntax.Is[*syntax.If](syntax.Unparen(x)) }

// widthOf returns the length of a row of a table that is written out, or 0.
func (l *lowerer) widthOf(x syntax.Node) int {
	switch x := syntax.Unparen(x).(type) {
	case *syntax.ArrayLit:
		return x.Width
	case *syntax.Call:
		if len(x.Args) == 3 {
			return l.Info.Card(x.Args[1].X)
		}
	}
	return 0
}

// splitPlaces returns the actuals for the arguments of one $u[k].
func (m *matcher) splitPlaces(given []actual) []actual {
	var layouts []layout
	var actuals []actual
	for _, p := range given {
		if p.closed = p.whole.Set; p.formal.Written.Place == 0 || !p.hasUnit() {
			m.relax(p.operand)
			actuals = append(actuals, p)
		} else if parts := m.takeApart(p.operand); len(parts) == 1 && parts[0].at == p.at {
			if p.coercion == Coerced {
				m.relax(p.operand)
			}
			actuals = append(actuals, p)
		} else {
			layouts = append(layouts, m.layOut(p, parts))
		}
	}
	coercion, paired := Coerced, false
	switch {
	case slices.ContainsFunc(actuals, actual.hasUnit):
		coercion = CoercedIfAlike
	case len(layouts) == 0:
	case slices.ContainsFunc(layouts, func(y layout) bool { return y.places == 0 || y.places != layouts[0].places }):
		if coercion = CoercedByDimension; len(layouts) == 1 {
			coercion = CoercedIfAlike
		}
	default:
		paired = true
	}
	for _, y := range layouts {
		for i, part := range y.parts {
			p := actual{operand: part.coerced(coercion), formal: y.formal}
			if paired {
				if p.place = 1 + i/y.stride%y.places; y.formal.Written.CoordKind != Either {
					p.like = Bare // as the quantity says
				}
			}
			if !m.stated {
				p.coercion = Unified
			}
			if part.Node != Wild && (m.stated || paired) {
				actuals = append(actuals, p)
			}
		}
	}
	return actuals
}
