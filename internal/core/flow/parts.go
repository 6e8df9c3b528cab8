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
	o = o.with(o.part.Member())
	id, list := o.part.Node, literalOf(o.at)
	for l.Nodes[id].Op == Subst && l.Nodes[id].At == syntax.Unparen(o.at) {
		id = l.Nodes[id].Arg
	}
	n := l.Nodes[id]
	switch isGathered := n.Op == Meet && gathers(n.At) && (n.At == unshaped(o.at) || n.At == bodyOf(o.at)); {
	case o.path != nil || !id.HasUnit():
		return []operand{o}
	case list != nil && len(list.Elems) == 1 && !isGathered:
		return []operand{newOperand(list.Elems[0], o.part)}
	case !isGathered:
		return []operand{o}
	}
	edges := l.Operands(id)
	l.Nodes[id] = Node{Op: View, Owner: n.Owner, At: n.At}
	var parts []operand
	for i := range edges {
		edges[i].Kind = Void
		part := newOperand(edges[i].At, Type{Type: edges[i].Type()})
		part.part = part.part.Member().withNode(edges[i].From)
		if n.At != list {
			parts = append(parts, l.takeApart(part)...)
			continue
		}
		for list.Elems[len(parts)] != part.at { // one that mzu cannot see has no edge
			parts = append(parts, newOperand(list.Elems[len(parts)], unknown))
		}
		l.relax(part.part, part.at)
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
	actual
	parts  []operand
	places int // how many the parts fill; 0 if that is not known
	stride int // how many parts in a row have one place
}

func (y layout) isWhole() bool { return len(y.parts) == 1 && y.parts[0].at == y.at }

func (y layout) placeOf(part int) int { return 1 + part/y.stride%y.places }

// layOut takes the argument of an actual apart.
func (m *matcher) layOut(p actual) layout {
	y := layout{actual: p, parts: m.takeApart(p.operand), stride: 1}
	list, rank := literalOf(p.at), len(p.quantity.Dims)
	switch width := m.widthOf(p.at); {
	case y.isWhole() || bodyOf(p.at) != nil || isConditional(p.at):
	case rank == 1:
		y.places = len(y.parts)
	case list == nil || width == 0 || len(y.parts)%width != 0:
	case int(p.quantity.Written.Place) == rank:
		y.places = width
	default:
		y.places, y.stride = len(y.parts)/width, width
	}
	return y
}

func isConditional(x syntax.Node) bool {
	_, ok := syntax.Unparen(x).(*syntax.If)
	return ok
}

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
		if p.closed = p.whole.Set; p.quantity.Written.Place == 0 || !p.part.Node.HasUnit() {
			m.relax(p.part, p.at)
			actuals = append(actuals, p)
		} else if y := m.layOut(p); y.isWhole() {
			if p.coercion == Coerced {
				m.relax(p.part, p.at)
			}
			actuals = append(actuals, p)
		} else {
			layouts = append(layouts, y)
		}
	}
	coercion, paired := Coerced, false
	switch {
	case slices.ContainsFunc(actuals, func(p actual) bool { return p.part.Node.HasUnit() }):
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
			p := actual{operand: part.coerced(coercion), quantity: y.quantity}
			if paired {
				if p.place = y.placeOf(i); y.quantity.Written.CoordKind != Either {
					p.like = Bare // as the quantity says
				}
			}
			if !m.stated {
				p.coercion = Unified
			}
			if part.part.Node != Wild && (m.stated || paired) {
				actuals = append(actuals, p)
			}
		}
	}
	return actuals
}
